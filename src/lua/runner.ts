// The entry of dist/runner.lua: what `savescope test` calls inside Lua.
import { createGameApi } from "../testing/api/index";
import * as testing from "../testing/index";
import { host } from "../testing/host";
import { errorText } from "../values/tables";
import { printable } from "../values/text";

const loaded = (_G as unknown as { package: { loaded: Record<string, unknown> } }).package.loaded;
loaded["savescope.testing"] = loaded["savescope/testing"] = testing;
// isaac-typescript-definitions makes BitSet128s as it loads, which is before any launch.
setmetatable(_G, { __index: createGameApi({}, "repentance", () => undefined).globals });

const HINTS = [
  ["(local 'self')", "In Lua, call a method with a colon."],
  [
    "a nil value (",
    "If that is a part of the game's API, add it with the launch option setup or entityMembers.",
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
  host.errorLists = [];
  host.logs = [];
  const [passed, thrown] = pcall(host.specs[tonumber(index)!].body);
  const problems = passed ? [] : [errorText(thrown)];
  for (const errors of host.errorLists)
    for (const text of errors) problems.push(`a mod threw in ${text}`);
  if (problems[0] === "") problems[0] = "an error without text";
  const text = problems.slice(0, 10).join("\n");
  const hint = HINTS.find(([sign]) => text.includes(sign));
  return hint === undefined ? text : `${text}\n${hint[1]}`;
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
