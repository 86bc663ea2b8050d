import {
  assertContains,
  assertEqual,
  assertThrows,
  assertTrue,
  describe,
  it,
  LaunchOptions,
} from "savescope/testing";
import { bootFeature, Lib, problems, relaunchAndContinue, seededRng } from "./support/boot";
import { EXACT_VALUES, tableOf } from "./support/exactValues";
import { bootRandom, generate, isClass, keysOf } from "./support/generate";

/** Sends a value through deepCopy, a reset, a rewind, and a save and relaunch. */
function assertExact(make: (lib: Lib) => any, options?: LaunchOptions) {
  const t = bootFeature((lib) => ({ run: { stored: undefined, preset: make(lib) } }), options);
  assertEqual(t.lib.deepCopy(make(t.lib)), make(t.lib), "deepCopy");
  t.game.startRun();
  t.v.run.stored = make(t.lib);
  t.game.enterRoom();
  t.v.run.stored = t.v.run.preset = "gone";
  t.game.useHourglass();
  assertEqual(t.v.run.stored, make(t.lib), "rewind");
  relaunchAndContinue(t);
  assertEqual(t.v.run.stored, make(t.lib), "load");
  assertEqual(t.v.run.preset, make(t.lib), "load into a default");
  assertTrue(!t.game.readSave().includes("\0"));
  t.v.run.preset = "gone";
  t.game.restart();
  assertEqual(t.v.run, { preset: make(t.lib) }, "reset");
  assertEqual(problems(t), []);
}

describe("comes back exactly", () => {
  for (const [name, make] of EXACT_VALUES) it(name, () => assertExact(make));

  for (const edition of ["repentance", "repentogon"] as const) {
    it(`an RNG with each shift index (${edition})`, () => {
      const t = bootFeature(() => ({ run: { rngs: [] } }), { edition });
      t.game.startRun();
      for (const shift of $range(0, 80)) t.v.run.rngs.push(seededRng(1 << (shift % 32), shift));
      t.game.enterRoom();
      for (const rng of t.v.run.rngs as ReturnType<typeof RNG>[]) rng.Next();
      t.game.useHourglass();
      relaunchAndContinue(t);
      for (const shift of $range(0, 80)) {
        const [loaded, twin] = [
          t.v.run.rngs[shift] as ReturnType<typeof RNG>,
          seededRng(1 << (shift % 32), shift),
        ];
        for (const draw of $range(1, 25))
          assertEqual(loaded.Next(), twin.Next(), `shift ${shift}, draw ${draw}`);
      }
    });

    it(`a seed of 0 never reaches the game (${edition})`, () => {
      const save =
        '{"$savescope":1,"$persistent:f":{"a":{"$RNG":[0,35]},"b":{"$RNG":[4294967296,35]},"c":{"$RNG":[1,81]}}}';
      const t = bootFeature(
        () => ({ persistent: { a: RNG(), b: RNG(), c: seededRng(7), unseeded: RNG() } }),
        { edition, save },
      );
      t.game.startRun();
      if (edition === "repentance") t.v.persistent.unseeded.SetSeed(0, 35);
      relaunchAndContinue(t);
      const { a, b, c, unseeded } = t.v.persistent;
      assertEqual(
        [a.Next() > 0, b.Next() > 0, unseeded.Next() > 0, c.GetSeed()],
        [true, true, true, 7],
      );
    });
  }

  it("a Color's colorize with REPENTOGON, and its offsets in Afterbirth+", () => {
    assertExact(() => Color(1, 1, 1, 1, 0, 0, 0, 0.1, 0.2, 0.3, 0.4), { edition: "repentogon" });
    assertExact(() => Color(1, 1, 1, 1, 100, -3, 255), { edition: "afterbirth+" });
  });

  it("a change of number type, key or equal object between two doors", () => {
    const Equal = { __name: "Equal", __eq: () => true } as any;
    const t = bootFeature(() => ({
      run: { n: 1, map: new Map<any, any>([["a", 0]]), box: {} as any },
      level: { box: setmetatable({ n: 0 }, Equal) },
    }));
    t.game.startRun();
    const changes = [
      () => (t.v.run.n = 1 / 1),
      () => t.v.run.map.set("a", -(0 / 1)),
      () => t.v.run.map.set("b", 0).delete("a"),
      () => (t.v.run.box.added = { n: 1 }),
      () => (t.v.level.box = setmetatable({ n: 5 }, Equal)),
    ];
    t.game.enterRoom();
    for (const change of changes) {
      change();
      const expected = t.lib.deepCopy(t.v);
      t.game.enterRoom();
      t.v.level.box.n++;
      t.v.run.n++;
      t.v.run.map.clear();
      t.game.command("rewind");
      assertEqual(t.v, expected);
    }
  });

  it("a table with objects as its keys", () => {
    const t = bootFeature(() => ({ run: { key: { id: 1 }, byKey: new LuaTable() } }));
    t.game.startRun();
    t.v.run.byKey.set(t.v.run.key, "found");
    relaunchAndContinue(t);
    assertEqual(t.v.run.byKey.get(t.v.run.key), "found");
  });

  it("a field set to undefined, while a new field gets its default", () => {
    let release = 1;
    const t = bootFeature(() => ({
      run: {
        gone: 5,
        nested: { gone: "a", added: release === 2 ? 1 : undefined },
        list: [1, 2],
        byId: tableOf([0, 0], [release * 10, 0]),
      },
    }));
    t.game.startRun();
    t.v.run.gone = t.v.run.nested.gone = undefined;
    t.v.run.list.length = 0;
    release = 2;
    relaunchAndContinue(t);
    assertEqual(t.v.run, {
      nested: { added: 1 },
      list: [],
      byId: tableOf([0, 0], [10, 0], [20, 0]),
    });
  });

  it("a default that is shared, or no longer shared, and stays live", () => {
    const t = bootFeature(() => {
      const both = { n: 0 };
      return { run: { a: both, b: both, early: undefined, config: { n: 0 }, late: undefined } };
    });
    t.game.startRun();
    t.v.run.b = { n: 2 };
    t.v.run.early = t.v.run.late = t.v.run.config;
    t.v.run.config.n = 3;
    t.game.quit();
    t.game.relaunch();
    const { config } = t.v.run;
    t.game.continueRun();
    assertEqual(t.v.run, { a: { n: 0 }, b: { n: 2 }, early: config, config, late: config });
    assertTrue(t.v.run.config === config && config.n === 3);
  });

  it("a loaded Map, for the mod's own for...of", () => {
    const t = bootFeature(() => ({ run: { byRoom: new Map<number, Map<number, number>>() } }));
    t.game.startRun();
    t.v.run.byRoom.set(1, new Map([[2, 3]]));
    relaunchAndContinue(t);
    assertEqual([...t.v.run.byRoom.get(1)], [[2, 3]]);
  });

  it("a Map whose private fields are unknown", () => {
    // A runtime that keeps its entries in two lists.
    const Other = (() => {
      class Map {
        size = 0;
        names = [];
        things = new LuaTable();
        clear() {
          [this.size, this.names, this.things] = [0, [], new LuaTable()];
        }
        set(key: any, value: any) {
          if (!this.names.includes(key)) this.size = this.names.push(key);
          this.things.set(key, value);
          return this;
        }
        get(key: any) {
          return this.things.get(key);
        }
        keys() {
          let index = 0;
          return { next: (): any => ({ value: this.names[index++] }) };
        }
      }
      return Map;
    })();
    assertExact(() => new Other().set("b", { n: 1 }).set(false, 2).set(1, undefined));
  });
});

describe("a DefaultMap with a factory", () => {
  it("works again at any depth, and finding the factory changes nothing", () => {
    const t = bootFeature(({ DefaultMap }) => {
      const nextId = (): number => v.run.nextId++;
      const make = () => ({
        id: nextId(),
        deeper: new DefaultMap(() => new DefaultMap(() => ["new"])),
      });
      const v = { run: { nextId: 1, top: new DefaultMap(make), list: [new DefaultMap(() => 4)] } };
      return v;
    });
    const bottom = () => t.v.run.top.getAndSetDefault(1).deeper.getAndSetDefault(2);
    t.game.startRun();
    bottom().getAndSetDefault(3).push("old");
    t.v.run.list.push(t.lib.deepCopy(t.v.run.list[0]));
    relaunchAndContinue(t);
    assertEqual(
      [bottom().getAndSetDefault(3), bottom().getAndSetDefault(4)],
      [["new", "old"], ["new"]],
    );
    assertEqual([t.v.run.nextId, t.v.run.list[1].getAndSetDefault(1)], [2, 4]);
    assertEqual(problems(t), []);
  });

  it("keeps its entries where no factory can be found, and explains at first use", () => {
    const t = bootFeature(() => ({ run: { map: undefined as InstanceType<Lib["DefaultMap"]> } }));
    t.game.startRun();
    t.v.run.map = new t.lib.DefaultMap<unknown, unknown, unknown[]>(() => 1, [["a", 5]]);
    relaunchAndContinue(t);
    relaunchAndContinue(t);
    assertEqual(t.v.run.map.getAndSetDefault("a"), 5);
    assertThrows(
      () => t.v.run.map.getAndSetDefault("b"),
      "Put such a DefaultMap at the same path in the defaults",
    );
  });

  it("takes a changed default from the code, and a replaced one from the file", () => {
    let fallback = 1;
    const t = bootFeature(({ DefaultMap }) => ({
      run: { kept: new DefaultMap(fallback), replaced: new DefaultMap(1) },
    }));
    t.game.startRun();
    t.v.run.replaced = new t.lib.DefaultMap(7);
    fallback = 2;
    relaunchAndContinue(t);
    assertEqual([t.v.run.kept.getDefaultValue(), t.v.run.replaced.getDefaultValue()], [2, 7]);
  });
});

describe("random values over random defaults", () => {
  it("survive deepCopy, rewind, save and load, and reset", () => {
    for (const seed of $range(1, 60)) {
      const t = bootRandom(seed);
      t.game.startRun();
      for (const round of $range(1, 6)) {
        // The first round keeps the defaults, which are loaded in place.
        const valueSeed = round === 1 ? seed : seed * 100 + round;
        const context = `defaults ${seed}, value ${valueSeed}`;
        const expected = () => generate(valueSeed, t.lib);
        if (round > 1) t.v.run.value = expected();
        assertEqual(t.lib.deepCopy(t.v.run.value), expected(), `deepCopy, ${context}`);
        t.game.nextFloor();
        t.game.enterRoom();
        scramble(t.v.run);
        t.game.useHourglass();
        assertEqual(t.v.run.value, expected(), `rewind, ${context}`);
        t.game.quit();
        if (round % 3 === 1) t.game.relaunch();
        t.game.continueRun();
        assertEqual(t.v.run.value, expected(), `load, ${context}`);
        assertEqual(problems(t), [], context);
      }
      scramble(t.v.run);
      t.game.restart();
      assertEqual(t.v.run.value, generate(seed, t.lib), `reset, defaults ${seed}`);
    }
  });

  it("are readable in the file", () => {
    const t = bootFeature(() => ({
      persistent: {
        best: new Map([
          ["boss", { at: Vector(1.5, 2) }],
          ["é", undefined],
        ]),
      },
    }));
    t.game.startRun();
    assertContains(
      t.game.readSave(),
      '{"best":{"$map":["boss",{"at":{"$Vector":[1.5,2]}}, "é",null]}}',
    );
  });
});

/** Empties every table under `value`. */
function scramble(value: any, seen = new LuaSet()) {
  if (type(value) !== "table" || seen.has(value) || isClass(value)) return;
  seen.add(value);
  if (rawget(value, "nextKey") !== undefined) {
    for (const [, item] of pairs((value.items ?? {}) as LuaTable)) scramble(item, seen);
    (value as Map<any, any>).clear();
    return;
  }
  for (const key of keysOf(value)) {
    scramble(rawget(value, key), seen);
    rawset(value, key, undefined);
  }
  rawset(value, "added", true);
}
