import { listEntries } from "./layout";
import { Cells, fieldsOf } from "./tables";
import { Shape, Shapes } from "./Shapes";
import type { Part } from "./ValueType";

/**
 * The cells that stand before an object's contents, counted from the last cell of the object before.
 * The contents are the parts of a value type, or else the entries of a collection and then the fields.
 */
export const enum Header {
  /** The object's last cell. */
  End = 1,
  /** Which fields hold integers, one bit each from the highest down. False for a value type or collection. */
  Integers,
  Shape,
  /** The field of the root under which the object was found. */
  Branch,
  /** From here on only for a value type, Map or Set: which of its columns hold only integers. */
  Columns,
  /** The last cell of its parts or entries. */
  Split,
}

/** Parts count as keys. */
export const enum Column {
  Keys = 1,
  Values = 2,
}

/**
 * `==` is the fastest test, but it takes 1 for 1.0 and may run an `__eq`. So the cell of an object or
 * a whole number holds this mark, which equals nothing. Integers that a header notes need none.
 */
const MARK = () => undefined;

/** `>>>` would cut a number to 32 bits first. */
declare const shiftRight: LuaBitwiseRightShift<number, number, number>;

const NO_CELLS: Cells = new LuaTable();
const FIRST_BIT = math.mininteger;
const ALL_BITS = -1;
const MAX_FITTED = 4096;
const typeOf = type;
const numberType = math.type as (value: unknown) => string | undefined;
const parts: Part[] = [];

// The state of the one capture in progress, which runs none of the mod's code.
let snapshot: Snapshot;
let count = 0;
let sharedCount = 0;
/** Undefined while the root itself is captured. */
let branch: unknown;
const shapes: Cells<Shape> = new LuaTable();
const branches: Cells = new LuaTable();
/** A first capture goes here and is then copied, since a list that grows is moved many times. */
let draft: Cells = new LuaTable();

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
  cells = NO_CELLS;
  /** For each of the objects the first cell that refers to it, and 0 for the root. */
  readonly places = new LuaMap<AnyNotNil, number>();
  /** What the other marks stand for, by cell. */
  held = NO_CELLS;
  count = 0;
  private length = 0;
  private capacity = 0;
  /** A number for each object that is referred to more than once. */
  shared?: LuaMap<object, number>;

  constructor(readonly known: Shapes) {}

  capture(root: object): this {
    if (this.capacity === 0) this.cells = draft;
    const { objects, cells, places } = this;
    // eslint-disable-next-line @typescript-eslint/no-this-alias
    snapshot = this;
    // Not by `count`, since a value type may have broken the last capture off.
    for (const index of $range(1, rawlen(objects))) {
      places.delete(objects.get(index)!);
      objects.set(index, undefined);
    }
    this.held = NO_CELLS;
    this.count = count = sharedCount = 0;
    this.shared = branch = undefined;
    meet(0, root);

    let length = 0;
    let index = 0;
    while (index < count) {
      index++;
      const start = length;
      const shape = shapes.get(index);
      cells.set(start + Header.End, 0);
      cells.set(start + Header.Integers, false);
      cells.set(start + Header.Shape, shape);
      if (index > 1) branch = branches.get(index);
      cells.set(start + Header.Branch, branch);
      if (shape.kind === "object") length = captureFields(objects.get(index)!, cells, start);
      else length = captureContents(objects.get(index)!, shape, cells, start);
      cells.set(start + Header.End, length);
    }

    const needsFitting = length > this.capacity && length <= MAX_FITTED;
    if (length > this.capacity) this.capacity = length + (length >>> 4);
    // What an earlier, larger capture left behind would keep dead strings alive.
    for (const at of $range(length + 1, needsFitting ? this.capacity : this.length))
      cells.set(at, undefined);
    this.count = count;
    this.length = length;
    if (needsFitting) this.cells = copyOf(cells, this.capacity);
    else if (cells === draft) draft = new LuaTable();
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

  /** A copy of the cells with no marks in it. */
  unmarked(): Cells {
    const { objects, places } = this;
    const cells = copyOf(this.cells, this.length);
    for (const index of $range(2, this.count)) {
      const object = objects.get(index)!;
      cells.set(places.get(object)!, object);
    }
    for (const [at, value] of this.held) cells.set(at, value);
    return cells;
  }

  /** Goes through the fields that the objects had. */
  eachField(action: (object: object, key: unknown, value: unknown) => void): void {
    const cells = this.unmarked();
    this.each((object, _shape, start) => {
      const end = cells.get(start + Header.End) as number;
      for (const at of $range(fieldsStart(cells, start) + 1, end, 2))
        action(object, cells.get(at), cells.get(at + 1));
    });
  }

  /** Replaces a boolean or string with another, or a number with one of the same subtype. */
  edit(at: number, value: unknown, start: number): void {
    const { cells, held } = this;
    const isPart = (cells.get(start + Header.Shape) as Shape).kind === "value";
    const wasHeld = held.has(at);
    if (numberType(value) === "float" ? !isPart && isWhole(value as number) : wasHeld) {
      hold(this, at, value);
    } else {
      cells.set(at, value);
      if (wasHeld) held.delete(at);
    }
  }
}

/** The cell before the first key of an object's fields. */
export function fieldsStart(cells: Cells, start: number): number {
  const hasOnlyFields = cells.get(start + Header.Integers) !== false;
  return hasOnlyFields ? start + Header.Branch : (cells.get(start + Header.Split) as number);
}

/** Lua doubles a list that grows, and makes one from a constructor just as long as it is. */
function copyOf(cells: Cells, length: number): Cells {
  const list = cells as never as unknown[];
  const copy =
    length <= MAX_FITTED ? [...table.unpack(list, 1, length)] : table.move(list, 1, length, 1, []);
  return copy as never;
}

function hold(holder: Snapshot, at: number, value: unknown): void {
  if (holder.held === NO_CELLS) holder.held = new LuaTable();
  holder.cells.set(at, MARK);
  holder.held.set(at, value);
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
    // A table knows no whole float as a key.
    if (!words.has(key) && numberType(key) === undefined) settle(at - 1, key);
    if (!words.has(value as AnyNotNil)) {
      if (numberType(value) === "integer") integers |= bit;
      else settle(at, value);
    }
    bit = shiftRight(bit, 1);
  }
  if (bit === 0) integers = settleIntegers(cells, start + Header.Branch + 2, at);
  cells.set(start + Header.Integers, integers);
  return at;
}

/** As `captureFields`, for a value type, a Map or a Set. */
function captureContents(object: object, shape: Shape, cells: Cells, start: number): number {
  const { layout, valueType } = shape;
  const first = start + Header.Split;
  cells.set(start + Header.Columns, 0);
  cells.set(first, 0);
  if (valueType !== undefined) {
    const { size } = valueType;
    valueType.read(object, parts);
    for (const part of $range(1, size)) cells.set(first + part, parts[part - 1]);
    if (!valueType.float32 && areIntegers(cells, first + 1, first + size, 1))
      cells.set(start + Header.Columns, Column.Keys);
    cells.set(first, first + size);
    return first + size;
  }

  const { width, privateFields } = layout!;
  let at = listEntries(layout!, object, cells, first);
  let columns = settleColumn(cells, first + 1, at, width) ? Column.Keys : 0;
  if (width === 2 && settleColumn(cells, first + 2, at, 2)) columns |= Column.Values;
  cells.set(start + Header.Columns, columns);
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

function areIntegers(cells: Cells, first: number, last: number, step: number): boolean {
  for (const at of $range(first, last, step))
    if (numberType(cells.get(at)) !== "integer") return false;
  return true;
}

/** Settles the keys or the values of a collection. True where all of them are integers. */
function settleColumn(cells: Cells, first: number, last: number, step: number): boolean {
  if (areIntegers(cells, first, last, step)) return true;
  for (const at of $range(first, last, step)) {
    const value = cells.get(at) as AnyNotNil;
    if (!words.has(value)) settle(at, value);
  }
  return false;
}

/** `Header.Integers` for a table with more fields than it has bits, so either all or none. */
function settleIntegers(cells: Cells, first: number, last: number): number {
  if (areIntegers(cells, first, last, 2)) return ALL_BITS;
  for (const at of $range(first, last, 2)) {
    if (numberType(cells.get(at)) === "integer") hold(snapshot, at, cells.get(at));
  }
  return 0;
}

/** Marks the cell of a value that `==` cannot judge. */
function settle(at: number, value: unknown): void {
  const luaType = typeOf(value);
  if (luaType === "table" || luaType === "userdata") {
    if (meet(at, value as object)) snapshot.cells.set(at, MARK);
    else hold(snapshot, at, value);
  } else if (luaType === "number") {
    if (isWhole(value as number)) hold(snapshot, at, value);
  } else if (luaType === "string" && roomForWords > 0 && (value as string).length <= 40) {
    words.add(value as string);
    roomForWords--;
  }
}

/** Adds an object to those still to be captured. False where it is there already, or cannot be. */
function meet(at: number, object: object): boolean {
  const { places } = snapshot;
  if (places.has(object)) {
    const shared = (snapshot.shared ??= new LuaMap());
    if (!shared.has(object)) shared.set(object, ++sharedCount);
    return false;
  }
  const shape = snapshot.known.of(object);
  if (shape.kind === "opaque") return false;
  const index = ++count;
  places.set(object, at);
  snapshot.objects.set(index, object);
  shapes.set(index, shape);
  branches.set(index, branch ?? snapshot.cells.get(at - 1));
  return true;
}
