import { fieldsOf, isTable, Table } from "../../values/tables";

export interface PlayerRow {
  /** Of the RNG of item 1. */
  seed?: number;
  /** Of the RNG of item 2, where an imported file names both. */
  secondSeed?: number;
  /** Unknown only for an imported player. */
  character?: number;
  /** In the game's list. A form that is swapped out has none. */
  place?: number;
  /** The form that Flip or Esau Jr. swaps this one for, or its own id until that is known. */
  other?: string;
}

export interface EntityRow {
  seed: number;
  /** Unknown only for an imported enemy. */
  type?: number;
  variant?: number;
  subType?: number;
  /** The id of its room, or one of the other places in `entityKinds.ts`. */
  where: string;
  /** The id of a familiar's player. */
  player?: string;
  x?: number;
  y?: number;
  /** Where it goes back to after a push. */
  homeX?: number;
  homeY?: number;
  /** Among the entities with its seed, in the order in which the game brings them back. */
  turn?: number;
  /** Whether a map was ever given a value for it. */
  hasData?: boolean;
}

export interface RoomRow {
  index: number;
  /** Unknown until an imported room has been seen. */
  seed?: number;
  /** What an imported file gives as its seed, if it does. */
  importedSeed?: number;
  /** What a treasure or boss room is known by when it returns in the Ascent. */
  ascent?: string;
}

interface Rows {
  players: LuaMap<string, PlayerRow>;
  entities: LuaMap<string, EntityRow>;
  rooms: LuaMap<string, RoomRow>;
}

/** What the maps must hear of. */
export interface OwnerEvents {
  onGone(id: string): void;
  onReroll(id: string, oldSeed: number, newSeed: number): void;
  /** Any number of owners may be gone, and with a room its tiles. */
  onManyGone(): void;
}

const WORDS = { players: "player", entities: "entity", rooms: "room" };
const NOT_NUMBERS = {
  other: "string",
  player: "string",
  where: "string",
  ascent: "string",
  hasData: "boolean",
};
const REQUIRED = { players: [], entities: ["seed", "where"], rooms: ["index"] };

/** No state that the hourglass goes back to is known to be older than this. */
const ROOMS_REMEMBERED = 8;

/** Returns true once it is needed no more. */
type AfterRewind = (this: void) => boolean;

/**
 * Who is who: for each id, what finds its owner again after the game has rebuilt it. This is the
 * state of an ordinary feature, so it is saved, rewound and checkpointed together with the maps.
 */
export class Ledger {
  readonly v: { run: Rows & { count: number } } = {
    run: { count: 0, players: new LuaMap(), entities: new LuaMap(), rooms: new LuaMap() },
  };
  /** Never goes back, as a map that the hourglass leaves alone keeps the ids of an undone future. */
  private issued = 0;
  private recent: AfterRewind[][] = [[]];

  add<Kind extends keyof Rows>(kind: Kind, row: RowOf<Kind>): string {
    const { run } = this.v;
    run.count = this.issued = math.max(this.issued, run.count) + 1;
    const id = `${WORDS[kind]} ${run.count}`;
    (run[kind] as Table).set(id, row);
    return id;
  }

  isBlank(): boolean {
    return this.v.run.count === 0;
  }

  /** Whether the owner of an id may still turn up. A tile lasts as long as its room. */
  has(id: string): boolean {
    const { players, entities, rooms } = this.v.run;
    return (
      players.has(id) || entities.has(id) || rooms.has(string.match(tostring(id), "^room %d+")[0])
    );
  }

  /** An owner may be older than a snapshot that has no row for it, so a rewind keeps the row. */
  outlastRewinds<Kind extends keyof Rows>(
    kind: Kind,
    id: string,
    copyRow: (this: void) => RowOf<Kind>,
  ): void {
    this.afterRewind(() => {
      const { run } = this.v;
      if (serialOf(id) > run.count) (run[kind] as Table).set(id, copyRow());
      return false;
    });
  }

  /** Runs at each rewind within the next few rooms, in the order of these calls. */
  afterRewind(action: AfterRewind): void {
    this.recent[this.recent.length - 1].push(action);
  }

  onRewind(): void {
    this.recent = this.recent.map((actions) => actions.filter((action) => !action()));
    this.v.run.count = math.max(this.issued, this.v.run.count);
  }

  onRoom(): void {
    if (this.recent.push([]) > ROOMS_REMEMBERED) this.recent.shift();
  }

  /** Drops the rows that an edit of the file has spoilt, so that no lookup trips over them. */
  onLoad(): void {
    const { run } = this.v;
    this.recent = [[]];
    run.count = math.tointeger(run.count) ?? 0;
    for (const [kind, required] of pairs(REQUIRED)) {
      // A new table, as what is added to a default one while the mod loads would become a default.
      const sound: Table = new LuaTable();
      for (const [id, row] of fieldsOf(isTable(run[kind]) ? run[kind] : sound)) {
        if (!isId(id) || !isSound(row, required)) continue;
        sound.set(id, row);
        run.count = math.max(run.count, serialOf(id));
      }
      (run as unknown as Table).set(kind, sound);
    }
    this.issued = math.max(this.issued, run.count);
  }
}

type RowOf<Kind extends keyof Rows> = Rows[Kind] extends LuaMap<string, infer Row> ? Row : never;

function isSound(row: unknown, required: string[]): boolean {
  if (!isTable(row)) return false;
  for (const [field, value] of fieldsOf(row)) {
    if (type(value) !== (NOT_NUMBERS[field as never] ?? "number")) return false;
  }
  return required.every((field) => row.has(field));
}

export function isId(key: unknown): key is string {
  if (typeof key !== "string") return false;
  const [word] = string.match(key, "^([^ ]+) %d");
  return word === WORDS.entities || word === WORDS.players || word === WORDS.rooms;
}

/** Rises in the order in which owners were first seen. */
export function serialOf(id: string): number {
  return tonumber(string.match(id, "%d+")[0])!;
}
