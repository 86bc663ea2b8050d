import { fail } from "../collections/runtime";
import type { SaveDataManager } from "../manager/api";
import { createSaveDataManager, isMethodName } from "../manager/createSaveDataManager";
import { fieldsOf, isTable, sortedKeys, Table } from "../values/tables";
import { copyValue } from "../values/restore";
import { Shapes } from "../values/Shapes";
import { Callback } from "./callbacks";
import { coverCommonFeatures } from "./commonManager";
import { addConsoleCommand } from "./console";
import { followGame } from "./followGame";
import { GameMod, globals, positionOf } from "./game";
import { warnOfLentRngs } from "./lentRngs";
import { addMod, ModContext, mods } from "./mods";
import { PlayClock } from "./PlayClock";
import type { InitOptions, IsaacSaveDataMethods, ModLike, SaveDataMod } from "./types";
import { isaacValueTypes } from "./valueTypes";

const valueTypes = isaacValueTypes();
const shapes = new Shapes(valueTypes);

/** Adds the `saveDataManager` methods to a mod. Call it once, before the mod adds callbacks. */
export function initSaveDataManager<Mod extends ModLike>(
  this: void,
  mod: Mod,
  options: InitOptions = {},
): SaveDataMod<Mod> {
  const gameMod = unwrap(mod);
  checkOptions(options);
  const fields = gameMod as unknown as Table;
  if (!fields.has("saveDataManagerConsole")) {
    for (const [name, method] of fieldsOf(createMethods(gameMod, mod, options)))
      fields.set(name, method);
  }
  for (const [name, method] of fieldsOf(gameMod)) {
    if (isMethodName(name)) (mod as unknown as Table).set(name, method);
  }
  return mod as SaveDataMod<Mod>;
}

/** isaacscript-common wraps the game's mod, which is the one that the file and callbacks go by. */
function unwrap(mod: unknown): GameMod {
  const isMod = (value: unknown): value is Table =>
    isTable(value) && value.has("SaveData") && value.has("AddCallback");
  if (!isMod(mod))
    fail("initSaveDataManager needs the mod that RegisterMod returns. In Lua, call it with a dot.");
  const inner = mod.get("mod");
  return (mod.has("AddCallbackCustom") && isMod(inner) ? inner : mod) as unknown as GameMod;
}

function checkOptions(options: unknown): void {
  const remedy = "Its one option is autosave, as in { autosave: false }.";
  if (!isTable(options))
    fail(`initSaveDataManager got a ${type(options)} for its options. ${remedy}`);
  for (const [name, value] of fieldsOf(options)) {
    if (name !== "autosave")
      fail(`initSaveDataManager has the unknown option "${name}". ${remedy}`);
    if (typeof value !== "boolean")
      fail(`initSaveDataManager got a ${type(value)} for autosave. ${remedy}`);
  }
}

/** @param given The mod as it was passed in, which may be isaacscript-common's wrapper. */
function createMethods(
  mod: GameMod,
  given: object,
  { autosave = true }: InitOptions,
): IsaacSaveDataMethods {
  const { HasData, LoadData, SaveData } = mod as unknown as Record<
    string,
    (mod: GameMod, text?: string) => string
  >;
  const game = globals.Game();
  const clock = new PlayClock();
  const log = (line: string) => globals.Isaac.DebugString(`[${mod.Name}] ${line}`);
  const manager = createSaveDataManager({
    read: () =>
      (HasData(mod) as unknown as boolean)
        ? (LoadData(mod) ?? error("the game gave no text", 0))
        : undefined,
    write: (text) => SaveData(mod, text),
    log,
    valueTypes,
    position: () => positionOf(game),
    clock: () => clock.seconds(),
    autosave,
  });
  shareFile(mod, manager);

  const methods = {} as IsaacSaveDataMethods;
  const callbacks = followGame(mod, manager, () => {
    if (mods.get(mod.Name)?.methods === methods) mods.delete(mod.Name);
  });
  if (autosave) callbacks.early(Callback.PostUpdate, () => clock.tick(game));
  for (const [name, method] of fieldsOf(manager)) {
    if (isMethodName(name)) (methods as unknown as Table).set(name, method);
  }
  methods.saveDataManagerConsole = function (this: unknown, name) {
    // In a call with a dot, the name stands in the place of `self`.
    addConsoleCommand(typeof this === "string" ? this : name, { mod, manager, callbacks, shapes });
  };
  coverCommonFeatures(given, methods, manager, callbacks);
  const context: ModContext = { name: mod.Name, methods, manager, callbacks, shapes };
  methods.saveDataManager = function (this: unknown, ...given: unknown[]) {
    const [key, v, save] = typeof this === "string" ? [this, given[0], given[1]] : given;
    context.beforeRegistration?.(key, v);
    manager.saveDataManager(key as string, v as object, save as false);
  };
  warnOfLentRngs(context, log);
  addMod(context);
  return methods;
}

/** A mod has one file. Other libraries that use it get a part of ours, and cannot tell. */
function shareFile(mod: GameMod, manager: SaveDataManager): void {
  mod.HasData = () => manager.readGuestText() !== "";
  mod.LoadData = () => manager.readGuestText();
  mod.RemoveData = () => manager.writeGuestText("");
  mod.SaveData = (text: unknown) => {
    if (typeof text !== "string" && typeof text !== "number") fail("SaveData needs a string.");
    manager.writeGuestText(tostring(text));
  };
}

/** The mod that a free function acts on. */
export function soleMod(caller: string): IsaacSaveDataMethods {
  const names = sortedKeys(mods);
  if (names.length === 0) {
    fail(
      `${caller} was called before initSaveDataManager. Call initSaveDataManager(mod) first, on this same copy of savescope.`,
    );
  }
  if (names.length > 1) {
    fail(
      `${caller} could mean any of these mods, which share one copy of savescope: ${names.join(", ")}. ` +
        `Call it as a method, mod:${caller}(...), or load savescope with include instead of require.`,
    );
  }
  return mods.get(names[0])!.methods;
}

/** A copy of anything that can be saved. Functions and entities are shared with the original. */
export function deepCopy<T>(this: void, value: T): T {
  return copyValue(value, shapes);
}
