import { metatableOf, setOwnField, weakMap } from "../../values/tables";
import { checkOptions, Entity, Members, Point } from "../options";
import { stateOf } from "../userdata";
import { derivedSeed, Engine } from "./Engine";
import { isChest, isPedestal, kindOf, PLAYER } from "./kinds";
import type { SavedEntity } from "./state";

export const ROOM_CENTRE: Point = { X: 320, Y: 280 };
export const DROP_RNG = 0x4000000;

/** What the game keeps of an entity, beside its type, seed and place. */
const SAVED_FIELDS = [
  "Price",
  "ShopItemId",
  "Touched",
  "Charge",
  "OptionsPickupIndex",
  "Coins",
  "Hearts",
  "Keys",
  "RoomClearCount",
];

/** The state of an entity or player. Mods see the fields with a capital. */
export interface Thing {
  Type: number;
  Variant: number;
  SubType: number;
  InitSeed: number;
  Position: Point;
  TargetPosition?: Point;
  /** The same for every incarnation of it. A rewind can put another player into a player's object. */
  _id: number;
  readonly _hash: number;
  readonly _source: SavedEntity;
  readonly _bornAt: number;
  _owner?: number;
  _object: Entity;
  _rngs?: LuaMap<number, object>;
  /** Removed by a mod. The game gets round to it in the next update. */
  _isDoomed?: boolean;
  _isDead?: boolean;
  _isGone?: boolean;
  [field: string]: unknown;
}

/** Outlives a launch, since a spec may hold an entity from before a crash. */
let idsGiven = 0;

export function newId(): number {
  return ++idsGiven;
}

export function thingOf(entity: object): Thing {
  const thing = stateOf<Thing | undefined>(entity);
  return thing?._id === undefined ? error(`expected an entity, got ${type(entity)}.`, 0) : thing;
}

/** Whom each player's object stood for when it was handed out. */
const handedOutAs = weakMap<object, number>();

/** Whom a spec means by an object, whoever the game has put into that object since. */
export function identityOf(entity: object): number {
  return handedOutAs.get(entity) ?? thingOf(entity)._id;
}

function isSameThing(a: object, b: object): boolean {
  return stateOf(a) === stateOf(b);
}

/** Makes, hands out and frees the objects of entities and players. */
export class Things {
  private readonly freedAddresses: number[] = [];

  constructor(private readonly engine: Engine) {}

  create(source: SavedEntity, serial = ++this.engine.serial): Thing {
    const { api, options } = this.engine;
    const {
      type,
      variant = 0,
      subType = 0,
      seed = serial,
      position = ROOM_CENTRE,
      members,
    } = checkOptions("entity", source.options);
    const thing = {
      Type: type,
      Variant: variant,
      SubType: subType,
      InitSeed: seed,
      Position: api.vector(position.X, position.Y),
      TargetPosition: isPedestal(type, variant) ? api.vector(position.X, position.Y) : undefined,
      Index: serial,
      Visible: true,
      _id: source.id ?? newId(),
      _hash: this.reusedAddress(source.formerHash) ?? serial,
      _source: source,
      _bornAt: this.engine.now().frame,
      _owner: source.owner,
    } as Partial<Thing> as Thing;
    Object.assign(thing, source.fields);
    const all = { ...options.entityMembers, ...members };
    thing._object = this.handOut(thing, all);
    return thing;
  }

  /** The game makes a new userdata each time, which the simulator does only where asked to. */
  objectOf(thing: Thing): Entity;
  objectOf(thing: Thing | undefined): Entity | undefined;
  objectOf(thing: Thing | undefined): Entity | undefined {
    if (thing === undefined || !this.engine.options.freshWrappers) return thing?._object;
    return this.handOut(thing);
  }

  /** From now on the object at this address is someone else. */
  reassign(thing: Thing, id: number): void {
    thing._id = id;
    thing._object = this.handOut(thing);
  }

  /** In Afterbirth+, an entity is put in its place only after its init callback. */
  duringInit(thing: Thing, init: (this: void) => unknown): void {
    const { api, edition } = this.engine;
    if (edition !== "afterbirth+") return void init();
    const { Position, TargetPosition } = thing;
    thing.Position = api.vector(0, 0);
    thing.TargetPosition = undefined;
    init();
    if (thing.Position.X === 0 && thing.Position.Y === 0) thing.Position = Position;
    thing.TargetPosition = TargetPosition ?? thing.TargetPosition;
  }

  /**
   * A spawn gives an `Entity`, which a mod must cast. It equals the entity's other object, except
   * with `freshWrappers`.
   */
  uncast(thing: Thing): Entity {
    const entity = this.engine.api.create("Entity", thing);
    if (!this.engine.options.freshWrappers) setOwnField(metatableOf(entity)!, "__eq", isSameThing);
    return entity as Entity;
  }

  rngOf(thing: Thing, purpose: number, seed = derivedSeed(thing.InitSeed, purpose)): object {
    const rngs = (thing._rngs ??= new LuaMap());
    if (!rngs.has(purpose)) rngs.set(purpose, this.ownedBy(thing, seed));
    return rngs.get(purpose)!;
  }

  /** A pedestal goes back to its `TargetPosition`, wherever it was pushed. */
  save(thing: Thing): SavedEntity {
    const { Type: type, Variant: variant, SubType: subType, InitSeed: seed, _source } = thing;
    const { X, Y } = (isPedestal(type, variant) && thing.TargetPosition) || thing.Position;
    const fields: Record<string, unknown> = {};
    for (const name of SAVED_FIELDS) fields[name] = thing[name];
    return {
      options: { ..._source.options, type, variant, subType, seed, position: { X, Y } },
      id: thing._id,
      layoutIndex: _source.layoutIndex,
      owner: thing._owner,
      formerHash: thing._hash,
      fields,
    };
  }

  free(thing: Thing): void {
    if (this.engine.options.reusesAddresses && !thing._isGone)
      this.freedAddresses.push(thing._hash);
    thing._isGone = true;
  }

  private handOut(thing: Thing, members?: Members): Entity {
    const entity = this.engine.api.create(kindOf(thing.Type).className, thing, members);
    if (thing.Type === PLAYER) handedOutAs.set(entity, thing._id);
    return entity as Entity;
  }

  private ownedBy(thing: Thing, seed: number): object {
    return this.engine.ownedRng(seed, () => thing._isGone === true);
  }

  /** Never the one that it had before, by which a mod would find it again through luck. */
  private reusedAddress(former: number | undefined): number | undefined {
    const freed = this.freedAddresses;
    const last = freed[freed.length - 1] === former ? freed.length - 1 : freed.length;
    return last > 0 ? table.remove(freed, last) : undefined;
  }
}

const FLAG_PERSISTENT = 1 << 37;

/** It goes along through doors, and no room keeps it. */
export function isPersistent(thing: Thing): boolean {
  return (((thing._flags as number | undefined) ?? 0) & FLAG_PERSISTENT) !== 0;
}

/** An empty pedestal or an opened chest. A spec that names no sub-type does not mean one. */
export function isEmptied({ Type, Variant, SubType, _source }: Thing): boolean {
  const isHolder = isPedestal(Type, Variant) || isChest(Type, Variant);
  return isHolder && SubType === 0 && (_source.options.subType ?? 0) !== 0;
}
