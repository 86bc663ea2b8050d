import type { Edition } from "./editions";

export type { Edition };

/** Game behaviour that is unknown or only presumed. A careful mod works under every setting. */
export interface Unknowns {
  /** Afterbirth+: the handlers after one that threw still run. */
  errorKeepsDispatching: boolean;
  /** REPENTOGON: the hourglass keeps its state in slot 1 instead of slot 0. */
  hourglassUsesSlotOne: boolean;
  /** REPENTOGON: POST_GLOWING_HOURGLASS_LOAD comes before the room is built instead of after. */
  hourglassLoadsBeforeRoom: boolean;
  /** USE_ITEM does not report an hourglass that is spent. */
  spentHourglassIsSilent: boolean;
  /** With Car Battery, USE_ITEM repeats for the hourglass. */
  carBatteryRepeatsUse: boolean;
  /** A rewind does not take the frame count back. */
  rewindKeepsFrameCount: boolean;
  /** The console's `rewind` has no POST_PLAYER_INIT. */
  consoleRewindSkipsPlayerInit: boolean;
  /** REPENTOGON: the console's `rewind` has no hourglass callbacks. */
  consoleRewindIsUnannounced: boolean;
  /** The trip to Home, from the hourglass in a run's first room, has no POST_NEW_LEVEL. */
  homeSkipsNewLevel: boolean;
  /** Holding R passes true to PRE_GAME_EXIT. */
  restartSaysSave: boolean;
  /** A win passes true to PRE_GAME_EXIT. */
  winSaysSave: boolean;
  /** A Victory Lap has the callbacks of a new run instead of those of a new floor. */
  victoryLapIsNewRun: boolean;
  /** Players get POST_ENTITY_REMOVE at an exit too. */
  exitRemovesPlayers: boolean;
  /** The paused POST_UPDATE of a room change comes before POST_NEW_LEVEL instead of after. */
  updatesBeforeNewLevel: boolean;
  /** Closing the window in a run has no PRE_GAME_EXIT, and the game does not save. */
  shutdownSkipsExit: boolean;
  /** Line ends come back from the save file as CRLF. */
  writesTextMode: boolean;
  /** LoadData returns the whole file instead of stopping at the first NUL. */
  readsPastNul: boolean;
}

export const UNKNOWNS: readonly (keyof Unknowns)[] = [
  "errorKeepsDispatching",
  "hourglassUsesSlotOne",
  "hourglassLoadsBeforeRoom",
  "spentHourglassIsSilent",
  "carBatteryRepeatsUse",
  "rewindKeepsFrameCount",
  "consoleRewindSkipsPlayerInit",
  "consoleRewindIsUnannounced",
  "homeSkipsNewLevel",
  "restartSaysSave",
  "winSaysSave",
  "victoryLapIsNewRun",
  "exitRemovesPlayers",
  "updatesBeforeNewLevel",
  "shutdownSkipsExit",
  "writesTextMode",
  "readsPastNul",
];

/** The globals that mods see. */
export type Globals = Record<string, unknown>;

/** Fields and methods by name. A method gets the entity as its `this`, or first argument in Lua. */
export type Members = Readonly<Record<string, unknown>>;

export interface ModSource {
  readonly folder: string;
  /** The mod's files by path. The game runs `main.lua`. */
  readonly files?: Readonly<Record<string, string | undefined>>;
  /** Run in the place of `main.lua`. */
  readonly main?: (this: void) => void;
}

export interface LaunchOptions extends Partial<Unknowns> {
  /** Repentance without REPENTOGON, unless given. */
  edition?: Edition;
  /** Those that `savescope test` was given, unless given. */
  mods?: readonly ModSource[];
  /** The text of the first mod's save file in slot 1. */
  save?: string;
  /** Unlikely, and hard on mods: the timer and level-start flag change just before POST_NEW_ROOM. */
  lateSignals?: boolean;
  /** Runs before the mods at each launch, to add the parts of the game's API that they need. */
  setup?: (this: void, globals: Globals) => void;
  /** More fields and methods for every entity and player. */
  entityMembers?: Members;
}

/** An entity in a room's layout. */
export interface EntityOptions {
  /** 5 is a pickup, and 10 to 999 are enemies. */
  type: number;
  variant?: number;
  subType?: number;
  /** The middle of the room, unless given. */
  position?: { readonly X: number; readonly Y: number };
  /** More fields and methods for this entity. */
  members?: Members;
}

export interface RoomOptions {
  entities?: readonly EntityOptions[];
  /** A room that was cleared on an earlier visit. */
  cleared?: boolean;
}

export interface FloorOptions extends RoomOptions {
  /** One more than now, unless given. Lower for the Ascent. */
  stage?: number;
  /** 0 unless given. 4 and 5 are the alternate path. */
  stageType?: number;
  /** False where the game does not save itself at this floor. */
  saves?: boolean;
}

export interface RunOptions extends RoomOptions {
  seed?: number;
  players?: number;
}

const ROOM_OPTIONS = ["entities", "cleared"];
const OPTION_NAMES = {
  launch: ["edition", "mods", "save", "setup", "entityMembers", "lateSignals", ...UNKNOWNS],
  run: [...ROOM_OPTIONS, "seed", "players"],
  floor: [...ROOM_OPTIONS, "stage", "stageType", "saves"],
  room: ROOM_OPTIONS,
  entity: ["type", "variant", "subType", "position", "members"],
};

/** A misspelt option would otherwise leave a spec testing something else. */
export function checkOptions<Options extends object>(
  kind: keyof typeof OPTION_NAMES,
  options: Options,
): Options {
  const names = OPTION_NAMES[kind];
  for (const name of Object.keys(options)) {
    if (!names.includes(name))
      error(`there is no ${kind} option "${name}". The options are ${names.join(", ")}.`, 0);
  }
  return options;
}
