import { listEntries } from "./layout";
import { Cells, fieldsOf } from "./tables";
import { Shape, Shapes } from "./Shapes";
import type { Part } from "./ValueType";

/** For each object that a capture has met, the number of the last one that did. */
export type Visits = LuaMap<object, number>;

const typeOf = type;
const parts: Part[] = [];

// The state of the one capture in progress, which runs none of the mod's code.
let snapshot: Snapshot;
let visited: Visits;
let visit = 0;
let count = 0;

/** Names and small values that are known to be no objects. A look-up costs a quarter of a call to `type`. */
const scalars = new LuaSet();
scalars.add(true);
scalars.add(false);
for (const index of $range(0, 255)) scalars.add(index);
let roomForScalars = 2048;

/**
 * What every object under a root held at one moment, as flat lists. It refers to the objects
 * themselves, so shared references and cycles need no care, and a second capture reuses the lists
 * and allocates nothing.
 *
 * Object `i` owns the cells after `ends[i - 1]` up to `ends[i]`. The cells up to `splits[i]` are
 * its entries (Map, Set) or parts (value type); the rest are its fields, as key and value.
 */
export class Snapshot {
  readonly objects: Cells<object | undefined> = new LuaTable();
  readonly shapes: Cells<Shape> = new LuaTable();
  readonly splits: Cells<number> = new LuaTable();
  readonly ends: Cells<number> = new LuaTable();
  readonly cells: Cells = new LuaTable();
  count = 0;
  length = 0;
  /** Whether `==` on one of the objects would run an `__eq`. */
  hasEquality = false;

  constructor(readonly known: Shapes) {
    this.ends.set(0, 0);
  }

  capture(root: object, visits: Visits = new LuaMap()): this {
    const { objects, shapes, splits, ends, cells } = this;
    // eslint-disable-next-line @typescript-eslint/no-this-alias
    snapshot = this;
    visited = visits;
    visit++;
    count = 0;
    this.hasEquality = false;
    add(root, this.known.of(root));

    let length = 0;
    let index = 0;
    while (index < count) {
      index++;
      const object = objects.get(index)!;
      const shape = shapes.get(index);
      let hidden: LuaSet | undefined;
      if (shape.kind !== "object") {
        length = captureContents(object, shape, cells, length);
        hidden = shape.layout?.privateFields;
      }
      splits.set(index, length);
      if (shape.kind === "object" || shape.isSubclass) {
        for (const [key, value] of fieldsOf(object)) {
          if (hidden !== undefined && hidden.has(key)) continue;
          cells.set(length + 1, key);
          length += 2;
          cells.set(length, value);
          if (!scalars.has(key)) meet(key);
          if (!scalars.has(value as AnyNotNil)) meet(value);
        }
      }
      ends.set(index, length);
    }

    // What an earlier, larger capture left behind would keep dead objects alive.
    for (const at of $range(length + 1, this.length)) cells.set(at, undefined);
    for (const at of $range(count + 1, this.count)) objects.set(at, undefined);
    this.count = count;
    this.length = length;
    return this;
  }
}

/** Appends the parts of a value type, or the entries of a Map or Set. Returns the new length. */
function captureContents(
  object: object,
  { layout, valueType }: Shape,
  cells: Cells,
  length: number,
): number {
  if (valueType !== undefined) {
    valueType.read(object, parts);
    for (const part of $range(1, valueType.size)) cells.set(length + part, parts[part - 1]);
    return length + valueType.size;
  }
  const end = listEntries(layout!, object, cells, length);
  for (const at of $range(length + 1, end)) {
    const cell = cells.get(at) as AnyNotNil;
    if (!scalars.has(cell) && typeOf(cell) !== "number") meet(cell);
  }
  return end;
}

/** Adds a value to the objects still to be captured, if it is one and is new. */
function meet(value: unknown): void {
  const luaType = typeOf(value);
  if (luaType === "table" || luaType === "userdata") {
    if (visited.get(value as object) === visit) return;
    const shape = snapshot.known.of(value);
    if (shape.kind !== "opaque") add(value as object, shape);
  } else if (luaType === "string" && roomForScalars > 0 && (value as string).length <= 40) {
    scalars.add(value as string);
    roomForScalars--;
  }
}

function add(object: object, shape: Shape): void {
  visited.set(object, visit);
  count++;
  snapshot.objects.set(count, object);
  snapshot.shapes.set(count, shape);
  if (shape.hasEquality) snapshot.hasEquality = true;
}
