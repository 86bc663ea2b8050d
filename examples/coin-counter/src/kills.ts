import { EntityType, ModCallback } from "isaac-typescript-definitions";
import { mod } from "./mod";

const v = {
  persistent: { bestiary: new Set<EntityType>() },
  room: { streak: 0 },
};

/** Keeps a bestiary, and cheers a streak within one room. */
export function initKills(): void {
  mod.saveDataManager("kills", v);
  mod.AddCallback(ModCallback.POST_ENTITY_KILL, (entity) => {
    v.persistent.bestiary.add(entity.Type);
    if (++v.room.streak === 5) print("Five in one room!");
  });
}
