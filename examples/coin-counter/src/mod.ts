import { initSaveDataManager } from "savescope";

export const mod = initSaveDataManager(RegisterMod("Coin Counter", 1));
