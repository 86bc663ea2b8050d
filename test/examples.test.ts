import { execFileSync } from "node:child_process";
import { readFileSync, rmSync } from "node:fs";
import path from "node:path";
import { expect } from "chai";
import { compileLua, ROOT } from "../scripts/compile";
import { buildBossDiary } from "../scripts/examples";
import { savescope } from "./support/cli";

describe("examples", () => {
  it("the demo goes on from its save file, and the spec of its mod passes", () => {
    const saveFile = path.join(ROOT, "build/demo-test/save1.dat");
    rmSync(saveFile, { force: true });
    const demo = () =>
      execFileSync(process.execPath, ["-r", "ts-node/register", "scripts/demo.ts", saveFile], {
        cwd: ROOT,
      }).toString();
    expect(demo())
      .to.match(/^Glowing Hourglass +1 +7 +4 +1 +0$/m)
      .and.match(/^continue +1 +7 +4 +1 +0$/m);
    expect(demo()).to.match(/^new run +4 +7 +0 +0 +0$/m);
    expect(JSON.parse(readFileSync(saveFile, "utf8"))["$persistent:runs"]).to.deep.equal({
      started: 4,
    });

    const project = path.join(ROOT, "build/demo-test-mod");
    compileLua(path.join(project, "spec/tsconfig.json"));
    expect(
      savescope(["test", "build/spec", "--mod", "build/coin-counter"], project).out,
    ).to.include("4 passed, 0 failed");
  });

  it("the spec of the plain-Lua mod passes", () => {
    expect(savescope(["test"], buildBossDiary("boss-diary")).out).to.include("4 passed, 0 failed");
  });
});
