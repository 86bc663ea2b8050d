import { toNumber } from "../values/locale";
import { EMPTY_ARRAY, Json, JsonTable, NULL, toPlain } from "./json";
import { MAX_READ_DEPTH } from "./limits";
import { brokenStringAt, skipBlanks } from "./parse";

const { find, match, sub } = string;

const CONSTANTS: Record<string, Json | undefined> = { true: true, false: false, null: NULL };
/** How the C libraries, and Python, spell what is no finite number. */
const INFINITIES = ["^[Ii]nfinity", "^inf", "^1%.#INF"];
const NANS = ["^nan%([a-z]*%)", "^nan", "^NaN", "^1%.#IND", "^1%.#[QS]NAN"];

/** The number or constant at a position, and the position after it. */
export function wordAt(text: string, at: number): LuaMultiReturn<[Json | undefined, number]> {
  for (const [name, value] of pairs(CONSTANTS)) {
    if (sub(text, at, at + name.length - 1) === name) return $multi(value, at + name.length);
  }
  const [digits] = match(text, "^[%d.eE+-]*", at);
  const after = at + digits.length;
  const number = sub(text, after, after) === "#" ? undefined : toNumber(digits);
  if (number !== undefined) return $multi(number, after);

  const sign = sub(text, at, at) === "-" ? -1 : 1;
  for (const patterns of [INFINITIES, NANS]) {
    for (const pattern of patterns) {
      const [, last] = find(text, pattern, sign < 0 ? at + 1 : at);
      if (last !== undefined) return $multi(patterns === NANS ? NaN : sign * math.huge, last + 1);
    }
  }
  return $multi(undefined, at);
}

/** The position after any blanks and comments. A comment that is left open ends the text. */
export function skipComments(text: string, at: number): number {
  while (true) {
    at = skipBlanks(text, at);
    const opener = sub(text, at, at + 1);
    if (opener !== "/*" && opener !== "//") return at;
    at = (find(text, opener === "/*" ? "*/" : "\n", at + 2, true)[1] ?? text.length) + 1;
  }
}

/** The position of the next such quote that is not escaped. */
export function closingQuote(text: string, at: number, quote: string): number | undefined {
  while (true) {
    const [stop] = find(text, `[\\${quote}]`, at);
    if (stop === undefined || sub(text, stop, stop) === quote) return stop;
    at = stop + 2;
  }
}

/**
 * Parses whatever JSON4Lua, which is Isaac's `json`, writes or reads: `inf` and `nan`, single quotes,
 * comments, missing and extra commas, keys that are numbers, any escape, and text after the end.
 *
 * @param likeJson Refuses those keys and that text, which a `Json` tree has no place for.
 */
export function parseOldTree(text: string, likeJson: boolean): Json | undefined {
  let at = 1;

  function nextCharacter(): string {
    at = skipComments(text, at);
    return sub(text, at, at);
  }

  function readString(quote: string): string | undefined {
    const start = at + 1;
    const stop = closingQuote(text, start, quote);
    if (stop === undefined) return undefined;
    at = stop + 1;
    return unescapeLoosely(sub(text, start, stop - 1));
  }

  function readTable(closer: string, depth: number): Json | undefined {
    if (depth > MAX_READ_DEPTH) return undefined;
    const node: JsonTable = new LuaTable();
    let length = 0;
    at++;
    while (true) {
      while (nextCharacter() === ",") at++;
      if (sub(text, at, at) === closer) break;
      const key = closer === "]" ? ++length : read(depth);
      if (key === undefined || key !== key || type(key) === "table") return undefined;
      if (closer === "}") {
        if (nextCharacter() !== ":" || (likeJson && typeof key !== "string")) return undefined;
        at++;
      }
      const value = read(depth);
      if (value === undefined) return undefined;
      node.set(key as string, value);
    }
    at++;
    return closer === "]" && length === 0 ? EMPTY_ARRAY : node;
  }

  function read(depth: number): Json | undefined {
    const first = nextCharacter();
    if (first === "{" || first === "[") return readTable(first === "{" ? "}" : "]", depth + 1);
    if (first === '"' || first === "'") return readString(first);
    const [value, after] = wordAt(text, at);
    at = after;
    return value;
  }

  const root = read(0);
  // A plain text such as "7,3,1" only starts like JSON.
  return (!likeJson && type(root) === "table" && root !== NULL) || nextCharacter() === ""
    ? root
    : undefined;
}

/** The same as ordinary Lua values, for a mod's importer. A null leaves a gap in its list. */
export function parseOldJson(text: string): unknown {
  const tree = parseOldTree(text, false);
  return tree === undefined ? undefined : toPlain(tree);
}

/** An escape that JSON lacks stands for its letter. */
function unescapeLoosely(inside: string): string {
  if (find(inside, "\\", 1, true)[0] === undefined) return inside;
  const pieces: string[] = [];
  let at = 1;
  while (at <= inside.length) {
    const [piece, stop] = brokenStringAt(inside, at);
    at = sub(inside, stop, stop) === "\\" ? stop + 2 : stop + 1;
    pieces.push(piece, sub(inside, at - 1, at - 1));
  }
  return table.concat(pieces);
}
