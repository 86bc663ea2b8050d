import { CALLBACKS, Dispatcher } from "./Dispatcher";
import { createEntity, Entity } from "./entities";
import { Edition, EntityOptions, Members } from "./options";
import { defineClass, Fields, gameRng, stateOf, valueClasses } from "./userdata";

/** What the game saves for a continue and for the hourglass. */
export interface RunState {
  seed: number;
  frame: number;
  time: number;
  stage: number;
  stageType: number;
  floorSeed: number;
  startingRoomIndex: number;
  hasFloorStarted: boolean;
  victoryLaps: number;
  players: number;
  roomIndex: number;
  roomSeed: number;
  roomStartFrame: number;
  wasEnteredClear: boolean;
  isClear: boolean;
  layout: readonly EntityOptions[];
}

/** The init callback of each entity type that is no enemy. */
const INIT_CALLBACKS: Record<number, number | undefined> = {
  2: CALLBACKS.MC_POST_TEAR_INIT,
  3: CALLBACKS.MC_FAMILIAR_INIT,
  4: CALLBACKS.MC_POST_BOMB_INIT,
  5: CALLBACKS.MC_POST_PICKUP_INIT,
  7: CALLBACKS.MC_POST_LASER_INIT,
  8: CALLBACKS.MC_POST_KNIFE_INIT,
  9: CALLBACKS.MC_POST_PROJECTILE_INIT,
  1000: CALLBACKS.MC_POST_EFFECT_INIT,
};

const makeWall = defineClass("GridEntity", {
  GetRNG: (wall: object) => stateOf<Fields>(wall)._rng,
});

/** One running game: its run, its entities and its callbacks. */
export class World {
  run?: RunState;
  players: Entity[] = [];
  entities: Entity[] = [];
  /** Grid entities by index, made when they are first asked for. */
  walls: Record<number, object | undefined> = {};
  hasWalls = false;
  isPaused = false;
  isDestroyed = false;
  screenFrame = 0;
  /** Rises whenever the `Level` and `Room` that mods have fetched stop being good. */
  floorsBuilt = 0;
  /** 0 until a slot is chosen. */
  slot = 0;
  /** How many entities and grid entities mods have spawned. */
  spawnedByMods = 0;

  /** The game's value types, such as `Vector`. */
  readonly classes: Fields;

  private serial = 0;

  constructor(
    readonly callbacks: Dispatcher,
    readonly edition: Edition,
    private readonly errors: string[],
    private readonly members?: Members,
  ) {
    // A spec may itself try what a value type refuses, and expect the error.
    this.classes = valueClasses(edition, (message) => {
      if (callbacks.isInMod()) errors.push(message);
    });
  }

  /** What would crash the game is recorded as well as thrown, since `pcall` would not save it. */
  crash(what: string): never {
    this.errors.push(`the game crashed: ${what}`);
    error(`the game crashed: ${what}`, 3);
  }

  /** An RNG that is a part of something else, and is freed with it. */
  ownedRng(seed: number, isGone: () => boolean): object {
    return gameRng(
      this.classes,
      (seed & 0xffffffff) | 0x80000000,
      () =>
        (this.isDestroyed || isGone()) &&
        this.crash("an RNG was written to after its owner was gone"),
    );
  }

  createEntity(options: EntityOptions, seed?: number): Entity {
    const serial = ++this.serial;
    return createEntity(options, this.members, { serial, seed: seed ?? serial }, this);
  }

  spawn(options: EntityOptions): Entity {
    const entity = this.createEntity(options);
    const { Type, Variant, SubType, InitSeed, Position, Velocity } = entity;
    this.callbacks.run(
      CALLBACKS.MC_PRE_ENTITY_SPAWN,
      undefined,
      Type,
      Variant,
      SubType,
      Position,
      Velocity,
      undefined,
      InitSeed,
    );
    this.entities.push(entity);
    const init = INIT_CALLBACKS[Type];
    this.callbacks.run(
      init ?? CALLBACKS.MC_POST_NPC_INIT,
      init === undefined ? Type : Variant,
      entity,
    );
    return entity;
  }

  remove(entity: Entity): void {
    this.callbacks.run(CALLBACKS.MC_POST_ENTITY_REMOVE, entity.Type, entity);
    stateOf<Fields>(entity)._exists = false;
  }

  removeEntities(): void {
    const { entities } = this;
    this.entities = [];
    for (const entity of entities) this.remove(entity);
  }

  dropPlayers(): void {
    for (const player of this.players) stateOf<Fields>(player)._exists = false;
    this.players = [];
  }

  dropGrid(): void {
    this.walls = {};
    this.hasWalls = false;
  }

  addPlayer(): void {
    const player = this.createEntity({ type: 1 }, (this.run?.seed ?? 0) + this.players.length);
    this.players.push(player);
    this.callbacks.run(CALLBACKS.MC_POST_PLAYER_INIT, 0, player);
  }

  updatePlayers(): void {
    for (const player of this.players) {
      this.callbacks.run(CALLBACKS.MC_POST_PEFFECT_UPDATE, 0, player);
      this.callbacks.run(CALLBACKS.MC_POST_PLAYER_UPDATE, 0, player);
    }
  }

  wallAt(index: number): object {
    const { walls } = this;
    return (walls[index] ??= makeWall({
      _hash: ++this.serial,
      _rng: this.ownedRng(this.serial, () => this.walls !== walls),
    }));
  }
}
