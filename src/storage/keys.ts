import { fail } from "../collections/runtime";
import type { MethodName } from "./types";

const METHOD_NAMES: Record<MethodName, true> = {
  clear: true,
  size: true,
  key: true,
  entries: true,
  getEntries: true,
  deleteStorage: true,
  addDefault: true,
  setDefault: true,
  getDefault: true,
  clearDefault: true,
};

/** Whether a store can have this key. The names of its methods, in either mode, are taken. */
export function keyIsNotBanned(this: void, key: string): boolean {
  return typeof key === "string" && METHOD_NAMES[key as MethodName] !== true;
}

export function checkKey(key: unknown): string {
  if (typeof key !== "string")
    fail(`the keys of a store are strings, and ${key} is a ${type(key)}.`);
  if (!keyIsNotBanned(key)) {
    fail(`"${key}" is a method of the store, so it cannot be a key. Choose another name.`);
  }
  return key;
}
