import { Classes } from "../values/Classes";
import { DEFAULT_FIELD, FACTORY_FIELD } from "../values/factories";
import { listEntries, valuesByKey } from "../values/layout";
import { Cells, fieldsOf, ownField, sequenceLength, Table } from "../values/lua";
import { isContainer, PLAIN, Shape, Shapes } from "../values/Shapes";
import { Snapshot } from "../values/Snapshot";
import { pathOf } from "../values/text";
import type { Part, ValueType } from "../values/ValueType";
import { floatText, quote } from "./json";
import { MAX_DEPTH } from "./limits";
import { IGNORE_FLAG, keyToName, numberText, REWIND_FLAG, Tag } from "./tags";

/** An untouched copy of a scope's defaults, and for each of the scope's own tables its copy. */
export interface Template {
  readonly root: Table;
  readonly copies: LuaMap<object, object>;
}

export interface Encoded {
  text: string;
  /** What could not be written as it is, as a path and a reason. */
  readonly notes: [path: string, message: string][];
  /** Classes whose constructor must be sampled before the text can be trusted. */
  readonly unsampled: LuaSet<Shape>;
  /** Classes that a load would not find, each with the path of an instance. */
  readonly unregistered: LuaMap<Shape, string>;
}

const MAX_NOTES = 100;
const MAX_SAFE_INTEGER = 9007199254740991;
const typeOf = type;
const numberType = math.type;
const { format } = string;

// The state of the one `encode` in progress, which runs none of the mod's code.
const out: Cells<string | number> = new LuaTable();
let length = 0;
let depth = 0;
let classes: Classes;
let shapes: Shapes;
let copies: LuaMap<object, object> | undefined;
let result: Encoded;
const trail: Cells = new LuaTable();
let trailPrefix = "";
let written: LuaSet<object>;
let metTwice = false;
/** Set for the second pass over a scope with shared references. */
let ids: LuaMap<object, number> | undefined;
let postponed: [value: object, path: string][] = [];

const parts: Part[] = [];
let labels = new LuaMap<AnyNotNil, string>();
let labelCount = 0;

/** Writes a scope as JSON, straight from the live values. */
export function encode(root: Table, template: Template | undefined, known: Classes): Encoded {
  classes = known;
  shapes = known.shapes;
  copies = template?.copies;
  ids = undefined;
  writeRoot(root, template?.root);
  if (metTwice) {
    ids = numberSharedObjects(root);
    writeRoot(root, template?.root);
  }
  result.text = table.concat(out as never, "", 1, length);
  return result;
}

function writeRoot(root: Table, model: Table | undefined): void {
  result = { text: "", notes: [], unsampled: new LuaSet(), unregistered: new LuaMap() };
  length = depth = 0;
  trailPrefix = "";
  written = new LuaSet();
  metTwice = false;
  postponed = [];
  if (ids === undefined) {
    writeObject(root, model, 0, false);
    return;
  }

  // A shared object is written where it has a default, to be loaded into that default in place.
  // Those that have none follow the scope in a list, which keeps long chains shallow.
  put(`{"${Tag.Shared}":[`);
  depth = 2;
  writeObject(root, model, 0, false);
  for (const [value, path] of postponed) {
    if (written.has(value)) continue;
    trailPrefix = string.sub(path, -200);
    put(",");
    writeObject(value, undefined, 0, false);
  }
  put("]}");
}

function numberSharedObjects(root: Table): LuaMap<object, number> {
  const snapshot = new Snapshot(shapes).capture(root);
  const uses = new LuaMap<object, number>();
  for (const index of $range(1, snapshot.count)) uses.set(snapshot.objects.get(index)!, 0);
  uses.set(root, 1);
  const numbers = new LuaMap<object, number>();
  let count = 0;
  for (const at of $range(1, snapshot.length)) {
    const cell = snapshot.cells.get(at) as object;
    const before = uses.get(cell);
    if (before !== undefined) uses.set(cell, before + 1);
    if (before === 1) numbers.set(cell, ++count);
  }
  return numbers;
}

function put(text: string): void {
  length++;
  out.set(length, text);
}

function note(level: number, message: string): void {
  if (result.notes.length < MAX_NOTES) result.notes.push([pathAt(level), message]);
}

function pathAt(level: number): string {
  return trailPrefix + pathOf(trail, level);
}

/**
 * Appends one value and a comma. False, with nothing appended, where it cannot be saved.
 *
 * @param model The default at this place.
 * @param isElement The place is in an array or Map, where a default counts only until it moves.
 */
function write(value: unknown, model: unknown, key: unknown, level: number, isElement: boolean) {
  const luaType = typeOf(value);
  let text: string | number;
  if (luaType === "number") {
    const number = value as number;
    if (numberType(number) === "integer") {
      text = number <= MAX_SAFE_INTEGER && number >= -MAX_SAFE_INTEGER ? number : tagged(number);
    } else {
      text = floatJson(number);
    }
  } else if (luaType === "string") {
    text = quote(value as string);
  } else if (luaType === "boolean") {
    text = value ? "true" : "false";
  } else if (value === undefined) {
    text = "null";
  } else {
    trail.set(level, key);
    if (isElement && model !== undefined && !isContainerValue(model)) model = undefined;
    if (!writeObject(value as object, model, level, isElement)) return false;
    length++;
    out.set(length, ",");
    return true;
  }
  if (model !== undefined && typeOf(model) !== luaType && (!isElement || isContainerValue(model))) {
    text = `${insteadOf(model)}${text}]}`;
  }
  length += 2;
  out.set(length - 1, text);
  out.set(length, ",");
  return true;
}

function isContainerValue(value: unknown): boolean {
  return typeOf(value) === "table" && isContainer(shapes.of(value));
}

function floatJson(value: number): string {
  const isOrdinary = value - value === 0 && (value !== 0 || 1 / value > 0);
  return isOrdinary ? floatText(value) : tagged(value);
}

/** For numbers that JSON lacks, or that a tool which reformats the file would change. */
function tagged(value: number): string {
  return `{"${Tag.Number}":"${numberText(value)}"}`;
}

/** Marks a value as differing from its default on purpose, and not through an update. */
function insteadOf(model: unknown): string {
  return `{"${Tag.Instead}":[${quote(shapes.nameOf(model))},`;
}

function writeObject(value: object, model: unknown, level: number, isElement: boolean): boolean {
  const shape = shapes.of(value);
  if (shape.kind === "opaque") {
    note(
      level,
      `holds a value that cannot be saved (${shape.name}), so it is left out. ` +
        "Keep it in the room scope, or store an id in its place.",
    );
    return false;
  }
  if (depth >= MAX_DEPTH) {
    note(level, `is nested over ${MAX_DEPTH} levels deep, so it is left out. Flatten the data.`);
    return false;
  }

  const outerDepth = depth;
  let closing = "";
  if (model !== undefined && !fits(value, shape, model, isElement)) {
    put(insteadOf(model));
    closing = "]}";
    depth += 2;
    model = undefined;
  }
  const id = ids?.get(value);
  const waits = id !== undefined && level > 0 && (model === undefined || depth > MAX_DEPTH / 2);
  if (waits || written.has(value)) {
    metTwice = true;
    if (waits && !written.has(value)) postponed.push([value, pathAt(level)]);
    put(`{"${Tag.Ref}":${id}}`);
  } else {
    written.add(value);
    if (id !== undefined) {
      put(`{"${Tag.Id}":[${id},`);
      closing += "]}";
      depth += 2;
    }
    depth++;
    if (shape.valueType !== undefined) writeParts(value, shape.valueType, level);
    else writeContainer(value as Table, shape, model as Table | undefined, level);
  }
  if (closing !== "") put(closing);
  depth = outerDepth;
  return true;
}

/** Whether a value can be loaded into the default at its place. */
function fits(value: object, shape: Shape, model: unknown, isElement: boolean): boolean {
  // Loading into an element that has moved would overwrite what may be one of the mod's constants.
  if (isElement) return copies?.get(value) === model;
  if (shapes.nameOf(model) !== shape.name) return false;
  if (!shape.isDefaultMap) return true;
  return ownField(value, DEFAULT_FIELD) === ownField(model as Table, DEFAULT_FIELD);
}

function writeParts(value: object, valueType: ValueType, level: number): void {
  valueType.read(value, parts);
  put(`{"$${valueType.name}":[`);
  for (const index of $range(0, valueType.size - 1)) {
    const part = parts[index];
    if (valueType.float32 && part !== 0 && (part as number) - (part as number) === 0) {
      put(format("%.9g,", part));
    } else {
      write(part, undefined, index, level + 1, false);
    }
  }
  out.set(length, `${string.sub(out.get(length) as string, 1, -2)}]}`);
}

function writeContainer(value: Table, shape: Shape, model: Table | undefined, level: number): void {
  const modelLength = model === undefined ? 0 : sequenceLength(model);
  if (shape.name === "table") {
    if (shape !== PLAIN && (model === undefined || shapes.of(model) !== shape)) {
      note(
        level,
        "has a metatable that a load cannot give back. Set __name in it and register it.",
      );
    }
    const count = sequenceLength(value);
    const isEmpty = count === 0 && next(value)[0] === undefined;
    // A default with named fields keeps them by name, so that an update can add more.
    const modelIsList = model === undefined || modelLength > 0 || next(model)[0] === undefined;
    if (modelIsList && (count > 0 || (isEmpty && modelLength > 0))) {
      writeArray(value, count, model, level + 1);
      return;
    }
  } else if (!classes.isBuiltIn(shape)) {
    if (!classes.isKnown(shape) && !result.unregistered.has(shape)) {
      result.unregistered.set(shape, pathAt(level));
    }
    model ??= classes.samples.get(shape);
    if (model === undefined) result.unsampled.add(shape);
  }

  put("{");
  const start = length;
  if (shape.name !== "table" && (shape.layout === undefined || shape.isSubclass)) {
    put(`"${Tag.Class}":${quote(shape.name)}`);
    put(",");
  }
  if (shape.layout !== undefined) writeEntries(value, shape, model, level + 1);
  if (shape.layout === undefined || shape.isSubclass) {
    writeFields(value, shape, modelLength > 0 ? undefined : model, level + 1);
  }
  close(start, "}");
}

/** Ends a list that began after cell `start`, in the place of its last comma. */
function close(start: number, bracket: string): void {
  if (length === start) length++;
  out.set(length, bracket);
}

function writeArray(array: Table, count: number, model: Table | undefined, level: number): void {
  put("[");
  const start = length;
  for (const index of $range(1, count)) {
    const element = model && ownField(model, index);
    if (!write(array.get(index), element, index, level, true)) {
      write(undefined, element, index, level, true);
    }
  }
  close(start, "]");
}

function writeEntries(collection: Table, shape: Shape, model: Table | undefined, level: number) {
  const layout = shape.layout!;
  const cells: Cells = new LuaTable();
  const count = listEntries(layout, collection, cells, 0);
  if (shape.isDefaultMap) {
    const fallback = ownField(collection, DEFAULT_FIELD);
    if (fallback !== undefined) {
      put(`"${Tag.Default}":`);
      write(fallback, undefined, DEFAULT_FIELD, level, false);
    }
  }

  put(layout.width === 2 ? `"${Tag.Map}":[` : `"${Tag.Set}":[`);
  const start = length;
  depth++;
  if (layout.width === 1) {
    for (const at of $range(1, count)) write(cells.get(at), undefined, at, level, true);
  } else {
    const hasDefaults = model !== undefined && (model as unknown as Set<unknown>).size > 0;
    writePairs(
      cells,
      count,
      hasDefaults ? valuesByKey(shapes.of(model).layout!, model) : undefined,
      level,
    );
  }
  depth--;
  close(start, "]");
  put(",");
}

/** Keys and values in turn. A pair is left out whole where either half cannot be saved. */
function writePairs(cells: Cells, count: number, models: Table | undefined, level: number): void {
  for (const at of $range(1, count, 2)) {
    const key = cells.get(at) as AnyNotNil;
    const value = cells.get(at + 1);
    const before = length;
    if (!write(key, undefined, key, level, true)) continue;
    if (write(value, models && models.get(key), key, level, true)) {
      out.set(length, ", ");
    } else if (typeOf(key) === "table" || typeOf(key) === "userdata") {
      write(undefined, undefined, key, level, true); // Something else may refer to the key.
    } else {
      length = before;
    }
  }
}

function writeFields(object: Table, shape: Shape, model: Table | undefined, level: number): void {
  const mayHide = shape.layout !== undefined || (level === 1 && trailPrefix === "");
  let objectKeyed: unknown[] | undefined;
  for (const [key, value] of fieldsOf(object)) {
    if (mayHide && isHidden(key, shape)) continue;
    const label = labels.get(key) ?? labelOf(key);
    if (label === undefined) {
      (objectKeyed ??= []).push(key, value);
      continue;
    }
    length++;
    out.set(length, label);
    if (!write(value, model && ownField(model, key), key, level, false)) length--;
  }

  if (model !== undefined) {
    for (const [key, fallback] of fieldsOf(model)) {
      if (ownField(object, key) !== undefined || (mayHide && isHidden(key, shape))) continue;
      const label = labelOf(key);
      if (label === undefined) continue;
      put(label);
      write(undefined, fallback, key, level, false);
    }
  }

  if (objectKeyed !== undefined) {
    put(`"${Tag.Pairs}":[`);
    const start = length;
    depth++;
    writePairs(objectKeyed as unknown as Cells, objectKeyed.length, undefined, level);
    depth--;
    close(start, "]");
    put(",");
  }
}

function isHidden(key: AnyNotNil, { layout, isDefaultMap }: Shape): boolean {
  if (layout === undefined) return key === IGNORE_FLAG || key === REWIND_FLAG;
  if (layout.privateFields.has(key)) return true;
  return isDefaultMap === true && (key === DEFAULT_FIELD || key === FACTORY_FIELD);
}

/** `"key":`, remembered because the same few names come up all the time. */
function labelOf(key: AnyNotNil): string | undefined {
  const name = keyToName(key);
  if (name === undefined) return undefined;
  if (++labelCount > 4096) {
    labels = new LuaMap();
    labelCount = 0;
  }
  const label = `${quote(name)}:`;
  labels.set(key, label);
  return label;
}
