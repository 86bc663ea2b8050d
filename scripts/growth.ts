import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { compileLua, ROOT } from "./compile";
import { stageProject } from "./examples";

/** The import paths for a mod, which is all but those for specs and tools. */
export const ENTRIES = Object.keys(
  (JSON.parse(readFileSync(path.join(ROOT, "package.json"), "utf8")) as { exports: object })
    .exports,
)
  .filter((entry) => entry !== "./testing" && entry !== "./package.json")
  .map((entry) => path.posix.join("savescope", entry));

/** The bundle of a mod that uses a Map, and so has TypeScriptToLua's runtime, and imports `entry`. */
export function bundleImporting(entry?: string): string {
  const project = stageProject("growth");
  const imports = entry === undefined ? "" : `import "${entry}";\n`;
  writeFileSync(path.join(project, "main.ts"), `${imports}export const map = new Map();`);
  const config = {
    compilerOptions: { lib: ["es2022"], module: "nodenext", types: [], skipLibCheck: true },
    tstl: { luaTarget: "5.3", luaBundle: "main.lua", luaBundleEntry: "main.ts" },
  };
  writeFileSync(path.join(project, "tsconfig.json"), JSON.stringify(config));
  compileLua(path.join(project, "tsconfig.json"));
  return readFileSync(path.join(project, "main.lua"), "utf8");
}

if (require.main === module) {
  const before = Buffer.byteLength(bundleImporting());
  for (const entry of ENTRIES) {
    const growth = Buffer.byteLength(bundleImporting(entry)) - before;
    console.log(`${entry}: ${Math.round(growth / 1024)} KB`);
  }
}
