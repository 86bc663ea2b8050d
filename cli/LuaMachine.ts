import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import type { LauxLib, Lua, LuaLib, LuaState } from "lua-wasm-bindings/dist/lua";

export const LUA_VERSIONS = ["5.3", "5.4"] as const;
export type LuaVersion = (typeof LUA_VERSIONS)[number];

const load = createRequire(__filename);

/** The root of the package, both from `cli/` and from its compiled copy. */
export const PACKAGE_ROOT = path.dirname(load.resolve("savescope/package.json"));

/** The bindings copy each string onto a small stack. */
const PIECE_BYTES = 8192;

/** The bindings read a string as UTF-8 up to a NUL, so any other result comes back escaped. */
const PRELUDE = String.raw`
  local pieces, arguments, module = {}, {}
  local function escape(byte) return ("%%%02x"):format(byte:byte()) end
  __bridge = {
    piece = function(text) pieces[#pieces + 1] = text end,
    argument = function() arguments[#arguments + 1], pieces = table.concat(pieces), {} end,
    call = function(name)
      local given, results = arguments
      arguments = {}
      if name then
        results = { pcall(module[name], table.unpack(given)) }
      else
        results = { pcall(function() module = assert(load(given[1], given[2]))() end) }
      end
      local text = results[2]
      if type(text) == "table" then text = rawget(text, "message") or "an error that is a table" end
      text = (results[1] and "+" or "-") .. tostring(text or "")
      local length = utf8.len(text)
      local isPlain = length and not text:find("\0", 1, true)
        and (length == #text or not text:find("\237", 1, true) or not text:find("\237[\160-\191]"))
      return isPlain and text or "%" .. text:gsub("[%%\0\128-\255]", escape)
    end,
  }`;

interface Bindings {
  lua: Lua;
  lauxlib: LauxLib;
  lualib: LuaLib;
}

/** The WebAssembly glue adds process handlers that would turn every later error into an abort. */
function loadBindings(version: LuaVersion): Bindings {
  const emitter: NodeJS.EventEmitter = process;
  const events = ["uncaughtException", "unhandledRejection"];
  const before = events.flatMap((event) => emitter.listeners(event));
  const bindings = load(`lua-wasm-bindings/dist/lua.${version.replace(".", "")}`) as Bindings;
  for (const event of events) {
    for (const listener of emitter.listeners(event)) {
      if (!before.includes(listener)) emitter.off(event, listener as () => void);
    }
  }
  return bindings;
}

function unescapeBytes(text: string): Buffer {
  const byte = (_: string, hex: string) => String.fromCharCode(parseInt(hex, 16));
  return Buffer.from(text.replace(/%(..)/g, byte), "latin1");
}

/** A real Lua, in WebAssembly, that has loaded one module whose functions take and return bytes. */
export class LuaMachine {
  private readonly bindings: Bindings;
  private readonly state: LuaState;

  constructor(version: LuaVersion, moduleFile: string) {
    this.bindings = loadBindings(version);
    this.state = this.bindings.lauxlib.luaL_newstate();
    this.bindings.lualib.luaL_openlibs(this.state);
    this.execute(PRELUDE);
    this.invoke("nil", [readFileSync(moduleFile), `@${path.basename(moduleFile)}`]);
  }

  call(name: string, ...args: (string | Buffer)[]): Buffer {
    return this.invoke(`"${name}"`, args);
  }

  close(): void {
    this.bindings.lua.lua_close(this.state);
  }

  private invoke(target: string, args: (string | Buffer)[]): Buffer {
    for (const argument of args) {
      const bytes = typeof argument === "string" ? Buffer.from(argument) : argument;
      for (let at = 0; at < bytes.length; at += PIECE_BYTES) {
        const literal = bytes
          .toString("latin1", at, at + PIECE_BYTES)
          .replace(
            /[^ !#-[\]-~]/g,
            (byte) => `\\x${byte.charCodeAt(0).toString(16).padStart(2, "0")}`,
          );
        this.execute(`__bridge.piece("${literal}")`);
      }
      this.execute("__bridge.argument()");
    }
    const answer = this.execute(`return __bridge.call(${target})`);
    const bytes = answer.startsWith("%") ? unescapeBytes(answer.slice(1)) : Buffer.from(answer);
    const result = bytes.subarray(1);
    if (bytes.toString("latin1", 0, 1) === "-") throw new Error(result.toString());
    return result;
  }

  private execute(code: string): string {
    const { lua, lauxlib } = this.bindings;
    const status = lauxlib.luaL_dostring(this.state, code);
    const text = lua.lua_gettop(this.state) > 0 ? lua.lua_tostring(this.state, -1) : "";
    lua.lua_settop(this.state, 0);
    if (status !== 0) throw new Error(text);
    return text;
  }
}
