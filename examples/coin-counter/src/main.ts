import { initCoins } from "./coins";
import { initKills } from "./kills";
import { mod } from "./mod";
import { initRuns } from "./runs";

initCoins();
initKills();
initRuns();
mod.saveDataManagerConsole("coins");
