// The rest of a mod that switches by the manual. It is the same before and after.
import { ModCallback } from "isaac-typescript-definitions";
import type { PlayerIndex } from "isaacscript-common";
import {
  Callback,
  deepCopy,
  DefaultMap,
  defaultMapGetPlayer,
  initModFeatures,
  mapSetPlayer,
  ModFeature,
} from "isaacscript-common";
import { mod } from "./mod";

function label(size: number) {
  return `size ${size}`;
}

const v = {
  persistent: { plays: 0 },
  run: {
    coins: new DefaultMap<PlayerIndex, number>(10),
    labels: new DefaultMap<string, string, [size: number]>(label),
  },
};
mod.saveDataManager("coins", v);

class Commands extends ModFeature {
  v = { run: { count: 0 } };

  @Callback(ModCallback.EXECUTE_CMD)
  play(): void {
    const player = Isaac.GetPlayer();
    const coins = defaultMapGetPlayer(v.run.coins, player) + 1;
    mapSetPlayer(v.run.coins, player, coins);
    v.persistent.plays++;
    this.v.run.count++;
    const copied = deepCopy(v.run.labels).getAndSetDefault("new", coins);
    const kept = v.run.labels.getAndSetDefault("first", coins);
    print([v.persistent.plays, this.v.run.count, coins, copied, kept].join(", "));
  }
}
initModFeatures(mod, [Commands]);
