// The entry of dist/runner.lua: what `savescope test` calls inside Lua.
import { createGameApi } from "../testing/api/index";
import { EDITIONS } from "../testing/editions";
import * as testing from "../testing/index";
import { blamed, host } from "../testing/host";
import { SmokeRun } from "../testing/smoke/SmokeRun";
import { errorText, sortedKeys } from "../values/tables";
import { printable } from "../values/text";

const loaded = (_G as unknown as { package: { loaded: Record<string, unknown> } }).package.loaded;
loaded["savescope.testing"] = loaded["savescope/testing"] = testing;
// isaac-typescript-definitions makes BitSet128s as it loads, which is before any launch.
setmetatable(_G, { __index: createGameApi({}, "repentance").globals });

const MAX_LINES = 10;

const HINTS = [
  ["(local 'self')", "In Lua, call a method with a colon."],
  ["(local 'globals')", "In Lua, call a method with a colon."],
  ['launch option "EDITIONS"', "Call the functions of savescope.testing with a dot."],
  [
    "module 'savescope' not found",
    "Copy dist/savescope.lua into the mod's folder, beside main.lua.",
  ],
  [
    "attempt to call a table value",
    "In Lua, make a map with savescope.newPlayerMap and the like, and loop over it with savescope.entries(map).",
  ],
  [
    "a nil value (",
    "If that is a part of the game's API, check its spelling and the edition. The launch options setup and entityMembers can add it.",
  ],
];

export function addModFile(folder: string, path: string, text: string): void {
  let mod = host.mods.find((other) => other.folder === folder);
  if (mod === undefined) host.mods.push((mod = { folder, files: {} }));
  (mod.files as Record<string, string>)[path] = text;
}

/** Makes a Lua file available to the specs' `require`. */
export function addModule(name: string, path: string, source: string): void {
  const { preload } = (_G as unknown as { package: { preload: Record<string, unknown> } }).package;
  preload[name] = () => compile(path, source)();
}

/** Runs a file of specs. Returns the names of those that it declares, one a line. */
export function addSpecs(path: string, source: string): string {
  const before = host.specs.length;
  compile(path, source)();
  return host.specs
    .slice(before)
    .map(({ name }) => printable(name))
    .join("\n");
}

/** Runs the spec with this number, counting from 0. Returns why it failed, or nothing. */
export function runSpec(index: string): string {
  forgetLastSpec();
  const [passed, thrown] = pcall(host.specs[tonumber(index)!].body);
  const problems = passed ? [] : [errorText(thrown)];
  for (const errors of host.errorLists) for (const text of errors) problems.push(blamed(text));
  if (problems[0] === "") problems[0] = "an error without text";
  return problems.length === 0 ? "" : [...explained(problems), ...unmodelledLines()].join("\n");
}

/** Plays the smoke run. Returns a line for each step, "+" or "-" and its name, and indented details. */
export function runSmoke(editionName: string): string {
  forgetLastSpec();
  const edition = EDITIONS.find((name) => name === editionName);
  if (edition === undefined)
    error(`there is no edition "${editionName}". The editions are ${EDITIONS.join(", ")}.`, 0);
  const steps = new SmokeRun(edition).play();
  const lastFailure = steps.filter(({ faults }) => faults.length > 0).pop();
  const lines: string[] = [];
  for (const step of steps) {
    const details = [
      ...explained(step.faults),
      ...shortened(step.notes).map((note) => `note: ${note}`),
      ...(step === lastFailure ? unmodelledLines() : []),
    ];
    lines.push(`${step.faults.length === 0 ? "+" : "-"}${step.name}`);
    for (const detail of details) lines.push(` ${detail.replaceAll("\n", "\n ")}`);
  }
  return lines.join("\n");
}

function forgetLastSpec(): void {
  host.errorLists = [];
  host.logs = [];
  host.unmodelled = new LuaSet();
}

function shortened(lines: string[]): string[] {
  const more = lines.length - MAX_LINES;
  return more > 0 ? [...lines.slice(0, MAX_LINES), `and ${more} more`] : lines;
}

function explained(problems: string[]): string[] {
  const hint = HINTS.find(([sign]) => problems.some((text) => text.includes(sign)));
  return hint === undefined ? shortened(problems) : [...shortened(problems), hint[1]];
}

function unmodelledLines(): string[] {
  const members = sortedKeys(host.unmodelled as unknown as LuaMap<string, true>);
  if (members.length === 0) return [];
  return [`Unmodelled, so these did nothing and gave false, 0 or the like: ${members.join(", ")}`];
}

/** What savescope has logged during the last spec, each line once. */
export function loggedLines(): string {
  const lines = host.logs.flat().filter((line) => line.includes("] savescope: "));
  return [...new Set(lines)].slice(0, 10).join("\n");
}

function compile(path: string, source: string): () => unknown {
  const [chunk, problem] = load(source, `@${path}`, "t");
  return chunk ?? error(problem!, 0);
}

/** Runs a piece of Lua beside the specs, and returns its result as text. */
export function evaluate(source: string): string {
  return tostring(compile("evaluated", source)() ?? "");
}
