import { toNumber } from "../values/locale";
import { EMPTY_ARRAY, isArray, Json, JsonTable, NULL } from "./json";
import { MAX_READ_DEPTH } from "./limits";
import { Tag } from "./tags";

/** A value, and the position after it. */
type Parsed<T> = LuaMultiReturn<[T, number]>;

/** Why a text could not be parsed. */
export type Failure = "malformed" | "cut short" | "too deep";

const { byte, find, sub } = string;
const isFound = find as unknown as (text: string, part: string, at: number, plain: true) => boolean;
/** It skips blanks, and takes a few forms that JSON lacks. In some locales it refuses a point. */
const quickNumber = tonumber;
const capture = string.match as unknown as (
  text: string,
  pattern: string,
  at: number,
) => LuaMultiReturn<[string | undefined, number]>;
const positionAfter = string.match as unknown as (
  text: string,
  pattern: string,
  at: number,
) => number;

const enum Byte {
  Quote = 34,
  Backslash = 92,
  CloseArray = 93,
  CloseObject = 125,
}

const captureField = string.match as unknown as (
  text: string,
  pattern: string,
  at: number,
) => LuaMultiReturn<
  [key: string | undefined, word: string, following: string | undefined, after: number]
>;
const captureElement = string.match as unknown as (
  text: string,
  pattern: string,
  at: number,
) => LuaMultiReturn<[word: string, following: string, after: number]>;
const capturePair = string.match as unknown as (
  text: string,
  pattern: string,
  at: number,
) => LuaMultiReturn<[left: string | undefined, right: string, separator: string, after: number]>;

const NUMBER_PAIR = "^([0-9. -]+),([0-9. -]+)([,%]])()";
const FIELD = '^"([^"\\\0]*)":([0-9a-z. -]*)(.?)()';
const PLAIN_KEY = '^"([^"\\\0]*)"[ \t\r\n]*:[ \t\r\n]*()';
/** The rest of a string that is one word. A pattern would be slow on a longer text. */
const NAME = '^([0-9a-zA-Z_]*)"(.?)()';
const ELEMENT = "^([0-9a-z. -]*)(.?)()";
const SEPARATOR = "^[ \t\r\n]*(.?)()";
const SEPARATORS: Record<number, string | undefined> = { 44: ",", 93: "]", 125: "}" };
const WORDS: Record<string, Json | undefined> = { true: true, false: false, null: NULL };
// Not JSON, but Python writes them.
for (const word of ["NaN", "Infinity", "-Infinity"]) WORDS[word] = { [Tag.Number]: word } as never;
const BLANKS = "^[ \t\r\n]*()";
const COLON = "^[ \t\r\n]*:[ \t\r\n]*()";
const UNESCAPED: Record<string, string | undefined> = {
  '"': '"',
  "\\": "\\",
  "/": "/",
  b: "\b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
};

type Parser = (at: number, depth: number) => Parsed<Json>;
/** Where a match has already seen the opener, this spares the call to `parseValue`. */
const BY_OPENER: Record<string, Parser | undefined> = {
  '"': parseString,
  "{": parseObject,
  "[": parseArray,
};

// Shared by the functions below, which run no foreign code and so cannot be re-entered.
let text = "";

/** @param at Where the parser had got to. It is cut short if no structure follows that. */
function malformed(at: number): never {
  return error(find(text, "[,%]}]", at)[0] === undefined ? "cut short" : "malformed", 0);
}

function parseValue(at: number, depth: number): Parsed<Json> {
  const parse = BY_OPENER[sub(text, at, at)];
  if (parse !== undefined) return parse(at, depth);

  const [word, after] = capture(text, "^([0-9a-zA-Z.+-]*)()", at);
  if (word !== "") return $multi(WORDS[word!] ?? toNumber(word!) ?? malformed(at), after);
  const start = positionAfter(text, BLANKS, at);
  if (start === at) malformed(at);
  return parseValue(start, depth);
}

function parseObject(at: number, depth: number): Parsed<JsonTable> {
  at++;
  depth++;
  if (depth > MAX_READ_DEPTH) error("too deep", 0);
  const object: JsonTable = new LuaTable();
  while (true) {
    // One match takes a key, and with it a number or word and what follows that.
    const [plainKey, word, following, after] = captureField(text, FIELD, at);
    if (following === "," || following === "}") {
      const scalar = quickNumber(word) ?? WORDS[word];
      if (scalar !== undefined) {
        object.set(plainKey!, scalar);
        if (following === "}") return $multi(object, after);
        at = after;
        continue;
      }
    } else if (following === '"' && word === "") {
      const [name, behind, end] = captureElement(text, NAME, after);
      if (behind === "," || behind === "}") {
        object.set(plainKey!, name);
        if (behind === "}") return $multi(object, end);
        at = end;
        continue;
      }
    }

    let key = plainKey;
    if (key === undefined) {
      at = positionAfter(text, BLANKS, at);
      // Reached by an empty object and after a trailing comma.
      if (byte(text, at) === Byte.CloseObject) return $multi(object, at + 1);
      [key, at] = parseKey(at);
    } else {
      at = after - word.length - following!.length;
    }
    const [value, end] = ((word === "" && BY_OPENER[following!]) || parseValue)(at, depth);
    // A comma more or less between two numbers is still JSON, but shifts every later pair.
    if (key === Tag.Map && isArray(value) && value.length() % 2 === 1) malformed(1);
    object.set(key, value);
    let separator = SEPARATORS[byte(text, end) ?? 0];
    if (separator === undefined) [separator, at] = capture(text, SEPARATOR, end);
    else at = end + 1;
    if (separator === "}") return $multi(object, at);
    if (separator !== ",") malformed(at - 1);
  }
}

function parseArray(at: number, depth: number): Parsed<JsonTable> {
  at++;
  depth++;
  if (depth > MAX_READ_DEPTH) error("too deep", 0);
  let array: JsonTable | undefined;
  let count = 0;
  // Most arrays hold only numbers, and a match costs far more than its captures.
  while (true) {
    const [left, right, separator, after] = capturePair(text, NUMBER_PAIR, at);
    const first = left && quickNumber(left);
    const second = first && quickNumber(right);
    if (!second) break;
    count += 2;
    if (array) {
      array.set(count - 1, first);
      array.set(count, second);
    } else {
      array = [first, second] as never as JsonTable;
    }
    if (separator === "]") return $multi(array, after);
    at = after;
  }
  array ??= new LuaTable();
  for (const length of $range(count + 1, math.maxinteger)) {
    const [word, following, after] = captureElement(text, ELEMENT, at);
    if (following === "," || following === "]") {
      const scalar = quickNumber(word) ?? WORDS[word];
      if (scalar !== undefined) {
        array.set(length, scalar);
        if (following === "]") return $multi(array, after);
        at = after;
        continue;
      }
    }
    const parse = word === "" && BY_OPENER[following];
    if (!parse) {
      at = positionAfter(text, BLANKS, at);
      // Reached by an empty array and after a trailing comma.
      if (byte(text, at) === Byte.CloseArray)
        return $multi(length > 1 ? array : EMPTY_ARRAY, at + 1);
    }
    const [value, end] = (parse || parseValue)(at, depth);
    array.set(length, value);
    let separator = SEPARATORS[byte(text, end) ?? 0];
    if (separator === undefined) [separator, at] = capture(text, SEPARATOR, end);
    else at = end + 1;
    if (separator === "]") return $multi(array, at);
    if (separator !== ",") break;
  }
  return malformed(at - 1);
}

/** A string, its colon, and the blanks around that. */
function parseKey(at: number): Parsed<string> {
  if (byte(text, at) !== Byte.Quote) malformed(at);
  const [key, after] = parseString(at);
  return $multi(key, positionAfter(text, COLON, after) ?? malformed(after));
}

function parseString(at: number): Parsed<string> {
  // Three plain searches beat one pattern, by far on a long string.
  const stop = find(text, '"', at + 1, true)[0] ?? malformed(at);
  const plain = sub(text, at + 1, stop - 1);
  if (!isFound(plain, "\\", 1, true) && !isFound(plain, "\0", 1, true))
    return $multi(plain, stop + 1);
  const [unescaped, end] = unescape(at + 1);
  if (byte(text, end) !== Byte.Quote) malformed(end);
  return $multi(unescaped, end + 1);
}

/** Reads the inside of a string as far as it makes sense. */
function unescape(at: number): Parsed<string> {
  const pieces: string[] = [];
  while (true) {
    const [plain, stop] = capture(text, '^([^"\\\0]*)()', at);
    pieces.push(plain!);
    if (byte(text, stop) !== Byte.Backslash) return $multi(table.concat(pieces), stop);

    const simple = UNESCAPED[sub(text, stop + 1, stop + 1)];
    let code = simple === undefined ? codeUnit(stop) : undefined;
    if (simple !== undefined) {
      pieces.push(simple);
      at = stop + 2;
    } else if (code === undefined) {
      return $multi(table.concat(pieces), stop);
    } else {
      at = stop + 6;
      const low = code >= 0xd800 && code < 0xdc00 ? codeUnit(at) : undefined;
      if (low !== undefined && low >= 0xdc00 && low < 0xe000) {
        code = joinSurrogates(code, low);
        at += 6;
      }
      pieces.push(code >= 0xdc80 && code <= 0xdcff ? string.char(code - 0xdc00) : utf8.char(code));
    }
  }
}

function codeUnit(at: number): number | undefined {
  const [hex] = capture(text, "^\\u(%x%x%x%x)", at);
  return hex === undefined ? undefined : tonumber(hex, 16);
}

export function joinSurrogates(high: number, low: number): number {
  return 0x10000 + (high - 0xd800) * 0x400 + (low - 0xdc00);
}

/** A value and the position after it, or nothing and the reason. */
type Attempt<T> = LuaMultiReturn<[T, number] | [undefined, Failure]>;

const protectedParse = pcall as unknown as <T>(
  parse: (at: number, depth: number) => Parsed<T>,
  at: number,
  depth: number,
) => LuaMultiReturn<[boolean, T, number]>;

function attempt<T>(
  source: string,
  parse: (at: number, depth: number) => Parsed<T>,
  at: number,
): Attempt<T> {
  text = source;
  const [parsed, value, after] = protectedParse(parse, at, 0);
  text = "";
  if (parsed) return $multi(value, after);
  // Running out of memory is no fault of the text, so it must not pass for damage.
  if (value !== "malformed" && value !== "cut short" && value !== "too deep")
    error(value as string, 0);
  return $multi(undefined, value as Failure);
}

/** Parses the value at a position. It may have trailing commas, and text may follow it. */
export function valueAt(source: string, at: number): Attempt<Json> {
  return attempt(source, parseValue, at);
}

/** Parses the `"key":` at a position, and the blanks after it. */
export function keyAt(source: string, at: number): Attempt<string> {
  const [plain, after] = capture(source, PLAIN_KEY, at);
  if (plain !== undefined) return $multi(plain, after);
  return attempt(source, parseKey, at);
}

/** As much as is left of a string whose inside starts at a position, and where that ends. */
export function brokenStringAt(source: string, at: number): Parsed<string> {
  const [inside, stop] = attempt(source, unescape, at);
  return $multi(inside!, stop as number);
}

export function skipBlanks(source: string, at: number): number {
  return positionAfter(source, BLANKS, at);
}

/** Parses a whole text. Undefined where it is not JSON. */
export function parseJson(source: string): Json | undefined {
  const [value, after] = valueAt(source, 1);
  return value !== undefined && skipBlanks(source, after) > source.length ? value : undefined;
}
