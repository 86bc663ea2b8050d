import { execFileSync, spawnSync } from "node:child_process";
import { cpus } from "node:os";
import { Command, Option } from "commander";
import { format } from "prettier";
import { LUA_VERSIONS, LuaVersion } from "../cli/LuaMachine";
import { compileLua, ROOT } from "../scripts/compile";

/** How many turns each workload gets. The large ones take ten times as long for each. */
const TURNS: Record<string, number> = {
  Standard: 21,
  "400 features": 5,
  "120 entries": 5,
  Story: 7,
};
const DEFAULT_WORKLOADS = ["Standard", "400 features", "Story"];
const LOOKUP_TURNS = 15;
const LIBRARIES = [
  "dist/savescope.lua",
  "node_modules/isaacscript-common/dist/isaacscript-common.lua",
];

interface Figure {
  unit: string;
  measure: string;
  peer: number;
  savescope: number;
}

const workloads = Object.keys(TURNS);
const options = new Command()
  .addOption(new Option("--lua <version>").choices(LUA_VERSIONS).default("5.3"))
  .addOption(new Option("--workload <names...>").choices(workloads).default(DEFAULT_WORKLOADS))
  .option("--turns <count>", "turns for each median", Number)
  .parse()
  .opts<{ lua: LuaVersion; workload: string[]; turns?: number }>();

/** Calls a function of bench/lua, and splits its lines at their tabs. */
function runLua(call: string): string[][] {
  const script = `
    local runner = dofile("dist/runner.lua")
    for _, file in ipairs({ "${LIBRARIES.join('", "')}" }) do
      runner.addModFile("libraries", file:match("[^/]*$"), assert(io.open(file, "rb")):read("a"))
    end
    io.write(dofile("build/bench/bench.lua").${call})`;
  const output = execFileSync(`lua${options.lua}`, ["-e", script], { cwd: ROOT, encoding: "utf8" });
  return output.split("\n").map((line) => line.split("\t"));
}

function run(workload: string): Figure[] {
  return runLua(`measure("${workload}", ${options.turns ?? TURNS[workload]})`).map(
    ([unit, measure, peer, savescope]) => ({
      unit,
      measure,
      peer: Number(peer),
      savescope: Number(savescope),
    }),
  );
}

function rounded(value: number, digits = 3): string {
  return Number(value.toPrecision(digits)).toLocaleString("en");
}

/** In Markdown, to be pasted into docs/performance.md. */
async function print(title: string, header: string[], rows: string[][]): Promise<void> {
  const lines = [header, header.map(() => "-"), ...rows].map((row) => `|${row.join("|")}|`);
  console.log(await format(`## ${title}\n\n${lines.join("\n")}`, { parser: "markdown" }));
}

async function printDetails(workload: string, figures: Figure[]): Promise<void> {
  const both = (unit: string, measure: string) => {
    const figure = figures.find((one) => one.unit === unit && one.measure === measure)!;
    return [figure.peer, figure.savescope].map((value) => `${rounded(value)} ${unit}`);
  };
  await print(
    `${workload}: time and garbage`,
    ["Moment", "Peer", "savescope", "Peer's garbage", "savescope's garbage"],
    figures
      .filter(({ unit }) => unit === "ms")
      .map(({ measure }) => [measure, ...both("ms", measure), ...both("KB", measure)]),
  );
}

/** One row for each measure in `unit`, and one column for each workload. */
function across(results: Figure[][], unit: string, cell: (figure: Figure) => string): string[][] {
  return results[0].flatMap((first, row) =>
    first.unit === unit ? [[first.measure, ...results.map((figures) => cell(figures[row]))]] : [],
  );
}

async function main(): Promise<void> {
  const lua = spawnSync(`lua${options.lua}`, ["-v"], { encoding: "utf8" });
  if (lua.status !== 0) throw new Error(`The benchmark needs lua${options.lua} on the PATH.`);
  compileLua("bench/lua/tsconfig.json");
  console.log(`${lua.stdout.split("  ")[0]} on ${cpus()[0].model}\n`);

  const results = options.workload.map(run);
  await printDetails(options.workload[0], results[0]);
  await print(
    "Times faster than the peer",
    ["Moment", ...options.workload],
    across(results, "ms", ({ peer, savescope }) => rounded(peer / savescope, 2)),
  );
  await print(
    "Size, and its share of the peer's",
    ["What", ...options.workload],
    across(
      results,
      "size",
      ({ peer, savescope }) =>
        `${rounded(savescope)} KB (${Math.round((100 * savescope) / peer)}%)`,
    ),
  );
  await print(
    "A look-up of a known owner",
    ["Call", "Time", "Garbage"],
    runLua(`measureLookups(${LOOKUP_TURNS})`).map(([call, microseconds, bytes]) => [
      call,
      `${rounded(Number(microseconds), 2)} µs`,
      `${Math.round(Number(bytes))} bytes`,
    ]),
  );
  console.log("Each library reset, rewound and loaded the right state.");
}

void main();
