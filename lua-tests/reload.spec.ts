import type { Migration } from "savescope";
import { assertEqual, describe, it, launch } from "savescope/testing";
import {
  boot,
  bootFeature,
  Lib,
  libraries,
  Mod,
  problems,
  relaunchAndContinue,
  underEverySetting,
} from "./support/boot";
import { always, counters, Counters, expect, set, start } from "./support/counters";

class Pet {
  lives = 9;
}

/** A feature that the mod's main file does not register, and that an unload may not write. */
function registerLate({ mod }: { mod: Mod }) {
  const v = counters();
  mod.saveDataManager("late", v, () => true);
  return v;
}

describe("luamod", () => {
  always("in a run keeps every scope, and the run goes on", (t) => {
    set(t, 1);
    t.game.nextFloor();
    set(t, 2);
    t.game.reloadMod();
    expect(t, [2, 2, 2, 2]);
    assertEqual([t.mod.saveDataManagerInMenu(), t.game.globals.__savescopeHandovers], [false]);
    t.game.addPlayer();
    t.game.enterRoom();
    expect(t, [2, 2, 2, 0]);
    t.game.crash();
    t.game.continueRun();
    expect(t, [2, 1, 0, 0]);
  });

  always("in the menu keeps what was changed there", (t) => {
    set(t, 1);
    t.game.quit();
    t.v.persistent.n = 2;
    t.game.reloadMod();
    assertEqual([t.v.persistent.n, t.mod.saveDataManagerInMenu()], [2, true]);
    t.game.continueRun();
    expect(t, [2, 1, 1, 0]);
  });

  it("keeps features that are unsaved or have a save function", () =>
    underEverySetting((options) => {
      const t = boot((mod) => {
        const features = [counters(), counters(), counters()];
        mod.saveDataManager("unsaved", features[0], false);
        mod.saveDataManager("yes", features[1], () => true);
        mod.saveDataManager("no", features[2], () => false);
        return features;
      }, options);
      t.game.startRun();
      for (const v of t.v) v.persistent.n = v.run.n = 3;
      t.game.reloadMod();
      assertEqual(
        t.v.map((v) => v.persistent.n + v.run.n),
        [6, 6, 6],
      );
    }));

  it("keeps locals live and removed fields removed, whatever the save option", () =>
    underEverySetting((options) => {
      for (const save of [true, false, () => true, () => false]) {
        const scope = () => ({ shield: 5, owned: { a: true }, seen: new Map<number, Pet>() });
        const t = boot((mod) => {
          const v = { run: scope(), room: scope() };
          const held = [v.run.seen, v.room.seen];
          mod.saveDataManagerRegisterClass(Pet);
          mod.saveDataManager("f", v, save);
          return { v, held };
        }, options);
        t.game.startRun();
        const change = (live: ReturnType<typeof scope>) => {
          live.shield = live.owned.a = undefined;
          live.seen.set(1, new Pet());
          return live;
        };
        for (const live of [t.v.v.run, t.v.v.room]) change(live);
        t.game.reloadMod();
        const { v, held } = t.v;
        assertEqual(v, { run: change(scope()), room: change(scope()) });
        assertEqual(
          [held[0] === v.run.seen, held[1] === v.room.seen, problems(t)],
          [true, true, []],
        );
      }
    }));

  it("migrates what it carries, and never carries defaults over a blocked feature's data", () =>
    underEverySetting((options) => {
      let migrations: Migration[] = [];
      const t = boot((mod) => {
        const v = counters();
        mod.saveDataManager("f", v, { save: () => true, migrations });
        return v;
      }, options);
      const hundredfold: Migration = ({ persistent }) => ((persistent.n as number) *= 100);
      t.game.startRun();
      t.v.persistent.n = 7;
      for (const release of [[hundredfold], [hundredfold, () => error("a bug")]]) {
        migrations = release;
        t.mod.saveDataManagerSave();
        t.game.reloadMod();
      }
      migrations = [hundredfold, hundredfold];
      t.game.reloadMod();
      relaunchAndContinue(t);
      assertEqual(t.v.persistent.n, 70000);
    }));

  it("carries nothing into another slot", () =>
    underEverySetting((options) => {
      const t = boot((mod) => {
        const v = counters();
        mod.saveDataManager("f", v, () => true);
        return v;
      }, options);
      t.game.startRun();
      t.v.persistent.n = 1;
      t.game.quit();
      t.game.selectSlot(2);
      t.game.reloadMod();
      t.mod.saveDataManagerSave();
      t.game.startRun();
      assertEqual(t.v.persistent.n, 0);
    }));

  always("keeps a feature that is registered again only rooms later", (t) => {
    registerLate(t).persistent.n = 5;
    t.game.reloadMod();
    t.game.enterRoom();
    assertEqual(registerLate(t).persistent.n, 5);
  });

  it("runs the importer of a mod that switches to savescope with it", () => {
    let v: Counters;
    let hasSwitched = false;
    const main = () => {
      const plain = RegisterMod("Test", 1);
      if (!hasSwitched) return;
      const mod = (include("savescope") as Lib).initSaveDataManager(plain) as Mod;
      mod.saveDataManager("f", (v = counters()));
      mod.saveDataManagerImport((text) => (v.persistent.n = tonumber(text)));
    };
    const game = launch({ save: "7", mods: [{ folder: "m", files: libraries(), main }] });
    game.startRun();
    hasSwitched = true;
    game.reloadMod();
    game.tick();
    v.run.n = v.persistent.n++;
    relaunchAndContinue({ game });
    assertEqual([v.persistent.n, v.run.n], [8, 7]);
  });

  always(
    "holds a feature's state through more reloads and a continue, until it is deleted",
    (t) => {
      registerLate(t).persistent.n = 5;
      t.game.reloadMod();
      t.game.reloadMod();
      t.game.quit();
      t.game.continueRun();
      assertEqual(registerLate(t).persistent.n, 5);
      t.game.reloadMod();
      t.mod.saveDataManagerDelete("late");
      assertEqual(registerLate(t).persistent.n, 0);
    },
  );

  it("carries the first instance of a class without running its constructor", () => {
    const t = bootFeature((_, mod) => {
      mod.saveDataManagerRegisterClass(Pet);
      return { persistent: { pets: [] as Pet[] } };
    });
    t.mod.saveDataManagerLoad();
    t.v.persistent.pets.push(new Pet());
    t.game.reloadMod();
    t.game.relaunch();
    t.game.startRun();
    assertEqual(t.v.persistent.pets, [new Pet()]);
  });

  it("while the file cannot be read loses nothing", () => {
    const t = start({});
    set(t, 5);
    t.game.disk.failReads = true;
    t.game.reloadMod();
    t.game.disk.failReads = false;
    relaunchAndContinue(t);
    expect(t, [5, 5, 5, 0]);
  });

  it("that fails, and is tried again in another slot's run, brings nothing there", () => {
    const t = start({});
    const { mods } = t.game;
    set(t, 5);
    t.game.mods = [{ folder: "test", main: () => undefined }];
    t.game.reloadMod();
    t.game.quit();
    t.game.selectSlot(2);
    t.game.startRun();
    t.game.mods = mods;
    t.game.reloadMod();
    assertEqual([t.v.persistent.n, t.v.run.n, t.game.readSave(2)], [0, 0]);
  });

  it("keeps a field of room that points at one of its defaults", () => {
    const t = bootFeature(() => ({ room: { left: { hp: 1 }, target: undefined } }));
    t.game.startRun();
    t.v.room.target = t.v.room.left;
    t.game.reloadMod();
    assertEqual(t.v.room.target === t.v.room.left, true);
  });
});

describe("a shutdown", () => {
  always("makes no game call, not even through the mod's own code", (t) => {
    t.mod.saveDataManager("asks", counters(), () => Game().GetFrameCount() >= 0);
    t.mod.saveDataManagerOn("beforeSave", () => void Game().GetFrameCount());
    set(t, 5);
    t.game.quit();
    t.v.persistent.n = 6;
    const { edition } = t.game;
    t.game.relaunch();
    t.game.startRun();
    expect(t, [edition === "repentogon" ? 6 : 5, 0, 0, 0]);
  });

  const savesInUnload = (v: Counters, mod: Mod) =>
    mod.AddCallback(73, () => {
      v.persistent.n++;
      mod.saveDataManagerSave();
      mod.saveDataManagerLogSubscribers();
      mod.SaveData(`${mod.LoadData()}x`);
    });

  it("is safe from a mod that saves in any mod's unload, and luamod keeps what it saved", () => {
    for (const edition of ["repentance", "repentance+", "old-repentogon", "repentogon"] as const) {
      const other = { folder: "other", main: () => RegisterMod("Other", 1) };
      const t = start({ edition, mods: [other] }, savesInUnload);
      t.game.reloadMod();
      assertEqual([t.v.persistent.n, t.mod.LoadData()], [1, "x"]);
      t.game.reloadMod("other");
      t.mod.saveDataManagerSave();
      t.game.crash();
      t.game.startRun();
      assertEqual([t.v.persistent.n, t.mod.LoadData()], [2, "xx"]);
      t.game.reloadMod();
      t.game.relaunch();
      assertEqual(t.game.takeErrors(), []);
    }
  });

  it("is what an unload may be, so that makes no file call before the mod is back", () => {
    let writes: number;
    const t = start({}, (_, mod) =>
      mod.AddPriorityCallback(73, 2000000, () => void (writes = t.game.disk.writes)),
    );
    const before = t.game.disk.writes;
    set(t, 5);
    t.game.reloadMod();
    assertEqual(writes, before);
    expect(t, [5, 5, 5, 5]);
  });
});
