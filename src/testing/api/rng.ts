import { hasRepentogon } from "../editions";
import { crash, float32, integer, Methods, stateOf } from "../userdata";
import type { GameApi } from "./GameApi";

interface RngState {
  _seed: number;
  _shift: number;
  _owner?: RngOwner;
}

/** What holds an RNG that the game hands out. */
export interface RngOwner {
  /** Runs before a draw or a `SetSeed`. */
  checkWrite(this: void): void;
  isWiped(this: void): boolean;
}

const DEFAULT_SEED = 2853650767;
const USUAL_SHIFT = 35;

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

export function gameRng(api: GameApi, seed: number, owner?: RngOwner): object {
  return api.create("RNG", { _seed: seed, _shift: USUAL_SHIFT, _owner: owner });
}

function isWiped(rng: object): boolean {
  return stateOf<RngState>(rng)._owner?.isWiped() === true;
}

export function addRng(api: GameApi): void {
  const isRepentogon = hasRepentogon(api.edition);
  function writable(rng: object): RngState {
    const state = stateOf<RngState>(rng);
    state._owner?.checkWrite();
    return state;
  }
  function draw(rng: object): number {
    const state = writable(rng);
    let { _seed: seed } = state;
    if (seed === 0) crash(api.hazards, "an RNG with seed 0 was drawn from");
    const triple = SHIFTS[state._shift];
    seed ^= seed >>> triple[0];
    seed ^= (seed << triple[1]) & 0xffffffff;
    seed ^= seed >>> triple[2];
    state._seed = seed;
    return seed;
  }
  function setSeed(rng: object, seed: number, shift: number | undefined): void {
    if (isRepentogon) shift ??= USUAL_SHIFT;
    if (typeof shift !== "number") error("bad argument #2 to 'SetSeed' (number expected)", 2);
    if (SHIFTS[shift] === undefined) crash(api.hazards, `shift index ${shift}`);
    if (seed === 0 && isRepentogon) error("Invalid seed 0", 2);
    const state = writable(rng);
    state._seed = integer(seed) & 0xffffffff;
    state._shift = shift;
  }
  const methods: Methods = {
    GetSeed: (rng: object) => (isWiped(rng) ? 0 : stateOf(rng)._seed),
    SetSeed: setSeed,
    Next: draw,
    RandomInt(rng: object, limit: number, highest?: number) {
      if (isRepentogon && highest !== undefined) return limit + (draw(rng) % (highest - limit + 1));
      return limit === 0 ? 0 : draw(rng) % limit;
    },
    RandomFloat: (rng: object) => float32((draw(rng) >>> 8) / 0x1000000),
  };
  if (isRepentogon)
    methods.GetShiftIdx = (rng: object) => (isWiped(rng) ? undefined : stateOf(rng)._shift);
  api.model("RNG", { methods, standIn: () => gameRng(api, DEFAULT_SEED) });
  api.globals.RNG = api.expose("RNG", {}, (seed?: number, shift?: number) => {
    const rng = gameRng(api, DEFAULT_SEED);
    if (isRepentogon && seed !== undefined) setSeed(rng, seed, shift);
    return rng;
  });
}
