import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { LuaVersion } from "../../cli/LuaMachine";
import { SpecRunner } from "../../cli/SpecRunner";
import { ROOT } from "../../scripts/compile";

export const COMPILED_SPECS = path.join(ROOT, "build/lua-tests");
export const FIXTURES = path.join(ROOT, "test/fixtures");

/** A runner that has the compiled `lua-tests`, the bundles, isaacscript-common and the fixtures. */
export function createRunner(version: LuaVersion) {
  const runner = new SpecRunner(version);
  runner.addModules(COMPILED_SPECS);
  for (const file of [
    "dist/savescope.lua",
    "dist/savescope-wesnoth.lua",
    "node_modules/isaacscript-common/dist/isaacscript-common.lua",
  ]) {
    runner.addModFile("libraries", path.basename(file), readFileSync(path.join(ROOT, file)));
  }
  for (const name of readdirSync(FIXTURES))
    runner.addModFile("fixtures", name, readFileSync(path.join(FIXTURES, name)));
  const architecture = readFileSync(path.join(ROOT, "docs/architecture.md"));
  runner.addModFile("docs", "architecture.md", architecture);
  return runner;
}

/** Reports each spec of `lua-tests` as a test. */
export function describeSpecs(version: LuaVersion) {
  describe(`Lua ${version}`, () => {
    const runner = createRunner(version);
    after(() => runner.close());
    // Listed from the source, so that the compiled copy of a deleted spec does not run.
    for (const source of readdirSync(path.join(ROOT, "lua-tests")).filter((name) =>
      name.endsWith(".spec.ts"),
    )) {
      for (const spec of runner.addSpecs(
        path.join(COMPILED_SPECS, source.replace(".spec.ts", "_spec.lua")),
      )) {
        it(spec.name, () => {
          const failure = spec.run();
          if (failure !== undefined) throw Object.assign(new Error(failure), { stack: "" });
        });
      }
    }
  });
}
