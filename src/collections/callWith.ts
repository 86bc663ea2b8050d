import { IS_LUA } from "./runtime";

// The compiler does not check the `self` of a function that is given to a method, or that stands in
// a list or an option. One of a single argument is therefore called in a way that suits both kinds.

declare const string: {
  dump?(this: void, callback: object): string;
  match(this: void, text: string, pattern: string): string | undefined;
};

const verdicts = new WeakMap<object, boolean>();

/** False where `callback` surely takes no hidden `self`. Its bytecode lists its parameters' names. */
export function mayTakeSelf(callback: object): boolean {
  if (!IS_LUA) return false;
  let verdict = verdicts.get(callback);
  if (verdict === undefined) verdicts.set(callback, (verdict = mentionsSelf(callback)));
  return verdict;
}

function mentionsSelf(callback: object): boolean {
  if (string.dump === undefined) return true;
  try {
    const bytecode = string.dump(callback);
    const mentions = (name: string) =>
      string.match(bytecode, `[^_a-z]${name}[^_a-z]`) !== undefined;
    return mentions("self") || mentions("____");
  } catch {
    return false; // It is not written in Lua.
  }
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
