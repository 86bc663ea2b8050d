import { formatFloat, toNumber } from "./locale";

const CONTINUATION = string.char(0x80, 0x2d, 0xbf);

/** Matches one byte above 127 and the bytes that may continue it as UTF-8. */
const MULTIBYTE = `[${string.char(0x80, 0x2d, 0xff)}][${CONTINUATION}]*`;

/** Lua 5.3's `utf8` accepts encoded surrogates, which no other reader does. */
const SURROGATE = `${string.char(0xed)}[${string.char(0xa0, 0x2d, 0xbf)}]`;

/** Control characters above ASCII, and those that reorder or break a line in a terminal. */
const INVISIBLE = [
  `${string.char(0xc2)}[${string.char(0x80, 0x2d, 0x9f)}]`,
  `${string.char(0xe2, 0x80)}[${string.char(0x8e, 0x8f, 0xa8, 0x2d, 0xae)}]`,
  `${string.char(0xe2, 0x81)}[${string.char(0xa6, 0x2d, 0xa9)}]`,
];

export function isUtf8(text: string): boolean {
  const characters = utf8.len(text);
  if (characters === text.length) return true;
  return typeof characters === "number" && string.find(text, SURROGATE)[0] === undefined;
}

/** Writes each byte that is no part of valid UTF-8 through `format`, such as "\\x%02x". */
export function escapeStrayBytes(text: string, format: string): string {
  if (isUtf8(text)) return text;
  const escape = (byte: string) => string.format(format, string.byte(byte));
  return string.gsub(text, MULTIBYTE, (run) => {
    const lead = string.byte(run);
    const character = string.sub(run, 1, lead >= 0xf0 ? 4 : lead >= 0xe0 ? 3 : 2);
    const valid = isUtf8(character) ? character : "";
    return valid + string.gsub(string.sub(run, valid.length + 1), ".", escape)[0];
  })[0];
}

/** Text that is safe to put on one line of a log or terminal. */
export function printable(text: string): string {
  if (string.find(text, "^[ -~]*$")[0] !== undefined) return text;
  const escape = (character: string) =>
    string.format("\\u%04x", utf8.codepoint(character, 1, 1)[0]);
  let safe = string.gsub(escapeStrayBytes(text, "\\x%02x"), "[\0-\x1f\x7f]", escape)[0];
  for (const pattern of INVISIBLE) safe = string.gsub(safe, pattern, escape)[0];
  return safe;
}

/** A number for people to read. Unless it may be rounded, it has every digit that it needs. */
export function shownNumber(value: number, mayRound = false): string {
  if (math.type(value) === "integer") return tostring(value);
  if (value - value !== 0) return value === value ? tostring(value) : "NaN";
  const short = formatFloat("%.14g", value);
  if (!mayRound && toNumber(short) !== value) return formatFloat("%.17g", value);
  return string.find(short, "[.e]")[0] === undefined ? `${short}.0` : short;
}

/** One step of a path, such as `.coins`, `[3]` or `["two words"]`. */
export function pathStep(key: unknown): string {
  if (typeof key === "string") {
    return string.match(key, "^[a-zA-Z_][a-zA-Z0-9_]*$")[0] === undefined
      ? `["${key}"]`
      : `.${key}`;
  }
  if (typeof key === "number") return `[${shownNumber(key)}]`;
  return typeof key === "boolean" ? `[${key}]` : `[a ${type(key)}]`;
}

/** The path made of the first `level` keys, without its middle where it is very long. */
export function pathOf(trail: LuaTable<number, unknown>, level: number): string {
  let path = "";
  for (const at of $range(1, level)) {
    if (at <= 12 || at > level - 4) path += pathStep(trail.get(at));
    else if (at === 13) path += ".(...)";
  }
  return path;
}
