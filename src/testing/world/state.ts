// What the game saves for a continue and for the hourglass. All but `RunState` itself is replaced
// and never changed, so a shallow copy of that is a whole snapshot.
import type { EntityOptions, TileOptions } from "../options";

export type Counts = Readonly<Record<number, number | undefined>>;
type Flags = Readonly<Record<number, boolean | undefined>>;

/** An entity that is not there now, and can be spawned. */
export interface SavedEntity {
  readonly options: EntityOptions;
  /** Missing until it has been spawned. */
  readonly id?: number;
  readonly layoutIndex?: number;
  /** The id of a familiar's player. */
  readonly owner?: number;
  readonly formerHash?: number;
  readonly fields?: Readonly<Record<string, unknown>>;
}

/** A room's layout. It is one object for as long as the room exists. */
export interface RoomConfig {
  readonly name: string;
  readonly type: number;
  readonly variant: number;
}

export interface RoomState {
  readonly listIndex: number;
  readonly gridIndex: number;
  readonly dimension: number;
  readonly config: RoomConfig;
  readonly spawnSeed: number;
  readonly visits: number;
  readonly isClear: boolean;
  readonly entities: readonly SavedEntity[];
  readonly tiles: readonly TileOptions[];
}

/** Every version of the floor's rooms, the newest first. A door thus copies no other room. */
export interface RoomHistory {
  readonly room: RoomState;
  readonly earlier?: RoomHistory;
}

/** How one player hangs on to another. */
export type Link = "twin" | "sub" | "flipped" | "esauJr";

/** A live player has a copy of its own. Its links and `parent` are ids. */
export interface PlayerRecord extends Partial<Record<Link, number>> {
  readonly id: number;
  readonly controller: number;
  character: number;
  /** False for a sub-player, and for a form that is swapped out. */
  isActive: boolean;
  isSub?: boolean;
  parent?: number;
  initSeed?: number;
  formerHash?: number;
  /** Gives the seed of each RNG that is not in `seeds`. */
  seedBase: number;
  seeds: Counts;
  items: Counts;
  trinkets: readonly number[];
  /** By the word in the game's methods, such as "SoulHearts". */
  health: Readonly<Record<string, number | undefined>>;
}

export interface RunState {
  seed: number;
  frame: number;
  time: number;
  victoryLaps: number;
  gameFlags: Flags;
  coins: number;
  keys: number;
  bombs: number;

  stage: number;
  stageType: number;
  /** The stage and path that the floor was built as, whatever `SetStage` has said since. */
  builtAs: string;
  floorSeed: number;
  hasFloorStarted: boolean;
  levelFlags: Flags;
  curses: number;
  rooms?: RoomHistory;
  roomCount: number;
  startingRoomIndex: number;
  /** The rooms that will come back in the Ascent, by `builtAs`. */
  ascentRooms: Readonly<Record<string, readonly RoomState[] | undefined>>;

  listIndex: number;
  previousListIndex: number;
  roomStartFrame: number;
  wasEnteredClear: boolean;
  isFirstVisit: boolean;

  playersMade: number;
  movingBox: readonly SavedEntity[];
  // These are up to date only in a snapshot.
  party: readonly Readonly<PlayerRecord>[];
  followers: readonly SavedEntity[];
  serial: number;
  roomsMade: number;
}

export function newRunState(seed: number, victoryLaps = 0): RunState {
  return {
    seed,
    frame: 0,
    time: 0,
    victoryLaps,
    gameFlags: {},
    coins: 0,
    keys: 0,
    bombs: 0,
    stage: 0,
    stageType: 0,
    builtAs: "",
    floorSeed: seed,
    hasFloorStarted: false,
    levelFlags: {},
    curses: 0,
    roomCount: 0,
    startingRoomIndex: 0,
    ascentRooms: {},
    listIndex: -1,
    previousListIndex: -1,
    roomStartFrame: 0,
    wasEnteredClear: false,
    isFirstVisit: true,
    playersMade: 0,
    movingBox: [],
    party: [],
    followers: [],
    serial: 0,
    roomsMade: 0,
  };
}
