import type { SaveDataManager } from "../manager/api";
import { Game, globals, positionOf, seedOf } from "./game";

const PLAYER = 1;

/** How many removals past the expected number are each saved, before only every doubling is. */
const UNLISTED_REMOVALS = 8;

/**
 * Saves around PRE_GAME_EXIT. The mod may still write in its own handler and while the room's
 * entities are removed, and no callback follows the last of those, so they are counted.
 */
export class Exit {
  private isLeaving = false;
  /** Of the run that was left, if it can be continued. */
  private seed?: number | string;
  private screenFrame?: number;
  private removalsLeft = 0;
  private isUnsaved = false;

  constructor(
    private readonly game: Game,
    private readonly manager: SaveDataManager,
  ) {}

  /** Saves at once, since another handler may keep the late one from running. */
  begin(canContinue: boolean): void {
    const position = positionOf(this.game);
    this.isLeaving = this.isUnsaved = true;
    this.seed = canContinue ? position.run : undefined;
    this.screenFrame = globals.Isaac.GetFrameCount();
    this.manager.exitRun(canContinue, position);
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
      this.screenFrame === globals.Isaac.GetFrameCount() &&
      this.seed === seedOf(this.game)
    );
  }

  /** Catches up where fewer entities were removed than counted. */
  finish(flush: boolean): void {
    if (flush && this.isLeaving && this.isUnsaved) this.manager.flush();
    this.isLeaving = false;
  }

  private save(): void {
    this.manager.flush(true);
    this.isUnsaved = false;
  }

  /** Players are left out: if they are removed too, that only adds a few saves. */
  private countEntities(): void {
    const entities = globals.Isaac.GetRoomEntities?.() ?? [];
    this.removalsLeft = entities.filter((entity) => entity.Type !== PLAYER).length;
  }
}
