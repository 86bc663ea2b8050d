import type { SaveDataManager } from "../../manager/api";
import { Callback, Callbacks } from "../callbacks";
import { globals, hasRepentogon, isRepentance, seedOf } from "../game";
import { Entities, Removal } from "./Entities";
import { Entity, EntityType, Player, Point, WholeGame } from "./gameObjects";
import { Ledger, OwnerEvents } from "./Ledger";
import { Players } from "./Players";
import { Rooms, Tiles } from "./Rooms";

/** The key of the feature that holds the ledger. */
export const LEDGER_KEY = "savescope.owners";

const PRE_USE_ITEM = 23;
const PRE_ENTITY_SPAWN = 24;
const POST_SLOT_INIT = 1121;
/** REPENTOGON's snapshots come before the removals. Older versions have only PRE_ROOM_EXIT. */
const BEFORE_SNAPSHOT = [1043, Callback.PreHourglassSave];
/** POST_PEFFECT_UPDATE and POST_PLAYER_UPDATE. */
const PLAYER_UPDATES = [4, 31];
/** Of familiars, enemies, pickups and bombs. */
const ENTITY_INITS = [7, 27, 34, 57];

const MOVING_BOX = 523;
const ESAU_JR = 703;
const FLIP = 711;
const MYOSOTIS = 137;

type Phase =
  /** From a load, a rewind or the first sign of a room, to the next update. */
  | "building"
  | "playing"
  /** From PRE_GAME_EXIT, while the run is still whole. */
  | "exiting"
  | "menu";

/** Follows one mod's run, and tells the rules for players, entities and rooms what happens. */
export class Identity {
  readonly ledger = new Ledger();
  readonly players: Players;
  readonly entities: Entities;
  readonly rooms: Rooms;
  readonly tiles: Tiles;

  private readonly game = globals.Game() as WholeGame;
  private phase: Phase = "menu";
  private isNewFloor = false;
  private followsEntities = false;
  private hasOwnHandlers = false;

  constructor(
    private readonly manager: SaveDataManager,
    private readonly callbacks: Callbacks,
    private readonly events: OwnerEvents,
  ) {
    const { game, ledger } = this;
    this.players = new Players(game, ledger, events);
    this.rooms = new Rooms(game, ledger);
    this.tiles = new Tiles(game, this.rooms);
    this.entities = new Entities(ledger, this.players, this.rooms, events);
  }

  /** The adapter already has a handler for each of these callbacks, so any moment will do. */
  start(): void {
    const { callbacks, players, entities } = this;
    callbacks.early(Callback.PostPlayerInit, (player: Player) => players.onInit(player));
    for (const id of PLAYER_UPDATES) callbacks.early(id, (one: Player) => players.onUpdate(one));
    callbacks.early(Callback.PostUpdate, () => this.onUpdate());
    callbacks.early(Callback.PreGameExit, () => {
      this.phase = "exiting";
      players.onRoom();
    });
    callbacks.late(Callback.PreGameExit, () => (this.phase = "menu"));
    callbacks.early(Callback.PostEntityRemove, (entity: Entity) => {
      if (this.phase === "exiting") this.phase = "menu";
      if (this.followsEntities) entities.onRemoving(entity, this.removal());
    });
    callbacks.late(Callback.PostEntityRemove, (entity: Entity) => {
      if (entity.Type === EntityType.Player)
        players.onRemoved(entity as Player, this.removal() === "in play");
      else if (this.followsEntities) entities.onRemoved(entity, this.removal());
    });
    if (!this.manager.saveDataManagerInMenu()) this.build();
    this.manager.saveDataManager(LEDGER_KEY, this.ledger.v as never);
  }

  /** Only a mod with an `EntityMap` pays for each spawn. */
  followEntities(): void {
    if (this.followsEntities) return;
    this.followsEntities = true;
    for (const id of ENTITY_INITS)
      this.callbacks.early(id, (entity: Entity) => this.entities.onInit(entity));
    if (!isRepentance()) {
      this.callbacks.early(
        PRE_ENTITY_SPAWN,
        (_type, _variant, _subType, place: Point, _velocity, _spawner, seed: number) =>
          this.entities.onSpawning(seed, place),
      );
    }
    if (this.isInRun()) this.entities.bindAll();
  }

  isInRun(): boolean {
    return this.phase !== "menu" && seedOf(this.game) !== 0;
  }

  /** @param isLate Whether the ledger was registered after the load, as it is after `luamod`. */
  onLoad(isLate = false): void {
    const isMidRoom = isLate || this.phase === "playing";
    this.ledger.onLoad();
    this.onRowsReplaced(false);
    if (!this.ledger.v.run.entities.isEmpty()) this.followEntities();
    // No callback will tell of what is there already.
    if (!isMidRoom || !this.isInRun()) return;
    for (const player of this.players.present()) this.players.idOf(player);
    if (this.followsEntities) this.entities.bindAll();
  }

  onRewind(): void {
    this.ledger.onRewind();
    this.isNewFloor = false;
    this.onRowsReplaced(true);
  }

  onRoom(): void {
    this.build();
    this.ledger.onRoom();
    this.players.onRoom();
    this.entities.onRoom();
  }

  onFloor(): void {
    const left = this.rooms.leaveFloor();
    this.isNewFloor = true;
    if (left.isEmpty()) return;
    const hasMyosotis = (player: Player) => player.HasTrinket?.(MYOSOTIS) === true;
    this.entities.leaveFloor(
      left,
      this.players.present().some((one) => hasMyosotis(one)),
    );
    this.events.onManyGone();
  }

  /** Before a save or a snapshot, from which the game may rebuild everything as it is now. */
  describeAll(): void {
    if (!this.isInRun()) return;
    this.players.describeAll();
    if (this.followsEntities) this.entities.describeAll();
  }

  private onRowsReplaced(isRewind: boolean): void {
    if (!this.manager.saveDataManagerInMenu()) this.build();
    this.players.onRowsReplaced(isRewind);
    this.entities.onRowsReplaced(isRewind);
  }

  private build(): void {
    this.phase = "building";
    this.rooms.setSettled(false);
  }

  private onUpdate(): void {
    if (!this.players.awaitsSwap()) {
      this.players.endFrame();
      this.entities.itemInUse = undefined;
    }
    if (this.phase !== "building") return;
    this.phase = "playing";
    this.rooms.setSettled(true);
    this.players.settle();
    if (this.followsEntities) this.entities.settle(this.isNewFloor);
    this.isNewFloor = false;
    if (!this.hasOwnHandlers) this.addOwnHandlers();
  }

  /** These wait for an update, when none of their callbacks can be under way. */
  private addOwnHandlers(): void {
    const { callbacks } = this;
    this.hasOwnHandlers = true;
    callbacks.early(PRE_USE_ITEM, (item: number, _rng, player?: Player) =>
      this.beforeItem(item, player),
    );
    if (!hasRepentogon()) return;
    for (const id of BEFORE_SNAPSHOT) callbacks.early(id, () => this.describeAll());
    callbacks.early(POST_SLOT_INIT, (slot: Entity) => {
      if (this.followsEntities) this.entities.onInit(slot);
    });
  }

  private beforeItem(item: number, player?: Player): void {
    if (item === MOVING_BOX) this.entities.itemInUse = "into the box";
    if ((item !== FLIP && item !== ESAU_JR) || player === undefined) return;
    this.entities.itemInUse = "in a swap";
    this.players.beginSwap(player);
  }

  /** The next room's frame count is the sign of leaving. A pause is none, as `ChangeRoom` has none. */
  private removal(): Removal {
    const isLeaving = this.phase === "menu" || this.game.GetRoom().GetFrameCount() === 0;
    return isLeaving ? "with the room" : (this.entities.itemInUse ?? "in play");
  }
}
