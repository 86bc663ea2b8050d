import { MAX_DEPTH } from "../../format/limits";
import { eachObject } from "../../values/eachObject";
import type { Shapes } from "../../values/Shapes";
import { isTable } from "../../values/tables";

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
  eachObject(root, shapes, MAX_DEPTH, (object, path) => {
    if (isOwnerMap(object, shapes)) visit(object, path);
  });
}
