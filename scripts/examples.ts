import { cpSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { compileLua, ROOT } from "./compile";

/** Makes a fresh project under `build/` in which `savescope` resolves as an installed package. */
export function stageProject(name: string, from?: string): string {
  const project = path.join(ROOT, "build", name);
  rmSync(project, { recursive: true, force: true });
  for (const part of ["package.json", "dist"]) {
    cpSync(path.join(ROOT, part), path.join(project, "node_modules/savescope", part), {
      recursive: true,
    });
  }
  writeFileSync(path.join(project, "package.json"), "{}");
  if (from !== undefined) cpSync(path.join(ROOT, from), project, { recursive: true });
  return project;
}

/** Compiles the TypeScript example. Returns its project, with the mod in `build/coin-counter`. */
export function buildCoinCounter(name: string): string {
  const project = stageProject(name, "examples/coin-counter");
  compileLua(path.join(project, "tsconfig.json"));
  return project;
}

/** Returns the folder of the plain-Lua example, with the bundle beside its main file. */
export function buildBossDiary(name: string): string {
  const project = stageProject(name, "examples/boss-diary");
  cpSync(path.join(ROOT, "dist/savescope.lua"), path.join(project, "savescope.lua"));
  return project;
}
