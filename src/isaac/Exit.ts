import type { SaveDataManager } from "../manager/api";
import { Game, globals, positionOf, roomEntities, seedOf } from "./game";

const PLAYER = 1;

/** How many removals past the expected number are each saved, before only every doubling is. */
const UNLISTED_REMOVALS = 8;

/**
 * The saves of one exit. The mod may still write in its own PRE_GAME_EXIT handler and while the
 * room's entities are removed, and no callback follows the last of those, so they are counted.
 */
export class Exit {
  /** Of the run that was left, if it can be continued. */
  private readonly seed?: number;
  private readonly screenFrame = globals.Isaac.GetFrameCount();
  private removalsLeft = countEntities();
  private isUnsaved = true;

  constructor(
    private readonly game: Game,
    private readonly manager: SaveDataManager,
    private readonly canContinue: boolean,
  ) {
    this.seed = canContinue ? seedOf(game) : undefined;
  }

  /** Saves at once, since another handler may keep the late one from running. */
  begin(): void {
    this.manager.exitRun(this.canContinue, positionOf(this.game));
  }

  afterExitHandlers(): void {
    this.save();
    this.removalsLeft = countEntities();
  }

  beforeRemoval(): void {
    this.isUnsaved = true;
    this.removalsLeft--;
  }

  afterRemoval(): void {
    const extra = -this.removalsLeft;
    if (extra >= 0 && (extra <= UNLISTED_REMOVALS || (extra & (extra - 1)) === 0)) this.save();
  }

  /** Catches up where a handler was cut short, or fewer entities were removed than counted. */
  finish(): void {
    if (this.isUnsaved) this.manager.flush();
  }

  /** The console's `rewind` exits and continues the same run within one frame. */
  mayBeRewind(): boolean {
    return this.screenFrame === globals.Isaac.GetFrameCount() && this.seed === seedOf(this.game);
  }

  private save(): void {
    this.manager.flush(true);
    this.isUnsaved = false;
  }
}

/** Players are left out: if they are removed too, that only adds a few saves. */
function countEntities(): number {
  return roomEntities().filter(({ Type }) => Type !== PLAYER).length;
}
