import { assertContains, assertEqual, assertTrue, describe, it } from "savescope/testing";
import { boot, bootFeature, Lib, problems, relaunchAndContinue } from "./support/boot";
import { tableOf } from "./support/exactValues";

type Defaults = (this: void, lib: Lib) => any;

/** Plays with one release, and checks what the next one loads, with and without a migration. */
function assertUpdate(
  before: Defaults,
  play: (run: any) => void,
  after: Defaults,
  expected: Defaults,
) {
  for (const migrations of [[], [() => undefined]]) {
    let isUpdated = false;
    const t = boot((mod, lib) => {
      const v = { run: (isUpdated ? after : before)(lib) };
      mod.saveDataManager("f", v, { migrations: isUpdated ? migrations : [] });
      return v;
    });
    t.game.startRun();
    play(t.v.run);
    isUpdated = true;
    for (const load of [1, 2]) {
      relaunchAndContinue(t);
      const context = `load ${load}, ${migrations.length} migrations`;
      assertEqual([t.v.run, problems(t)], [expected(t.lib), []], context);
    }
  }
}

const plus = (list: any[], fields: object): any => Object.assign(list, fields);

describe("defaults that gain something in an update", () => {
  it("give a list new numbered or named keys", () =>
    assertUpdate(
      () => ({ byId: [0, 0], list: ["a"], empty: [] }),
      (run) => {
        run.byId[1] = 5;
        (run.list as string[]).push("b");
        (run.empty as number[]).push(1);
      },
      () => ({
        byId: plus([0, 0, 0], { [10]: 0 }),
        list: plus(["a"], { cursor: 1 }),
        empty: { cursor: 1 },
      }),
      () => ({
        byId: plus([5, 0, 0], { [10]: 0 }),
        list: plus(["a", "b"], { cursor: 1 }),
        empty: plus([1], { cursor: 1 }),
      }),
    ));

  it("bring back no deleted element", () => {
    const lists = (fields: object) => () => ({
      short: plus([1, 2, 3], fields),
      none: plus([{ n: 1 }], fields),
      holed: plus([1, 2, 3], fields),
    });
    assertUpdate(
      lists({}),
      (run) => (run.short[3] = run.short[2] = run.none[1] = run.holed[2] = undefined),
      lists({ cursor: 1 }),
      () => ({
        short: plus([1], { cursor: 1 }),
        none: { cursor: 1 },
        holed: tableOf([1, 1], [3, 3], ["cursor", 1]),
      }),
    );
  });

  it("still let a stored list replace a plain one, and fill a gap that makes one", () =>
    assertUpdate(
      () => ({ list: [1, 2], named: [1, 2], gap: tableOf([1, 0], [3, 0]) }),
      (run) => (run.list[1] = run.named.cursor = run.gap[3] = 7),
      () => ({ list: [1, 2, 3], named: [1, 2, 3], gap: [0, 0, 0] }),
      () => ({ list: [7, 2], named: plus([1, 2], { cursor: 7 }), gap: [0, 0, 7] }),
    ));

  it("give a factory's records its new keys, at any depth, and none that were deleted", () => {
    const record = (isNew: boolean): any => ({
      wins: 0,
      shield: true,
      losses: isNew ? 0 : undefined,
      best: { time: 0, combo: isNew ? [0] : undefined },
      items: isNew ? ["a", "b"] : ["a"],
    });
    const defaults = (isNew: boolean) => (lib: Lib) => ({
      flat: new lib.DefaultMap(() => record(isNew)),
      deep: new lib.DefaultMap(() => new lib.DefaultMap(() => record(isNew))),
    });
    type Maps = ReturnType<ReturnType<typeof defaults>>;
    const play = (run: Maps, isNew = false) => {
      const records = [
        run.flat.getAndSetDefault(1),
        run.flat.getAndSetDefault(2),
        run.deep.getAndSetDefault(1).getAndSetDefault(1),
      ];
      for (const one of records) Object.assign(one, { wins: 3, items: ["a"] }).shield = undefined;
      records[1].losses = 9;
      return isNew ? run : undefined;
    };
    assertUpdate(defaults(false), play, defaults(true), (lib) => play(defaults(true)(lib), true));
  });

  it("give a player's record the new keys too, also in a map that has replaced the default", () => {
    const update: any = {};
    const t = bootFeature(({ PlayerMap }) => {
      const make = () => new PlayerMap((): any => ({ wins: 0, shield: true, ...update }));
      return { run: { kept: make(), replaced: make() } };
    });
    const records = () =>
      [t.v.run.kept, t.v.run.replaced].map((map) => map.getAndSetDefault(Isaac.GetPlayer(0)));
    t.game.startRun();
    t.v.run.replaced = t.lib.deepCopy(t.v.run.replaced);
    for (const record of records()) [record.wins, record.shield] = [2, undefined];
    t.game.quit();
    update.losses = 0;
    t.game.relaunch();
    t.game.continueRun();
    assertEqual([...records(), problems(t)], [{ wins: 2, losses: 0 }, { wins: 2, losses: 0 }, []]);
  });

  it("take no key for new that a factory has copied from the state", () => {
    const t = bootFeature(({ DefaultMap }) => {
      const v = {
        run: { flags: {} as any, seen: new DefaultMap((): any => ({ ...v.run.flags })) },
      };
      return v;
    });
    t.game.startRun();
    t.v.run.seen.getAndSetDefault(1);
    t.mod.saveDataManagerSave();
    t.v.run.flags.later = true;
    relaunchAndContinue(t);
    assertEqual(t.v.run.seen.get(1), {});
  });

  it("take a key for new in a file of format 1 where no record has it", () => {
    const t = bootFeature(
      ({ DefaultMap }) => ({ persistent: { all: new DefaultMap(() => ({ a: 0, b: 0, c: 0 })) } }),
      { save: '{"$savescope":1,"$persistent:f":{"all":{"$map":[1,{"a":1,"b":1}, 2,{"a":2}]}}}' },
    );
    t.game.startRun();
    const { all } = t.v.persistent;
    assertEqual(
      [all.get(1), all.get(2)],
      [
        { a: 1, b: 1, c: 0 },
        { a: 2, c: 0 },
      ],
    );
  });

  it("reach a table that has replaced the default", () =>
    assertUpdate(
      () => ({ config: { a: 1, b: 2, inner: { c: 3 } } }),
      (run) => (run.config = { a: 5, inner: { c: 6 } }),
      () => ({ config: { a: 1, b: 2, added: [1], inner: { c: 3, d: 4 } } }),
      () => ({ config: { a: 5, added: [1], inner: { c: 6, d: 4 } } }),
    ));
});

describe("a constant as a default", () => {
  const easy = () => ({ name: "easy", lives: 9, drops: { coins: 5 } });
  const hard = () => ({ name: "hard", drops: { coins: 1 } });

  it("is not written to once the mod has put it aside, wherever it stood", () => {
    for (const migrations of [[], [() => undefined]]) {
      const [EASY, HARD] = [[1, 2, 3, 4, 5].map(() => easy()), hard()];
      let isUpdated = false;
      class Foe {
        mode: object = EASY[4];
      }
      const t = boot((mod) => {
        const run = { mode: EASY[0], list: [EASY[1]], map: new Map([[1, EASY[2]]]), foes: [] };
        const v: any = { run, level: EASY[3] };
        mod.saveDataManagerRegisterClass(Foe);
        mod.saveDataManager("f", v, { migrations: isUpdated ? migrations : [] });
        return v;
      });
      const play = (v: any, mode: () => object) => {
        v.run.mode = mode();
        v.run.list[1] = mode();
        (v.run.map as Map<number, object>).set(1, mode());
        v.run.foes[1] = Object.assign(new Foe(), { mode: mode() });
        v.level = mode();
        return v;
      };
      const expected = play({ run: { list: [], map: new Map(), foes: [] } }, hard);
      t.game.startRun();
      play(t.v, hard);
      t.game.quit();
      t.game.continueRun();
      assertEqual([t.v, EASY], [expected, EASY.map(() => easy())], "a continue");
      t.game.restart();
      assertTrue(t.v.run.mode === EASY[0] && t.v.level === EASY[3]);

      play(t.v, hard).run.mode = HARD;
      t.game.enterRoom();
      t.v.run.mode = EASY[0];
      t.game.useHourglass();
      assertTrue(t.v.run.mode === HARD);
      isUpdated = true;
      t.game.reloadMod();
      relaunchAndContinue(t);
      assertEqual([t.v, EASY, HARD, problems(t)], [expected, EASY.map(() => easy()), hard(), []]);
    }
  });

  it("is left alone where a migration moves or reorders what had replaced it", () => {
    const [EASY, FIRST, SECOND] = [easy(), { name: "first" }, { name: "second" }];
    const rename = ({ run }: any) => {
      [run.difficulty, run.mode] = [run.mode, undefined];
      (run.queue as object[]).reverse();
    };
    let isUpdated = false;
    const t = boot((mod) => {
      const v: any = { run: { [isUpdated ? "difficulty" : "mode"]: EASY, queue: [FIRST, SECOND] } };
      mod.saveDataManager("f", v, { migrations: isUpdated ? [rename] : [] });
      return v;
    });
    t.game.startRun();
    t.v.run.mode = hard();
    isUpdated = true;
    relaunchAndContinue(t);
    assertEqual(t.v.run, { difficulty: hard(), queue: [{ name: "second" }, { name: "first" }] });
    assertEqual([EASY, FIRST.name, SECOND.name], [easy(), "first", "second"]);
  });

  it("is left alone by luamod in a scope that is not saved", () => {
    const t = boot((mod) => {
      const room = { mode: easy() as object, list: [{ n: 0 }] };
      const held = { room, EASY: room.mode, first: room.list[0] };
      mod.saveDataManager("f", { room });
      return held;
    });
    t.game.startRun();
    t.v.room.mode = hard();
    t.v.first.n = 2;
    t.game.reloadMod();
    assertEqual([t.v.room.mode, t.v.EASY, t.v.first.n], [hard(), easy(), 2]);
  });

  it("keeps live what the replacement has taken over from it", () => {
    const t = bootFeature(() => ({ persistent: { n: 0, config: { volume: 1 } } }));
    t.game.startRun();
    t.v.persistent = { ...t.v.persistent, n: 1 };
    t.v.persistent.config.volume = 7;
    t.game.quit();
    t.game.relaunch();
    const { config } = t.v.persistent;
    t.game.continueRun();
    assertEqual([t.v.persistent.config === config, config.volume, t.v.persistent.n], [true, 7, 1]);
  });

  it("keeps through a load what the mod wrote into it before it put it aside", () => {
    const t = bootFeature(() => ({ persistent: { log: [{ n: 0 }] }, run: { bag: new Set() } }));
    t.game.startRun();
    const [{ log }, { bag }] = [t.v.persistent, t.v.run];
    log[0].n = 4;
    bag.add("key");
    [t.v.persistent.log, t.v.run.bag] = [[], new Set()];
    t.game.quit();
    t.game.continueRun();
    t.mod.saveDataManagerLoad();
    assertEqual(
      [log, bag, t.v.persistent.log, t.v.run.bag.size],
      [[{ n: 4 }], new Set(["key"]), [], 0],
    );
    t.game.restart();
    assertEqual([t.v.run.bag === bag, bag.size], [true, 0]);
  });
});

describe("a reference to a default table", () => {
  it("is still one after luamod, from a Map or an added table of a scope that is not saved", () => {
    const t = bootFeature(() => ({ room: { boss: { hp: 9 }, byId: new Map(), added: undefined } }));
    t.game.startRun();
    t.v.room.byId.set(1, t.v.room.boss);
    t.v.room.added = { target: t.v.room.boss };
    t.game.reloadMod();
    const { boss, byId, added } = t.v.room;
    assertTrue(byId.get(1) === boss && added.target === boss);
  });
});

describe("what an importer assigns", () => {
  it("is loaded into the defaults, which stay live and keep their newer keys", () => {
    class Stats {
      hits = 0;
      misses = 0;
    }
    const save = '{"config":{"volume":3,"keys":{"up":"w"}},"stats":{"hits":2},"slots":[{"id":4}]}';
    for (const isWhole of [false, true]) {
      const t = boot(
        (mod, { DefaultMap }) => {
          const persistent = {
            config: { volume: 1, mute: false, keys: { up: "", down: "s" } },
            stats: new Stats(),
            slots: [{ id: 0, uses: 0 }],
            scores: new DefaultMap(() => ({ wins: 0, losses: 0 })),
          };
          const v = { persistent };
          const held = [persistent, persistent.config.keys, persistent.stats, persistent.slots[0]];
          mod.saveDataManager("f", v);
          mod.saveDataManagerImport((_, old: any) => {
            persistent.scores.set(1, { wins: 5 } as any);
            if (isWhole) v.persistent = { ...old, scores: persistent.scores };
            else Object.assign(persistent, old);
          });
          return { v, held };
        },
        { save },
      );
      t.game.startRun();
      for (const launch of [1, 2]) {
        const { persistent } = t.v.v;
        const { config, stats, slots, scores } = persistent;
        assertEqual(
          [config, { ...stats }, slots, scores.get(1), problems(t)],
          [
            { volume: 3, mute: false, keys: { up: "w", down: "s" } },
            { hits: 2, misses: 0 },
            [{ id: 4, uses: 0 }],
            { wins: 5, losses: 0 },
            [],
          ],
          `launch ${launch}`,
        );
        assertTrue(
          [persistent, config.keys, stats, slots[0]].every((one, at) => one === t.v.held[at]),
        );
        relaunchAndContinue(t);
      }
    }
  });
});

describe("a held element of a default list or Map", () => {
  const defaults = () => ({
    persistent: {
      list: [{ n: 0, rare: true }, { n: 0 }] as any[],
      map: new Map([["a", { n: 0 }]]),
    },
  });

  it("stays live through a file of isaacscript-common, and takes no key of its own from another", () => {
    const save = '{"f":{"persistent":{"list":[{"n":5},7],"map":{"__TSTL_MAP":"","a":{"n":6}}}}}';
    const t = bootFeature(defaults, { save });
    const { list, map } = t.v.persistent;
    const [first, entry] = [list[0], map.get("a")];
    t.game.startRun();
    assertTrue(list[0] === first && map.get("a") === entry);
    assertEqual([list, entry, problems(t)], [[{ n: 5 }, 7], { n: 6 }, []]);
  });

  it("stays live through a migration, and in a list with a hole", () => {
    const migrations = [];
    const t = boot((mod) => {
      const v = defaults();
      const { list, map } = v.persistent;
      mod.saveDataManager("f", v, { migrations });
      return { list, map, second: list[1], entry: map.get("a") };
    });
    t.game.startRun();
    t.v.second.n = t.v.entry.n = 4;
    t.v.list[0] = undefined;
    for (const migrates of [true, false]) {
      relaunchAndContinue(t);
      assertTrue(t.v.list[1] === t.v.second && t.v.map.get("a") === t.v.entry);
      assertEqual([t.v.second.n, t.v.entry.n, t.v.list[0]], [4, 4]);
      if (migrates) migrations.push(() => undefined);
    }
  });
});

describe("a migration", () => {
  it("gets an instance's stored field whose type the constructor has changed", () => {
    for (const converts of [true, false]) {
      let isUpdated = false;
      const convert = ({ run }: any) => converts && (run.pets[1].loot = [run.pets[1].loot]);
      const t = boot((mod) => {
        class Pet {
          loot: any = isUpdated ? [] : 0;
        }
        const v = { run: { pets: [] as Pet[] } };
        mod.saveDataManagerRegisterClass(Pet);
        mod.saveDataManager("f", v, { migrations: isUpdated ? [convert] : [] });
        return { pets: v.run.pets, Pet };
      });
      t.game.startRun();
      t.v.pets.push(Object.assign(new t.v.Pet(), { loot: 4 }));
      t.mod.saveDataManagerSave();
      isUpdated = true;
      relaunchAndContinue(t);
      assertEqual(t.v.pets[0].loot, converts ? [4] : []);
      if (!converts) assertContains(problems(t), "f.run.pets[1].loot was saved as number");
    }
  });
});
