import { bootFeature, Lib, seededRng } from "./boot";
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

/** Random nested values of every kind that can be saved. One seed always gives the same value. */
export function generate(seed: number, lib: Lib): any {
  const random = new Random(seed);
  const made: any[] = [];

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
export function generateGraph(seed: number, _lib: Lib): any {
  const random = new Random(seed);
  const nodes: any[] = [];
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

/** A mod whose defaults are random too. */
export function bootRandom(seed: number, make = generate) {
  return bootFeature((lib, mod) => {
    mod.saveDataManagerRegisterClass(Pet, Bag, Tags);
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
