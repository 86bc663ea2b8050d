import { storageWith } from "../storage/createStore";
import { copyValue } from "../values/restore";
import { Shapes } from "../values/Shapes";
import { VALUE_TYPES } from "./valueTypes";

const shapes = new Shapes(VALUE_TYPES);

/** A copy of anything that can be saved. Functions and units are shared with the original. */
export function deepCopy<T>(this: void, value: T): T {
  return copyValue(value, shapes);
}

/** A key-value store whose keys are its properties. */
export const createStorage = storageWith(deepCopy);
