// What plain Lua needs to make and walk the collections, in any game.
import { DefaultMap } from "../collections/DefaultMap";
import type { FactoryFunction } from "../collections/DefaultMap";
import { GuardedMap } from "../collections/GuardedMap";
import { MetadataEntry, MetadataMap } from "../collections/MetadataMap";
import { fail } from "../collections/runtime";
import { TotalMap } from "../collections/TotalMap";
import type { SaveDataMethods } from "../manager/api";
import { MapInterface } from "../storage/MapInterface";
import { SaveDataInterface } from "../storage/SaveDataInterface";
import { listEntries } from "../values/layout";
import { Cells, isTable, sequenceLength } from "../values/tables";
import { Shapes } from "../values/Shapes";
import { requireColonInCollections } from "./colonCalls";

requireColonInCollections();

type Entries = [unknown, unknown][];

const PAIRS = "{ key, value }";
const MEMBERS = "member";

/** Lua would read any other table as an empty list. */
function listOf<Item>(items: string, given: Item[] | undefined): Item[] | undefined {
  const isList = (value: unknown) =>
    isTable(value) && (sequenceLength(value) > 0 || next(value)[0] === undefined);
  const isItem = (item: unknown) => items === MEMBERS || (isTable(item) && item.has(1));
  if (given === undefined || (isList(given) && given.every((item) => isItem(item)))) return given;
  return fail(`a new map or set needs a list such as { ${items}, ... }, and a call with a dot.`);
}

export const newMap = (entries?: Entries) => new Map(listOf(PAIRS, entries));
export const newSet = (members?: unknown[]) => new Set(listOf(MEMBERS, members));
export const newDefaultMap = (source: FactoryFunction<unknown>, entries?: Entries) =>
  new DefaultMap(source, listOf(PAIRS, entries));
export const newGuardedMap = (entries?: Entries) => new GuardedMap(listOf(PAIRS, entries));
export const newTotalMap = (values: Record<string, unknown>) =>
  isTable(values as unknown) && values.newTotalMap === undefined
    ? new TotalMap<string, unknown>(values)
    : fail("newTotalMap needs a table of every key and its value, and a call with a dot.");
export const newMetadataMap = (entries?: MetadataEntry<unknown, unknown, object>[]) =>
  new MetadataMap(listOf("{ key, value, metadata }", entries));
export const newMapInterface = () => new MapInterface();
export const newSaveDataInterface = (mod: SaveDataMethods, key?: string) =>
  new SaveDataInterface(mod, key);

const shapes = new Shapes([]);

/** For `for key, value in savescope.entries(map)`: any Map, Set or MetadataMap, in order. */
export function entries(collection: unknown): () => LuaMultiReturn<unknown[]> {
  const cells: Cells = new LuaTable();
  const shape = isTable(collection) ? shapes.of(collection) : undefined;
  const width = shape?.layout?.width ?? 3;
  let length = 0;
  if (shape?.layout !== undefined) {
    length = listEntries(shape.layout, collection as object, cells, 0);
  } else if (shape?.name === "MetadataMap") {
    // Called with a `self`, as the MetadataMap of an older copy of savescope needs.
    (collection as { forEach(visit: (this: void, ...cells: unknown[]) => void): void }).forEach(
      (value, key, metadata) => {
        cells.set(++length, key);
        cells.set(++length, value);
        cells.set(++length, metadata);
      },
    );
  } else {
    fail("entries needs a Map or Set, and a call with a dot. For a plain table, use pairs.");
  }
  let end = 0;
  return () => {
    end += width;
    return table.unpack(cells as never, end - width + 1, math.min(end, length));
  };
}
