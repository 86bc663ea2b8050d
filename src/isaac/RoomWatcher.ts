import { Floor, floorOf, Game, isRepentance } from "./game";

const LEVEL_START_TRIGGERED = 19;

/**
 * Tells that the room or floor has changed before the game says so, and only by looking. A `Room` or
 * `Level` does not outlive its floor, so each is fetched anew.
 */
export class RoomWatcher {
  /** The floor that the current `level` data belongs to. */
  floor: Floor = {};
  /** Of the room that the last POST_NEW_ROOM was for. */
  spawnSeed?: number;

  private listIndex?: number;
  private hasTicked = false;
  /** The flag that marks a new floor by being false means something only once it has been true. */
  private sawFloorStart = false;

  constructor(private readonly game: Game) {}

  /** Runs at every spawn. The room's frame count switches before the first one. */
  isNewRoom(): boolean {
    const { game } = this;
    if (game.GetRoom().GetFrameCount() > 0) return false;
    if (this.hasTicked) return true;
    const { ListIndex, SpawnSeed } = game.GetLevel().GetCurrentRoomDesc();
    return ListIndex !== this.listIndex || SpawnSeed !== this.spawnSeed;
  }

  /** The stage is no sign: a mod may set it in mid-floor, and Forget Me Now keeps it. */
  isNewFloor(): boolean {
    if (this.sawFloorStart) return !this.hasFloorStarted();
    return floorOf(this.game).layout !== this.floor.layout;
  }

  noteRoom(): void {
    const { ListIndex, SpawnSeed } = this.game.GetLevel().GetCurrentRoomDesc();
    this.listIndex = ListIndex;
    this.spawnSeed = SpawnSeed;
    this.hasTicked = false;
  }

  noteFloor(): void {
    this.floor = floorOf(this.game);
    this.sawFloorStart = false;
  }

  /** A mod may have given the same floor another stage. */
  noteStage(): void {
    const now = floorOf(this.game);
    if (now.layout === this.floor.layout) this.floor = now;
  }

  noteFloorStart(): void {
    this.sawFloorStart ||= this.hasFloorStarted();
  }

  /** True once for each room, in the first update after the transition. */
  noteTick(): boolean {
    if (this.hasTicked || this.game.GetRoom().GetFrameCount() <= 0) return false;
    this.hasTicked = true;
    this.noteFloorStart();
    return true;
  }

  /** Afterbirth+ has no such flag, and would read past the end of its own. */
  private hasFloorStarted(): boolean {
    return isRepentance() && this.game.GetLevel().GetStateFlag(LEVEL_START_TRIGGERED);
  }
}
