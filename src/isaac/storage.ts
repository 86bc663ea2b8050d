import { createStore } from "../storage/createStore";
import type {
  AsyncStorage,
  StorageInterface,
  SyncStorage,
  SyncStorageInterface,
} from "../storage/types";
import { deepCopy } from "./init";

/** A key-value store whose keys are its properties. */
export function createStorage<Settings extends object = Record<string, unknown>>(
  this: void,
  setup: { use: SyncStorageInterface; asyncMode?: false },
): SyncStorage<Settings>;
export function createStorage<Settings extends object = Record<string, unknown>>(
  this: void,
  setup: { use: StorageInterface; asyncMode: true },
): AsyncStorage<Settings>;
export function createStorage(
  this: void,
  setup: { use: StorageInterface; asyncMode?: boolean },
): unknown {
  return createStore(setup, deepCopy);
}
