export * from "../collections/index";
export type { KeptText } from "../format/KeptText";
export type {
  FeatureOptions,
  Migration,
  Problem,
  SaveDataEvents,
  SaveDataMethods,
  StoredData,
} from "../manager/api";
export { SaveDataKey } from "../manager/SaveData";
export type { SaveData, ScopeName } from "../manager/SaveData";
export { keyIsNotBanned } from "../storage/keys";
export { MapInterface } from "../storage/MapInterface";
export { SaveDataInterface } from "../storage/SaveDataInterface";
export type {
  AsyncStorage,
  StorageInterface,
  StorageSetup,
  SyncStorage,
  SyncStorageInterface,
} from "../storage/types";
export { createStorage, deepCopy } from "./copies";
export { initSaveDataManager } from "./init";
