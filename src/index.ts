export { DefaultMap } from "./collections/DefaultMap";
export type { FactoryFunction } from "./collections/DefaultMap";
export { GuardedMap } from "./collections/GuardedMap";
export { MetadataMap } from "./collections/MetadataMap";
export type { MetadataEntry } from "./collections/MetadataMap";
export { TotalMap } from "./collections/TotalMap";
export type { KeptText } from "./format/KeptText";
export { createDeadSeaScrollsProvider } from "./isaac/deadSeaScrolls";
export type { DeadSeaScrollsProvider } from "./isaac/deadSeaScrolls";
export * from "./isaac/freeFunctions";
export { deepCopy, initSaveDataManager } from "./isaac/init";
export { importIsaacSaveManager } from "./isaac/isaacSaveManager";
export type { IsaacSaveManagerPlan } from "./isaac/isaacSaveManager";
export * from "./isaac/maps";
export type { InitOptions, SaveDataMod } from "./isaac/types";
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
} from "./manager/api";
export { createSaveDataManager } from "./manager/createSaveDataManager";
export { SaveDataKey } from "./manager/SaveData";
export type { SaveData, ScopeName } from "./manager/SaveData";
export { MapInterface } from "./storage/MapInterface";
export { SaveDataInterface } from "./storage/SaveDataInterface";
export type {
  AsyncStorage,
  StorageInterface,
  StorageSetup,
  SyncStorage,
  SyncStorageInterface,
} from "./storage/types";
export { keyIsNotBanned } from "./storage/keys";
export { createStorage } from "./isaac/storage";
export type { Part, ValueType } from "./values/ValueType";
