import {
  assertContains,
  assertEqual,
  assertThrows,
  assertTrue,
  describe,
  it,
  launch,
  LaunchOptions,
} from "savescope/testing";
import { Booted, bootFeature, libraries, Mod, problems, relaunchAndContinue } from "./support/boot";
import { Common, loadCommon } from "./support/common";

/** A mod that calls `initSaveDataManager(upgradeMod(...))`. `main` also gets that library's own manager. */
function bootUpgraded<V>(
  features: string[],
  main: (mod: Mod, common: Common, theirs: Pick<Mod, "saveDataManager">) => V,
  options: LaunchOptions = {},
) {
  const t = {} as Booted<V>;
  const load = () => {
    const common = loadCommon();
    const upgraded = common.upgradeMod(
      RegisterMod("Test", 1),
      features.map((name) => common.ISCFeature[name]),
    );
    const theirs = { saveDataManager: upgraded.saveDataManager };
    t.lib = include("savescope");
    t.mod = t.lib.initSaveDataManager(upgraded) as Mod;
    t.v = main(t.mod, common, theirs);
  };
  t.game = launch({ ...options, mods: [{ folder: "test", files: libraries(), main: load }] });
  return t;
}

const counters = () => ({ persistent: { n: 0 }, run: { n: 0 } });

describe("beside isaacscript-common", () => {
  it("both managers keep all their data through quit, relaunch and continue", () => {
    const t = bootUpgraded(["SAVE_DATA_MANAGER"], (mod, _, theirs) => {
      const v = { ours: counters(), theirs: counters() };
      mod.saveDataManager("f", v.ours);
      theirs.saveDataManager("f", v.theirs);
      return v;
    });
    t.game.startRun();
    for (const n of [1, 2]) {
      t.game.nextFloor();
      t.v.ours.persistent.n = t.v.ours.run.n = n;
      t.v.theirs.persistent.n = t.v.theirs.run.n = n * 10;
      const before = { ...t.v };
      relaunchAndContinue(t);
      assertEqual(t.v, before);
    }
    assertEqual(problems(t), []);
  });

  it("both managers find their data in the file from before the switch", () => {
    const save = '{"ours":{"persistent":{"n":1}},"theirs":{"persistent":{"n":2}}}';
    const t = bootUpgraded(["SAVE_DATA_MANAGER"], (mod, _, theirs) => {
      const v = [counters(), counters()];
      mod.saveDataManager("ours", v[0]);
      theirs.saveDataManager("theirs", v[1]);
      return v;
    });
    t.game.writeSave(save);
    t.game.startRun();
    relaunchAndContinue(t);
    assertEqual(
      t.v.map(({ persistent }) => persistent.n),
      [1, 2],
    );
  });

  it("its own features keep their data without SAVE_DATA_MANAGER", () => {
    const t = bootUpgraded(["STAGE_HISTORY"], (mod) => {
      const v = counters();
      mod.saveDataManager("f", v);
      return v;
    });
    const stages = () =>
      (t.mod as any as { getStageHistory(): { stage: number }[] })
        .getStageHistory()
        .map(({ stage }) => stage);
    t.game.startRun();
    t.game.nextFloor();
    t.v.run.n = 3;
    relaunchAndContinue(t);
    assertEqual([t.v.run.n, stages().slice(0, 2), problems(t)], [3, [1, 2], []]);
  });

  for (const features of [[], ["SAVE_DATA_MANAGER"]]) {
    it(`its ModFeature registers with savescope, and its DefaultMap works [${features.join()}]`, () => {
      const t = bootUpgraded(features, (mod, common) => {
        const { DefaultMap, ModFeature } = common;
        class Wallet extends ModFeature {
          // That library passes a factory a `self` before the arguments.
          v = {
            run: {
              coins: new DefaultMap(0),
              purses: new DefaultMap(() => new DefaultMap((_: unknown, size: number) => [size])),
            },
          };
        }
        return common.initModFeatures(mod, [Wallet])[0] as Wallet & { uninit(): void };
      });
      const purse = (): InstanceType<Common["DefaultMap"]> =>
        t.v.v.run.purses.getAndSetDefault("Cain");
      t.game.startRun();
      t.v.v.run.coins.set(1, 5);
      purse().getAndSetDefault("old", 1);
      relaunchAndContinue(t);
      const { coins } = t.v.v.run;
      assertEqual(
        [
          coins.get(1),
          coins.getAndSetDefault(2),
          purse().get("old"),
          purse().getAndSetDefault("new", 2),
        ],
        [5, 0, [1], [2]],
      );
      assertTrue(t.game.readSave().includes('"$run:Wallet"'));
      t.v.uninit();
      assertThrows(() => t.game.state("Wallet"), "no mod has registered");
      assertEqual(problems(t), []);
    });
  }
});

describe("saving and loading by hand, beside isaacscript-common", () => {
  const rooms = ({ mod }: { mod: any }) =>
    (mod as { getRoomHistory(): unknown[] }).getRoomHistory().length;
  const stages = ({ mod }: { mod: any }) =>
    (mod as { getStageHistory(): unknown[] }).getStageHistory().length;

  for (const features of [["ROOM_HISTORY"], ["ROOM_HISTORY", "SAVE_DATA_MANAGER"]]) {
    for (const edition of ["repentance", "repentogon"] as const) {
      it(`keeps its room history through luamod [${features.join()} ${edition}]`, () => {
        const t = bootUpgraded(
          features,
          (mod) => {
            const v = counters();
            mod.saveDataManager("f", v);
            return v;
          },
          { edition },
        );
        t.game.startRun();
        for (const caller of ["mod", "lib"] as const) {
          t.game.enterRoom();
          t.game.enterRoom();
          t.v.run.n++;
          const before = [rooms(t), t.v.run.n];
          if (caller === "mod") t.mod.saveDataManagerSave();
          else t.lib.saveDataManagerSave();
          t.game.reloadMod();
          assertEqual(rooms(t), 0);
          if (caller === "mod") t.mod.saveDataManagerLoad();
          else t.lib.saveDataManagerLoad();
          assertEqual([rooms(t), t.v.run.n], before);
        }
        assertEqual([rooms(t), problems(t)], [5, []]);
      });
    }
  }

  it("a save from the menu, or before it has loaded the run, leaves its data alone", () => {
    const t = bootUpgraded(["STAGE_HISTORY"], (mod) => {
      mod.saveDataManager("f", counters());
      mod.saveDataManagerOn("afterLoad", () => mod.saveDataManagerSave());
    });
    t.game.startRun();
    t.game.nextFloor();
    t.game.nextFloor();
    t.game.quit();
    t.game.relaunch();
    t.mod.saveDataManagerSave();
    t.game.continueRun();
    assertTrue(stages(t) >= 3);
  });

  it("an error in its manager is a problem, and ours still saves", () => {
    const t = bootUpgraded(["SAVE_DATA_MANAGER"], (mod, _, theirs) => {
      const v = counters();
      mod.saveDataManager("f", v);
      theirs.saveDataManager("f", counters(), () => v.persistent.n === 0 || error("no", 0));
      return v;
    });
    t.game.startRun();
    t.v.persistent.n = 71;
    t.mod.saveDataManagerSave();
    assertContains(problems(t), "isaacscript-common's own saveDataManagerSave failed");
    assertContains(t.game.readSave(), '"n":71');
  });
});

describe("beside another library that calls SaveData and LoadData", () => {
  it("each keeps its own data, in each slot", () => {
    const t = bootFeature(counters);
    const text = `{"$persistent:f":{"n":9}}\n\0${string.char(255)}`;
    assertEqual([t.mod.HasData(), t.mod.LoadData()], [false, ""]);
    t.game.startRun();
    t.v.persistent.n = 1;
    t.mod.SaveData(text);
    relaunchAndContinue(t);
    assertEqual([t.mod.HasData(), t.mod.LoadData(), t.v.persistent.n], [true, text, 1]);
    t.game.quit();
    t.game.selectSlot(2);
    assertEqual(t.mod.HasData(), false);
    t.mod.SaveData("two");
    assertTrue(!t.game.readSave().includes("persistent"));
    t.game.selectSlot(1);
    t.mod.RemoveData();
    t.game.crash();
    t.game.continueRun();
    assertEqual([t.mod.HasData(), t.v.persistent.n], [false, 1]);
  });

  it("it gets the file that it wrote before the switch, however large or late", () => {
    for (const save of ['{"settings":1}', `[${string.rep('"filler",', 40000)}1]`]) {
      const t = bootFeature(counters, { save });
      t.game.startRun();
      if (save.length < 100) relaunchAndContinue(t);
      assertTrue(t.mod.LoadData() === save);
      relaunchAndContinue(t);
      assertTrue(t.mod.LoadData() === save);
    }
  });
});
