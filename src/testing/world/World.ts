import type { Entity, Point } from "../options";
import { Engine } from "./Engine";
import { Entities } from "./Entities";
import { Floor } from "./Floor";
import { Grid } from "./Grid";
import { FAMILIAR } from "./kinds";
import { Party } from "./Party";
import type { RunState, SavedEntity } from "./state";
import { identityOf, Thing, Things } from "./Things";

/** Far above the addresses of entities. */
const FIRST_DESCRIPTOR = 0x40000000;

/** One running game, and the objects through which mods see it. */
export class World extends Engine {
  readonly floor: Floor = new Floor(this);
  readonly grid: Grid = new Grid(this);
  readonly things: Things = new Things(this);
  readonly entities: Entities = new Entities(this, this.things);
  readonly party: Party = new Party(this, this.things, this.entities);

  private objects: Record<string | number, object | undefined> = {};
  private objectsFloor = 0;

  /** Gives the same object for as long as the floor lasts, so that a frame allocates nothing. */
  objectOf(className: "Level" | "Room"): object {
    const _floor = this.floorsBuilt;
    return (this.floorObjects()[className] ??= this.api.create(className, { _floor }));
  }

  /** A descriptor shows whatever room has its place in the list, as the game's does. */
  descriptorAt(_listIndex: number): object {
    return (this.floorObjects()[_listIndex] ??= this.api.create("RoomDescriptor", {
      _listIndex,
      _hash: FIRST_DESCRIPTOR + _listIndex,
    }));
  }

  /** The live entity or player that an object of any age stands for. */
  find(entity: object): Thing | undefined {
    const id = identityOf(entity);
    return this.party.find(id) ?? this.entities.find(id);
  }

  /** A familiar belongs to the player given, or to the one that spawned it, or to the first. */
  spawn(source: SavedEntity, velocity?: Point, spawner?: Entity): Thing {
    if (source.options.type !== FAMILIAR) return this.entities.spawn(source, velocity, spawner);
    const parent = source.options.player ?? spawner;
    const player = (parent && this.party.find(identityOf(parent))) ?? this.party.active[0];
    return this.entities.spawn({ ...source, owner: player?._id }, velocity, spawner);
  }

  /** Notes in the current room what it will hold at the next entry. */
  saveRoom(): void {
    const room = this.floor.current();
    const entities = this.entities.saveRoom(room);
    const tiles = this.grid.save();
    if (entities.length + tiles.length + room.entities.length + room.tiles.length > 0)
      this.floor.change(room, { entities, tiles });
  }

  snapshot(): RunState {
    this.saveRoom();
    const run = this.running();
    run.party = this.party.save();
    run.followers = this.entities.saveFollowers();
    run.serial = this.serial;
    run.roomsMade = this.floor.roomsMade;
    return { ...run };
  }

  /** Leaves the players and entities to the caller. Without a state, goes to the menu. */
  load(state: RunState | undefined): void {
    if (state?.floorSeed !== this.run?.floorSeed) this.floorsBuilt++;
    this.run = state;
    // After a relaunch, what is new must not get the seed of something that was saved.
    this.serial = math.max(this.serial, state?.serial ?? 0);
    this.floor.roomsMade = math.max(this.floor.roomsMade, state?.roomsMade ?? 0);
    this.floor.load();
  }

  private floorObjects() {
    if (this.objectsFloor !== this.floorsBuilt) this.objects = {};
    this.objectsFloor = this.floorsBuilt;
    return this.objects;
  }
}
