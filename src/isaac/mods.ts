import type { SaveDataManager } from "../manager/api";
import type { Shapes } from "../values/Shapes";
import type { Callbacks } from "./callbacks";
import type { IsaacSaveDataMethods } from "./types";

/** A mod that uses this copy of the library, as the optional parts of the library see it. */
export interface ModContext {
  readonly name: string;
  readonly methods: IsaacSaveDataMethods;
  readonly manager: SaveDataManager;
  readonly callbacks: Callbacks;
  readonly shapes: Shapes;
  /** Sees each feature before it is registered, and may refuse it by throwing. */
  beforeRegistration?: (this: void, key: unknown, v: unknown) => void;
}

type Extension = (this: void, mod: ModContext) => void;

/** By name. `require` may give this copy of the library to several. */
export const mods = new LuaMap<string, ModContext>();

const extensions: Extension[] = [];

export function addMod(mod: ModContext): void {
  mods.set(mod.name, mod);
  for (const extend of extensions) extend(mod);
}

/** Lets a part of the library reach each mod, so that a mod need not carry what it does not import. */
export function extendEachMod(extend: Extension): void {
  extensions.push(extend);
  for (const [, mod] of mods) extend(mod);
}
