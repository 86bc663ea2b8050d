/** The four scopes. Plain strings such as `"run"` work wherever one of these does. */
export enum SaveDataKey {
  PERSISTENT = "persistent",
  RUN = "run",
  LEVEL = "level",
  ROOM = "room",
}

export type ScopeName = `${SaveDataKey}`;

/** The `v` of a feature. Every scope is optional. */
export interface SaveData<Persistent = unknown, Run = unknown, Level = unknown> {
  /** Never reset. */
  persistent?: Saveable<Persistent>;
  /** Reset on a new run. */
  run?: Saveable<Run>;
  /** Reset on a new floor. */
  level?: Saveable<Level>;
  /** Reset on a new room. Never saved, so it may hold anything. */
  room?: object;
}

type FunctionError = "savescope: a function cannot be saved. Move it to `room` or out of `v`.";
type EntityError =
  "savescope: an entity or other game object cannot be saved. Move it to `room`, or store an id.";

type AnyFunction = (...args: never[]) => unknown;

/** How isaac-typescript-definitions marks the game's objects, and the five that can be saved. */
interface GameObject {
  readonly __isaacAPIClassBrand: unknown;
}
interface SaveableGameObject extends GameObject {
  readonly __kind: string;
}

/** `T` itself, with an error message in the place of each part that cannot be saved. */
export type Saveable<T> = unknown extends T
  ? T
  : T extends boolean | number | string | null | undefined
    ? T
    : T extends SaveableGameObject
      ? T
      : T extends GameObject
        ? EntityError
        : T extends AnyFunction
          ? FunctionError
          : T extends ReadonlyMap<infer Key, infer Value>
            ? SaveableMap<Key, Value>
            : T extends ReadonlySet<infer Member>
              ? SaveableSet<Member>
              : T extends {
                    getMetadata(key: infer Key): infer Metadata;
                    values(): Iterable<infer Value>;
                  }
                ? SaveableMetadataMap<Key, Value, Metadata>
                : SaveableFields<T>;

interface SaveableMap<Key, Value> {
  keys(): Iterable<Saveable<Key>>;
  values(): Iterable<Saveable<Value>>;
}

interface SaveableSet<Member> {
  values(): Iterable<Saveable<Member>>;
}

interface SaveableMetadataMap<Key, Value, Metadata> extends SaveableMap<Key, Value> {
  getMetadata(key: never): Saveable<Metadata>;
}

/** The functions of a class are its methods. Those of an object literal or array are data. */
type SaveableFields<T> = {
  [Field in keyof T]: T extends Record<string, unknown> | readonly unknown[]
    ? Saveable<T[Field]>
    : T[Field] extends AnyFunction
      ? T[Field]
      : Saveable<T[Field]>;
};
