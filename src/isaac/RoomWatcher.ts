import { floorOf, Game, Room } from "./game";

const LEVEL_START_TRIGGERED = 19;

/** Tells that the room or floor has changed before the game says so, and only by looking. */
export class RoomWatcher {
  /** The floor that the current `level` data belongs to. */
  floor = "";

  /** Kept because asking the game for its room allocates. */
  private room?: Room;
  private listIndex?: number;
  private spawnSeed?: number;
  private hasTicked = false;
  /** The flag that marks a new floor by being false means something only once it has been true. */
  private sawFloorStart = false;

  constructor(private readonly game: Game) {}

  /** Runs at every spawn. The room's frame count switches before the first one. */
  isNewRoom(): boolean {
    const { game } = this;
    if (!game.IsPaused() && this.roomFrames() > 0) return false;
    if (game.GetRoom().GetFrameCount() > 0) return false;
    if (this.hasTicked) return true;
    const { ListIndex, SpawnSeed } = game.GetLevel().GetCurrentRoomDesc();
    return ListIndex !== this.listIndex || SpawnSeed !== this.spawnSeed;
  }

  /** Forget Me Now keeps the stage, so the flag counts too. */
  isNewFloor(): boolean {
    return floorOf(this.game) !== this.floor || (this.sawFloorStart && !this.hasFloorStarted());
  }

  noteRoom(): void {
    const { ListIndex, SpawnSeed } = this.game.GetLevel().GetCurrentRoomDesc();
    this.listIndex = ListIndex;
    this.spawnSeed = SpawnSeed;
    this.room = this.game.GetRoom();
    this.hasTicked = false;
  }

  noteFloor(): void {
    this.floor = floorOf(this.game);
    this.sawFloorStart = false;
  }

  noteFloorStart(): void {
    this.sawFloorStart ||= this.hasFloorStarted();
  }

  /** True once for each room, in the first update after the transition. */
  noteTick(): boolean {
    if (this.hasTicked || this.roomFrames() <= 0) return false;
    this.hasTicked = true;
    this.noteFloorStart();
    return true;
  }

  private roomFrames(): number {
    return (this.room ??= this.game.GetRoom()).GetFrameCount();
  }

  private hasFloorStarted(): boolean {
    return this.game.GetLevel().GetStateFlag(LEVEL_START_TRIGGERED);
  }
}
