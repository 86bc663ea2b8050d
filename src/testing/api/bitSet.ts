import { integer, stateOf } from "../userdata";
import type { GameApi } from "./GameApi";

type Operand = object | number;

interface Halves {
  l: number;
  h: number;
}

const halves = (value: Operand) =>
  typeof value === "number" ? { l: value, h: 0 } : stateOf<Halves>(value);

/** Lua shifts the other way for a negative count, and gives 0 from 64 on. */
const shift = (value: number, count: number) => value << count;

function isBelow(a: Operand, b: Operand): boolean {
  const [left, right] = [halves(a), halves(b)];
  return left.h === right.h ? left.l < right.l : left.h < right.h;
}

export function addBitSet(api: GameApi): void {
  const create = (low = 0, high = 0) =>
    api.create("BitSet128", { l: integer(low), h: integer(high) });
  const combine = (apply: (a: number, b: number) => number) => (a: Operand, b: Operand) =>
    create(apply(halves(a).l, halves(b).l), apply(halves(a).h, halves(b).h));
  function shifted(bits: object, count: number): object {
    const { l, h } = halves(bits);
    return create(shift(l, count) | shift(h, count + 64), shift(h, count) | shift(l, count - 64));
  }
  api.model("BitSet128", {
    convert: integer,
    standIn: () => create(),
    methods: {
      __band: combine((a, b) => a & b),
      __bor: combine((a, b) => a | b),
      __bxor: combine((a, b) => a ^ b),
      __bnot: (bits: object) => create(~halves(bits).l, ~halves(bits).h),
      __shl: shifted,
      __shr: (bits: object, count: number) => shifted(bits, -count),
      __eq: (a: object, b: object) => halves(a).l === halves(b).l && halves(a).h === halves(b).h,
      __lt: isBelow,
      __le: (a: Operand, b: Operand) => !isBelow(b, a),
      __tostring: (bits: object) => string.format("%016x%016x", halves(bits).h, halves(bits).l),
      Get: (bits: object, place: number) => (halves(shifted(bits, -place)).l & 1) === 1,
      Set(bits: object, place: number, isOn: boolean) {
        const state = halves(bits);
        const half = place < 64 ? "l" : "h";
        const bit = shift(1, place % 64);
        state[half] = isOn ? state[half] | bit : state[half] & ~bit;
      },
    },
  });
  if (api.catalog.has("BitSet128")) api.globals.BitSet128 = api.expose("BitSet128", {}, create);
}
