import { Lib } from "./boot";
import { Random } from "./Random";

const AngleType = {};
export const angle = (degrees: any): any => setmetatable({ degrees }, AngleType);
export const ANGLE = {
  name: "Angle",
  size: 1,
  matches: (value: unknown) => getmetatable(value) === AngleType,
  read: (value: any, parts: any[]) => (parts[0] = value.degrees),
  create: (parts: readonly any[]) => angle(parts[0]),
};

/** Any two of its instances are `==`, and so is anything else. */
export const Lenient: any = { __name: "Lenient", __eq: () => true };

export class Pet {
  age: any = 1;
}

const [ZERO, ONE] = [0 / 1, 1 / 1];
const KEYS = ["a", "b", "count", 1, 2, 3, 2.5, true];
const SCALARS = [0, ZERO, -ZERO, 1, ONE, 7, 0.25, NaN, math.maxinteger, "", "1", true, false];

export function scopeDefaults(lib: Lib): any {
  return {
    count: 0,
    list: [1, 2],
    config: { a: 1, b: "x" },
    map: lib.newMap(),
    set: new Set([1, 2]),
    counts: new lib.DefaultMap(0),
    facing: angle(0),
    pet: new Pet(),
  };
}

const isCollection = (object: any) => rawget(object, "nextKey") !== undefined;
const isMap = (object: any) => rawget(object, "items") !== undefined;

/** In an order that depends on the seed alone. */
function keysOf(object: any): any[] {
  const keys: any[] = [];
  if (!isCollection(object)) {
    for (const [key] of pairs(object)) keys.push(key);
    table.sort(keys, (a, b) => tostring(a) < tostring(b));
  } else {
    for (let key = object.firstKey; key !== undefined; key = object.nextKey[key]) keys.push(key);
  }
  return keys;
}

const valueAt = (object: any, key: any) =>
  isMap(object) ? (object as Map<any, any>).get(key) : rawget(object, key);

function objectsUnder(object: any, found: any[] = []): any[] {
  if (type(object) !== "table" || found.some((other) => rawequal(other, object))) return found;
  found.push(object);
  for (const key of keysOf(object)) objectsUnder(valueAt(object, key), found);
  return found;
}

/** A value that `==` takes for the given one, and a load does not. */
function twinOf(value: any, lib: Lib): any {
  if (type(value) === "table") return lib.deepCopy(value);
  if (math.type(value) === "integer") return value / 1;
  if (value === 0 && 1 / value > 0) return -ZERO;
  return math.type(value) === "float" ? (math.tointeger(value) ?? value) : value;
}

/** Changes one thing under a scope, mostly in ways that are easy to miss. Says whether it was a metatable. */
export function mutate(scope: any, random: Random, lib: Lib): boolean {
  const objects = objectsUnder(scope);
  const object = random.pick(objects);
  const keys = keysOf(object);
  const key = keys.length > 0 && !random.chance(5) ? random.pick(keys) : random.pick(KEYS);
  const scalar = () => random.pick(SCALARS);
  const long = (valueOf: (index: number) => any) => {
    const list = [];
    for (const index of $range(1, 62 + random.below(5))) list.push(valueOf(index));
    return list;
  };
  const newValue = random.pick<() => any>([
    () => twinOf(valueAt(object, key), lib),
    () => twinOf(valueAt(object, key), lib),
    () => twinOf(valueAt(object, key), lib),
    scalar,
    scalar,
    () => (math.type(valueAt(object, key)) === undefined ? 3 : valueAt(object, key) + 1),
    () => undefined,
    () => random.pick(objects),
    () =>
      random.pick<any>([
        { a: scalar(), b: 1 },
        long((index) => (random.chance(64) ? scalar() : index)),
        new Map([[1, scalar()]]),
        new Pet(),
        angle(scalar()),
        setmetatable({ a: 2 }, Lenient),
      ]),
  ]);

  const isDefault = [scope, scope.config, scope.list].some((own) => rawequal(own, object));
  const metatable = getmetatable(object) as unknown;
  if (rawequal(metatable, AngleType)) {
    object.degrees = random.chance(2) ? twinOf(object.degrees, lib) : scalar();
  } else if (isCollection(object)) {
    changeCollection(object, key, newValue, random, lib);
  } else if (random.chance(10) && !isDefault && rawlen(object) === 0) {
    if (metatable === undefined) setmetatable(object, Lenient);
    else if (rawequal(metatable, Lenient)) setmetatable(object, undefined);
    return true;
  } else {
    object[key] = newValue();
  }
  return false;
}

function changeCollection(object: any, key: any, newValue: () => any, random: Random, lib: Lib) {
  const value = valueAt(object, key) ?? 1;
  const [map, set] = [object as Map<any, any>, object as Set<any>];
  const put = (at: any, what: any) => (isMap(object) ? map.set(at, what) : set.add(at));
  random.pick<() => any>([
    () => put(key, newValue() ?? 1),
    () => put(key, newValue() ?? 1),
    () => map.delete(key),
    () => map.delete(key) && put(key, value),
    () => map.delete(key) && put(twinOf(key, lib), value),
    () => object.defaultValue !== undefined && (object.defaultValue = random.below(3)),
  ])();
}
