import { assertContains, assertEqual, assertTrue, describe, it } from "savescope/testing";
import { boot, bootFeature, problems, relaunchAndContinue, seededRng } from "./support/boot";

const defaults = () => ({
  n: 0,
  flag: false,
  name: "",
  config: { volume: 5, deep: { on: false, mode: "" } },
  list: [] as number[],
  words: [] as string[],
  counts: new Map<number, number>(),
  pets: new Map<string, { hp: number }>(),
  at: Vector(0, 0),
  last: 0,
});
const stored = (): ReturnType<typeof defaults> => ({
  n: 123,
  flag: true,
  name: "hello, [big] world",
  config: { volume: 77, deep: { on: true, mode: "hard" } },
  list: [10, 20, 30],
  words: ["aa", "b b", 'c"c'],
  counts: new Map([
    [11, 22],
    [33, 44],
    [55, 66],
  ]),
  pets: new Map([
    ["rex", { hp: 10 }],
    ["tom", { hp: 20 }],
  ]),
  at: Vector(10, 20.5),
  last: 99,
});
const FIELDS = [
  ["n", "123"],
  ["flag", "true"],
  ["name", '"hello, [big] world"'],
  ["config", '{"volume":77,"deep":{"on":true,"mode":"hard"}}'],
  ["list", "[10,20,30]"],
  ["words", '["aa","b b","c\\"c"]'],
  ["counts", '{"$map":[11,22, 33,44, 55,66]}'],
  ["pets", '{"$map":["rex",{"hp":10}, "tom",{"hp":20}]}'],
  ["at", '{"$Vector":[10,20.5]}'],
  ["last", "99"],
];
const RECORD = `{${FIELDS.map(([name, json]) => `"${name}":${json}`).join(",")}}`;
const fileOf = (record: string) => `{"$savescope":1,\n"$persistent:f":${record}\n}\n`;

function open(save: string) {
  const t = bootFeature(() => ({ persistent: defaults() }), { save });
  t.game.startRun();
  return t;
}

const keptTexts = (t: ReturnType<typeof open>) =>
  t.mod.saveDataManagerKeptTexts().map(({ text }) => text);

describe("small damage in a record", () => {
  type Data = ReturnType<typeof stored>;
  const cases: [whole: string, damaged: string, path: string, lose: (data: Data) => void][] = [
    ['"flag":true', '"flag":True', "flag", (data) => (data.flag = false)],
    ['"flag":true', 'flag":true', "flag", (data) => (data.flag = false)],
    ['"flag":true', '"flag:true', "flag", (data) => (data.flag = false)],
    ['"flag":true', '"flag" true', "flag", (data) => (data.flag = false)],
    ["123", "", "n", (data) => (data.n = 0)],
    ["123", "12 3", "n", (data) => (data.n = 0)],
    ["123", "12,3", "n", (data) => (data.n = 0)],
    ["123", "12}3", "n", (data) => (data.n = 0)],
    ['world"', "world", "name", (data) => (data.name = "")],
    ['"hello', "hello", "name", (data) => (data.name = "")],
    ['"hard"', '"hard", really"', "config.deep.mode", (data) => (data.config.deep.mode = "")],
    ["hello", 'hel"lo', "name", (data) => (data.name = "")],
    ['"hard"', '"hard', "config.deep.mode", (data) => (data.config.deep.mode = "")],
    ['"hard"', '"C:\\games"', "config.deep.mode", (data) => (data.config.deep.mode = "")],
    [",20,", ",2O,", "list[2]", (data) => delete data.list[1]],
    ["30]", "30", "list", (data) => (data.list = [])],
    ["33,44", "33,4x4", "counts[33]", (data) => data.counts.delete(33)],
    ["33,44", "3x3,44", "counts", (data) => data.counts.delete(33)],
    ["33,44", "3344", "counts", (data) => data.counts.delete(33)],
    ["33,44", "33,4,4", "counts", (data) => data.counts.delete(33)],
    ['"rex"', '"rex', "pets", (data) => data.pets.delete("rex")],
    ["20.5", "20..5", "at", (data) => (data.at = Vector(0, 0))],
    ["99", "99;", "last", (data) => (data.last = 0)],
  ];
  for (const [whole, damaged, path, lose] of cases) {
    it(`costs only f.persistent.${path}: ${damaged} for ${whole}`, () => {
      const t = open(fileOf(RECORD.replace(whole, damaged)));
      const expected = stored();
      lose(expected);
      assertEqual(t.v.persistent, expected);
      assertContains(problems(t), `f.persistent.${path}`);
      relaunchAndContinue(t);
      assertEqual([t.v.persistent, problems(t)], [expected, []]);
      assertContains(keptTexts(t), RECORD.replace(whole, damaged));
    });
  }

  for (const [whole, damaged] of [
    ['123,"flag"', '123 "flag"'],
    ['"aa","b b"', '"aa""b b"'],
    ["22, 33", "22 33"],
    ['true,"name"', 'true},"name"'],
    ['"list":', '/* my note */ "list":'],
    ["10,20,30", "10,,20,30"],
  ]) {
    it(`is reported and costs nothing: ${damaged} for ${whole}`, () => {
      const t = open(fileOf(RECORD.replace(whole, damaged)));
      assertEqual(t.v.persistent, stored());
      assertContains(problems(t), "the save file is damaged");
    });
  }

  it("leaves the other fields whole, wherever a character is added or a quote or comma is missing", () => {
    const t = open("");
    let start = 1;
    for (const [name, json] of FIELDS) {
      const end = start + name.length + 3 + json.length;
      for (const at of $range(start, end - 1)) {
        const edits = ["x", '"', ",", ":", "\\", "["].map((stray) => stray + RECORD[at]);
        if ('",:'.includes(RECORD[at])) edits.push("");
        for (const edit of edits) {
          const record = RECORD.slice(0, at) + edit + RECORD.slice(at + 1);
          t.game.writeSave(fileOf(record));
          t.mod.saveDataManagerLoad();
          for (const [other, value] of Object.entries(stored())) {
            if (other !== name) assertEqual(t.v.persistent[other], value, `${other} of ${record}`);
          }
        }
      }
      start = end + 1;
    }
  });

  for (const [tag, entries] of [
    ["$map", "nan,1, 2,3"],
    ["$set", "2,nan"],
    ["$pairs", "nan,1"],
  ]) {
    it(`loses only the entry whose key is NaN, in a ${tag}`, () => {
      const t = open(fileOf(`{"extra":{"${tag}":[${entries}]},"last":99}`));
      assertEqual(t.v.persistent.last, 99);
      assertEqual((t.v.persistent as any).extra.size, tag === "$pairs" ? undefined : 1);
      assertContains(problems(t), "is not a valid key");
    });
  }

  it("does not put fields into an object that has lost its last brace", () => {
    const t = open(fileOf(RECORD.replace('"hard"}}', '"hard"}')));
    assertEqual(t.v.persistent, { ...defaults(), n: 123, flag: true, name: stored().name });
  });

  it("gives an element its default, and a game value no other part", () => {
    const record = '{"levels":[1,two,3],"rng":{"$RNG":[5,1x]}}';
    const t = bootFeature(() => ({ persistent: { levels: [0, 0, 0], rng: seededRng(9) } }), {
      save: fileOf(record),
    });
    t.game.startRun();
    assertEqual(t.v.persistent, { levels: [1, 0, 3], rng: seededRng(9) });
  });

  it("waits for a feature that is registered in a later session", () => {
    const t = bootFeature(() => ({}), {
      save: '{"$savescope":1,"$persistent:g":{"a":True,"b":2}}',
    });
    t.game.startRun();
    relaunchAndContinue(t);
    const v = { persistent: { a: false, b: 0 } };
    t.mod.saveDataManager("g", v);
    assertEqual(v.persistent, { a: false, b: 2 });
    assertContains(problems(t), "g.persistent.a");
  });
});

describe("a damaged file of isaacscript-common", () => {
  const feature = (key: string) =>
    `"${key}":{"persistent":{"n":123,"ids":{"7":8,"__TSTL_MAP":"","__TSTL_OBJECT_WITH_NUMBER_KEYS":""}}}`;
  const KEYS = ["a", "b", "c"];
  const save = `{${KEYS.map((key) => feature(key)).join(",")}}`;
  const blank = () => ({ n: 0, ids: new Map() });
  const filled = () => ({ n: 123, ids: new Map([[7, 8]]) });
  function load(text: string) {
    const t = boot(
      (mod) =>
        KEYS.map((key) => {
          const v = { persistent: blank() };
          mod.saveDataManager(key, v);
          return v;
        }),
      { save: text },
    );
    t.mod.saveDataManagerLoad();
    return { t, loaded: () => t.v.map(({ persistent }) => persistent) };
  }

  it("gives every whole scope at every cut point, and no part of another", () => {
    const { t, loaded } = load("");
    for (const cut of $range(0, save.length)) {
      t.game.writeSave(save.slice(0, cut));
      t.mod.saveDataManagerLoad();
      const isWhole = (key: string) => save.indexOf(feature(key)) + feature(key).length - 1 <= cut;
      const expected = KEYS.map((key) => (isWhole(key) ? filled() : blank()));
      assertEqual(loaded(), expected, `cut at ${cut}`);
    }
  });

  it("is reported and kept", () => {
    const { t } = load(save.slice(0, -20));
    assertContains(problems(t), "the save file is damaged");
    assertEqual(t.mod.saveDataManagerKeptTexts()[0].text, save.slice(0, -20));
  });

  it("loses only the damaged value", () => {
    const { t, loaded } = load(save.replace("123", "12x"));
    assertEqual(loaded(), [{ ...filled(), n: 0 }, filled(), filled()]);
    assertContains(problems(t), "a.persistent.n");
  });

  it("gives the features after one that has lost a brace", () => {
    assertEqual(load(save.replace('}}},"b"', '}},"b"')).loaded().slice(1), [filled(), filled()]);
  });
});

describe("a member whose name does not start with $", () => {
  it("is another library's, and is written back", () => {
    const others = '"level":3,"menu":{"key":67},"position":{"x":1}';
    for (const ending of ["}", ',"cut":12']) {
      const t = open(`{"first":[1],"$savescope":1,"$persistent:f":{"n":1},${others}${ending}`);
      assertEqual(problems(t).length, ending === "}" ? 0 : 1);
      relaunchAndContinue(t);
      for (const member of ['\n"first":[1]', '\n"level":3', '\n"menu":{"key":67}', '\n"position":'])
        assertContains(t.game.readSave(), member);
      assertTrue(!t.game.readSave().includes('\n"cut"'));
    }
  });

  for (const name of ["persistent:f", "x$run.v2:f", "position"]) {
    it(`is damage where it was one of ours: ${name}`, () => {
      const t = open(`{"$savescope":1,"${name}":{"run":1}}`);
      assertContains(problems(t), `the member "${name}" is unknown`);
      assertEqual(keptTexts(t), [`"${name}":{"run":1}`]);
    });
  }
});
