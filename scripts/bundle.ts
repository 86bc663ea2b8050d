import { readFileSync } from "node:fs";
import path from "node:path";
import ts from "typescript";
import { LuaTarget } from "typescript-to-lua";
import { buildMinimalLualibBundle, findUsedLualibFeatures } from "typescript-to-lua/dist/LuaLib";
import { condense } from "./condense";

const LUALIB = "lualib_bundle";
const REQUIRE = /\brequire\("([^"]+)"\)/g;

/**
 * Joins the compiled library's modules that `entry` needs into one Lua file. Made from the very
 * files that TypeScript users get, so both kinds of user run the same code.
 */
export function bundle(
  libraryFolder: string,
  entry: string,
  shrink = (source: string) => source,
): string {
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

  const names = [...modules.keys()];
  const use = (name: string) => `use(${names.indexOf(name) + 1})`;
  // The name stands beside each module, so that the line of an error tells which one it was in.
  const definitions = [...modules].map(([name, source]) => {
    const body = shrink(condense(source).replace(REQUIRE, (_, required: string) => use(required)));
    return `--[[${name}]] function() ${body} end,`;
  });
  return [
    "local modules, loaded = nil, {}",
    "local function use(id) loaded[id] = loaded[id] or modules[id]() return loaded[id] end",
    "modules = {",
    ...definitions,
    "}",
    `return ${use(entry)}\n`,
  ].join("\n");
}
