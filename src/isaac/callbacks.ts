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
  PostModsLoaded = 1210,
  PostHourglassSave = 1300,
  PostHourglassLoad = 1301,
  PreHourglassSave = 1302,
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

type Listener = (...args: never[]) => unknown;

/**
 * Adds handlers that never throw and never return a value, as either stops other mods' handlers.
 *
 * The game walks its list of handlers by index, so a change to it in mid-callback would skip or
 * repeat one. No handler is ever removed, and a later listener joins the one that is there.
 */
export class Callbacks {
  private readonly listeners = new LuaMap<string, Listener[]>();
  private waiting: [id: number, handler: Handler][] = [];

  constructor(
    private readonly mod: GameMod,
    private readonly manager: SaveDataManager,
  ) {}

  /** Before the mod's own handlers. */
  early(id: number, listener: Listener, filter?: number): void {
    this.add(id, EARLIEST, listener, filter);
  }

  /** After the mod's own handlers, unless one of them ends the callback. */
  late(id: number, listener: Listener): void {
    this.add(id, LATEST, listener);
  }

  /** Without priorities, a handler is late only if it is added once the mod has added its own. */
  addWaiting(): void {
    for (const [id, handler] of this.waiting) this.mod.AddCallback(id, handler);
    this.waiting = [];
  }

  private add(id: number, priority: number, listener: Listener, filter?: number): void {
    const { mod } = this;
    const place = `${id} ${priority} ${filter}`;
    const listeners = this.listeners.get(place) ?? [];
    this.listeners.set(place, listeners);
    if (listeners.push(listener) > 1) return;

    const handler: Handler = (_mod, ...args) => {
      for (const index of $range(1, listeners.length)) {
        const [succeeded, thrown] = pcall(listeners[index - 1], ...args);
        if (!succeeded) this.manager.report(`a game callback failed: ${errorText(thrown)}`);
      }
    };
    if (mod.AddPriorityCallback !== undefined)
      mod.AddPriorityCallback(id, priority, handler, filter);
    else if (priority === LATEST) this.waiting.push([id, handler]);
    else mod.AddCallback(id, handler, filter);
  }
}
