/** What `createStorage` was given, with any options that only the back end knows. */
export interface StorageSetup {
  /** Keeps stores apart in a back end that can hold several. */
  readonly name?: string;
  readonly asyncMode?: boolean;
  readonly [option: string]: unknown;
}

/** A back end that answers at once. It may keep the values that it is given, and return them. */
export interface SyncStorageInterface {
  /** Called once by `createStorage`, before any other method. */
  openStorage?(setup: StorageSetup): void;
  getItem(key: string): unknown;
  /** The value is never undefined. */
  setItem(key: string, value: unknown): void;
  removeItem(key: string): void;
  clear(): void;
  size(): number;
  /** The keys count from 0, in the order in which they were first set. */
  key(index: number): string | undefined;
  deleteStorage(): void;
}

/** A back end. For `asyncMode`, any of its methods may return a promise. */
export interface StorageInterface {
  openStorage?(setup: StorageSetup): void | PromiseLike<void>;
  getItem(key: string): unknown;
  setItem(key: string, value: unknown): void | PromiseLike<void>;
  removeItem(key: string): void | PromiseLike<void>;
  clear(): void | PromiseLike<void>;
  size(): number | PromiseLike<number>;
  key(index: number): string | undefined | PromiseLike<string | undefined>;
  deleteStorage(): void | PromiseLike<void>;
}

export type StorageEntry<Settings> = {
  [Key in keyof Settings & string]: [key: Key, value: Exclude<Settings[Key], undefined>];
}[keyof Settings & string];

/** Defaults live in the store object, are never stored, and are synchronous in either mode. */
export interface DefaultMethods<Settings> {
  addDefault(values: Partial<Settings>): void;
  setDefault(values: Partial<Settings>): void;
  getDefault(): Partial<Settings>;
  clearDefault(): void;
}

export interface SyncMethods<Settings> extends DefaultMethods<Settings> {
  clear(): void;
  size(): number;
  key(index: number): (keyof Settings & string) | undefined;
  entries(): StorageEntry<Settings>[];
  deleteStorage(): void;
}

export interface AsyncMethods<Settings> extends DefaultMethods<Settings> {
  clear(): Promise<void>;
  size(): Promise<number>;
  key(index: number): Promise<(keyof Settings & string) | undefined>;
  getEntries(): Promise<Promise<StorageEntry<Settings>>[]>;
  deleteStorage(): Promise<void>;
}

export type MethodName = keyof SyncMethods<unknown> | keyof AsyncMethods<unknown>;

/** Every key is optional: it may not be stored, and may be deleted. */
export type SyncStorage<Settings> = Readonly<SyncMethods<Settings>> & {
  -readonly [Key in keyof Settings as Exclude<Key, MethodName>]?: Settings[Key];
};

/** A key is written as a value and read as a promise, and a property has one type for both. */
export type AsyncStorage<Settings> = Readonly<AsyncMethods<Settings>> & {
  -readonly [Key in keyof Settings as Exclude<Key, MethodName>]?:
    Settings[Key] | Promise<Settings[Key] | undefined>;
};

/** The last two admit a back end's own options. Alone, they would refuse a setup that is an interface. */
export interface CreateStorage {
  <Settings extends object = Record<string, unknown>>(
    this: void,
    setup: { use: SyncStorageInterface; name?: string; asyncMode?: false },
  ): SyncStorage<Settings>;
  <Settings extends object = Record<string, unknown>>(
    this: void,
    setup: { use: StorageInterface; name?: string; asyncMode: true },
  ): AsyncStorage<Settings>;
  <Settings extends object = Record<string, unknown>>(
    this: void,
    setup: {
      use: SyncStorageInterface;
      name?: string;
      asyncMode?: false;
      [option: string]: unknown;
    },
  ): SyncStorage<Settings>;
  <Settings extends object = Record<string, unknown>>(
    this: void,
    setup: { use: StorageInterface; name?: string; asyncMode: true; [option: string]: unknown },
  ): AsyncStorage<Settings>;
}
