import { gameRng } from "../api";
import { CALLBACKS, REPENTOGON_CALLBACKS } from "../Dispatcher";
import type { FloorOptions, Point, RoomOptions, RunOptions } from "../options";
import { Arrival, buildRoom, onNextFloor, revisit, takeAlong } from "./arrival";
import { derivedSeed } from "./Engine";
import { NOWHERE, OFF_GRID_ROOMS } from "./Floor";
import { reseeded } from "./Party";
import { newRunState, RoomState, RunState } from "./state";
import { ROOM_CENTRE } from "./Things";
import type { World } from "./World";

const HOME = 13;
const GENESIS_ROOM = -12;
const REWINDS_PER_FLOOR = 3;

/** The game's own continue state of each save slot. */
export type Checkpoints = Record<number, RunState | undefined>;

/** A state that the hourglass can return to, and the slot that REPENTOGON reports for it. */
interface Stored {
  readonly state: RunState;
  readonly slot: number;
}

/** The callbacks of each thing that can happen in a run, in the game's order. */
export class Sequences {
  private target?: Stored;
  /** Taken when the room was cleared. It surfaces if the floor is left from this room. */
  private atClear?: Stored;
  private rewindsLeft = REWINDS_PER_FLOOR;
  private renderOffset?: Point;

  constructor(
    private readonly world: World,
    private readonly checkpoints: Checkpoints,
  ) {}

  tick(): void {
    const { world } = this;
    const run = world.running();
    run.frame++;
    run.time++;
    world.screenFrame += 2;
    world.party.update();
    world.entities.update();
    world.fire(CALLBACKS.MC_POST_UPDATE);
    this.renderOffset ??= world.api.vector(0, 0);
    world.party.render(this.renderOffset);
    world.entities.render(this.renderOffset);
    world.fire(CALLBACKS.MC_POST_RENDER);
  }

  newRun(seed: number, options: RunOptions, victoryLaps = 0): void {
    const { world } = this;
    const { characters = [], players = math.max(characters.length, 1) } = options;
    const run = newRunState(seed, victoryLaps);
    world.load(run);
    this.target = undefined;
    this.rewindsLeft = REWINDS_PER_FLOOR;
    this.moveTo(world.floor.build(1, 0, options));
    for (const index of $range(0, players - 1)) world.party.add(characters[index] ?? 0);
    buildRoom(world);
    run.hasFloorStarted = true;
    world.fire(CALLBACKS.MC_POST_NEW_LEVEL);
    world.party.update();
    this.saveGame();
    if (world.edition === "afterbirth+")
      this.target = { state: world.snapshot(), slot: this.mainSlot() };
    world.fire(CALLBACKS.MC_POST_GAME_STARTED, false);
    this.endTransition();
  }

  continueRun(): void {
    const { world } = this;
    const saved = this.checkpoints[world.slot] ?? error("this slot has no run to continue.", 0);
    this.target = { state: saved, slot: this.mainSlot() };
    this.atClear = undefined;
    this.rewindsLeft = REWINDS_PER_FLOOR;
    // The room is not yet known in the players' inits.
    world.load({ ...saved, roomStartFrame: saved.frame, listIndex: -1 });
    world.party.restore(saved.party);
    world.running().listIndex = saved.listIndex;
    buildRoom(world, { followers: saved.followers });
    world.fire(CALLBACKS.MC_POST_GAME_STARTED, true);
    this.endTransition();
  }

  /** @param room A new room, or the name of one that the floor has. */
  enterRoom(room: RoomOptions | string, arrival?: Arrival): void {
    const { floor } = this.world;
    this.announceExit(false);
    this.target = this.store(this.mainSlot());
    this.moveTo(
      typeof room === "string" ? revisit(this.world, floor.named(room)) : floor.add(room),
    );
    buildRoom(this.world, arrival);
    this.endTransition();
  }

  /** `ChangeRoom` has no transition: the game does not pause, and the call returns in the new room. */
  changeRoom(gridIndex: number, dimension = -1): void {
    const { world } = this;
    const { floor } = world;
    if (world.run === undefined || gridIndex < -OFF_GRID_ROOMS) return;
    if (dimension < 0) dimension = floor.current().dimension;
    this.announceExit(false);
    if (world.options.changeRoomStoresState) this.target = this.store(this.mainSlot());
    else world.saveRoom();
    const room = floor.onGrid(gridIndex, dimension);
    this.moveTo(room === NOWHERE ? floor.add({ gridIndex, dimension }) : revisit(world, room));
    buildRoom(world, { isDirect: true });
  }

  genesis(): void {
    const { party, options } = this.world;
    const beforeNewRoom = () => {
      const emptied = party.save().map((record) => ({ ...record, items: {}, trinkets: [] }));
      if (options.genesisRebuildsPlayers) party.drop();
      party.restore(
        options.genesisReseedsPlayers ? emptied.map((one) => reseeded(one)) : emptied,
        true,
      );
      for (const player of party.active) party.init(player);
    };
    this.enterRoom({ gridIndex: GENESIS_ROOM }, { beforeNewRoom });
  }

  clearRoom(): void {
    const { floor, api } = this.world;
    const { spawnSeed } = floor.change(floor.current(), { isClear: true });
    // The other slot may hold the clearing of the last floor's room, which the hourglass returns to.
    this.atClear = this.store(1 - (this.target?.slot ?? this.mainSlot()));
    const centre = api.vector(ROOM_CENTRE.X, ROOM_CENTRE.Y);
    this.world.fire(
      CALLBACKS.MC_PRE_SPAWN_CLEAN_AWARD,
      gameRng(api, derivedSeed(spawnSeed, 0)),
      centre,
    );
  }

  /** @param how "forget" is Forget Me Now. After "reset" and "home" there is nothing to rewind to. */
  changeFloor(stage: number, room: FloorOptions, how?: "forget" | "reset" | "home"): void {
    const { world } = this;
    const { options, floor } = world;
    const run = world.running();
    const staysAtOlderState = run.wasEnteredClear && how !== "forget" && this.target !== undefined;
    this.announceExit(true);
    if (how === "reset" || how === "home") this.target = undefined;
    else if (!staysAtOlderState) this.target = this.atClear ?? this.store(this.mainSlot());

    world.fire(REPENTOGON_CALLBACKS.MC_PRE_LEVEL_INIT);
    world.saveRoom();
    const carried = room.myosotis ? takeAlong(world) : [];
    run.hasFloorStarted = options.lateSignals === true;
    this.rewindsLeft = REWINDS_PER_FLOOR;
    const first = floor.build(
      stage,
      how === "forget" ? run.stageType : (room.stageType ?? 0),
      room,
    );
    this.moveTo(floor.change(first, { entities: [...first.entities, ...carried] }));
    buildRoom(world, {
      followers: world.entities.saveFollowers().map((saved) => onNextFloor(saved)),
      beforeNewRoom: () => (run.hasFloorStarted = false),
    });
    if (options.updatesBeforeNewLevel) world.fire(CALLBACKS.MC_POST_UPDATE);
    run.hasFloorStarted = true;
    if (how !== "home" || !options.homeSkipsNewLevel) world.fire(CALLBACKS.MC_POST_NEW_LEVEL);
    if (room.saves !== false) this.saveGame();
    if (world.edition === "afterbirth+") this.target = { state: world.snapshot(), slot: 0 };
    this.endTransition(!options.updatesBeforeNewLevel);
  }

  isHourglassSpent(): boolean {
    return this.rewindsLeft === 0 && this.world.edition !== "afterbirth+";
  }

  hourglass(): void {
    if (this.target === undefined) return this.changeFloor(HOME, {}, "home");
    this.rewindsLeft--;
    this.rewindTo(this.target, true, false);
    this.endTransition();
  }

  consoleRewind(): void {
    if (this.target === undefined) return;
    const { options } = this.world;
    this.world.fire(CALLBACKS.MC_PRE_GAME_EXIT, true);
    const initsPlayers = !options.consoleRewindSkipsPlayerInit;
    this.rewindTo(this.target, !options.consoleRewindIsUnannounced, initsPlayers);
    this.saveGame();
    this.world.fire(CALLBACKS.MC_POST_GAME_STARTED, true);
    this.endTransition();
  }

  exit(saves: boolean, saysSave = saves): void {
    const { world } = this;
    world.running();
    world.fire(CALLBACKS.MC_PRE_GAME_EXIT, saysSave);
    if (saves) this.saveGame();
    else this.checkpoints[world.slot] = undefined;
    if (world.options.exitRemovesPlayers)
      for (const player of world.party.active) world.entities.release(player);
    world.entities.endRun();
    world.party.drop();
    world.grid.clear();
    world.load(undefined);
  }

  saveGame(): void {
    this.world.fire(REPENTOGON_CALLBACKS.MC_PRE_GLOWING_HOURGLASS_SAVE, -1);
    this.checkpoints[this.world.slot] = this.world.snapshot();
  }

  private rewindTo({ state, slot }: Stored, isAnnounced: boolean, initsPlayers: boolean): void {
    const { world } = this;
    const { options, party } = world;
    const now = world.running();
    const announce = (id: number) => isAnnounced && world.fire(id, slot);
    announce(REPENTOGON_CALLBACKS.MC_PRE_GLOWING_HOURGLASS_LOAD);
    const frame = options.rewindKeepsFrameCount ? now.frame : state.frame;
    const time = options.lateSignals ? now.time : state.time;
    const run = { ...state, frame, time, roomStartFrame: frame };
    world.load(run);
    this.atClear = undefined;
    if (options.hourglassLoadsBeforeRoom)
      announce(REPENTOGON_CALLBACKS.MC_POST_GLOWING_HOURGLASS_LOAD);
    const records = options.rewindReseedsPlayers
      ? state.party.map((one) => reseeded(one))
      : state.party;
    if (options.rewindRebuildsPlayers) party.drop();
    else if (!options.rewindSwapsFormsBack) party.fillListedObjects(records);
    const kept = party.all;
    party.restore(records, options.rewindRebuildsPlayers && !initsPlayers);
    if (initsPlayers) for (const player of party.all) if (kept.includes(player)) party.init(player);
    buildRoom(world, {
      followers: state.followers,
      respawnsFollowers: initsPlayers || options.rewindRebuildsPlayers,
      beforeNewRoom: () => (run.time = state.time),
    });
    if (!options.hourglassLoadsBeforeRoom)
      announce(REPENTOGON_CALLBACKS.MC_POST_GLOWING_HOURGLASS_LOAD);
  }

  private mainSlot(): number {
    return this.world.options.hourglassUsesSlotOne ? 1 : 0;
  }

  private store(slot: number): Stored {
    this.world.fire(REPENTOGON_CALLBACKS.MC_PRE_GLOWING_HOURGLASS_SAVE, slot);
    const state = this.world.snapshot();
    this.world.fire(REPENTOGON_CALLBACKS.MC_POST_GLOWING_HOURGLASS_SAVE, slot);
    return { state, slot };
  }

  private announceExit(isNewFloor: boolean): void {
    const { things, party } = this.world;
    this.world.fire(
      REPENTOGON_CALLBACKS.MC_PRE_ROOM_EXIT,
      things.objectOf(party.active[0]),
      isNewFloor,
    );
  }

  private moveTo(room: RoomState): void {
    const run = this.world.running();
    run.previousListIndex = run.listIndex;
    run.listIndex = room.listIndex;
    run.roomStartFrame = run.frame;
    run.wasEnteredClear = room.isClear;
    run.isFirstVisit = room.visits === 0;
    this.atClear = undefined;
  }

  private endTransition(updates = true): void {
    if (updates) this.world.fire(CALLBACKS.MC_POST_UPDATE);
    this.world.isPaused = false;
  }
}
