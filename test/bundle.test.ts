import { readFileSync } from "node:fs";
import path from "node:path";
import { expect } from "chai";
import { SpecRunner } from "../cli/SpecRunner";
import { ROOT } from "../scripts/compile";

const dist = (file: string) => path.join(ROOT, "dist", file);

describe("dist/savescope.lua", () => {
  const shipped = () => readFileSync(dist("savescope.lua"), "utf8");
  function evaluate(code: string, files: Record<string, string>) {
    const runner = new SpecRunner("5.3");
    for (const [name, text] of Object.entries(files)) runner.addModFile("m", name, text);
    return runner
      .evaluate(`local files = require("savescope.testing").builtMod("m").files\n${code}`)
      .toString();
  }

  it("holds no simulator", () => {
    expect(shipped()).to.not.match(/^(-- |modules\[")testing\./m);
  });

  it("has real names and short lines, so that a stack trace can be read", () => {
    const lines = shipped().split("\n");
    expect(shipped()).to.match(/^function initSaveDataManager\(mod\b/m);
    expect(Math.max(...lines.map((line) => line.length))).to.be.below(500);
  });

  it("has an annotation for each function that it exports, and for no other", () => {
    const annotations = readFileSync(dist("savescope.d.lua"), "utf8");
    const exported = evaluate(
      `assert(load(files.annotations))
       local names = {}
       for name, value in pairs(load(files.shipped)()) do
         if type(value) == "function" then names[#names + 1] = name end
       end
       return table.concat(names, " ")`,
      { shipped: shipped(), annotations },
    ).split(" ");
    const namesIn = (pattern: RegExp) => [...annotations.matchAll(pattern)].map(([, name]) => name);
    const free = namesIn(/@field (saveDataManager\w*) fun\((?!self)/g);
    expect([...free, ...namesIn(/^function savescope\.(\w+)/gm)]).to.have.members(exported);
    expect(namesIn(/@field (saveDataManager\w*) fun\(self/g)).to.have.members(free);
  });
});
