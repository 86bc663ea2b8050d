import { weakMap } from "../values/tables";
import type { Edition } from "./options";

export type Fields = Record<string, unknown>;
type Numbers = Record<string, number>;
export type Methods = Record<string, (this: void, self: never, ...args: never[]) => unknown>;

/** Notes what would crash the real game, where `pcall` is no help. */
export type Hazard = (this: void, message: string) => void;

const UNRECORDED: Hazard = () => undefined;

export function crash(hazard: Hazard, what: string): never {
  const message = `the game crashed: ${what}`;
  hazard(message);
  error(message, 3);
}

function hasRepentogon(edition: string): boolean {
  return edition.endsWith("repentogon");
}

const states = weakMap<object, Fields>();

export function stateOf<State = Numbers>(userdata: object): State {
  return states.get(userdata) as State;
}

export function float32(value: number): number {
  return string.unpack("f", string.pack("f", value))[0] as number;
}

export function integer(value: number): number {
  return math.tointeger(value) ?? error("number has no integer representation", 3);
}

/** Real userdata, which behaves as the game's does towards `type` and `pairs`. */
export function newUserdata(metatable: object, state: object): object {
  // The only way to make a userdata without C.
  const [, userdata] = debug.getupvalue(string.gmatch("", "") as never, 3);
  states.set(userdata as object, state as Fields);
  return debug.setmetatable(userdata, metatable as never) as object;
}

/** Returns a maker of real userdata, which behaves as the game's does towards `type` and `pairs`. */
export function defineClass(
  name: string,
  methods: Methods,
  convert: (value: number) => unknown = (value) => value,
  hazard = UNRECORDED,
): (fields: Fields) => object {
  const metatable: Fields = {
    __type: name,
    __index(this: object, key: string) {
      const found = methods[key] ?? states.get(this)![key];
      if (found === undefined && (key === "__type" || key === "__name")) {
        crash(hazard, `${key} was read from a ${name}`);
      }
      return found;
    },
    __newindex(this: object, key: string, value: number) {
      const fields = states.get(this)!;
      if (fields[key] === undefined) error(`no writable variable '${key}'`, 2);
      fields[key] = convert(value);
    },
  };
  for (const [key, method] of pairs(methods)) {
    if (string.sub(key, 1, 2) === "__") metatable[key] = method;
  }
  return (fields) => newUserdata(metatable, fields);
}

/** Accepts any method and does nothing: for sounds, fonts and sprites. */
export function inert(name: string): () => object {
  const nothing = () => undefined;
  const anyMethod = (_: unknown, key: string) =>
    string.sub(key, 1, 2) === "__" ? undefined : nothing;
  const make = defineClass(name, setmetatable({}, { __index: anyMethod } as never));
  return () => make({});
}

/** A table that is called like a function, as the game's classes are. */
function callable(create: (...args: number[]) => object, statics: Fields = {}): object {
  return setmetatable(statics, {
    __class: statics,
    __call: (_: unknown, ...args: number[]) => create(...args),
  } as never);
}

/** The 81 full-period triples of Marsaglia's "Xorshift RNGs", which the game's docs point to. */
const TRIPLES =
  "1 3 10,1 5 16,1 5 19,1 9 29,1 11 6,1 11 16,1 19 3,1 21 20,1 27 27,2 5 15,2 5 21,2 7 7,2 7 9," +
  "2 7 25,2 9 15,2 15 17,2 15 25,2 21 9,3 1 14,3 3 26,3 3 28,3 3 29,3 5 20,3 5 22,3 5 25,3 7 29," +
  "3 13 7,3 23 25,3 25 24,3 27 11,4 3 17,4 3 27,4 5 15,5 3 21,5 7 22,5 9 7,5 9 28,5 9 31,5 13 6," +
  "5 15 17,5 17 13,5 21 12,5 27 8,5 27 21,5 27 25,5 27 28,6 1 11,6 3 17,6 17 9,6 21 7,6 21 13," +
  "7 1 9,7 1 18,7 1 25,7 13 25,7 17 21,7 25 12,7 25 20,8 7 23,8 9 23,9 5 1,9 5 25,9 11 19,9 21 16," +
  "10 9 21,10 9 25,11 7 12,11 7 16,11 17 13,11 21 13,12 9 23,13 3 17,13 3 27,13 5 19,13 17 15," +
  "14 1 15,14 13 15,15 1 29,17 15 20,17 15 23,17 15 26";
const SHIFTS: [number, number, number][] = [];
for (const [a, b, c] of string.gmatch(TRIPLES, "(%d+) (%d+) (%d+)")) {
  SHIFTS.push([tonumber(a)!, tonumber(b)!, tonumber(c)!]);
}

const rngMakers = weakMap<object, (fields: Fields) => object>();

/** An RNG that the game hands out. Once its owner is gone, a draw or `SetSeed` is a hazard. */
export function gameRng(
  classes: Fields,
  seed: number,
  isGone?: (this: void) => boolean,
  shift = 35,
): object {
  return rngMakers.get(classes.RNG as object)!({ _seed: seed, _shift: shift, _isGone: isGone });
}

function defineRng(edition: Edition, hazard: Hazard): object {
  function writable(rng: object): Numbers {
    const isGone = stateOf<{ _isGone?: (this: void) => boolean }>(rng)._isGone;
    if (isGone?.()) crash(hazard, "an RNG was written to after its owner was gone");
    return stateOf(rng);
  }
  function draw(rng: object): number {
    const state = writable(rng);
    let { _seed: seed } = state;
    if (seed === 0) crash(hazard, "an RNG with seed 0 was drawn from");
    const triple = SHIFTS[state._shift];
    seed ^= seed >>> triple[0];
    seed ^= (seed << triple[1]) & 0xffffffff;
    seed ^= seed >>> triple[2];
    state._seed = seed;
    return seed;
  }
  const methods: Methods = {
    GetSeed: (rng: object) => stateOf(rng)._seed,
    SetSeed(rng: object, seed: number, shift: number) {
      if (SHIFTS[shift] === undefined) crash(hazard, `shift index ${shift}`);
      if (seed === 0 && hasRepentogon(edition)) error("Invalid seed 0", 2);
      const state = writable(rng);
      state._seed = integer(seed) & 0xffffffff;
      state._shift = shift;
    },
    Next: draw,
    RandomInt: (rng: object, limit: number) => (limit === 0 ? 0 : draw(rng) % limit),
    RandomFloat: (rng: object) => float32((draw(rng) >>> 8) / 0x1000000),
  };
  if (hasRepentogon(edition)) methods.GetShiftIdx = (rng: object) => stateOf(rng)._shift;
  const make = defineClass("RNG", methods, undefined, hazard);
  const RNG = callable(() => make({ _seed: 2853650767, _shift: 35 }));
  rngMakers.set(RNG, make);
  return RNG;
}

function defineVector(hazard: Hazard): object {
  const create = (x: number, y: number) => make({ X: float32(x), Y: float32(y) });
  const both = (side: object | number) =>
    typeof side === "number" ? { X: side, Y: side } : stateOf(side);
  const combine = (apply: (a: number, b: number) => number) => (a: object, b: object) =>
    create(apply(both(a).X, both(b).X), apply(both(a).Y, both(b).Y));
  const subtract = combine((a, b) => a - b);
  const length = (vector: object) => math.sqrt(stateOf(vector).X ** 2 + stateOf(vector).Y ** 2);
  const make: (fields: Fields) => object = defineClass(
    "Vector",
    {
      __add: combine((a, b) => a + b),
      __sub: subtract,
      __mul: combine((a, b) => a * b),
      __div: combine((a, b) => a / b),
      Length: length,
      Distance: (a: object, b: object) => length(subtract(a, b)),
    },
    float32,
    hazard,
  );
  return callable(create, { Zero: create(0, 0), One: create(1, 1) });
}

function defineColor(edition: Edition, hazard: Hazard): object {
  const methods: Methods = {
    SetColorize(color: object, R: number, G: number, B: number, A: number) {
      stateOf<Fields>(color)._colorize = {
        R: float32(R),
        G: float32(G),
        B: float32(B),
        A: float32(A),
      };
    },
  };
  if (hasRepentogon(edition)) {
    methods.GetColorize = (color: object) => ({ ...(stateOf<Fields>(color)._colorize as Fields) });
  }
  const make = defineClass("Color", methods, float32, hazard);
  const offset = (value: number) =>
    float32(edition === "afterbirth+" ? integer(value) / 255 : value);
  return callable((r, g, b, a = 1, ro = 0, go = 0, bo = 0, ...colorize) => {
    const tint = { R: float32(r), G: float32(g), B: float32(b), A: float32(a) };
    const color = make({ ...tint, RO: offset(ro), GO: offset(go), BO: offset(bo) });
    const [R = 0, G = 0, B = 0, A = 0] = hasRepentogon(edition) ? colorize : [];
    (methods.SetColorize as (...args: unknown[]) => void)(color, R, G, B, A);
    return color;
  });
}

/** The game's classes that hold plain numbers. */
export function valueClasses(edition: Edition, hazard = UNRECORDED): Fields {
  const makeKColor = defineClass("KColor", {}, float32, hazard);
  const makeBits = defineClass("BitSet128", {}, integer, hazard);
  return {
    Vector: defineVector(hazard),
    Color: defineColor(edition, hazard),
    RNG: defineRng(edition, hazard),
    KColor: callable((r, g, b, a) =>
      makeKColor({ Red: float32(r), Green: float32(g), Blue: float32(b), Alpha: float32(a) }),
    ),
    BitSet128:
      edition === "afterbirth+"
        ? undefined
        : callable((low = 0, high = 0) => makeBits({ l: integer(low), h: integer(high) })),
  };
}
