import { callWith } from "../collections/callWith";
import { errorText } from "../values/tables";
import { CALLBACKS, REPENTOGON_CALLBACKS } from "./Dispatcher";
import { Edition, EDITIONS } from "./editions";
import { addGameApi, Outputs } from "./gameApi";
import { host } from "./host";
import { ModdedCharacters } from "./ModdedCharacters";
import type { Globals, LaunchOptions, ModSource } from "./options";
import { Sandbox } from "./sandbox";
import { SaveDisk } from "./SaveDisk";
import { GOTO_ROOM } from "./world/Floor";
import { Checkpoints, Sequences } from "./world/Sequences";
import { World } from "./world/World";

/** The part of the simulator that is the game as a program: its mods, slots, console and disk. */
export class GameProcess {
  readonly edition: Edition;
  readonly disk: SaveDisk;
  /** The lines of log.txt since the launch. */
  log: string[] = [];
  /** The lines printed to the console since the launch. */
  console: string[] = [];
  /** The help of each command registered with REPENTOGON. */
  commands: Record<string, string | undefined> = {};
  /** The mods that the next launch loads. */
  mods: readonly ModSource[];
  /** The globals that the mods see. */
  globals!: Globals;

  private readonly errors: string[] = [];
  private readonly checkpoints: Checkpoints = {};
  private registeredMods: Outputs["registeredMods"] = [];
  private sandbox!: Sandbox;
  protected world!: World;
  protected sequences!: Sequences;
  private wasSlotChosen = false;
  private idShift = 0;
  private readonly characters = new ModdedCharacters();

  constructor(protected readonly options: LaunchOptions) {
    this.edition = options.edition ?? "repentance";
    if (!EDITIONS.includes(this.edition)) {
      error(`there is no edition "${this.edition}". The editions are ${EDITIONS.join(", ")}.`, 0);
    }
    this.mods = options.mods ?? host.mods;
    this.disk = new SaveDisk(options);
    if (options.save !== undefined) this.writeSave(options.save, 1);
    host.errorLists.push(this.errors);
    this.start();
  }

  // The process

  /** Closes the game properly and starts it again. Only the disk is kept. */
  relaunch(): void {
    this.close();
    this.start();
  }

  /** A relaunch, after which every modded item, trinket, card, pill and character has the next id. */
  shiftModdedIds(): void {
    this.idShift++;
    this.relaunch();
  }

  /** A relaunch with an update from the Workshop, which in Afterbirth+ deletes the mod's saves. */
  updateFromWorkshop(folder = this.mods[0].folder): void {
    this.close();
    if (this.edition === "afterbirth+")
      for (const slot of [1, 2, 3]) this.disk.set(folder, slot, undefined);
    this.start();
  }

  /** Ends the game with no callback at all, and starts it again. */
  crash(): void {
    this.start();
  }

  /** The console's `luamod`: unloads a mod and runs its main file again. */
  reloadMod(folder = this.mods[0].folder): void {
    const own = this.registeredMods.filter((entry) => entry.folder === folder);
    for (const entry of own) {
      this.unload(entry.mod, this.edition === "repentogon" ? false : undefined);
      this.registeredMods.splice(this.registeredMods.indexOf(entry), 1);
    }
    this.load(
      this.mods.find((mod) => mod.folder === folder) ?? error(`there is no mod ${folder}.`, 0),
    );
  }

  /** Save and quit to the menu. */
  quit(): void {
    this.sequences.tick();
    this.sequences.exit(true);
  }

  // The menu

  selectSlot(slot: 1 | 2 | 3): void {
    this.setSlot(slot);
    this.announceSlot();
  }

  /** Goes back to the title screen, where no slot is chosen and the game uses slot 1's files. */
  leaveSlot(): void {
    this.setSlot(0);
  }

  canContinue(): boolean {
    return this.checkpoints[math.max(this.world.slot, 1)] !== undefined;
  }

  // The console

  /** Types a line into the console, and returns what that printed. `rewind`, `l` and `lua` are built in. */
  command(line: string): string[] {
    const before = this.console.length;
    const [word, rest] = string.match(line, "^%s*(%S*)%s*(.*)$");
    if (word === "rewind") {
      this.sequences.tick();
      this.sequences.consoleRewind();
    } else if (word === "l" || word === "lua") {
      this.runLine(rest);
    } else if (this.edition !== "repentance+") {
      this.fire(CALLBACKS.MC_EXECUTE_CMD, word, rest);
    }
    return this.console.slice(before);
  }

  /** Runs the handlers of any callback, whatever their filter. Returns what ended it. */
  fire(callback: number | string, ...args: unknown[]): unknown {
    return this.world.callbacks.run(callback, undefined, ...args);
  }

  // Looking

  /** The live `v` of a feature. */
  state<V = Record<string, Record<string, unknown>>>(key: string): V {
    const { globals } = this;
    const before = globals.g;
    let found: unknown;
    const keys: string[] = [];
    for (const { mod } of this.registeredMods) {
      globals.g = {};
      (mod as { saveDataManagerSetGlobal?(): void }).saveDataManagerSetGlobal?.();
      found ??= (globals.g as Globals)[key];
      keys.push(...Object.keys(globals.g as Globals));
    }
    globals.g = before;
    return (found ??
      error(
        `no mod has registered a feature "${key}". Registered: ${keys.sort().join(", ") || "none"}.`,
        0,
      )) as V;
  }

  readSave(slot = math.max(this.world.slot, 1), folder = this.mods[0].folder): string | undefined {
    return this.disk.get(folder, slot);
  }

  writeSave(
    text: string | undefined,
    slot = math.max(this.world.slot, 1),
    folder = this.mods[0].folder,
  ): void {
    this.disk.set(folder, slot, text);
  }

  /** How many entities and grid entities the mods have spawned since the launch. */
  spawnCount(): number {
    return this.world.spawnedByMods;
  }

  /** What the mods have thrown. A spec fails on an error that it has not taken. */
  takeErrors(): string[] {
    return this.errors.splice(0, this.errors.length);
  }

  /** Neither is a mod's own doing, so the spec fails and the run goes on. */
  protected checkContinue(): void {
    const saved = this.checkpoints[this.world.slot];
    if (saved?.listIndex === GOTO_ROOM)
      this.errors.push("the game crashed: a run was continued in the room of goto");
    if (saved?.party.some(({ character }) => this.characters.isMissing(character, this.mods)))
      this.errors.push("the game crashed: a run was continued without the mod of its character");
  }

  private close(): void {
    if (this.world.run !== undefined && !this.options.shutdownSkipsExit) this.quit();
    const isEarly = this.edition === "repentogon";
    this.world.isDestroyed = !isEarly;
    for (const { mod } of this.registeredMods) this.unload(mod, isEarly ? true : undefined);
    // A spec may still look at the disk through a mod of the closed game.
    this.world.isDestroyed = false;
  }

  private start(): void {
    const { edition, options, errors } = this;
    this.sandbox = new Sandbox(() => this.mods);
    this.globals = this.sandbox.globals;
    this.world = new World(this.globals, edition, options, errors, this.idShift);
    this.sequences = new Sequences(this.world, this.checkpoints);
    this.log = [];
    host.logs.push(this.log);
    this.console = [];
    this.commands = {};
    this.registeredMods = [];
    const { log, console, commands, registeredMods } = this;
    addGameApi(this.sandbox, this.world, this.sequences, this.disk, {
      log,
      console,
      commands,
      registeredMods,
    });
    this.characters.watch(this.globals);
    // So that a spec can use Vector and the like.
    setmetatable(_G, { __index: this.globals });
    if (options.setup !== undefined) callWith(options.setup, this.globals);
    this.world.api.adoptPatches();
    for (const mod of this.mods) this.load(mod);
    this.world.fire(REPENTOGON_CALLBACKS.MC_POST_MODS_LOADED);
    this.wasSlotChosen = false;
    this.announceSlot();
  }

  private load(mod: ModSource): void {
    this.sandbox.current = this.characters.loading = mod;
    const [loaded, thrown] = this.world.callbacks.protect(() =>
      mod.main ? mod.main() : this.sandbox.runFile(mod, "main.lua"),
    );
    this.characters.loading = undefined;
    if (!loaded) error(`the mod in "${mod.folder}" failed to load: ${errorText(thrown)}`, 0);
  }

  private unload(mod: object, isShuttingDown: boolean | undefined): void {
    if (this.edition !== "afterbirth+") this.fire(CALLBACKS.MC_PRE_MOD_UNLOAD, mod, isShuttingDown);
    this.world.callbacks.removeMod(mod);
  }

  private runLine(code: string): void {
    const [chunk, problem] = load(code, "=console", "t", this.globals);
    const [succeeded, thrown] = this.world.callbacks.protect(chunk ?? (() => error(problem!, 0)));
    if (!succeeded) this.errors.push(`the console: ${errorText(thrown)}`);
  }

  private setSlot(slot: number): void {
    if (this.world.run !== undefined) error("a run is under way. Call quit() first.", 0);
    this.world.slot = slot;
    this.wasSlotChosen ||= slot > 0;
    this.announceSlot();
  }

  private announceSlot(): void {
    const { slot } = this.world;
    const id = REPENTOGON_CALLBACKS.MC_POST_SAVESLOT_LOAD;
    this.world.fire(id, math.max(slot, 1), this.wasSlotChosen, slot);
  }
}
