import type { Handover, SaveDataManager } from "../manager/api";
import { Callback, Callbacks } from "./callbacks";
import { GameMod } from "./game";

/** Release 0.1.0 leaves the handover itself. */
type Pending = Handover | ((this: void) => Handover);

/** `luamod` drops all of a mod but the globals. This one exists only from the unload to the init. */
const shared = _G as unknown as { __savescopeHandovers?: LuaMap<string, Pending> };

/**
 * An unload may be the shutdown, after the game's objects are gone. So it only leaves a function
 * behind. If the mod is loaded again, it was `luamod`, and that function can safely do the rest.
 */
export function followUnloads(
  mod: GameMod,
  manager: SaveDataManager,
  callbacks: Callbacks,
  onUnload: () => void,
): void {
  // Only a REPENTOGON that passes `isShuttingDown` unloads while the game is still there.
  const handler =
    (isEarly: boolean) => (unloaded: unknown, isShuttingDown: boolean | undefined) => {
      // The mod's own handler hears of every mod's unload, and may ask for a save in it.
      if (isShuttingDown === undefined) manager.halt(isEarly || unloaded === mod);
      if (unloaded !== mod) return;
      const handover =
        isShuttingDown === undefined ? () => manager.suspend(false) : manager.suspend(true);
      if (!isShuttingDown) (shared.__savescopeHandovers ??= new LuaMap()).set(mod.Name, handover);
      onUnload();
    };
  callbacks.early(Callback.PreModUnload, handler(true));
  callbacks.late(Callback.PreModUnload, handler(false));
}

export function takeHandover(name: string): Handover | undefined {
  const handovers = shared.__savescopeHandovers;
  const pending = handovers?.get(name);
  handovers?.delete(name);
  if (handovers?.isEmpty()) shared.__savescopeHandovers = undefined;
  return typeof pending === "function" ? pending() : pending;
}
