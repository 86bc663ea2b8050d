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
import { close, concat, Encoded, note, out, put, state, trail } from "./output";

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
  const fields = isScope && state.length === 0 ? new LuaMap<string, string>() : undefined;
  if (state.isScopeReplaced) {
    state.isScopeReplaced = false;
    put(REPLACED_LABEL);
    put("true");
    fields?.set(REPLACED_LABEL, "true");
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
    else writeField(label, value, fallback, key, level, fields);
  }

  if (model !== undefined) {
    for (const [key, fallback] of fieldsOf(model)) {
      if (ownField(object, key) !== undefined || (hidden !== undefined && hidden.has(key)))
        continue;
      if (shape.isDefaultMap && isSetting(key)) continue;
      const label = labelOf(key);
      if (label !== undefined) writeField(label, undefined, fallback, key, level, fields);
      else objectKeyed ??= [];
    }
  }

  if (objectKeyed !== undefined) writeObjectKeyed(objectKeyed, level);
  else if (fields !== undefined && shape === PLAIN) state.result.fields = fields;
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

function writeField(
  label: string,
  value: unknown,
  model: unknown,
  key: unknown,
  level: number,
  fields: Encoded["fields"],
): void {
  const known = fields && state.knownText?.(key as AnyNotNil, label);
  if (known !== undefined) {
    put(label);
    put(known);
    return fields!.set(label, known);
  }
  const text = state.length + 2;
  if (!state.write(label, value, model, key, level, false) || fields === undefined) return;
  if (state.length > text) {
    out.set(text, concat(out, "", text, state.length));
    state.length = text;
  }
  fields.set(label, out.get(text));
}
