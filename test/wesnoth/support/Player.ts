import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { appendFileSync, existsSync, readdirSync, renameSync, writeFileSync } from "node:fs";
import { Game } from "./Game";

/** The game looks at Ctrl only when it gets to a key, by when that may be up again. */
const HOTKEYS = { undo: "F6", save: "F7", playreplay: "F8" };

/** Plays the game with a keyboard and a mouse on a screen of its own, and with robot.lua. */
export class Player {
  game: Game;
  private orders = 0;
  private nudges = 0;

  private constructor(
    private readonly userData,
    private readonly screen,
    private readonly display,
  ) {}

  /** The game takes the keys for an undo, a save and a replay only from a real screen. */
  static async create(userData, addOn) {
    userData.install("test/wesnoth/support/robot.lua", "Robot/robot.lua");
    // The game runs the top-level [lua] tags only of the add-ons that are in play.
    appendFileSync(
      userData.path("data/add-ons", addOn, "_main.cfg"),
      '[lua]\ncode=<< wesnoth.dofile "~add-ons/Robot/robot.lua" >>\n[/lua]\n',
    );
    userData.write("Robot/order.lua", "");
    const hotkeys = Object.entries(HOTKEYS).map(
      ([command, key]) => `[hotkey]\ncommand=${command}\nkey=${key}\n[/hotkey]\n`,
    );
    writeFileSync(userData.path("preferences"), hotkeys.join(""));
    const args = ["-displayfd", "1", "-nolisten", "tcp", "-noreset", "-screen", "0", "800x600x24"];
    const screen = spawn("Xvfb", args, { stdio: ["ignore", "pipe", "ignore"], timeout: 900_000 });
    await once(screen, "spawn").catch(() => {
      throw new Error("Install the packages xvfb and xdotool.");
    });
    const [number] = await once(screen.stdout, "data");
    return new Player(userData, screen, `:${number.toString().trim()}`);
  }

  async close() {
    await this.game?.kill();
    this.screen.kill();
  }

  /** Kills the running game, starts another, and waits for an event. */
  async launch(args, event) {
    await this.game?.kill();
    const options = ["--resolution", "800x600", "--max-fps", "20", ...args];
    this.game = new Game(this.userData, options, this.display);
    await this.expectEvent(event, () => {});
    // No window manager is there to give the game the keyboard.
    this.input("search", "--onlyvisible", "--name", "Wesnoth", "windowfocus", "--sync");
  }

  async expectEvent(name, action, count = 1) {
    const { game } = this;
    const from = game.lines.length;
    await action();
    const seen = () => game.lines.slice(from).filter((line) => line === `event ${name}`).length;
    await game.until(`the event ${name}`, () => seen() >= count);
  }

  /** Starts Lua in the game as soon as that waits for the player. */
  async order(code) {
    const { game } = this;
    const from = game.lines.length;
    this.userData.write("Robot/order.lua", `${code} -- ${++this.orders}`);
    await game.until(code, () => game.lines.includes("order taken", from), this.nudge);
  }

  /** As `order`, and gives the result as text. Code that ends the scenario never has one. */
  async run(code) {
    const { game } = this;
    const from = game.lines.length;
    await this.order(code);
    const find = () => game.lines.slice(from).find((line) => line.startsWith("answer "));
    return (await game.until(code, find)).slice("answer ".length);
  }

  /** The game drops a key while it is busy, so this waits until it is not. */
  async press(command) {
    await this.run("");
    this.input("key", HOTKEYS[command]);
    // The game may take this order before the key, but not the next.
    await this.run("");
  }

  /** The game also takes orders while it shows the unit walking back, before it has moved it. */
  async undo() {
    await this.press("undo");
    while ((await this.run("return wesnoth.current.user_can_invoke_commands")) !== "true");
  }

  async save(name) {
    const folder = this.userData.path("saves");
    const list = () => (existsSync(folder) ? readdirSync(folder) : []);
    await this.run("");
    const before = list();
    this.input("key", HOTKEYS.save);
    const isNew = (file) => !before.includes(file);
    const file = await this.game.until("the save", () => list().find(isNew), this.nudge);
    await this.run("");
    renameSync(`${folder}/${file}`, `${folder}/${name}.gz`);
  }

  /** Return accepts a dialog, and does nothing on the map. */
  private readonly nudge = () => {
    this.input("mousemove", ++this.nudges % 2 === 0 ? "250" : "350", "300", "key", "Return");
  };

  private input(...args) {
    execFileSync("xdotool", args, { env: { ...process.env, DISPLAY: this.display } });
  }
}
