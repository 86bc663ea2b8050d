import { MAX_DEPTH } from "../../format/limits";
import { listEntries } from "../../values/layout";
import type { Shapes } from "../../values/Shapes";
import { Cells, fieldsOf, isTable, Table } from "../../values/tables";
import { pathOf } from "../../values/text";

export type OwnerKind = "players" | "entities" | "rooms" | "tiles";

/** What a value was when a reroll ended it. Flip can bring that seed back. */
interface Ended {
  readonly seed: number;
  readonly value: unknown;
}

/** One of the four maps from the inside: a `DefaultMap` whose keys are the ids of owners. */
export interface Records {
  ownerKind(): OwnerKind;
  getDefaultValue(): unknown;
  endsOnReroll?: true;
  rerolled?: LuaMap<string, Ended>;
}

/** The methods of `Map` itself, which take ids. */
export const byId = { ...Map.prototype } as unknown as {
  get(this: void, map: object, id: string): unknown;
  has(this: void, map: object, id: string): boolean;
  set(this: void, map: object, id: string, value: unknown): void;
  delete(this: void, map: object, id: string): boolean;
  clear(this: void, map: object): void;
  keys(this: void, map: object): Iterable<string>;
};

export function idsIn(map: object): string[] {
  return [...byId.keys(map)];
}

export function reroll(map: Records, id: string, oldSeed: number, newSeed: number): void {
  const value = byId.get(map, id);
  const ended = map.rerolled?.get(id);
  byId.delete(map, id);
  if (ended?.seed === newSeed) {
    byId.set(map, id, ended.value);
    map.rerolled!.delete(id);
  }
  if (value !== undefined) (map.rerolled ??= new LuaMap()).set(id, { seed: oldSeed, value });
}

export function isOwnerMap(value: unknown, shapes: Shapes): value is Records {
  if (!isTable(value) || !shapes.of(value).isDefaultMap) return false;
  return (value as Partial<Records>).ownerKind !== undefined;
}

/** Visits the maps under a root, however deep. `path` is good only during the visit. */
export function eachOwnerMap(
  root: unknown,
  shapes: Shapes,
  visit: (map: Records, path: () => string) => void,
): void {
  const seen = new LuaSet<object>();
  const trail: Cells = new LuaTable();
  function walk(value: unknown, key: unknown, level: number): void {
    if (!isTable(value) || seen.has(value) || level > MAX_DEPTH) return;
    seen.add(value);
    trail.set(level, key);
    const { kind, layout } = shapes.of(value);
    if (kind === "opaque") return;
    if (isOwnerMap(value, shapes)) visit(value, () => pathOf(trail, level));
    if (layout !== undefined) {
      const cells: Cells = new LuaTable();
      for (const at of $range(layout.width, listEntries(layout, value, cells, 0), layout.width))
        walk(cells.get(at), layout.width === 2 ? cells.get(at - 1) : at, level + 1);
    }
    for (const [name, field] of fieldsOf(value as Table)) {
      if (!layout?.privateFields.has(name)) walk(field, name, level + 1);
    }
  }
  walk(root, undefined, 0);
}
