import { Layout, Linked } from "./layout";
import { Cells, fieldsOf, metatableOf } from "./tables";
import { Shape } from "./Shapes";
import { Column, Header, OBJECT_MARK, Snapshot } from "./Snapshot";
import type { Part } from "./ValueType";

/** A cell whose boolean, number or string has changed. */
export type Edit = (at: number, value: unknown, start: number) => void;

const typeOf = type;
const numberType = math.type as (value: unknown) => string | undefined;
const isIdentical = rawequal as (a: unknown, b: unknown) => boolean;
const parts: Part[] = [];

// The state of the one comparison in progress, which runs none of the mod's code.
let compared: Snapshot;
/** Three cells for each edit, which are the arguments of an `Edit`. */
const edits: Cells = new LuaTable();
let editCount = 0;

/** Unlike `==`, tells 1 from 1.0 and 0.0 from -0.0, matches NaN, and runs no `__eq`. */
export function isSame(a: unknown, b: unknown): boolean {
  const subtype = numberType(a);
  if (subtype === undefined) return isIdentical(a, b);
  if (numberType(b) !== subtype) return false;
  return a === b ? a !== 0 || 1 / a === 1 / (b as number) : a !== a && b !== b;
}

/**
 * How many booleans, numbers and strings differ between a snapshot and the live objects. Undefined
 * where more than that has changed: objects or keys have come, gone or moved, or a value its type.
 *
 * This is most of what a door costs, so the loops call nothing for a value that is equal. An integer
 * is checked by adding it to `sum`, which turns into a float if any of them has.
 */
export function countEdits(snapshot: Snapshot, root: unknown): number | undefined {
  const { objects, cells, held, count } = snapshot;
  if (count === 0 || !isIdentical(objects.get(1), root)) return undefined;
  compared = snapshot;
  editCount = 0;
  let sum = 0;
  let at = 0;
  for (const index of $range(1, count)) {
    const object = objects.get(index)!;
    const start = at;
    const shape = cells.get(start + Header.Shape) as Shape;
    const { valueType, layout } = shape;
    at += Header.Branch;

    if (valueType !== undefined) {
      const { float32 } = valueType;
      valueType.read(object, parts);
      for (const part of $range(1, valueType.size)) {
        const now = parts[part - 1];
        at++;
        if (float32 && cells.get(at) === now && now !== 0) continue;
        if (!isSameOrEdit(at, now, start)) return undefined;
      }
    } else if (layout !== undefined) {
      const entriesSum = compareCollection(object, shape, start);
      if (entriesSum === undefined) return undefined;
      sum += entriesSum;
      at = cells.get(start + Header.End) as number;
    } else {
      let integers = cells.get(start + Header.Integers) as number;
      const end = cells.get(start + Header.End) as number;
      for (const [key, now] of fieldsOf(object)) {
        at += 2;
        if (cells.get(at - 1) !== key && !isHeld(at - 1, key)) return undefined;
        if (cells.get(at) !== now) {
          if (cells.get(at) === OBJECT_MARK) {
            if (!isIdentical(held.get(at), now)) return undefined;
          } else if (!isSameOrEdit(at, now, start)) return undefined;
        }
        if (integers < 0) {
          sum += now as number;
          integers += integers + 1;
        } else {
          integers += integers;
        }
      }
      if (at !== end) return undefined;
    }
  }
  return numberType(sum) === "integer" ? editCount : undefined;
}

/** The sum of what must be integers in a Map or Set, or undefined as for `countEdits`. */
function compareCollection(collection: object, shape: Shape, start: number): number | undefined {
  const { linked, width, privateFields } = shape.layout!;
  if (!linked) return undefined;
  const { cells, held } = compared;
  const integers = cells.get(start + Header.Integers) as number;
  const hasIntegerKeys = (integers & Column.Keys) !== 0;
  const split = cells.get(start + Header.Split) as number;
  const { nextKey } = collection as Linked;
  let key = (collection as Linked).firstKey!;
  let sum = 0;

  if (width === 1) {
    for (const at of $range(start + Header.Split + 1, split)) {
      if (cells.get(at) !== key && !isHeld(at, key)) return undefined;
      if (hasIntegerKeys) sum += key as number;
      key = nextKey.get(key)!;
    }
  } else {
    const { items } = collection as Linked;
    const hasIntegerValues = integers >= Column.Values;
    for (const at of $range(start + Header.Split + 2, split, 2)) {
      if (cells.get(at - 1) !== key && !isHeld(at - 1, key)) return undefined;
      if (hasIntegerKeys) sum += key as number;
      const now = items.get(key);
      if (cells.get(at) !== now) {
        if (cells.get(at) === OBJECT_MARK) {
          if (!isIdentical(held.get(at), now)) return undefined;
        } else if (!isSameOrEdit(at, now, start)) return undefined;
      }
      if (hasIntegerValues) sum += now as number;
      key = nextKey.get(key)!;
    }
  }
  if (key !== undefined) return undefined;
  if (!shape.isSubclass) return sum;

  let at = split;
  for (const [name, now] of fieldsOf(collection)) {
    if (privateFields.has(name)) continue;
    at += 2;
    if (cells.get(at - 1) !== name && !isHeld(at - 1, name)) return undefined;
    if (cells.get(at) !== now && !isSameOrEdit(at, now, start)) return undefined;
  }
  return at === cells.get(start + Header.End) ? sum : undefined;
}

function isHeld(at: number, now: unknown): boolean {
  return now !== undefined && isSame(compared.held.get(at), now);
}

function isSameOrEdit(at: number, now: unknown, start: number): boolean {
  const before = compared.held.get(at) ?? compared.cells.get(at);
  const subtype = numberType(before);
  if (subtype !== numberType(now)) return false;
  if (subtype === "integer" ? before === now : isSame(before, now)) return true;
  if (subtype === undefined && !(isWord(before) && isWord(now))) return false;
  const last = ++editCount * 3;
  edits.set(last - 2, at);
  edits.set(last - 1, now);
  edits.set(last, start);
  return true;
}

function isWord(value: unknown): boolean {
  return value === true || value === false || typeOf(value) === "string";
}

/** Goes through the edits that `countEdits` has just found. */
export function eachEdit(action: Edit): void {
  for (const at of $range(1, editCount * 3, 3))
    action(edits.get(at) as number, edits.get(at + 1), edits.get(at + 2) as number);
}

/**
 * False where an object has another metatable than at the capture, or a Map or Set has a field.
 * A rewind leaves both as they are, so only a save needs to ask.
 */
export function hasSameShapes({ objects, cells, count, known }: Snapshot): boolean {
  let start = 0;
  for (const index of $range(1, count)) {
    const object = objects.get(index)!;
    const shape = cells.get(start + Header.Shape) as Shape;
    const { prototype, layout } = shape;
    const metatable = metatableOf(object);
    const isAsUsual =
      prototype === undefined
        ? (metatable as unknown) === undefined && shape.kind === "object"
        : isIdentical(metatable, prototype);
    if (!isAsUsual && known.of(object) !== shape) return false;
    if (layout !== undefined && !shape.isSubclass && hasOwnFields(object, layout)) return false;
    start = cells.get(start + Header.End) as number;
  }
  return true;
}

function hasOwnFields(collection: object, { privateFields }: Layout): boolean {
  for (const [key] of fieldsOf(collection)) if (!privateFields.has(key)) return true;
  return false;
}
