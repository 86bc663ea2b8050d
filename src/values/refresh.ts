import { Linked } from "./layout";
import { Cells, fieldsOf } from "./tables";
import { Snapshot } from "./Snapshot";
import type { Part } from "./ValueType";

const typeOf = type;
const parts: Part[] = [];

/**
 * Brings a snapshot up to date where only booleans, numbers and strings have changed, which is the
 * usual case at a door. Most cells are equal, and then need no look at their type.
 *
 * False where objects or keys have come or gone. The snapshot must then be captured anew.
 */
export function refresh(snapshot: Snapshot, root: object): boolean {
  if (snapshot.hasEquality || !rawequal(snapshot.objects.get(1), root)) return false;
  // Comparing with a new object runs its `__eq`, if it has one, and that may throw.
  const [finished, isCurrent] = pcall(overwriteCells, snapshot);
  return finished && isCurrent;
}

/** An equal value is written too, because 1 equals 1.0. */
function overwriteCells({ objects, shapes, splits, ends, cells, count }: Snapshot): boolean {
  let at = 0;
  for (const index of $range(1, count)) {
    const object = objects.get(index)!;
    const shape = shapes.get(index);
    let hidden: LuaSet | undefined;

    if (shape.kind !== "object") {
      const { layout, valueType } = shape;
      if (valueType !== undefined) {
        valueType.read(object, parts);
        for (const part of $range(1, valueType.size)) cells.set(at + part, parts[part - 1]);
        at += valueType.size;
        continue;
      }
      const split = splits.get(index);
      if (
        !layout!.linked ||
        !overwriteEntries(object as Linked, layout!.width, cells, at + 1, split)
      )
        return false;
      // The fields of DefaultMap itself never change.
      at = shape.name === "DefaultMap" ? ends.get(index) : split;
      if (at > split || !shape.isSubclass) continue;
      hidden = layout!.privateFields;
    }

    for (const [key, now] of fieldsOf(object)) {
      if (cells.get(at + 1) === key) {
        at += 2;
        if (cells.get(at) !== now && !areScalars(cells.get(at), now)) return false;
        cells.set(at, now);
      } else if (hidden === undefined || !hidden.has(key)) {
        return false;
      }
    }
    if (at !== ends.get(index)) return false;
  }
  return true;
}

function overwriteEntries(
  collection: Linked,
  width: number,
  cells: Cells,
  first: number,
  last: number,
): boolean {
  const { nextKey, items } = collection;
  let key = collection.firstKey;
  if (width === 1) {
    for (const at of $range(first, last)) {
      if (cells.get(at) !== key) return false;
      key = nextKey.get(key!);
    }
  } else {
    for (const at of $range(first + 1, last, 2)) {
      if (cells.get(at - 1) !== key) return false;
      const now = items.get(key!);
      if (cells.get(at) !== now && !areScalars(cells.get(at), now)) return false;
      cells.set(at, now);
      key = nextKey.get(key!);
    }
  }
  return key === undefined;
}

function areScalars(before: unknown, now: unknown): boolean {
  const beforeType = typeOf(before);
  const nowType = typeOf(now);
  return (
    beforeType !== "table" &&
    beforeType !== "userdata" &&
    nowType !== "table" &&
    nowType !== "userdata"
  );
}
