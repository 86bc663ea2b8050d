// The entry of "savescope/storage".
import { storageWith } from "../storage/createStore";
import { deepCopy } from "./init";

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

/** A key-value store whose keys are its properties. */
export const createStorage = storageWith(deepCopy);
