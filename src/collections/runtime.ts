declare const _VERSION: unknown;

/** The collections run both on Node and, compiled, on Lua. */
export const IS_LUA = typeof _VERSION === "string";

/** Lua gets a plain string: printing a TypeScriptToLua `Error` needs `debug`, which games remove. */
export function fail(message: string): never {
  const text = `savescope: ${message}`;
  // A bare `Error` would bring TypeScriptToLua's own into the single Lua files.
  throw IS_LUA ? text : new (globalThis as { Error: new (text: string) => object }).Error(text);
}
