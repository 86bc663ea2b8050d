import { Linked } from "./layout";
import { Cells, fieldsOf, isTable, metatableOf, weakMap } from "./tables";
import { PLAIN, Shape } from "./Shapes";
import { Column, Header, Snapshot } from "./Snapshot";
import type { Part, ValueType } from "./ValueType";

/** A cell whose boolean, number or string has changed. */
export type Edit = (at: number, value: unknown, start: number) => void;

/** Stands for a sum where more than scalars have changed. Adding to it keeps it what it is. */
const DIFFERENT = NaN;

const typeOf = type;
const numberType = math.type as (value: unknown) => string | undefined;
const isIdentical = rawequal as (a: unknown, b: unknown) => boolean;
const parts: Part[] = [];
/** By metatable. Saves asking for the shape of each instance. */
const usualShapes = weakMap<AnyNotNil, Shape>();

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
 *
 * @param isForFile Also minds what a rewind leaves as it is: metatables, and stray fields of a Map.
 */
export function countEdits(
  snapshot: Snapshot,
  root: unknown,
  isForFile?: boolean,
): number | undefined {
  const { objects, cells, places, count } = snapshot;
  if (places.get(root as object) !== 0 || count === 0) return undefined;
  compared = snapshot;
  editCount = 0;
  let sum = 0;
  let start = 0;
  for (const index of $range(1, count)) {
    const object = objects.get(index)!;
    if (isForFile) {
      const shape = cells.get(start + Header.Shape) as Shape;
      const metatable = metatableOf(object);
      if (metatable === undefined) {
        if (shape !== PLAIN) return undefined;
      } else if (usualShapes.get(metatable) !== shape) {
        if (snapshot.known.of(object) !== shape) return undefined;
        if (isTable(metatable)) usualShapes.set(metatable, shape);
      }
    }

    let integers = cells.get(start + Header.Integers) as number | false;
    if (integers) {
      let at = start + Header.Branch;
      for (const [key, now] of fieldsOf(object)) {
        at += 2;
        if (cells.get(at - 1) !== key && !isMarked(at - 1, key)) return undefined;
        if (
          cells.get(at) !== now &&
          places.get(now as object) !== at &&
          !isSameOrEdit(at, now, start)
        )
          return undefined;
        if (integers < 0) {
          sum += now as number;
          // Only a table of nothing but integers has more fields than bits.
          if (integers < -1) integers += integers;
        } else {
          integers += integers;
        }
      }
      if (at !== cells.get(start + Header.End)) return undefined;
      start = at;
    } else {
      const shape = cells.get(start + Header.Shape) as Shape;
      const { valueType } = shape;
      if (valueType) sum += compareParts(object, valueType, cells, start);
      else sum += compareCollection(object, shape, cells, start, isForFile);
      if (sum !== sum) return undefined;
      start = cells.get(start + Header.End) as number;
    }
  }
  return numberType(sum) === "integer" ? editCount : undefined;
}

/** Whether each object is still of the class that it was. Neither a rewind nor a reset sees to that. */
export function keepsClasses(snapshot: Snapshot): boolean {
  let isSameSoFar = true;
  snapshot.each((object, shape) => (isSameSoFar &&= snapshot.known.of(object) === shape));
  return isSameSoFar;
}

/** The sum of what must be integers, or `DIFFERENT`. */
function compareParts(value: object, valueType: ValueType, cells: Cells, start: number): number {
  valueType.read(value, parts);
  const read = parts as never as Cells<number>;
  const first = start + Header.Split;
  const areIntegers = cells.get(start + Header.Columns) !== 0;
  const mayBeMixed = !areIntegers && !valueType.float32;
  let sum = 0;
  for (const part of $range(1, valueType.size)) {
    const now = read.get(part);
    if (
      (cells.get(first + part) !== now || now === 0 || mayBeMixed) &&
      !isSameOrEdit(first + part, now, start)
    )
      return DIFFERENT;
    if (areIntegers) sum += now;
  }
  return sum;
}

/** As `compareParts`, for a Map or Set. */
function compareCollection(
  collection: object,
  shape: Shape,
  cells: Cells,
  start: number,
  isForFile?: boolean,
): number {
  const layout = shape.layout!;
  if (!layout.linked) return DIFFERENT;
  const columns = cells.get(start + Header.Columns) as number;
  const hasIntegerKeys = (columns & Column.Keys) !== 0;
  const first = start + Header.Split;
  const split = cells.get(first) as number;
  const linked = collection as Linked;
  const { nextKey } = linked;
  let key = linked.firstKey!;
  let sum = 0;

  if (layout.width === 1) {
    for (const at of $range(first + 1, split)) {
      if (cells.get(at) !== key && !isMarked(at, key)) return DIFFERENT;
      if (hasIntegerKeys) sum += key as number;
      key = nextKey.get(key)!;
    }
  } else {
    const { items } = linked;
    const { places } = compared;
    const hasIntegerValues = columns >= Column.Values;
    for (const at of $range(first + 2, split, 2)) {
      if (cells.get(at - 1) !== key && !isMarked(at - 1, key)) return DIFFERENT;
      if (hasIntegerKeys) sum += key as number;
      const now = items.get(key);
      if (
        cells.get(at) !== now &&
        places.get(now as object) !== at &&
        !isSameOrEdit(at, now, start)
      )
        return DIFFERENT;
      if (hasIntegerValues) sum += now as number;
      key = nextKey.get(key)!;
    }
  }
  if (key !== undefined) return DIFFERENT;
  // Only a subclass has cells for its fields, so any stray field of another counts as a change.
  if (!shape.isSubclass && !isForFile) return sum;

  const { privateFields } = layout;
  let at = split;
  for (const [name, now] of fieldsOf(collection)) {
    if (privateFields.has(name)) continue;
    at += 2;
    if (cells.get(at - 1) !== name && !isMarked(at - 1, name)) return DIFFERENT;
    if (cells.get(at) !== now && !isMarked(at, now) && !isSameOrEdit(at, now, start))
      return DIFFERENT;
  }
  return at === cells.get(start + Header.End) ? sum : DIFFERENT;
}

/** Whether the mark in a cell stands for this value. */
function isMarked(at: number, now: unknown): boolean {
  const held = compared.held.get(at);
  return held ? isSame(held, now) : compared.places.get(now as object) === at;
}

function isSameOrEdit(at: number, now: unknown, start: number): boolean {
  const before = compared.held.get(at) || compared.cells.get(at);
  const subtype = numberType(before);
  if (subtype === undefined) {
    if (isIdentical(before, now)) return true;
    if (!isWord(before) || !isWord(now)) return false;
  } else if (subtype !== numberType(now)) {
    return false;
  } else if (before === now) {
    if (now !== 0 || 1 / now === 1 / (before as number)) return true;
  } else if (before !== before && now !== now) {
    return true;
  }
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
