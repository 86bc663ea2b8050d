import { listOf } from "../api";
import type { Point } from "../options";
import { Methods, stateOf } from "../userdata";
import {
  GRID_HEIGHT,
  GRID_WIDTH,
  positionOfTile,
  Tile,
  TILE_CLASSES,
  tileAt,
  WALL,
} from "../world/Grid";
import { ROOM_CENTRE } from "../world/Things";
import type { World } from "../world/World";
import { isEnemy, roomEntities } from "./entity";
import { floorGuard, ROOM_SEEDS } from "./level";

const TOP_LEFT: Point = { X: 60, Y: 140 };
const BOTTOM_RIGHT: Point = { X: 580, Y: 420 };

/** The `State` of a rock that is broken, and of a poop. */
const BROKEN: Record<string, number | undefined> = { Rock: 2, Poop: 1000, TNT: 4 };
const COLLISIONS: Record<string, number | undefined> = { Pit: 1, TNT: 2, Rock: 3, Poop: 3 };
const WALL_COLLISION = 4;

const tileOf = stateOf as (gridEntity: object) => Tile;
const classOf = (tile: Tile) => TILE_CLASSES[tile._type] ?? "";

function collisionOf(tile: Tile | undefined): number {
  if (tile === undefined || tile.State === BROKEN[classOf(tile)]) return 0;
  return tile._type === WALL ? WALL_COLLISION : (COLLISIONS[classOf(tile)] ?? 0);
}

function destroy(tile: Tile | undefined): boolean {
  const state = tile && BROKEN[classOf(tile)];
  if (state === undefined || tile!.State === state) return false;
  tile!.State = state;
  return true;
}

function clamped({ X, Y }: Point, margin: number): Point {
  return {
    X: math.min(math.max(X, TOP_LEFT.X + margin), BOTTOM_RIGHT.X - margin),
    Y: math.min(math.max(Y, TOP_LEFT.Y + margin), BOTTOM_RIGHT.Y - margin),
  };
}

export function modelRoom(world: World): void {
  const { api, floor, grid } = world;
  const vector = ({ X, Y }: Point) => api.vector(X, Y);
  const methods: Methods = {
    GetFrameCount: () => world.now().frame - world.now().roomStartFrame,
    IsClear: () => floor.current().isClear,
    SetClear: (_: unknown, isClear: boolean) => void floor.change(floor.current(), { isClear }),
    IsFirstVisit: () => world.now().isFirstVisit,
    IsInitialized: () => grid.hasWalls,
    GetType: () => floor.current().config.type,
    GetRoomShape: () => 1,
    GetEntities: () => listOf(api, "EntityList", roomEntities(world)),
    GetAliveEnemiesCount: () => world.entities.live.filter((thing) => isEnemy(thing)).length,

    GetCenterPos: () => vector(ROOM_CENTRE),
    GetTopLeftPos: () => vector(TOP_LEFT),
    GetBottomRightPos: () => vector(BOTTOM_RIGHT),
    GetClampedPosition: (_: unknown, at: Point, margin: number) => vector(clamped(at, margin)),
    IsPositionInRoom(_: unknown, at: Point, margin: number) {
      const { X, Y } = clamped(at, margin);
      return X === at.X && Y === at.Y;
    },
    FindFreePickupSpawnPosition: (_: unknown, near: Point) => vector(near),
    FindFreeTilePosition: (_: unknown, near: Point) => vector(near),

    GetGridWidth: () => GRID_WIDTH,
    GetGridHeight: () => GRID_HEIGHT,
    GetGridSize: () => GRID_WIDTH * GRID_HEIGHT,
    GetGridIndex: (_: unknown, at: Point) => tileAt(at),
    GetClampedGridIndex: (_: unknown, at: Point) => tileAt(clamped(at, 1)),
    GetGridPosition: (_: unknown, index: number) => vector(positionOfTile(index)),
    GetGridEntity: (_: unknown, index: number) => grid.at(index)?._object,
    GetGridEntityFromPos: (_: unknown, at: Point) => grid.at(tileAt(at))?._object,
    GetGridCollision: (_: unknown, index: number) => collisionOf(grid.at(index)),
    GetGridCollisionAtPos: (_: unknown, at: Point) => collisionOf(grid.at(tileAt(at))),
    SpawnGridEntity(
      _: unknown,
      index: number,
      type: number,
      variant: number,
      _seed: number,
      varData: number,
    ) {
      world.spawnedByMods++;
      return grid.spawn({ index, type, variant, varData }) !== undefined;
    },
    RemoveGridEntity: (_: unknown, index: number) => grid.remove(index),
    DestroyGrid: (_: unknown, index: number) => destroy(grid.at(index)),
  };
  for (const [name, seedOf] of pairs(ROOM_SEEDS))
    methods[`Get${name}`] = () => seedOf(floor.current());
  api.model("Room", { guard: floorGuard(world, "Room"), methods });
  modelGridEntity(world);
}

const TILE_METHODS: Methods = {
  GetGridIndex: (self: object) => tileOf(self)._index,
  GetType: (self: object) => tileOf(self)._type,
  GetVariant: (self: object) => tileOf(self)._variant,
  SetType: (self: object, type: number) => void (tileOf(self)._type = type),
  SetVariant: (self: object, variant: number) => void (tileOf(self)._variant = variant),
  Destroy: (self: object) => destroy(tileOf(self)),
};
for (const [, name] of pairs(TILE_CLASSES))
  TILE_METHODS[`To${name}`] = (self: object) => (classOf(tileOf(self)) === name ? self : undefined);

function modelGridEntity(world: World): void {
  const { api, grid } = world;
  function descOf(self: object): object {
    const { _type: Type, _variant: Variant, _hash: SpawnSeed, State, VarData } = tileOf(self);
    return api.create("GridEntityDesc", {
      Type,
      Variant,
      State,
      VarData,
      SpawnSeed,
      Initialized: true,
    });
  }
  api.model("GridEntity", {
    guard: () => world.checkAlive(),
    standIn: () => grid.create({ index: 0, type: 0 })._object,
    get: {
      Desc: descOf,
      CollisionClass: (self: object) => stateOf(self).CollisionClass ?? collisionOf(tileOf(self)),
    },
    methods: {
      ...TILE_METHODS,
      GetSaveState: descOf,
      GetRNG: (self: object) => grid.rngOf(tileOf(self)),
    },
  });
}
