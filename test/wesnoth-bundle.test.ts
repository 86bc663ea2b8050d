import { readFileSync } from "node:fs";
import path from "node:path";
import { expect } from "chai";
import { SpecRunner } from "../cli/SpecRunner";
import { bundle } from "../scripts/bundle";
import { ROOT } from "../scripts/compile";

const read = (file: string) => readFileSync(path.join(ROOT, "dist", file), "utf8");
const namesIn = (text: string, pattern: RegExp) =>
  [...text.matchAll(pattern)].map(([, name]) => name);

describe("savescope for Wesnoth", () => {
  it("holds no Isaac code, for Lua or for TypeScript", () => {
    for (const code of [
      read("savescope-wesnoth.lua"),
      bundle(path.join(ROOT, "dist/lua"), "wesnoth.index"),
    ]) {
      const folders = namesIn(code, /^(?:modules\["|-- )(\w+)\.\w/gm);
      expect(folders).to.include("wesnoth").and.not.include("isaac").and.not.include("testing");
      expect(code).to.not.match(/\b(Isaac\.|REPENTOGON|REPENTANCE|RegisterMod|ModCallbacks)/);
    }
  });

  it("prefers table.unpack to the global, whose use the game logs as an error", () => {
    expect(read("savescope-wesnoth.lua")).to.not.include("unpack or table.unpack");
  });

  it("has an annotation for each function and method, and for each type that those name", () => {
    const annotations = read("savescope-wesnoth.d.lua");
    const runner = new SpecRunner("5.4");
    runner.addModFile("m", "shipped", read("savescope-wesnoth.lua"));
    runner.addModFile("m", "core", read("savescope.lua"));
    runner.addModFile("m", "annotations", annotations);
    const functionsOf = (table: string) =>
      runner
        .evaluate(
          `local files = require("savescope.testing").builtMod("m").files
           local names = {}
           for name, value in pairs(${table}) do
             if type(value) == "function" then names[#names + 1] = name end
           end
           return table.concat(names, " ")`,
        )
        .toString()
        .split(" ");
    const manager =
      "load(files.core)().createSaveDataManager{ read = print, write = print, log = print }";

    expect(functionsOf("load(files.annotations)()")).to.have.members(
      functionsOf("load(files.shipped)()"),
    );
    expect(namesIn(annotations, /@field (saveDataManager\w*)/g)).to.have.members(
      functionsOf(manager).filter((name) => name.startsWith("saveDataManager")),
    );
    expect(namesIn(annotations, /@(?:class|alias) savescope\.(\w+)/g)).to.include.members(
      namesIn(annotations, /savescope\.([A-Z]\w+)/g),
    );
    runner.close();
  });
});
