import { execFileSync, spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { cpus } from "node:os";
import path from "node:path";
import { Command } from "commander";
import { LUA_VERSIONS, LuaVersion } from "../cli/LuaMachine";
import { SpecRunner } from "../cli/SpecRunner";
import { compileLua, ROOT } from "../scripts/compile";

const WORKLOADS = ["standard", "10x features", "10x entries", "strings, classes, depth", "library"];
const COLUMNS = ["peer", "savescope", "foreign", "bare copy"];
const LIBRARIES = [
  "dist/savescope.lua",
  "node_modules/isaacscript-common/dist/isaacscript-common.lua",
];
const BENCH = "build/bench/bench.lua";

const options = new Command()
  .option("--lua <versions...>", "the versions of Lua", [...LUA_VERSIONS])
  .option("--workload <names...>", "the workloads", WORKLOADS)
  .option("--samples <count>", "samples for each median", "11")
  .option("--wasm", "use WebAssembly although a native Lua is installed")
  .parse()
  .opts<{ lua: LuaVersion[]; workload: string[]; samples: string; wasm?: boolean }>();

function runNative(version: LuaVersion, workload: string): string {
  const script = `
    local runner = dofile("dist/runner.lua")
    for _, file in ipairs({ "${LIBRARIES.join('", "')}" }) do
      runner.addModFile("libraries", file:match("[^/]*$"), assert(io.open(file, "rb")):read("a"))
    end
    io.write(dofile("${BENCH}").measure("${workload}", ${options.samples}, 0))`;
  return execFileSync(`lua${version}`, ["-e", script], { cwd: ROOT, encoding: "utf8" });
}

/** The clock there counts whole milliseconds, so a sample repeats its action for 20 of them. */
function runWasm(version: LuaVersion, workload: string): string {
  const runner = new SpecRunner(version);
  for (const file of LIBRARIES)
    runner.addModFile("libraries", path.basename(file), readFileSync(path.join(ROOT, file)));
  runner.addModules(path.join(ROOT, path.dirname(BENCH)));
  const output = runner.evaluate(
    `return require("bench").measure("${workload}", ${options.samples}, 0.02)`,
  );
  runner.close();
  return output.toString();
}

function toTable(output: string): Record<string, Record<string, number | string>> {
  const rows: Record<string, Record<string, number>> = {};
  for (const [measure, library, value] of output.split("\n").map((line) => line.split("\t"))) {
    (rows[measure] ??= {})[library] = Number(value);
  }
  const round = (value: number) => Number(value.toPrecision(3));
  return Object.fromEntries(
    Object.entries(rows).map(([measure, row]) => {
      const figures = COLUMNS.filter((name) => name in row).map((name) => [name, round(row[name])]);
      const ratio = measure.endsWith("ms")
        ? `${round(row.peer / row.savescope)}x`
        : `${round((100 * row.savescope) / row.peer)}%`;
      return [
        measure,
        { ...Object.fromEntries(figures), "against the peer": row.peer > 0 ? ratio : "" },
      ];
    }),
  );
}

compileLua("bench/lua/tsconfig.json");
console.log(`${cpus()[0].model}. "foreign" is savescope with another runtime's Maps and Sets.`);
for (const version of options.lua) {
  const isNative = !options.wasm && spawnSync(`lua${version}`, ["-v"]).status === 0;
  for (const workload of options.workload) {
    console.log(`\nLua ${version} (${isNative ? "native" : "WebAssembly"}): ${workload}`);
    console.table(toTable((isNative ? runNative : runWasm)(version, workload)));
  }
}
console.log("\nEach library reset, rewound and loaded the right state.");
