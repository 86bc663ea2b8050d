import type { ValueType } from "../values/ValueType";
import {
  isInteger,
  isTable,
  metatableOf,
  ownField,
  setOwnField,
  Table,
  weakMap,
} from "../values/tables";
import { hasRepentogon } from "./game";

interface Rng {
  GetSeed(): number;
  SetSeed(seed: number, shift: number): void;
  Next(): number;
  GetShiftIdx?(): number;
}

/** The shift that each RNG was last seeded with. */
type Shifts = LuaMap<Rng, unknown>;
type Call = (this: void, self: unknown, ...args: unknown[]) => unknown;

declare const RNG: (this: void) => Rng;

const DEFAULT_SEED = 2853650767;
const USUAL_SHIFT = 35;
const LAST_SHIFT = 80;
/** Of the 81 xorshift triples, some pairs agree for up to 18 draws from certain seeds. */
const DRAWS_TO_TELL = 20;
/** Where in the RNGs' metatable every copy of savescope finds their shifts. */
const SHIFTS_FIELD = "savescopeShifts";

/** True only while the game has had no run, and so cannot have lent out an RNG. */
let mayDraw = false;

/**
 * Without REPENTOGON a shift has no getter. It shows in what an RNG draws, but one of the game's own
 * looks like any other, and a draw after its owner has gone writes into freed memory. So this notes
 * the shift whenever Lua sets one, in the way that the game's own scripts extend its classes.
 */
export function watchShifts(isInMenu: boolean): void {
  const sample = RNG();
  const metatable = metatableOf(sample);
  if (hasGetter(sample) || !isTable(metatable) || shiftsOf(sample) !== undefined) return;
  const shifts: Shifts = weakMap();
  setOwnField(metatable, SHIFTS_FIELD, shifts);
  mayDraw = isInMenu;

  const setSeed = (sample as unknown as Record<string, Call>).SetSeed;
  replaceMethod(sample, metatable, "SetSeed", (rng, ...args) => {
    setSeed(rng, ...args);
    shifts.set(rng as Rng, select(2, ...args)[0] ?? USUAL_SHIFT);
  });

  // Some editions take a seed and a shift in the constructor, and the others ignore them.
  const ofClass = metatableOf(RNG);
  const construct = isTable(ofClass)
    ? (ownField(ofClass, "__call") as Call | undefined)
    : undefined;
  if (construct === undefined) return;
  const noting: Call = (self, ...args) => {
    const rng = construct(self, ...args) as Rng;
    const [seed, shift] = select(1, ...args);
    if (shift !== undefined && rng.GetSeed() === seed) shifts.set(rng, shift);
    return rng;
  };
  setOwnField(ofClass!, "__call", noting);
}

/** From the first run on, an RNG of unknown origin may be the game's. */
export function stopDrawing(): void {
  mayDraw = false;
}

function replaceMethod(sample: object, metatable: Table, name: string, method: Call): void {
  // The cheap way, which holds where the class keeps its methods in the metatable.
  if (ownField(metatable, name) !== undefined) setOwnField(metatable, name, method);
  if ((sample as Record<string, unknown>)[name] === method) return;
  const index = ownField(metatable, "__index");
  if (isTable(index)) return setOwnField(index, name, method);
  const lookUp: Call = (self, key) => (key === name ? method : (index as Call)(self, key));
  setOwnField(metatable, "__index", lookUp);
}

function hasGetter(rng: Rng): boolean {
  return hasRepentogon() && rng.GetShiftIdx !== undefined;
}

function shiftsOf(rng: Rng): Shifts | undefined {
  return ownField(metatableOf(rng)!, SHIFTS_FIELD) as Shifts | undefined;
}

/** For an RNG that was seeded before `watchShifts`. Seeding it back notes its shift. */
function findShift(rng: Rng, seed: number): number {
  const draws: number[] = [];
  while (draws.length < DRAWS_TO_TELL) draws.push(rng.Next());
  const twin = RNG();
  let found = USUAL_SHIFT;
  for (const shift of $range(0, LAST_SHIFT)) {
    twin.SetSeed(seed, shift);
    if (draws.every((draw) => twin.Next() === draw)) found = shift;
  }
  rng.SetSeed(seed, found);
  return found;
}

function isShift(value: unknown): value is number {
  return isInteger(value) && value >= 0 && value <= LAST_SHIFT;
}

export const readRng: ValueType<Rng>["read"] = (rng, parts) => {
  const seed = rng.GetSeed();
  const shifts = shiftsOf(rng);
  let shift = shifts?.get(rng);
  if (shift === undefined) {
    // A read-only RNG has another metatable, and a draw from seed 0 crashes the game.
    if (shifts !== undefined) shift = mayDraw && seed !== 0 ? findShift(rng, seed) : USUAL_SHIFT;
    else if (hasGetter(rng)) shift = rng.GetShiftIdx!();
  }
  parts[0] = seed;
  // One whose owner has gone may hold anything.
  const whole = shift === USUAL_SHIFT ? shift : math.tointeger(shift as number);
  parts[1] = whole === USUAL_SHIFT || !isShift(whole) ? USUAL_SHIFT : whole;
};

export const createRng: ValueType<Rng>["create"] = (parts) => {
  const seed = math.tointeger(parts[0] as number);
  const shift = math.tointeger((parts[1] ?? USUAL_SHIFT) as number);
  assert(isInteger(seed) && isShift(shift));
  const rng = RNG();
  // The game keeps 32 bits of a seed, and crashes on a draw from 0.
  const state = seed! & 0xffffffff;
  rng.SetSeed(state === 0 ? DEFAULT_SEED : state, shift!);
  return rng;
};
