import type { SaveDataManager } from "../manager/api";
import { Floor, Game, isRepentance } from "./game";

/** A moment that the game may rewind to. */
export interface Moment {
  readonly name: string;
  time: number;
  frame: number;
  /** The floor of its `level` data. Missing where the game cannot go back to that floor. */
  floor?: Floor;
  /** Of its room. */
  spawnSeed?: number;
  /** Rises with each moment taken, and is 0 for one that is void. */
  order: number;
}

/**
 * Keeps a snapshot for each state that the game keeps. REPENTOGON names the state that it loads.
 * Without it, the run's timer goes back in a rewind, and shows which state that was.
 */
export class Hourglass {
  private readonly moments = new LuaMap<string, Moment>();
  private taken = 0;
  private entryTime = 0;
  /** Taken on entering this room while a rewind was expected, so perhaps too late. */
  private doubtful?: Moment;
  private spare = 0;
  private clears = 0;

  constructor(
    private readonly game: Game,
    private readonly manager: SaveDataManager,
  ) {}

  /** @param isDoubtful It must not replace the snapshot that an expected rewind may yet need. */
  take(
    name: string,
    { floor, spawnSeed }: Pick<Moment, "floor" | "spawnSeed">,
    isDoubtful = false,
  ): void {
    const { game } = this;
    if (isDoubtful) name = `spare ${(this.spare = 1 - this.spare)}`;
    // The clear of a floor's last room is still the game's state after one in the next floor's first.
    else if (name === "clear") name = `clear ${(this.clears = 1 - this.clears)}`;
    // It is unknown whether `ChangeRoom` stores a state, so the last door's is kept beside it.
    else if (name === "door" && this.isDirectChange()) name = "direct";
    const moment = this.moments.get(name) ?? ({ name } as Moment);
    moment.time = game.TimeCounter;
    moment.frame = game.GetFrameCount();
    moment.floor = floor;
    moment.spawnSeed = spawnSeed;
    moment.order = ++this.taken;
    this.moments.set(name, moment);
    if (isDoubtful) this.doubtful = moment;
    this.manager.snapshot(name);
  }

  /** A new run has nothing to go back to in Repentance. Any other start restarts its room. */
  startOver(continued: boolean): void {
    for (const [, moment] of this.moments) moment.order = 0;
    if (continued || !isRepentance()) this.take("start", { floor: {} });
  }

  /** The timer and floor of a run are certain only once it has started. */
  confirmStart(floor: Floor): void {
    const start = this.moments.get("start");
    this.entryTime = this.game.TimeCounter;
    if (start === undefined) return;
    start.time = this.entryTime;
    start.floor = floor;
  }

  /** Afterbirth+ does not go back a floor. */
  noteNewFloor(): void {
    if (!isRepentance()) for (const [, moment] of this.moments) moment.floor = undefined;
  }

  hasMomentAtFrameZero(): boolean {
    for (const [, { order, frame }] of this.moments) if (order > 0 && frame === 0) return true;
    return false;
  }

  hasTimeGoneBack(): boolean {
    return this.game.TimeCounter <= this.entryTime;
  }

  /** Returns the moment that it went back to, if there is one. */
  rewind(name: string): Moment | undefined {
    if (this.doubtful !== undefined) this.doubtful.order = 0;
    const named = this.moments.get(name);
    const moment = named !== undefined && named.order > 0 ? named : this.nearest();
    return moment !== undefined && this.manager.rewind(moment.name) ? moment : undefined;
  }

  noteRoom(): void {
    this.entryTime = this.game.TimeCounter;
    this.doubtful = undefined;
  }

  /** `ChangeRoom` does not pause the game, but a mod may call it while a door has. */
  private isDirectChange(): boolean {
    return !this.game.IsPaused() || this.game.TimeCounter === this.entryTime;
  }

  private nearest(): Moment | undefined {
    const now = this.game.TimeCounter;
    const { SpawnSeed } = this.game.GetLevel().GetCurrentRoomDesc();
    // `ChangeRoom` can pass through several rooms in one frame, and then the room decides.
    const distance = ({ time, spawnSeed }: Moment) =>
      2 * math.abs(time - now) + (spawnSeed === SpawnSeed ? 0 : 1);
    let best: Moment | undefined;
    for (const [, moment] of this.moments) {
      if (moment.order === 0) continue;
      const lead = best === undefined ? 1 : distance(best) - distance(moment);
      if (lead > 0 || (lead === 0 && moment.order > best!.order)) best = moment;
    }
    return best;
  }
}
