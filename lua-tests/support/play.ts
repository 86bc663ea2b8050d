import { launch, LaunchOptions, RunOptions, Simulator } from "savescope/testing";
import type { Mod } from "./boot";

/** Launches a mod that does not use savescope. */
export function play(main: (mod: Mod) => void = () => {}, options: LaunchOptions = {}): Simulator {
  return launch({ ...options, mods: [{ folder: "m", main: () => main(RegisterMod("M", 1)) }] });
}

/** Launches a mod that notes these callbacks. `during` gives those that an action fires. */
export function listen(ids: number[], options: LaunchOptions = {}, withArguments = false) {
  const heard: string[] = [];
  const game = play((mod) => {
    for (const id of ids) {
      mod.AddCallback(id, (_, ...args) => {
        heard.push(withArguments ? `${id}(${args.map((arg) => tostring(arg)).join()})` : `${id}`);
      });
    }
  }, options);
  const take = () => heard.splice(0, heard.length).join(" ");
  const atLaunch = take();
  return { game, atLaunch, during: (action: () => unknown) => (take(), action(), take()) };
}

/** A run without a mod. */
export function started(run: RunOptions = {}, options: LaunchOptions = {}): Simulator {
  const game = play(undefined, options);
  game.startRun(run);
  return game;
}

/** Opens all of the game's members of an object to a spec. */
export function cast(object: unknown): GameObject {
  return object as GameObject;
}
