import { Cells, fieldsOf, ownField, Table, withMetatable } from "./tables";

/** The methods that every TypeScriptToLua runtime gives its `Map` or `Set`. */
interface BaseMethods {
  ____constructor(this: void, self: object): void;
  clear(this: void, self: object): void;
  keys(this: void, self: object): Iterator<unknown>;
  get(this: void, self: object, key: unknown): unknown;
  set(this: void, self: object, key: unknown, value: unknown): void;
  add(this: void, self: object, key: unknown): void;
}

/** The private fields of a `Map` or `Set`, in the runtimes known today. */
export interface Linked {
  size: number;
  firstKey: AnyNotNil | undefined;
  lastKey: AnyNotNil | undefined;
  nextKey: LuaTable<AnyNotNil, AnyNotNil | undefined>;
  previousKey: LuaTable<AnyNotNil, AnyNotNil | undefined>;
  items: Table;
}

/** How one runtime's `Map` or `Set` keeps its entries. */
export interface Layout {
  readonly base: BaseMethods;
  /** Cells per entry: a key and a value for a Map, a key for a Set. */
  readonly width: 1 | 2;
  /** Whether the private fields are as `Linked` says. If not, only methods are used. */
  readonly linked: boolean;
  readonly privateFields: LuaSet;
}

/** Finds out by trying. Throws where `prototype` is not that of a Map or Set. */
export function probeLayout(prototype: Table, width: 1 | 2): Layout {
  const base = prototype as unknown as BaseMethods;
  const probe = withMetatable({}, prototype);
  const privateFields = new LuaSet();
  const layout = { base, width, linked: false, privateFields };
  base.____constructor(probe);
  const cells = ["a", "b", "c", "d"] as unknown as Cells;
  fillEntries(layout, probe, cells, 1, 2 * width);
  assert(listEntries(layout, probe, new LuaTable(), 0) === 2 * width);

  let count = 0;
  for (const [key] of fieldsOf(probe)) {
    privateFields.add(key);
    if (typeof key === "string") count++;
  }
  const { firstKey, lastKey, nextKey, previousKey, items } = probe as unknown as Partial<Linked>;
  const last = cells.get(width + 1) as string;
  layout.linked =
    count === 4 + width &&
    ownField(probe, "size") === 2 &&
    firstKey === "a" &&
    lastKey === last &&
    nextKey?.get("a") === last &&
    previousKey?.get(last) === "a" &&
    (width === 1 || items?.get("a") === "b");
  return layout;
}

/** Appends the entries, in order, after the first `length` cells. Returns the new length. */
export function listEntries(
  layout: Layout,
  collection: object,
  cells: Cells,
  length: number,
): number {
  if (!layout.linked) return listByMethods(layout, collection, cells, length);
  const { nextKey, items } = collection as Linked;
  let key = (collection as Linked).firstKey;
  if (layout.width === 1) {
    while (key !== undefined) {
      length++;
      cells.set(length, key);
      key = nextKey.get(key);
    }
  } else {
    while (key !== undefined) {
      length += 2;
      cells.set(length - 1, key);
      cells.set(length, items.get(key));
      key = nextKey.get(key);
    }
  }
  return length;
}

function listByMethods(layout: Layout, collection: object, cells: Cells, length: number): number {
  const { base, width } = layout;
  const keys = base.keys(collection);
  // Counted, because the iterator takes a `false` key for the end.
  for (let left = (collection as Linked).size; left > 0; left--) {
    const key: unknown = keys.next().value;
    cells.set(length + 1, key);
    if (width === 2) cells.set(length + 2, base.get(collection, key));
    length += width;
  }
  return length;
}

/** Replaces the entries with cells `first` to `last`. A subclass's own `set` is not run. */
export function fillEntries(
  layout: Layout,
  collection: object,
  cells: Cells,
  first: number,
  last: number,
): void {
  const { base, width } = layout;
  if ((collection as Linked).size !== 0) base.clear(collection);
  if (first > last) return;
  if (!layout.linked) {
    const put = width === 2 ? base.set : base.add;
    for (const at of $range(first, last, width)) put(collection, cells.get(at), cells.get(at + 1));
    return;
  }

  const linked = collection as Linked;
  const { nextKey, previousKey, items } = linked;
  if (width === 2) {
    for (const at of $range(first, last, 2))
      items.set(cells.get(at) as AnyNotNil, cells.get(at + 1));
  }
  let lastKey = cells.get(first) as AnyNotNil;
  let size = 1;
  linked.firstKey = lastKey;
  for (const at of $range(first + width, last, width)) {
    const key = cells.get(at) as AnyNotNil;
    // An edited file may name a key twice.
    if (nextKey.get(key) !== undefined || key === lastKey) continue;
    nextKey.set(lastKey, key);
    previousKey.set(key, lastKey);
    lastKey = key;
    size++;
  }
  linked.lastKey = lastKey;
  linked.size = size;
}

/** The values of a Map by key. */
export function valuesByKey(layout: Layout, map: object): Table {
  const cells: Cells = new LuaTable();
  const values: Table = new LuaTable();
  for (const at of $range(1, listEntries(layout, map, cells, 0), 2)) {
    values.set(cells.get(at) as AnyNotNil, cells.get(at + 1));
  }
  return values;
}
