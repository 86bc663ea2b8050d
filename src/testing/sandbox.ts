import { Json, stringify, toPlain } from "../format/json";
import { parseJson } from "../format/parse";
import { fieldsOf, isTable, sequenceLength } from "../values/tables";
import type { Globals, ModSource } from "./options";

/** What the game leaves of Lua's own globals. */
const STANDARD =
  "_VERSION assert collectgarbage coroutine error getmetatable ipairs math next pairs pcall " +
  "rawequal rawget rawlen rawset select setmetatable string table tonumber tostring type utf8 xpcall";

/** Compiled once, as tests launch the same mod many times. */
const bytecode = new LuaMap<string, string>();

const modChunkNames = new LuaSet<string>();

/** Whether the function at a level of the caller's stack is from a mod's file, and not a spec. */
export function isModCode(level: number): boolean {
  return modChunkNames.has(debug.getinfo(level + 1, "S")?.source ?? "");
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

    const modules: Record<string, unknown> = { json: JSON_MODULE };
    globals.require = (name: string) => {
      const path = pathOf(name);
      const owner = () => mods().find(({ files }) => files?.[path] !== undefined);
      return (modules[name] ??= this.runFile(owner(), path) ?? true);
    };
    globals.include = (name: string) => this.runFile(this.current, pathOf(name));
  }

  runFile(mod: ModSource | undefined, path: string): unknown {
    const source = mod?.files?.[path] ?? error(`module '${path}' not found`, 3);
    if (!bytecode.has(source)) {
      modChunkNames.add(`@${path}`);
      const [chunk, problem] = load(source, `@${path}`, "t");
      bytecode.set(source, string.dump(chunk ?? error(problem!, 0)));
    }
    return load(bytecode.get(source)!, path, "b", this.globals)[0]!();
  }
}

function pathOf(name: string): string {
  return `${string.gsub(string.gsub(name, "%.lua$", "")[0], "%.", "/")[0]}.lua`;
}

function toJson(value: unknown): Json {
  if (!isTable(value)) return value as Json;
  const node = new LuaTable<string | number, Json | undefined>();
  const isList = sequenceLength(value) > 0;
  for (const [key, child] of fieldsOf(value))
    node.set(isList ? (key as number) : tostring(key), toJson(child));
  return node;
}

/** Stands in for the game's `json`, without its faults. */
const JSON_MODULE = {
  encode(this: void, value: unknown) {
    return stringify(toJson(value));
  },
  decode(this: void, text: string) {
    return toPlain(parseJson(text) ?? error("invalid JSON", 2));
  },
};
