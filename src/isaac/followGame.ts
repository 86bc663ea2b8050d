import type { Handover, SaveDataManager } from "../manager/api";
import { Callback, Callbacks, EARLY_ROOM_CALLBACKS } from "./callbacks";
import { GameMod, globals, hasRepentogon, isRepentance, positionOf, seedOf } from "./game";
import { RunTracker } from "./RunTracker";

const GLOWING_HOURGLASS = 422;

/** `luamod` drops all of a mod but the globals. This one exists only from the unload to the init. */
const shared = _G as unknown as { __savescopeHandovers?: LuaMap<string, Handover> };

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
    callbacks.early(Callback.PostHourglassSave, (slot: number) =>
      tracker.onStateStored(`slot ${slot}`),
    );
    callbacks.early(Callback.PreHourglassLoad, (slot: number) =>
      tracker.onRewindComing(`slot ${slot}`),
    );
    callbacks.early(Callback.PostHourglassLoad, () => tracker.onStateLoaded());
    callbacks.early(Callback.PostSaveSlotLoad, (slot: number, isSelected: boolean) => {
      if (isSelected) tracker.onSlotChosen(slot);
    });
  } else {
    callbacks.early(Callback.UseItem, () => tracker.onRewindComing("expected"), GLOWING_HOURGLASS);
    callbacks.early(Callback.PreSpawnClearAward, () => tracker.onStateStored("clear"));
  }

  if (isRepentance()) {
    const suspend = (unloaded: unknown, isShuttingDown: boolean | undefined) => {
      if (unloaded !== mod) return;
      // Without REPENTOGON this may be the shutdown, after the game is gone.
      const handover = manager.suspend(hasRepentogon());
      if (!isShuttingDown) (shared.__savescopeHandovers ??= new LuaMap()).set(mod.Name, handover);
      onUnload();
    };
    callbacks.early(Callback.PreModUnload, suspend);
    callbacks.late(Callback.PreModUnload, suspend);
  }

  const inRun = seedOf(game) !== 0;
  manager.resume(takeHandover(mod.Name), inRun ? positionOf(game) : undefined);
  if (inRun) tracker.onJoin();
  return callbacks;
}

function takeHandover(name: string): Handover | undefined {
  const handovers = shared.__savescopeHandovers;
  const handover = handovers?.get(name);
  handovers?.delete(name);
  if (handovers?.isEmpty()) shared.__savescopeHandovers = undefined;
  return handover;
}
