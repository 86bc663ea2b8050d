// Only the single Lua files use this. They have a `Map` and a `Set` of their own, which it changes.
import { DefaultMap } from "../collections/DefaultMap";
import { GuardedMap } from "../collections/GuardedMap";
import { MetadataMap } from "../collections/MetadataMap";
import { fail } from "../collections/runtime";
import { MapInterface } from "../storage/MapInterface";
import { SaveDataInterface } from "../storage/SaveDataInterface";
import type { Linked } from "../values/layout";
import { fieldsOf, setOwnField } from "../values/tables";

type AnyClass = abstract new (...args: never[]) => object;
type Method = (self: Linked, ...args: (AnyNotNil | undefined)[]) => unknown;
type Methods = Record<string, Method>;

const metatableOf = getmetatable as (value: unknown) => unknown;

/** Makes each method of a class fail with the remedy when Lua calls it with a dot. */
export function requireColon(luaClass: AnyClass): void {
  const prototype = luaClass.prototype as object;
  for (const [name, method] of fieldsOf(prototype)) {
    if (typeof name !== "string" || name.startsWith("__") || typeof method !== "function") continue;
    setOwnField(prototype, name, (self: Linked, ...args: AnyNotNil[]) => {
      if (metatableOf(self) !== prototype && !(self instanceof luaClass)) {
        fail(
          `${name} is a method of ${luaClass.name}. Call it with a colon, as in value:${name}(...).`,
        );
      }
      return (method as Method)(self, ...args);
    });
  }
}

/** Does that for the collections and the store's back ends. */
export function requireColonInCollections(): void {
  const classes = [Map, Set, DefaultMap, GuardedMap, MetadataMap, MapInterface, SaveDataInterface];
  for (const luaClass of classes) requireColon(luaClass);

  shortenCommonCalls();
}

/**
 * The check would double the time of a lookup, so the commonest calls go around it. One with a dot
 * does not get that far, since it leaves the last argument nil.
 */
function shortenCommonCalls(): void {
  const map = Map.prototype as unknown as Methods;
  const defaultMap = DefaultMap.prototype as unknown as Methods;
  const { get, set } = map;
  const { getAndSetDefault } = defaultMap;

  map.get = (self, key) => (key === undefined ? get(self) : self.items.get(key));
  map.set = (self, key, value) => {
    if (value === undefined || !self.items.has(key!)) return set(self, key, value);
    self.items.set(key!, value);
    return self;
  };
  for (const { prototype } of [Map, Set, GuardedMap]) {
    const methods = prototype as unknown as Methods;
    const { has } = methods;
    methods.has = (self, key) =>
      key === undefined ? has(self) : self.nextKey.has(key) || self.lastKey === key;
  }
  defaultMap.getAndSetDefault = (self, key, ...args) => {
    const value = metatableOf(self) === defaultMap ? self.items.get(key!) : undefined;
    return value === undefined ? getAndSetDefault(self, key, ...args) : value;
  };
}
