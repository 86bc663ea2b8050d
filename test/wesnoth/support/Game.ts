import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { setTimeout as sleep } from "node:timers/promises";

/** Only a game that hangs comes near this, even on a loaded machine. */
const LIFETIME = 180_000;

/** The game logs these where a script throws, a replay is out of sync, or savescope has a problem. */
const TROUBLE = / (error|warning) (scripting|wml|replay|engine|deprecation)/;

/** One launch of the real game. It connects to nothing unless it is told to, and never is. */
export class Game {
  readonly lines = [];
  private readonly process;
  private readonly closed;
  private hasClosed = false;

  /** @param display The X display to play on. Without one, the game gets no input. */
  constructor(userData, args, display = undefined) {
    const folders = ["--userdata-dir", userData.root, "--userconfig-dir", userData.root];
    this.process = spawn("wesnoth-1.16", [...folders, "--nosound", "--nodelay", ...args], {
      env: {
        // Debian's games folder is not on root's PATH.
        PATH: `${process.env.PATH}:/usr/games`,
        HOME: userData.root,
        SDL_AUDIODRIVER: "dummy",
        SDL_VIDEODRIVER: display === undefined ? "dummy" : "x11",
        SDL_RENDER_DRIVER: "software",
        SDL_FRAMEBUFFER_ACCELERATION: "0",
        DISPLAY: display,
      },
      timeout: LIFETIME,
      killSignal: "SIGKILL",
    });
    for (const input of [this.process.stdout, this.process.stderr])
      createInterface({ input }).on("line", (line) => this.lines.push(line));
    this.closed = once(this.process, "close")
      .catch((error) => this.lines.push(`${error}. Install the package wesnoth-1.16-core.`))
      .then(() => (this.hasClosed = true));
  }

  troubles() {
    return this.lines.filter((line) => TROUBLE.test(line));
  }

  /** The end of the log, for a failure's message. */
  tail() {
    return this.lines
      .filter((line) => !line.includes(" audio: "))
      .slice(-40)
      .join("\n");
  }

  /** Polls until `check` gives something, and calls `nudge` in between. */
  async until(what, check, nudge = () => {}) {
    for (;;) {
      const found = check();
      if (found) return found;
      if (this.hasClosed || this.troubles().length > 0)
        throw new Error(`The game failed before ${what}:\n${this.tail()}`);
      nudge();
      await sleep(100);
    }
  }

  async exitCode() {
    await this.closed;
    return this.process.exitCode;
  }

  /** Like a crash, so that nothing is written on the way out. */
  async kill() {
    this.process.kill("SIGKILL");
    await this.closed;
  }
}
