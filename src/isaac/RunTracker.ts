import type { SaveDataManager } from "../manager/api";
import { Exit } from "./Exit";
import { floorOf, Game, hasRepentogon, isRepentance, positionOf, seedOf } from "./game";
import { Hourglass } from "./Hourglass";
import { RoomWatcher } from "./RoomWatcher";

/** Turns the order in which the game does things into the manager's runs, floors and rooms. */
export class RunTracker {
  readonly exit: Exit;
  readonly hourglass: Hourglass;
  private readonly rooms: RoomWatcher;

  private inRun = false;
  /** From the first player init to POST_GAME_STARTED: the guess whether the run is continued. */
  private guess?: boolean;
  /** From the first sign of the console's `rewind` to its POST_GAME_STARTED. */
  private isReturning = false;
  /** From the first sign of a room to its POST_NEW_ROOM. */
  private isEntering = false;
  /** Whether it is known what kind of entry this is: a start, a rewind or a new floor. */
  private isEntryDecided = false;
  private wasLevelReset = false;
  private isCheckpointDue = false;
  private hasEnded = false;

  constructor(
    private readonly game: Game,
    private readonly manager: SaveDataManager,
  ) {
    this.exit = new Exit(game, manager);
    this.hourglass = new Hourglass(game, manager);
    this.rooms = new RoomWatcher(game);
  }

  /** Picks up a run that was under way when the mod was loaded. */
  join(): void {
    this.inRun = true;
    this.rooms.noteFloor();
    this.rooms.noteRoom();
    this.hourglass.startOver(true);
    this.hourglass.confirmStart(this.rooms.floor);
  }

  onPlayerInit(): void {
    if (!this.inRun) this.begin();
    else if (!this.isReturning) this.onSignOfRoom();
  }

  private begin(): void {
    const { game, manager, hourglass, exit } = this;
    const frame = game.GetFrameCount();
    this.inRun = true;
    this.hasEnded = this.wasLevelReset = this.isCheckpointDue = false;
    // Holding R may look the same, but starts at frame 0.
    this.isReturning = exit.mayBeRewind() && (frame > 0 || hourglass.hasMomentAtFrameZero());
    exit.finish(!this.isReturning);
    if (this.isReturning) {
      manager.returnToRun();
      hourglass.expect();
      return;
    }
    // After a crash on the first floor, a continue looks like a new run until POST_GAME_STARTED.
    this.guess = frame > 0;
    this.isEntering = this.isEntryDecided = true;
    manager.startRun(this.guess, { run: seedOf(game), frame }, true);
    hourglass.startOver(this.guess);
  }

  onGameStarted(continued: boolean): void {
    if (!this.inRun) this.begin();
    const { game, manager, hourglass, rooms } = this;
    const wasRewind = this.isReturning && continued;
    this.isReturning = false;
    this.guess = undefined;
    if (wasRewind) {
      // The game may or may not have saved, so no frame can be expected of a continue.
      manager.checkpoint({ run: seedOf(game) });
      return;
    }
    if (manager.startRun(continued, positionOf(game))) hourglass.startOver(continued);
    rooms.noteFloor();
    rooms.noteFloorStart();
    hourglass.confirmStart(rooms.floor);
    this.wasLevelReset = false;
    this.isCheckpointDue = !continued;
  }

  /** REPENTOGON's word that a room is coming. The old room's entities have yet to go. */
  onPreNewRoom(): void {
    if (!this.inRun && this.exit.mayBeRewind()) this.begin();
    if (this.inRun && !this.isEntering) this.enter();
  }

  onSignOfRoom(): void {
    if (!this.inRun) {
      if (!this.exit.mayBeRewind() || !this.rooms.isNewRoom()) return;
      // A spawn while the game is being left must not pass for the console's `rewind`.
      if (!this.hourglass.hasTimeGoneBack()) return;
      this.begin();
    }
    if (!this.isEntering) {
      if (!this.rooms.isNewRoom()) return;
      this.enter();
    }
    this.decideEntry();
  }

  onNewRoom(): void {
    if (!this.inRun) this.begin();
    if (!this.isEntering) this.enter();
    this.decideEntry();
    if (this.guess !== undefined) this.rooms.noteFloor();
    this.isEntering = this.isEntryDecided = false;
    this.rooms.noteRoom();
    this.hourglass.noteRoom();
  }

  private enter(): void {
    const { hourglass, rooms } = this;
    this.isEntering = true;
    this.hasEnded = false;
    if (!this.isEntryDecided && !hourglass.isRewinding()) {
      const isNewFloor = rooms.isNewFloor();
      if (!hasRepentogon()) hourglass.take(isNewFloor ? "floor" : "door", rooms.floor, isNewFloor);
      if (isNewFloor) this.startFloor();
    }
    this.manager.newRoom();
  }

  /** Asked at each sign of the room, in case the game had not changed its state at the first. */
  private decideEntry(): void {
    if (this.hourglass.isRewinding()) this.rewind();
    else if (!this.isEntryDecided && this.rooms.isNewFloor()) this.startFloor();
  }

  private startFloor(): void {
    this.isEntryDecided = this.wasLevelReset = this.isCheckpointDue = true;
    this.rooms.noteFloor();
    this.manager.newFloor();
  }

  private rewind(): void {
    const moment = this.hourglass.rewind();
    this.isEntryDecided = true;
    this.wasLevelReset = this.isCheckpointDue = false;
    const floor = moment?.floor ?? this.rooms.floor;
    // Afterbirth+ does not go back a floor, and REPENTOGON may save before `level` is reset.
    if (floor !== floorOf(this.game) || (moment?.leavesFloor && !isRepentance())) {
      this.manager.newFloor();
    }
    this.rooms.noteFloor();
  }

  /** REPENTOGON has loaded a state, which may be before the room is built or after. */
  onHourglassLoaded(): void {
    if (this.hourglass.isAnnounced()) this.rewind();
  }

  takeSnapshot(name: string): void {
    if (this.inRun && this.guess === undefined) this.hourglass.take(name, this.rooms.floor);
  }

  onNewLevel(): void {
    if (!this.inRun || this.guess !== undefined) return;
    if (!this.wasLevelReset) this.startFloor();
    this.wasLevelReset = this.isEntryDecided = false;
  }

  /** After the mod's own handlers for the start of a run or floor. */
  saveIfDue(): void {
    if (!this.inRun || !this.isCheckpointDue) return;
    this.isCheckpointDue = false;
    this.rooms.noteFloorStart();
    this.manager.checkpoint(positionOf(this.game));
  }

  /** Once for each room, makes up for callbacks that another handler has cut short. */
  onUpdate(): void {
    if (!this.inRun || !this.rooms.noteTick()) return;
    if (this.guess !== undefined) this.onGameStarted(this.guess);
    this.isEntering = this.isEntryDecided = this.wasLevelReset = this.isReturning = false;
    this.manager.finishResume();
    this.saveIfDue();
  }

  onGameEnd(): void {
    this.hasEnded = true;
  }

  onExit(shouldSave: boolean): void {
    // A win exits twice. The late handler saves what the mod writes the second time.
    if (!this.inRun) return;
    this.inRun = this.isEntering = this.isEntryDecided = false;
    this.guess = undefined;
    this.exit.begin(shouldSave && !this.hasEnded);
  }
}
