import type { Game } from "./game";

const FRAMES_A_SECOND = 30;

/** Counts the time of play. The game's own frame count goes back in a rewind and at a new run. */
export class PlayClock {
  private frames = 0;
  private lastFrame?: number;

  /** At each POST_UPDATE. One of those comes at a door without a frame passing. */
  tick(game: Game): void {
    const frame = game.GetFrameCount();
    if (frame !== this.lastFrame) this.frames++;
    this.lastFrame = frame;
  }

  seconds(): number {
    return this.frames / FRAMES_A_SECOND;
  }
}
