// Decides how each value is written: as what, with which marks, and at which of its places.
import { DEFAULT_FIELD } from "../../values/factories";
import { CLASS_OBJECT, isContainer, PLAIN, PROTECTED, Shape } from "../../values/Shapes";
import { Cells, ownField, sequenceLength, Table } from "../../values/tables";
import { MAX_DEPTH } from "../limits";
import { Mark } from "../marks";
import { knownTexts, scalarText } from "../scalars";
import { Tag } from "../tags";
import { writeEntries, writeList } from "./collections";
import { noteStrayFields, writeFields, writeRecord } from "./fields";
import { checkKnown, close, note, out, pathAt, put, state, trail, writeParts } from "./output";

/** Up to here the mark of a replaced table costs it no depth, as the reader has room to spare. */
const FREE_MARK_DEPTH = 2;
const typeOf = type;

state.write = (before, value, model, key, level, isElement) => {
  let text = knownTexts.get(value as AnyNotNil) ?? scalarText(value);
  if (model === undefined) {
    if (text === undefined) return state.writeNested(before, value as object, key, level);
  } else {
    if (isElement && (typeOf(model) !== "table" || !isContainer(state.shapes.of(model))))
      model = undefined;
    else if (text !== undefined && typeOf(model) !== typeOf(value))
      text = `${insteadOf(model)}${text}]}`;
  }
  const at = state.length + 1;
  out.set(at, before);
  if (text !== undefined) {
    state.length = at + 1;
    out.set(at + 1, text);
    return true;
  }
  state.length = at;
  trail.set(level, key);
  if (writeObject(value as object, model, level, isElement)) return true;
  state.length = at - 1;
  return false;
};

state.writeNested = (before, value, key, level) => {
  const { length, depth, written } = state;
  state.length = length + 1;
  out.set(length + 1, before);
  trail.set(level, key);
  const isOrdinary = state.ids === undefined && depth < MAX_DEPTH && !written.has(value);
  if (isOrdinary && state.shapes.of(value) === PLAIN && !(value as Table).has(1)) {
    written.add(value);
    writeRecord(value as Table, level + 1);
    return true;
  }
  if (writeObject(value, undefined, level, false)) return true;
  state.length = length;
  return false;
};

/** Marks a value as differing from its default on purpose, and not through an update. */
function insteadOf(model: unknown): string {
  return `{"${Tag.Instead}":[${scalarText(state.shapes.nameOf(model))!},`;
}

export function writeObject(
  value: object,
  model: unknown,
  level: number,
  isElement: boolean,
): boolean {
  const { depth, ids, written } = state;
  const shape = state.shapes.of(value);
  if (shape === CLASS_OBJECT && writeClass(value as Table, model, level)) return true;
  if (shape.kind === "opaque" || depth >= MAX_DEPTH) {
    note(level, whyLeftOut(shape));
    return false;
  }

  let wrappers = 0;
  const standing = model === undefined ? undefined : standingOf(value, shape, model, isElement);
  if (standing === "unlike") {
    put(insteadOf(model));
    wrappers++;
    model = undefined;
  }
  const id = ids && ids.get(value);
  const waits = id !== undefined && level > 0 && !isHome(value, model);
  if (waits || written.has(value)) {
    state.metTwice = true;
    if (waits && !written.has(value)) state.postponed.push([value, pathAt(level)]);
    put(`{"${Tag.Ref}":${id}}`);
  } else {
    written.add(value);
    let isWrapped = standing === "replaced";
    if (isWrapped && state.length === 0 && shape === PLAIN) {
      isWrapped = rawlen(value) > 0 || rawlen(model as Table) > 0;
      state.isScopeReplaced = !isWrapped;
    }
    if (isWrapped) {
      put(`{"${Mark.Replaced}":[`);
      wrappers++;
    }
    if (id !== undefined) {
      put(`{"${Tag.Id}":[${id},`);
      wrappers++;
    }
    const isFree = isWrapped && depth <= FREE_MARK_DEPTH;
    state.depth = depth + 2 * (isFree ? wrappers - 1 : wrappers) + 1;
    if (standing === "imported") model = undefined;
    if (shape.valueType !== undefined) writeParts(value, shape.valueType);
    else if (shape === PLAIN) writeTable(value as Table, shape, model as Table, level);
    else writeWithMetatable(value as Table, shape, model as Table, level, standing === "own");
    state.depth = depth;
  }
  if (wrappers > 0) put(string.rep("]}", wrappers));
  return true;
}

/**
 * How a value stands to the default at its place. A load fills that default with its `own` table or
 * an `imported` one, fills a copy of it with a `replaced` one, and has no use for it if `unlike`.
 */
function standingOf(value: object, shape: Shape, model: unknown, isElement: boolean) {
  const { shapes, template, classes } = state;
  const copy = template && template.copies.get(value);
  const isOriginal = rawequal(copy, model);
  if (!isOriginal) {
    if (typeOf(model) !== "table" && typeOf(model) !== "userdata") return "unlike";
    const modelShape = shapes.of(model);
    if (template?.isImport && copy === undefined && isContainer(shape) && !state.inSample) {
      const isOtherClass =
        shape !== PLAIN && shape.kind === "object" && shape.name !== modelShape.name;
      if (shape.kind === modelShape.kind && !isOtherClass) return "imported";
    }
    if (isElement || modelShape.name !== shape.name) return "unlike";
    // A metatable that no load can find is taken for the default's, as each table may have its own.
    const isUnnamed = shape.name === "table" && shape !== modelShape;
    if (isUnnamed && (shape === PLAIN || classes.isKnown(shape))) return "unlike";
  }
  if (shape.isDefaultMap && ownField(value, DEFAULT_FIELD) !== ownField(model!, DEFAULT_FIELD))
    return "unlike";
  // Only a load can tell a constructor's constants from the tables that it makes.
  const isOwn = isOriginal || state.inSample || shape.valueType !== undefined;
  return isOwn ? "own" : "replaced";
}

/** Whether a shared object is written here. One of the defaults goes to its own place. */
function isHome(value: object, model: unknown): boolean {
  if (model === undefined || state.depth > MAX_DEPTH / 2) return false;
  return rawequal(state.template?.copies.get(value) ?? model, model);
}

function whyLeftOut({ kind, name }: Shape): string {
  return kind === "opaque"
    ? `holds a value that cannot be saved (${name}), so it is left out. Keep it in the room scope, or store an id in its place. To use it as a key, call set on a map that is made for such keys.`
    : `is nested over ${MAX_DEPTH} levels deep, so it is left out. Flatten the data.`;
}

/** False where the class has nothing to be named by. */
function writeClass(luaClass: Table, model: unknown, level: number): boolean {
  const shape = state.shapes.ofClass(luaClass);
  if (shape === undefined || (!checkKnown(shape, level) && shape.name === "table")) return false;
  const text = `{"${Mark.Type}":${scalarText(shape.storedName)!}}`;
  const isExpected = model === undefined || state.shapes.nameOf(model) === CLASS_OBJECT.name;
  put(isExpected ? text : `${insteadOf(model)}${text}]}`);
  return true;
}

function writeWithMetatable(
  value: Table,
  shape: Shape,
  model: Table | undefined,
  level: number,
  isOwn: boolean,
): void {
  if (shape.name !== "table") return writeInstance(value, shape, model, level);
  const comesBack = isOwn || (model !== undefined && state.shapes.of(model) === shape);
  if (shape === PROTECTED) {
    const remedy = "Register its class, or make it a value type.";
    if (!isOwn) note(level, `has a protected metatable that a load cannot give back. ${remedy}`);
  } else if (!comesBack && shape.storedName === undefined) {
    note(level, "has a metatable that a load cannot give back. Set __name in it and register it.");
  } else if (!comesBack && checkKnown(shape, level)) {
    return writeInstance(value, shape, model, level);
  }
  writeTable(value, shape, model, level);
}

function writeTable(value: Table, shape: Shape, model: Table | undefined, level: number): void {
  const count = sequenceLength(value);
  const modelIsList = model !== undefined && sequenceLength(model) > 0;
  // A default with named fields keeps them by name, so that an update can add more.
  const mayBeList = model === undefined || modelIsList || next(model)[0] === undefined;
  if (mayBeList && (count > 0 || (modelIsList && next(value)[0] === undefined))) {
    writeList(value as unknown as Cells, count, modelIsList ? model : undefined, level + 1);
    return;
  }
  const start = state.length;
  writeFields(value, shape, model, level + 1);
  close(start, "{", "}");
}

function writeInstance(value: Table, shape: Shape, model: Table | undefined, level: number): void {
  const { classes, inSample, length: start } = state;
  const hasFields = shape.layout === undefined || shape.isSubclass;
  if (hasFields && !classes.isBuiltIn(shape)) {
    checkKnown(shape, level);
    if (model === undefined && !shape.isLua) {
      model = classes.samples.get(shape);
      state.inSample = true;
      if (model === undefined) (state.result.unsampled ??= new LuaSet()).add(shape);
    }
  }

  if (hasFields) state.write(`,"${Tag.Class}":`, shape.storedName, undefined, 0, level, false);
  if (shape.layout !== undefined) writeEntries(value, shape, model, level + 1);
  if (hasFields && shape.name !== "DefaultMap") writeFields(value, shape, model, level + 1);
  else noteStrayFields(value, shape, level + 1);
  close(start, "{", "}");
  state.inSample = inSample;
}
