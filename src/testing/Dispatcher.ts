import { errorText } from "../values/tables";
import { Edition, hasRepentogon } from "./editions";

type Handler = (mod: object, ...args: unknown[]) => unknown;

/** As `Isaac.GetCallbacks` shows it. */
interface Registration {
  readonly Mod: object;
  readonly Priority: number;
  readonly Function: Handler;
  readonly Param: unknown;
}

/** The callbacks that the simulator fires. */
export const CALLBACKS = {
  MC_NPC_UPDATE: 0,
  MC_POST_UPDATE: 1,
  MC_POST_RENDER: 2,
  MC_USE_ITEM: 3,
  MC_POST_PEFFECT_UPDATE: 4,
  MC_FAMILIAR_UPDATE: 6,
  MC_FAMILIAR_INIT: 7,
  MC_EVALUATE_CACHE: 8,
  MC_POST_PLAYER_INIT: 9,
  MC_ENTITY_TAKE_DMG: 11,
  MC_POST_GAME_STARTED: 15,
  MC_POST_GAME_END: 16,
  MC_PRE_GAME_EXIT: 17,
  MC_POST_NEW_LEVEL: 18,
  MC_POST_NEW_ROOM: 19,
  MC_EXECUTE_CMD: 22,
  MC_PRE_USE_ITEM: 23,
  MC_PRE_ENTITY_SPAWN: 24,
  MC_POST_FAMILIAR_RENDER: 25,
  MC_POST_NPC_INIT: 27,
  MC_POST_NPC_RENDER: 28,
  MC_POST_NPC_DEATH: 29,
  MC_POST_PLAYER_UPDATE: 31,
  MC_POST_PLAYER_RENDER: 32,
  MC_POST_PICKUP_INIT: 34,
  MC_POST_PICKUP_UPDATE: 35,
  MC_POST_PICKUP_RENDER: 36,
  MC_PRE_PICKUP_COLLISION: 38,
  MC_POST_TEAR_INIT: 39,
  MC_POST_TEAR_UPDATE: 40,
  MC_POST_TEAR_RENDER: 41,
  MC_POST_PROJECTILE_INIT: 43,
  MC_POST_PROJECTILE_UPDATE: 44,
  MC_POST_PROJECTILE_RENDER: 45,
  MC_POST_LASER_INIT: 47,
  MC_POST_LASER_UPDATE: 48,
  MC_POST_LASER_RENDER: 49,
  MC_POST_KNIFE_INIT: 50,
  MC_POST_KNIFE_UPDATE: 51,
  MC_POST_KNIFE_RENDER: 52,
  MC_POST_EFFECT_INIT: 54,
  MC_POST_EFFECT_UPDATE: 55,
  MC_POST_EFFECT_RENDER: 56,
  MC_POST_BOMB_INIT: 57,
  MC_POST_BOMB_UPDATE: 58,
  MC_POST_BOMB_RENDER: 59,
  MC_POST_ENTITY_REMOVE: 67,
  MC_POST_ENTITY_KILL: 68,
  MC_PRE_NPC_UPDATE: 69,
  MC_PRE_SPAWN_CLEAN_AWARD: 70,
  MC_PRE_ROOM_ENTITY_SPAWN: 71,
  MC_PRE_MOD_UNLOAD: 73,
} as const;

export const REPENTOGON_CALLBACKS = {
  MC_PRE_ROOM_EXIT: 1043,
  MC_PRE_LEVEL_INIT: 1060,
  MC_CONSOLE_AUTOCOMPLETE: 1120,
  MC_POST_SLOT_INIT: 1121,
  MC_PRE_NEW_ROOM: 1200,
  MC_POST_MODS_LOADED: 1210,
  MC_POST_GLOWING_HOURGLASS_SAVE: 1300,
  MC_POST_GLOWING_HOURGLASS_LOAD: 1301,
  MC_PRE_GLOWING_HOURGLASS_SAVE: 1302,
  MC_PRE_GLOWING_HOURGLASS_LOAD: 1303,
  MC_POST_SAVESLOT_LOAD: 1470,
} as const;

/** The callbacks that an edition has on top of `CALLBACKS`. */
export function extraCallbacks(edition: Edition): Record<string, number | undefined> {
  if (!hasRepentogon(edition)) return {};
  const all: Record<string, number | undefined> = { ...REPENTOGON_CALLBACKS };
  if (edition === "old-repentogon")
    all.MC_PRE_GLOWING_HOURGLASS_SAVE = all.MC_PRE_GLOWING_HOURGLASS_LOAD = undefined;
  return all;
}

function nameOf(id: AnyNotNil): string {
  const known = Object.entries({ ...CALLBACKS, ...REPENTOGON_CALLBACKS });
  return known.find(([, value]) => value === id)?.[0] ?? `callback ${id}`;
}

const NONE: Registration[] = [];

/** Runs the handlers of a callback in the game's order, and stops where the game does. */
export class Dispatcher {
  private readonly byId = new LuaMap<AnyNotNil, Registration[]>();
  private depth = 0;

  constructor(
    private readonly errors: string[],
    private readonly survivesErrors: boolean,
    /** Callbacks that a returned value does not end. */
    private readonly unstoppable: readonly unknown[],
  ) {}

  listOf(id: AnyNotNil): Registration[] {
    if (!this.byId.has(id)) this.byId.set(id, []);
    return this.byId.get(id)!;
  }

  add(mod: object, id: AnyNotNil, priority: number, handler: Handler, filter: unknown): void {
    if (id === undefined || typeof handler !== "function") {
      error("AddCallback needs a callback id and a function. This edition may lack the id.", 3);
    }
    const list = this.listOf(id);
    let at = list.length;
    while (at > 0 && list[at - 1].Priority > priority) at--;
    table.insert(list, at + 1, { Mod: mod, Priority: priority, Function: handler, Param: filter });
  }

  remove(id: AnyNotNil, handler: Handler): void {
    removeWhere(this.byId.get(id) ?? NONE, (entry) => entry.Function === handler);
  }

  removeMod(mod: object): void {
    for (const [, list] of this.byId) removeWhere(list, (entry) => entry.Mod === mod);
  }

  /** Whether a handler, or something else that `protect` was given, is running. */
  isInMod(): boolean {
    return this.depth > 0;
  }

  /** Runs a mod's code, and returns what `pcall` does. */
  protect(code: unknown, ...args: unknown[]): LuaMultiReturn<[boolean, unknown]> {
    this.depth++;
    const [succeeded, result] = pcall(code as (this: void, ...all: unknown[]) => unknown, ...args);
    this.depth--;
    return $multi(succeeded, result);
  }

  /** Walks by index, as the game does. A removal therefore moves the later handlers past it. */
  run(id: AnyNotNil, subject: unknown, ...args: unknown[]): unknown {
    const list = this.byId.get(id) ?? NONE;
    for (let at = 0; at < list.length; at++) {
      const entry = list[at];
      if (!matches(entry, subject)) continue;
      const next = list[at + 1];
      const [succeeded, result] = this.protect(entry.Function, entry.Mod, ...args);
      if (!succeeded) {
        this.errors.push(`${nameOf(id)}: ${errorText(result)}`);
        if (!this.survivesErrors) return undefined;
      } else if (result !== undefined && !this.unstoppable.includes(id)) {
        if (id === CALLBACKS.MC_PRE_ENTITY_SPAWN && type(result) !== "table")
          this.errors.push(`${nameOf(id)}: the game crashed: a handler returned a ${type(result)}`);
        if (id === CALLBACKS.MC_EXECUTE_CMD)
          this.errors.push("the game crashed: a console command returned a value");
        return result;
      }
      if (list[at + 1] !== next && isSkipping(list, next, at, subject)) {
        this.errors.push(
          `${nameOf(id)}: a handler was removed during the callback, so the game skipped the next`,
        );
      }
    }
    return undefined;
  }
}

function matches({ Param: filter }: Registration, subject: unknown): boolean {
  const matchesAll =
    filter === undefined || filter === -1 || subject === undefined || subject === -1;
  return matchesAll || filter === subject;
}

/** Whether handlers that were still due, from `next` on, have moved to places already walked. */
function isSkipping(list: Registration[], next: Registration, at: number, subject: unknown) {
  const from = list.indexOf(next);
  return from >= 0 && list.slice(from, at + 1).some((entry) => matches(entry, subject));
}

function removeWhere(list: Registration[], isGone: (entry: Registration) => boolean): void {
  for (let at = list.length; at > 0; at--) if (isGone(list[at - 1])) table.remove(list, at);
}
