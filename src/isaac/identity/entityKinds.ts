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
  EntityType.MovableTnt,
]);

/** The beam of light, the carpet, the dice floor, the dirt patch and the portal. */
const STAYING_EFFECTS = setOf([39, 74, 76, 116, 161]);

/** Whether the game spawns it anew each time that its room is entered. */
export function staysInRoom(entity: Entity): boolean {
  const { Type } = entity;
  return Type === EntityType.Effect ? STAYING_EFFECTS.has(entity.Variant) : STAYING_TYPES.has(Type);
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

/** Notes what will tell the entity from its copies. */
export function describeIn(row: EntityRow, entity: Entity): void {
  row.type = entity.Type;
  row.variant = entity.Variant;
  row.subType = entity.SubType;
  if (followsPlayer(entity)) return;
  const { Position } = entity;
  row.x = math.floor(Position.X);
  row.y = math.floor(Position.Y);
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
export function unlikeness(row: EntityRow, entity: Entity): number | undefined {
  if ((row.type ?? entity.Type) !== entity.Type) return undefined;
  const isOtherVariant = (row.variant ?? entity.Variant) !== entity.Variant;
  if (isOtherVariant && entity.Type !== EntityType.Pickup) return undefined;
  const { Position } = entity;
  const fromLast = squaredDistance(Position, row.x, row.y) ?? 0;
  const fromHome = squaredDistance(Position, row.homeX, row.homeY) ?? fromLast;
  // What was taken to another room is set down anywhere, but in its order.
  const hasTravelled = row.where === Where.Packed || row.where === Where.Carried;
  // One pedestal may have been pushed onto the home of another.
  const distance = hasTravelled ? 0 : math.min(fromHome, fromLast + 0.5);
  return (isOtherVariant ? 1e9 : 0) + distance + (row.subType === entity.SubType ? 0 : 0.25);
}

function squaredDistance({ X, Y }: Point, x?: number, y?: number): number | undefined {
  if (x === undefined || y === undefined) return undefined;
  return (math.floor(X) - x) ** 2 + (math.floor(Y) - y) ** 2;
}
