import type { Descriptor, Owners, Tile, WholeGame } from "./gameObjects";
import { Ledger, RoomRow, serialOf } from "./Ledger";

/** The `ListIndex` that every room of the console's `goto` has. */
const GOTO_INDEX = 509;
const TREASURE_ROOM = 4;
const BOSS_ROOM = 5;
const FIRST_ALTERNATE_STAGE_TYPE = 4;

/** A room is its `ListIndex` and its `SpawnSeed`. Where the two part, it goes with the seed. */
export class Rooms implements Owners<Descriptor> {
  private byIndex = new LuaMap<number, string>();
  /** Set only between doors, since asking the game for its room allocates. */
  private currentId?: string;
  private isSettled = false;

  constructor(
    private readonly game: WholeGame,
    private readonly ledger: Ledger,
  ) {}

  idOf(room: Descriptor): string {
    const index = room.ListIndex;
    const seed = index === GOTO_INDEX ? seedOf(room) : room.SpawnSeed;
    const known = this.byIndex.get(index);
    const row = this.ledger.v.run.rooms.get(known!);
    if (row !== undefined && row.seed === seed && row.index === index) return known!;

    const id = this.find(index, seed) ?? this.ledger.add("rooms", { index });
    const found = this.ledger.v.run.rooms.get(id)!;
    const isNew = found.seed === undefined;
    found.index = index;
    found.seed = seed;
    found.importedSeed = undefined;
    found.ascent ??= this.ascentKeyOf(room);
    if (isNew) this.ledger.outlastRewinds("rooms", id, () => ({ ...found }));
    this.byIndex.set(index, id);
    return id;
  }

  current(): string {
    const id = this.currentId ?? this.idOf(this.game.GetLevel().GetCurrentRoomDesc());
    if (this.isSettled) this.currentId = id;
    return id;
  }

  present(): Descriptor[] {
    const level = this.game.GetLevel();
    const list = level.GetRooms?.();
    const current = level.GetCurrentRoomDesc();
    const rooms: Descriptor[] = [];
    for (const index of $range(0, (list?.Size ?? 0) - 1)) rooms.push(list!.Get(index)!);
    if (!rooms.some(({ ListIndex }) => ListIndex === current.ListIndex)) rooms.push(current);
    return rooms;
  }

  setSettled(isSettled: boolean): void {
    this.isSettled = isSettled;
    if (!isSettled) this.byIndex = new LuaMap();
    this.currentId = undefined;
  }

  /** Returns the rooms of the old floor. The first of the new one may have been seen already. */
  leaveFloor(): LuaMap<string, RoomRow> {
    const { rooms } = this.ledger.v.run;
    const left = new LuaMap<string, RoomRow>();
    this.currentId = undefined;
    for (const [id, row] of rooms) {
      const room = this.game.GetLevel().GetCurrentRoomDesc();
      if (row.index === room.ListIndex && row.seed === seedOf(room)) continue;
      left.set(id, row);
      rooms.delete(id);
    }
    return left;
  }

  private find(index: number, seed: number): string | undefined {
    let exact: string | undefined;
    let likely: string | undefined;
    for (const [id, row] of this.ledger.v.run.rooms) {
      const hasSeed = (row.seed ?? row.importedSeed) === seed;
      // A rewind that is noticed late leaves a second, newer row.
      if (hasSeed && row.index === index && (!exact || serialOf(id) < serialOf(exact))) exact = id;
      if (hasSeed && this.hasMoved(row.index, seed)) likely = id;
      if (row.seed !== undefined || row.index !== index) continue;
      if (!this.present().some(({ SpawnSeed }) => SpawnSeed === row.importedSeed)) likely ??= id;
    }
    return exact ?? likely;
  }

  /** Curse of the Maze moves a seed. A room in another dimension may merely have the same one. */
  private hasMoved(index: number, seed: number): boolean {
    const list = this.game.GetLevel().GetRooms?.();
    if (list === undefined) return true;
    return index >= 0 && index < list.Size && list.Get(index)?.SpawnSeed !== seed;
  }

  private ascentKeyOf({ Data: layout }: Descriptor): string | undefined {
    if (layout?.Type !== TREASURE_ROOM && layout?.Type !== BOSS_ROOM) return undefined;
    const level = this.game.GetLevel();
    const path = level.GetStageType() >= FIRST_ALTERNATE_STAGE_TYPE ? "alternate" : "main";
    return `stage ${level.GetStage()} ${path}, layout ${layout.Type}.${layout.Variant}`;
  }
}

/** The rooms of `goto` share a descriptor, so their layout counts in case the seed stays too. */
function seedOf(room: Descriptor): number {
  const { ListIndex, SpawnSeed } = room;
  return ListIndex === GOTO_INDEX ? SpawnSeed + ((room.Data?.Variant ?? 0) << 32) : SpawnSeed;
}

export function tileId(roomId: string, index: number): string {
  return `${roomId} tile ${index}`;
}

/** A tile is its room and its grid index, so it needs no row. */
export class Tiles implements Owners<Tile> {
  private roomId?: string;
  private byIndex = new LuaMap<number, string>();

  constructor(
    private readonly game: WholeGame,
    private readonly rooms: Rooms,
  ) {}

  idOf(tile: Tile): string {
    const roomId = this.rooms.current();
    if (roomId !== this.roomId) {
      this.roomId = roomId;
      this.byIndex = new LuaMap();
    }
    const index = tile.GetGridIndex();
    if (!this.byIndex.has(index)) this.byIndex.set(index, tileId(roomId, index));
    return this.byIndex.get(index)!;
  }

  present(): Tile[] {
    const room = this.game.GetRoom();
    const tiles: Tile[] = [];
    for (const index of $range(0, room.GetGridSize() - 1)) {
      const tile = room.GetGridEntity(index);
      if (tile !== undefined) tiles.push(tile);
    }
    return tiles;
  }
}
