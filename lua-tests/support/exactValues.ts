import { Lib, seededRng } from "./boot";

export function tableOf(...pairs: [any, any][]) {
  const result = new LuaTable();
  for (const [key, value] of pairs) result.set(key, value);
  return result;
}

let allBytes = "";
for (const byte of $range(0, 255)) allBytes += string.char(byte);

/** Values that must come back exactly, each with its name. */
export const EXACT_VALUES: [string, (lib: Lib) => any][] = [
  [
    "floats",
    () => [0.1 + 0.2, 3 / 1, 0 / 1, -(0 / 1), 1e308, 5e-324, 2 ** 63, 1e15 / 1, 2 ** 56 + 16],
  ],
  ["integers", () => [0, (1 << 62) + 1, math.maxinteger, math.mininteger]],
  ["NaN and the infinities", () => [NaN, Infinity, -Infinity]],
  ["false", () => false],
  [
    "strings of any bytes",
    () => [
      allBytes,
      string.reverse(allBytes),
      "é€😀",
      string.char(0xed, 0xa0, 0x80),
      "\\u0000",
      "",
    ],
  ],
  [
    "keys of every type in a table",
    () =>
      tableOf(
        [1, "a"],
        ["1", "b"],
        [1.5, "c"],
        [true, "d"],
        [false, "e"],
        [4000000000, "f"],
        [Infinity, "g"],
        [allBytes, "h"],
        [0, "i"],
      ),
  ],
  ["an array with holes", () => tableOf([1, "a"], [3, "c"], [7, "g"])],
  [
    "keys and order in a Map",
    () =>
      new Map<any, any>([
        [2, 1],
        ["1", 2],
        [false, 3],
        [1, 4],
        [0.5, 5],
        [true, 6],
      ]),
  ],
  ["keys and order in a Set", () => new Set<any>([9, "9", false, 0.25, 1])],
  [
    "a Map entry whose value is undefined",
    () => new Map<any, any>().set("a", undefined).set("b", 1).set("c", undefined),
  ],
  ["objects as keys", () => [new Map([[{ id: 1 }, "a"]]), new Set([{ id: 2 }])]],
  [
    "keys that look like tags",
    () => [
      { $map: [1, 2] },
      { $ref: 1 },
      { $Vector: [1, 2] },
      { $class: "x", $$: 1, $1: 2, __TSTL_MAP: "" },
      { '"$run:f":': '"$run:f":{}' },
    ],
  ],
  ["empty things", (lib) => [{}, new Map(), new Set(), new lib.DefaultMap(0)]],
  [
    "DefaultMaps of false, 0 and the empty string",
    (lib) => [
      new lib.DefaultMap(false, [[1, true]]),
      new lib.DefaultMap(0),
      new lib.DefaultMap(""),
    ],
  ],
  [
    "the game's types",
    () => [
      Vector(0.1, -3),
      Color(0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7),
      KColor(0.1, 0.2, 0.3, 0.4),
      BitSet128(math.mininteger, (1 << 62) + 1),
      Vector(NaN, -(0 / 1)),
    ],
  ],
  [
    "shared references and cycles",
    () => {
      const shared: any = { at: Vector(1, 2), rng: seededRng(3) };
      shared.self = shared;
      const map = new Map<any, any>([[shared, shared]]);
      return { a: shared, b: [shared, shared.rng, shared.at], map: map.set("self", map) };
    },
  ],
  [
    "a doubly linked list of 2,000 nodes",
    () => {
      const nodes: any[] = [];
      for (const id of $range(0, 1999)) {
        nodes.push({ id, previous: nodes[id - 1] });
        if (id > 0) nodes[id - 1].next = nodes[id];
      }
      return nodes[0];
    },
  ],
];
