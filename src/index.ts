export { DefaultMap } from "./collections/DefaultMap";
export type { FactoryFunction } from "./collections/DefaultMap";
export { GuardedMap } from "./collections/GuardedMap";
export { MetadataMap } from "./collections/MetadataMap";
export type { MetadataEntry } from "./collections/MetadataMap";
export { TotalMap } from "./collections/TotalMap";
export { createDeadSeaScrollsProvider } from "./isaac/deadSeaScrolls";
export type { DeadSeaScrollsProvider } from "./isaac/deadSeaScrolls";
export * from "./isaac/freeFunctions";
export { deepCopy, initSaveDataManager } from "./isaac/init";
export { importIsaacSaveManager } from "./isaac/isaacSaveManager";
export type { IsaacSaveManagerPlan } from "./isaac/isaacSaveManager";
export * from "./isaac/maps";
export type { InitOptions, SaveDataMod } from "./isaac/types";
export * from "./manager";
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
