import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import ts from "typescript";
import { LuaTarget } from "typescript-to-lua";
import { buildMinimalLualibBundle, findUsedLualibFeatures } from "typescript-to-lua/dist/LuaLib";
import { editCode, indentWithTabs, shortenTemporaries, tidy } from "./tidyLua";

const LUALIB = "lualib_bundle";
const REQUIRE = /\brequire\("([^"]+)"\)/g;
/** A module's variable, and the names that are taken out of it. */
const IMPORT = /^local (____\w+) = require\("([^"]+)"\)\n((?:local \w+ = \1\.\w+\n)+)/gm;
const EXPORT_FROM =
  /^do\n {4}local (\w+) = require\("([^"]+)"\)\n((?: {4}\S+ = \1\.\w+\n)+)end\n/gm;
const DEFINITION = /^(?:function ____exports\.(\w+)\(|____exports\.(\w+) = )/gm;
/** A Lua function has at most 200 locals. */
const MOST_LOCALS = 190;

/** Copied, since a name that the library's own scope lacks takes longer to find. */
const COMMON_GLOBALS =
  "getmetatable ipairs math next pairs pcall rawequal rawget rawlen rawset select setmetatable " +
  "string table tonumber tostring type";
const OTHER_GLOBALS =
  "assert collectgarbage coroutine debug error load os print require utf8 xpcall";

const PREAMBLE = `-- The modules see each other's exports by name, in a scope of their own. None becomes a global.
local _ENV = setmetatable({}, {__index = _ENV})
for name in string.gmatch("${COMMON_GLOBALS}", "[^ ]+") do
\t_ENV[name] = _ENV[name]
end
-- The exports of the modules for which that would be ambiguous.
local modules = {}
-- The exports that are used most.`;

/**
 * Joins the compiled library's modules that `entry` needs into one Lua file. Made from the very
 * files that TypeScript users get, so both kinds of user run the same code.
 */
export function bundle(libraryFolder: string, entry: string): string {
  const sources = readModules(libraryFolder, entry);
  const features = findUsedLualibFeatures(LuaTarget.Lua53, ts.sys, [...sources.values()]);
  const lualib = buildMinimalLualibBundle(features, LuaTarget.Lua53, ts.sys);
  const open = openModules(sources, entry);
  const lines = [
    PREAMBLE,
    ...inRows(mostImported(sources, open)).map((names) => `local ${names.join(", ")}`),
    `\n-- TypeScriptToLua's runtime\nmodules.runtime = (function()\n${editCode(lualib, tidy)}\nend)()`,
    "for name, value in pairs(modules.runtime) do _ENV[name] = value end",
  ];
  for (const [module, source] of sources) {
    const linked = link(open.has(module) ? withoutExportTable(source) : source, open);
    const code = editCode(linked, (masked) => shortenTemporaries(tidy(masked)));
    const start = open.has(module) ? `-- ${module}\n;` : `modules["${module}"] = `;
    lines.push(`\n${start}(function()\n${code}\nend)()`);
  }
  return `${lines.join("\n")}\n\nreturn modules["${entry}"]\n`;
}

/** Drops the comments and spaces that TypeScriptToLua would copy into each mod. Call it after `bundle`. */
export function trimLibrary(libraryFolder: string): void {
  for (const name of readdirSync(libraryFolder, { recursive: true, encoding: "utf8" })) {
    const file = path.join(libraryFolder, name);
    if (name.endsWith(".lua"))
      writeFileSync(file, editCode(readFileSync(file, "utf8"), indentWithTabs));
  }
}

/** The modules, each after those that it requires. */
function readModules(libraryFolder: string, entry: string): Map<string, string> {
  const sources = new Map<string, string>();
  function add(module: string): void {
    if (module === LUALIB || sources.has(module)) return;
    const file = path.join(libraryFolder, `${module.replaceAll(".", "/")}.lua`);
    const source = readFileSync(file, "utf8");
    for (const [, required] of source.matchAll(REQUIRE)) add(required);
    sources.set(module, source);
  }
  add(entry);
  return sources;
}

function importsOf(source: string): { module: string; local: string; name: string }[] {
  return [...source.matchAll(IMPORT)].flatMap(([, , module, lines]) =>
    [...lines.matchAll(/local (\w+) = \w+\.(\w+)/g)].map(([, local, name]) => ({
      module,
      local,
      name,
    })),
  );
}

/** The modules whose exports can stand in the common scope under their bare names. */
function openModules(sources: Map<string, string>, entry: string): Set<string> {
  const imports = [...sources.values()].flatMap(importsOf);
  const neededAsTable = new Set([
    entry,
    ...imports.filter(({ local, name }) => local !== name).map(({ module }) => module),
    ...[...sources.values()].flatMap((source) =>
      [
        ...source
          .replace(IMPORT, "")
          .replace(EXPORT_FROM, "")
          .matchAll(/= require\("(.+)"\)/g),
      ].map(([, module]) => module),
    ),
  ]);
  const taken = new Set([
    ...`${COMMON_GLOBALS} ${OTHER_GLOBALS} modules`.split(" "),
    ...imports.filter(({ module }) => module === LUALIB).map(({ name }) => name),
  ]);
  const open = new Set([LUALIB]);
  for (const [module, source] of sources) {
    const names = [...source.matchAll(DEFINITION)].map(([, name, other]) => name ?? other);
    const used = [...source.matchAll(/____exports(?:\.(\w+)|\[)/g)].map(([, name]) => name);
    const bare = withoutExportTable(source);
    const isAmbiguous = (name: string) =>
      taken.has(name) || new RegExp(`^local (function |[\\w, ]*, )?${name}\\b`, "m").test(bare);
    if (
      neededAsTable.has(module) ||
      used.some((name) => !names.includes(name)) ||
      names.some(isAmbiguous)
    )
      continue;
    open.add(module);
    for (const name of names) taken.add(name);
  }
  return open;
}

function mostImported(sources: Map<string, string>, open: Set<string>): string[] {
  const counts = new Map<string, number>();
  for (const { module, name } of [...sources.values()].flatMap(importsOf)) {
    if (module !== LUALIB && open.has(module)) counts.set(name, (counts.get(name) ?? 0) + 1);
  }
  return [...counts.keys()].sort((a, b) => counts.get(b)! - counts.get(a)!).slice(0, MOST_LOCALS);
}

function withoutExportTable(source: string): string {
  return source
    .replace(/^(local ____exports = \{\}|local (\w+) = ____exports\.\2|return ____exports)\n/gm, "")
    .replace(/^(____exports\.\w+) = \S+ or \(\{\}\)$/gm, "$1 = {}")
    .replaceAll("____exports.", "");
}

/** The game's own `require` knows no module of ours. */
function link(source: string, open: Set<string>): string {
  const scopeOf = (module: string) => (open.has(module) ? "" : `modules["${module}"].`);
  return source
    .replace(IMPORT, (whole, _variable, module: string) => (open.has(module) ? "" : whole))
    .replace(EXPORT_FROM, (_whole, variable: string, module: string, lines: string) =>
      lines.replace(/^ +/gm, "").replaceAll(`= ${variable}.`, `= ${scopeOf(module)}`),
    )
    .replace(/^require\(.*\)\n/gm, "")
    .replace(REQUIRE, 'modules["$1"]');
}

function inRows(names: string[]): string[][] {
  return names.length === 0 ? [] : [names.slice(0, 8), ...inRows(names.slice(8))];
}
