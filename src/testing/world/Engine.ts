import { createGameApi, GameApi, gameRng } from "../api";
import { CALLBACKS, Dispatcher, extraCallbacks } from "../Dispatcher";
import { Edition, hasRepentogon } from "../editions";
import type { Globals, LaunchOptions } from "../options";
import { newRunState, RunState } from "./state";

/** What all parts of one running game share. */
export class Engine {
  readonly callbacks: Dispatcher;
  readonly api: GameApi;
  run?: RunState;
  isPaused = false;
  isDestroyed = false;
  screenFrame = 0;
  /** Rises whenever the `Level` and `Room` that mods have fetched stop being good. */
  floorsBuilt = 0;
  /** 0 until a slot is chosen. */
  slot = 0;
  /** How many entities and grid entities mods have spawned. */
  spawnedByMods = 0;
  /** Counts the entities and grid entities made. It gives them their seeds and addresses. */
  serial = 0;

  private readonly inMenu = newRunState(0);
  private readonly extraIds: (number | undefined)[];

  constructor(
    globals: Globals,
    readonly edition: Edition,
    readonly options: LaunchOptions,
    private readonly errors: string[],
    idShift: number,
  ) {
    const survivesErrors =
      hasRepentogon(edition) ||
      (edition === "afterbirth+" && options.errorKeepsDispatching === true);
    const unstoppable = edition === "repentogon" ? [CALLBACKS.MC_POST_ENTITY_REMOVE] : [];
    this.extraIds = Object.values(extraCallbacks(edition));
    this.callbacks = new Dispatcher(errors, survivesErrors, unstoppable);
    const hazards = {
      isInMod: () => this.callbacks.isInMod(),
      record: (message: string) => errors.push(message),
    };
    this.api = createGameApi(globals, edition, hazards, idShift);
  }

  /** Does nothing where the edition lacks one of REPENTOGON's callbacks. */
  fire(id: number, ...args: unknown[]): void {
    if (id < 1000 || this.extraIds.includes(id)) this.callbacks.run(id, undefined, ...args);
  }

  running(): RunState {
    return this.run ?? error("no run is under way. Call startRun() or continueRun() first.", 0);
  }

  /** What mods read. In the menu it is all zeros. */
  now(): RunState {
    return this.run ?? this.inMenu;
  }

  /** What would crash the game is recorded as well as thrown, since `pcall` would not save it. */
  crash(what: string): never {
    this.errors.push(`the game crashed: ${what}`);
    error(`the game crashed: ${what}`, 0);
  }

  checkAlive(): void {
    if (this.isDestroyed) this.crash("it was called after it was destroyed");
  }

  /** An RNG that is a part of something else, and is freed with it. */
  ownedRng(seed: number, isGone: () => boolean): object {
    const isFreed = () => this.isDestroyed || isGone();
    return gameRng(this.api, seed, {
      checkWrite: () => isFreed() && this.crash("an RNG was written to after its owner was gone"),
      isWiped: () => this.options.freedRngsAreWiped === true && isFreed(),
    });
  }
}

/** A seed of 32 bits that is not 0, for one of the purposes of what has the seed `base`. */
export function derivedSeed(base: number, purpose: number): number {
  return ((base * 1009 + purpose) & 0xffffffff) | 0x80000000;
}
