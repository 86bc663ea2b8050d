import type { RunPosition, SaveDataManager } from "../manager/api";
import { Game, globals, positionOf, seedOf } from "./game";

const PLAYER = 1;

/** How many removals past the expected number are each saved, before only every doubling is. */
const UNLISTED_REMOVALS = 8;

/**
 * Saves around PRE_GAME_EXIT. The mod may still write in its own handler and while the room's
 * entities are removed, and no callback follows the last of those, so they are counted.
 */
export class Exit {
  isLeaving = false;
  private canContinue = false;
  private position?: RunPosition;
  private screenFrame?: number;
  private removalsLeft = 0;
  private isUnsaved = false;

  constructor(
    private readonly game: Game,
    private readonly manager: SaveDataManager,
  ) {}

  /** Saves at once, since another handler may keep the late one from running. */
  begin(canContinue: boolean): void {
    this.isLeaving = true;
    this.canContinue = canContinue;
    this.position = positionOf(this.game);
    this.screenFrame = globals.Isaac.GetFrameCount();
    this.save();
    this.isUnsaved = true;
    this.countEntities();
  }

  afterExitHandlers(): void {
    if (!this.isLeaving) return;
    this.save();
    this.countEntities();
  }

  beforeRemoval(): void {
    if (!this.isLeaving) return;
    this.isUnsaved = true;
    this.removalsLeft--;
  }

  afterRemoval(): void {
    const extra = -this.removalsLeft;
    if (
      this.isLeaving &&
      extra >= 0 &&
      (extra <= UNLISTED_REMOVALS || (extra & (extra - 1)) === 0)
    ) {
      this.save();
    }
  }

  /** The console's `rewind` exits and continues the same run within one frame. */
  mayBeRewind(): boolean {
    return (
      this.isLeaving &&
      this.canContinue &&
      this.screenFrame === globals.Isaac.GetFrameCount() &&
      this.position!.run === seedOf(this.game)
    );
  }

  /** Catches up where fewer entities were removed than counted. */
  finish(flush: boolean): void {
    if (flush && this.isLeaving && this.isUnsaved) this.manager.flush();
    this.isLeaving = false;
  }

  private save(): void {
    this.manager.exitRun(this.canContinue, this.position);
    this.isUnsaved = false;
  }

  /** Players are left out: if they are removed too, that only adds a few saves. */
  private countEntities(): void {
    const entities = globals.Isaac.GetRoomEntities?.() ?? [];
    this.removalsLeft = entities.filter((entity) => entity.Type !== PLAYER).length;
  }
}
