import { CALLBACKS as C } from "../Dispatcher";
import type { EntityOptions } from "../options";

export const PLAYER = 1;
export const FAMILIAR = 3;
const BOMB = 4;
export const PICKUP = 5;
export const SLOT = 6;
const FIREPLACE = 33;
const PITFALL = 291;
export const DARK_ESAU = 866;
const GIDEON = 907;
const MINECART = 965;
export const EFFECT = 1000;

/** Variants of a pickup. */
export const HEART = 10;
export const PEDESTAL = 100;
export const TRINKET = 350;

/** What differs between the types of entity. */
export interface Kind {
  readonly className: string;
  readonly init?: number;
  readonly update?: number;
  readonly render?: number;
}

const kind = (name: string, init?: number, update?: number, render?: number): Kind => ({
  className: `Entity${name}`,
  init,
  update,
  render,
});

export const NPC = kind("NPC", C.MC_POST_NPC_INIT, C.MC_NPC_UPDATE, C.MC_POST_NPC_RENDER);

/** Every other type is an NPC. */
export const KINDS: Record<number, Kind | undefined> = {
  [PLAYER]: kind("Player"),
  2: kind("Tear", C.MC_POST_TEAR_INIT, C.MC_POST_TEAR_UPDATE, C.MC_POST_TEAR_RENDER),
  [FAMILIAR]: kind("Familiar", C.MC_FAMILIAR_INIT, C.MC_FAMILIAR_UPDATE, C.MC_POST_FAMILIAR_RENDER),
  [BOMB]: kind("Bomb", C.MC_POST_BOMB_INIT, C.MC_POST_BOMB_UPDATE, C.MC_POST_BOMB_RENDER),
  [PICKUP]: kind("Pickup", C.MC_POST_PICKUP_INIT, C.MC_POST_PICKUP_UPDATE, C.MC_POST_PICKUP_RENDER),
  [SLOT]: kind(""),
  7: kind("Laser", C.MC_POST_LASER_INIT, C.MC_POST_LASER_UPDATE, C.MC_POST_LASER_RENDER),
  8: kind("Knife", C.MC_POST_KNIFE_INIT, C.MC_POST_KNIFE_UPDATE, C.MC_POST_KNIFE_RENDER),
  9: kind(
    "Projectile",
    C.MC_POST_PROJECTILE_INIT,
    C.MC_POST_PROJECTILE_UPDATE,
    C.MC_POST_PROJECTILE_RENDER,
  ),
  [EFFECT]: kind("Effect", C.MC_POST_EFFECT_INIT, C.MC_POST_EFFECT_UPDATE, C.MC_POST_EFFECT_RENDER),
};

export function kindOf(type: number): Kind {
  return KINDS[type] ?? NPC;
}

/** NPCs that are no enemies. The numbers are shopkeepers, movable TNT and props. */
const SCENERY = [17, 292, 960, FIREPLACE, PITFALL, MINECART];

export function isScenery(type: number): boolean {
  return SCENERY.includes(type);
}

/** Whether it goes along through doors and to the next floor. */
export function follows(type: number): boolean {
  return type === FAMILIAR || type === DARK_ESAU;
}

const THROWABLE_BOMB_PICKUP = 41;
/** The throwable bomb, and the two rockets. */
const FLYING_BOMBS = [13, 19, 20];
const CHESTS = [50, 51, 52, 53, 54, 55, 56, 57, 58, 60, 360];
/** The beam of light, the carpet, the dice floor, the dirt patch and the spawner. */
const KEPT_EFFECTS = [39, 74, 76, 116, 120];
const CRITTERS = [21, 33, 63, 64, 65, 68, 69, 158, 159];
const SMOKE = 141;
const PORTAL = 161;

/**
 * Whether its room keeps it, to spawn it again on entry.
 *
 * @param hasSpawner Whether another entity has spawned it.
 */
export function returns(options: EntityOptions, hasSpawner = false, isRoomClear = false): boolean {
  const { type, variant = 0, subType = 0 } = options;
  if (follows(type)) return false;
  if (options.returns !== undefined) return options.returns;
  switch (type) {
    case BOMB:
      return !FLYING_BOMBS.includes(variant);
    case PICKUP:
      return variant !== THROWABLE_BOMB_PICKUP;
    case FIREPLACE:
      return variant < 10;
    case PITFALL:
      return !hasSpawner;
    case GIDEON:
      return subType === 1;
    case MINECART:
      return variant !== 10;
    case EFFECT:
      if (CRITTERS.includes(variant)) return isRoomClear || !hasSpawner;
      if (variant === SMOKE) return !hasSpawner;
      return variant === PORTAL ? subType < 899 : KEPT_EFFECTS.includes(variant);
    default:
      return type === SLOT || isScenery(type);
  }
}

export function isChest(type: number, variant: number): boolean {
  return type === PICKUP && CHESTS.includes(variant);
}

export function isPedestal(type: number, variant: number): boolean {
  return type === PICKUP && variant === PEDESTAL;
}
