import { readFileSync } from "node:fs";
import path from "node:path";
import ts from "typescript";
import { LuaTarget } from "typescript-to-lua";
import { buildMinimalLualibBundle, findUsedLualibFeatures } from "typescript-to-lua/dist/LuaLib";
import { editCode, shortenTemporaries, tidy } from "./tidyLua";

const LUALIB = "lualib_bundle";
const REQUIRE = /\brequire\("([^"]+)"\)/g;
/** A module's variable, and the names that are taken out of it. */
const IMPORT = /^local (____\w+) = require\("([^"]+)"\)\n((?:local \w+ = \1\.\w+\n)+)/gm;
const EXPORT_FROM = /^do\n\tlocal (\w+) = require\("([^"]+)"\)\n((?:\t\S+ = \1\.\w+\n)+)end\n/gm;
/** A Lua function has at most 200 locals. */
const MOST_SHARED = 190;

const PREAMBLE = `local modules = {}
local function from(module, names)
\tlocal values, count = {}, 0
\tfor name in string.gmatch(names, "[^ ]+") do
\t\tcount = count + 1
\t\tvalues[count] = modules[module][name]
\tend
\treturn table.unpack(values, 1, count)
end
-- What many modules import. Each is set after the module that defines it.`;

interface Import {
  readonly local: string;
  readonly name: string;
}

/**
 * Joins the compiled library's modules that `entry` needs into one Lua file. Made from the very
 * files that TypeScript users get, so both kinds of user run the same code.
 */
export function bundle(libraryFolder: string, entry: string): string {
  const modules = readModules(libraryFolder, entry);
  const shared = mostImported([...modules.values()]);
  const lines = [PREAMBLE, ...inRows([...shared.keys()]).map((row) => `local ${row.join(", ")}`)];
  for (const [module, source] of modules) {
    const code = link(source, shared);
    const body = module === LUALIB ? code : editCode(code, shortenTemporaries);
    lines.push(`\nmodules["${module}"] = (function()\n${body}\nend)()`);
    for (const row of inRows([...shared.keys()].filter((name) => shared.get(name) === module))) {
      lines.push(`${row.join(", ")} = from("${module}", "${row.join(" ")}")`);
    }
  }
  return `${lines.join("\n")}\n\nreturn modules["${entry}"]\n`;
}

/** The tidied modules, each after those that it requires. */
function readModules(libraryFolder: string, entry: string): Map<string, string> {
  const sources = new Map([[LUALIB, ""]]);
  function add(module: string): void {
    if (sources.has(module)) return;
    const file = path.join(libraryFolder, `${module.replaceAll(".", "/")}.lua`);
    const source = readFileSync(file, "utf8");
    for (const [, required] of source.matchAll(REQUIRE)) add(required);
    sources.set(module, source);
  }
  add(entry);
  const features = findUsedLualibFeatures(LuaTarget.Lua53, ts.sys, [...sources.values()]);
  sources.set(LUALIB, buildMinimalLualibBundle(features, LuaTarget.Lua53, ts.sys));
  return new Map([...sources].map(([module, source]) => [module, editCode(source, tidy)]));
}

function importsIn(lines: string): Import[] {
  return [...lines.matchAll(/local (\w+) = \w+\.(\w+)/g)].map(([, local, name]) => ({
    local,
    name,
  }));
}

/** The names that are worth declaring once for all modules, and the module of each. */
function mostImported(sources: string[]): Map<string, string> {
  const origins = new Map<string, string[]>();
  for (const [, , module, lines] of sources.flatMap((source) => [...source.matchAll(IMPORT)])) {
    for (const { name } of importsIn(lines))
      origins.set(name, [...(origins.get(name) ?? []), module]);
  }
  const best = [...origins]
    .filter(([, modules]) => modules.length > 1 && new Set(modules).size === 1)
    .sort(([, a], [, b]) => b.length - a.length)
    .slice(0, MOST_SHARED);
  return new Map(best.map(([name, [module]]) => [name, module]));
}

/** The game's own `require` knows no module of ours. */
function link(source: string, shared: Map<string, string>): string {
  return source
    .replace(IMPORT, (_whole, _variable, module: string, lines: string) => {
      const own = importsIn(lines).filter(({ local, name }) => local !== name || !shared.has(name));
      const locals = own.map(({ local }) => local).join(", ");
      const names = own.map(({ name }) => name).join(" ");
      return own.length === 0 ? "" : `local ${locals} = from("${module}", "${names}")\n`;
    })
    .replace(EXPORT_FROM, (_whole, variable: string, module: string, lines: string) =>
      lines.replace(/^\t/gm, "").replaceAll(`= ${variable}.`, `= modules["${module}"].`),
    )
    .replace(/^require\(.*\)\n/gm, "")
    .replace(REQUIRE, 'modules["$1"]');
}

function inRows(names: string[]): string[][] {
  return names.length === 0 ? [] : [names.slice(0, 6), ...inRows(names.slice(6))];
}
