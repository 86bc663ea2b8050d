import { CALLBACKS } from "./Dispatcher";
import { GameProcess } from "./GameProcess";
import {
  checkOptions,
  Entity,
  FloorOptions,
  RoomDescriptor,
  RoomOptions,
  RunOptions,
} from "./options";
import type { Player } from "./world/Party";
import { identityOf } from "./world/Things";

const enum Item {
  ForgetMeNow = 127,
  GlowingHourglass = 422,
  Genesis = 622,
  RKey = 636,
}
const CAR_BATTERY_FLAG = 32;

/** The part of the simulator that moves through runs, floors and rooms. */
export class RunControls extends GameProcess {
  private lastSeed = 1000;

  startRun(options: RunOptions = {}): void {
    this.leaveMenu();
    this.newRun(options);
  }

  continueRun(): void {
    this.leaveMenu();
    this.checkContinue();
    this.sequences.continueRun();
  }

  tick(frames = 1): void {
    for (let left = frames; left > 0; left--) this.sequences.tick();
  }

  /** @param room A new room, or the name of one that this floor has. */
  enterRoom(room: RoomOptions | string = {}): void {
    if (typeof room === "string") this.world.floor.named(room);
    else checkOptions("room", room);
    this.tick();
    this.sequences.enterRoom(room);
  }

  /** Adds a room to this floor, without entering it. */
  addRoom(room: RoomOptions = {}): RoomDescriptor {
    const { listIndex } = this.world.floor.add(checkOptions("room", room));
    return this.world.descriptorAt(listIndex) as RoomDescriptor;
  }

  /** The descriptor of a room of this floor, or of the current one. */
  room(name = this.roomName()): RoomDescriptor {
    return this.world.descriptorAt(this.world.floor.named(name).listIndex) as RoomDescriptor;
  }

  /** The name of the current room. One that was given none has one too. */
  roomName(): string {
    return this.world.floor.at(this.world.running().listIndex).config.name;
  }

  /** Curse of the Maze: two rooms change places, and their names go with them. */
  swapRooms(first: string, second: string): void {
    const { floor } = this.world;
    if ([first, second].includes(this.roomName())) error("the current room cannot be swapped.", 0);
    floor.swap(floor.named(first), floor.named(second));
  }

  clearRoom(): void {
    this.tick();
    this.sequences.clearRoom();
  }

  nextFloor(room: FloorOptions = {}): void {
    this.tick();
    this.sequences.changeFloor(
      room.stage ?? this.world.running().stage + 1,
      checkOptions("floor", room),
    );
  }

  /** The game saves itself in mid-floor, so that a continue after a crash starts here. */
  saveGame(): void {
    this.tick();
    this.sequences.saveGame();
  }

  /** Fires the callbacks of an active item. False where a mod has cancelled it. */
  useItem(item: number, flags = 0, player?: Entity): boolean {
    const { party } = this.world;
    return party.useItem(
      player === undefined ? party.active[0] : this.playerOf(player),
      item,
      flags,
    );
  }

  useHourglass({ carBattery = false } = {}): void {
    this.tick();
    const isSpent = this.sequences.isHourglassSpent();
    if (isSpent && this.options.spentHourglassIsSilent) return;
    if (!this.useItem(Item.GlowingHourglass)) return;
    if (carBattery && this.options.carBatteryRepeatsUse)
      this.useItem(Item.GlowingHourglass, CAR_BATTERY_FLAG);
    this.tick();
    if (!isSpent) this.sequences.hourglass();
  }

  useForgetMeNow(room: RoomOptions = {}): void {
    this.tick();
    if (this.useItem(Item.ForgetMeNow))
      this.sequences.changeFloor(this.world.running().stage, checkOptions("floor", room), "forget");
  }

  useRKey(room: RoomOptions = {}): void {
    this.tick();
    if (this.useItem(Item.RKey))
      this.sequences.changeFloor(1, checkOptions("floor", room), "reset");
  }

  useGenesis(): void {
    this.tick();
    if (this.useItem(Item.Genesis)) this.sequences.genesis();
  }

  victoryLap(): void {
    this.endGame(false);
    const { seed, victoryLaps } = this.world.running();
    if (this.options.victoryLapIsNewRun) {
      const characters = this.world.party.characters();
      this.sequences.exit(false);
      this.sequences.newRun(seed + 1, { characters }, victoryLaps + 1);
    } else {
      this.world.running().victoryLaps++;
      this.sequences.changeFloor(1, {}, "reset");
    }
  }

  /** Dies, and leaves the game-over screen for the menu. */
  die(): void {
    this.endGame(true);
    this.sequences.exit(false);
  }

  win(): void {
    this.endGame(false);
    const saysSave = this.options.winSaysSave === true;
    this.fire(CALLBACKS.MC_PRE_GAME_EXIT, saysSave);
    this.sequences.exit(false, saysSave);
  }

  /** Holds R. */
  restart(options: RunOptions = {}): void {
    this.tick();
    this.sequences.exit(false, this.options.restartSaysSave === true);
    this.newRun(options);
  }

  /** The player that an object of any age stands for, or the first. */
  protected playerOf(player: Entity | undefined): Player {
    const { party } = this.world;
    this.world.running();
    const found = player === undefined ? party.active[0] : party.find(identityOf(player));
    return found ?? error("that is not a player of this run.", 0);
  }

  private newRun(options: RunOptions): void {
    this.sequences.newRun(options.seed ?? (this.lastSeed += 1000), checkOptions("run", options));
  }

  private leaveMenu(): void {
    if (this.world.run !== undefined)
      error("a run is under way. Call quit(), die() or win() first.", 0);
    if (this.world.slot === 0) this.selectSlot(1);
    this.world.screenFrame += 60;
  }

  private endGame(died: boolean): void {
    this.tick();
    this.fire(CALLBACKS.MC_POST_GAME_END, died);
    this.world.screenFrame += 60;
  }
}
