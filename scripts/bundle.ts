import { readFileSync } from "node:fs";
import path from "node:path";
import ts from "typescript";
import { LuaTarget } from "typescript-to-lua";
import { buildMinimalLualibBundle, findUsedLualibFeatures } from "typescript-to-lua/dist/LuaLib";

const LUALIB = "lualib_bundle";
const REQUIRE = /\brequire\("([^"]+)"\)/g;

/**
 * Joins the compiled library's modules that `entry` needs into one Lua file. Made from the very
 * files that TypeScript users get, so both kinds of user run the same code.
 */
export function bundle(libraryFolder: string, entry: string): string {
  const modules = new Map([[LUALIB, ""]]);
  function add(name: string): void {
    if (modules.has(name)) return;
    const source = readFileSync(
      path.join(libraryFolder, `${name.replaceAll(".", "/")}.lua`),
      "utf8",
    );
    modules.set(name, source);
    for (const [, required] of source.matchAll(REQUIRE)) add(required);
  }
  add(entry);
  const features = findUsedLualibFeatures(LuaTarget.Lua53, ts.sys, [...modules.values()]);
  modules.set(LUALIB, buildMinimalLualibBundle(features, LuaTarget.Lua53, ts.sys));

  const definitions = [...modules].map(
    ([name, source]) => `\nmodules["${name}"] = function()\n${compact(source)}\nend`,
  );
  return [
    "local modules, loaded = {}, {}",
    "local function use(name)",
    "\tloaded[name] = loaded[name] or modules[name]()",
    "\treturn loaded[name]",
    "end",
    ...definitions,
    `\nreturn use("${entry}")\n`,
  ].join("\n");
}

/** The game's own `require` knows no module of ours. Tabs save a sixth of the file. */
function compact(source: string): string {
  return source
    .trimEnd()
    .replace(REQUIRE, 'use("$1")')
    .replace(/^(?: {4})+/gm, (indent) => "\t".repeat(indent.length / 4));
}
