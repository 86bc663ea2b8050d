import { Entity, EntityType, Point } from "./gameObjects";
import type { EntityRow } from "./Ledger";

/** Where an entity can be, besides in a room or in the Ascent's copy of one. */
export const enum Where {
  /** It ends with this visit of the room, as an enemy does. */
  Passing = "passing",
  Following = "following",
  /** A familiar that was removed at a door or an exit. The game may give it back, as after the mineshaft. */
  Away = "away",
  /** A familiar of a form that Flip or Esau Jr. has swapped out. */
  Benched = "benched",
  /** In Moving Box. */
  Packed = "packed",
  /** Myosotis may bring it to the new floor. */
  Carried = "carried",
  /** An imported file does not say where. */
  Anywhere = "anywhere",
}

const PEDESTAL = 100;
const BEATEN_GIDEON = 1;

function setOf(members: number[]): LuaSet<number> {
  const set = new LuaSet<number>();
  for (const member of members) set.add(member);
  return set;
}

const STAYING_TYPES = setOf([
  EntityType.Bomb,
  EntityType.Pickup,
  EntityType.Slot,
  EntityType.Shopkeeper,
  EntityType.Fireplace,
  EntityType.Pitfall,
  EntityType.MovableTnt,
  EntityType.Gideon,
  EntityType.Prop,
  EntityType.Minecart,
]);

/** The beam of light, the carpet, the dice floor, the dirt patch, the spawner, smoke and the portal. */
const FIXTURES = [39, 74, 76, 116, 120, 141, 161];
const CRITTERS = [21, 33, 63, 64, 65, 68, 69, 158, 159];
const STAYING_EFFECTS = setOf(FIXTURES.concat(CRITTERS));

/**
 * Whether the game may spawn it anew each time that its room is entered. A yes too many costs
 * nothing, since the data of one that has not come back ends at that entry.
 */
export function staysInRoom(entity: Entity): boolean {
  const { Type } = entity;
  return Type === EntityType.Effect ? STAYING_EFFECTS.has(entity.Variant) : STAYING_TYPES.has(Type);
}

/** Until he is beaten, Gideon starts afresh like any enemy. */
export function endsWithVisit({ where, type, subType }: EntityRow): boolean {
  return where === Where.Passing || (type === EntityType.Gideon && subType !== BEATEN_GIDEON);
}

/** It may come back among copies that have got data in the meantime. */
export function isPutAway({ where }: EntityRow): boolean {
  return where === Where.Packed || where === Where.Benched;
}

export function followsPlayer(entity: Entity): boolean {
  return entity.Type === EntityType.Familiar || isDarkEsau(entity);
}

/** Dark Esau has a new seed on each floor, so his counts for nothing. */
export function lastingSeedOf(entity: Entity): number {
  return isDarkEsau(entity) ? 0 : entity.InitSeed;
}

function isDarkEsau(entity: Entity): boolean {
  return entity.Type === EntityType.DarkEsau && entity.Variant === 0;
}

/** Nothing while it has no place yet. In Afterbirth+, every entity is at (0, 0) during its init. */
export function placeOf({ Position }: Entity): Point | undefined {
  return Position.X === 0 && Position.Y === 0 ? undefined : Position;
}

/** Notes what will tell the entity from its copies. */
export function describeIn(row: EntityRow, entity: Entity, place = placeOf(entity)): void {
  row.type = entity.Type;
  row.variant = entity.Variant;
  row.subType = entity.SubType;
  if (place === undefined || followsPlayer(entity)) return;
  row.x = math.floor(place.X);
  row.y = math.floor(place.Y);
  const isPedestal = row.type === EntityType.Pickup && row.variant === PEDESTAL;
  if (!isPedestal && row.type !== EntityType.Slot) return;
  const target = entity.TargetPosition;
  const hasTarget = target !== undefined && (target.X !== 0 || target.Y !== 0);
  row.homeX = hasTarget ? math.floor(target.X) : (row.homeX ?? row.x);
  row.homeY = hasTarget ? math.floor(target.Y) : (row.homeY ?? row.y);
}

/**
 * How unlike the entity a row of its seed is, or nothing where it cannot be the entity's. The
 * variant counts most, then the distance. The subtype decides only between copies on one spot.
 */
export function unlikeness(row: EntityRow, entity: Entity, place?: Point): number | undefined {
  if ((row.type ?? entity.Type) !== entity.Type) return undefined;
  const isOtherVariant = (row.variant ?? entity.Variant) !== entity.Variant;
  if (isOtherVariant && entity.Type !== EntityType.Pickup) return undefined;
  const fromLast = squaredDistance(place, row.x, row.y) ?? 0;
  const fromHome = squaredDistance(place, row.homeX, row.homeY) ?? fromLast;
  // What was taken to another room is set down anywhere, but in its order.
  const hasTravelled = row.where === Where.Packed || row.where === Where.Carried;
  // One pedestal may have been pushed onto the home of another.
  const distance = hasTravelled ? 0 : math.min(fromHome, fromLast + 0.5);
  return (isOtherVariant ? 1e9 : 0) + distance + (row.subType === entity.SubType ? 0 : 0.25);
}

function squaredDistance(place?: Point, x?: number, y?: number): number | undefined {
  if (place === undefined || x === undefined || y === undefined) return undefined;
  return (math.floor(place.X) - x) ** 2 + (math.floor(place.Y) - y) ** 2;
}
