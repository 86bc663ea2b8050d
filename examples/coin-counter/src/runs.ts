import { ModCallback } from "isaac-typescript-definitions";
import { mod } from "./mod";

const v = {
  persistent: { started: 0 },
  run: { luck: RNG(), luckyFloors: [] as number[] },
};

/** Counts the runs, and picks lucky floors with an RNG that a continue does not reroll. */
export function initRuns(): void {
  mod.saveDataManager("runs", v);
  mod.AddCallback(ModCallback.POST_GAME_STARTED, (isContinued) => {
    if (isContinued) return;
    v.persistent.started++;
    v.run.luck.SetSeed(Game().GetSeeds().GetStartSeed(), 35);
  });
  mod.AddCallback(ModCallback.POST_NEW_LEVEL, () => {
    const stage = Game().GetLevel().GetStage();
    if (stage > 1 && v.run.luck.RandomInt(3) === 0) v.run.luckyFloors.push(stage);
  });
}
