import { listEntries } from "./layout";
import { Cells, fieldsOf } from "./tables";
import { Shape, Shapes } from "./Shapes";
import type { Part } from "./ValueType";

/** For each object that a capture has met, the number of the last one that did. */
export type Visits = LuaMap<object, number>;

/**
 * The cells that stand before an object's contents, counted from the last cell of the object before.
 * The contents are the parts of a value type, or else the entries of a collection and then the fields.
 */
export const enum Header {
  /** The object's last cell. */
  End = 1,
  /** Which values are integers. For fields it has one bit each, from the highest down. */
  Integers,
  Shape,
  /** The field of the root under which the object was found. */
  Branch,
  /** A Map or Set has one more: the last cell of its entries. */
  Split,
}

/** `Header.Integers` of a Map or Set. */
export const enum Column {
  Keys = 1,
  Values = 2,
}

/**
 * `==` is the fastest test, but it takes 1 for 1.0 and may run an `__eq`. So objects and whole numbers
 * are kept in `held`, with one of these marks in their cell. Integers that a header notes need none.
 */
export const OBJECT_MARK = () => undefined;
const NUMBER_MARK = () => undefined;

/** `>>>` would cut a number to 32 bits first. */
declare const shiftRight: LuaBitwiseRightShift<number, number, number>;

const FIRST_BIT = math.mininteger;
const ALL_BITS = -1;
const MAX_FITTED = 4096;
const typeOf = type;
const numberType = math.type as (value: unknown) => string | undefined;
const parts: Part[] = [];

// The state of the one capture in progress, which runs none of the mod's code.
let snapshot: Snapshot;
let visited: Visits;
let visit = 0;
let count = 0;
let sharedCount = 0;
let branch: unknown;
const shapes: Cells<Shape> = new LuaTable();
const branches: Cells = new LuaTable();

/** Booleans and names that have been seen before. A look-up costs a quarter of a call to `type`. */
const words = new LuaSet();
words.add(true);
words.add(false);
let roomForWords = 1022;

/**
 * What every object under a root held at one moment, as one flat list of cells. It refers to the
 * objects themselves, so shared references and cycles need no care. A second capture reuses the list.
 */
export class Snapshot {
  readonly objects: Cells<object | undefined> = new LuaTable();
  cells: Cells = new LuaTable();
  /** The values that marks stand for, by cell. */
  readonly held: Cells = new LuaTable();
  count = 0;
  private length = 0;
  private capacity = 0;
  /** A number for each object that is referred to more than once. */
  shared?: LuaMap<object, number>;

  constructor(readonly known: Shapes) {}

  capture(root: object, visits: Visits = new LuaMap()): this {
    const { objects, cells, held } = this;
    // eslint-disable-next-line @typescript-eslint/no-this-alias
    snapshot = this;
    visited = visits;
    visit++;
    count = sharedCount = 0;
    branch = this.shared = undefined;
    for (const [at] of held) held.delete(at);
    // A capture that a value type breaks off must match nothing.
    const formerCount = this.count;
    this.count = 0;
    meet(root);

    let length = 0;
    let index = 0;
    while (index < count) {
      index++;
      const start = length;
      const shape = shapes.get(index);
      branch = branches.get(index);
      cells.set(start + Header.End, 0);
      cells.set(start + Header.Integers, 0);
      cells.set(start + Header.Shape, shape);
      cells.set(start + Header.Branch, branch ?? false);
      length =
        shape.kind === "object"
          ? captureFields(objects.get(index)!, cells, start)
          : captureContents(objects.get(index)!, shape, cells, start);
      cells.set(start + Header.End, length);
    }

    // What an earlier, larger capture left behind would keep dead objects alive.
    for (const at of $range(length + 1, this.length)) cells.set(at, undefined);
    for (const at of $range(count + 1, formerCount)) objects.set(at, undefined);
    this.count = count;
    this.length = length;
    if (length > this.capacity && length <= MAX_FITTED) {
      // Lua doubles a list that grows, and makes one from a constructor just as long as it is.
      this.capacity = length + (length >>> 4);
      this.cells = [...table.unpack(cells as never as unknown[], 1, this.capacity)] as never;
    }
    return this;
  }

  /** @param action Gets the cell before the object's header as `start`. */
  each(action: (object: object, shape: Shape, start: number) => void): void {
    const { objects, cells } = this;
    let start = 0;
    for (const index of $range(1, this.count)) {
      action(objects.get(index)!, cells.get(start + Header.Shape) as Shape, start);
      start = cells.get(start + Header.End) as number;
    }
  }

  /** The cell before the first key of an object's fields. */
  fieldsStart(start: number): number {
    const { cells } = this;
    const isCollection = (cells.get(start + Header.Shape) as Shape).layout !== undefined;
    return isCollection ? (cells.get(start + Header.Split) as number) : start + Header.Branch;
  }

  keysOf(start: number): unknown[] {
    const keys: unknown[] = [];
    const end = this.cells.get(start + Header.End) as number;
    for (const at of $range(this.fieldsStart(start) + 1, end, 2)) keys.push(this.valueAt(at));
    return keys;
  }

  valueAt(at: number): unknown {
    return this.held.get(at) ?? this.cells.get(at);
  }

  /** Replaces a boolean or string with another, or a number with one of the same subtype. */
  edit(at: number, value: unknown, start: number): void {
    const { cells, held } = this;
    if ((cells.get(start + Header.Shape) as Shape).kind === "value") return cells.set(at, value);
    const isHeld = numberType(value) === "float" ? isWhole(value as number) : held.has(at);
    cells.set(at, isHeld ? NUMBER_MARK : value);
    if (isHeld || held.has(at)) held.set(at, isHeld ? value : undefined);
  }
}

function isWhole(float: number): boolean {
  return float % 1 === 0;
}

/** Appends the fields of an object as keys and values. Returns the new length. */
function captureFields(object: object, cells: Cells, start: number): number {
  let at = start + Header.Branch;
  let integers = 0;
  let bit = FIRST_BIT;
  for (const [key, value] of fieldsOf(object)) {
    at += 2;
    cells.set(at - 1, key);
    cells.set(at, value);
    if (start === 0) branch = key;
    // A table knows no whole float as a key.
    if (!words.has(key) && numberType(key) === undefined) settle(at - 1, key);
    if (!words.has(value as AnyNotNil)) {
      if (numberType(value) === "integer") integers |= bit;
      else settle(at, value);
    }
    bit = shiftRight(bit, 1);
  }
  // The bits have run out, so they can only say "all" or "none".
  if (bit === 0) integers = areIntegers(cells, start + Header.Branch + 2, at) ? ALL_BITS : 0;
  cells.set(start + Header.Integers, integers);
  return at;
}

/** As `captureFields`, for a value type, a Map or a Set. */
function captureContents(object: object, shape: Shape, cells: Cells, start: number): number {
  const { layout, valueType } = shape;
  if (valueType !== undefined) {
    const first = start + Header.Branch;
    valueType.read(object, parts);
    for (const part of $range(1, valueType.size)) cells.set(first + part, parts[part - 1]);
    return first + valueType.size;
  }

  const { width, privateFields } = layout!;
  const first = start + Header.Split;
  cells.set(first, 0);
  let at = listEntries(layout!, object, cells, first);
  let integers = settleColumn(cells, first + 1, at, width) ? Column.Keys : 0;
  if (width === 2 && settleColumn(cells, first + 2, at, 2)) integers |= Column.Values;
  cells.set(start + Header.Integers, integers);
  cells.set(first, at);
  if (!shape.isSubclass) return at;

  for (const [key, value] of fieldsOf(object)) {
    if (privateFields.has(key)) continue;
    at += 2;
    cells.set(at - 1, key);
    cells.set(at, value);
    if (!words.has(key)) settle(at - 1, key);
    settle(at, value);
  }
  return at;
}

/** Settles the keys or the values of a collection. True where all of them are integers. */
function settleColumn(cells: Cells, first: number, last: number, step: number): boolean {
  for (const at of $range(first, last, step)) {
    if (numberType(cells.get(at)) === "integer") continue;
    for (const other of $range(first, last, step)) {
      const value = cells.get(other) as AnyNotNil;
      if (!words.has(value)) settle(other, value);
    }
    return false;
  }
  return true;
}

/** Whether the values of a long table are all integers. If not, those that are get a mark. */
function areIntegers(cells: Cells, first: number, last: number): boolean {
  for (const at of $range(first, last, 2)) {
    if (numberType(cells.get(at)) === "integer") continue;
    for (const other of $range(first, last, 2)) {
      if (numberType(cells.get(other)) === "integer") settle(other, cells.get(other));
    }
    return false;
  }
  return true;
}

/** Puts a mark into the cell of a value that `==` cannot judge, and meets an object. */
function settle(at: number, value: unknown): void {
  const luaType = typeOf(value);
  if (luaType === "table" || luaType === "userdata") {
    snapshot.cells.set(at, OBJECT_MARK);
    snapshot.held.set(at, value);
    meet(value as object);
  } else if (luaType === "number") {
    if (!isWhole(value as number)) return;
    snapshot.cells.set(at, NUMBER_MARK);
    snapshot.held.set(at, value);
  } else if (luaType === "string" && roomForWords > 0 && (value as string).length <= 40) {
    words.add(value as string);
    roomForWords--;
  }
}

/** Adds an object to those still to be captured, if it is new and can be. */
function meet(object: object): void {
  if (visited.get(object) === visit) {
    const shared = (snapshot.shared ??= new LuaMap());
    if (!shared.has(object)) shared.set(object, ++sharedCount);
    return;
  }
  const shape = snapshot.known.of(object);
  if (shape.kind === "opaque") return;
  visited.set(object, visit);
  count++;
  snapshot.objects.set(count, object);
  shapes.set(count, shape);
  branches.set(count, branch);
}
