import {
  assertContains,
  assertEqual,
  assertThrows,
  assertTrue,
  describe,
  it,
} from "savescope/testing";
import {
  boot,
  bootFeature,
  Lib,
  Mod,
  problems,
  relaunchAndContinue,
  underEverySetting,
} from "./support/boot";

/** Plays a first release, and returns a way to go on to the next. */
function releases(first: (mod: Mod, lib: Lib) => any, play: (v: any) => void) {
  let main = first;
  const t = boot((mod, lib) => main(mod, lib));
  t.game.startRun();
  play(t.v);
  return {
    t,
    update(next: typeof first) {
      main = next;
      relaunchAndContinue(t);
      return t.v;
    },
  };
}

const register = (key: string, make: (lib: Lib) => any, save?: any) => (mod: Mod, lib: Lib) => {
  const v = make(lib);
  mod.saveDataManager(key, v, save);
  return v;
};
const gold = () => ({ persistent: { gold: 0 }, run: { gold: 0 } });
const earn = (v: any) => (v.persistent.gold = v.run.gold = 5);
const RICH = { persistent: { gold: 5 }, run: { gold: 5 } };

describe("data of a feature that is not registered", () => {
  it("stays in the file, and reaches the feature when it is registered late", () => {
    const { t, update } = releases(register("a", gold), earn);
    update(() => 0);
    update(() => 0);
    assertEqual(register("a", gold)(t.mod, t.lib), RICH);
  });

  it("still ends with its run and floor", () => {
    const { t, update } = releases(
      register("a", () => ({ ...gold(), level: { n: 0 } })),
      (v) => (v.level.n = earn(v)),
    );
    update(() => 0);
    t.game.nextFloor();
    assertTrue(t.game.readSave().includes("$run:a") && !t.game.readSave().includes("$level:a"));
    t.game.restart();
    assertEqual(register("a", gold)(t.mod, t.lib), { persistent: { gold: 5 }, run: { gold: 0 } });
  });

  it("can be deleted on purpose", () => {
    const { t, update } = releases(register("a", gold), earn);
    const v = update(register("b", gold));
    earn(v);
    t.mod.saveDataManagerDelete("a");
    assertTrue(!t.game.readSave().includes(":a"));
    t.mod.saveDataManagerDelete("b");
    assertEqual(v, gold());
  });

  it("is all that a removed feature has when it comes back", () => {
    const { t } = releases(register("a", gold), earn);
    const comeBackAfter = (action: () => void) => {
      t.mod.saveDataManagerRemove("a");
      action();
      t.mod.saveDataManager("a", t.v);
      return t.v;
    };
    assertEqual(
      comeBackAfter(() => t.game.enterRoom()),
      RICH,
    );
    assertEqual(
      comeBackAfter(() => t.game.restart()),
      { persistent: { gold: 5 }, run: { gold: 0 } },
    );
    const inSlotTwo = comeBackAfter(() => {
      t.game.quit();
      t.game.selectSlot(2);
      t.game.startRun();
    });
    assertEqual(inSlotTwo, gold());
  });

  it("includes a scope that a removed feature has gained when it comes back", () => {
    const { t } = releases(register("a", gold), earn);
    t.mod.saveDataManagerRemove("a");
    t.v.level = { n: 0 };
    t.mod.saveDataManager("a", t.v);
    t.mod.saveDataManagerSave();
    assertContains(t.game.readSave(), '"$level:a":{"n":0}');
  });
});

describe("a save function", () => {
  it("that says false keeps the stored persistent values and writes nothing new", () => {
    const { update } = releases(register("a", gold), earn);
    const v = update(register("a", gold, () => false));
    assertEqual(v, RICH);
    v.persistent.gold = v.run.gold = 9;
    assertEqual(update(register("a", gold)), { persistent: { gold: 5 }, run: { gold: 0 } });
  });

  it("that throws costs nothing that is stored", () => {
    const { t, update } = releases(register("a", gold), earn);
    update(register("a", gold, () => error("broken")));
    t.mod.saveDataManagerSave();
    assertContains(problems(t), "a was not saved, as its save function threw");
    assertEqual(update(register("a", gold)), RICH);
  });

  it("that is true only in a run keeps that run through saves from the menu", () =>
    underEverySetting((options) => {
      const t = boot(
        (mod, lib) => register("a", gold, () => !mod.saveDataManagerInMenu())(mod, lib),
        options,
      );
      t.game.startRun();
      earn(t.v);
      t.game.quit();
      t.mod.saveDataManagerSave();
      t.game.relaunch();
      t.game.continueRun();
      assertEqual(t.v, RICH);
    }));

  it("that has refused a run is not asked again at the shutdown", () =>
    underEverySetting((options) => {
      const t = boot(
        register("a", gold, () => Game().GetSeeds().GetStartSeed() !== 1),
        options,
      );
      t.game.startRun({ seed: 1 });
      earn(t.v);
      t.game.die();
      t.game.relaunch();
      t.game.startRun();
      assertEqual(t.v, gold());
    }));

  it("is asked as in the run after the mod's own exit handler", () => {
    const t = boot((mod) => {
      const [spent, counted] = [gold(), gold()];
      mod.saveDataManager("spent", spent, () => spent.run.gold > 0);
      mod.saveDataManager("counted", counted, () => !mod.saveDataManagerInMenu());
      mod.AddCallback(17, () => {
        spent.run.gold = 0;
        counted.run.gold++;
      });
      return { spent, counted };
    });
    t.game.startRun();
    earn(t.v.spent);
    relaunchAndContinue(t);
    assertEqual([t.v.spent.run.gold, t.v.counted.run.gold], [0, 1]);
  });
});

describe("migrations", () => {
  it("run in order, each once", () => {
    const ran = [];
    const toCoins = (data: any) => {
      ran.push(1);
      data.persistent = { coins: data.persistent.gold };
    };
    const toMap = (data: any) => {
      ran.push(2);
      data.persistent.coins = new Map([["penny", data.persistent.coins]]);
      data.run.gold *= 2;
    };
    const { update } = releases(register("a", gold), earn);
    update(
      register("a", () => ({ ...gold(), persistent: { coins: 0 } }), { migrations: [toCoins] }),
    );
    const latest = register(
      "a",
      () => ({ ...gold(), persistent: { coins: new Map(), added: 1 } }),
      { migrations: [toCoins, toMap] },
    );
    update(latest);
    assertEqual(update(latest), {
      persistent: { coins: new Map([["penny", 5]]), added: 1 },
      run: { gold: 10 },
    });
    assertEqual(ran, [1, 2]);
  });

  it("do not run for a new player", () => {
    const { update } = releases(register("a", gold, { migrations: [error] }), earn);
    assertEqual(update(register("a", gold, { migrations: [error] })), RICH);
  });

  it("keep undefined and union values that they do not touch", () => {
    const defaults = () => ({ persistent: { gone: 5, either: false, map: new Map() } });
    const { t, update } = releases(
      register("a", defaults),
      (v) => (v.persistent = { either: 12, map: false }),
    );
    assertEqual(update(register("a", defaults, { migrations: [() => undefined] })), {
      persistent: { either: 12, map: false },
    });
    assertEqual(problems(t), []);
  });

  it("that throw leave the stored data untouched, and the feature on defaults", () => {
    const broken = (data: any) => {
      data.persistent.gold = 0;
      error("no such field");
    };
    const { t, update } = releases(register("a", gold), earn);
    const v = update(register("b", gold, { formerKeys: ["a"], migrations: [broken] }));
    assertEqual(v, gold());
    assertContains(t.game.log, "b runs on defaults");
    assertContains(t.game.log, "migration 1 threw");
    v.persistent.gold = 1;
    assertEqual(update(register("a", gold)), RICH);
  });

  it("from a newer release leave the stored data untouched too", () => {
    const newer = register("a", gold, { migrations: [error] });
    const { t, update } = releases(newer, earn);
    assertEqual(update(register("a", gold)), gold());
    assertContains(
      t.game.log,
      "from a newer release of the mod (version 1, and this release knows 0)",
    );
    assertEqual(update(newer), RICH);
  });

  it("never touch a file of a newer format", () => {
    const save = '{"$savescope":3,"$persistent:f":{"gold":5}}';
    const t = bootFeature(gold, { save });
    t.game.startRun();
    assertEqual(t.v, gold());
    t.mod.SaveData("another library");
    t.game.quit();
    t.game.relaunch();
    t.game.startRun();
    assertEqual(t.game.readSave(), save);
    assertContains(t.game.log, "has format 3, from a newer savescope");
  });

  it("and renames keep the checkpoint for a continue after a crash", () => {
    for (const next of [
      register("a", gold, { migrations: [() => undefined] }),
      register("b", gold, { formerKeys: ["a"] }),
    ]) {
      let main = register("a", gold);
      const t = boot((mod, lib) => main(mod, lib));
      t.game.startRun();
      earn(t.v);
      t.game.nextFloor();
      t.v.run.gold = 6;
      t.mod.saveDataManagerSave();
      main = next;
      t.game.crash();
      t.mod.saveDataManagerLoad();
      t.game.continueRun();
      assertEqual(t.v, RICH);
    }
  });

  it("keep undefined, unions and live defaults beside shared references", () => {
    const defaults = (config: object) => () => ({ persistent: { n: 5, target: [1], config } });
    const { t, update } = releases(register("a", defaults({ a: 1, b: 2 })), ({ persistent }) => {
      Object.assign(persistent, { target: false, current: persistent.config });
      persistent.n = persistent.config.a = undefined;
    });
    const config = { a: 1, b: 0, added: 3 };
    const { persistent } = update(
      register("a", defaults(config), { migrations: [() => undefined] }),
    );
    const loaded = { b: 2, added: 3 };
    assertEqual(persistent, { target: false, config: loaded, current: loaded });
    assertEqual([persistent.config === config, problems(t)], [true, []]);
  });

  it("do not let a union's value into a field that is now a Map", () => {
    const { t, update } = releases(
      register("a", () => ({ run: { x: false } })),
      (v) => (v.run.x = 12),
    );
    const v = update(
      register("a", () => ({ run: { x: new Map() } }), { migrations: [() => undefined] }),
    );
    assertEqual(v.run.x, new Map());
    assertContains(problems(t), "a.run.x was saved as number");
  });

  it("give no default's fields to a table that has taken its place", () => {
    const defaults = () => ({
      persistent: { active: { empty: true }, owned: [{ name: "sword" }], slots: { none: true } },
    });
    const { update } = releases(register("a", defaults), ({ persistent }) =>
      Object.assign(persistent, { active: persistent.owned[1], slots: [1, 2] }),
    );
    const sword = { name: "sword" };
    assertEqual(update(register("a", defaults, { migrations: [() => undefined] })), {
      persistent: { active: sword, owned: [sword], slots: [1, 2] },
    });
  });

  it("get no run where the checkpoint had none", () => {
    let main = (_mod: Mod, _lib: Lib): any => 0;
    const t = boot((mod, lib) => main(mod, lib));
    t.game.startRun();
    earn(register("a", gold)(t.mod, t.lib));
    t.mod.saveDataManagerSave();
    main = register("a", gold, { migrations: [({ run }) => run && (run.gold *= 2)] });
    t.game.crash();
    t.game.continueRun();
    assertEqual([t.v, problems(t)], [{ persistent: { gold: 5 }, run: { gold: 0 } }, []]);
  });
});

describe("formerKeys", () => {
  it("rename a feature", () => {
    const { t, update } = releases(register("old", gold), earn);
    const renamed = register("new", gold, { formerKeys: ["older", "old"] });
    assertEqual(update(renamed), RICH);
    assertEqual(update(renamed), RICH);
    assertTrue(!t.game.readSave().includes(":old"));
    assertThrows(() => t.mod.saveDataManager("old", {}), "formerKeys");
  });
});

describe("a field whose type has changed", () => {
  it("keeps its new default, and the old value is set aside and reported", () => {
    const before = () => ({
      persistent: { count: 0, gone: 1, list: [1], map: new Map([[1, 2]]), other: 0 },
    });
    const after = () => ({
      persistent: { count: new Map(), gone: new Map(), list: new Set(), map: "", other: 0 },
    });
    const { t, update } = releases(register("a", before), (v) => {
      v.persistent.count = v.persistent.other = 12;
      v.persistent.gone = undefined;
    });
    assertEqual(update(register("a", after)).persistent, { ...after().persistent, other: 12 });
    assertContains(t.game.log, "a.persistent.count was saved as number and is now Map");
    update(register("a", after));
    const kept = t.mod.saveDataManagerKeptTexts();
    assertEqual(kept.length, 4);
    assertEqual(
      kept.find(({ path }) => path === "a.persistent.count"),
      { reason: "set-aside", path: "a.persistent.count", text: "12" },
    );
  });

  it("still loads where it is a union", () => {
    const defaults = () => ({ run: { either: false, text: "", list: [] } });
    const { t, update } = releases(
      register("a", defaults),
      (v) => (v.run = { either: 12, text: new Set([1]), list: Vector(1, 2) }),
    );
    assertEqual(update(register("a", defaults)).run, {
      either: 12,
      text: new Set([1]),
      list: Vector(1, 2),
    });
    assertEqual(problems(t), []);
  });

  it("keeps its contents from Map to DefaultMap, and from table to class", () => {
    class Stats {
      hits = 0;
      misses = 0;
    }
    const { t, update } = releases(
      register("a", () => ({ run: { map: new Map([[1, 2]]), stats: { hits: 3 } } })),
      () => 0,
    );
    const { run } = update(
      register("a", ({ DefaultMap }) => ({ run: { map: new DefaultMap(0), stats: new Stats() } })),
    );
    assertEqual(run.map, new t.lib.DefaultMap(0, [[1, 2]]));
    assertEqual([run.stats instanceof Stats, run.stats.hits, run.stats.misses], [true, 3, 0]);
  });
});
