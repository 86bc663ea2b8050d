// Writes the fields of tables and instances.
import { DEFAULT_FIELD, FACTORY_FIELD } from "../../values/factories";
import { isContainer, PLAIN, Shape } from "../../values/Shapes";
import { Cells, fieldsOf, ownField, sequenceLength, Table } from "../../values/tables";
import { Mark } from "../marks";
import {
  integerTexts,
  knownLabels,
  knownOpeners,
  knownTexts,
  labelOf,
  scalarText,
} from "../scalars";
import { IGNORE_FLAG, REWIND_FLAG, Tag } from "../tags";
import { writePairs } from "./collections";
import { Base, close, concat, note, out, put, state, trail } from "./output";

const FLAGS = { [IGNORE_FLAG]: true, [REWIND_FLAG]: true } as unknown as LuaSet;
const REPLACED_LABEL = `,"${Mark.ReplacedScope}":`;
const typeOf = type;
const numberType = math.type as (value: unknown) => string | undefined;

/** The commonest table, which has no default to differ from, without the cases of `writeFields`. */
export function writeRecord(record: Table, level: number): void {
  const cells = out;
  const start = state.length;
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
      state.length = at;
      state.depth++;
      state.writeNested(label, value as object, key, level);
      state.depth--;
      at = state.length;
    }
  }
  const opener = at > start && objectKeyed === undefined && knownOpeners.get(cells.get(start + 1));
  if (opener) {
    cells.set(start + 1, opener);
    cells.set(at + 1, "}");
    state.length = at + 1;
    return;
  }
  state.length = at;
  state.depth++;
  if (objectKeyed !== undefined) writeObjectKeyed(objectKeyed, level);
  state.depth--;
  close(start, "{", "}");
}

/** A field that only `model` has is written too, so that a load does not bring it back. */
export function writeFields(
  object: Table,
  shape: Shape,
  model: Table | undefined,
  level: number,
): void {
  const isScope = level === 1 && state.trailPrefix === "";
  const hidden = shape.layout?.privateFields ?? (isScope ? FLAGS : undefined);
  const isNumbered = model !== undefined && numberType(next(model)[0]) === "integer";
  if (isNumbered) put(`,"${Mark.Listed}":${sequenceLength(model)}`);
  // With anything before them, the fields would not be all that the record has.
  const isSplit = isScope && state.length === 0;
  if (state.isScopeReplaced) {
    state.isScopeReplaced = false;
    put(REPLACED_LABEL);
    put("true");
  }
  const mayLink = state.inSample && !rawequal(object, model);
  let objectKeyed: unknown[] | undefined;

  for (const [key, value] of fieldsOf(object)) {
    if (hidden !== undefined && hidden.has(key)) continue;
    if (shape.isDefaultMap && isSetting(key)) continue;
    const label = knownLabels.get(key) ?? labelOf(key);
    const fallback = model && ownField(model, key);
    if (label === undefined) (objectKeyed ??= []).push(key, value);
    else if (mayLink && isLink(value, fallback)) writeLink(label, value, key, level);
    else writeField(label, value, fallback, key, level, isSplit);
  }

  if (model !== undefined) {
    for (const [key, fallback] of fieldsOf(model)) {
      if (ownField(object, key) !== undefined || (hidden !== undefined && hidden.has(key)))
        continue;
      if (shape.isDefaultMap && isSetting(key)) continue;
      const label = labelOf(key);
      if (label !== undefined) writeField(label, undefined, fallback, key, level, isSplit);
      else objectKeyed ??= [];
    }
  }

  if (objectKeyed !== undefined) writeObjectKeyed(objectKeyed, level);
  else if (isSplit && shape === PLAIN) noteFields();
}

/** The text so far is a label and one cell of JSON for each field. */
function noteFields(): void {
  const fields = new LuaMap<string, string>();
  const labels: string[] = [];
  for (const at of $range(1, state.length, 2)) {
    fields.set(out.get(at), out.get(at + 1));
    labels.push(out.get(at));
  }
  state.result.fields = fields;
  state.result.labels = labels;
}

/** Writes a scope as `writeObject` would, but takes the fields that have not changed from `base`. */
export function writeChanges(scope: Table, model: Table, base: Base): void {
  const { fields: known, labels } = base;
  const fields = new LuaMap<string, string>();
  state.depth = 1;
  for (const key of base.changes) {
    const label = knownLabels.get(key) ?? labelOf(key)!;
    // A flag is not written.
    if (!known.has(label)) continue;
    state.length = 0;
    writeField(label, ownField(scope, key), ownField(model, key), key, 1, true);
    fields.set(label, out.get(2));
  }

  const cells = out;
  let at = 0;
  for (const label of labels) {
    const text = fields.get(label) ?? known.get(label)!;
    fields.set(label, text);
    cells.set(at + 1, label);
    at += 2;
    cells.set(at, text);
  }
  state.length = at;
  close(0, "{", "}");
  state.result.fields = fields;
  state.result.labels = labels;
}

function isSetting(key: unknown): boolean {
  return key === DEFAULT_FIELD || key === FACTORY_FIELD;
}

/** Lua lets `map[key] = value` pass, and it even seems to work. */
export function noteStrayFields(collection: Table, { name, layout }: Shape, level: number): void {
  const { privateFields } = layout!;
  for (const [key] of fieldsOf(collection)) {
    if (privateFields.has(key) || isSetting(key)) continue;
    trail.set(level, key);
    note(level, `is a field of a ${name}, so it is left out. Use set or add, or a plain table.`);
  }
}

function isLink(value: unknown, sampled: unknown): boolean {
  return (
    rawequal(value, sampled) && typeOf(value) === "table" && isContainer(state.shapes.of(value))
  );
}

/** A table that the constructor gives to every instance may belong to another scope. */
function writeLink(label: string, value: unknown, key: unknown, level: number): void {
  state.depth += 2;
  if (state.write(`${label}{"${Tag.Link}":[`, value, value, key, level, false)) put("]}");
  state.depth -= 2;
}

function writeObjectKeyed(pairs: unknown[], level: number): void {
  put(`,"${Tag.Pairs}":`);
  state.depth++;
  writePairs(pairs as unknown as Cells, pairs.length, undefined, level);
  state.depth--;
}

/** @param isSplit The value's JSON is joined into one cell, so that it can be kept apart. */
function writeField(
  label: string,
  value: unknown,
  model: unknown,
  key: unknown,
  level: number,
  isSplit: boolean,
): void {
  const text = state.length + 2;
  if (state.write(label, value, model, key, level, false) && isSplit && state.length > text) {
    out.set(text, concat(out, "", text, state.length));
    state.length = text;
  }
}
