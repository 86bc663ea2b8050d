import { existsSync, statSync } from "node:fs";
import path from "node:path";
import { LUA_VERSIONS, LuaVersion } from "./LuaMachine";
import { luaFilesIn, Outcome, Spec, SpecRunner } from "./SpecRunner";
import { printLines } from "./terminal";

export interface TestOptions {
  mod?: string[];
  lua?: LuaVersion;
  grep?: string;
  smoke?: boolean;
  edition?: string;
}

const SPEC_NAME = /[._]spec\.lua$/;
const SMOKE_HINT = "To try the mod without a spec, add --smoke.";

/** Returns the exit code. */
export function test(paths: string[], options: TestOptions): number {
  const { mod: mods = ["."], lua, grep = "", smoke = false, edition } = options;
  for (const mod of mods) {
    if (!existsSync(path.join(mod, "main.lua"))) {
      throw new Error(`${mod} has no main.lua. Build the mod, and name its folder with --mod.`);
    }
  }
  if (edition !== undefined && !smoke)
    throw new Error("--edition is for --smoke. A spec passes its edition to launch.");
  const places = (paths.length > 0 || smoke ? paths : ["."]).map(findSpecs);

  let passed = 0;
  let failed = 0;
  function report({ name, hasPassed, details }: Outcome): void {
    if (hasPassed) passed++;
    else failed++;
    printLines([
      `  ${hasPassed ? "ok  " : "FAIL"} ${name}`,
      ...details.map((line) => `       ${line}`),
    ]);
  }
  for (const version of lua === undefined ? LUA_VERSIONS : [lua]) {
    printLines([`Lua ${version}`]);
    const runner = new SpecRunner(version);
    for (const mod of mods) runner.addMod(mod);
    if (smoke) runner.smokeRun(edition).forEach(report);
    for (const { root, files } of places) {
      runner.addModules(root);
      for (const spec of files.flatMap((file) => loadSpecs(runner, file, grep))) {
        const failure = spec.run();
        const logged = runner.loggedLines().map((line) => `log: ${line}`);
        const details = [...(failure?.split("\n") ?? []), ...logged];
        report({ name: spec.name, hasPassed: failure === undefined, details });
      }
    }
    runner.close();
  }
  if (passed + failed === 0) {
    const remedy =
      grep === ""
        ? `Declare one with it(name, body). ${SMOKE_HINT}`
        : `No name has "${grep}" in it.`;
    throw new Error(`no spec ran. ${remedy}`);
  }
  printLines([`${passed} passed, ${failed} failed`]);
  return failed > 0 ? 1 : 0;
}

function findSpecs(place: string): { root: string; files: string[] } {
  if (!existsSync(place)) throw new Error(`${place} does not exist.`);
  if (!statSync(place).isDirectory()) {
    if (!place.endsWith(".lua"))
      throw new Error(`${place} is no Lua file. Compile it with tstl first.`);
    return { root: path.dirname(place), files: [place] };
  }
  const files = luaFilesIn(place).filter((file) => SPEC_NAME.test(file));
  if (files.length === 0)
    throw new Error(
      `${place} has no file named *.spec.lua or *_spec.lua. Specs in TypeScript must be compiled with tstl first. ${SMOKE_HINT}`,
    );
  return { root: place, files: files.map((file) => path.join(place, file)) };
}

/** A file that does not load counts as one failing spec. */
function loadSpecs(runner: SpecRunner, file: string, grep: string): Spec[] {
  try {
    return runner.addSpecs(file).filter(({ name }) => name.includes(grep));
  } catch (error) {
    return [{ name: `${file} loads`, run: () => (error as Error).message }];
  }
}
