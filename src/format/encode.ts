import { Classes } from "../values/Classes";
import { DEFAULT_FIELD, FACTORY_FIELD } from "../values/factories";
import { listEntries, valuesByKey } from "../values/layout";
import { Cells, fieldsOf, ownField, sequenceLength, Table } from "../values/tables";
import { isContainer, PLAIN, Shape, Shapes } from "../values/Shapes";
import { pathOf } from "../values/text";
import type { Part, ValueType } from "../values/ValueType";
import { MAX_DEPTH } from "./limits";
import {
  elementOf,
  float32Text,
  integerTexts,
  knownElements,
  knownMapKeys,
  mapKeyOf,
  knownLabels,
  knownOpeners,
  knownTexts,
  labelOf,
  openerOf,
  scalarText,
} from "./scalars";
import { numberSharedObjects } from "./sharing";
import { IGNORE_FLAG, REWIND_FLAG, Tag } from "./tags";

/** An untouched copy of a scope's defaults, and for each of the scope's own tables its copy. */
export interface Template {
  readonly root: Table;
  readonly copies: LuaMap<object, object>;
}

export interface Encoded {
  text: string;
  /** The JSON of each of the scope's own fields by label, where those are all that it has. */
  fields?: LuaMap<string, string>;
  /** What could not be written as it is, as a path and a reason. */
  notes?: [path: string, message: string][];
  /** Classes whose constructor must be sampled before the text can be trusted. */
  unsampled?: LuaSet<Shape>;
  /** Classes that a load would not find, each with the path of an instance. */
  unregistered?: LuaMap<Shape, string>;
}

const MAX_NOTES = 100;
const FLAGS = { [IGNORE_FLAG]: true, [REWIND_FLAG]: true } as unknown as LuaSet;
const typeOf = type;
const numberType = math.type as (value: unknown) => string | undefined;
const concat = table.concat as unknown as (
  cells: Cells<string>,
  separator: string,
  first: number,
  last: number,
) => string;

// The state of the one `encode` in progress, which runs none of the mod's code.
const out: Cells<string> = new LuaTable();
let length = 0;
let depth = 0;
let classes: Classes;
let shapes: Shapes;
let copies: LuaMap<object, object> | undefined;
let result: Encoded;
/** The keys from the scope down to here. They become a path only when there is a note. */
const trail: Cells = new LuaTable();
let trailPrefix = "";
let written: LuaSet<object>;
let metTwice = false;
/** Set for the second pass over a scope with shared references. */
let ids: LuaMap<object, number> | undefined;
let postponed: [value: object, path: string][];
const parts: Part[] = [];
/** One list of entries for each depth. */
const entryLists: Cells<Cells | undefined> = new LuaTable();

/** Writes a scope as JSON, straight from the live values. */
export function encode(root: Table, template: Template | undefined, known: Classes): Encoded {
  classes = known;
  shapes = known.shapes;
  copies = template?.copies;
  begin(undefined);
  writeObject(root, template?.root, 0, false);
  if (metTwice) writeShared(root, template?.root);
  result.text = concat(out, "", 1, length);
  return result;
}

function begin(sharedIds: typeof ids): void {
  result = { text: "" };
  length = depth = 0;
  trailPrefix = "";
  written = new LuaSet();
  metTwice = false;
  ids = sharedIds;
}

/**
 * A shared object is written where it has a default, to be loaded into that default in place. Those
 * that have none follow the scope in a list, which keeps long chains shallow.
 */
function writeShared(root: Table, model: Table | undefined): void {
  begin(numberSharedObjects(root, shapes));
  postponed = [];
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

function put(text: string): void {
  length++;
  out.set(length, text);
}

/** Every item was put with a comma in front. The first one's becomes the opening of the list. */
function closeList(start: number): void {
  if (length === start) return put("[]");
  const first = out.get(start + 1);
  out.set(start + 1, knownOpeners.get(first) ?? openerOf(first, "["));
  length++;
  out.set(length, "]");
}

function note(level: number, message: string): void {
  result.notes ??= [];
  if (result.notes.length < MAX_NOTES) result.notes.push([pathAt(level), message]);
}

function pathAt(level: number): string {
  return trailPrefix + pathOf(trail, level);
}

/**
 * Appends a separator or label, and a value. False, with nothing appended, where that cannot be
 * saved.
 *
 * @param model The default at this place.
 * @param isElement The place is in an array or Map, where only a table counts as a default.
 */
function write(
  before: string,
  value: unknown,
  model: unknown,
  key: unknown,
  level: number,
  isElement: boolean,
): boolean {
  let text = knownTexts.get(value as AnyNotNil) ?? scalarText(value);
  if (model === undefined) {
    if (text === undefined) return writeNested(before, value as object, key, level);
  } else {
    if (isElement && (typeOf(model) !== "table" || !isContainer(shapes.of(model))))
      model = undefined;
    else if (text !== undefined && typeOf(model) !== typeOf(value))
      text = `${insteadOf(model)}${text}]}`;
  }
  const at = length + 1;
  out.set(at, before);
  if (text !== undefined) {
    length = at + 1;
    out.set(at + 1, text);
    return true;
  }
  length = at;
  trail.set(level, key);
  if (writeObject(value as object, model, level, isElement)) return true;
  length = at - 1;
  return false;
}

/** Marks a value as differing from its default on purpose, and not through an update. */
function insteadOf(model: unknown): string {
  return `{"${Tag.Instead}":[${scalarText(shapes.nameOf(model))!},`;
}

function writeObject(value: object, model: unknown, level: number, isElement: boolean): boolean {
  const shape = shapes.of(value);
  if (shape.kind === "opaque" || depth >= MAX_DEPTH) {
    note(level, whyLeftOut(shape));
    return false;
  }

  const outerDepth = depth;
  let closing: string | undefined;
  if (model !== undefined && !fits(value, shape, model, isElement)) {
    put(insteadOf(model));
    closing = "]}";
    depth += 2;
    model = undefined;
  }
  const id = ids && ids.get(value);
  const waits = id !== undefined && level > 0 && !isHome(value, model);
  if (waits || written.has(value)) {
    metTwice = true;
    if (waits && !written.has(value)) postponed.push([value, pathAt(level)]);
    put(`{"${Tag.Ref}":${id}}`);
  } else {
    written.add(value);
    if (id !== undefined) {
      put(`{"${Tag.Id}":[${id},`);
      closing = `${closing ?? ""}]}`;
      depth += 2;
    }
    depth++;
    if (shape.name === "table")
      writeTable(value as Table, shape, model as Table | undefined, level);
    else if (shape.valueType !== undefined) writeParts(value, shape.valueType);
    else writeInstance(value as Table, shape, model as Table | undefined, level);
  }
  if (closing !== undefined) put(closing);
  depth = outerDepth;
  return true;
}

/** Whether a shared object is written here. One of the defaults goes to its own place. */
function isHome(value: object, model: unknown): boolean {
  return (
    model !== undefined && depth <= MAX_DEPTH / 2 && rawequal(copies?.get(value) ?? model, model)
  );
}

function whyLeftOut({ kind, name }: Shape): string {
  return kind === "opaque"
    ? `holds a value that cannot be saved (${name}), so it is left out. Keep it in the room scope, or store an id in its place.`
    : `is nested over ${MAX_DEPTH} levels deep, so it is left out. Flatten the data.`;
}

/** Whether a value can be loaded into the default at its place. */
function fits(value: object, shape: Shape, model: unknown, isElement: boolean): boolean {
  const isOriginal = rawequal(copies && copies.get(value), model);
  // Loading into an element that has moved would overwrite what may be one of the mod's constants.
  if (!isOriginal && (isElement || shapes.nameOf(model) !== shape.name)) return false;
  return (
    !shape.isDefaultMap ||
    ownField(value, DEFAULT_FIELD) === ownField(model as Table, DEFAULT_FIELD)
  );
}

function writeParts(value: object, { name, size, float32, read }: ValueType): void {
  read(value, parts);
  const textOf: (part: number) => string | undefined = float32 ? float32Text : scalarText;
  let at = length;
  for (const index of $range(0, size - 1)) {
    out.set(at + 1, index === 0 ? `{"$${name}":[` : ",");
    at += 2;
    out.set(at, textOf(parts[index] as number)!);
  }
  length = at + 1;
  out.set(length, "]}");
}

function writeTable(value: Table, shape: Shape, model: Table | undefined, level: number): void {
  if (shape !== PLAIN && (model === undefined || shapes.of(model) !== shape)) {
    note(level, "has a metatable that a load cannot give back. Set __name in it and register it.");
  }
  const count = sequenceLength(value);
  const modelIsList = model !== undefined && sequenceLength(model) > 0;
  // A default with named fields keeps them by name, so that an update can add more.
  const mayBeList = model === undefined || modelIsList || next(model)[0] === undefined;
  if (mayBeList && (count > 0 || (modelIsList && next(value)[0] === undefined))) {
    writeList(value as unknown as Cells, count, modelIsList ? model : undefined, level + 1);
    return;
  }
  const start = length;
  writeFields(value, shape, modelIsList ? undefined : model, level + 1);
  closeObject(start);
}

/** The commonest table, which has no default to differ from, without the cases of `writeFields`. */
function writeRecord(record: Table, level: number): void {
  const cells = out;
  const start = length;
  let at = start;
  let objectKeyed: unknown[] | undefined;
  for (const [key, value] of fieldsOf(record)) {
    const label = knownLabels.get(key) ?? labelOf(key);
    const text =
      knownTexts.get(value as AnyNotNil) ||
      (numberType(value) === "integer" && integerTexts.get(value as number)) ||
      scalarText(value);
    if (label === undefined) {
      (objectKeyed ??= []).push(key, value);
    } else if (text !== undefined) {
      cells.set(at + 1, label);
      at += 2;
      cells.set(at, text);
    } else {
      length = at;
      writeNested(label, value as object, key, level);
      at = length;
    }
  }
  length = at;
  if (objectKeyed !== undefined) writeObjectKeyed(objectKeyed, level);
  closeObject(start);
}

/** As `write`, for what is known to be no scalar and to have no default. */
function writeNested(before: string, value: object, key: unknown, level: number): boolean {
  const start = length;
  length = start + 1;
  out.set(start + 1, before);
  trail.set(level, key);
  const isOrdinary = ids === undefined && depth < MAX_DEPTH && !written.has(value);
  if (isOrdinary && shapes.of(value) === PLAIN && !(value as Table).has(1)) {
    written.add(value);
    depth++;
    writeRecord(value as Table, level + 1);
    depth--;
    return true;
  }
  if (writeObject(value, undefined, level, false)) return true;
  length = start;
  return false;
}

function closeObject(start: number): void {
  if (length === start) return put("{}");
  const label = out.get(start + 1);
  out.set(start + 1, knownOpeners.get(label) ?? openerOf(label, "{"));
  length++;
  out.set(length, "}");
}

function writeInstance(value: Table, shape: Shape, model: Table | undefined, level: number): void {
  const hasFields = shape.layout === undefined || shape.isSubclass;
  if (hasFields && !classes.isBuiltIn(shape)) {
    if (!classes.isKnown(shape)) {
      result.unregistered ??= new LuaMap();
      if (!result.unregistered.has(shape)) result.unregistered.set(shape, pathAt(level));
    }
    model ??= classes.samples.get(shape);
    if (model === undefined) (result.unsampled ??= new LuaSet()).add(shape);
  }

  const start = length;
  if (hasFields) write(`,"${Tag.Class}":`, shape.name, undefined, undefined, level, false);
  if (shape.layout !== undefined) writeEntries(value, shape, model, level + 1);
  if (hasFields && shape.name !== "DefaultMap")
    writeFields(value, shape, model && (sequenceLength(model) > 0 ? undefined : model), level + 1);
  else noteStrayFields(value, shape, level + 1);
  closeObject(start);
}

/** Lua lets `map[key] = value` pass, and it even seems to work. */
function noteStrayFields(collection: Table, { name, layout }: Shape, level: number): void {
  const { privateFields } = layout!;
  for (const [key] of fieldsOf(collection)) {
    if (privateFields.has(key) || key === DEFAULT_FIELD || key === FACTORY_FIELD) continue;
    trail.set(level, key);
    note(level, `is a field of a ${name}, so it is left out. Use set or add, or a plain table.`);
  }
}

function writeEntries(collection: Table, shape: Shape, model: Table | undefined, level: number) {
  const layout = shape.layout!;
  const fallback = shape.isDefaultMap ? ownField(collection, DEFAULT_FIELD) : undefined;
  if (fallback !== undefined)
    write(`,"${Tag.Default}":`, fallback, undefined, DEFAULT_FIELD, level, false);

  const cells = entryLists.get(depth) ?? new LuaTable();
  entryLists.set(depth, cells);
  const count = listEntries(layout, collection, cells, 0);
  depth++;
  if (layout.width === 1) {
    put(`,"${Tag.Set}":`);
    writeList(cells, count, undefined, level, true);
  } else {
    const hasDefaults = model !== undefined && (model as unknown as Set<unknown>).size > 0;
    put(`,"${Tag.Map}":`);
    writePairs(
      cells,
      count,
      hasDefaults ? valuesByKey(shapes.of(model).layout!, model) : undefined,
      level,
    );
  }
  depth--;
}

/** What cannot be saved leaves a hole, so that the elements after it keep their places. */
function writeList(
  list: Cells,
  count: number,
  model: Table | undefined,
  level: number,
  isSet = false,
): void {
  const cells = out;
  const start = length;
  let at = start;
  for (const index of $range(1, count)) {
    const value = list.get(index);
    if (!model && numberType(value) === "integer") {
      at++;
      cells.set(at, knownElements.get(value as number) ?? elementOf(value as number));
    } else {
      length = at;
      const element = model && ownField(model, index);
      if (!write(",", value, element, index, level, true) && !isSet)
        write(",", undefined, element, index, level, true);
      at = length;
    }
  }
  length = at;
  closeList(start);
}

/** Keys and values in turn. A pair is left out whole where either half cannot be saved. */
function writePairs(list: Cells, count: number, models: Table | undefined, level: number): void {
  const cells = out;
  const start = length;
  for (const index of $range(2, count, 2)) {
    const key = list.get(index - 1) as AnyNotNil;
    const value = list.get(index);
    const at = length;
    let before: string;
    if (numberType(key) === "integer") {
      before = knownMapKeys.get(key) ?? mapKeyOf(key as number);
    } else if (write(", ", key, undefined, key, level, true)) {
      before = ",";
    } else {
      continue;
    }
    const text = models ? undefined : scalarText(value);
    if (text !== undefined) {
      length += 2;
      cells.set(length - 1, before);
      cells.set(length, text);
    } else if (
      !(models
        ? write(before, value, models.get(key), key, level, true)
        : writeNested(before, value as object, key, level))
    ) {
      // Something else may refer to a key that is an object, so that one stays.
      if (scalarText(key) === undefined) put(",null");
      else length = at;
    }
  }
  closeList(start);
}

function writeFields(object: Table, shape: Shape, model: Table | undefined, level: number): void {
  const isScope = level === 1 && trailPrefix === "";
  const hidden = shape.layout?.privateFields ?? (isScope ? FLAGS : undefined);
  const fields =
    isScope && shape === PLAIN && ids === undefined ? new LuaMap<string, string>() : undefined;
  let objectKeyed: unknown[] | undefined;

  for (const [key, value] of fieldsOf(object)) {
    if (hidden !== undefined && hidden.has(key)) continue;
    if (shape.isDefaultMap && (key === DEFAULT_FIELD || key === FACTORY_FIELD)) continue;
    const label = knownLabels.get(key) ?? labelOf(key);
    const fallback = model && ownField(model, key);
    if (label === undefined) (objectKeyed ??= []).push(key, value);
    else if (shape !== PLAIN && rawequal(value, fallback) && typeOf(value) === "table")
      writeLink(label, value, key, level);
    else writeField(label, value, fallback, key, level, fields);
  }

  if (model !== undefined) {
    for (const [key, fallback] of fieldsOf(model)) {
      if (ownField(object, key) !== undefined || (hidden !== undefined && hidden.has(key)))
        continue;
      const label =
        shape.isDefaultMap && (key === DEFAULT_FIELD || key === FACTORY_FIELD)
          ? undefined
          : labelOf(key);
      if (label !== undefined) writeField(label, undefined, fallback, key, level, fields);
    }
  }

  if (objectKeyed !== undefined) writeObjectKeyed(objectKeyed, level);
  else if (fields !== undefined) result.fields = fields;
}

/** A table that the constructor gives to every instance may belong to another scope. */
function writeLink(label: string, value: unknown, key: unknown, level: number): void {
  depth += 2;
  if (write(`${label}{"${Tag.Link}":[`, value, value, key, level, false)) put("]}");
  depth -= 2;
}

function writeObjectKeyed(pairs: unknown[], level: number): void {
  put(`,"${Tag.Pairs}":`);
  depth++;
  writePairs(pairs as unknown as Cells, pairs.length, undefined, level);
  depth--;
}

function writeField(
  label: string,
  value: unknown,
  model: unknown,
  key: unknown,
  level: number,
  fields: Encoded["fields"],
): void {
  const start = length;
  if (!write(label, value, model, key, level, false) || fields === undefined) return;
  if (length > start + 2) {
    out.set(start + 2, concat(out, "", start + 2, length));
    length = start + 2;
  }
  fields.set(label, out.get(length));
}
