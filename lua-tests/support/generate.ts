import { bootFeature, Lib, seededRng } from "./boot";
import { IDIOMS, locked } from "./luaIdioms";
import { Random } from "./Random";

class Pet {
  name: any = "pet";
  age: any = 1;
  toys: any = [];
}
class Bag extends Map<any, any> {
  limit: any = 3;
}
class Tags extends Set<any> {}

const LUA_CLASSES = [
  ...Object.keys(IDIOMS)
    .sort()
    .map((name) => IDIOMS[name]()),
  locked("Safe"),
  locked("Vault"),
];

/** What a mod must register to hold the random values. */
export const CLASSES: any[] = [Pet, Bag, Tags, ...LUA_CLASSES.map(({ Class }) => Class)];

export function isClass(value: any): boolean {
  return CLASSES.some((one) => rawequal(one, value));
}

/** A migration would give a default instance the fields of its constructor that it lacks. */
export function completeInstance(object: any): void {
  const metatable: any = type(object) === "table" && getmetatable(object);
  for (const Class of [Pet, Bag] as any[]) {
    if (!rawequal(metatable, Class.prototype)) continue;
    const sample = new Class();
    for (const key of ["name", "toys", "limit"])
      if (object[key] === undefined) object[key] = sample[key];
  }
}

/** The keys of a table that are no objects, in a fixed order and past its `__pairs`. */
export function keysOf(table: any): any[] {
  const keys: any[] = [];
  for (let [key] = next(table); key !== undefined; [key] = next(table, key))
    if (type(key) !== "table" && type(key) !== "userdata") keys.push(key);
  return keys.sort((a, b) => (`${type(a)}${a}` < `${type(b)}${b}` ? -1 : 1));
}

const NUMBERS = [
  0,
  1,
  -1,
  0.1 + 0.2,
  3 / 1,
  -(0 / 1),
  (1 << 62) + 1,
  math.mininteger,
  1e300,
  5e-324,
  2 ** 53,
  4000000000,
];
const STRINGS = ["", "1", "a", "$map", "$$", "$1", '"$run:f":{}', "é€😀", "\\u0041", "size", "n"];

/**
 * Random nested values of every kind that can be saved. One seed always gives the same value.
 *
 * @param made Gets the objects in it.
 */
export function generate(seed: number, lib: Lib, made: any[] = []): any {
  const random = new Random(seed);

  function float(): number {
    const value = string.unpack("d", random.bytes(8))[0];
    return value === value ? value : 0.5;
  }

  function key(): any {
    return random.pick<() => any>([
      () => random.pick(NUMBERS),
      () => random.pick(STRINGS),
      () => random.below(5),
      () => random.bytes(random.below(6)),
      () => random.chance(2),
      float,
    ])();
  }

  function leaf(): any {
    return random.pick<() => any>([
      key,
      key,
      key,
      () => undefined,
      () => random.pick([NaN, Infinity, -Infinity]),
      () => remember(Vector(float(), random.below(1000) / 7)),
      () => remember(Color(0.1, 0.2, random.below(100) / 99, 1, 0.3, 0, -0.5)),
      () => remember(KColor(0.1, 0.2, 0.3, float())),
      () => remember(BitSet128(random.bits() << 32, -random.bits())),
      () => remember(seededRng(random.bits() | 1, random.below(81))),
      () => random.pick(CLASSES),
      () => (made.length > 0 ? random.pick(made) : undefined),
    ])();
  }

  function remember<T>(object: T): T {
    made.push(object);
    return object;
  }

  function value(depth: number): any {
    if (depth === 0 || random.chance(4)) return leaf();
    const repeat = (add: (index: number) => void) => {
      for (const index of $range(1, random.below(5))) add(index);
    };
    const child = () => value(depth - 1);
    const table = (keyAt: (index: number) => any) => {
      const object = remember(new LuaTable());
      repeat((index) => object.set(keyAt(index), child()));
      return object;
    };
    const map = (empty: Map<any, any>) => {
      remember(empty);
      repeat(() => empty.set(random.chance(8) ? remember({ id: 1 }) : key(), child()));
      return empty;
    };
    const set = (empty: Set<any>) => {
      remember(empty);
      repeat(() => empty.add(random.chance(8) ? remember({ id: child() }) : key()));
      return empty;
    };
    return random.pick<() => any>([
      () => table((index) => index),
      () => table((index) => index),
      () => table((index) => (index === 3 ? random.pick<any>(["cursor", 10]) : index)),
      () => random.pick(LUA_CLASSES).make(table((index) => random.pick<any>([index, "name"]))),
      () => table(key),
      () => table(() => random.pick(STRINGS)),
      () => map(new Map()),
      () => map(lib.newMap()),
      () => map(new lib.DefaultMap<any, any>(random.pick<any>([0, false, "", 2.5]))),
      () => map(new lib.GuardedMap()),
      () => {
        const bag = new Bag();
        bag.limit = leaf();
        return map(bag);
      },
      () => set(new Set()),
      () => set(new Tags()),
      () => {
        const pet = remember(new Pet());
        pet.name = child();
        if (random.chance(2)) pet.toys = child();
        return pet;
      },
    ])();
  }

  return value(4);
}

/**
 * Two to five objects that refer to one another in any direction. `generate` refers only to what it
 * has made before, and seldom.
 */
export function generateGraph(seed: number, _lib: Lib, nodes: any[] = []): any {
  const random = new Random(seed);
  const count = 2 + random.below(4);
  while (nodes.length < count)
    nodes.push(random.pick([{}, {}, {}, new Pet(), new Map(), new Bag()]));
  const item = () => (random.chance(3) ? random.pick(STRINGS) : random.pick(nodes));
  const list = () => [item(), item(), item()].slice(random.below(3));

  for (const node of nodes) {
    const isList = getmetatable(node) === undefined && random.chance(3);
    for (const index of $range(1, 1 + random.below(3))) {
      const value = random.pick<() => any>([
        item,
        list,
        () => ({ inner: list() }),
        () => new Set(list()),
      ])();
      if (node instanceof Map) node.set(random.chance(3) ? item() : index, value);
      else node[isList ? index : random.pick(["name", "toys", "near"])] = value;
    }
  }
  return random.chance(2) ? nodes : nodes[0];
}

/** Changes some of the objects in place: deletes, shifts, swaps, shares and replaces. */
export function edit(objects: any[], random: Random, lib: Lib): void {
  const tables = objects.filter((object) => type(object) === "table");
  for (let left = random.below(4); left >= 0; left--) {
    const target = random.pick(tables);
    const isCollection = rawget(target, "nextKey") !== undefined;
    const contents = isCollection ? (target.items ?? {}) : target;
    const key = random.pick([...keysOf(contents), "cursor", rawlen(contents) + 1]);
    const value = random.pick<() => any>([
      () => undefined,
      () => random.pick(objects),
      () => lib.deepCopy(rawget(contents, key)),
      () => generate(random.bits(), lib),
    ])();
    if (!isCollection && getmetatable(target) === undefined && random.chance(4))
      table.remove(target, random.chance(2) ? 1 : rawlen(target) === 0 ? 1 : rawlen(target));
    else if (!isCollection && key !== "class") rawset(target, key, value);
    else if (isCollection && target.items !== undefined) (target as Map<any, any>).set(key, value);
  }
}

/** A mod whose defaults are random too. */
export function bootRandom(seed: number, make = generate) {
  return bootFeature((lib, mod) => {
    mod.saveDataManagerRegisterClass(...CLASSES);
    return { run: { value: make(seed, lib) } };
  });
}

/** The save files of many random values, with a NUL between them. */
export function randomFiles(count: number): string {
  const t = bootRandom(1);
  t.game.startRun();
  const files: string[] = [];
  for (const seed of $range(1, count)) {
    t.v.run.value = generate(seed, t.lib);
    t.mod.saveDataManagerSave();
    files.push(t.game.readSave());
  }
  return files.join("\0");
}
