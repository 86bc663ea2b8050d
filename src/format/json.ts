import { formatFloat } from "../values/locale";
import { fieldsOf, isInteger, sortedKeys } from "../values/tables";
import { escapeStrayBytes, isUtf8 } from "../values/text";

/** Parsed JSON. An object has only string keys, and an array only the keys 1 to n. */
export type Json = boolean | number | string | JsonTable;
export type JsonTable = LuaTable<string | number, Json | undefined>;

/** Stand for what a Lua table cannot hold or tell apart. Never written to. */
export const NULL: JsonTable = new LuaTable();
export const EMPTY_ARRAY: JsonTable = new LuaTable();

const typeOf = type;

export function isArray(node: unknown): node is JsonTable {
  return typeOf(node) === "table" && (node === EMPTY_ARRAY || (node as JsonTable).has(1));
}

export function isObject(node: unknown): node is JsonTable {
  return typeOf(node) === "table" && node !== NULL && !isArray(node);
}

const { find, format, gsub } = string;

const ESCAPES: Record<string, string> = { '"': '\\"', "\\": "\\\\", "\x7f": "\\u007f" };
for (const byte of $range(0, 31)) ESCAPES[string.char(byte)] = format("\\u%04x", byte);
ESCAPES["\n"] = "\\n";
ESCAPES["\r"] = "\\r";
ESCAPES["\t"] = "\\t";

/** Any bytes as a JSON string. A byte that is not UTF-8 becomes a lone surrogate, `\udc80` on. */
export function quote(text: string): string {
  // `%q` runs far faster than a pattern, and agrees with JSON where it finds nothing to escape.
  const quoted = format("%q", text);
  if (quoted.length === text.length + 2 && isUtf8(text)) return quoted;
  let escaped = gsub(text, '[\0-\x1f"\\\x7f]', ESCAPES)[0];
  // So that nothing inside a string looks like the start of a record to the salvage.
  if (find(escaped, '"$', 1, true)[0] !== undefined) escaped = gsub(escaped, '"%$', '"\\u0024')[0];
  return `"${escapeStrayBytes(escaped, "\\udc%02x")}"`;
}

/** Digits that read back as this same finite float, and never as an integer. */
export function floatText(value: number): string {
  if (value % 1 === 0) return formatFloat(value < 1e17 && value > -1e17 ? "%.1f" : "%.17g", value);
  // 17 digits always do, but would spell 0.1 as 0.10000000000000001.
  const isShort = value < 1e9 && value > -1e9 && Math.floor(value * 1e6 + 1 / 2) / 1e6 === value;
  return formatFloat(isShort ? "%.15g" : "%.17g", value);
}

function scalarJson(value: boolean | number | string): string {
  if (isInteger(value) || typeof value === "boolean") return tostring(value);
  if (typeof value === "string") return quote(value);
  if (value !== value) return '{"$number":"NaN"}';
  return value === math.huge ? "1e999" : value === -math.huge ? "-1e999" : floatText(value);
}

export function stringify(root: Json): string {
  const pieces: string[] = [];
  const labels = new LuaMap<string, string>();
  function write(node: Json): void {
    if (type(node) !== "table") {
      pieces.push(scalarJson(node as boolean | number | string));
    } else if (node === NULL) {
      pieces.push("null");
    } else if (node === EMPTY_ARRAY || (node as JsonTable).has(1)) {
      pieces.push("[");
      for (const index of $range(1, (node as JsonTable).length())) {
        if (index > 1) pieces.push(",");
        write((node as JsonTable).get(index)!);
      }
      pieces.push("]");
    } else {
      let separator = "{";
      for (const key of sortedKeys(node as LuaMap<string, Json>)) {
        if (!labels.has(key)) labels.set(key, `${quote(key)}:`);
        pieces.push(separator + labels.get(key)!);
        write((node as JsonTable).get(key)!);
        separator = ",";
      }
      pieces.push(separator === "{" ? "{}" : "}");
    }
  }
  write(root);
  return table.concat(pieces);
}

/** As ordinary Lua tables, with nil for null. */
export function toPlain(node: Json): unknown {
  if (type(node) !== "table") return node;
  if (node === NULL) return undefined;
  const plain = new LuaTable();
  for (const [key, child] of fieldsOf(node as JsonTable)) plain.set(key, toPlain(child as Json));
  return plain;
}
