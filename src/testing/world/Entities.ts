import { CALLBACKS, REPENTOGON_CALLBACKS } from "../Dispatcher";
import { hasRepentogon } from "../editions";
import { checkOptions, Entity, EntityOptions, Point } from "../options";
import type { Engine } from "./Engine";
import { tileAt } from "./Grid";
import { follows, isPedestal, kindOf, NPC, returns, SLOT } from "./kinds";
import type { RoomState, SavedEntity } from "./state";
import { isEmptied, isPersistent, ROOM_CENTRE, Thing, thingOf, Things } from "./Things";

/** Puts what was spawned later behind any layout. */
const AFTER_LAYOUT = 1 << 30;

function orderOf({ layoutIndex, id }: SavedEntity): number {
  return layoutIndex ?? AFTER_LAYOUT + id!;
}

/** The same entity, as no part of a room's layout. */
export function unplaced({ options, id, owner, formerHash, fields }: SavedEntity): SavedEntity {
  return { options, id, owner, formerHash, fields };
}

/** PRE_ROOM_ENTITY_SPAWN and PRE_ENTITY_SPAWN may return what to spawn instead. */
function replaced(options: EntityOptions, answer: unknown): EntityOptions {
  if (type(answer) !== "table") return options;
  const [kind, variant, subType, seed] = answer as (number | undefined)[];
  return { ...options, type: kind ?? options.type, variant, subType, seed: seed ?? options.seed };
}

/** The entities in the room, without the players. */
export class Entities {
  /** Replaced at a removal, so that a walk over it is safe. */
  live: Thing[] = [];
  /** The familiars of players that are swapped out. */
  private stowed: readonly SavedEntity[] = [];

  constructor(
    private readonly engine: Engine,
    private readonly things: Things,
  ) {}

  find(id: number | undefined): Thing | undefined {
    return this.live.find((thing) => thing._id === id);
  }

  spawn(source: SavedEntity, velocity?: Point, spawner?: Entity): Thing {
    const { api, callbacks } = this.engine;
    const serial = ++this.engine.serial;
    let options = checkOptions("entity", source.options);
    const { position = ROOM_CENTRE, seed = serial } = options;
    const isSilent = source.id !== undefined && this.engine.options.returnsAreUnannounced;
    const announce = (id: number, ...rest: unknown[]) => {
      if (isSilent) return;
      const { type, variant = 0, subType = 0 } = options;
      options = replaced(options, callbacks.run(id, undefined, type, variant, subType, ...rest));
    };
    const Velocity = api.vector(velocity?.X ?? 0, velocity?.Y ?? 0);
    if (source.layoutIndex !== undefined)
      announce(CALLBACKS.MC_PRE_ROOM_ENTITY_SPAWN, tileAt(position), seed);
    announce(
      CALLBACKS.MC_PRE_ENTITY_SPAWN,
      api.vector(position.X, position.Y),
      Velocity,
      spawner,
      seed,
    );

    const thing = this.things.create({ ...source, options }, serial);
    thing.Velocity = Velocity;
    if (spawner !== undefined) {
      thing.SpawnerEntity = spawner;
      thing.SpawnerType = thingOf(spawner).Type;
      thing.SpawnerVariant = thingOf(spawner).Variant;
    }
    if (kindOf(thing.Type) === NPC) thing.HitPoints = thing.MaxHitPoints = 10 / 1;
    this.live.push(thing);
    this.init(thing);
    return thing;
  }

  /** Keeps the pointer. Without a seed, it gets a new one. */
  reroll(thing: Thing, variant: number, subType: number, seed = ++this.engine.serial): void {
    if (isPedestal(thing.Type, variant) && !isPedestal(thing.Type, thing.Variant))
      thing.TargetPosition = this.engine.api.vector(thing.Position.X, thing.Position.Y);
    thing.Variant = variant;
    thing.SubType = subType;
    thing.InitSeed = seed;
    this.init(thing);
  }

  /** Runs the callbacks of a death. The caller removes it. */
  die(thing: Thing): void {
    const { callbacks } = this.engine;
    thing._isDead = true;
    callbacks.run(CALLBACKS.MC_POST_ENTITY_KILL, thing.Type, this.things.objectOf(thing));
    callbacks.run(CALLBACKS.MC_POST_NPC_DEATH, thing.Type, this.things.objectOf(thing));
  }

  remove(thing: Thing): void {
    this.removeWhere((other) => other === thing);
  }

  removeWhere(goes: (thing: Thing) => boolean): void {
    if (this.live.length === 0) return;
    const gone = this.live.filter((thing) => goes(thing));
    this.live = this.live.filter((thing) => !goes(thing));
    for (const thing of gone) this.release(thing);
  }

  /** Says that an entity or player is removed, and frees it. */
  release(thing: Thing): void {
    const id = CALLBACKS.MC_POST_ENTITY_REMOVE;
    this.engine.callbacks.run(id, thing.Type, this.things.objectOf(thing));
    this.things.free(thing);
  }

  /** What a mod spawns during the removals does not reach the next run. */
  endRun(): void {
    this.removeWhere(() => true);
    for (const thing of this.live) this.things.free(thing);
    this.live = [];
    this.stowed = [];
  }

  update(): void {
    const { live } = this;
    for (const index of $range(0, live.length - 1)) {
      const thing = live[index];
      if (thing._isGone) continue;
      if (thing._isDoomed) this.reap(thing);
      else if (kindOf(thing.Type) !== NPC || this.fire(CALLBACKS.MC_PRE_NPC_UPDATE, thing) !== true)
        this.fire(kindOf(thing.Type).update, thing);
    }
  }

  render(offset: Point): void {
    const { live } = this;
    for (const index of $range(0, live.length - 1)) {
      const thing = live[index];
      if (!thing._isGone && !thing._isDoomed) this.fire(kindOf(thing.Type).render, thing, offset);
    }
  }

  /** What the room will hold at the next entry. Enemies start over from the layout. */
  saveRoom({ entities: before, isClear }: RoomState): SavedEntity[] {
    const saved: SavedEntity[] = [];
    const taken = new LuaSet<number>();
    for (const thing of this.live) {
      const { Type: type, Variant: variant, SubType: subType, _source } = thing;
      const kind = { type, variant, subType, returns: _source.options.returns };
      const isKept = returns(kind, thing.SpawnerEntity !== undefined, isClear);
      if (!isKept && !isPersistent(thing)) continue;
      taken.add(_source.layoutIndex ?? -1);
      if (!thing._isDoomed && !isPersistent(thing) && !isEmptied(thing))
        saved.push(this.things.save(thing));
    }
    for (const entry of before) {
      const { options, layoutIndex } = entry;
      if (!returns(options) && !follows(options.type) && !taken.has(layoutIndex!))
        saved.push(entry);
    }
    table.sort(saved, (a, b) => orderOf(a) < orderOf(b));
    return saved;
  }

  /** Removes entities, and gives them back ready to be spawned in another room. */
  pack(chosen: readonly Thing[]): SavedEntity[] {
    const packed = chosen.map((thing) => this.portable(thing));
    this.removeWhere((thing) => chosen.includes(thing));
    return packed;
  }

  private portable(thing: Thing): SavedEntity {
    return unplaced(this.things.save(thing));
  }

  saveFollowers(): SavedEntity[] {
    const saved = [...this.stowed];
    for (const thing of this.live)
      if (follows(thing.Type) && !thing._isDoomed) saved.push(this.portable(thing));
    return saved;
  }

  /** Spawns those that are not there, or keeps them for when their player is back. */
  bringFollowers(followers: readonly SavedEntity[], isActive: (player?: number) => boolean): void {
    this.stowed = followers.filter(({ owner }) => !isActive(owner));
    for (const saved of followers)
      if (isActive(saved.owner) && this.find(saved.id) === undefined) this.spawn(saved);
  }

  private reap(thing: Thing): void {
    if (thing._isDead) this.die(thing);
    this.remove(thing);
  }

  private init(thing: Thing): void {
    const isSlotHeard = thing.Type === SLOT && hasRepentogon(this.engine.edition);
    const id = isSlotHeard ? REPENTOGON_CALLBACKS.MC_POST_SLOT_INIT : kindOf(thing.Type).init;
    this.things.duringInit(thing, () => this.fire(id, thing));
  }

  /** NPCs are filtered by their type, and the others by their variant. */
  private fire(id: number | undefined, thing: Thing, offset?: Point): unknown {
    if (id === undefined) return undefined;
    const subject = kindOf(thing.Type) === NPC ? thing.Type : thing.Variant;
    return this.engine.callbacks.run(id, subject, this.things.objectOf(thing), offset);
  }
}
