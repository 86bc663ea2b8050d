import { CALLBACKS } from "./Dispatcher";
import {
  checkOptions,
  Entity,
  EntityOptions,
  LaunchOptions,
  PlayerOptions,
  Point,
} from "./options";
import { RunControls } from "./RunControls";
import { collect } from "./models/player";
import { PICKUP } from "./world/kinds";
import type { Player } from "./world/Party";
import { identityOf, ROOM_CENTRE, Thing, thingOf } from "./world/Things";

const enum Item {
  MovingBox = 523,
  EsauJr = 703,
  Flip = 711,
}
const MOVING_BOX_SIZE = 10;
const ONE_TILE = 40;

/** Starts the game, loads the mods, and stays in the menu. */
export function launch(this: void, options: LaunchOptions = {}): Simulator {
  return new Simulator(checkOptions("launch", options));
}

/**
 * A stand-in for the game. Before each thing that the player does in a run, one frame passes.
 * Where a method takes an entity or player, an object from before the game rebuilt it will do.
 */
export class Simulator extends RunControls {
  // Entities

  spawn(entity: EntityOptions): Entity {
    this.world.running();
    return this.world.things.uncast(this.world.spawn({ options: entity }));
  }

  /** The entities in the room, or those of one type, without the players. */
  entities(type?: number): Entity[] {
    const found = this.world.entities.live.filter(
      ({ Type }) => type === undefined || Type === type,
    );
    return found.map((thing) => this.objectOf(thing));
  }

  /** What an entity or player is now, after the game has rebuilt it. Nothing while it is away. */
  find(entity: Entity): Entity | undefined {
    return this.world.things.objectOf(this.world.find(entity));
  }

  /** A number that an entity or player keeps through everything, and that no mod can see. */
  idOf(entity: Entity): number {
    return identityOf(entity);
  }

  kill(entity: Entity): void {
    const { entities } = this.world;
    const thing = this.world.find(entity) ?? thingOf(entity);
    entities.die(thing);
    if (entities.live.includes(thing)) entities.remove(thing);
    else entities.release(thing);
  }

  /** A player takes a pickup. False where a mod has prevented it. */
  take(pickup: Entity, player?: Entity): boolean {
    const { world } = this;
    const thing = this.pickupOf(pickup);
    const taker = this.playerOf(player);
    this.tick();
    if (thing._isGone) return false;
    const id = CALLBACKS.MC_PRE_PICKUP_COLLISION;
    const answer = world.callbacks.run(
      id,
      thing.Variant,
      this.objectOf(thing),
      this.objectOf(taker),
      false,
    );
    if (answer !== undefined || thing._isDoomed) return false;
    collect(world, taker, thing);
    world.entities.remove(thing);
    return true;
  }

  /** Diplopia: a copy with the same `InitSeed`, one tile to the right unless a place is given. */
  duplicate(pickup: Entity, position?: Point): Entity {
    const original = this.pickupOf(pickup);
    position ??= { X: original.Position.X + ONE_TILE, Y: original.Position.Y };
    return this.spawn({ ...this.world.things.save(original).options, position });
  }

  /** A pedestal that was pushed is back in its old place at the next entry. */
  push(entity: Entity, { X, Y }: Point): void {
    this.liveOf(entity).Position = this.world.api.vector(X, Y);
  }

  /** The D6: the same pointer with a new seed and the next sub-type, unless those are given. */
  reroll(pickup: Entity, to: { subType?: number; seed?: number } = {}): void {
    const thing = this.pickupOf(pickup);
    const { subType = thing.SubType + 1, seed } = checkOptions("reroll", to);
    this.tick();
    this.world.entities.reroll(thing, thing.Variant, subType, seed);
  }

  /** Packs up to ten of the room's pickups. The next use unpacks them, in a row from the middle. */
  useMovingBox(): void {
    this.tick();
    if (!this.useItem(Item.MovingBox)) return;
    const { entities } = this.world;
    const run = this.world.running();
    const packed = run.movingBox;
    const pickups = entities.live.filter(({ Type }) => Type === PICKUP);
    run.movingBox = packed.length > 0 ? [] : entities.pack(pickups.slice(0, MOVING_BOX_SIZE));
    packed.forEach((saved, index) => {
      const position = { X: ROOM_CENTRE.X + (index * ONE_TILE) / 2, Y: ROOM_CENTRE.Y + ONE_TILE };
      entities.spawn({ ...saved, options: { ...saved.options, position } });
    });
  }

  // Players

  /** The players in the game's list: no sub-player, and no form that is swapped out. */
  players(): Entity[] {
    return this.world.party.active.map((player) => this.objectOf(player));
  }

  /** A co-op player joins. */
  addPlayer(options: PlayerOptions = {}): Entity {
    const { character = 0, parent } = checkOptions("player", options);
    const { party } = this.world;
    this.tick();
    const player = party.add(character, parent && this.playerOf(parent));
    for (const one of party.all) party.makeReady(one);
    return this.objectOf(player);
  }

  /** A co-op player leaves, with its twin and its familiars. */
  removePlayer(player: Entity): void {
    const { party } = this.world;
    const leaver = this.activeOf(player);
    const { controller, parent } = leaver._record;
    if (
      parent === undefined &&
      party.active.every(({ _record }) => _record.controller === controller)
    )
      error("the last player cannot leave. Call die() or quit().", 0);
    this.tick();
    party.remove(leaver);
  }

  /** Clicker, or a revival as someone else. */
  changeCharacter(player: Entity, character: number): void {
    const changed = this.activeOf(player);
    this.tick();
    this.world.party.changeCharacter(changed, character);
  }

  /** The Forgotten and the Soul change places. The player stays the same object. */
  swapForgotten(player?: Entity): void {
    const main = this.activeOf(player);
    const sub = this.world.party.find(main._record.sub) ?? error("that is not the Forgotten.", 0);
    this.changeCharacter(main._object, sub._record.character);
  }

  /** Tainted Lazarus changes to his other form. Gives the player that is active then. */
  useFlip(player?: Entity): Entity {
    return this.useSwap(this.activeOf(player), Item.Flip, "flipped");
  }

  /** Swaps a player for Esau Jr., or back. Gives the player that is active then. */
  useEsauJr(player?: Entity): Entity {
    return this.useSwap(this.activeOf(player), Item.EsauJr, "esauJr");
  }

  private useSwap(player: Player, item: Item, link: "flipped" | "esauJr"): Entity {
    const { party } = this.world;
    this.tick();
    if (!party.useItem(player, item, 0)) return this.objectOf(player);
    if (item === Item.EsauJr && this.options.esauJrComesLate) this.tick();
    return this.objectOf(party.swap(player, link));
  }

  private objectOf(thing: Thing): Entity {
    return this.world.things.objectOf(thing);
  }

  private liveOf(entity: Entity): Thing {
    return this.world.find(entity) ?? error("that entity is not in the room.", 0);
  }

  private pickupOf(entity: Entity): Thing {
    const thing = this.liveOf(entity);
    return thing.Type === PICKUP ? thing : error("that entity is not a pickup.", 0);
  }

  private activeOf(player: Entity | undefined): Player {
    const found = this.playerOf(player);
    return found._record.isActive ? found : error("that player is swapped out.", 0);
  }
}
