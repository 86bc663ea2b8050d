import { sortByBytes } from "./locale";

/** Any Lua table, read and written by key with no change of index. */
export type Table = LuaTable<AnyNotNil, unknown>;

/** A list that counts from 1, as Lua does, and may hold nil. Its owner knows the length. */
export type Cells<T = unknown> = LuaTable<number, T>;

const nextField = next;
const typeOf = type;

function rawPairs(table: object): LuaMultiReturn<[unknown, object]> {
  return $multi(nextField, table);
}

/** Loops over a table's own fields, whatever its `__pairs` says. */
export const fieldsOf = rawPairs as unknown as (
  table: object,
) => LuaIterable<LuaMultiReturn<[AnyNotNil, unknown]>>;

/** Reads a table's own field, past any getter. */
export const ownField = rawget as (table: object, key: unknown) => unknown;

/** Writes a table's own field, past any setter. */
export const setOwnField = rawset as (table: object, key: unknown, value: unknown) => void;

export const metatableOf = getmetatable as (value: unknown) => Table | undefined;

export function withMetatable(table: object, metatable: object | undefined): Table {
  return setmetatable(table, metatable as LuaMetatable<object>) as Table;
}

/** A map that does not keep its keys alive. */
export function weakMap<K extends AnyNotNil, V>(): LuaMap<K, V> {
  return setmetatable(new LuaMap<K, V>(), { __mode: "k" });
}

export function isTable(value: unknown): value is Table {
  return typeOf(value) === "table";
}

export function isInteger(value: unknown): value is number {
  return math.type(value as number) === "integer";
}

/** The length of a table whose keys are exactly 1 to n, and 0 for any other. */
export function sequenceLength(table: Table): number {
  const length = rawlen(table);
  if (length === 0) return 0;
  let count = 0;
  for (const [key] of fieldsOf(table)) {
    count++;
    if (key !== count && !(isInteger(key) && key >= 1 && key <= length)) return 0;
  }
  return count === length ? length : 0;
}

export function sortedKeys(map: ReadonlyLuaMap<string, unknown>): string[] {
  const keys: string[] = [];
  for (const [key] of map) keys.push(key);
  sortByBytes(keys);
  return keys;
}

/** The text of anything thrown. `tostring` itself throws on an `Error` where `debug` is missing. */
export function errorText(thrown: unknown): string {
  const message = isTable(thrown) ? ownField(thrown, "message") : undefined;
  if (typeof message === "string") return message;
  const [printed, text] = pcall(tostring, thrown);
  return printed ? text : "an error that cannot be printed";
}
