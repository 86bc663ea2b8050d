import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { expect } from "chai";
import { ROOT } from "../scripts/compile";
import { savescope } from "./support/cli";
import { FIXTURES } from "./support/lua";

describe("the command line", () => {
  let folder: string;
  beforeEach(() => (folder = mkdtempSync(path.join(tmpdir(), "savescope-"))));
  afterEach(() => rmSync(folder, { recursive: true }));
  const write = (name: string, content: string | Buffer) =>
    writeFileSync(path.join(folder, name), content);
  function inspect(content: string | Buffer, ...flags: string[]) {
    write("save1.dat", content);
    return savescope(["inspect", "save1.dat", ...flags], folder);
  }
  const fixture = (name: string) => readFileSync(path.join(FIXTURES, name));

  it("has --help and --version, and refuses what it does not know", () => {
    expect(savescope(["--help"]))
      .to.include({ status: 0 })
      .and.have.property("out")
      .that.includes("inspect");
    expect(savescope(["--version"]).out).to.match(/^\d+\.\d+\.\d+\n$/);
    expect(savescope(["inspct"]))
      .to.include({ status: 2 })
      .and.have.property("error")
      .that.includes("Did you mean inspect");
  });

  describe("inspect", () => {
    it("shows a tree with sizes", () => {
      const { status, out } = inspect(fixture("format-1.dat"));
      expect(status).to.equal(0);
      expect(out).to.match(/^sample \(\d+ B\)\n {2}persistent \(\d+ B, version 1\)$/m);
      expect(out).to.include("    counts: DefaultMap(1)\n      3 => 4\n").and.include("[1]: Pet\n");
      expect(out)
        .to.include("RNG(5, 12)")
        .and.include("4611686018427387905")
        .and.include("1. foreign, 11 B: an old file");
    });

    it("opens a file of isaacscript-common, also as JSON", () => {
      const save = fixture("isaacscript-common-77.2.1.dat");
      expect(inspect(save).out)
        .to.include("a file of isaacscript-common")
        .and.include("at: Vector(1.5, -2)");
      const { origin, features } = JSON.parse(inspect(save, "--json").out);
      expect([origin, features[1].key, features[1].scopes.persistent.data]).to.deep.equal([
        "isaacscript-common",
        "later",
        { unlocked: true },
      ]);
    });

    it("says what is damaged, and extracts it byte for byte", () => {
      const save = Buffer.from(
        '{"$savescope":1,"$persistent:a":{"n":1},"$guest":"other","$run:a":{"\xff\0',
        "latin1",
      );
      const { status, out } = inspect(save);
      expect(status).to.equal(1);
      expect(out).to.include("DAMAGED").and.include("n: 1").and.include("1. damaged");
      expect(inspect(save, "--extract", "1").bytes.toString("latin1")).to.equal(
        '"$run:a":{"\xff\0',
      );
      expect(inspect(save, "--extract", "guest").out).to.equal("other");
      expect(inspect(save, "--extract", "2"))
        .to.include({ status: 2 })
        .and.have.property("error")
        .that.includes("Choose from: 1, guest");
    });

    it("says where an edit has gone wrong", () => {
      const edited = (record: string) =>
        inspect(`{"$savescope":1,\n"$run:a":{},\n${record}\n}`).out;
      expect(edited('"$run:b":{"n":7x}')).to.include("DAMAGED: the JSON breaks near line 3.");
      expect(edited('"$persistant:b":{}')).to.include('the member "$persistant:b" is unknown');
      expect(edited('"$run:b":{} "$run:c":{}')).to.include("Every record that it has is whole.");
      expect(inspect('{"$saves').out).to.include("It has no record.");
    });

    it("names a damaged value, and shows the rest of its record", () => {
      const save = '{"$savescope":1,"$persistent:a":{"on":True,"n":2}}';
      expect(inspect(save))
        .to.include({ status: 1 })
        .and.have.property("out")
        .that.includes("    n: 2\n    UNREADABLE: a.persistent.on ");
    });

    it("reports every record of a file that takes many batches", () => {
      const keys = Array.from({ length: 3000 }, (_, index) => `f${1000 + index}`);
      const text = "é".repeat(40);
      const records = keys.map((key) => [`$run:${key}`, { key, text }]);
      const save = JSON.stringify(Object.fromEntries([["$savescope", 1], ...records]));
      const { features } = JSON.parse(inspect(save, "--json").out);
      expect(features.map(({ scopes }) => scopes.run.data)).to.deep.equal(
        records.map(([, data]) => data),
      );
      const { out, error } = inspect(save);
      expect([out.match(/^ {4}text: "é{40}"$/gm).length, error]).to.deep.equal([3000, ""]);
    });

    it("shows progress after a second, and only on a terminal", () => {
      const progress = JSON.stringify(path.join(ROOT, "dist/node/cli/progress.js"));
      const errorOutput = (isTTY: boolean, milliseconds: number) => {
        write(
          "work.js",
          `process.stderr.isTTY = ${isTTY};
          require(${progress}).withProgress((report) => {
            report(2, 5);
            Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ${milliseconds});
          });`,
        );
        return spawnSync(process.execPath, ["work.js"], { cwd: folder }).stderr.toString();
      };
      const clear = "\r\x1b[K";
      const shown = errorOutput(true, 2500);
      expect(shown).to.include(`${clear}Record 3 of 5, `);
      expect(shown.endsWith(clear)).to.equal(true);
      expect([errorOutput(true, 0), errorOutput(false, 1300)]).to.deep.equal(["", ""]);
    });

    it("shows control characters escaped", () => {
      const save = JSON.stringify({
        $savescope: 1,
        "$run:a\x1b[2J": { "k\x07": "\x9b\u202e\r" },
        junk: "\x7f",
      });
      for (const flags of [[], ["--json"]]) {
        const { out } = inspect(save, ...flags);
        expect(out).to.include("\\u001b[2J").and.include("\\u009b\\u202e");
        expect(out.replaceAll("\n", "")).to.match(/^[ -~]*$/);
      }
    });

    it("shows a file in UTF-16, and warns that the game may not read it", () => {
      const wide = inspect(Buffer.from('\ufeff{"$savescope":2,"$run:a":{"n":1}}', "utf16le"));
      expect(wide.out).to.include("n: 1");
      expect(wide.error).to.include("Save it as UTF-8");
    });

    it("gives a reason and an exit code for a file that it cannot use", () => {
      expect(inspect("hello"))
        .to.include({ status: 1 })
        .and.have.property("out")
        .that.includes("not a file of savescope");
      expect(inspect('{"$savescope":9}'))
        .to.include({ status: 2 })
        .and.have.property("error")
        .that.includes("format 9");
      expect(savescope(["inspect", "missing.dat"])).to.include({
        status: 2,
        error: "savescope: missing.dat does not exist.\n",
      });
      expect(savescope(["inspect", folder]).error).to.include("is a folder");
    });
  });

  describe("test", () => {
    it("reports each spec on both versions of Lua, and fails with the line", () => {
      write("main.lua", 'RegisterMod("M", 1):AddCallback(18, function() error("boom") end)');
      write(
        "a_spec.lua",
        `local t = require("savescope.testing")
        t.it("passes", function() t.assertTrue(t.launch().edition == "repentance") end)
        t.it("differs", function() t.assertEqual({ n = 1 }, { n = 2 }) end)
        t.it("throws in the mod", function() t.launch():startRun() end)`,
      );
      write("broken.spec.lua", "this is no Lua");
      const { status, out } = savescope(["test"], folder);
      expect(status).to.equal(1);
      expect(out)
        .to.include("Lua 5.4\n  ok   passes")
        .and.include("a_spec.lua:3: at .n: expected 2, got 1");
      expect(out)
        .to.include("MC_POST_NEW_LEVEL: main.lua:1: boom")
        .and.include("FAIL broken.spec.lua loads")
        .and.include("2 passed, 6 failed");
      expect(
        savescope(["test", "a_spec.lua", "--grep", "passes", "--lua", "5.3"], folder),
      ).to.include({ status: 0 });
    });

    it("shows what savescope logged, also before a relaunch, and hints at common mistakes", () => {
      write("savescope.lua", readFileSync(path.join(ROOT, "dist/savescope.lua")));
      write(
        "main.lua",
        `include("savescope").initSaveDataManager(RegisterMod("M", 1))
          :saveDataManager("f", { run = { callback = print } })`,
      );
      write(
        "a_spec.lua",
        `local t = require("savescope.testing")
        t.it("plays", function() local game = t.launch() game:startRun() game:relaunch() end)
        t.it("has a dot", function() t.launch().startRun() end)`,
      );
      expect(savescope(["test", "--lua", "5.3"], folder).out)
        .to.match(/ok {3}plays\n +log: \[M\] savescope: f.run.callback holds/)
        .and.include("call a method with a colon");
      expect(savescope(["test", "--grep", "zzz"], folder).error).to.include('No name has "zzz"');
    });

    it("says what is missing", () => {
      expect(savescope(["test"], folder))
        .to.include({ status: 2 })
        .and.have.property("error")
        .that.includes("no main.lua");
      write("main.lua", "");
      expect(savescope(["test"], folder).error).to.include("no file named *.spec.lua");
      write("empty_spec.lua", "");
      expect(savescope(["test"], folder))
        .to.include({ status: 2 })
        .and.have.property("error")
        .that.includes("no spec ran");
    });
  });
});
