import type { FloorOptions, RoomOptions } from "../options";
import type { Engine } from "./Engine";
import type { RoomState, SavedEntity } from "./state";

export const BACKWARDS_PATH = 48;
const TREASURE_ROOM = 4;
const BOSS_ROOM = 5;
const FIRST_ALTERNATE_TYPE = 4;

/** The game's list has this many places for rooms on the grid, and those off the grid follow. */
const GRID_ROOMS = 507;
export const OFF_GRID_ROOMS = 20;
/** The list index of the room of the console's `goto`. */
export const GOTO_ROOM = 509;

/** Stands for a room that does not exist, or is not known yet. */
export const NOWHERE: RoomState = {
  listIndex: -1,
  gridIndex: -1,
  dimension: 0,
  config: { name: "", type: 1, variant: 0 },
  spawnSeed: 0,
  visits: 0,
  isClear: false,
  entities: [],
  tiles: [],
};

/** The list index of the floor's nth room on the grid. A spec may make more than the game would. */
export function nthListIndex(nth: number): number {
  return nth < GRID_ROOMS ? nth : nth + OFF_GRID_ROOMS;
}

function placeOf(gridIndex: number, dimension: number): number {
  return gridIndex < 0 ? gridIndex : gridIndex * 3 + dimension;
}

/** The rooms of the current floor. */
export class Floor {
  /** Gives new rooms their grid index and seed. */
  roomsMade = 0;

  private rooms: Record<number, RoomState | undefined> = {};
  /** List indexes, by name and by place. */
  private indexes: Record<string | number, number | undefined> = {};

  constructor(private readonly engine: Engine) {}

  at(listIndex: number): RoomState {
    return this.rooms[listIndex] ?? NOWHERE;
  }

  current(): RoomState {
    return this.at(this.engine.now().listIndex);
  }

  onGrid(gridIndex: number, dimension: number): RoomState {
    return this.at(this.indexes[placeOf(gridIndex, dimension)] ?? -1);
  }

  named(name: string): RoomState {
    return (
      this.find(name) ??
      error(`this floor has no room "${name}". Give a room its name when you make it.`, 0)
    );
  }

  /** Follows the run to another state, or to the menu. */
  load(): void {
    this.rooms = {};
    this.indexes = {};
    for (let version = this.engine.run?.rooms; version !== undefined; version = version.earlier) {
      if (this.rooms[version.room.listIndex] === undefined) this.index(version.room);
    }
  }

  change(room: RoomState, changes: Partial<RoomState>): RoomState {
    return room === NOWHERE ? room : this.put({ ...room, ...changes });
  }

  /** A room off the grid takes the place of the last one with its index. */
  add(options: RoomOptions): RoomState {
    const run = this.engine.running();
    const { type = 1, variant = 0, dimension = 0, cleared = false, entities = [] } = options;
    const isTaken = (index: number) => index >= 0 && this.onGrid(index, dimension) !== NOWHERE;
    do this.roomsMade++;
    while (options.gridIndex === undefined && isTaken(this.roomsMade));
    const { gridIndex = this.roomsMade, name = `room ${this.roomsMade}` } = options;
    if (gridIndex < -OFF_GRID_ROOMS || ![0, 1, 2].includes(dimension))
      error(`a room's gridIndex is -${OFF_GRID_ROOMS} or more, and its dimension 0, 1 or 2.`, 0);
    if (isTaken(gridIndex) || this.find(name) !== undefined)
      error(`this floor has a room "${name}" or ${gridIndex}. Enter it by its name.`, 0);
    return this.put({
      listIndex: gridIndex < 0 ? GRID_ROOMS - 1 - gridIndex : nthListIndex(run.roomCount++),
      gridIndex,
      dimension,
      config: { name, type, variant },
      spawnSeed: run.seed + this.roomsMade,
      visits: cleared ? 1 : 0,
      isClear: cleared,
      entities: entities.map((options, layoutIndex): SavedEntity => ({ options, layoutIndex })),
      tiles: options.grid ?? [],
    });
  }

  swap(a: RoomState, b: RoomState): void {
    const move = (from: RoomState, { listIndex, gridIndex, dimension }: RoomState) =>
      this.change(from, { listIndex, gridIndex, dimension });
    move(a, b);
    move(b, a);
  }

  /**
   * Replaces the floor, and returns its first room. The same seed gives the same floors, also
   * where one is built again after a rewind.
   */
  build(stage: number, stageType: number, options: FloorOptions): RoomState {
    const run = this.engine.running();
    if (!run.gameFlags[BACKWARDS_PATH]) this.keepForAscent();
    run.gameFlags = { ...run.gameFlags, [BACKWARDS_PATH]: options.ascent === true };
    run.stage = stage;
    run.stageType = stageType;
    run.builtAs = `${stage} ${stageType >= FIRST_ALTERNATE_TYPE}`;
    run.floorSeed = ((run.floorSeed * 48271 + stage) % 0x7fffffff) + 1;
    run.levelFlags = {};
    run.curses = run.roomCount = 0;
    run.rooms = undefined;
    run.listIndex = -1;
    this.engine.floorsBuilt++;
    this.load();

    const first = this.add(options);
    run.startingRoomIndex = first.gridIndex;
    if (options.ascent) for (const room of run.ascentRooms[run.builtAs] ?? []) this.bringBack(room);
    return first;
  }

  private keepForAscent(): void {
    const run = this.engine.running();
    const kept: RoomState[] = [];
    for (const nth of $range(0, run.roomCount - 1)) {
      const room = this.at(nthListIndex(nth));
      if (room.config.type === TREASURE_ROOM || room.config.type === BOSS_ROOM) kept.push(room);
    }
    run.ascentRooms = { ...run.ascentRooms, [run.builtAs]: kept };
  }

  private bringBack({ config, entities, tiles, listIndex }: RoomState): void {
    // A plain room comes between, so that no mod finds the room by its old index by luck.
    if (nthListIndex(this.engine.running().roomCount) === listIndex) this.add({});
    this.change(this.add(config), { entities, tiles, isClear: true });
  }

  private find(name: string): RoomState | undefined {
    const room = this.at(this.indexes[name] ?? -1);
    return room !== NOWHERE && room.config.name === name ? room : undefined;
  }

  private put(room: RoomState): RoomState {
    const run = this.engine.running();
    run.rooms = { room, earlier: run.rooms };
    this.index(room);
    return room;
  }

  private index(room: RoomState): void {
    this.rooms[room.listIndex] = room;
    this.indexes[room.config.name] = room.listIndex;
    this.indexes[placeOf(room.gridIndex, room.dimension)] = room.listIndex;
  }
}
