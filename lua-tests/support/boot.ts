import type * as Savescope from "savescope";
import { builtMod, launch, LaunchOptions, Simulator, UNKNOWNS } from "savescope/testing";

export type Lib = typeof Savescope & Record<string, any>;

export interface Mod extends Omit<Savescope.SaveDataMod, "saveDataManager"> {
  saveDataManager(key: any, v: any, save?: any): void;
  AddCallback(id: number, handler: (this: void, ...args: any[]) => any, filter?: any): void;
  AddPriorityCallback(
    id: number,
    priority: number,
    handler: (this: void, ...args: any[]) => any,
  ): void;
  SaveData(text: string): void;
  LoadData(): string;
  HasData(): boolean;
  RemoveData(): void;
}

/** The fields other than `game` are those of the latest launch. */
export interface Booted<V> {
  game: Simulator;
  lib: Lib;
  mod: Mod;
  v: V;
}

/** Launches a mod that loads dist/savescope.lua into the sandbox and then runs `main`. */
export function boot<V>(main: (mod: Mod, lib: Lib) => V, options: LaunchOptions = {}): Booted<V> {
  const booted = {} as Booted<V>;
  const load = () => {
    booted.lib =
      options.edition === "afterbirth+" ? gameRequire("savescope") : include("savescope");
    booted.mod = booted.lib.initSaveDataManager(RegisterMod("Test", 1)) as Mod;
    booted.v = main(booted.mod, booted.lib);
  };
  let gameRequire: (name: string) => any;
  booted.game = launch({
    ...options,
    setup: (globals) => {
      gameRequire = globals.require as any;
      options.setup?.(globals);
    },
    mods: [{ folder: "test", files: libraries(), main: load }, ...(options.mods ?? [])],
  });
  return booted;
}

/** A mod with the one feature "f". */
export function bootFeature<V>(
  defaults: (lib: Lib, mod: Mod) => V,
  options: LaunchOptions = {},
): Booted<V> {
  return boot((mod, lib) => {
    const v = defaults(lib, mod);
    mod.saveDataManager("f", v);
    return v;
  }, options);
}

export function libraries() {
  return builtMod("libraries").files;
}

export function fixture(name: string): string {
  return builtMod("fixtures").files[name];
}

export function relaunchAndContinue({ game }: { game: Simulator }): void {
  game.quit();
  game.relaunch();
  game.continueRun();
}

export function problems({ mod }: { mod: Mod }): string[] {
  return mod.saveDataManagerProblems().map(({ message }) => message);
}

export function countLines(lines: string[], part: string): number {
  return lines.filter((line) => line.includes(part)).length;
}

export function seededRng(seed: number, shift = 35) {
  const rng = RNG();
  rng.SetSeed(seed, shift);
  return rng;
}

/** Runs `check` as vanilla Repentance and with an old and a new REPENTOGON: with no switch, each switch, and all. */
export function underEverySetting(check: (options: LaunchOptions) => void): void {
  for (const edition of ["repentance", "old-repentogon", "repentogon"] as const) {
    for (const switches of [[], ...UNKNOWNS.map((name) => [name]), UNKNOWNS]) {
      const options: LaunchOptions = { edition };
      for (const name of switches) options[name] = true;
      const [passed, thrown] = pcall(check, options);
      if (!passed) error(`${edition} [${switches.join(" ")}]: ${thrown}`, 0);
    }
  }
}
