#!/usr/bin/env node
import { readFileSync } from "node:fs";
import path from "node:path";
import { Command, CommanderError, Option } from "commander";
import { inspect, InspectOptions } from "./inspect";
import { LUA_VERSIONS, PACKAGE_ROOT } from "./LuaMachine";
import { escapeControls } from "./terminal";
import { test, TestOptions } from "./test";

const { version } = JSON.parse(readFileSync(path.join(PACKAGE_ROOT, "package.json"), "utf8")) as {
  version: string;
};

const program = new Command("savescope")
  .description("Look into a mod's save files, and test a mod without the game.")
  .version(version)
  .exitOverride();

program
  .command("inspect")
  .description("show what a save file of savescope or isaacscript-common holds")
  .argument("<file>", "such as save1.dat")
  .addOption(new Option("--json", "print the report as JSON").conflicts("extract"))
  .option(
    "--extract <number>",
    'print one kept text as it is, or with "guest" another library\'s data',
  )
  .addHelpText(
    "after",
    "\nExits with 1 for a damaged or foreign file, and with 2 where it cannot read one.",
  )
  .action((file: string, options: InspectOptions) => {
    process.exitCode = inspect(file, options);
  });

program
  .command("test")
  .description("run Lua specs against a built mod in the game simulator")
  .argument(
    "[specs...]",
    "Lua files, or folders with *.spec.lua or *_spec.lua (default: this folder)",
  )
  .option(
    "--mod <folder>",
    "a folder with main.lua; may be repeated (default: this folder)",
    (folder: string, earlier: string[] = []) => [...earlier, folder],
  )
  .addOption(
    new Option("--lua <version>", "one version of Lua instead of both").choices(LUA_VERSIONS),
  )
  .option("--grep <text>", "only the specs whose name has this text")
  .option("--smoke", "play a short run and a continue, which needs no spec")
  .option("--edition <name>", "the game of the smoke run, such as repentogon (default: repentance)")
  .addHelpText(
    "after",
    "\nExits with 1 where a spec or the smoke run fails, and with 2 where none could run.",
  )
  .action((specs: string[], options: TestOptions) => {
    process.exitCode = test(specs, options);
  });

// As when the output is piped into `head`.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

try {
  program.parse();
} catch (error) {
  const isCommander = error instanceof CommanderError;
  if (!isCommander) console.error(`savescope: ${escapeControls((error as Error).message)}`);
  process.exitCode = isCommander && error.exitCode === 0 ? 0 : 2;
}
