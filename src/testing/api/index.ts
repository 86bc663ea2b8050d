import type { Edition, Globals } from "../options";
import type { Fields, Hazards } from "../userdata";
import { addBitSet } from "./bitSet";
import { addColor, addKColor } from "./colors";
import { addContent } from "./content";
import { GameApi } from "./GameApi";
import { addHelpers } from "./helpers";
import { addLists } from "./lists";
import { addRng } from "./rng";
import { addVector } from "./vector";

export { GameApi } from "./GameApi";
export type { Model } from "./GameApi";
export { listOf } from "./lists";
export { gameRng } from "./rng";

/** Fills `globals` with all that an edition documents. The world then models what it knows. */
export function createGameApi(
  globals: Globals,
  edition: Edition,
  hazards: Hazards = { isInMod: () => false, record: () => undefined },
  idShift = 0,
): GameApi {
  const api = new GameApi(globals, edition, hazards);
  for (const add of [addVector, addColor, addKColor, addBitSet, addRng, addLists]) add(api);

  const enums = api.catalog.createEnums((l, h) => api.create("BitSet128", { l, h }));
  Object.assign(globals, enums);
  // ItemConfig and RoomDescriptor are each a class and an enum.
  for (const className of api.catalog.globalClasses()) {
    if (globals[className] === enums[className])
      globals[className] = api.expose(className, (enums[className] as Fields | undefined) ?? {});
  }
  addContent(api, idShift);
  addHelpers(api);
  api.provide("_G", { Random: () => math.random(1, 0xffffffff) });
  if (edition !== "afterbirth+") globals.REPENTANCE = true;
  if (edition === "repentance+") globals.REPENTANCE_PLUS = true;
  return api;
}
