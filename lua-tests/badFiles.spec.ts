import {
  assertContains,
  assertEqual,
  assertTrue,
  describe,
  it,
  LaunchOptions,
} from "savescope/testing";
import {
  boot,
  bootFeature,
  countLines,
  problems,
  relaunchAndContinue,
  seededRng,
} from "./support/boot";
import { Random } from "./support/Random";

const KEYS = ["a", "b", 'c"é'];
const SCOPES = ["persistent", "run", "level"];
const blank = () => ({ n: 0, text: "", map: new Map(), rng: seededRng(1) });
const filled = () => ({
  n: 12,
  text: 'say "é😀"\n',
  map: new Map<any, any>([
    [1, { at: Vector(1, 2) }],
    ["$run:a", [true]],
  ]),
  rng: seededRng(9),
});

/** A mod with nine records, and a whole save file of it. */
function sample(options: LaunchOptions = {}) {
  const t = boot(
    (mod) =>
      KEYS.map((key) => {
        const v = { persistent: blank(), run: blank(), level: blank() };
        mod.saveDataManager(key, v);
        return v;
      }),
    { readsPastNul: true, ...options },
  );
  t.game.startRun();
  for (const v of t.v) for (const scope of SCOPES) Object.assign(v[scope], filled());
  t.game.quit();
  const text = t.game.readSave();
  const records = SCOPES.flatMap((scope) =>
    KEYS.map((key, index) => {
      const first = text.indexOf(`"$${scope}:${key.replace('"', '\\"')}":`);
      const line = string.match(text, "^[^\n]*}", first + 1)[0];
      return { first, end: first + line.length, live: () => t.v[index][scope] };
    }),
  );
  const load = (bytes: string) => {
    t.game.writeSave(bytes);
    t.mod.saveDataManagerLoad();
  };
  return { t, text, records, load };
}

const counter = () => ({ persistent: { n: 0 } });

function nested(levels: number) {
  let value: any = { bottom: true };
  for (let level = 1; level < levels; level++) value = { in: value };
  return value;
}

describe("a value that cannot be saved", () => {
  it("costs only itself, and its path is logged once", () => {
    const t = bootFeature(() => ({
      run: { n: 0, callback: 1 as any, list: [] as any[], map: new Map() },
    }));
    t.game.startRun();
    const entity = t.game.spawn({ type: 10 });
    t.v.run = {
      n: 1,
      callback: print,
      list: [1, entity, 3],
      map: new Map<any, any>([
        ["e", entity],
        [entity, 1],
        ["n", 2],
      ]),
    };
    t.mod.saveDataManagerSave();
    t.game.quit();
    for (const path of ["f.run.callback holds", "f.run.list[2] holds", "f.run.map.e holds"])
      assertEqual(countLines(t.game.log, path), 1, path);
    assertContains(t.game.log, "(Entity)");
    t.game.relaunch();
    t.game.continueRun();
    assertEqual(t.v.run, { n: 1, callback: 1, list: { [1]: 1, [3]: 3 }, map: new Map([["n", 2]]) });
  });

  it("includes what is nested past the limit, while 512 levels are fine", () => {
    const t = bootFeature(() => ({ run: { deep: undefined, tooDeep: undefined } }));
    t.game.startRun();
    t.v.run = { deep: nested(511), tooDeep: nested(5000) };
    t.game.enterRoom();
    t.game.quit();
    assertContains(t.game.log, "is nested over 512 levels deep");
    t.game.relaunch();
    t.game.continueRun();
    assertEqual(t.v.run.deep, nested(511));
    assertEqual(problems(t), []);
  });

  it("cannot put control characters into the log", () => {
    const t = bootFeature(() => ({ run: { "a\n\x1b%s": print } }));
    t.game.startRun();
    assertContains(t.game.log, 'f.run["a\\u000a\\u001b%s"] holds');
  });
});

describe("a damaged file", () => {
  it("has persistent data first", () => {
    const { records } = sample();
    assertTrue(
      records.every(({ first }, index) => index === 0 || first > records[index - 1].first),
    );
  });

  it("gives back every whole record at every cut point", () => {
    const { text, records, load } = sample();
    for (const cut of $range(0, text.length)) {
      load(text.slice(0, cut));
      for (const { end, live } of records)
        assertEqual(live(), end <= cut ? filled() : blank(), `cut at ${cut}`);
    }
  });

  it("gives back every whole record wherever its middle is damaged", () => {
    const { text, records, load } = sample();
    const junk = ["\0\0\0\0", '"', "}", "{[", "", "\\", string.char(255)];
    for (const at of $range(0, text.length - 4, 3)) {
      load(text.slice(0, at) + junk[at % junk.length] + text.slice(at + 4));
      for (const { first, end, live } of records) {
        if (end <= at || first >= at + 4) assertEqual(live(), filled(), `damage at ${at}`);
      }
    }
  });

  it("is reported, and what could not be read is kept", () => {
    const t = bootFeature(counter, {
      save: '{"$savescope":1,\n"$persistent:f":{"n":3},\n"$persistent:g":{"unlock":tr',
    });
    t.game.startRun();
    assertContains(problems(t), "the save file is damaged");
    relaunchAndContinue(t);
    assertEqual([t.v.persistent.n, problems(t)], [3, []]);
    assertEqual(t.mod.saveDataManagerKeptTexts(), [
      { reason: "damaged", text: '"$persistent:g":{"unlock":tr' },
    ]);
    t.mod.saveDataManagerDiscardKeptTexts();
    assertTrue(!t.game.readSave().includes("unlock"));
  });

  it("never throws or fails to save again, over 1,500 seeded mutations", () => {
    const { t, text, load } = sample();
    const random = new Random(7);
    const tokens = [
      '"$ref":1',
      '{"$ref":1}',
      '{"$id":[1,',
      '{"$instead":["table",',
      '"$class":"Map",',
      '"$class":{},',
      '{"$shared":[',
      "null",
      "[]",
      "1e999",
      '{"$number":"NaN"}',
      '"$pairs":[1],',
      '"size":1,',
      '"$set":[null],',
      "-",
      "\\ud800",
    ];
    for (const round of $range(1, 1500)) {
      let bytes = text;
      for (let edits = random.below(4); edits >= 0; edits--) {
        let at = random.below(bytes.length + 1);
        let cut = random.below(12);
        if (random.chance(2)) {
          // Swapping a whole value gets past the parser and into the decoder.
          const [from, to] = string.find(bytes, random.pick(["%b[]", "%b{}", "%d+"]), at + 1);
          if (from !== undefined) [at, cut] = [from - 1, to - from + 1];
        }
        const start = random.below(bytes.length + 1);
        const insert = random.pick([
          random.pick(tokens),
          random.pick(tokens),
          random.bytes(2),
          "",
          string.match(bytes, "%b{}", start + 1)[0] ?? "",
        ]);
        bytes = bytes.slice(0, at) + insert + bytes.slice(at + cut);
      }
      load(bytes);
      t.mod.saveDataManagerSave();
      const internal = t.game.log.filter((line) => line.includes("savescope.lua"));
      assertEqual(internal, [], `round ${round}`);
      assertEqual(
        [type(t.v[0].run), type(t.v[0].persistent)],
        ["table", "table"],
        `round ${round}`,
      );
      t.game.log.length = 0;
    }
  });
});

describe("text that cannot be read", () => {
  for (const [name, text] of [
    ["garbage", new Random(1).bytes(300)],
    ["NULs", "\0\0\0\0"],
    ["plain text", "unlocks: 5\n"],
    ["JSON of another shape", '{"unlocks":[1,2,3]}'],
    ["a JSON array", "[1]"],
  ]) {
    it(`is kept once and whole: ${name}`, () => {
      const t = bootFeature(counter, { save: text, readsPastNul: true });
      t.game.startRun();
      assertContains(problems(t), "was in another format");
      t.v.persistent.n = 1;
      relaunchAndContinue(t);
      relaunchAndContinue(t);
      assertEqual(
        [t.v.persistent.n, t.mod.saveDataManagerKeptTexts()],
        [1, [{ reason: "foreign", text }]],
      );
    });
  }

  it("is no data at all where it is blank", () => {
    for (const save of ["", " \r\n\t", string.char(0xef, 0xbb, 0xbf)]) {
      const t = bootFeature(counter, { save });
      t.game.startRun();
      assertEqual([problems(t), t.mod.saveDataManagerKeptTexts()], [[], []]);
    }
  });

  it("is bounded in size", () => {
    const t = bootFeature(counter, { save: string.rep("\x01", 1000000) });
    t.game.startRun();
    assertEqual(t.mod.saveDataManagerKeptTexts()[0].cut, true);
    for (const letter of ["a", "b", "c", "d"]) {
      t.game.writeSave(t.game.readSave() + string.rep(letter, 200000));
      t.mod.saveDataManagerLoad();
      t.mod.saveDataManagerSave();
      assertTrue(t.game.readSave().length < 513 * 1024);
    }
  });

  it("is never nested in itself", () => {
    const t = bootFeature(counter, { save: string.rep('say "hi" ', 50) });
    for (const round of $range(1, 8)) {
      t.mod.saveDataManagerLoad();
      t.mod.saveDataManagerSave();
      const text = t.game.readSave();
      assertTrue(text.includes('say \\"hi\\"') && !text.includes("\\\\"), `round ${round}`);
      t.game.writeSave(text.slice(0, -40));
    }
  });
});

describe("a failing disk", () => {
  const save = '{"$savescope":1,"$persistent:f":{"n":7}}';

  it("is never written after a failed read, and is loaded once it can be read", () => {
    const t = bootFeature(counter, { save });
    t.game.disk.failReads = true;
    t.game.startRun();
    t.v.persistent.n = 1;
    t.game.nextFloor();
    t.mod.saveDataManagerSave();
    assertEqual([t.game.readSave(), t.game.disk.writes], [save, 0]);
    assertContains(problems(t), "could not read the save file");
    t.game.disk.failReads = false;
    relaunchAndContinue(t);
    assertEqual([t.v.persistent.n, t.mod.saveDataManagerKeptTexts()[0].text], [7, '{"n":1}']);
  });

  for (const failure of ["error", "silent", "torn"] as const) {
    it(`is reported and written at the next save: ${failure}`, () => {
      const t = bootFeature(counter, { save });
      t.game.startRun();
      t.v.persistent.n = 8;
      t.game.disk.failWrites = failure;
      t.game.quit();
      assertContains(problems(t), "could not write the save file");
      t.game.disk.failWrites = undefined;
      t.game.startRun();
      t.game.crash();
      t.game.startRun();
      assertEqual(t.v.persistent.n, 8);
    });
  }

  it("that fails one read costs nothing that is done afterwards", () => {
    const t = bootFeature(() => ({ persistent: { n: 0 }, run: { n: 0 } }));
    t.game.startRun();
    t.game.disk.failReads = true;
    t.mod.saveDataManagerLoad();
    t.game.disk.failReads = false;
    t.v.persistent.n = t.v.run.n = 7;
    relaunchAndContinue(t);
    assertEqual(t.v, { persistent: { n: 7 }, run: { n: 7 } });
  });

  it("that cannot be read at an exit gets the run's progress once it can", () => {
    const t = bootFeature(() => ({ persistent: { n: 0 } }));
    t.game.startRun();
    t.v.persistent.n = 5;
    t.game.disk.failReads = true;
    t.mod.saveDataManagerLoad();
    t.game.quit();
    t.game.disk.failReads = false;
    t.game.continueRun();
    assertEqual(t.v.persistent.n, 5);
  });
});

describe("a file edited by hand", () => {
  function utf16(text: string, order: string) {
    let bytes = "";
    for (const [, code] of utf8.codes(text) as any as LuaIterable<
      LuaMultiReturn<[number, number]>
    >) {
      const units = code > 0xffff ? [0xd7c0 + (code >>> 10), 0xdc00 + (code & 0x3ff)] : [code];
      for (const unit of units) bytes += string.pack(order, unit);
    }
    return bytes;
  }
  const edits: [string, (text: string) => string][] = [
    ["a BOM", (text) => string.char(0xef, 0xbb, 0xbf) + text],
    ["UTF-16 LE", (text) => utf16(utf8.char(0xfeff) + text, "<I2")],
    ["UTF-16 BE", (text) => utf16(utf8.char(0xfeff) + text, ">I2")],
    ["UTF-16 without a BOM", (text) => utf16(text, "<I2")],
    ["pasted from a chat", (text) => `\`\`\`json\n${text}\`\`\`\n`],
    ["CRLF", (text) => text.replaceAll("\n", "\r\n")],
    ["minified", (text) => text.replaceAll("\n", "").replaceAll(", ", ",")],
    ["re-indented", (text) => string.gsub(text.replaceAll('":', '" :\t'), "[{%[,]", "%0\n  ")[0]],
    ["trailing commas", (text) => string.gsub(text, "([^{%[\n])(\n?[%]}])", "%1,%2")[0]],
    ["records in reverse", (text) => `{${text.slice(1, -3).split(",\n").reverse().join(",")}}`],
  ];
  for (const [name, edit] of edits) {
    it(`loads like a clean one: ${name}`, () => {
      const { t, text, records } = sample();
      t.game.relaunch();
      t.game.writeSave(edit(text));
      t.game.continueRun();
      for (const { live } of records) assertEqual(live(), filled());
      assertEqual(problems(t), []);
    });
  }

  it("is left alone where it is UTF-16 and the game stops at the first NUL", () => {
    const save = utf16(`${utf8.char(0xfeff)}{"$savescope":1}`, "<I2");
    const t = bootFeature(counter, { save });
    t.game.startRun();
    t.game.quit();
    assertEqual(t.game.readSave(), save);
    assertContains(problems(t), "Save it as UTF-8");
  });

  it("loads the contents of an instance whose class name was blanked", () => {
    const record = '{"pet":{"$class":null,"hp":1},"map":{"$class":"","$map":[1,2]}}';
    const save = `{"$savescope":1,"$persistent:f":${record}}`;
    const t = bootFeature(() => ({ persistent: {} }), { save });
    t.game.startRun();
    assertEqual([t.v.persistent, problems(t)], [{ pet: { hp: 1 }, map: new Map([[1, 2]]) }, []]);
  });
});

describe("past the limits", () => {
  for (const [limit, make] of [
    ["512 levels", () => `{"$savescope":1,"$persistent:f":${string.rep("[", 100000)}`],
    ["32 MB", () => string.rep(string.rep(" ", 1024), 32 * 1024 + 1)],
  ] as const) {
    it(`of ${limit}, a file is refused and left alone`, () => {
      const save = make();
      const t = bootFeature(counter, { save });
      t.game.startRun();
      t.game.quit();
      assertTrue(t.game.readSave() === save);
      assertContains(problems(t), `limit of ${limit}`);
    });
  }

  it("of 32 MB, nothing is written over the last file", () => {
    const t = bootFeature(() => ({ persistent: { text: "" } }));
    t.game.startRun();
    const before = t.game.readSave();
    t.v.persistent.text = string.rep(string.rep("x", 1024), 32 * 1024);
    t.mod.saveDataManagerSave();
    assertTrue(t.game.readSave() === before);
    assertContains(problems(t), "over the limit of 32 MB");
  });
});
