import type { SaveDataManager } from "../manager/api";
import { errorText } from "../values/tables";
import { GameMod, Handler } from "./game";

export const enum Callback {
  PostUpdate = 1,
  UseItem = 3,
  PostPlayerInit = 9,
  PostGameStarted = 15,
  PostGameEnd = 16,
  PreGameExit = 17,
  PostNewLevel = 18,
  PostNewRoom = 19,
  ExecuteCommand = 22,
  PostEntityRemove = 67,
  PreSpawnClearAward = 70,
  PreModUnload = 73,
  PreNewRoom = 1200,
  PostHourglassSave = 1300,
  PostHourglassLoad = 1301,
  PreHourglassLoad = 1303,
  PostSaveSlotLoad = 1470,
  ConsoleAutocomplete = 1120,
}

/**
 * What may come first in a new room, before POST_NEW_ROOM: PRE_ROOM_ENTITY_SPAWN, PRE_ENTITY_SPAWN,
 * the init of each kind of entity, and the update of players and familiars, which are not spawned.
 */
export const EARLY_ROOM_CALLBACKS = [71, 24, 7, 27, 34, 39, 43, 47, 50, 54, 57, 4, 31, 6];

/** Far outside the game's own range of -200 to 100. */
const EARLIEST = -1000000;
const LATEST = 1000000;

type Listener = (first: never, second: never) => unknown;

/** Adds handlers that never throw and never return a value, as either stops other mods' handlers. */
export class Callbacks {
  private waiting: [id: number, handler: Handler][] = [];

  constructor(
    private readonly mod: GameMod,
    private readonly manager: SaveDataManager,
  ) {}

  /** Before the mod's own handlers. */
  early(id: number, listener: Listener, filter?: number): void {
    const { mod } = this;
    if (mod.AddPriorityCallback === undefined) mod.AddCallback(id, this.guard(listener), filter);
    else mod.AddPriorityCallback(id, EARLIEST, this.guard(listener), filter);
  }

  /** After the mod's own handlers, unless one of them ends the callback. */
  late(id: number, listener: Listener): void {
    const { mod } = this;
    if (mod.AddPriorityCallback === undefined) this.waiting.push([id, this.guard(listener)]);
    else mod.AddPriorityCallback(id, LATEST, this.guard(listener));
  }

  /** Without priorities, a handler is late only if it is added once the mod has added its own. */
  addWaiting(): void {
    for (const [id, handler] of this.waiting) this.mod.AddCallback(id, handler);
    this.waiting = [];
  }

  private guard(listener: Listener): Handler {
    return (_mod, first, second) => {
      const [succeeded, thrown] = pcall(listener, first, second);
      if (!succeeded) this.manager.report(`a game callback failed: ${errorText(thrown)}`);
    };
  }
}
