import type { SaveDataManager } from "../manager/api";
import { Callback, Callbacks, EARLY_ROOM_CALLBACKS } from "./callbacks";
import {
  announcesGameStates,
  GameMod,
  globals,
  hasRepentogon,
  isRepentance,
  positionOf,
  seedOf,
} from "./game";
import { watchConstructor } from "./rng";
import { RunTracker } from "./RunTracker";
import { followUnloads, takeHandover } from "./unload";

const GLOWING_HOURGLASS = 422;

/** The slot of a game state that is for a continue, and not for the hourglass. */
const CONTINUE_SLOT = -1;

/** Connects the game's callbacks to the manager. */
export function followGame(
  mod: GameMod,
  manager: SaveDataManager,
  onUnload: () => void,
): Callbacks {
  const game = globals.Game();
  const tracker = new RunTracker(game, manager);
  const callbacks = new Callbacks(mod, manager);

  callbacks.early(Callback.PostPlayerInit, () => {
    callbacks.addWaiting();
    tracker.onPlayerInit();
  });
  callbacks.early(Callback.PostGameStarted, (continued: boolean) =>
    tracker.onGameStarted(continued),
  );
  callbacks.late(Callback.PostGameStarted, () => tracker.onArrived());
  callbacks.early(Callback.PostNewLevel, () => tracker.onNewLevel());
  callbacks.late(Callback.PostNewLevel, () => tracker.onArrived());
  callbacks.early(Callback.PostNewRoom, () => {
    callbacks.addWaiting();
    tracker.onNewRoom();
  });
  for (const id of EARLY_ROOM_CALLBACKS) callbacks.early(id, () => tracker.onSignOfRoom());
  callbacks.early(Callback.PostUpdate, () => tracker.onUpdate());

  callbacks.early(Callback.PostGameEnd, () => tracker.onGameEnd());
  callbacks.late(Callback.PostGameEnd, () => manager.saveDataManagerSave());
  callbacks.early(Callback.PreGameExit, (shouldSave: boolean) => tracker.onExit(shouldSave));
  callbacks.late(Callback.PreGameExit, () => tracker.onExitStep("afterExitHandlers"));
  callbacks.early(Callback.PostEntityRemove, () => tracker.onExitStep("beforeRemoval"));
  callbacks.late(Callback.PostEntityRemove, () => tracker.onExitStep("afterRemoval"));

  if (hasRepentogon()) {
    callbacks.early(Callback.PreNewRoom, () => tracker.onPreNewRoom());
    callbacks.early(Callback.PostModsLoaded, () => manager.finishResume());
    // Its second argument stays true once a slot has been chosen. Only the raw slot says "none".
    callbacks.early(
      Callback.PostSaveSlotLoad,
      (slot: number, wasChosen: boolean, rawSlot: number) =>
        tracker.onSlot(slot, wasChosen && rawSlot !== 0),
    );
  }
  if (announcesGameStates()) {
    callbacks.early(Callback.PreHourglassSave, (slot: number) => {
      if (slot === CONTINUE_SLOT) tracker.onGameSaving();
    });
    callbacks.early(Callback.PostHourglassSave, (slot: number) => {
      if (slot !== CONTINUE_SLOT) tracker.onStateStored(`slot ${slot}`);
    });
    callbacks.early(Callback.PreHourglassLoad, (slot: number) => {
      if (slot !== CONTINUE_SLOT) tracker.onRewindComing(`slot ${slot}`);
    });
    callbacks.early(Callback.PostHourglassLoad, () => tracker.onStateLoaded());
  } else {
    callbacks.early(Callback.UseItem, () => tracker.onRewindComing("expected"), GLOWING_HOURGLASS);
    callbacks.early(Callback.PreSpawnClearAward, () => tracker.onStateStored("clear"));
  }
  if (isRepentance()) followUnloads(mod, manager, callbacks, onUnload);

  const inRun = seedOf(game) !== 0;
  watchConstructor(!inRun);
  manager.resume(takeHandover(mod.Name), inRun ? positionOf(game) : undefined);
  if (inRun) tracker.onJoin();
  return callbacks;
}
