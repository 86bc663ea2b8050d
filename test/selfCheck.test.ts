import { readFileSync } from "node:fs";
import path from "node:path";
import { expect } from "chai";
import { ROOT } from "../scripts/compile";
import { savescope } from "./support/cli";

const MOD = path.join(ROOT, "examples/self-check");

describe("the self-check mod", () => {
  it("is ready after the build, and passes its specs", () => {
    const { status, out } = savescope(["test"], MOD);
    expect(status, out).to.equal(0);
    expect(out).to.match(/\b[1-9]\d* passed, 0 failed/);
  });

  it("has a row for each row of what is inferred", () => {
    const namesIn = (file: string, pattern: RegExp) =>
      [...readFileSync(file, "utf8").matchAll(pattern)].map(([, name]) => name);
    const documented = namesIn(path.join(ROOT, "docs/lifecycle.md"), /^\| \*\*(.+?)\*\*/gm);
    expect(namesIn(path.join(MOD, "self_check_observer.lua"), /^ {2}\{ "(.+?)", "/gm))
      .to.deep.equal(documented.map((name) => name.toLowerCase()))
      .and.to.have.length.above(5);
  });
});
