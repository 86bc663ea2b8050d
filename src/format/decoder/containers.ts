// Reads lists, tables, instances, Maps and Sets.
import { DEFAULT_FIELD, FACTORY_FIELD, lacksDefault, mergeEntries } from "../../values/factories";
import { fillEntries, valuesByKey } from "../../values/layout";
import { blankOf, Kind, Shape } from "../../values/Shapes";
import {
  Cells,
  fieldsOf,
  metatableOf,
  ownField,
  sequenceLength,
  setOwnField,
  Table,
} from "../../values/tables";
import { EMPTY_ARRAY, isArray, isObject, Json, JsonTable, NULL } from "../json";
import { Mark } from "../marks";
import { IGNORE_FLAG, nameToKey, REWIND_FLAG, Tag } from "../tags";
import { classOf, CONTAINER_TAGS, Decoding, KEEP, trail } from "./Decoding";
import { claim, create, elementModels } from "./targets";

const typeOf = type;
const firstByte = string.byte;
const DOLLAR = 36;

/** Names that are known to be no tags. */
const plainNames = new LuaSet();
const MAX_PLAIN_NAMES = 1024;
let plainNameCount = 0;

/** Whether a node can be the loaded value as it is, which most small records and arrays can. */
export function isPlainData(node: JsonTable): boolean {
  for (const [name, child] of fieldsOf(node)) {
    if (typeOf(child) === "table") return false;
    if (plainNames.has(name)) continue;
    if (typeOf(name) !== "string") return hasOnlyScalars(node);
    if (!isPlainName(name as string)) return false;
  }
  return node !== EMPTY_ARRAY && node !== NULL;
}

/** A repaired record may hold a bare NaN. It does not count, as it cannot be a key. */
function hasOnlyScalars(list: JsonTable): boolean {
  for (const at of $range(1, list.length())) {
    const node = list.get(at);
    if (typeOf(node) === "table" || node !== node) return false;
  }
  return true;
}

function isPlainName(name: string): boolean {
  if (firstByte(name) === DOLLAR) return false;
  if (++plainNameCount <= MAX_PLAIN_NAMES) plainNames.add(name);
  return true;
}

/** A stored list replaces a default that is a plain list. Any other keeps its further keys. */
export function readArray(decoding: Decoding, node: JsonTable, current: unknown, level: number) {
  const target =
    current === undefined ? undefined : claim(decoding, node, "object", current, level);
  if (target === KEEP) return KEEP;
  const array: Table = target ?? new LuaTable();
  const count = node.length();
  const isBlank = metatableOf(array) === undefined && next(array)[0] === undefined;
  if (isBlank && hasOnlyScalars(node))
    return table.move(node as never, 1, count, 1, array as never);
  const modelOf =
    target && next(target)[0] !== undefined ? elementModels(decoding, target) : undefined;
  // Format 1 wrote an emptied list with no holes, and isaacscript-common an empty object as [].
  const lengthOf = count === 0 && !decoding.loose ? rawlen : sequenceLength;
  const oldCount = modelOf ? lengthOf(array) : 0;

  for (const index of $range(1, count)) {
    let value: unknown = node.get(index);
    const model = modelOf && modelOf(value as Json, ownField(array, index));
    if (model !== undefined || (typeOf(value) === "table" && !isPlainData(value as JsonTable))) {
      value = decoding.read(value as Json, model, index, level + 1);
      if (value === KEEP) continue;
    }
    setOwnField(array, index, value);
  }
  for (const index of $range(count + 1, oldCount)) setOwnField(array, index, undefined);
  return array;
}

export function readContainer(
  decoding: Decoding,
  node: JsonTable,
  kind: Kind,
  current: unknown,
  level: number,
): unknown {
  const entries = kind === "object" ? undefined : node.get(kind === "map" ? Tag.Map : Tag.Set);
  if (entries !== undefined && !isArray(entries))
    return decoding.reject(node, level, "has entries that are not a list");
  const claimed = current === undefined ? undefined : claim(decoding, node, kind, current, level);
  if (claimed === KEEP) return KEEP;

  const { constants } = decoding;
  const isPlain = kind === "object" && classOf(node) === undefined;
  const target: Table = claimed ?? (isPlain ? new LuaTable() : create(decoding, node, kind, level));
  if (rawlen(target) > 0) dropElements(decoding, node, target);
  if (entries === undefined) {
    readFields(decoding, node, target, undefined, level + 1);
  } else {
    const shape = decoding.shapes.of(target);
    readEntries(decoding, entries, target, shape, level + 1);
    if (shape.isSubclass) {
      if (claimed === undefined) readSettings(decoding, node, target, shape, level + 1);
      if (typeOf(entries.get(2)) === "table" && ownField(target, FACTORY_FIELD) !== undefined) {
        const outline = node.get(Mark.Made);
        const isLost = isObject(outline) && outline.has(Tag.Lost);
        (decoding.outlined ??= []).push([target, isLost ? undefined : outline]);
      }
      readFields(decoding, node, target, shape, level + 1);
    }
  }
  decoding.constants = constants;
  return target;
}

/** What was stored over a plain list replaces a plain list, also where it is none itself. */
function dropElements(decoding: Decoding, node: JsonTable, target: Table): void {
  const listed = node.get(Mark.Listed);
  if (listed === 0) return;
  const hasMarks = typeof listed === "number" && listed > 0;
  const modelOf = decoding.loose && !hasMarks ? elementModels(decoding, target) : undefined;
  for (const index of $range(1, sequenceLength(target))) {
    if (hasMarks && index <= listed) continue;
    const child = node.get(`$${index}`);
    const model = child === undefined ? undefined : modelOf?.(child, ownField(target, index));
    setOwnField(target, index, model);
  }
}

/** A new map has no default to take its own default from. */
function readSettings(
  decoding: Decoding,
  node: JsonTable,
  map: Table,
  shape: Shape,
  level: number,
) {
  const stored = node.get(Tag.Default);
  const value =
    stored === undefined ? KEEP : decoding.read(stored, undefined, DEFAULT_FIELD, level);
  if (value !== KEEP && value !== undefined && typeOf(value) !== "table")
    setOwnField(map, DEFAULT_FIELD, value);
  if (shape.isTotalMap || (shape.isDefaultMap && lacksDefault(map))) decoding.needsFactories = true;
}

function readEntries(
  decoding: Decoding,
  list: JsonTable,
  target: Table,
  shape: Shape,
  level: number,
) {
  const layout = shape.layout!;
  const hasDefaults = layout.width === 2 && (target as unknown as Set<unknown>).size > 0;
  const defaults = hasDefaults ? valuesByKey(layout, target) : undefined;
  const isReady = defaults === undefined && hasOnlyScalars(list);
  const cells = (isReady ? list : new LuaTable()) as Cells;
  const count = isReady
    ? list.length()
    : readList(decoding, list, layout.width, defaults, cells, level);
  if (!shape.isTotalMap) return fillEntries(layout, target, cells, 1, count);
  const stored = blankOf(shape);
  fillEntries(layout, stored, cells, 1, count);
  mergeEntries(layout, target, target, stored);
}

/** Reads keys, or keys and values in turn, into `cells`. Returns how many cells it filled. */
function readList(
  decoding: Decoding,
  list: JsonTable,
  width: number,
  defaults: Table | undefined,
  cells: Cells,
  level: number,
): number {
  const modelOf = defaults && elementModels(decoding, defaults);
  let count = 0;
  for (const at of $range(1, list.length(), width)) {
    let key: unknown = list.get(at);
    let value: unknown = width === 2 ? list.get(at + 1) : undefined;
    if (typeOf(key) === "table" || key !== key) {
      key = decoding.read(key as Json, undefined, at, level);
      if (key === undefined || key !== key)
        key = decoding.reject(list.get(at)!, level, "is not a valid key");
      if (key === KEEP) {
        if (value !== undefined) {
          // It is read all the same, as something else may refer to it.
          decoding.read(value as Json, undefined, at, level);
          decoding.reject(value as Json, level, "has lost its key");
        }
        continue;
      }
    }
    if (value !== undefined) {
      let model: Table | undefined;
      // An entry has no marks where its key is an object, nor in a loose record a tagged number.
      if (
        modelOf &&
        (typeOf(list.get(at)) !== "table" || (typeof key === "number" && !decoding.loose))
      )
        model = modelOf(value as Json, defaults.get(key as AnyNotNil));
      if (model !== undefined || (typeOf(value) === "table" && !isPlainData(value as JsonTable))) {
        value = decoding.read(value as Json, model, key, level);
        if (value === KEEP) {
          value = defaults?.get(key as AnyNotNil);
          if (value === undefined) continue;
        }
      }
    }
    cells.set(count + 1, key);
    if (width === 2) cells.set(count + 2, value);
    count += width;
  }
  return count;
}

function readFields(
  decoding: Decoding,
  node: JsonTable,
  target: Table,
  collection: Shape | undefined,
  level: number,
): void {
  // Without a metatable, plain access is raw, and spares two calls for each field.
  const isBare = metatableOf(target) === undefined;
  for (const [name, child] of fieldsOf(node)) {
    let key: AnyNotNil | undefined = name;
    if (!plainNames.has(name) && !isPlainName(name as string)) {
      if (name !== Tag.Pairs && CONTAINER_TAGS.has(name)) continue;
      if (name === Tag.Pairs && isArray(child)) {
        readPairs(decoding, child, target, level);
        continue;
      }
      key = nameToKey(name as string);
      if (key === undefined) {
        trail.set(level, name);
        decoding.reject(child as Json, level, "is not a tag of the format");
        continue;
      }
    }
    if (level === 1 && (key === IGNORE_FLAG || key === REWIND_FLAG)) continue;
    if (collection !== undefined && collection.layout!.privateFields.has(key)) continue;

    const current = isBare ? target.get(key) : ownField(target, key);
    const luaType = typeOf(child);
    let value = child;
    if (luaType === "table" || (current !== undefined && typeOf(current) !== luaType)) {
      value = decoding.read(child as Json, current, key, level);
      if (value === KEEP) continue;
    }
    if (isBare) target.set(key, value);
    else setOwnField(target, key, value);
  }
}

function readPairs(decoding: Decoding, list: JsonTable, target: Table, level: number): void {
  // An object that is a key is a new one after a load, so the default's keys would double.
  for (const [key] of fieldsOf(target)) {
    const isObjectKey = typeOf(key) === "table" || typeOf(key) === "userdata";
    if (isObjectKey && decoding.shapes.of(key).kind !== "opaque") target.set(key, undefined);
  }
  const cells: Cells = new LuaTable();
  for (const at of $range(1, readList(decoding, list, 2, undefined, cells, level), 2))
    setOwnField(target, cells.get(at), cells.get(at + 1));
}
