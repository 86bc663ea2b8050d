// Writes lists, and the entries of Maps and Sets.
import { DEFAULT_FIELD, FACTORY_FIELD } from "../../values/factories";
import { listEntries, valuesByKey } from "../../values/layout";
import type { Shape } from "../../values/Shapes";
import { Cells, isTable, ownField, Table } from "../../values/tables";
import { outlineText } from "../growth";
import { Mark } from "../marks";
import { elementOf, knownElements, knownMapKeys, mapKeyOf, scalarText } from "../scalars";
import { Tag } from "../tags";
import { close, out, put, state } from "./output";

const typeOf = type;
const numberType = math.type as (value: unknown) => string | undefined;
/** One list of entries for each depth. */
const entryLists: Cells<Cells | undefined> = new LuaTable();

export function writeEntries(
  collection: Table,
  shape: Shape,
  model: Table | undefined,
  level: number,
): void {
  const layout = shape.layout!;
  const { depth } = state;
  const cells = entryLists.get(depth) ?? new LuaTable();
  entryLists.set(depth, cells);
  const count = listEntries(layout, collection, cells, 0);

  if (shape.isDefaultMap) {
    const fallback = ownField(collection, DEFAULT_FIELD);
    if (fallback !== undefined)
      state.write(`,"${Tag.Default}":`, fallback, undefined, DEFAULT_FIELD, level, false);
    else if (model !== undefined && count > 0 && isTable(cells.get(2))) writeOutline(model);
  }
  state.depth = depth + 1;
  if (layout.width === 1) {
    put(`,"${Tag.Set}":`);
    writeList(cells, count, undefined, level, true);
  } else {
    const hasDefaults = model !== undefined && (model as unknown as Set<unknown>).size > 0;
    const models = hasDefaults ? valuesByKey(state.shapes.of(model).layout!, model) : undefined;
    put(`,"${Tag.Map}":`);
    writePairs(cells, count, models, level);
  }
  state.depth = depth;
}

/** A load tells by this which keys an update has added to the factory, and which were deleted. */
function writeOutline(model: Table): void {
  if (ownField(model, FACTORY_FIELD) === undefined) return;
  // What an importer has made lacks a key because it does not know it.
  const text = state.template?.isImport ? "0" : outlineText(model, state.classes);
  if (text === undefined) (state.result.unsampledMaps ??= []).push(model);
  else if (text !== "") put(`,"${Mark.Made}":${text}`);
}

/**
 * What cannot be saved leaves a hole, so that the elements after it keep their places. So does an
 * element that only the default has, or a default that gains named keys would bring it back.
 */
export function writeList(
  list: Cells,
  count: number,
  model: Table | undefined,
  level: number,
  isSet = false,
): void {
  const cells = out;
  const start = state.length;
  let at = start;
  for (const index of $range(1, count)) {
    const value = list.get(index);
    if (!model && numberType(value) === "integer") {
      at++;
      cells.set(at, knownElements.get(value as number) ?? elementOf(value as number));
    } else {
      state.length = at;
      const element = model && ownField(model, index);
      if (!state.write(",", value, element, index, level, true) && !isSet)
        state.write(",", undefined, element, index, level, true);
      at = state.length;
    }
  }
  state.length = at;
  if (model && count < rawlen(model)) {
    put(",");
    put(string.rep("null", rawlen(model) - count, ","));
  }
  close(start, "[", "]");
}

/** Keys and values in turn. A pair is left out whole where either half cannot be saved. */
export function writePairs(
  list: Cells,
  count: number,
  models: Table | undefined,
  level: number,
): void {
  const cells = out;
  const { write, writeNested, length: start } = state;
  let at = start;
  for (const index of $range(2, count, 2)) {
    const key = list.get(index - 1) as AnyNotNil;
    const value = list.get(index);
    const pairStart = at;
    let before = ",";
    if (numberType(key) === "integer") {
      before = knownMapKeys.get(key) ?? mapKeyOf(key as number);
    } else {
      state.length = at;
      if (!write(", ", key, undefined, key, level, true)) continue;
      at = state.length;
    }
    const text = models || typeOf(value) === "table" ? undefined : scalarText(value);
    if (text !== undefined) {
      cells.set(at + 1, before);
      at += 2;
      cells.set(at, text);
      continue;
    }
    state.length = at;
    const isWritten = models
      ? write(before, value, models.get(key), key, level, true)
      : writeNested(before, value as object, key, level);
    // Something else may refer to a key that is an object, so that one stays.
    if (!isWritten && scalarText(key) !== undefined) state.length = pairStart;
    else if (!isWritten) put(",null");
    at = state.length;
  }
  state.length = at;
  close(start, "[", "]");
}
