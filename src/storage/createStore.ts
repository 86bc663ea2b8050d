import { fail } from "../collections/runtime";
import { fieldsOf, isTable, Table } from "../values/tables";
import { checkKey, keyIsNotBanned } from "./keys";
import { isPromise, Queue } from "./Queue";
import type {
  AsyncMethods,
  CreateStorage,
  DefaultMethods,
  StorageInterface,
  StorageSetup,
  SyncMethods,
} from "./types";

type Copy = <T>(value: T) => T;
type Setup = StorageSetup & { use: StorageInterface };
type Values = Record<string, unknown>;

const BACK_END_METHODS = [
  "getItem",
  "setItem",
  "removeItem",
  "clear",
  "size",
  "key",
  "deleteStorage",
];

const DELETED = "savescope: this store was deleted with deleteStorage(). Create a new one.";

/** What differs between the two modes. */
interface Mode {
  read(key: string): unknown;
  write(key: string, value: unknown): void;
  readonly methods: object;
}

/** The back end, for as long as the store exists, and the defaults in front of it. */
class Backing {
  defaults = new LuaMap<string, unknown>();
  /** What any use throws, once the store is deleted or its back end has failed to open. */
  refusal?: unknown;

  constructor(
    readonly backEnd: StorageInterface,
    readonly copy: Copy,
  ) {}

  check(): this {
    if (this.refusal !== undefined) throw this.refusal;
    return this;
  }

  valueOf(key: string, stored: unknown): unknown {
    return this.copy(stored ?? this.defaults.get(key));
  }

  /** In Lua, `delete` and writing undefined are one and the same. */
  store(key: string, value: unknown): unknown {
    return value === undefined ? this.backEnd.removeItem(key) : this.backEnd.setItem(key, value);
  }
}

/** The `createStorage` of a game, whose own types `copy` knows. */
export function storageWith(copy: Copy): CreateStorage {
  return ((setup: Setup) => createStore(setup, copy)) as unknown as CreateStorage;
}

function createStore(setup: Setup, copy: Copy): object {
  const backEnd: unknown = isTable(setup as unknown) ? setup.use : undefined;
  for (const name of BACK_END_METHODS) {
    if (!isTable(backEnd) || typeof backEnd.get(name) !== "function") {
      fail(
        `createStorage needs a back end with a ${name} method, as in { use: new MapInterface() }.`,
      );
    }
  }
  if (setup.name !== undefined && typeof setup.name !== "string") {
    fail(`the name of a store is a string, and ${setup.name} is a ${type(setup.name)}.`);
  }
  const backing = new Backing(setup.use, copy);
  const mode = setup.asyncMode ? asyncMode(backing, setup) : syncMode(backing, setup);
  const store = {};
  const methods: Table = new LuaTable();
  for (const [name, value] of fieldsOf({ ...mode.methods, ...defaultMethods(backing) })) {
    const method = value as (self: object, argument: unknown) => unknown;
    // None takes more than one argument, so a call with a dot is as clear as one with a colon.
    methods.set(name, (first: unknown, second: unknown) =>
      method(store, rawequal(first, store) ? second : (second ?? first)),
    );
  }

  return setmetatable(store, {
    __index(key: unknown) {
      if (methods.has(key as string)) return methods.get(key as string);
      if (typeof key === "string" && !keyIsNotBanned(key)) {
        fail("a store has entries() without asyncMode, and getEntries() with it.");
      }
      return mode.read(checkKey(key));
    },
    __newindex(key: unknown, value: unknown) {
      backing.check();
      mode.write(checkKey(key), copy(value));
    },
  });
}

function defaultMethods(backing: Backing): DefaultMethods<Values> {
  function merge(into: LuaMap<string, unknown>, values: Values): void {
    if (!isTable(values as unknown)) fail("the defaults of a store must be a table.");
    for (const [key] of fieldsOf(values)) checkKey(key);
    for (const [key, value] of fieldsOf(values)) into.set(key as string, backing.copy(value));
    backing.defaults = into;
  }
  return {
    addDefault: (values) => merge(backing.check().defaults, values),
    setDefault: (values) => merge(backing.check() && new LuaMap(), values),
    getDefault: () => backing.copy(backing.check().defaults) as unknown as Values,
    clearDefault: () => merge(backing.check() && new LuaMap(), {}),
  };
}

function syncMode(backing: Backing, setup: Setup): Mode {
  const backEnd = () => backing.check().backEnd;
  function now<T>(answer: unknown): T {
    if (isPromise(answer))
      fail("this back end answers later. Pass asyncMode: true to createStorage.");
    return answer as T;
  }
  now(backEnd().openStorage?.(setup));
  const read = (key: string) => backing.valueOf(key, now(backEnd().getItem(key)));
  const methods: Omit<SyncMethods<Values>, keyof DefaultMethods<Values>> = {
    clear: () => now(backEnd().clear()),
    size: () => now(backEnd().size()),
    key: (index) => now(backEnd().key(index)),
    entries() {
      const entries: [string, unknown][] = [];
      for (const index of $range(0, methods.size() - 1)) {
        const key = methods.key(index);
        if (key !== undefined) entries.push([key, read(key)]);
      }
      return entries;
    },
    deleteStorage() {
      now(backEnd().deleteStorage());
      backing.refusal = DELETED;
    },
  };
  return {
    read: (key) => read(key),
    write: (key, value) => now(backing.store(key, value)),
    methods,
  };
}

function asyncMode(backing: Backing, setup: Setup): Mode {
  const queue = new Queue();
  queue.add(
    () => backing.backEnd.openStorage?.(setup),
    () => undefined,
    (reason) => (backing.refusal = reason ?? "savescope: the store's back end did not open."),
  );
  /** The failure of a write, until a read of its key reports it. */
  const failures = new LuaMap<string, { reason: unknown }>();
  const ask = <T>(operation: (backEnd: StorageInterface) => unknown) =>
    queue.add(
      () => operation(backing.check().backEnd),
      (answer) => answer as T,
    );

  function read<T>(key: string, wrap: (value: unknown) => T): Promise<T> {
    return queue.add(
      () => {
        const failure = failures.get(key);
        failures.delete(key);
        return failure === undefined
          ? backing.check().backEnd.getItem(key)
          : error(failure.reason as string, 0);
      },
      (stored) => wrap(backing.valueOf(key, stored)),
    );
  }

  const methods: Omit<AsyncMethods<Values>, keyof DefaultMethods<Values>> = {
    clear: () => ask((backEnd) => backEnd.clear()),
    size: () => ask((backEnd) => backEnd.size()),
    key: (index) => ask((backEnd) => backEnd.key(index)),
    getEntries: () =>
      methods.size().then((size) => {
        const entries: Promise<[string, unknown]>[] = [];
        for (const index of $range(0, size - 1)) {
          entries.push(
            methods
              .key(index)
              .then((key) => read(key!, (value): [string, unknown] => [key!, value])),
          );
        }
        return entries;
      }),
    deleteStorage: () =>
      queue.add(
        () => backing.check().backEnd.deleteStorage(),
        () => {
          backing.refusal = DELETED;
        },
      ),
  };
  return {
    read: (key) => read(key, (value) => value),
    write(key, value) {
      queue.add(
        () => backing.check().store(key, value),
        () => failures.delete(key),
        (reason) => failures.set(key, { reason }),
      );
    },
    methods,
  };
}
