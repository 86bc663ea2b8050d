// An RNG that Lua has made holds its own state. One that the game lends, as GetDropRNG does, looks
// the same, but points into its owner and is freed with it. Only the first kind may be drawn from.
import type { ValueType } from "../values/ValueType";
import { isInteger, isTable, metatableOf, ownField, setOwnField, weakMap } from "../values/tables";
import { hasRepentogon } from "./game";

interface Rng {
  GetSeed(): number;
  SetSeed(seed: number, shift: number): void;
  Next(): number;
  GetShiftIdx?(): number | undefined;
}

/** What an RNG held when it was last read. */
interface Reading {
  seed?: number;
  shift: number;
  fingerprint?: number;
}

type Call = (this: void, ...args: unknown[]) => unknown;

declare const RNG: (this: void) => Rng;

const DEFAULT_SEED = 2853650767;
const USUAL_SHIFT = 35;
const LAST_SHIFT = 80;
/** Of the 81 xorshift triples, some pairs agree for up to 18 draws from certain seeds. */
const DRAWS_TO_TELL = 20;
/** Where every copy of savescope finds the RNGs that Lua has made. */
const MADE_FIELD = "savescopeMade";

/** "not yet" holds until the game's first run, and "ended" from each exit to the next run. */
let loans: "not yet" | "open" | "ended" = "open";
let lentCount = 0;
let twin: Rng | undefined;
const readings = weakMap<Rng, Reading>();

/**
 * Wraps the constructor, once for all mods, to note each RNG that Lua makes. The class itself stays
 * as it is: the game crashes on a Lua function among its methods.
 */
export function watchConstructor(isInMenu: boolean): void {
  const metatable = metatableOf(RNG);
  const construct = isTable(metatable) && (ownField(metatable, "__call") as Call | undefined);
  if (!construct || madeRngs() !== undefined) return;
  const made = weakMap<Rng, true>();
  const noting: Call = (...args) => {
    const rng = construct(...args) as Rng;
    made.set(rng, true);
    return rng;
  };
  setOwnField(metatable, MADE_FIELD, made);
  setOwnField(metatable, "__call", noting);
  if (isInMenu) loans = "not yet";
}

function madeRngs(): LuaMap<Rng, true> | undefined {
  const metatable = metatableOf(RNG);
  return isTable(metatable) ? (ownField(metatable, MADE_FIELD) as LuaMap<Rng, true>) : undefined;
}

/** Whether the players and the level, which lend RNGs, exist. */
export function setLending(isLending: boolean): void {
  loans = isLending ? "open" : "ended";
}

/** Also true for one that was made before `watchConstructor` and was first read in a run. */
export function mayBeLent(rng: unknown): boolean {
  return madeRngs()?.has(rng as Rng) === false;
}

/** Rises whenever an RNG that may be lent is read for the first time. */
export function countLent(): number {
  return lentCount;
}

/** The game's own method, past any wrapper with which another mod watches or changes draws. */
function plain(rng: Rng, name: keyof Rng): Call {
  return (ownField(metatableOf(rng)!, name) ?? (rng as never)[name]) as Call;
}

/** Draws a number that stands for the seed and the shift together. */
function fingerprintOf(rng: Rng): number {
  const draw = plain(rng, "Next");
  for (let left = DRAWS_TO_TELL; left > 1; left--) draw(rng);
  return draw(rng) as number;
}

/** Without REPENTOGON a shift has no getter, and shows only in what the RNG draws. */
function findShift(rng: Rng, seed: number, reading: Reading): void {
  const setSeed = plain(rng, "SetSeed");
  const fingerprint = fingerprintOf(rng);
  // The last shift is the likeliest, so the search begins there.
  for (let tried = 0; tried <= LAST_SHIFT && fingerprint !== reading.fingerprint; tried++) {
    const shift = (reading.shift + tried) % (LAST_SHIFT + 1);
    setSeed((twin ??= RNG()), seed, shift);
    if (fingerprintOf(twin) === fingerprint)
      [reading.shift, reading.fingerprint] = [shift, fingerprint];
  }
  setSeed(rng, seed, reading.shift);
}

function isShift(value: unknown): value is number {
  return isInteger(value) && value >= 0 && value <= LAST_SHIFT;
}

export const readRng: ValueType<Rng>["read"] = (rng, parts) => {
  const made = madeRngs();
  // A read-only RNG has no SetSeed, and is always the game's.
  if (loans === "not yet" && plain(rng, "SetSeed") !== undefined) made?.set(rng, true);
  const isOwn = made?.has(rng);
  let reading = readings.get(rng);
  if (reading === undefined) {
    readings.set(rng, (reading = { shift: USUAL_SHIFT }));
    if (isOwn === false) lentCount++;
  }
  // After an exit a lent RNG is freed memory, so its last reading stands.
  if (isOwn !== false || loans !== "ended" || reading.seed === undefined) {
    reading.seed = plain(rng, "GetSeed")(rng) as number;
    if (hasRepentogon() && rng.GetShiftIdx !== undefined) {
      const shift = rng.GetShiftIdx();
      if (isShift(shift)) reading.shift = shift;
    } else if (isOwn && reading.seed !== 0) {
      // A draw from seed 0 would crash the game.
      findShift(rng, reading.seed, reading);
    }
  }
  parts[0] = reading.seed;
  parts[1] = reading.shift;
};

export const createRng: ValueType<Rng>["create"] = (parts) => {
  const seed = math.tointeger(parts[0] as number);
  const shift = math.tointeger((parts[1] ?? USUAL_SHIFT) as number);
  assert(isInteger(seed) && isShift(shift));
  const rng = RNG();
  // The game keeps 32 bits of a seed, and crashes on a draw from 0.
  const state = seed! & 0xffffffff;
  rng.SetSeed(state === 0 ? DEFAULT_SEED : state, shift!);
  readings.set(rng, { shift: shift! });
  return rng;
};
