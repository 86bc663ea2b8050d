import { toNumber } from "../values/locale";
import { fieldsOf, sortedKeys } from "../values/tables";
import { EMPTY_ARRAY, isArray, isObject, Json, JsonTable, NULL, stringify } from "./json";
import { Member } from "./members";
import { SAVED_SCOPES, SavedScope, SaveFile } from "./SaveFile";
import { keyToName, Tag } from "./tags";

/** The keys by which isaacscript-common marks a table, and the fields of the game's types. */
const MAP = "__TSTL_MAP";
const SET = "__TSTL_SET";
const DEFAULT_MAP = "__TSTL_DEFAULT_MAP";
const DEFAULT_VALUE = "__TSTL_DEFAULT_MAP_VALUE";
const NUMBER_KEYS = "__TSTL_OBJECT_WITH_NUMBER_KEYS";
const CLASS = "__TSTL_CLASS";
const MARKS: readonly string[] = [MAP, SET, DEFAULT_MAP, DEFAULT_VALUE, NUMBER_KEYS, CLASS];
const VALUE_TYPES: readonly [mark: string, name: string, fields: string[]][] = [
  ["__VECTOR", "Vector", ["X", "Y"]],
  ["__COLOR", "Color", ["R", "G", "B", "A", "RO", "GO", "BO"]],
  ["__K_COLOR", "KColor", ["Red", "Green", "Blue", "Alpha"]],
  ["__BIT_SET_128", "BitSet128", ["l", "h"]],
  ["__RNG", "RNG", ["seed"]],
];

/** Fills `file` from a save of isaacscript-common. False where the members are something else. */
export function importCommonSave(members: readonly Member[], file: SaveFile): boolean {
  const isFeature = ({ value }: Member) =>
    value === EMPTY_ARRAY ||
    (isObject(value) &&
      sortedKeys(value as LuaMap<string, Json>).every(
        (scope) => SAVED_SCOPES.includes(scope as SavedScope) && type(value.get(scope)) === "table",
      ));
  if (!members.every((member) => isFeature(member))) return false;

  for (const { name, value } of members) {
    for (const [scope, data] of fieldsOf(value as JsonTable)) {
      const tree = convert(data as Json);
      const record = { version: 0, loose: true, text: stringify(tree), tree };
      file.sections[scope as SavedScope].set(name, record);
    }
  }
  return true;
}

function convert(node: Json): Json {
  if (type(node) !== "table" || node === NULL || node === EMPTY_ARRAY) return node;
  const source = node as JsonTable;
  const result: JsonTable = new LuaTable();
  if (isArray(node)) {
    for (const index of $range(1, source.length())) result.set(index, convert(source.get(index)!));
    return result;
  }
  for (const [mark, name, fields] of VALUE_TYPES) {
    if (!source.has(mark)) continue;
    result.set(`$${name}`, fields.map((field) => source.get(field) ?? NULL) as never);
    return result;
  }

  const isMap = source.has(MAP) || source.has(DEFAULT_MAP);
  const entries: Json[] = [];
  for (const [key, name] of keysOf(source)) {
    if (source.has(SET)) entries.push(key);
    else if (isMap) entries.push(key, convert(source.get(name)!));
    else result.set(keyToName(key)!, convert(source.get(name)!));
  }
  if (isMap || source.has(SET)) {
    result.set(isMap ? Tag.Map : Tag.Set, entries.length > 0 ? (entries as never) : EMPTY_ARRAY);
  }
  result.set(Tag.Class, source.has(DEFAULT_MAP) ? "DefaultMap" : source.get(CLASS));
  result.set(Tag.Default, source.get(DEFAULT_VALUE));
  return result;
}

/** Each real key with its name in the file. That file has no order, so numbers come first, rising. */
function keysOf(source: JsonTable): [key: number | string, name: string][] {
  const numbers: [number, string][] = [];
  const strings: [string, string][] = [];
  for (const name of sortedKeys(source as LuaMap<string, Json>)) {
    const number = source.has(NUMBER_KEYS) ? toNumber(name) : undefined;
    if (number !== undefined) numbers.push([number, name]);
    else if (!MARKS.includes(name)) strings.push([name, name]);
  }
  table.sort(numbers, (a, b) => a[0] < b[0]);
  return table.move(strings, 1, strings.length, numbers.length + 1, numbers as never);
}
