import { fillEntries, listEntries } from "./layout";
import { Cells, fieldsOf, metatableOf, ownField, setOwnField, Table } from "./tables";
import { blankOf, Shapes } from "./Shapes";
import { Snapshot } from "./Snapshot";
import type { Part } from "./ValueType";

/** Objects of a snapshot, and the new ones that took their place. */
export type Substitutes = LuaMap<object, object>;

/** Says whether an object must be left as it is, and a new one used in its place. */
export type Spare = (this: void, object: object, isValueType: boolean) => boolean;

const NO_SUBSTITUTES: Substitutes = new LuaMap();
const scratch: Cells = new LuaTable();
const parts: Part[] = [];

/**
 * Puts every object back as it was, in place. Values of the game's own types are never written to,
 * since the game shares some of them: one that has changed is replaced.
 */
export function restore(snapshot: Snapshot, spare?: Spare): Substitutes {
  const { objects, shapes, ends, cells, count } = snapshot;
  let substitutes = NO_SUBSTITUTES;

  for (const index of $range(1, count)) {
    const object = objects.get(index)!;
    const shape = shapes.get(index);
    const { valueType } = shape;
    const spared = spare !== undefined && spare(object, valueType !== undefined);
    if (!spared && (valueType === undefined || isUnchanged(snapshot, index))) continue;

    if (substitutes === NO_SUBSTITUTES) substitutes = new LuaMap();
    if (valueType === undefined) {
      substitutes.set(object, blankOf(shape, metatableOf(object)));
    } else {
      const stored = table.move(cells as never, ends.get(index - 1) + 1, ends.get(index), 1, []);
      substitutes.set(object, valueType.create(stored as Part[]) as object);
    }
  }

  for (const index of $range(1, count)) {
    if (shapes.get(index).valueType !== undefined) continue;
    const substitute = substitutes.get(objects.get(index)!);
    if (substitute !== undefined || !isUnchanged(snapshot, index, substitutes)) {
      refill(snapshot, index, (substitute ?? objects.get(index)) as Table, substitutes);
    }
  }
  return substitutes;
}

/** Whether object `index` holds exactly what it held at the capture. */
export function isUnchanged(
  { objects, shapes, splits, ends, cells }: Snapshot,
  index: number,
  substitutes = NO_SUBSTITUTES,
): boolean {
  const object = objects.get(index)!;
  const { layout, valueType, isSubclass } = shapes.get(index);
  const start = ends.get(index - 1);
  const split = splits.get(index);

  if (valueType !== undefined) {
    valueType.read(object, parts);
    for (const part of $range(1, valueType.size)) {
      if (!isSame(parts[part - 1], cells.get(start + part))) return false;
    }
    return true;
  }

  if (layout !== undefined) {
    if ((object as Set<unknown>).size * layout.width !== split - start) return false;
    let same = true;
    for (const at of $range(1, split > start ? listEntries(layout, object, scratch, 0) : 0)) {
      const cell = cells.get(start + at) as object;
      same &&= isSame(scratch.get(at), substitutes.get(cell) ?? cell);
      scratch.set(at, undefined);
    }
    if (!same || !isSubclass) return same;
  }

  let expected = ends.get(index) - split;
  for (const at of $range(split + 1, ends.get(index), 2)) {
    const key = cells.get(at) as object;
    const value = cells.get(at + 1) as object;
    const current = ownField(object, substitutes.get(key) ?? key);
    if (!isSame(current, substitutes.get(value) ?? value)) return false;
  }
  for (const [key] of fieldsOf(object)) {
    if (layout === undefined || !layout.privateFields.has(key)) expected -= 2;
  }
  return expected === 0;
}

function refill(
  { shapes, splits, ends, cells }: Snapshot,
  index: number,
  target: Table,
  substitutes: Substitutes,
): void {
  const { layout, isSubclass } = shapes.get(index);
  const start = ends.get(index - 1);
  const split = splits.get(index);

  if (layout !== undefined) {
    for (const at of $range(start + 1, split)) {
      const cell = cells.get(at) as object;
      scratch.set(at - start, substitutes.get(cell) ?? cell);
    }
    fillEntries(layout, target, scratch, 1, split - start);
    for (const at of $range(1, split - start)) scratch.set(at, undefined);
    if (!isSubclass) return;
  }

  for (const [key] of fieldsOf(target)) {
    if (layout === undefined || !layout.privateFields.has(key)) target.set(key, undefined);
  }
  for (const at of $range(split + 1, ends.get(index), 2)) {
    const key = cells.get(at) as object;
    const value = cells.get(at + 1) as object;
    setOwnField(target, substitutes.get(key) ?? key, substitutes.get(value) ?? value);
  }
}

/** Unlike `==`, tells 1 from 1.0 and 0.0 from -0.0, matches NaN, and runs no `__eq`. */
export function isSame(a: unknown, b: unknown): boolean {
  if (typeof a !== "number") return rawequal(a, b);
  if (a !== b) return a !== a && typeof b === "number" && b !== b;
  return math.type(a) === math.type(b) && (a !== 0 || 1 / a === 1 / b);
}

/** A copy of everything in the snapshot, by original. */
export function copyAll(snapshot: Snapshot): Substitutes {
  return restore(snapshot, () => true);
}

/** Functions, entities and whatever else cannot be copied are shared with the original. */
export function copyValue<T>(value: T, shapes: Shapes): T {
  const luaType = type(value);
  if (luaType !== "table" && luaType !== "userdata") return value;
  if (shapes.of(value).kind === "opaque") return value;
  return copyAll(new Snapshot(shapes).capture(value as object)).get(value as object) as T;
}
