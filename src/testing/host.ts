import { weakMap } from "../values/tables";
import type { ModSource } from "./options";

export interface Spec {
  readonly name: string;
  readonly body: (this: void) => void;
}

/** What the runner and the specs share. A compiled spec may have its own copy of this module. */
export interface TestHost {
  mods: ModSource[];
  specs: Spec[];
  groups: string[];
  /** The errors of each game that the running spec has launched. */
  errorLists: string[][];
  /** The log of each of those launches. */
  logs: string[][];
  /** The members of the game's API that were called in them, and only gave a quiet value. */
  unmodelled: LuaSet<string>;
  /** What each of the game's objects holds. A spec may make a Vector before its first launch. */
  states: LuaMap<object, Record<string, unknown>>;
}

const globals = _G as unknown as { __savescopeTest?: TestHost };
globals.__savescopeTest ??= {
  mods: [],
  specs: [],
  groups: [],
  errorLists: [],
  logs: [],
  unmodelled: new LuaSet(),
  states: weakMap(),
};

export const host = globals.__savescopeTest;

/** One of a game's errors as a sentence. It begins with its callback, unless it is a hazard. */
export function blamed(error: string): string {
  return error.startsWith("the game crashed") ? error : `a mod threw in ${error}`;
}
