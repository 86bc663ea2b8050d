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
}

const globals = _G as unknown as { __savescopeTest?: TestHost };
globals.__savescopeTest ??= {
  mods: [],
  specs: [],
  groups: [],
  errorLists: [],
  logs: [],
  unmodelled: new LuaSet(),
};

export const host = globals.__savescopeTest;
