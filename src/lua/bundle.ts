// The entry of dist/savescope.lua: the package's exports, and what plain Lua needs to use classes.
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
import { Cells, isTable } from "../values/tables";
import { Shapes } from "../values/Shapes";

export * from "../index";

type Entries = [unknown, unknown][];

export const newMap = (entries?: Entries) => new Map(entries);
export const newSet = (members?: unknown[]) => new Set(members);
export const newDefaultMap = (source: FactoryFunction<unknown>, entries?: Entries) =>
  new DefaultMap(source, entries);
export const newGuardedMap = (entries?: Entries) => new GuardedMap(entries);
export const newTotalMap = (values: Record<string, unknown>) =>
  new TotalMap<string, unknown>(values);
export const newMetadataMap = (entries?: MetadataEntry<unknown, unknown, object>[]) =>
  new MetadataMap(entries);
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
    (collection as MetadataMap<unknown, unknown, object>).forEach((value, key, metadata) => {
      cells.set(++length, key);
      cells.set(++length, value);
      cells.set(++length, metadata);
    });
  } else {
    fail("entries needs a Map or Set. For a plain table, use pairs.");
  }
  let end = 0;
  return () => {
    end += width;
    return table.unpack(cells as never, end - width + 1, math.min(end, length));
  };
}
