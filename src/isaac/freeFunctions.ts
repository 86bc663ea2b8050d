import type { FeatureOptions, SaveCondition } from "../manager/api";
import type { SaveData } from "../manager/SaveData";
import { soleMod } from "./init";
import type { IsaacSaveDataMethods } from "./types";

/** A method of the mod as a free function. */
export type Free<Name extends keyof IsaacSaveDataMethods> = (
  this: void,
  ...args: Parameters<IsaacSaveDataMethods[Name]>
) => ReturnType<IsaacSaveDataMethods[Name]>;

function free<Name extends keyof IsaacSaveDataMethods>(name: Name): Free<Name> {
  type Method = (self: undefined, ...args: unknown[]) => never;
  return (...args: unknown[]) => (soleMod(name)[name] as unknown as Method)(undefined, ...args);
}

/** Registers a feature that is reset and rewound but never written, and may hold anything. */
export function saveDataManager(
  this: void,
  key: string | object,
  v: SaveData,
  save: false | (FeatureOptions & { save: false }),
): void;
/** Registers a feature under a name, or under the class name of an instance. */
export function saveDataManager<
  Persistent,
  Run,
  Level,
  Condition extends () => boolean = SaveCondition,
>(
  this: void,
  key: string | object,
  v: SaveData<Persistent, Run, Level>,
  save?: Condition | FeatureOptions,
): void;
export function saveDataManager(
  this: void,
  key: string | object,
  v: SaveData,
  save?: unknown,
): void {
  soleMod("saveDataManager").saveDataManager(key, v, save as false);
}

/** Subscribes to an event. Returns a function that ends the subscription. */
export const saveDataManagerOn = free(
  "saveDataManagerOn",
) as IsaacSaveDataMethods["saveDataManagerOn"];

/** Reads the file now. */
export const saveDataManagerLoad = free("saveDataManagerLoad");

/** Writes the file now. */
export const saveDataManagerSave = free("saveDataManagerSave");

/** Reads the file unless the features already hold the data of the current save slot. */
export const saveDataManagerEnsureLoaded = free("saveDataManagerEnsureLoaded");

/** Puts one scope of a feature back to its defaults. */
export const saveDataManagerReset = free("saveDataManagerReset");

/** Stops managing a feature. Its stored data stays. */
export const saveDataManagerRemove = free("saveDataManagerRemove");

/** Deletes what is stored under a key, and resets the feature if it is registered. */
export const saveDataManagerDelete = free("saveDataManagerDelete");

/** Makes classes known that occur in no feature's defaults. */
export const saveDataManagerRegisterClass = free("saveDataManagerRegisterClass");

/** Sets the function that takes over a save file in the mod's own old format. */
export const saveDataManagerImport = free(
  "saveDataManagerImport",
) as IsaacSaveDataMethods["saveDataManagerImport"];

/** The latest problems, oldest first. */
export const saveDataManagerProblems = free("saveDataManagerProblems");

/** What the file holds that could not be loaded. */
export const saveDataManagerKeptTexts = free("saveDataManagerKeptTexts");

/** Drops the kept texts from the file. */
export const saveDataManagerDiscardKeptTexts = free("saveDataManagerDiscardKeptTexts");

/** Sets the global `g` to the live features, for the game's console. */
export const saveDataManagerSetGlobal = free("saveDataManagerSetGlobal");

/** True until the first player init, and from game exit to the next one. */
export const saveDataManagerInMenu = free("saveDataManagerInMenu");

/** Logs the registered keys, sorted. */
export const saveDataManagerLogSubscribers = free("saveDataManagerLogSubscribers");

/** Adds a console command that shows and changes the save data. */
export const saveDataManagerConsole = free("saveDataManagerConsole");
