import { fail } from "../collections/runtime";
import { fieldsOf, isTable, Table } from "../values/tables";
import { isRepentance } from "./game";
import type { ModLike, SaveDataMod } from "./types";

/** Each setting, with the field in which the menu's example mod keeps it. */
const FIELDS = {
  PaletteSetting: "MenuPalette",
  HudOffsetSetting: "HudOffset",
  GamepadToggleSetting: "GamepadToggle",
  MenuKeybindSetting: "MenuKeybind",
  MenuHintSetting: "MenuHint",
  MenuBuzzerSetting: "MenuBuzzer",
  MenusNotified: "MenusNotified",
  MenusPoppedUp: "MenusPoppedUp",
} as const;

/** Where IsaacSaveManager has another name. An imported setting stays there until it is changed. */
const IMPORTED_FIELDS: Record<string, string | undefined> = {
  GamepadToggle: "MenuControllerToggle",
};

type Setting = keyof typeof FIELDS;
type ValueOf<Name> = Name extends `Menus${string}` ? Record<string, boolean> : number;

/** What Dead Sea Scrolls calls its `MenuProvider`. A getter gives undefined where nothing is stored. */
export type DeadSeaScrollsProvider = { SaveSaveData(this: void): void } & {
  [Name in Setting as `Get${Name}`]: (this: void) => ValueOf<Name> | undefined;
} & {
  [Name in Setting as `Save${Name}`]: (this: void, value: ValueOf<Name>) => void;
};

interface Menu {
  readonly v: { persistent: Table };
  readonly provider: DeadSeaScrollsProvider;
  readonly mod: ModLike;
}

/** By the name of the mod, since `require` may give this copy of the library to several. */
const menus = new LuaMap<string, Menu>();

/** The provider for a Dead Sea Scrolls menu. Its settings are the feature "deadSeaScrolls". */
export function createDeadSeaScrollsProvider(this: void, mod: SaveDataMod): DeadSeaScrollsProvider {
  if (!isTable(mod as unknown) || typeof mod.saveDataManagerEnsureLoaded !== "function") {
    fail(
      "createDeadSeaScrollsProvider needs the mod that initSaveDataManager returns. In Lua, call it with a dot.",
    );
  }
  const known = menus.get(mod.Name);
  if (known?.mod === mod) return known.provider;

  const v: Menu["v"] = { persistent: new LuaTable() };
  mod.saveDataManager("deadSeaScrolls", v as never);
  // The menu stores its default for a setting that it does not get, so it must not ask too early.
  function settings(): Table {
    mod.saveDataManagerEnsureLoaded();
    return v.persistent;
  }

  const functions: Table = new LuaTable();
  for (const [name, field] of pairs(FIELDS)) {
    const imported = IMPORTED_FIELDS[field] ?? field;
    functions.set(`Get${name}`, () => {
      const stored = settings();
      return stored.get(field) ?? stored.get(imported);
    });
    // After a colon, the value is the second argument.
    functions.set(`Save${name}`, (value: unknown, second: unknown) =>
      settings().set(field, value === functions ? second : value),
    );
  }
  const provider = functions as unknown as DeadSeaScrollsProvider;
  provider.SaveSaveData = () => mod.saveDataManagerSave();
  if (isRepentance()) {
    const game = _G as unknown as { Options: { HUDOffset: number } };
    provider.GetHudOffsetSetting = () => game.Options.HUDOffset * 10;
    provider.SaveHudOffsetSetting = () => undefined;
  }
  menus.set(mod.Name, { v, provider, mod });
  return provider;
}

/** For an importer: takes over the menu's stored settings. False where the mod has no provider. */
export function importDeadSeaScrolls(mod: ModLike | string, stored: object): boolean {
  const menu = menus.get(typeof mod === "string" ? mod : mod.Name);
  if (menu === undefined) return false;
  for (const [field, value] of fieldsOf(stored)) menu.v.persistent.set(field, value);
  return true;
}
