import type {
  FactoryFunction,
  FactoryHint,
  ParameterlessFactory,
} from "../../collections/callbacks";
import { DefaultMap } from "../../collections/DefaultMap";
import { fail } from "../../collections/runtime";
import { DEFAULT_FIELD } from "../../values/factories";
import type { Linked } from "../../values/layout";
import { fieldsOf, isTable, setOwnField, weakMap } from "../../values/tables";
import { claims, made, MAP_NAMES } from "./Keeper";
import { checkColon, claimOf, idOf } from "./keys";
import { byId, idsIn, OwnerKind, Records } from "./records";

/** What a map knows an owner by, such as "player 1". It works wherever the owner does. */
export type OwnerId = string & { readonly __ownerId: true };

/** The part of a `DefaultMap` that takes no key. */
interface Defaults<Value, Args extends unknown[]> {
  /** How many owners have data, here or elsewhere. */
  readonly size: number;
  /** Exists only as a type, so that `v` is checked for values that cannot be saved. */
  readonly __value?: Value;
  /** A default value, which is not stored. */
  getDefaultValue(...args: Args): Value;
}

const Base = DefaultMap as unknown as new <Value, Args extends unknown[]>(
  source: unknown,
) => Defaults<Value, Args>;

const { get: storedValue, set: store } = byId;

/** Those that a load has made. One that no feature then holds is a migration's. */
const loaded = weakMap<object, true>();

/**
 * A `DefaultMap` whose keys are objects of the game. It stores them as ids, so that saving,
 * rewinding and copying need to know nothing of it.
 */
export abstract class OwnerMap<Key, Value, Args extends unknown[], Options = never> extends Base<
  Value,
  Args
> {
  // collections/callbacks.ts says why a factory needs three overloads.
  constructor(factory: FactoryHint<Value, Args>, options?: Options);
  constructor(factory: ParameterlessFactory<Value, Args>, options?: Options);
  constructor(factory: FactoryFunction<Value, Args>, options?: Options);
  /** @param defaultOrFactory A boolean, number or string, or a function that makes a value. */
  constructor(defaultOrFactory: Value | FactoryFunction<Value, Args>, options?: Options);
  constructor(source: unknown, options: unknown = {}) {
    super(isDefault(source) ? source : false);
    made.anyMap = true;
    const kind = this.ownerKind();
    if (!isDefault(source)) {
      // A load runs the constructor without arguments, and goes on with what that has made.
      setOwnField(this, DEFAULT_FIELD, undefined);
      loaded.set(this, true);
      fail(
        `the default of ${MAP_NAMES[kind]} must be a boolean, number or string, or a function that ` +
          "makes one value for each key. In Lua, make the map with a dot.",
      );
    }
    for (const [name, value] of fieldsOf(isTable(options) ? options : { [tostring(options)]: 0 })) {
      if (name !== "endsOnReroll" || kind !== "entities")
        fail(`${MAP_NAMES[kind]} has no option ${name}. Only EntityMap has one: { endsOnReroll }.`);
      if (value) setOwnField(this, name, true);
    }
  }

  protected abstract ownerKind(): OwnerKind;

  get(key: Key | OwnerId): Value | undefined {
    return storedValue(this, idOf(this, key)) as Value | undefined;
  }

  /** The owner's value; where it has none, the default, which is stored first. */
  getAndSetDefault(key: Key | OwnerId, ...args: Args): Value {
    let value = storedValue(this, idOf(this, key)) as Value | undefined;
    if (value === undefined) {
      value = this.getDefaultValue(...args);
      this.set(key, value);
    }
    return value;
  }

  set(key: Key | OwnerId, value: Value): this {
    const id = idOf(this, key);
    const { items } = this as Partial<Linked>;
    // The `set` of a Map would call our `has`, which doubles the time.
    if (items !== undefined && items.has(id)) {
      items.set(id, value);
      return this;
    }
    claims.get(this)?.keeper.identity().entities.keep(id);
    store(this, id, value);
    return this;
  }

  has(key: Key | OwnerId): boolean {
    const id = idOf(this, key);
    return byId.has(this, id);
  }

  delete(key: Key | OwnerId): boolean {
    const id = idOf(this, key);
    return byId.delete(this, id);
  }

  clear(): void {
    checkColon(this).rerolled = undefined;
    byId.clear(this);
  }

  /** The owners that have data and that the game has now, each with its value. */
  entries(): [Key, Value][] {
    if (loaded.has(checkColon(this)) && !claims.has(this)) return this.records() as never;
    if (this.size === 0) return [];
    const { keeper, owners } = claimOf(this);
    const entries: [Key, Value][] = [];
    for (const owner of keeper.identity().isInRun() ? owners.present() : []) {
      const id = owners.idOf(owner);
      if (byId.has(this, id)) entries.push([owner as Key, storedValue(this, id) as Value]);
    }
    return entries;
  }

  keys(): Key[] {
    checkColon(this);
    return this.entries().map(([key]) => key);
  }

  values(): Value[] {
    checkColon(this);
    return this.entries().map(([, value]) => value);
  }

  /** Calls back as a `Map` does, with a `this`. */
  forEach(visit: (this: unknown, value: Value, key: Key) => void): void {
    checkColon(this);
    for (const [key, value] of this.entries()) visit.call(undefined, value, key);
  }

  [Symbol.iterator](): Iterator<[Key, Value]> {
    return new Map(this.entries()).entries();
  }

  /** Every value with its owner's id, also where the owner is in another room or swapped out. */
  records(): [OwnerId, Value][] {
    const map: Records = checkColon(this);
    return idsIn(map).map((id) => [id as OwnerId, storedValue(map, id) as Value]);
  }
}

function isDefault(source: unknown): boolean {
  const luaType = type(source);
  return luaType !== "nil" && luaType !== "table" && luaType !== "userdata";
}
