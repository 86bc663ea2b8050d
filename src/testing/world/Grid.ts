import { checkOptions, Point, TileOptions } from "../options";
import { derivedSeed, Engine } from "./Engine";

export const GRID_WIDTH = 15;
export const GRID_HEIGHT = 9;
export const WALL = 15;
const TILE_SIZE = 40;
const FIRST_TILE: Point = { X: 40, Y: 120 };

/** The class of each type of grid entity that has one of its own. */
export const TILE_CLASSES: Record<number, string | undefined> = {
  7: "Pit",
  8: "Spikes",
  9: "Spikes",
  12: "TNT",
  14: "Poop",
  16: "Door",
  20: "PressurePlate",
};
for (const rock of [2, 3, 4, 5, 6, 22, 24, 25, 26, 27]) TILE_CLASSES[rock] = "Rock";

/** The state of a grid entity. Mods see the fields with a capital. */
export interface Tile {
  State: number;
  VarData: number;
  readonly Position: Point;
  _type: number;
  _variant: number;
  readonly _index: number;
  readonly _hash: number;
  _object: object;
  _isGone?: boolean;
  _rng?: object;
}

export function positionOfTile(index: number): Point {
  return {
    X: FIRST_TILE.X + (index % GRID_WIDTH) * TILE_SIZE,
    Y: FIRST_TILE.Y + math.floor(index / GRID_WIDTH) * TILE_SIZE,
  };
}

/** -1 outside the room. */
export function tileAt({ X, Y }: Point): number {
  const column = math.floor((X - FIRST_TILE.X) / TILE_SIZE + 0.5);
  const row = math.floor((Y - FIRST_TILE.Y) / TILE_SIZE + 0.5);
  const isInside = column >= 0 && column < GRID_WIDTH && row >= 0 && row < GRID_HEIGHT;
  return isInside ? row * GRID_WIDTH + column : -1;
}

function isOnGrid(index: number): boolean {
  return index >= 0 && index < GRID_WIDTH * GRID_HEIGHT;
}

function isBorder(index: number): boolean {
  const column = index % GRID_WIDTH;
  const isTopOrBottom = index < GRID_WIDTH || index >= GRID_WIDTH * (GRID_HEIGHT - 1);
  return isOnGrid(index) && (isTopOrBottom || column === 0 || column === GRID_WIDTH - 1);
}

/** The grid entities of the current room. They are built anew at each entry. */
export class Grid {
  /** The game builds the walls only after the room's entities. */
  hasWalls = false;

  private readonly tiles = new LuaMap<number, Tile>();

  constructor(private readonly engine: Engine) {}

  /** A wall is made when it is first asked for. */
  at(index: number): Tile | undefined {
    const tile = this.tiles.get(index);
    if (tile !== undefined || !this.hasWalls || !isBorder(index)) return tile;
    return this.spawn({ index, type: WALL });
  }

  /** Nothing is spawned outside the room, and a wall stays where it is. */
  spawn(options: TileOptions): Tile | undefined {
    const { index } = options;
    if (!isOnGrid(index)) return undefined;
    if (this.tiles.get(index)?._type !== WALL) {
      this.remove(index);
      this.tiles.set(index, this.create(options));
    }
    return this.tiles.get(index);
  }

  create(options: TileOptions): Tile {
    const { index, type, variant = 0, state = 0, varData = 0 } = checkOptions("tile", options);
    const { api } = this.engine;
    const { X, Y } = positionOfTile(index);
    const tile = {
      State: state,
      VarData: varData,
      Position: api.vector(X, Y),
      _type: type,
      _variant: variant,
      _index: index,
      _hash: ++this.engine.serial,
    } as Tile;
    tile._object = api.create(`GridEntity${TILE_CLASSES[type] ?? ""}`, tile);
    return tile;
  }

  rngOf(tile: Tile): object {
    const seed = derivedSeed(tile._hash, 0);
    return (tile._rng ??= this.engine.ownedRng(seed, () => tile._isGone === true));
  }

  remove(index: number): void {
    const tile = this.tiles.get(index);
    if (tile !== undefined) tile._isGone = true;
    this.tiles.delete(index);
  }

  clear(): void {
    for (const [index] of this.tiles) this.remove(index);
    this.hasWalls = false;
  }

  save(): TileOptions[] {
    const saved: TileOptions[] = [];
    for (const [index, { _type: type, _variant: variant, State, VarData }] of this.tiles) {
      if (type !== WALL || !isBorder(index))
        saved.push({ index, type, variant, state: State, varData: VarData });
    }
    table.sort(saved, (a, b) => a.index < b.index);
    return saved;
  }
}
