import { ModCallback, PickupVariant } from "isaac-typescript-definitions";
import { DefaultMap, EntityMap, PlayerMap, saveDataManager } from "savescope";
import { mod } from "./mod";

const v = {
  persistent: { bestRun: 0 },
  run: {
    total: 0,
    byKind: new DefaultMap<number, number>(0),
    taken: new PlayerMap<number>(0),
    lastTakenAt: Vector(0, 0),
  },
  level: { found: 0, counted: new EntityMap<boolean>(false) },
  room: { coins: [] as EntityPickup[] },
};

/** Counts the coins that turn up and those that each player takes, and remembers the best run. */
export function initCoins(): void {
  saveDataManager("coins", v);
  mod.AddCallback(ModCallback.POST_PICKUP_INIT, (coin) => count(coin), PickupVariant.COIN);
  mod.AddCallback(
    ModCallback.PRE_PICKUP_COLLISION,
    (coin, collider) => {
      const player = collider.ToPlayer();
      if (player === undefined) return undefined;
      v.run.taken.set(player, v.run.taken.getAndSetDefault(player) + 1);
      v.run.lastTakenAt = Vector(coin.Position.X, coin.Position.Y);
      return undefined;
    },
    PickupVariant.COIN,
  );
}

function count(coin: EntityPickup) {
  // The game spawns a coin anew each time that its room is entered.
  if (v.level.counted.has(coin)) return;
  v.level.counted.set(coin, true);
  const { run } = v;
  run.byKind.set(coin.SubType, run.byKind.getAndSetDefault(coin.SubType) + 1);
  run.total++;
  v.level.found++;
  v.room.coins.push(coin);
  v.persistent.bestRun = Math.max(v.persistent.bestRun, run.total);
}
