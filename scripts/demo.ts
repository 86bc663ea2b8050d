import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { SpecRunner } from "../cli/SpecRunner";
import { ROOT } from "./compile";
import { buildCoinCounter } from "./examples";

const SCOPES = ["", "persistent", "persistent", "run", "level", "room"];

const saveFile = path.resolve(ROOT, process.argv[2] ?? "build/demo/save1.dat");
const runner = new SpecRunner("5.3");
runner.addMod(
  path.join(buildCoinCounter(`${path.basename(path.dirname(saveFile))}-mod`), "build/coin-counter"),
);
if (existsSync(saveFile)) runner.addModFile("coin-counter", "save1.dat", readFileSync(saveFile));

const output = runner.evaluate(readFileSync(path.join(__dirname, "demo.lua"), "utf8"));
const tableEnd = output.indexOf("\n\n");
mkdirSync(path.dirname(saveFile), { recursive: true });
writeFileSync(saveFile, output.subarray(tableEnd + 2));

console.log(
  "Coin Counter, in the simulator on Lua 5.3. The runs gave these figures in each edition.\n",
);
for (const row of [
  SCOPES,
  ...output
    .toString("utf8", 0, tableEnd)
    .split("\n")
    .map((line) => line.split("\t")),
]) {
  console.log(
    row.map((cell, column) => (column === 0 ? cell.padEnd(19) : cell.padStart(13))).join(""),
  );
}
console.log(
  `\nSaved to ${path.relative(ROOT, saveFile)}. Run again, and "runs started" goes on from there.`,
);
