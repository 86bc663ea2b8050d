import type { Entity, EntityOptions, Point } from "../options";
import { derivedSeed } from "../world/Engine";
import type { World } from "../world/World";

/** Parts of the game that are destroyed with it, and have no model that says so. */
const PARTS = ["HUD", "ItemConfig", "ItemPool", "MusicManager", "SFXManager", "TemporaryEffects"];

export function spawnForMod(
  world: World,
  options: EntityOptions,
  velocity?: Point,
  spawner?: Entity,
): Entity {
  world.spawnedByMods++;
  return world.things.uncast(world.spawn({ options }, velocity, spawner));
}

/** Models `Game` and `Seeds`, and gives the global `Game`. */
export function modelGame(world: World): () => object {
  const { api, party, things } = world;
  const guard = () => world.checkAlive();
  let game: object | undefined;
  let seeds: object | undefined;
  let seedsDrawn = 0;

  for (const className of PARTS) api.model(className, { guard });
  api.provide("Input", {}, guard);
  api.model("Seeds", {
    guard,
    methods: {
      GetStartSeed: () => world.now().seed,
      GetPlayerInitSeed: () => derivedSeed(world.now().seed, 0),
      GetStageSeed: (_: unknown, stage: number) => derivedSeed(world.now().seed, stage),
      GetNextSeed: () => derivedSeed(world.now().floorSeed, ++seedsDrawn),
    },
  });
  api.model("Game", {
    guard,
    get: { TimeCounter: () => world.now().time },
    set: { TimeCounter: (_: unknown, time: number) => (world.now().time = time) },
    methods: {
      GetFrameCount: () => world.now().frame,
      GetVictoryLap: () => world.now().victoryLaps,
      IsPaused: () => world.isPaused,
      GetRoom: () => world.objectOf("Room"),
      GetLevel: () => world.objectOf("Level"),
      GetSeeds: () => (seeds ??= api.create("Seeds")),
      GetNumPlayers: () => party.active.length,
      GetPlayer: (_: unknown, index: number = 0) => things.objectOf(party.active[index]),
      GetStateFlag: (_: unknown, flag: number) => world.now().gameFlags[flag] === true,
      SetStateFlag(_: unknown, flag: number, isSet: boolean) {
        world.now().gameFlags = { ...world.now().gameFlags, [flag]: isSet };
      },
      Spawn: (
        _: unknown,
        type: number,
        variant: number,
        position: Point,
        velocity: Point,
        spawner: Entity | undefined,
        subType: number,
        seed: number,
      ) => spawnForMod(world, { type, variant, subType, position, seed }, velocity, spawner),
    },
  });
  return () => {
    guard();
    return (game ??= api.create("Game"));
  };
}
