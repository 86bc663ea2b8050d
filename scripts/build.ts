import { chmodSync, cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import ts from "typescript";
import { withSharedAnnotations } from "./annotations";
import { bundle, trimLibrary } from "./bundle";
import { compileLua, ROOT, throwOnDiagnostics } from "./compile";

const dist = (file = "") => path.join(ROOT, "dist", file);
const { version } = JSON.parse(readFileSync(path.join(ROOT, "package.json"), "utf8")) as {
  version: string;
};

function compileForNode(): void {
  const config = ts.getParsedCommandLineOfConfigFile(
    path.join(ROOT, "tsconfig.json"),
    {},
    {
      ...ts.sys,
      onUnRecoverableConfigFileDiagnostic: (diagnostic) => throwOnDiagnostics([diagnostic]),
    },
  )!;
  const entries = ["cli/main.ts", "src/collections/index.ts"].map((file) => path.join(ROOT, file));
  throwOnDiagnostics(ts.createProgram(entries, config.options).emit().diagnostics);
  chmodSync(dist("node/cli/main.js"), 0o755);
}

rmSync(dist(), { recursive: true, force: true });
compileLua("tstl.json");
const header = `-- savescope ${version}, MIT license. Compiled from TypeScript with TypeScriptToLua (MIT).`;
writeFileSync(dist("savescope.lua"), `${header}\n${bundle(dist("lua"), "lua.bundle")}`);
writeFileSync(dist("savescope-wesnoth.lua"), `${header}\n${bundle(dist("lua"), "lua.wesnoth")}`);
for (const tool of ["runner", "inspect"])
  writeFileSync(dist(`${tool}.lua`), bundle(dist("lua"), `lua.${tool}`));
cpSync(path.join(ROOT, "src/lua/savescope.d.lua"), dist("savescope.d.lua"));
cpSync(dist("savescope.lua"), path.join(ROOT, "examples/self-check/savescope.lua"));
writeFileSync(dist("savescope-wesnoth.d.lua"), withSharedAnnotations("wesnoth.d.lua"));
trimLibrary(dist("lua"));
compileForNode();
