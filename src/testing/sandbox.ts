import { Json, NULL, stringify, toPlain } from "../format/json";
import { parseJson } from "../format/parse";
import { fieldsOf, isTable, sequenceLength } from "../values/tables";
import type { Globals, ModSource } from "./options";

/** What the game leaves of Lua's own globals. */
const STANDARD =
  "_VERSION assert collectgarbage coroutine error getmetatable ipairs math next pairs pcall " +
  "rawequal rawget rawlen rawset select setmetatable string table tonumber tostring type utf8 xpcall";

/** Compiled once, as tests launch the same mod many times. */
const bytecode = new LuaMap<string, string>();

const NO_MOD: ModSource = { folder: "" };

const modChunkNames = new LuaSet<string>();

/** Whether the function at a level of the caller's stack is from a mod's file, and not a spec. */
export function isModCode(level: number): boolean {
  return modChunkNames.has(debug.getinfo(level + 1, "S")?.source ?? "");
}

/** A spec can call a mod's function directly, and not through a callback. */
export function isModOnStack(): boolean {
  for (let level = 1; debug.getinfo(level, "l") !== undefined; level++)
    if (isModCode(level)) return true;
  return false;
}

/** The globals and the module system that mods share. */
export class Sandbox {
  readonly globals: Globals = {};
  /** The mod that is loading, or that loaded last. */
  current?: ModSource;

  constructor(mods: () => readonly ModSource[]) {
    const { globals } = this;
    for (const [name] of string.gmatch(STANDARD, "%S+")) globals[name] = (_G as never)[name];
    globals._G = globals;

    const modules: Record<string, unknown> = {};
    const ownFirst = () => [
      this.current ?? NO_MOD,
      ...mods().filter((mod) => mod !== this.current),
    ];
    globals.require = (name: string) =>
      (modules[name] ||= this.runModule(name, ownFirst()) ?? true);
    globals.include = (name: string) => {
      // In a callback, the mod that includes need not be the one that loaded last.
      const caller = string.sub(debug.getinfo(2, "S")?.source ?? "", 2);
      const owners = ownFirst().filter(({ files }) => files?.[caller] !== undefined);
      return this.runModule(name, [owners[0] ?? ownFirst()[0]]);
    };
  }

  /** @param name What the file gets as `...`. */
  runFile(mod: ModSource, path: string, name?: string): unknown {
    const source = mod.files?.[path] ?? error(`module '${path}' not found`, 3);
    if (!bytecode.has(source)) {
      modChunkNames.add(`@${path}`);
      const [chunk, problem] = load(withoutByteOrderMark(source), `@${path}`, "t");
      bytecode.set(source, string.dump(chunk ?? error(problem!, 0)));
    }
    const run = load(bytecode.get(source)!, path, "b", this.globals)[0] as (
      this: void,
      name?: string,
    ) => unknown;
    return run(name);
  }

  private runModule(name: string, mods: readonly ModSource[]): unknown {
    const path = pathOf(name);
    if (path === "json.lua") return createJson();
    for (const mod of mods) {
      const found = findFile(mod, path);
      if (found !== undefined) return this.runFile(mod, found, name);
    }
    // Mods read their own folder out of this message, where it is the second place.
    const places = ["resources/scripts", ...mods.map(({ folder }) => `mods/${folder}`)];
    const tried = places.map((place) => `\n\tno file '${place}/${path}'`);
    error(`module '${name}' not found:${tried.join("")}`, 0);
  }
}

function pathOf(name: string): string {
  const [path] = string.gsub(string.gsub(name, "%.lua$", "")[0], "[./\\]+", "/");
  return `${string.gsub(path, "^/", "")[0]}.lua`;
}

/** Most mods are written on Windows, where the case of a file's name does not matter. */
function findFile({ files = {} }: ModSource, path: string): string | undefined {
  if (files[path] !== undefined) return path;
  return Object.keys(files).find((other) => other.toLowerCase() === path.toLowerCase());
}

function withoutByteOrderMark(source: string): string {
  const mark = string.char(0xef, 0xbb, 0xbf);
  return source.startsWith(mark) ? string.sub(source, mark.length + 1) : source;
}

/** Undefined for what JSON cannot hold, such as a function. */
function toJson(value: unknown): Json | undefined {
  if (["string", "number", "boolean"].includes(type(value))) return value as Json;
  if (!isTable(value)) return undefined;
  const node = new LuaTable<string | number, Json | undefined>();
  const isList = sequenceLength(value) > 0;
  for (const [key, child] of fieldsOf(value)) {
    if (isList) node.set(key as number, toJson(child) ?? NULL);
    else node.set(tostring(key), toJson(child));
  }
  return node;
}

/** Stands in for the game's `json`, without its faults. */
function createJson() {
  return {
    encode(this: void, value: unknown) {
      return stringify(toJson(value) ?? NULL);
    },
    decode(this: void, text: string) {
      return toPlain(parseJson(text) ?? error("invalid JSON", 2));
    },
  };
}
