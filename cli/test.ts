import { existsSync, statSync } from "node:fs";
import path from "node:path";
import { LUA_VERSIONS, LuaVersion } from "./LuaMachine";
import { luaFilesIn, Spec, SpecRunner } from "./SpecRunner";
import { printLines } from "./terminal";

export interface TestOptions {
  mod?: string[];
  lua?: LuaVersion;
  grep?: string;
}

const SPEC_NAME = /[._]spec\.lua$/;

/** Returns the exit code. */
export function test(paths: string[], { mod: mods = ["."], lua, grep = "" }: TestOptions): number {
  for (const mod of mods) {
    if (!existsSync(path.join(mod, "main.lua"))) {
      throw new Error(`${mod} has no main.lua. Build the mod, and name its folder with --mod.`);
    }
  }
  const places = (paths.length > 0 ? paths : ["."]).map(findSpecs);

  let passed = 0;
  let failed = 0;
  for (const version of lua === undefined ? LUA_VERSIONS : [lua]) {
    printLines([`Lua ${version}`]);
    const runner = new SpecRunner(version);
    for (const mod of mods) runner.addMod(mod);
    for (const { root, files } of places) {
      runner.addModules(root);
      for (const spec of files.flatMap((file) => loadSpecs(runner, file, grep))) {
        const failure = spec.run();
        if (failure === undefined) passed++;
        else failed++;
        const logged = runner.loggedLines().map((line) => `log: ${line}`);
        const details = [...(failure?.split("\n") ?? []), ...logged].map(
          (line) => `       ${line}`,
        );
        printLines([`  ${failure === undefined ? "ok  " : "FAIL"} ${spec.name}`, ...details]);
      }
    }
    runner.close();
  }
  if (passed + failed === 0) {
    const remedy =
      grep === "" ? "Declare one with it(name, body)." : `No name has "${grep}" in it.`;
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
  if (files.length === 0) throw new Error(`${place} has no file named *.spec.lua or *_spec.lua.`);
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
