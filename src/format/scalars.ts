import { formatFloat } from "../values/locale";
import { floatText, quote } from "./json";
import { keyToName, numberText, Tag } from "./tags";

const MAX_SAFE_INTEGER = 9007199254740991;
const MAX_REMEMBERED = 8192;
const MAX_REMEMBERED_LENGTH = 40;
const typeOf = type;
const numberType = math.type;

/**
 * The same names, ids and words come up in every save, and a look-up costs a tenth of writing them.
 * Integers stand apart, because a table takes the keys 1 and 1.0 for the same.
 */
export const knownTexts = new LuaMap<AnyNotNil, string>();
export const integerTexts = new LuaMap<AnyNotNil, string>();
/** An integer with its commas: `,1` as an element of a list, and `, 1,` as a key of a Map. */
export const knownElements = new LuaMap<AnyNotNil, string>();
export const knownMapKeys = new LuaMap<AnyNotNil, string>();
/** `,"key":` by key, and `{"key":` by that. */
export const knownLabels = new LuaMap<AnyNotNil, string>();
export const knownOpeners = new LuaMap<AnyNotNil, string>();
let remembered = 0;

function remember(memory: LuaMap<AnyNotNil, string>, key: AnyNotNil, text: string): string {
  if (++remembered > MAX_REMEMBERED) {
    for (const old of [
      knownTexts,
      integerTexts,
      knownElements,
      knownMapKeys,
      knownLabels,
      knownOpeners,
    ]) {
      for (const [oldKey] of old) old.delete(oldKey);
    }
    remembered = 0;
  }
  if (text.length <= MAX_REMEMBERED_LENGTH) memory.set(key, text);
  return text;
}

/** Floats are the dearest to write. They have their own memory, so as not to push the names out. */
function remembering(textOf: (value: number) => string): (value: number) => string {
  let texts = new LuaMap<number, string>();
  let count = 0;
  return (value) => {
    let text = texts.get(value);
    if (text !== undefined) return text;
    // As keys, 0.0 and -0.0 are the same, and NaN is none.
    if (value - value !== 0 || (value === 0 && 1 / value < 0)) return tagged(value);
    text = textOf(value);
    if (++count > MAX_REMEMBERED) [texts, count] = [new LuaMap(), 0];
    if (value !== 0) texts.set(value, text);
    return text;
  };
}

const float64Text = remembering(floatText);

/** Nine digits are enough for a number that will be rounded to 32 bits again. */
export const float32Text = remembering((value) => {
  const whole = math.tointeger(value);
  return whole === undefined ? formatFloat("%.9g", value) : scalarText(whole)!;
});

/** The JSON of a boolean, number, string or nil. Undefined for anything else. */
export function scalarText(value: unknown): string | undefined {
  const number = value as number;
  const kind = numberType(number);
  if (kind === "integer") {
    const known = integerTexts.get(number);
    if (known !== undefined) return known;
    const isSafe = number <= MAX_SAFE_INTEGER && number >= -MAX_SAFE_INTEGER;
    return isSafe ? remember(integerTexts, number, tostring(number)) : tagged(number);
  }
  if (kind === "float") return float64Text(number);
  const luaType = typeOf(value);
  if (luaType === "table") return undefined;
  if (luaType === "string") return remember(knownTexts, value as string, quote(value as string));
  if (luaType === "boolean") return remember(knownTexts, value as boolean, tostring(value));
  return value === undefined ? "null" : undefined;
}

/** For numbers that JSON lacks, or that a tool which reformats the file would change. */
function tagged(value: number): string {
  return `{"${Tag.Number}":"${numberText(value)}"}`;
}

export function elementOf(integer: number): string {
  return remember(knownElements, integer, `,${scalarText(integer)!}`);
}

export function mapKeyOf(integer: number): string {
  return remember(knownMapKeys, integer, `, ${scalarText(integer)!},`);
}

/** `,"key":`. Undefined for a key that is itself an object. */
export function labelOf(key: AnyNotNil): string | undefined {
  const name = keyToName(key);
  return name === undefined ? undefined : remember(knownLabels, key, `,${quote(name)}:`);
}

/** The first item of an object or list, with the bracket in the place of its comma. */
export function openerOf(item: string, bracket: string): string {
  return remember(knownOpeners, item, string.gsub(item, "^, ?", bracket)[0]);
}
