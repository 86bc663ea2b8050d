import { CALLBACKS, extraCallbacks, REPENTOGON_CALLBACKS } from "./Dispatcher";
import type { Edition, FloorOptions, LaunchOptions, RoomOptions, RunOptions } from "./options";
import { RunState, World } from "./World";

const HOME = 13;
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
  private rooms = 0;
  private readonly extraIds: (number | undefined)[];

  constructor(
    private readonly world: World,
    private readonly edition: Edition,
    private readonly options: LaunchOptions,
    private readonly checkpoints: Checkpoints,
  ) {
    this.extraIds = Object.values(extraCallbacks(edition));
  }

  run(): RunState {
    return (
      this.world.run ?? error("no run is under way. Call startRun() or continueRun() first.", 0)
    );
  }

  /** Does nothing where the edition lacks the callback. */
  fire(id: number, ...args: unknown[]): void {
    if (id < 1000 || this.extraIds.includes(id)) this.world.callbacks.run(id, undefined, ...args);
  }

  tick(): void {
    const run = this.run();
    run.frame++;
    run.time++;
    this.world.screenFrame += 2;
    this.world.updatePlayers();
    this.fire(CALLBACKS.MC_POST_UPDATE);
    this.fire(CALLBACKS.MC_POST_RENDER);
  }

  newRun(seed: number, { players = 1, ...room }: RunOptions, victoryLaps = 0): void {
    const run = { seed, frame: 0, time: 0, hasFloorStarted: false, victoryLaps, players };
    this.world.run = run as RunState;
    this.target = this.atClear = undefined;
    this.rewindsLeft = REWINDS_PER_FLOOR;
    this.moveTo(room);
    this.buildFloor(1, 0);
    this.addPlayers();
    this.buildRoom();
    this.run().hasFloorStarted = true;
    this.fire(CALLBACKS.MC_POST_NEW_LEVEL);
    this.world.updatePlayers();
    this.saveGame();
    if (this.edition === "afterbirth+")
      this.target = { state: { ...this.run() }, slot: this.mainSlot() };
    this.fire(CALLBACKS.MC_POST_GAME_STARTED, false);
    this.endTransition();
  }

  continueRun(): void {
    const saved =
      this.checkpoints[this.world.slot] ?? error("this slot has no run to continue.", 0);
    this.world.run = { ...saved, roomStartFrame: saved.frame };
    this.world.floorsBuilt++;
    this.target = { state: { ...this.run() }, slot: this.mainSlot() };
    this.atClear = undefined;
    this.rewindsLeft = REWINDS_PER_FLOOR;
    this.run().roomIndex = -1; // Unreliable in the first player init.
    this.addPlayers();
    this.run().roomIndex = saved.roomIndex;
    this.buildRoom();
    this.fire(CALLBACKS.MC_POST_GAME_STARTED, true);
    this.endTransition();
  }

  enterRoom(room: RoomOptions, beforeNewRoom?: () => void): void {
    this.fire(REPENTOGON_CALLBACKS.MC_PRE_ROOM_EXIT, this.world.players[0], false);
    this.target = this.store(this.mainSlot());
    this.moveTo(room);
    this.buildRoom(beforeNewRoom);
    this.endTransition();
  }

  clearRoom(): void {
    this.run().isClear = true;
    this.atClear = this.store(1 - this.mainSlot());
    this.fire(CALLBACKS.MC_PRE_SPAWN_CLEAN_AWARD);
  }

  /** @param how "forget" is Forget Me Now. After "reset" and "home" there is nothing to rewind to. */
  changeFloor(stage: number, room: FloorOptions, how?: "forget" | "reset" | "home"): void {
    const run = this.run();
    const { options } = this;
    const staysAtOlderState = run.wasEnteredClear && how !== "forget" && this.target !== undefined;
    this.fire(REPENTOGON_CALLBACKS.MC_PRE_ROOM_EXIT, this.world.players[0], true);
    if (how === "reset" || how === "home") this.target = undefined;
    else if (!staysAtOlderState) this.target = this.atClear ?? this.store(this.mainSlot());

    this.fire(REPENTOGON_CALLBACKS.MC_PRE_LEVEL_INIT);
    run.hasFloorStarted = options.lateSignals === true;
    this.rewindsLeft = REWINDS_PER_FLOOR;
    this.moveTo(room);
    this.buildFloor(stage, how === "forget" ? run.stageType : (room.stageType ?? 0));
    this.buildRoom(() => (run.hasFloorStarted = false));
    if (options.updatesBeforeNewLevel) this.fire(CALLBACKS.MC_POST_UPDATE);
    run.hasFloorStarted = true;
    if (how !== "home" || !options.homeSkipsNewLevel) this.fire(CALLBACKS.MC_POST_NEW_LEVEL);
    if (room.saves !== false) this.saveGame();
    if (this.edition === "afterbirth+") this.target = { state: { ...run }, slot: 0 };
    this.endTransition(!options.updatesBeforeNewLevel);
  }

  isHourglassSpent(): boolean {
    return this.rewindsLeft === 0 && this.edition !== "afterbirth+";
  }

  hourglass(): void {
    if (this.target === undefined) return this.changeFloor(HOME, {}, "home");
    this.rewindsLeft--;
    this.rewindTo(this.target, true, false);
    this.endTransition();
  }

  consoleRewind(): void {
    if (this.target === undefined) return;
    this.fire(CALLBACKS.MC_PRE_GAME_EXIT, true);
    const addsPlayers = !this.options.consoleRewindSkipsPlayerInit;
    this.rewindTo(this.target, !this.options.consoleRewindIsUnannounced, addsPlayers);
    this.saveGame();
    this.fire(CALLBACKS.MC_POST_GAME_STARTED, true);
    this.endTransition();
  }

  exit(saves: boolean, saysSave = saves): void {
    const { world } = this;
    this.run();
    this.fire(CALLBACKS.MC_PRE_GAME_EXIT, saysSave);
    if (saves) this.saveGame();
    else this.checkpoints[world.slot] = undefined;
    if (this.options.exitRemovesPlayers) for (const player of world.players) world.remove(player);
    world.removeEntities();
    world.dropPlayers();
    world.dropGrid();
    world.floorsBuilt++;
    world.run = undefined;
  }

  private rewindTo({ state, slot }: Stored, isAnnounced: boolean, addsPlayers: boolean): void {
    const { options, world } = this;
    const now = this.run();
    const announce = (id: number) => isAnnounced && this.fire(id, slot);
    announce(REPENTOGON_CALLBACKS.MC_PRE_GLOWING_HOURGLASS_LOAD);
    const frame = options.rewindKeepsFrameCount ? now.frame : state.frame;
    const time = options.lateSignals ? now.time : state.time;
    const run = { ...state, frame, time, roomStartFrame: frame };
    world.run = run;
    if (run.floorSeed !== now.floorSeed) world.floorsBuilt++;
    this.atClear = undefined;
    if (options.hourglassLoadsBeforeRoom)
      announce(REPENTOGON_CALLBACKS.MC_POST_GLOWING_HOURGLASS_LOAD);
    if (addsPlayers) this.addPlayers();
    this.buildRoom(() => (run.time = state.time));
    if (!options.hourglassLoadsBeforeRoom)
      announce(REPENTOGON_CALLBACKS.MC_POST_GLOWING_HOURGLASS_LOAD);
  }

  private mainSlot(): number {
    return this.options.hourglassUsesSlotOne ? 1 : 0;
  }

  private store(slot: number): Stored {
    this.fire(REPENTOGON_CALLBACKS.MC_PRE_GLOWING_HOURGLASS_SAVE, slot);
    const state = { ...this.run() };
    this.fire(REPENTOGON_CALLBACKS.MC_POST_GLOWING_HOURGLASS_SAVE, slot);
    return { state, slot };
  }

  saveGame(): void {
    this.fire(REPENTOGON_CALLBACKS.MC_PRE_GLOWING_HOURGLASS_SAVE, -1);
    this.checkpoints[this.world.slot] = { ...this.run() };
  }

  private addPlayers(): void {
    this.world.dropPlayers();
    while (this.world.players.length < this.run().players) this.world.addPlayer();
  }

  /** The same seed gives the same floors, also when one is built again after a rewind. */
  private buildFloor(stage: number, stageType: number): void {
    const run = this.run();
    run.stage = stage;
    run.stageType = stageType;
    run.floorSeed = (((run.floorSeed ?? run.seed) * 48271 + stage) % 0x7fffffff) + 1;
    run.startingRoomIndex = run.roomIndex;
    this.world.floorsBuilt++;
  }

  private moveTo({ entities = [], cleared = false }: RoomOptions): void {
    const run = this.run();
    run.roomIndex = ++this.rooms;
    run.roomSeed = run.seed + this.rooms;
    run.roomStartFrame = run.frame;
    run.wasEnteredClear = run.isClear = cleared;
    run.layout = entities;
    this.atClear = undefined;
  }

  private buildRoom(beforeNewRoom?: () => void): void {
    const { world } = this;
    world.isPaused = true;
    world.dropGrid();
    this.fire(REPENTOGON_CALLBACKS.MC_PRE_NEW_ROOM);
    world.removeEntities();
    for (const entity of this.run().layout) {
      this.fire(
        CALLBACKS.MC_PRE_ROOM_ENTITY_SPAWN,
        entity.type,
        entity.variant ?? 0,
        entity.subType ?? 0,
      );
      world.spawn(entity);
    }
    world.hasWalls = true;
    world.updatePlayers();
    beforeNewRoom?.();
    this.fire(CALLBACKS.MC_POST_NEW_ROOM);
  }

  private endTransition(updates = true): void {
    if (updates) this.fire(CALLBACKS.MC_POST_UPDATE);
    this.world.isPaused = false;
  }
}
