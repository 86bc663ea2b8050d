import {
  assertContains,
  assertEqual,
  assertTrue,
  describe,
  EDITIONS,
  it,
  LaunchOptions,
} from "savescope/testing";
import { boot, bootFeature, Lib, Mod, problems, relaunchAndContinue } from "./support/boot";
import { always, counters, expect, set, Test } from "./support/counters";

const keptOf = ({ mod }: { mod: Mod }) => mod.saveDataManagerKeptTexts().map(({ text }) => text);

describe("a change in the menu", () => {
  for (const next of ["startRun", "continueRun"] as const) {
    always(`after an exit is saved with no call: ${next}`, (t) => {
      t.game.quit();
      t.v.persistent.n = 7;
      t.game[next]();
      t.game.crash();
      t.game.startRun();
      expect(t, [7, 0, 0, 0]);
    });
  }

  for (const edition of EDITIONS) {
    it(`before any load is saved where nothing is stored, and is no default (${edition})`, () => {
      const t = bootFeature(counters, { edition });
      t.v.persistent.n = 7;
      t.game.startRun();
      t.game.quit();
      t.game.selectSlot(2);
      t.game.startRun();
      assertEqual([t.v.persistent.n, keptOf(t), problems(t)], [0, [], []]);
      t.game.crash();
      t.v.persistent.n = 8;
      t.game.startRun();
      assertEqual([t.v.persistent.n, keptOf(t)], [7, ['{"n":8}']]);
    });
  }

  always("waits for its own slot, and is among the kept texts of the next", (t) => {
    t.game.quit();
    t.v.persistent.n = 7;
    t.game.selectSlot(2);
    t.game.startRun();
    assertEqual([t.v.persistent.n, keptOf(t)], [0, ['{"n":7}']]);
    t.game.quit();
    t.game.selectSlot(1);
    t.game.continueRun();
    t.game.crash();
    t.game.continueRun();
    expect(t, [7, 0, 0, 0]);
  });

  always("is not lost where another library looks at the next slot first", (t) => {
    t.game.quit();
    t.v.persistent.n = 7;
    t.game.selectSlot(2);
    t.mod.HasData();
    t.game.selectSlot(1);
    t.game.continueRun();
    expect(t, [7, 0, 0, 0]);
  });

  it("stays out of another slot that has a run of the same seed, or the same records", () => {
    for (const [n, guest] of [
      [2, "same"],
      [1, "other"],
    ] as const) {
      const t = bootFeature(counters);
      for (const slot of [2, 1] as const) {
        t.game.selectSlot(slot);
        t.game.startRun({ seed: 7 });
        set(t, slot === 1 ? 1 : n);
        t.mod.SaveData(slot === 1 ? "same" : guest);
        t.game.quit();
      }
      t.v.persistent.n = 7;
      t.game.selectSlot(2);
      t.game.continueRun();
      expect(t, [n, n, n, 0]);
      assertEqual(keptOf(t), ['{"n":7}']);
    }
  });

  it("is kept where it comes after another library has looked at the next slot", () => {
    const t = bootFeature(counters);
    t.game.startRun();
    t.game.quit();
    t.game.selectSlot(2);
    t.mod.HasData();
    t.v.persistent.n = 7;
    t.game.startRun();
    assertEqual([t.v.persistent.n, keptOf(t)], [0, ['{"n":7}']]);
  });

  for (const edition of EDITIONS) {
    it(`before a slot is chosen is slot 1's, also in a field without a default (${edition})`, () => {
      const save = '{"$savescope":1,"$persistent:f":{"volume":3}}';
      const t = bootFeature(() => ({ persistent: {} as any }), { edition, save });
      t.mod.saveDataManagerEnsureLoaded();
      t.v.persistent.volume = 7;
      t.game.startRun();
      assertEqual([t.v.persistent, keptOf(t)], [{ volume: 7 }, []]);
      t.game.quit();
      t.game.selectSlot(2);
      t.game.startRun();
      assertEqual(t.v.persistent, {});
    });
  }

  it("is not made up of a run that a save function refused", () => {
    const t = boot((mod) =>
      mod.saveDataManager("f", counters(), () => Game().GetSeeds().GetStartSeed() !== 1),
    );
    t.game.startRun({ seed: 1 });
    t.game.state("f").persistent.n = 5;
    t.game.die();
    t.game.reloadMod();
    t.game.startRun();
    assertEqual(t.game.state("f").persistent.n, 0);
  });
});

describe("a second savescope in the mod's folder", () => {
  function bootBoth(options: LaunchOptions, key = "library") {
    return boot((mod) => {
      const [ours, theirs] = [counters(), counters()];
      mod.saveDataManager("f", ours);
      const lib: Lib = include("savescope");
      const library = lib.initSaveDataManager(RegisterMod("Library", 1)) as any as Mod;
      library.saveDataManager(key, theirs);
      return { ours, theirs, library };
    }, options);
  }

  for (const edition of ["repentance", "repentogon"] as const) {
    it(`keeps the data of both through saves, floors, crashes and the menu (${edition})`, () => {
      const t = bootBoth({ edition });
      const both = () => [t.v.ours, t.v.theirs].map((v) => ({ v }) as Test);
      const setBoth = (n: number) => both().forEach((one, index) => set(one, n + index * 10));
      t.game.startRun();
      setBoth(1);
      t.game.nextFloor();
      setBoth(2);
      t.v.library.saveDataManagerSave();
      t.mod.saveDataManagerSave();
      t.game.crash();
      t.game.continueRun();
      expect(both()[0], [2, 1, 0, 0]);
      expect(both()[1], [12, 11, 0, 0]);
      setBoth(3);
      t.game.reloadMod();
      t.game.quit();
      t.v.ours.persistent.n++;
      t.v.theirs.persistent.n++;
      t.game.continueRun();
      relaunchAndContinue(t);
      expect(both()[0], [4, 3, 3, 0]);
      expect(both()[1], [14, 13, 13, 0]);
      assertEqual([keptOf(t), problems(t)], [[], []]);
    });
  }

  it("keeps a record that is the same on the next floor", () => {
    const t = bootBoth({});
    for (const mod of [t.mod, t.v.library])
      mod.AddCallback(18, () => void (t.v.ours.level.n = t.v.theirs.level.n = 1));
    t.game.startRun();
    t.game.nextFloor();
    t.game.crash();
    t.game.continueRun();
    assertEqual([t.v.ours.level.n, t.v.theirs.level.n], [1, 1]);
  });

  it("that uses the same key is reported, and its data is kept", () => {
    const t = bootBoth({}, "f");
    t.game.startRun();
    t.v.ours.persistent.n = 1;
    t.v.theirs.persistent.n = 2;
    t.game.quit();
    assertContains(t.game.log, "keys of its own");
    assertTrue(
      ["1", "2"].every(
        (n) => t.game.readSave().includes(`n\\":${n}`) || t.game.readSave().includes(`"n":${n}}`),
      ),
    );
  });
});

describe("a library that writes the file itself", () => {
  const json = (t: { game: Test["game"] }): Record<string, (this: void, value: any) => any> =>
    (t.game.globals.require as (this: void, name: string) => any)("json");
  function bootWith(text: string, when?: number, options: LaunchOptions = {}) {
    let library: object;
    const write = () => void Isaac.SaveModData(library, text);
    const t = bootFeature((_, mod) => {
      library = RegisterMod("Library", 1);
      if (when !== undefined) mod.AddCallback(when, write);
      return counters();
    }, options);
    t.game.startRun();
    set(t, 5);
    return { t, write, read: () => json(t).decode(Isaac.LoadModData(library)) };
  }

  it("in a run finds its JSON members again, and costs us nothing", () => {
    const { t, write, read } = bootWith('{"hud":{"x":3}}');
    write();
    t.mod.saveDataManagerLoad();
    set(t, 6);
    write();
    relaunchAndContinue(t);
    relaunchAndContinue(t);
    expect(t, [6, 6, 6, 0]);
    assertEqual([read().hud, keptOf(t)], [{ x: 3 }, ['{"hud":{"x":3}}']]);
  });

  it("before luamod costs no other library its text", () => {
    const { t, write } = bootWith("hud=3");
    t.mod.SaveData("guest");
    write();
    t.game.reloadMod();
    expect(t, [5, 5, 5, 5]);
    assertEqual(t.mod.LoadData(), "guest");
  });

  it("at the exit is noticed, though we have nothing new to write", () => {
    const { t } = bootWith("hud=3", 17);
    t.game.quit();
    assertContains(problems(t), "writes the same save file");
    t.game.crash();
    t.game.continueRun();
    expect(t, [5, 5, 5, 0]);
    assertEqual(keptOf(t), ["hud=3"]);
  });

  it("in the menu is told from another slot by a continue, or by REPENTOGON", () => {
    for (const [edition, next] of [
      ["repentance", "continueRun"],
      ["repentogon", "startRun"],
    ] as const) {
      const { t, write } = bootWith("hud=3", undefined, { edition });
      t.game.quit();
      write();
      t.game[next]();
      t.game.crash();
      t.game.startRun();
      assertEqual([t.v.persistent.n, keptOf(t)], [5, ["hud=3"]]);
    }
  });

  it("where it cannot be told from another slot leaves our data among the kept texts", () => {
    const { t, write } = bootWith("hud=3");
    t.game.quit();
    write();
    t.game.startRun();
    assertEqual(
      t.mod.saveDataManagerKeptTexts().map(({ path }) => path ?? ""),
      ["", "f.persistent", "f.run", "f.level"],
    );
    assertEqual(keptOf(t).slice(0, 2), ["hud=3", '{"n":5}']);
  });

  it("by decoding ours and adding to it does not round our values", () => {
    const { t, read } = bootWith("");
    t.v.persistent.n = 0.1 + 0.2;
    t.mod.saveDataManagerSave();
    t.game.writeSave(json(t).encode({ ...read(), "$persistent:f": { n: 0.3 }, hud: 3 }));
    relaunchAndContinue(t);
    assertEqual([t.v.persistent.n, read().hud, problems(t)], [0.1 + 0.2, 3, []]);
  });
});
