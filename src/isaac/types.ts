import type { SaveDataMethods } from "../manager/api";

/** What `RegisterMod` returns, or isaacscript-common's `upgradeMod`. */
export interface ModLike {
  readonly Name: string;
}

export interface InitOptions {
  /** False where a changed `persistent` should wait for the next floor or exit, and not be written at a door. */
  readonly autosave?: boolean;
}

export interface IsaacSaveDataMethods extends SaveDataMethods {
  /** Adds a console command, under a name of your choice, that shows and changes the save data. */
  saveDataManagerConsole(name: string): void;
}

/** A mod with savescope's methods, in the place of any that isaacscript-common gave it. */
export type SaveDataMod<Mod extends ModLike = ModLike> = IsaacSaveDataMethods & Mod;
