import type { SaveDataManager } from "../manager/api";
import { isSameFloor } from "../manager/storedRun";
import { Exit } from "./Exit";
import { announcesGameStates, floorOf, Game, positionOf, seedOf } from "./game";
import { Hourglass } from "./Hourglass";
import { setLending } from "./rng";
import { RoomWatcher } from "./RoomWatcher";

/** The part of a run's phase that follows one change of room, up to its POST_NEW_ROOM. */
interface Doorway {
  /** Once a room is coming: whether it is known to be of a start, a rewind or a new floor. */
  entry?: "undecided" | "decided";
  /** "expected" after the item or the command, which may yet fail, or REPENTOGON's name for it. */
  rewind?: "expected" | `slot ${number}`;
  /** The frame at which the game is last known to have saved itself. A new floor takes no frame. */
  savedAt?: number;
}

type InRun = { readonly door: Doorway } & (
  | /** From the first player init to POST_GAME_STARTED, with a guess of its argument. */
    { readonly name: "starting"; readonly guess: boolean }
    /** From the first sign of the console's `rewind` to its POST_GAME_STARTED. */
  | { readonly name: "returning" }
  | { readonly name: "playing" }
  /** `level` is reset, and POST_NEW_LEVEL has yet to come. */
  | { readonly name: "descending" }
  /** The floor is written, though its POST_NEW_LEVEL has not come, and perhaps never does. */
  | { readonly name: "landed" }
  /** The mod's handlers for the start of a run or floor are running, and a write follows them. */
  | { readonly name: "arriving" }
  /** The game-over screen, or an ending. */
  | { readonly name: "over" }
);

/** The game as the adapter sees it. docs/architecture.md draws it. */
type Phase =
  | InRun
  | { readonly name: "menu"; readonly door?: undefined }
  /** From PRE_GAME_EXIT until the next run or save slot. */
  | { readonly name: "left"; readonly door?: undefined; readonly exit: Exit };

/** Owns the phase. Each public method is one event, and says what it does in each phase. */
export class RunTracker {
  private phase: Phase = { name: "menu" };
  private readonly hourglass: Hourglass;
  private readonly rooms: RoomWatcher;

  constructor(
    private readonly game: Game,
    private readonly manager: SaveDataManager,
  ) {
    this.hourglass = new Hourglass(game, manager);
    this.rooms = new RoomWatcher(game);
  }

  /** The mod was loaded while a run was under way. */
  onJoin(): void {
    this.phase = { name: "playing", door: {} };
    this.rooms.noteFloor();
    this.rooms.noteRoom();
    this.hourglass.startOver(true);
    this.hourglass.confirmStart(this.rooms.floor);
  }

  onPlayerInit(): void {
    if (this.phase.door === undefined) this.beginRun();
    else if (this.phase.name !== "returning") this.onSignOfRoom();
  }

  onGameStarted(continued: boolean): void {
    const { game, manager, hourglass, rooms } = this;
    const { name, door } = this.inRun();
    this.phase = { name: continued ? "playing" : "arriving", door };
    if (name === "returning" && continued) return manager.checkpoint(positionOf(game));
    if (!continued) door.savedAt = game.GetFrameCount();
    if (manager.startRun(continued, positionOf(game))) hourglass.startOver(continued);
    door.rewind = undefined;
    rooms.noteFloor();
    rooms.noteFloorStart();
    hourglass.confirmStart(rooms.floor);
  }

  /** REPENTOGON's word that a room is coming. The old room's entities have yet to go. */
  onPreNewRoom(): void {
    if (this.phase.name === "left" && this.phase.exit.mayBeRewind()) this.beginRun();
    if (this.phase.door !== undefined) this.enterRoom(this.phase.door);
  }

  /** A spawn or an update, which in a new room comes before POST_NEW_ROOM. */
  onSignOfRoom(): void {
    const { phase, rooms } = this;
    if (phase.name === "menu") return;
    if (phase.name === "left") {
      // A spawn while the game is being left must not pass for the console's `rewind`.
      if (!phase.exit.mayBeRewind() || !rooms.isNewRoom() || !this.hourglass.hasTimeGoneBack())
        return;
    } else if (phase.door.entry === undefined && !rooms.isNewRoom()) {
      return;
    }
    this.decideEntry(this.inRun().door);
  }

  onNewRoom(): void {
    const { name, door } = this.inRun();
    this.decideEntry(door);
    if (name === "starting") this.rooms.noteFloor();
    door.entry = door.rewind = undefined;
    this.rooms.noteRoom();
    this.hourglass.noteRoom();
  }

  onNewLevel(): void {
    const { name, door } = this.phase;
    if (door === undefined || name === "starting" || name === "returning") return;
    if (name !== "descending" && name !== "landed") this.resetFloor();
    this.phase = { name: "arriving", door };
  }

  /** The mod's own handlers for the start of a run or floor have run. */
  onArrived(): void {
    // Otherwise REPENTOGON may be about to say that the game saves.
    if (this.phase.name === "arriving" && this.hasGameSaved()) this.writeFloor("playing");
  }

  /** REPENTOGON's word that the game saves the state which a continue will get. */
  onGameSaving(): void {
    const { name, door } = this.phase;
    if (door === undefined) return;
    door.savedAt = this.game.GetFrameCount();
    if (name === "arriving") this.writeFloor("playing");
    else if (name === "descending") this.writeFloor("landed");
    else if (name === "playing" || name === "landed")
      this.manager.checkpoint(positionOf(this.game));
  }

  /** Once for each room, makes up for callbacks that another handler has cut short. */
  onUpdate(): void {
    if (this.phase.name === "arriving") this.writeFloor("playing");
    else if (this.phase.name === "descending") this.writeFloor("landed");
    const { phase } = this;
    if (phase.door === undefined || !this.rooms.noteTick()) return;
    phase.door.entry = undefined;
    if (phase.name === "starting") this.onGameStarted(phase.guess);
    else if (phase.name === "returning" || phase.name === "landed") this.become("playing");
    this.manager.finishResume();
    if (this.phase.name === "arriving") this.writeFloor("playing");
  }

  /** The game has stored a state that the hourglass may go back to. */
  onStateStored(name: string): void {
    if (this.phase.door === undefined || this.phase.name === "starting") return;
    if (!this.rooms.isNewFloor()) this.rooms.noteStage();
    this.hourglass.take(name, this.rooms);
  }

  onRewindComing(rewind: Doorway["rewind"]): void {
    const { door } = this.phase;
    if (door !== undefined) door.rewind = rewind;
  }

  /** REPENTOGON has loaded a state, which may be before the room is built or after. */
  onStateLoaded(): void {
    const { door } = this.phase;
    if (door?.rewind !== undefined && door.rewind !== "expected") this.decideEntry(door);
  }

  onGameEnd(): void {
    if (this.phase.door !== undefined) this.phase = { name: "over", door: this.phase.door };
  }

  onExit(shouldSave: boolean): void {
    // A win exits twice, and the late handler saves what the mod writes the second time. In the
    // menu it must not, as the slot may have changed.
    if (this.phase.name === "left" && seedOf(this.game) === 0) this.reachMenu();
    if (this.phase.door === undefined) return;
    const exit = new Exit(this.game, this.manager, shouldSave && this.phase.name !== "over");
    this.phase = { name: "left", exit };
    exit.begin();
  }

  /** A callback that follows PRE_GAME_EXIT, and means nothing at other times. */
  onExitStep(step: "afterExitHandlers" | "beforeRemoval" | "afterRemoval"): void {
    if (this.phase.name !== "left") return;
    this.phase.exit[step]();
    setLending(false);
  }

  onSlot(slot: number, isChosen: boolean): void {
    if (this.phase.door !== undefined) return;
    this.reachMenu();
    this.manager.selectSlot(slot, isChosen);
  }

  /** The phase of the run, which begins now if the game's first signs of it were missed. */
  private inRun(): InRun {
    if (this.phase.door === undefined) this.beginRun();
    return this.phase as InRun;
  }

  private beginRun(): void {
    const { game, manager, hourglass, phase } = this;
    const frame = game.GetFrameCount();
    // Holding R may look the same as the console's `rewind`, but starts at frame 0.
    const mayBeRewind = phase.name === "left" && phase.exit.mayBeRewind();
    if (mayBeRewind && (frame > 0 || hourglass.hasMomentAtFrameZero())) {
      this.phase = { name: "returning", door: { rewind: "expected" } };
      setLending(true);
      return manager.returnToRun();
    }
    this.reachMenu();
    // After a crash on the first floor, a continue looks like a new run until POST_GAME_STARTED.
    const guess = frame > 0;
    this.phase = { name: "starting", guess, door: { entry: "decided" } };
    manager.startRun(guess, { run: seedOf(game), frame }, true);
    // Only now has the load replaced the RNGs that an earlier run lent.
    setLending(true);
    hourglass.startOver(guess);
  }

  private writeFloor(then: "playing" | "landed"): void {
    this.become(then);
    this.rooms.noteFloorStart();
    if (this.hasGameSaved()) this.manager.checkpoint(positionOf(this.game));
    else this.manager.saveDataManagerSave();
  }

  /** Where nothing tells, the game is taken to save at the start of each floor. */
  private hasGameSaved(): boolean {
    return !announcesGameStates() || this.phase.door?.savedAt === this.game.GetFrameCount();
  }

  private reachMenu(): void {
    if (this.phase.name === "left") {
      setLending(false);
      this.phase.exit.finish();
    }
    this.phase = { name: "menu" };
  }

  private enterRoom(door: Doorway): void {
    const { hourglass, rooms } = this;
    if (door.entry !== undefined) return;
    door.entry = "undecided";
    if (this.phase.name === "over") this.become("playing");
    if (!this.isRewinding(door)) {
      const isNewFloor = rooms.isNewFloor();
      if (!isNewFloor) rooms.noteStage();
      if (!announcesGameStates())
        hourglass.take(isNewFloor ? "floor" : "door", rooms, door.rewind !== undefined);
      if (isNewFloor) this.descend(door);
    }
    // A new floor or the console's `rewind` is written in any case.
    this.manager.newRoom(this.phase.name === "playing");
  }

  /** Asked at each sign of the room, in case the game had not changed its state at the first. */
  private decideEntry(door: Doorway): void {
    this.enterRoom(door);
    if (this.isRewinding(door)) this.rewind(door);
    else if (door.entry === "undecided" && this.rooms.isNewFloor()) this.descend(door);
  }

  private isRewinding({ rewind }: Doorway): boolean {
    return rewind === "expected" ? this.hourglass.hasTimeGoneBack() : rewind !== undefined;
  }

  private descend(door: Doorway): void {
    door.entry = "decided";
    if (this.phase.name !== "returning") this.become("descending");
    this.resetFloor();
  }

  private resetFloor(): void {
    this.rooms.noteFloor();
    this.hourglass.noteNewFloor();
    this.manager.newFloor();
  }

  private rewind(door: Doorway): void {
    const name = door.rewind!;
    [door.entry, door.rewind] = ["decided", undefined];
    if (this.phase.name !== "returning") this.become("playing");
    const moment = this.hourglass.rewind(name);
    const { floor } = moment ?? this.rooms;
    // Afterbirth+ does not go back a floor, and REPENTOGON may save before `level` is reset.
    if (floor === undefined || !isSameFloor(floor, floorOf(this.game))) this.resetFloor();
    else this.rooms.noteFloor();
  }

  /** A start lasts until POST_GAME_STARTED, whatever rooms a mod takes the player through. */
  private become(name: "playing" | "descending" | "landed"): void {
    const { door } = this.phase;
    if (door !== undefined && this.phase.name !== "starting") this.phase = { name, door };
  }
}
