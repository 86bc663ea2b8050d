import { sortByBytes, toNumber } from "../values/locale";
import { fieldsOf, sortedKeys } from "../values/tables";
import { isLost } from "./damage/lost";
import { repair } from "./damage/repair";
import { EMPTY_ARRAY, isObject, Json, JsonTable, NULL, stringify } from "./json";
import { SAVED_SCOPES, SavedScope, SaveFile } from "./SaveFile";
import { keyToName, Tag } from "./tags";

/** The keys by which isaacscript-common marks a table, and the fields of the game's types. */
const MAP = "__TSTL_MAP";
const SET = "__TSTL_SET";
const DEFAULT_MAP = "__TSTL_DEFAULT_MAP";
const DEFAULT_VALUE = "__TSTL_DEFAULT_MAP_VALUE";
const NUMBER_KEYS = "__TSTL_OBJECT_WITH_NUMBER_KEYS";
const CLASS = "__TSTL_CLASS";
const MARKS = new LuaSet();
for (const mark of [MAP, SET, DEFAULT_MAP, DEFAULT_VALUE, NUMBER_KEYS, CLASS]) MARKS.add(mark);
const VALUE_TYPES: readonly [mark: string, name: string, fields: string[]][] = [
  ["__VECTOR", "Vector", ["X", "Y"]],
  ["__COLOR", "Color", ["R", "G", "B", "A", "RO", "GO", "BO"]],
  ["__K_COLOR", "KColor", ["Red", "Green", "Blue", "Alpha"]],
  ["__BIT_SET_128", "BitSet128", ["l", "h"]],
  ["__RNG", "RNG", ["seed"]],
];

/** Fills `file` from a save of isaacscript-common. False where the tree is something else. */
export function importCommonSave(root: Json | undefined, file: SaveFile): boolean {
  const features = new LuaMap<string, JsonTable>();
  if (!isObject(root) || !collectFeatures(root, features)) return false;
  // Many a mod's own format has empty tables, or a list that is called "level".
  let hasScope = false;
  for (const [, scopes] of features) {
    for (const [, data] of fieldsOf(scopes)) {
      hasScope ||= data === EMPTY_ARRAY || (isObject(data) && !isLost(data));
    }
  }
  if (!hasScope) return false;

  for (const [name, scopes] of features) {
    for (const [scope, data] of fieldsOf(scopes)) {
      if (!isScopeName(scope)) continue;
      const tree = convert(data as Json);
      file.sections[scope].set(name, { version: 0, loose: true, text: stringify(tree), tree });
    }
  }
  return true;
}

/** The same for a damaged save, of which every whole scope and value is taken. */
export function importDamagedCommonSave(text: string, file: SaveFile): boolean {
  const [start] = string.find(text, "^[ \t\r\n]*{");
  const mayBeCommon =
    start !== undefined &&
    SAVED_SCOPES.some((scope) => string.find(text, `"${scope}"`, 1, true)[0] !== undefined);
  const root = mayBeCommon ? repair(text, start, 2)?.tree : undefined;
  if (!isObject(root)) return false;
  // A feature that has lost a brace holds those after it, and its own scopes may be mixed up.
  for (const name of sortedKeys(root as LuaMap<string, Json>)) {
    const scopes = root.get(name);
    if (!isObject(scopes) || collectFeatures({ [name]: scopes } as never, new LuaMap())) continue;
    root.delete(name);
    for (const [inner, node] of fieldsOf(scopes)) {
      if (!isScopeName(inner)) root.set(inner as string, node as Json);
    }
  }
  return importCommonSave(root, file);
}

function isScopeName(name: unknown): name is SavedScope {
  return SAVED_SCOPES.includes(name as SavedScope);
}

/** False where a member is neither a feature nor damaged. */
function collectFeatures(root: JsonTable, features: LuaMap<string, JsonTable>): boolean {
  for (const [name, scopes] of fieldsOf(root)) {
    if (scopes === EMPTY_ARRAY || isLost(scopes as Json)) continue;
    if (!isObject(scopes)) return false;
    for (const [scope, data] of fieldsOf(scopes)) {
      if (!isLost(data as Json) && !(isScopeName(scope) && type(data) === "table")) return false;
    }
    features.set(name as string, scopes);
  }
  return true;
}

function convert(node: Json): Json {
  if (type(node) !== "table" || node === NULL || node === EMPTY_ARRAY || isLost(node)) return node;
  const source = node as JsonTable;
  const result: JsonTable = new LuaTable();
  if (source.has(1)) {
    for (const index of $range(1, source.length())) result.set(index, convert(source.get(index)!));
    return result;
  }
  for (const valueType of VALUE_TYPES) {
    if (!source.has(valueType[0])) continue;
    const [, name, fields] = valueType;
    result.set(`$${name}`, fields.map((field) => source.get(field) ?? NULL) as never);
    return result;
  }

  const isMap = source.has(MAP) || source.has(DEFAULT_MAP);
  if (isMap || source.has(SET)) {
    result.set(isMap ? Tag.Map : Tag.Set, entriesOf(source, isMap));
  } else {
    for (const [name, child] of fieldsOf(source)) {
      if (!MARKS.has(name))
        result.set(keyToName(keyOf(source, name as string))!, convert(child as Json));
    }
  }
  result.set(Tag.Class, source.has(DEFAULT_MAP) ? "DefaultMap" : source.get(CLASS));
  result.set(Tag.Default, source.get(DEFAULT_VALUE));
  return result;
}

function keyOf(source: JsonTable, name: string): number | string {
  return (source.has(NUMBER_KEYS) ? toNumber(name) : undefined) ?? name;
}

/** That file has no order, so numbers come first, rising. */
function entriesOf(source: JsonTable, withValues: boolean): JsonTable {
  const numbers: number[] = [];
  const strings: string[] = [];
  const values: JsonTable = new LuaTable();
  for (const [name, child] of fieldsOf(source)) {
    if (MARKS.has(name)) continue;
    const key = keyOf(source, name as string);
    if (typeof key === "number") numbers.push(key);
    else strings.push(key);
    values.set(key, child as Json);
  }
  table.sort(numbers);
  sortByBytes(strings);
  const entries: Json[] = [];
  for (const keys of [numbers, strings]) {
    for (const key of keys) {
      entries.push(key);
      if (withValues) entries.push(convert(values.get(key)!));
    }
  }
  return entries.length > 0 ? (entries as never) : EMPTY_ARRAY;
}
