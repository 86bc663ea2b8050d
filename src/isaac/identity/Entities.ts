import { roomEntities } from "../game";
import {
  describeIn,
  endsWithVisit,
  followsPlayer,
  isPutAway,
  lastingSeedOf,
  placeOf,
  staysInRoom,
  unlikeness,
  Where,
} from "./entityKinds";
import { api, Entity, EntityType, Owners, Player, Point } from "./gameObjects";
import { EntityRow, Ledger, OwnerEvents, RoomRow, serialOf } from "./Ledger";
import { Rooms } from "./Rooms";

/** Why the game removes an entity. */
export type Removal = "in play" | "with the room" | "in a swap" | "into the box";

/** Ties a living entity to its row. */
interface Binding {
  readonly id: string;
  readonly row: EntityRow;
  /** The latest in which it was known to be alive. */
  visit: number;
  seed: number;
  /** Set while the mod's own handlers hear of the removal, and may still want the data. */
  removal?: Removal;
}

/**
 * While an entity lives it is known by its address. Once the game has rebuilt it, it takes the
 * likeliest of the rows with its seed that no other has taken.
 */
export class Entities implements Owners<Entity> {
  /** What removals mean for the moment, because of an item. */
  itemInUse?: "in a swap" | "into the box";

  private byAddress = new LuaMap<number, Binding>();
  /** The rows that no living entity has, by seed. */
  private absent = new LuaMap<number, LuaMap<string, EntityRow>>();
  private visit = 0;
  private isScanDue = true;
  /** The latest spawn that was announced, until an entity has taken its place from it. */
  private readonly spawning: { seed?: number; X: number; Y: number } = { X: 0, Y: 0 };

  constructor(
    private readonly ledger: Ledger,
    private readonly players: Owners<Player>,
    private readonly rooms: Rooms,
    private readonly events: OwnerEvents,
  ) {}

  idOf(entity: Entity): string {
    const binding = this.byAddress.get(api.GetPtrHash(entity));
    if (binding !== undefined && binding.seed === entity.InitSeed) return binding.id;
    if (entity.Type === EntityType.Player) return this.players.idOf(entity as Player);
    // Copies are told apart best in the game's order, whichever of them the mod asks for first.
    if (this.isScanDue) this.bindAll();
    return this.bind(entity).id;
  }

  present(): Entity[] {
    return roomEntities();
  }

  /** A map has a value for this id, so its row must outlive the visit. */
  keep(id: string): void {
    const row = this.ledger.v.run.entities.get(id);
    if (row === undefined || row.hasData) return;
    row.hasData = true;
    if (row.where === Where.Passing) return;
    const first = { ...row };
    // It comes after all that the snapshot has.
    first.turn = undefined;
    this.ledger.outlastRewinds("entities", id, () => {
      this.dropForerunner(first);
      return { ...first };
    });
  }

  /** Afterbirth+ tells where an entity will be only before its init. */
  onSpawning(seed: number, { X, Y }: Point): void {
    const { spawning } = this;
    [spawning.seed, spawning.X, spawning.Y] = [seed, X, Y];
  }

  /** Those without data get a row too, or one of them would take the row of its copy. */
  onInit(entity: Entity): void {
    const address = api.GetPtrHash(entity);
    if (this.byAddress.get(address)?.removal !== undefined) this.release(address);
    const isFollower = followsPlayer(entity);
    if (isFollower && this.isScanDue) this.releaseMissing();
    if (isFollower || staysInRoom(entity)) this.bind(entity);
  }

  onRemoving(entity: Entity, removal: Removal): void {
    const binding = this.byAddress.get(api.GetPtrHash(entity));
    if (binding === undefined || binding.removal !== undefined) return;
    binding.removal = removal;
    describeIn(binding.row, entity);
  }

  onRemoved(entity: Entity, removal: Removal): void {
    this.onRemoving(entity, removal);
    this.release(api.GetPtrHash(entity));
  }

  onRoom(): void {
    this.visit++;
    this.isScanDue = true;
    this.buryAbsent(endsWithVisit);
  }

  /** The room is built, so what belongs here and has not come is gone. */
  settle(isNewFloor: boolean): void {
    this.releaseMissing();
    const here = this.rooms.current();
    for (const [, binding] of this.byAddress) {
      binding.visit = this.visit;
      // FLAG_PERSISTENT takes an entity along, and the room in which it loses the flag keeps it.
      if (this.ledger.v.run.rooms.has(binding.row.where)) binding.row.where = here;
    }
    this.bindAll();
    // Without REPENTOGON nothing announces the next snapshot, which needs the order of this room.
    this.describeAll();
    this.buryAbsent(
      ({ where }) =>
        where === here || where === Where.Following || (isNewFloor && where === Where.Away),
    );
    for (const [, copies] of this.absent) {
      let isNeeded = false;
      for (const [, row] of copies) isNeeded ||= row.hasData === true || isPutAway(row);
      if (!isNeeded) for (const [id, row] of copies) this.bury(id, row);
    }
  }

  leaveFloor(left: LuaMap<string, RoomRow>, carriesPickups: boolean): void {
    this.buryAbsent(({ where }) => where === Where.Carried);
    for (const [id, row] of this.ledger.v.run.entities) {
      const room = left.get(row.where);
      if (room === undefined) continue;
      const isCarried = carriesPickups && row.type === EntityType.Pickup;
      row.where = room.ascent ?? (isCarried ? Where.Carried : Where.Passing);
      // With REPENTOGON the old room's entities are still there, and end at their removal.
      if (row.where === Where.Passing && this.absent.get(row.seed)?.has(id)) this.bury(id, row);
    }
  }

  describeAll(): void {
    const turns = new LuaMap<number, number>();
    for (const entity of this.present()) {
      const binding = this.byAddress.get(api.GetPtrHash(entity));
      if (binding?.seed !== entity.InitSeed) continue;
      const { row } = binding;
      describeIn(row, entity);
      row.turn = (turns.get(row.seed) ?? 0) + 1;
      turns.set(row.seed, row.turn);
    }
  }

  /** @param isRewind Familiars and friendly enemies may live on through one. */
  onRowsReplaced(isRewind: boolean): void {
    const { entities } = this.ledger.v.run;
    const kept = new LuaMap<number, Binding>();
    const taken = new LuaSet<string>();
    for (const [address, binding] of this.byAddress) {
      const { id, row } = binding;
      if (!isRewind || entities.get(id) !== row) continue;
      // A snapshot from a continue is older than the familiars' return.
      if (row.where === Where.Away) row.where = Where.Following;
      if (row.where !== Where.Following && row.where !== Where.Passing) continue;
      kept.set(address, binding);
      taken.add(id);
    }
    this.byAddress = kept;
    this.absent = new LuaMap();
    for (const [id, row] of entities) {
      // Nothing says how soon after a continue the familiars are back.
      if (!isRewind && row.where === Where.Following) row.where = Where.Away;
      if (!taken.has(id)) this.noteAbsent(id, row);
    }
    this.isScanDue = true;
    if (isRewind) this.onRoom();
  }

  /** Slot machines have no init callback, and after a load nothing has. */
  bindAll(): void {
    this.isScanDue = false;
    for (const entity of this.present()) {
      const mayHaveRow = entity.Type !== EntityType.Player && this.absent.has(entity.InitSeed);
      if (mayHaveRow || followsPlayer(entity) || staysInRoom(entity)) this.bind(entity);
    }
  }

  private bind(entity: Entity): Binding {
    const address = api.GetPtrHash(entity);
    const old = this.byAddress.get(address);
    if (old?.seed === entity.InitSeed) return old;
    const arePickups = old?.row.type === EntityType.Pickup && entity.Type === EntityType.Pickup;
    if (arePickups && old.visit === this.visit && old.removal === undefined)
      return this.reroll(old, entity);
    this.release(address);

    let where: string = followsPlayer(entity) ? Where.Following : Where.Passing;
    if (staysInRoom(entity)) where = this.rooms.current();
    const seed = lastingSeedOf(entity);
    const owner = entity.Type === EntityType.Familiar ? entity.ToFamiliar()?.Player : undefined;
    const player = owner && this.players.idOf(owner);
    const place = placeOf(entity) ?? this.takeAnnouncedPlace(entity);
    const id =
      this.find(entity, place, { seed, where, player }) ??
      this.ledger.add("entities", { seed, where });
    const row = this.ledger.v.run.entities.get(id)!;
    this.notePresent(id, row);
    row.where = where;
    row.player = player;
    describeIn(row, entity, place);
    const binding = { id, row, visit: this.visit, seed: entity.InitSeed };
    this.byAddress.set(address, binding);
    return binding;
  }

  private takeAnnouncedPlace({ InitSeed }: Entity): Point | undefined {
    if (this.spawning.seed !== InitSeed) return undefined;
    this.spawning.seed = undefined;
    return this.spawning;
  }

  private reroll(binding: Binding, pickup: Entity): Binding {
    const oldSeed = binding.seed;
    binding.seed = binding.row.seed = pickup.InitSeed;
    if (binding.row.hasData) this.events.onReroll(binding.id, oldSeed, binding.seed);
    return binding;
  }

  private find(entity: Entity, place: Point | undefined, wanted: EntityRow): string | undefined {
    const copies = this.absent.get(wanted.seed);
    if (copies === undefined) return undefined;
    const turnOf = (id: string) => (copies.get(id)!.turn ?? 2 ** 20) * 2 ** 32 + serialOf(id);
    let best: string | undefined;
    let least = math.huge;
    for (const [id, row] of copies) {
      const [detour, difference] = [this.detour(row, wanted), unlikeness(row, entity, place)];
      if (detour === undefined || difference === undefined) continue;
      const score = detour * 1e10 + difference;
      if (score < least || (score === least && turnOf(id) < turnOf(best!))) {
        best = id;
        least = score;
      }
    }
    return best;
  }

  /** How far-fetched it is that a row's entity has turned up here, or nothing where it cannot have. */
  private detour({ where, player }: EntityRow, wanted: EntityRow): number | undefined {
    const isOthers = player !== undefined && (wanted.player ?? player) !== player;
    const ascent = this.ledger.v.run.rooms.get(wanted.where)?.ascent;
    if (where === wanted.where || where === ascent || where === Where.Away) return isOthers ? 1 : 0;
    if (where === Where.Benched) {
      if (!isOthers) return 0.5;
      return this.itemInUse === "in a swap" ? 2 : undefined;
    }
    const isUnpacked = where === Where.Packed && this.itemInUse === "into the box";
    return isUnpacked || where === Where.Carried || where === Where.Anywhere ? 1 : undefined;
  }

  /** Another mod's handler can keep a removal from being heard of. */
  private releaseMissing(): void {
    const living = new LuaSet<number>();
    for (const entity of this.present()) living.add(api.GetPtrHash(entity));
    for (const [address, { visit }] of this.byAddress) {
      if (visit < this.visit && !living.has(address)) this.release(address);
    }
  }

  private release(address: number): void {
    const binding = this.byAddress.get(address);
    if (binding === undefined) return;
    this.byAddress.delete(address);
    const { id, row, removal = "with the room" } = binding;
    if (removal === "in a swap" && row.where === Where.Following) row.where = Where.Benched;
    else if (removal === "into the box" && row.type === EntityType.Pickup) row.where = Where.Packed;
    else if (removal !== "with the room" || endsWithVisit(row)) return this.bury(id, row);
    else if (row.where === Where.Following) row.where = Where.Away;
    row.turn = this.lastTurnBeside(row) + 1;
    this.noteAbsent(id, row);
  }

  /** Of the absent copies that wait in the same place, or 0. */
  private lastTurnBeside({ seed, where }: EntityRow): number {
    const copies = this.absent.get(seed);
    if (copies === undefined) return 0;
    let last = 0;
    for (const [, copy] of copies) if (copy.where === where) last = math.max(last, copy.turn ?? 0);
    return last;
  }

  /** A row without data ends soon after its room is left, so a rewind can bring back a second one. */
  private dropForerunner({ seed, where, x, y }: EntityRow): void {
    if (x === undefined) return;
    const { entities } = this.ledger.v.run;
    for (const [id, row] of entities) {
      const isSame = row.seed === seed && row.where === where && row.x === x && row.y === y;
      if (isSame && !row.hasData) return void entities.delete(id);
    }
  }

  private buryAbsent(isGone: (row: EntityRow) => boolean): void {
    for (const [, copies] of this.absent) {
      for (const [id, row] of copies) if (isGone(row)) this.bury(id, row);
    }
  }

  private bury(id: string, row: EntityRow): void {
    this.notePresent(id, row);
    this.ledger.v.run.entities.delete(id);
    if (row.hasData) this.events.onGone(id);
  }

  private noteAbsent(id: string, row: EntityRow): void {
    if (!this.absent.has(row.seed)) this.absent.set(row.seed, new LuaMap());
    this.absent.get(row.seed)!.set(id, row);
  }

  private notePresent(id: string, { seed }: EntityRow): void {
    const copies = this.absent.get(seed);
    copies?.delete(id);
    if (copies?.isEmpty()) this.absent.delete(seed);
  }
}
