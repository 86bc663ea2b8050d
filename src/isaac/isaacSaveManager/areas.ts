import { isTable, ownField, sortedKeys, Table } from "../../values/tables";
import { EntityType } from "../identity/gameObjects";
import type { OwnerKind } from "../maps/records";

/** The areas that outlast a run, each with its name in the file. */
const FILE_AREAS = {
  persistent: "other",
  settings: "settings",
  unlockApi: "unlockApi",
  deadSeaScrolls: "deadSeaScrolls",
  minimapAPI: "minimapAPI",
};
const PICKUP_AREAS = { rerollPickup: "RerollSave", noRerollPickup: "NoRerollSave" };
type RunArea = "run" | "floor" | "room";

/** Named after the getters: `GetRunSave` is "run", and with its `noHourglass` "noHourglass.run". */
export type Area =
  keyof typeof FILE_AREAS | keyof typeof PICKUP_AREAS | RunArea | `noHourglass.${RunArea}`;

/** The kinds of map that each area has data for. "global" is data without an owner. */
export const AREAS: Record<Area, (OwnerKind | "global")[]> = {
  persistent: ["global"],
  settings: ["global"],
  unlockApi: ["global"],
  deadSeaScrolls: ["global"],
  minimapAPI: ["global"],
  run: ["global", "players", "entities"],
  floor: ["global", "players", "entities"],
  room: ["rooms", "entities", "tiles"],
  rerollPickup: ["entities"],
  noRerollPickup: ["entities"],
  "noHourglass.run": ["global", "players", "entities"],
  "noHourglass.floor": ["global", "players", "entities"],
  "noHourglass.room": ["rooms", "entities", "tiles"],
};

export interface OldRoom {
  readonly index: number;
  readonly seed?: number;
}

/** An owner as the file names it, and its data in one area. */
export interface OldOwner {
  readonly kind: OwnerKind | "global";
  readonly data: Table;
  /** The numbers in its name: a player's seeds, a grid index, or an entity's seed. */
  readonly numbers: number[];
  readonly room?: OldRoom;
  readonly type?: number;
  readonly x?: number;
  readonly y?: number;
}

const ENTITY_TYPES: Record<string, number | undefined> = {
  FAMILIAR: EntityType.Familiar,
  BOMB: EntityType.Bomb,
  SLOT: EntityType.Slot,
  EFFECT: EntityType.Effect,
};

export function valueAt(root: unknown, path: readonly string[]): unknown {
  for (const key of path) root = isTable(root) ? ownField(root, key) : undefined;
  return root;
}

/** The table at a path, or an empty one. The file may hold anything. */
function tableAt(root: unknown, ...path: string[]): Table {
  const value = valueAt(root, path);
  return isTable(value) ? value : new LuaTable();
}

/** The members that are tables, in an order that is the same each time. */
function tablesIn(holder: Table): [name: string, data: Table][] {
  const tables = new LuaMap<string, Table>();
  for (const [name, data] of holder)
    if (typeof name === "string" && isTable(data)) tables.set(name, data);
  return sortedKeys(tables).map((name) => [name, tables.get(name)!]);
}

function without(data: Table, isLibrarys: (name: string) => boolean): Table {
  const rest: Table = new LuaTable();
  for (const [key, value] of data) {
    if (typeof key !== "string" || !(isLibrarys(key) || key.startsWith("__SAVEMANAGER_")))
      rest.set(key, value);
  }
  return rest;
}

function numbersIn(name: string): number[] {
  const numbers: number[] = [];
  for (const [digits] of string.gmatch(name, "%-?%d+")) numbers.push(tonumber(digits)!);
  return numbers;
}

export function isIsaacSaveManagerFile(file: unknown): boolean {
  return isTable(file) && isTable(file.get("file")) && isTable(file.get("game"));
}

/** A file names no version. 2.2 has added `temp`, and before that 2.0 `roomFloor`. */
function roomAreaOf(game: Table): string | undefined {
  if (game.has("temp")) return "room";
  return game.has("roomFloor") ? "roomFloor" : undefined;
}

export function readArea(file: unknown, area: Area): OldOwner[] {
  const forGood = FILE_AREAS[area as never] as string | undefined;
  if (forGood !== undefined)
    return [{ kind: "global", data: tableAt(file, "file", forGood), numbers: [] }];
  const part = PICKUP_AREAS[area as never] as string | undefined;
  if (part !== undefined) return readPickups(file, part);

  const [name, count] = string.gsub(area, "^noHourglass%.", "");
  const game = tableAt(file, count > 0 ? "gameNoBackup" : "game");
  const roomArea = roomAreaOf(tableAt(file, "game"));
  if (name === "room") {
    return tablesIn(tableAt(game, roomArea ?? "")).flatMap(([index, holder]) => {
      const room = roomOf(file, tonumber(index));
      return room === undefined ? [] : readOwners(holder, room);
    });
  }
  const holder = tableAt(game, name);
  const owners = readOwners(holder);
  // Version 1 keeps the data that has no owner in the area itself.
  if (roomArea !== undefined) return owners;
  const data = without(holder, (key) => string.find(key, "^PLAYER_%d+$")[0] !== undefined);
  return [
    { kind: "global", data, numbers: [] },
    ...owners.filter(({ kind }) => kind === "players"),
  ];
}

function roomOf(file: unknown, index: number | undefined): OldRoom | undefined {
  if (index === undefined) return undefined;
  const seed = tableAt(file, "game", "room", tostring(index), "GLOBAL").get(
    "__SAVEMANAGER_SPAWN_SEED",
  );
  return { index, seed: typeof seed === "number" ? seed : undefined };
}

function readOwners(holder: Table, room?: OldRoom): OldOwner[] {
  return tablesIn(holder).flatMap(([name, all]): OldOwner[] => {
    const [word] = string.match(name, "^([A-Z]+)_%d");
    const type = ENTITY_TYPES[word];
    let kind: OldOwner["kind"];
    if (name === "GLOBAL") kind = room === undefined ? "global" : "rooms";
    else if (word === "PLAYER" && room === undefined) kind = "players";
    else if (word === "GRID" && room !== undefined) kind = "tiles";
    else if (type !== undefined || word === "NPC") kind = "entities";
    else return [];
    // Version 2.0 gives a slot machine two fields of a pickup's.
    const data = without(
      all,
      (key) => word === "SLOT" && (key === "InitSeed" || key === "NoRerollSave"),
    );
    return [{ kind, data, numbers: numbersIn(name), room, type }];
  });
}

/** A pickup's name ends in its place and seed. Those of Moving Box and the Ascent have no room. */
function readPickups(file: unknown, part: string): OldOwner[] {
  const pickups: OldOwner[] = [];
  const onFloor = new LuaSet<number>();
  function add(holder: Table, index?: number | "in its name"): void {
    for (const [name, record] of tablesIn(holder)) {
      const numbers = numbersIn(name);
      if (!name.startsWith("PICKUP_") || numbers.length < 3) {
        if (index === undefined && !name.startsWith("PICKUP_")) add(record);
        continue;
      }
      const [x, y, seed] = numbers.slice(-3);
      const room = roomOf(file, index === "in its name" ? numbers[0] : index);
      if (room !== undefined) onFloor.add(seed);
      else if (onFloor.has(seed)) continue;
      const data = tableAt(record, part);
      pickups.push({
        kind: "entities",
        data,
        numbers: [seed],
        room,
        type: EntityType.Pickup,
        x,
        y,
      });
    }
  }
  const game = tableAt(file, "game");
  add(tableAt(game, "pickup", "floor"), "in its name");
  for (const [index, holder] of tablesIn(tableAt(game, "pickupRoom"))) add(holder, tonumber(index));
  for (const name of ["movingBox", "treasureRoom", "bossRoom"]) {
    add(tableAt(game, name));
    add(tableAt(game, "pickup", name));
  }
  return pickups;
}
