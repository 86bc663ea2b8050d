import type { ValueType } from "../values/ValueType";
import { isInteger, metatableOf, ownField, weakMap } from "../values/tables";

interface Rng {
  GetSeed(): number;
  SetSeed(seed: number, shift: number): void;
  Next(): number;
  GetShiftIdx?(): number;
}

declare const RNG: (this: void) => Rng;
declare const REPENTOGON: object | undefined;

const DEFAULT_SEED = 2853650767;
const USUAL_SHIFT = 35;
const LAST_SHIFT = 80;

/**
 * Of the 81 xorshift triples, some pairs agree for up to 18 draws from certain seeds. No other
 * agrees with the usual one for two draws from any seed.
 */
const DRAWS_FOR_ANY = 20;

let probe: Rng | undefined;
let lastUnusualShift = 0;
const draws: number[] = [];
const usualDraws = weakMap<Rng, { seed: number; first: number; second: number }>();

/** Without REPENTOGON the shift has no getter. It shows in what the RNG draws. */
function recoverShift(rng: Rng, seed: number): number {
  probe ??= RNG();
  const first = rng.Next();
  const second = rng.Next();
  // Most RNGs rest between two doors, and then draw what they drew the last time.
  let usual = usualDraws.get(rng);
  if (usual === undefined || usual.seed !== seed) {
    if (usual === undefined) usualDraws.set(rng, (usual = { seed, first, second }));
    probe.SetSeed(seed, USUAL_SHIFT);
    usual.seed = seed;
    usual.first = probe.Next();
    usual.second = probe.Next();
  }
  if (first === usual.first && second === usual.second) return USUAL_SHIFT;

  draws[0] = first;
  draws[1] = second;
  for (const index of $range(2, DRAWS_FOR_ANY - 1)) draws[index] = rng.Next();
  if (explains(probe, seed, lastUnusualShift)) return lastUnusualShift;
  for (const shift of $range(0, LAST_SHIFT)) {
    if (explains(probe, seed, shift)) return (lastUnusualShift = shift);
  }
  return USUAL_SHIFT;
}

function explains(other: Rng, seed: number, shift: number): boolean {
  other.SetSeed(seed, shift);
  for (const index of $range(0, DRAWS_FOR_ANY - 1)) if (other.Next() !== draws[index]) return false;
  return true;
}

export const readRng: ValueType<Rng>["read"] = (rng, parts) => {
  const seed = rng.GetSeed();
  parts[0] = seed;
  if (REPENTOGON !== undefined && rng.GetShiftIdx !== undefined) {
    parts[1] = rng.GetShiftIdx();
  } else if (seed === 0 || ownField(metatableOf(rng)!, "__type") === "const RNG") {
    parts[1] = USUAL_SHIFT; // A draw would crash the game, or is not allowed.
  } else {
    const shift = recoverShift(rng, seed);
    rng.SetSeed(seed, shift);
    parts[1] = shift;
  }
};

export const createRng: ValueType<Rng>["create"] = (parts) => {
  const seed = math.tointeger(parts[0] as number);
  const shift = math.tointeger((parts[1] ?? USUAL_SHIFT) as number);
  assert(isInteger(seed) && isInteger(shift) && shift >= 0 && shift <= LAST_SHIFT);
  const rng = RNG();
  // The game keeps 32 bits of a seed, and crashes on a draw from 0.
  const state = seed! & 0xffffffff;
  rng.SetSeed(state === 0 ? DEFAULT_SEED : state, shift!);
  return rng;
};
