// The entry of "savescope/isaac": the manager alone, for a mod that wants no more in its bundle.
export type { KeptText } from "../format/KeptText";
export type {
  FeatureOptions,
  Importer,
  Migration,
  Problem,
  SaveDataEvents,
  SaveDataMethods,
  StoredData,
} from "../manager/api";
export { SaveDataKey } from "../manager/SaveData";
export type { SaveData, ScopeName } from "../manager/SaveData";
export * from "./freeFunctions";
export { deepCopy, initSaveDataManager } from "./init";
export type { SaveDataMod } from "./types";
