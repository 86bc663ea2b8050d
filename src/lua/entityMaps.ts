// What plain Lua needs to make and walk the maps whose keys are objects of the game.
import { EntityMap, EntityMapOptions, GridMap, PlayerMap, RoomMap } from "../isaac/maps";
import { OwnerMap } from "../isaac/maps/OwnerMap";
import { entries as entriesOfCollection } from "./collections";

export const newPlayerMap = (source: unknown, none?: never) => new PlayerMap(source, none);
export const newEntityMap = (source: unknown, options?: EntityMapOptions) =>
  new EntityMap(source, options);
export const newRoomMap = (source: unknown, none?: never) => new RoomMap(source, none);
export const newGridMap = (source: unknown, none?: never) => new GridMap(source, none);

/** For `for key, value in savescope.entries(map)`: any map or set, in order. */
export function entries(collection: unknown): () => LuaMultiReturn<unknown[]> {
  return entriesOfCollection(
    collection instanceof OwnerMap ? new Map(collection.entries()) : collection,
  );
}
