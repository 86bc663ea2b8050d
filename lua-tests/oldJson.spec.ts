import { assertContains, assertEqual, assertTrue, describe, it } from "savescope/testing";
import { boot, bootFeature, countLines, problems, relaunchAndContinue } from "./support/boot";

function withImporter(save: string) {
  const calls: { text: string; parsed: any }[] = [];
  const t = boot(
    (mod) => mod.saveDataManagerImport((text, parsed) => void calls.push({ text, parsed })),
    {
      save,
    },
  );
  return { t, calls };
}

describe("an old file as the game's json wrote or read it", () => {
  const cases: [string, unknown][] = [
    ['{"best":inf,"worst":-inf}', { best: Infinity, worst: -Infinity }],
    ["[nan,-nan,-nan(ind),-1.#IND,1.#INF,NaN]", [NaN, NaN, NaN, NaN, Infinity, NaN]],
    ["{'name':'say \"hi\" \\'Bob\\''}", { name: "say \"hi\" 'Bob'" }],
    ['/* v2 */ {"a":/* one */1, /* two */ "b":2}', { a: 1, b: 2 }],
    ['{"a":1 "b":[1 2"x"true]}', { a: 1, b: [1, 2, "x", true] }],
    ['{,"a":[,1]}', { a: [1] }],
    ['{7:"seven",true:1}', new LuaTable()],
    ['["C:\\\\a\\q\\/\\u00e9\x01"]', ["C:\\aq/é\x01"]],
    ["[+1,.5,2.,1e+15]", [1, 0.5, 4 / 2, 2e15 / 2]],
    ['{"a":1}trailing}', { a: 1 }],
    ["7,3,1", undefined],
    ['{"a":12', undefined],
  ];
  const keyed = cases[6][1] as LuaTable;
  keyed.set(7, "seven");
  keyed.set(true, 1);
  for (const [save, parsed] of cases) {
    it(`reaches the importer: ${save}`, () => {
      const { t, calls } = withImporter(save);
      t.game.startRun();
      assertEqual(calls, [{ text: save, parsed }]);
    });
  }

  for (const save of ['{"Register":[]}', '{"a":{},"b":[]}', '{"stats":{"level":[1,2]}}']) {
    it(`is not taken for isaacscript-common's: ${save}`, () => {
      const t = bootFeature(() => ({ persistent: { n: 0 } }), { save });
      t.game.startRun();
      assertEqual(countLines(t.game.log, "isaacscript-common"), 0);
      assertContains(problems(t), "was in another format");
    });
  }

  it("may be isaacscript-common's, with an inf in it", () => {
    const save = '{"f":{"persistent":{"best":inf,"odd":-nan}},"g":[]}';
    const t = bootFeature(() => ({ persistent: { best: 0, odd: 0 } }), { save });
    t.game.startRun();
    assertEqual([t.v.persistent, problems(t)], [{ best: Infinity, odd: NaN }, []]);
  });
});

describe("an old file of 340 KB", () => {
  const save = `[${string.rep('"seventeen bytes",', 19000)}"last"]`;

  it("reaches the importer whole, even after another library's write and a relaunch", () => {
    const { t, calls } = withImporter(save);
    t.mod.SaveData("other");
    t.game.relaunch();
    t.game.startRun();
    assertTrue(calls.length === 1 && calls[0].text === save && calls[0].parsed[19001] === "last");
    t.game.quit();
    assertTrue(t.game.readSave().length < 260 * 1024);
  });

  it("has its cut logged once, and outlasts newer kept texts", () => {
    const t = bootFeature(() => ({ persistent: { n: 0 } }), { save });
    t.game.startRun();
    assertEqual(countLines(problems(t), `(foreign) of ${save.length} bytes was cut`), 1);
    relaunchAndContinue(t);
    assertEqual(problems(t), []);
    for (const letter of ["a", "b"]) {
      t.game.writeSave(t.game.readSave() + string.rep(letter, 200000));
      t.mod.saveDataManagerLoad();
      t.mod.saveDataManagerSave();
    }
    assertEqual(countLines(problems(t), "was dropped"), 1);
    const kept = t.mod.saveDataManagerKeptTexts();
    assertEqual(
      kept.map(({ reason, text }) => reason + text.slice(-1)),
      [`foreign${kept[0].text.slice(-1)}`, "damagedb"],
    );
  });
});
