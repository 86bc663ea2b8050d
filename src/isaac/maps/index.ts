import { setOwnField } from "../../values/tables";
import { extendEachMod } from "../mods";
import { Keeper } from "./Keeper";
import { GameEntity, GamePlayer, GameRoomDescriptor, GameTile, keepers } from "./keys";
import { OwnerMap } from "./OwnerMap";
import type { OwnerKind } from "./records";

export type { OwnerId } from "./OwnerMap";

export interface EntityMapOptions {
  /** Whether a reroll makes a pickup a new owner, with no data. */
  endsOnReroll?: boolean;
}

/** Data for each player, which follows it through a continue, a change of character and a swap. */
export class PlayerMap<Value, Args extends unknown[] = []> extends OwnerMap<
  GamePlayer,
  Value,
  Args
> {
  protected ownerKind(): OwnerKind {
    return "players";
  }
}

/** Data for each entity. Familiars, pickups and slot machines keep theirs when they come back. */
export class EntityMap<Value, Args extends unknown[] = []> extends OwnerMap<
  GameEntity,
  Value,
  Args,
  EntityMapOptions
> {
  protected ownerKind(): OwnerKind {
    return "entities";
  }
}

/** Data for each room of the floor. The keys are room descriptors. */
export class RoomMap<Value, Args extends unknown[] = []> extends OwnerMap<
  GameRoomDescriptor,
  Value,
  Args
> {
  protected ownerKind(): OwnerKind {
    return "rooms";
  }
}

/** Data for each tile of each room. The keys are the grid entities of the current room. */
export class GridMap<Value, Args extends unknown[] = []> extends OwnerMap<GameTile, Value, Args> {
  protected ownerKind(): OwnerKind {
    return "tiles";
  }
}

const CLASSES = [PlayerMap, EntityMap, RoomMap, GridMap];

// A save names classes, and a mod may have a PlayerMap of its own.
for (const one of CLASSES) setOwnField(one, "name", `savescope.${one.name}`);

extendEachMod((mod) => {
  mod.manager.saveDataManagerRegisterClass(...CLASSES);
  keepers.set(mod, new Keeper(mod));
});
