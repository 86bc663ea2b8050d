import { countEdits, isSame } from "./compare";
import { fillEntries, listEntries } from "./layout";
import { Cells, fieldsOf, ownField, setOwnField, Table } from "./tables";
import { blankLike, Shape, Shapes } from "./Shapes";
import { fieldsStart, Header, Snapshot } from "./Snapshot";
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
  const { objects, count } = snapshot;
  const cells = snapshot.unmarked();
  let substitutes = NO_SUBSTITUTES;

  let start = 0;
  for (const index of $range(1, count)) {
    const object = objects.get(index)!;
    const shape = cells.get(start + Header.Shape) as Shape;
    const { valueType } = shape;
    const end = cells.get(start + Header.End) as number;
    const spared = spare !== undefined && spare(object, valueType !== undefined);
    if (spared || (valueType !== undefined && !isUnchanged(cells, object, start))) {
      if (substitutes === NO_SUBSTITUTES) substitutes = new LuaMap();
      if (valueType === undefined) {
        substitutes.set(object, blankLike(object, shape));
      } else {
        const stored: Part[] = [];
        const first = start + Header.Split + 1;
        for (const at of $range(first, end)) stored[at - first] = cells.get(at) as Part;
        substitutes.set(object, valueType.create(stored) as object);
      }
    }
    start = end;
  }

  start = 0;
  for (const index of $range(1, count)) {
    const object = objects.get(index)!;
    if ((cells.get(start + Header.Shape) as Shape).valueType === undefined) {
      const substitute = substitutes.get(object);
      if (substitute !== undefined || !isUnchanged(cells, object, start, substitutes))
        refill(cells, start, (substitute ?? object) as Table, substitutes);
    }
    start = cells.get(start + Header.End) as number;
  }
  return substitutes;
}

/** Whether a `restore` would find nothing to do. Unlike a save, it minds no order of fields. */
export function isRestored(snapshot: Snapshot, root: unknown): boolean {
  const edits = countEdits(snapshot, root);
  if (edits !== undefined) return edits === 0;
  const cells = snapshot.unmarked();
  let isSameSoFar = rawequal(snapshot.objects.get(1), root);
  snapshot.each((object, _shape, start) => (isSameSoFar &&= isUnchanged(cells, object, start)));
  return isSameSoFar;
}

/** What belongs in the place of a cell. */
function wanted(cells: Cells, at: number, substitutes: Substitutes): unknown {
  const value = cells.get(at);
  return substitutes.get(value as object) ?? value;
}

/** Whether one object holds exactly what it held at the capture. */
function isUnchanged(
  cells: Cells,
  object: object,
  start: number,
  substitutes = NO_SUBSTITUTES,
): boolean {
  const { layout, valueType, isSubclass } = cells.get(start + Header.Shape) as Shape;
  let split = start + Header.Branch;

  if (valueType !== undefined) {
    valueType.read(object, parts);
    for (const part of $range(1, valueType.size)) {
      if (!isSame(parts[part - 1], cells.get(start + Header.Split + part))) return false;
    }
    return true;
  }

  if (layout !== undefined) {
    const first = start + Header.Split;
    split = cells.get(first) as number;
    if ((object as Set<unknown>).size * layout.width !== split - first) return false;
    let same = true;
    for (const at of $range(1, split > first ? listEntries(layout, object, scratch, 0) : 0)) {
      same &&= isSame(scratch.get(at), wanted(cells, first + at, substitutes));
      scratch.set(at, undefined);
    }
    if (!same || !isSubclass) return same;
  }

  const end = cells.get(start + Header.End) as number;
  for (const at of $range(split + 1, end, 2)) {
    const current = ownField(object, wanted(cells, at, substitutes));
    if (!isSame(current, wanted(cells, at + 1, substitutes))) return false;
  }
  for (const [key] of fieldsOf(object)) {
    if (layout === undefined || !layout.privateFields.has(key)) split += 2;
  }
  return split === end;
}

function refill(cells: Cells, start: number, target: Table, substitutes: Substitutes): void {
  const { layout, isSubclass } = cells.get(start + Header.Shape) as Shape;
  const split = fieldsStart(cells, start);

  if (layout !== undefined) {
    const first = start + Header.Split;
    for (const at of $range(first + 1, split))
      scratch.set(at - first, wanted(cells, at, substitutes));
    fillEntries(layout, target, scratch, 1, split - first);
    for (const at of $range(1, split - first)) scratch.set(at, undefined);
    if (!isSubclass) return;
  }

  for (const [key] of fieldsOf(target)) {
    if (layout === undefined || !layout.privateFields.has(key)) target.set(key, undefined);
  }
  for (const at of $range(split + 1, cells.get(start + Header.End) as number, 2))
    setOwnField(target, wanted(cells, at, substitutes), wanted(cells, at + 1, substitutes));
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
