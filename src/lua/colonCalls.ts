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
  const methodsOf = (luaClass: AnyClass) => luaClass.prototype as Methods;
  const [map, set, defaultMap] = [Map, Set, DefaultMap].map((luaClass) => methodsOf(luaClass));
  const plainMap = { ...map };
  const plainSet = { ...set };
  const classes = [Map, Set, DefaultMap, GuardedMap, MetadataMap, MapInterface, SaveDataInterface];
  for (const luaClass of classes) requireColon(luaClass);

  // The check would double the time of the commonest calls, so those go around it. A call with a
  // dot still meets it, since that leaves the last argument nil.
  const { get: checkedGet, set: checkedSet } = map;
  const { set: plainPut } = plainMap;
  map.get = (self, key) => (key === undefined ? checkedGet(self) : self.items.get(key));
  map.set = (self, key, value) => {
    if (value === undefined) return checkedSet(self, key);
    if (!self.items.has(key!)) return plainPut(self, key, value);
    self.items.set(key!, value);
    return self;
  };
  map.delete = checkedWithoutKey(plainMap.delete, map.delete);
  set.delete = checkedWithoutKey(plainSet.delete, set.delete);
  set.add = checkedWithoutKey(plainSet.add, set.add);
  for (const methods of [map, set, methodsOf(GuardedMap)]) {
    const { has } = methods;
    methods.has = (self, key) =>
      key === undefined ? has(self) : self.nextKey.has(key) || self.lastKey === key;
  }
  const { getAndSetDefault } = defaultMap;
  defaultMap.getAndSetDefault = (self, key, ...args) => {
    const value = metatableOf(self) === defaultMap ? self.items.get(key!) : undefined;
    return value === undefined ? getAndSetDefault(self, key, ...args) : value;
  };
}

function checkedWithoutKey(plain: Method, checked: Method): Method {
  return (self, key) => (key === undefined ? checked(self) : plain(self, key));
}
