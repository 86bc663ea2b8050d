import { ModCallback, PickupVariant } from "isaac-typescript-definitions";
import { DefaultMap, saveDataManager } from "savescope";
import { mod } from "./mod";

const v = {
  persistent: { bestRun: 0 },
  run: { total: 0, byKind: new DefaultMap<number, number>(0) },
  level: { found: 0 },
  room: { coins: [] as EntityPickup[] },
};

/** Counts the coins that turn up, and remembers the best run. */
export function initCoins(): void {
  saveDataManager("coins", v);
  mod.AddCallback(ModCallback.POST_PICKUP_INIT, (coin) => count(coin), PickupVariant.COIN);
}

function count(coin: EntityPickup) {
  const { run } = v;
  run.byKind.set(coin.SubType, run.byKind.getAndSetDefault(coin.SubType) + 1);
  run.total++;
  v.level.found++;
  v.room.coins.push(coin);
  v.persistent.bestRun = Math.max(v.persistent.bestRun, run.total);
}
