import type { Entity, Point } from "../options";
import type { Methods } from "../userdata";
import { tileAt } from "../world/Grid";
import { SLOT } from "../world/kinds";
import type { Thing } from "../world/Things";
import type { World } from "../world/World";
import { isEnemy, roomEntities } from "./entity";
import { spawnForMod } from "./game";

/** The bit of `EntityPartition` for each type that has one. An enemy's is 8. */
const PARTITIONS: Record<number, number | undefined> = { 3: 1, 9: 2, 2: 4, 5: 16, 1: 32, 1000: 64 };
const ENEMY_PARTITION = 8;

const isOrAny = (wanted: number, actual: number) => wanted === -1 || wanted === actual;

/** The functions of `Isaac` that look at the world or add to it. */
export function worldFunctions(world: World): Methods {
  const { party, things, grid, entities } = world;
  const findByType = (type: number = -1, variant: number = -1, subType: number = -1) =>
    roomEntities(
      world,
      ({ Type, Variant, SubType }) =>
        isOrAny(type, Type) && isOrAny(variant, Variant) && isOrAny(subType, SubType),
    );

  return {
    GetTime: () => world.screenFrame * 16,
    GetFrameCount: () => world.screenFrame,
    GetPlayer: (index: number = 0) => things.objectOf(party.active[index]),
    GetRoomEntities: () => roomEntities(world),
    FindByType(type: number, variant?: number, subType?: number) {
      const found = findByType(type, variant, subType);
      return type === SLOT && world.options.foundSlotsHoldNumber ? [0, ...found] : found;
    },
    FindInRadius: ({ X, Y }: Point, radius: number, partitions: number = -1) =>
      roomEntities(world, (thing: Thing) => {
        const partition = PARTITIONS[thing.Type] ?? (isEnemy(thing) ? ENEMY_PARTITION : 0);
        const isNear = (thing.Position.X - X) ** 2 + (thing.Position.Y - Y) ** 2 <= radius ** 2;
        return isNear && (partitions & partition) !== 0;
      }),
    CountEntities: (_spawner: unknown, type?: number, variant?: number, subType?: number) =>
      findByType(type === 0 ? -1 : type, variant, subType).length,
    CountEnemies: () => entities.live.filter((thing) => isEnemy(thing)).length,
    GetFreeNearPosition: ({ X, Y }: Point) => world.api.vector(X, Y),
    Spawn: (
      type: number,
      variant: number,
      subType: number,
      position?: Point,
      velocity?: Point,
      spawner?: Entity,
    ) => spawnForMod(world, { type, variant, subType, position }, velocity, spawner),
    GridSpawn(type: number, variant: number, at: Point | number) {
      world.spawnedByMods++;
      return grid.spawn({ index: typeof at === "number" ? at : tileAt(at), type, variant })
        ?._object;
    },
  };
}
