import { existsSync, readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { expect } from "chai";
import { LUA_VERSIONS } from "../cli/LuaMachine";
import { SpecRunner } from "../cli/SpecRunner";
import { ROOT } from "../scripts/compile";
import { createRunner } from "./support/lua";

const ACCEPTED = path.join(ROOT, "../shared/json-accept");
const strictUtf8 = new TextDecoder("utf-8", { fatal: true });

for (const version of LUA_VERSIONS) {
  describe(`JSON on Lua ${version}`, () => {
    let runner: SpecRunner;
    before(() => (runner = createRunner(version)));
    after(() => runner.close());

    /** Loads a file into a mod with no features, and returns what that saves. */
    function saveAgain(file: string | Buffer) {
      runner.addModFile("input", "save", file);
      return strictUtf8.decode(
        runner.evaluate(`
        local save = require("savescope.testing").builtMod("input").files.save
        local t = require("support.boot").boot(function() end, { save = save })
        t.mod:saveDataManagerSave()
        return t.game:readSave()`),
      );
    }

    it("Node's JSON.parse accepts the file of each of 500 random values", () => {
      const files = strictUtf8
        .decode(runner.evaluate('return require("support.generate").randomFiles(500)'))
        .split("\0");
      expect(files).to.have.length(500);
      for (const file of files) expect(JSON.parse(file)).to.have.property("$run:f");
    });

    it("what the reader lets through is written back as strict JSON", () => {
      const loose = Buffer.from(
        '{"$savescope":1,"$persistent:a":{"n":[01,+2,.5,0x10,1.,NaN,],"s":"\xe9\t",},}',
        "latin1",
      );
      expect(JSON.parse(saveAgain(loose))["$persistent:a"]).to.deep.equal({
        n: [1, 2, 0.5, 16, 1, { $number: "NaN" }],
        s: "\udce9\t",
      });
    });

    it("the reader agrees with Node on the documents that JSONTestSuite says to accept", function () {
      if (!existsSync(ACCEPTED)) {
        console.log("      ../shared/json-accept is absent, so this test is skipped");
        this.skip();
      }
      const names = readdirSync(ACCEPTED).filter((name) => name.endsWith(".json"));
      expect(names).to.not.be.empty;
      for (const name of names) {
        const document = readFileSync(path.join(ACCEPTED, name), "utf8");
        // The line break makes the writer spell the record anew from what was parsed.
        const saved = JSON.parse(saveAgain(`{"$savescope":1,"$persistent:a":[\n${document}]}`));
        expect(JSON.stringify(saved["$persistent:a"], sortKeys), name).to.equal(
          JSON.stringify([JSON.parse(document)], sortKeys),
        );
      }
    });
  });
}

function sortKeys(_key: string, value: unknown) {
  return value?.constructor === Object ? Object.fromEntries(Object.entries(value).sort()) : value;
}
