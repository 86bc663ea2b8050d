// The entry of "savescope/manager": what the adapter for another game needs, with no Isaac code.
export type { KeptText } from "../format/KeptText";
export type { Part, ValueType } from "../values/ValueType";
export type {
  FeatureOptions,
  Host,
  Importer,
  Migration,
  Problem,
  RunPosition,
  SaveDataEvents,
  SaveDataManager,
  SaveDataMethods,
  StoredData,
} from "./api";
export { createSaveDataManager } from "./createSaveDataManager";
export { SaveDataKey } from "./SaveData";
export type { SaveData, ScopeName } from "./SaveData";
