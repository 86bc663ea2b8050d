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
  /** A new entity gets the pointer hash of one that was removed. */
  reusesAddresses: boolean;
  /** After a rewind, players and familiars have new pointer hashes. */
  rewindRebuildsPlayers: boolean;
  /** After a rewind, the players' RNGs have other seeds. */
  rewindReseedsPlayers: boolean;
  /** After Genesis, players have new pointer hashes. */
  genesisRebuildsPlayers: boolean;
  /** After Genesis, the players' RNGs have other seeds. */
  genesisReseedsPlayers: boolean;
  /** Esau Jr. has the seeds of the player whom he replaces. */
  esauJrSharesSeeds: boolean;
  /** The Forgotten's sub-player has a POST_PLAYER_INIT of its own. */
  subPlayerHasInit: boolean;
  /** `FindByType` gives a number among the slot machines. */
  foundSlotsHoldNumber: boolean;
  /** A rewind gives each player its own object back, and does not fill the listed objects in turn. */
  rewindSwapsFormsBack: boolean;
  /** `ChangeRoom` stores a state for the hourglass, as a door does. */
  changeRoomStoresState: boolean;
  /** What a room has kept comes back without PRE_ENTITY_SPAWN. */
  returnsAreUnannounced: boolean;
  /** The memory of an RNG whose owner is gone reads as zeros. */
  freedRngsAreWiped: boolean;
  /** A whole frame passes between the use of Esau Jr. and the swap. */
  esauJrComesLate: boolean;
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
  "reusesAddresses",
  "rewindRebuildsPlayers",
  "rewindReseedsPlayers",
  "genesisRebuildsPlayers",
  "genesisReseedsPlayers",
  "esauJrSharesSeeds",
  "subPlayerHasInit",
  "foundSlotsHoldNumber",
  "rewindSwapsFormsBack",
  "changeRoomStoresState",
  "returnsAreUnannounced",
  "freedRngsAreWiped",
  "esauJrComesLate",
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
  /** As in the game, an entity is a new userdata each time it is handed out. Frames then allocate. */
  freshWrappers?: boolean;
  /** Runs before the mods at each launch, to change or add to the game's API. */
  setup?: (this: void, globals: Globals) => void;
  /** More fields and methods for every entity and player. */
  entityMembers?: Members;
}

export interface Point {
  readonly X: number;
  readonly Y: number;
}

/** An entity or player. It has all of the game's members, which a cast to the game's type shows. */
export interface Entity {
  readonly Type: number;
  readonly Variant: number;
  SubType: number;
  readonly InitSeed: number;
  Position: { X: number; Y: number };
  Velocity: { X: number; Y: number };
}

export interface RoomDescriptor {
  readonly ListIndex: number;
  readonly GridIndex: number;
  readonly SafeGridIndex: number;
  readonly SpawnSeed: number;
  readonly VisitedCount: number;
  readonly Clear: boolean;
  readonly Data: { readonly Type: number; readonly Variant: number };
}

/** An entity in a room's layout, or one to spawn. */
export interface EntityOptions {
  /** 5 is a pickup, and 10 to 999 are enemies. */
  type: number;
  variant?: number;
  subType?: number;
  /** The middle of the room, unless given. */
  position?: Point;
  /** Its `InitSeed`. A new one, unless given. */
  seed?: number;
  /** Whether its room keeps it. Unless given, as the game does for its kind. */
  returns?: boolean;
  /** Whose familiar it is. The first player's, unless given. */
  player?: Entity;
  /** More fields and methods for this entity. */
  members?: Members;
}

/** A grid entity. A room is 15 tiles wide and 9 high, and its border is wall. */
export interface TileOptions {
  index: number;
  /** 2 is a rock, 7 a pit and 14 a poop. */
  type: number;
  variant?: number;
  state?: number;
  varData?: number;
}

export interface PlayerOptions {
  /** The player type. Isaac, unless given. */
  character?: number;
  /** The player whose controller it shares, as a Strawman Keeper does. */
  parent?: Entity;
}

export interface RoomOptions {
  /** By which the room can be entered again on this floor. */
  name?: string;
  /** 1 unless given. 4 is a treasure room, and 5 a boss room. */
  type?: number;
  variant?: number;
  /** A free one, unless given. Below 0 the room is off the grid: -3 is that of `goto`. */
  gridIndex?: number;
  /** 0 unless given. 1 is the mirror or the mineshaft, and 2 is Death Certificate's. */
  dimension?: number;
  grid?: readonly TileOptions[];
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
  /** Brings back the treasure and boss rooms that were left at this stage and path. */
  ascent?: boolean;
  /** Carries up to four pickups of the room that is left into the first room. */
  myosotis?: boolean;
}

export interface RunOptions extends RoomOptions {
  seed?: number;
  players?: number;
  /** The player type of each player. Isaac, unless given. */
  characters?: readonly number[];
}

const ROOM_OPTIONS = [
  "entities",
  "cleared",
  "name",
  "type",
  "variant",
  "gridIndex",
  "dimension",
  "grid",
];
const OPTION_NAMES = {
  launch: [
    "edition",
    "mods",
    "save",
    "setup",
    "entityMembers",
    "lateSignals",
    "freshWrappers",
    ...UNKNOWNS,
  ],
  run: [...ROOM_OPTIONS, "seed", "players", "characters"],
  floor: [...ROOM_OPTIONS, "stage", "stageType", "saves", "ascent", "myosotis"],
  room: ROOM_OPTIONS,
  entity: ["type", "variant", "subType", "position", "members", "seed", "returns", "player"],
  tile: ["index", "type", "variant", "state", "varData"],
  player: ["character", "parent"],
  reroll: ["subType", "seed"],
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
