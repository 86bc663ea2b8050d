import { assertEqual, assertThrows, describe, it } from "savescope/testing";
import { mapCases } from "./portable/maps";
import { boot, bootFeature, problems, relaunchAndContinue } from "./support/boot";

mapCases(() => boot(() => 0).lib, { it, equal: assertEqual, throws: assertThrows });

describe("the maps in v", () => {
  it("are rewound, saved, loaded and reset", () => {
    const t = bootFeature((lib) => {
      const maps = () => ({
        guarded: new lib.GuardedMap<string, number>(),
        total: new lib.TotalMap<"a", number>({ a: 0 }),
        timed: new lib.MetadataMap<string, number, { timeToLive: number }>([
          ["old", 0, { timeToLive: 1 }],
        ]),
      });
      return { run: { preset: maps(), made: new lib.DefaultMap(maps) } };
    });
    const both = () => [t.v.run.preset, t.v.run.made.getAndSetDefault(1)];
    const change = (n: number) => {
      for (const { guarded, total, timed } of both()) {
        guarded.set("a", n);
        total.set("a", n);
        timed.set("a", n, { timeToLive: 5 }).advance();
      }
    };
    const state = () =>
      both().map(({ guarded, total, timed }) => [
        guarded.getOrElse("a", () => 0),
        total.get("a"),
        timed.get("a") ?? 0,
        timed.has("old"),
      ]);
    t.game.startRun();
    change(1);
    t.game.enterRoom();
    change(2);
    t.game.useHourglass();
    relaunchAndContinue(t);
    assertEqual(state(), [
      [1, 1, 1, false],
      [1, 1, 1, false],
    ]);
    t.game.restart();
    assertEqual(
      [state(), problems(t)],
      [
        [
          [0, 0, 0, true],
          [0, 0, 0, true],
        ],
        [],
      ],
    );
  });

  it("a TotalMap has a key that an update has added", () => {
    let keys: any = { a: 0 };
    const t = bootFeature(({ TotalMap, DefaultMap }) => ({
      persistent: {
        preset: new TotalMap<string, number>(keys),
        made: new DefaultMap(() => new TotalMap<string, number>(keys)),
      },
    }));
    const both = () => [t.v.persistent.preset, t.v.persistent.made.getAndSetDefault(1)];
    t.game.startRun();
    for (const map of both()) map.set("a", 5);
    keys = { a: 0, b: 7 };
    relaunchAndContinue(t);
    assertEqual(
      both().map((map) => [map.get("a"), map.get("b")]),
      [
        [5, 7],
        [5, 7],
      ],
    );
  });
});

describe("the maps in plain Lua", () => {
  type Call = (this: void, ...args: unknown[]) => any;

  it("name the remedy for a call with a dot, and change nothing", () => {
    const lib = boot(() => 0).lib as any as Record<string, Call>;
    const ofMap = "get has set delete clear keys values entries forEach";
    const cases: [any, string][] = [
      [lib.newMap([["k", 1]]), ofMap],
      [lib.newSet(["k"]), "add has delete clear values"],
      [lib.newDefaultMap(0, [["k", 1]]), `${ofMap} getAndSetDefault getDefaultValue`],
      [lib.newGuardedMap([["k", 1]]), `${ofMap} getOrInsert getOrElse getOrThrow`],
      [lib.newTotalMap({ k: 1 }), "get has set"],
      [lib.newMetadataMap([["k", 1, {}]]), "get has set delete clear keys advance pickWeighted"],
    ];
    const takeTwo = ["set", "getAndSetDefault", "getOrInsert", "getOrElse"];
    for (const [collection, names] of cases) {
      for (const name of names.split(" ")) {
        const method: Call = collection[name];
        for (const key of ["k", 1, false, {}, Vector(0, 0)]) {
          const call = () => method(key, takeTwo.includes(name) ? 2 : undefined);
          assertThrows(call, `Call it with a colon, as in value:${name}(`);
        }
      }
      assertEqual(collection.size, 1);
    }
    assertThrows(() => (lib.newMapInterface().getItem as Call)("k"), "with a colon");
  });

  it("take nil and false as keys and values", () => {
    const map: Map<unknown, unknown> = (boot(() => 0).lib.newMap as Call)();
    map.set(false, false).set("none", undefined).set(false, 0).set("none", false);
    assertEqual(
      [map.size, map.has(false), map.get(false), map.get("none"), map.get(undefined)],
      [2, true, 0, false],
    );
  });

  it("pass a callback that takes no self its one argument", () => {
    const map = new (boot(() => 0).lib.GuardedMap)<string, number>();
    assertEqual(
      [map.getOrElse("5", tonumber), map.getOrInsertComputed("k", (_, n = 3) => n)],
      [5, 3],
    );
  });
});
