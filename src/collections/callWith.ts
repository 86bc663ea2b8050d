import { IS_LUA } from "./runtime";

// The compiler does not check the `self` of a function that is given to a method, or that stands in
// a list or an option. One of a single argument is therefore called in a way that suits both kinds.

declare const _VERSION: string;
declare const string: {
  dump?: unknown;
  char(this: void, byte: number): string;
  find(this: void, text: string, part: string, from: 1, isPlain: true): number | undefined;
};
declare function pcall(this: void, action: unknown, argument: unknown): unknown;
declare function select(this: void, index: 2, results: unknown): string;

/** What stands before a name of four letters in bytecode. */
const LENGTH = IS_LUA ? string.char(_VERSION === "Lua 5.3" ? 5 : 133) : "";
const SELF_OF_FUNCTION = `${LENGTH}self`;
const SELF_OF_ARROW = `${LENGTH}____`;

/** False where `callback` takes no hidden `self`. Its bytecode lists its parameters by name. */
export function mayTakeSelf(callback: object): boolean {
  if (!IS_LUA) return false;
  if (string.dump === undefined) return true;
  // For a function that is not written in Lua, this is an error message.
  const bytecode = select(2, pcall(string.dump, callback));
  return (
    string.find(bytecode, SELF_OF_FUNCTION, 1, true) !== undefined ||
    string.find(bytecode, SELF_OF_ARROW, 1, true) !== undefined
  );
}

/** Calls `callback` with `argument`, which is passed twice where the first may go to a `self`. */
export function callWith<Argument, Result>(
  callback: (this: void, argument: Argument) => Result,
  argument: Argument,
): Result {
  return mayTakeSelf(callback)
    ? (callback as (this: void, ...args: Argument[]) => Result)(argument, argument)
    : callback(argument);
}
