import { readFile } from "../../format/readFile";
import { SAVED_SCOPES, SavedScope } from "../../format/SaveFile";
import type { SaveDataMethods } from "../../manager/api";
import {
  fieldsOf,
  isTable,
  ownField,
  setOwnField,
  Table,
  withMetatable,
} from "../../values/tables";
import type { Globals } from "../options";
import type { Simulator } from "../Simulator";
import { flatten, Flat } from "./flatten";

/** Every scope that can be saved, by a name such as "[Coin Counter] coins.run". */
export type State = LuaMap<string, { readonly record: string; readonly values: Flat }>;

type Mod = SaveDataMethods & { Name: string };

/** The library's own features hold places and seeds, which a continue rightly changes. */
const OWN_FEATURES = "savescope.";

/** Looks at the features of every mod of a launch, through what savescope offers to any mod. */
export class Witness {
  /** Each scope as its first load in a run left it, before any of the mod's code could react. */
  loaded: State = new LuaMap();
  private mods: Mod[] = [];
  private globals: Globals = {};

  /** To be called before the mods of each launch load. */
  watch(globals: Globals): void {
    [this.mods, this.globals, this.loaded] = [[], globals, new LuaMap()];
    const register = globals.RegisterMod as (this: void, ...args: unknown[]) => Mod;
    globals.RegisterMod = (...args: unknown[]) => {
      const mod = register(...args);
      this.mods.push(mod);
      // Subscribers are called in order, so this one is added as soon as the method exists.
      return withMetatable(mod, {
        __newindex: (_: unknown, key: unknown, value: unknown) => {
          setOwnField(mod, key, value);
          if (key === "saveDataManagerOn")
            mod.saveDataManagerOn("afterLoad", (feature) => this.noteLoad(mod, feature));
        },
      });
    };
  }

  /** The mods of this launch that have called `initSaveDataManager`. */
  users(): Mod[] {
    return this.mods.filter((mod) => ownField(mod, "saveDataManagerProblems") !== undefined);
  }

  problems(): string[] {
    return this.users().flatMap((mod) =>
      mod.saveDataManagerProblems().map(({ message }) => message),
    );
  }

  state(): State {
    const state: State = new LuaMap();
    for (const mod of this.users()) this.read(mod, state);
    return state;
  }

  private noteLoad(mod: Mod, feature: string | undefined): void {
    if (!mod.saveDataManagerInMenu()) this.read(mod, this.loaded, feature);
  }

  /** Adds the scopes that `state` lacks. */
  private read(mod: Mod, state: State, only?: string): void {
    const { globals } = this;
    const before = ownField(globals, "g");
    mod.saveDataManagerSetGlobal();
    const features = globals.g as Table;
    setOwnField(globals, "g", before);
    for (const [key, v] of fieldsOf(features)) {
      if (typeof key !== "string" || !isTable(v) || key.startsWith(OWN_FEATURES)) continue;
      if (only !== undefined && key !== only) continue;
      for (const scope of SAVED_SCOPES) {
        const record = nameOf(key, scope);
        const name = `[${mod.Name}] ${record}`;
        if (!state.has(name))
          state.set(name, { record, values: flatten(name, ownField(v, scope)) });
      }
    }
  }
}

function nameOf(key: string, scope: SavedScope): string {
  return `${key}.${scope}`;
}

/** The records that the mods' files hold, such as "coins.run". */
export function storedRecords(game: Simulator): LuaSet<string> {
  const names = new LuaSet<string>();
  for (const { folder } of game.mods) {
    const reading = readFile(game.readSave(undefined, folder) ?? "");
    if (reading.file === undefined) continue;
    for (const scope of SAVED_SCOPES)
      for (const [key] of reading.file.sections[scope]) names.add(nameOf(key, scope));
  }
  return names;
}
