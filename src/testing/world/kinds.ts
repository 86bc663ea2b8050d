import { CALLBACKS as C } from "../Dispatcher";
import type { EntityOptions } from "../options";

export const PLAYER = 1;
export const FAMILIAR = 3;
export const PICKUP = 5;
export const SLOT = 6;
export const DARK_ESAU = 866;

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
  4: kind("Bomb", C.MC_POST_BOMB_INIT, C.MC_POST_BOMB_UPDATE, C.MC_POST_BOMB_RENDER),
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
  1000: kind("Effect", C.MC_POST_EFFECT_INIT, C.MC_POST_EFFECT_UPDATE, C.MC_POST_EFFECT_RENDER),
};

export function kindOf(type: number): Kind {
  return KINDS[type] ?? NPC;
}

/** Shopkeepers, fireplaces and movable TNT: NPCs that are no enemies. */
const SCENERY = [17, 33, 292];

export function isScenery(type: number): boolean {
  return SCENERY.includes(type);
}

/** Whether it goes along through doors and to the next floor. */
export function follows(type: number): boolean {
  return type === FAMILIAR || type === DARK_ESAU;
}

/** Whether its room keeps it, to spawn it again on entry. */
export function returns({ type, returns: given }: EntityOptions): boolean {
  return !follows(type) && (given ?? ((type >= 4 && type <= SLOT) || isScenery(type)));
}

export function isPedestal(type: number, variant: number): boolean {
  return type === PICKUP && variant === PEDESTAL;
}
