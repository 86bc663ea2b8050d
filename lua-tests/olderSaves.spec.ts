import { assertContains, assertEqual, assertTrue, describe, it } from "savescope/testing";
import { boot, bootFeature, fixture, Lib, problems, relaunchAndContinue } from "./support/boot";
import { everyKind, playWithCommon } from "./support/common";
import { bootSample, marksFeature, playSample, sampleDefaults } from "./support/formatSample";

const collections = (lib: Lib) => ({ Map, Set, DefaultMap: lib.DefaultMap as any });

for (const format of [1, 2]) {
  it(`the fixture of format ${format} opens whole`, () => {
    const t = bootSample(fixture(`format-${format}.dat`));
    const { mods } = t.game;
    const expected = playSample(sampleDefaults(t.lib), t.lib);
    t.mod.saveDataManagerLoad();
    assertEqual(t.v.v, { ...expected, run: { ...expected.run, n: 2, added: true } });
    t.game.mods = [];
    t.game.relaunch();
    t.game.startRun();
    t.game.quit();
    t.game.mods = mods;
    t.game.relaunch();
    t.game.continueRun();
    assertEqual(t.v.v, expected, "the checkpoint");
    assertEqual(
      [t.mod.LoadData(), t.mod.saveDataManagerKeptTexts()[0].text, problems(t)],
      ["another library", "an old file", []],
    );
  });
}

describe("a file of format 2", () => {
  it("tells an update's new keys from what was deleted, and names Lua's classes", () => {
    const t = bootSample(fixture("format-2.dat"), true);
    const { v } = t.v.marks;
    const [EASY, run] = [v.persistent.mode, v.run];
    t.mod.saveDataManagerLoad();
    const expected = marksFeature(t.lib, true).play();
    const [fruit, nameless, byObject] = v.persistent.others.splice(0);
    expected.persistent.others = [];
    assertEqual(v, { ...expected, persistent: { ...expected.persistent, declaredLater: 0 } });
    assertEqual([EASY, run.n], [{ name: "easy", lives: 9, added: 1 }, 0]);
    assertEqual(next(byObject), [{ id: 1 }, "by object"]);
    const { classes } = t.v.marks;
    assertTrue(fruit.class === classes[0] && rawequal(getmetatable(nameless), classes[1]));
    assertEqual(problems(t), []);
  });
});

describe("a file of format 1", () => {
  it("keeps a constructor's link to another scope", () => {
    const save =
      '{"$savescope":1,"$persistent:f":{"style":{"color":"blue"}},' +
      '"$run:f":{"pet":{"$class":"Pet","style":{"$link":[{"color":"stale"}]}}}}';
    const t = bootFeature(
      (_, mod) => {
        class Pet {
          style = v.persistent.style;
        }
        const v = { persistent: { style: { color: "red" } }, run: { pet: undefined as Pet } };
        mod.saveDataManagerRegisterClass(Pet);
        return v;
      },
      { save },
    );
    t.mod.saveDataManagerLoad();
    const style = { color: "blue" };
    assertEqual([t.v.persistent.style, t.v.run.pet.style], [style, style]);
  });
});

describe("a file of isaacscript-common", () => {
  it("opens whole from the fixture", () => {
    const t = bootFeature((lib) => everyKind(collections(lib), false), {
      save: fixture("isaacscript-common-77.2.1.dat"),
    });
    t.mod.saveDataManagerLoad();
    assertEqual(t.v, everyKind(collections(t.lib), true));
    assertEqual(problems(t), []);
  });

  it("goes on in the middle of a run, with features that are registered later", () => {
    const game = playWithCommon();
    const t: any = { game };
    game.mods = [
      {
        ...game.mods[0],
        main: () => {
          t.lib = include("savescope");
          t.lib.initSaveDataManager(RegisterMod("Test", 1));
          t.v = everyKind(collections(t.lib), false);
          t.lib.saveDataManager("f", t.v);
        },
      },
    ];
    game.relaunch();
    game.continueRun();
    assertEqual(t.v, everyKind(collections(t.lib), true));
    relaunchAndContinue(t);
    assertEqual(t.v, everyKind(collections(t.lib), true));
    const later = { persistent: { unlocked: false } };
    t.lib.saveDataManager("later", later);
    assertEqual(later.persistent.unlocked, true);
  });
});

describe("a mod's own old format", () => {
  function withImporter(save: string, importer: (v: any, text: string, parsed: any) => void) {
    return boot(
      (mod) => {
        const v = { persistent: { best: 0, name: "" } };
        mod.saveDataManager("f", v);
        mod.saveDataManagerImport((text, parsed) => importer(v, text, parsed));
        return v;
      },
      { save },
    );
  }

  it("goes once to the importer, as text and as a parsed value", () => {
    const calls = [];
    const t = withImporter('{"scores":[4,null,9]}', (v, text, parsed) => {
      calls.push(text);
      v.persistent.best = parsed.scores[3];
    });
    t.game.startRun();
    assertEqual(t.v.persistent.best++, 9);
    relaunchAndContinue(t);
    assertEqual([t.v.persistent.best, calls, problems(t)], [10, ['{"scores":[4,null,9]}'], []]);
  });

  it("may be plain text, and waits where another library writes first", () => {
    const t = withImporter(
      "best=7",
      (v, text, parsed) => (v.persistent.name = `${text} ${parsed}`),
    );
    t.mod.SaveData("other");
    t.game.relaunch();
    t.game.startRun();
    assertEqual(t.v.persistent.name, "best=7 nil");
  });

  it("is kept where the importer throws", () => {
    const t = withImporter("best=7", () => error("cannot parse"));
    t.game.startRun();
    assertContains(problems(t), "the importer threw");
    relaunchAndContinue(t);
    assertEqual(t.mod.saveDataManagerKeptTexts(), [{ reason: "foreign", text: "best=7" }]);
  });

  it("may look like isaacscript-common's, where it names none of the features", () => {
    for (const [key, best] of [
      ["data", 70],
      ["f", 7],
    ]) {
      const save = `{"${key}":{"persistent":{"best":7}}}`;
      const t = withImporter(
        save,
        (v, _, old) => (v.persistent.best = old[key].persistent.best * 10),
      );
      t.game.startRun();
      assertEqual(t.v.persistent.best, best);
    }
  });

  it("does not erase a setting where the store has loaded the file first", () => {
    const t = boot(
      (mod, lib) => {
        const settings = lib.createStorage({ use: new lib.SaveDataInterface(mod as any) });
        settings.early = 1;
        const v = { persistent: { best: 0 } };
        mod.saveDataManager("f", v);
        mod.saveDataManagerImport((text) => (v.persistent.best = tonumber(text)));
        return { v, settings };
      },
      { save: "7" },
    );
    const { v, settings } = t.v;
    settings.late = 2;
    t.game.startRun();
    assertEqual([v.persistent.best, settings.early, settings.late], [7, 1, 2]);
  });
});
