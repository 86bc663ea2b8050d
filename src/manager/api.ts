import type { IfParameterless } from "../collections/callbacks";
import type { KeptText } from "../format/KeptText";
import type { RemovedFields } from "../values/carryOver";
import type { ValueType } from "../values/ValueType";
import type { SaveData, ScopeName } from "./SaveData";

/** A feature's stored data, as a migration sees it. A scope that was not stored is undefined. */
export interface StoredData {
  persistent?: Record<string, unknown>;
  run?: Record<string, unknown>;
  level?: Record<string, unknown>;
}

/** Changes stored data in place, from one version of a feature to the next. */
export type Migration = (this: void, data: StoredData) => void;

export type SaveCondition = (this: void) => boolean;

export interface FeatureOptions {
  /** Asked at each write, or `false` for a feature that is never written. */
  save?: SaveCondition | boolean;
  /** `false` where a change to `persistent` is not to be written at the next door. */
  autosave?: boolean;
  /** Oldest first. Only ever add to the end: the file remembers how many have run. */
  migrations?: readonly Migration[];
  /** Keys that this feature's data was saved under in earlier releases. */
  formerKeys?: readonly string[];
}

/** Receives a save file in the mod's own old format, and its parsed value if it is JSON. */
export type Importer = (this: void, text: string, parsed: unknown) => void;

export interface Problem {
  /** The whole line of the log. */
  readonly message: string;
  readonly feature?: string;
  /** Such as `coins.run.total`. */
  readonly path?: string;
}

export interface SaveDataEvents {
  beforeSave: (this: void) => void;
  /** `key` is given where one feature got its data by being registered after the load. */
  afterLoad: (this: void, key?: string) => void;
  /** `key` is given where `saveDataManagerReset` reset one feature. */
  afterReset: (this: void, scope: ScopeName, key?: string) => void;
  afterRewind: (this: void) => void;
  problem: (this: void, problem: Problem) => void;
}

/** A class, or in plain Lua a metatable with a `__name`. */
export type AnyClass = (abstract new (...args: never[]) => unknown) | { readonly __name: string };

/**
 * What a mod calls. The methods are closures, so their `self` does not matter. Those that take a
 * callback are `this: void`, since the compiler checks a callback's `self` in no other call.
 */
export interface SaveDataMethods {
  /** Registers a feature that is reset and rewound but never written, and may hold anything. */
  saveDataManager(
    key: string | object,
    v: SaveData,
    save: false | (FeatureOptions & { save: false }),
  ): void;
  /** Registers a feature under a name, or under the class name of an instance. */
  saveDataManager<Persistent, Run, Level, Condition extends () => boolean = SaveCondition>(
    key: string | object,
    v: SaveData<Persistent, Run, Level>,
    save?: Condition | FeatureOptions,
  ): void;
  /** Reads the file now. */
  saveDataManagerLoad(): void;
  /** Writes the file now. */
  saveDataManagerSave(): void;
  /** Reads the file unless the features already hold the data of the current save slot. */
  saveDataManagerEnsureLoaded(): void;
  /** Puts one scope of a feature back to its defaults. */
  saveDataManagerReset(key: string | object, scope: ScopeName): void;
  /** Stops managing a feature. Its stored data stays. */
  saveDataManagerRemove(key: string | object): void;
  /** Deletes what is stored under a key, and resets the feature if it is registered. */
  saveDataManagerDelete(key: string | object): void;
  /** Makes classes known that occur in no feature's defaults. */
  saveDataManagerRegisterClass(...classes: AnyClass[]): void;
  /** Sets the function that takes over a save file in the mod's own old format. */
  saveDataManagerImport<Given extends Importer>(
    this: void,
    importer: IfParameterless<Given, Importer>,
  ): void;
  saveDataManagerImport(this: void, importer: Importer): void;
  /** Subscribes to an event. Returns a function that ends the subscription. */
  saveDataManagerOn<Event extends keyof SaveDataEvents, Given extends SaveDataEvents[Event]>(
    this: void,
    event: Event,
    subscriber: IfParameterless<Given, SaveDataEvents[Event]>,
  ): (this: void) => void;
  saveDataManagerOn<Event extends keyof SaveDataEvents>(
    this: void,
    event: Event,
    subscriber: SaveDataEvents[Event],
  ): (this: void) => void;
  /** The latest problems, oldest first. */
  saveDataManagerProblems(): Problem[];
  /** What the file holds that could not be loaded. */
  saveDataManagerKeptTexts(): KeptText[];
  /** Drops the kept texts from the file. */
  saveDataManagerDiscardKeptTexts(): void;
  /** Sets the global `g` to the live features, for the game's console. */
  saveDataManagerSetGlobal(): void;
  /** True until the first player init, and from game exit to the next one. */
  saveDataManagerInMenu(): boolean;
  /** Logs the registered keys, sorted. */
  saveDataManagerLogSubscribers(): void;
}

/** What a game's adapter supplies. */
export interface Host {
  /** The text of the save file, or undefined where there is none. Throws where it cannot tell. */
  read(this: void): string | undefined;
  write(this: void, text: string): void;
  log(this: void, line: string): void;
  readonly valueTypes?: readonly ValueType[];
  /** Seconds of play, which space out the autosaves. Without it, each door may have one. */
  clock?(this: void): number;
  /**
   * True where the game keeps many savegames of its own. The host's file then holds only
   * `persistent`, and `run` and `level` go through `writeSavegame` and `readSavegame`.
   */
  readonly hasSavegames?: boolean;
  /** False for no autosave. */
  readonly autosave?: boolean;
  /** Where the run is now. It lets a continue find the save that is nearest to the game's own. */
  position?(this: void): RunPosition | undefined;
}

/** Where the game is. It keeps one run's data out of another. */
export interface RunPosition {
  /** Names the run, such as its seed. */
  readonly run: number | string;
  readonly floor?: number | string;
  /** A second name for the floor, such as its seed. It is the same floor where either name is. */
  readonly layout?: number | string;
  /** A clock that only moves forward during a run. */
  readonly frame?: number;
}

export interface FeatureSummary {
  readonly key: string;
  readonly v: SaveData;
}

export type ScopeSizes = Partial<Record<"persistent" | "run" | "level", number>>;

/** What one manager passes to the next when the mod's code is reloaded. */
export interface Handover {
  readonly wasLoaded: boolean;
  readonly wasRunOver: boolean;
  /** The text of the file that the features were loaded from, which tells its slot. */
  readonly fileText?: string;
  /** The run that was under way. */
  readonly run?: number | string;
  /** A save file of the features whose live state is not in that one. */
  readonly unwritten: string;
  /** By feature, the scopes that are never saved. */
  readonly unsaved: Record<string, SaveData | undefined>;
  readonly removedFields: RemovedFields;
  /** The features whose save function said false when it was last asked. */
  readonly refused?: readonly string[];
  /** The defaults that were set after their feature was registered, by path. */
  readonly declared?: LuaMap<string, unknown>;
}

/** What a game's adapter calls. */
export interface GameEvents {
  /**
   * A run begins, and the file is loaded. Where the game cannot say yet whether the run is
   * continued, pass a guess with `tentative`, and call again once it can.
   *
   * @returns Whether `run` and `level` were set, as opposed to a guess being confirmed.
   */
  startRun(continued: boolean, position?: RunPosition, tentative?: boolean): boolean;
  /** With `hasSavegames`: `run` and `level` as a text for the game's savegame. It writes no file. */
  writeSavegame(): string;
  /** With `hasSavegames`: a run goes on from such a text, or with none begins. `persistent` is today's. */
  readSavegame(text: string | undefined): void;
  /** The scopes in which any feature has changed since it was last asked, of all or of `among`. */
  changedScopes(among?: readonly ScopeName[]): ScopeName[];
  /** Resets `level`. */
  newFloor(): void;
  /**
   * Resets `room`, and writes `persistent` if that has changed.
   *
   * @param autosave False where a checkpoint is about to follow.
   */
  newRoom(autosave?: boolean): void;
  /** Remembers the scopes that rewind. Each name holds one snapshot. */
  snapshot(name?: string): void;
  /** Puts a snapshot back. False where there is none of that name. */
  rewind(name?: string): boolean;
  /** The game has saved itself: writes the state that a continue will get. */
  checkpoint(position?: RunPosition): void;
  /** Leaves for the menu, and writes. */
  exitRun(canContinue: boolean, position?: RunPosition): void;
  /**
   * Writes what has changed since, if the save slot is still the same.
   *
   * @param isLeaving The exit is still under way, so save functions are asked as in the run.
   */
  flush(isLeaving?: boolean): void;
  /** Takes back an `exitRun` after which the same run went on. */
  returnToRun(): void;
  /**
   * The player has chosen a save slot in the menu, and it is loaded.
   *
   * @param isChosen False where the game only falls back on that slot, which loads nothing.
   */
  selectSlot(slot: number | string, isChosen?: boolean): void;
  /**
   * While true, the game may be gone: nothing reaches the host or runs the mod's code, and what the
   * mod asks to save waits in memory. The next step of a run ends it too.
   */
  halt(isHalted: boolean): void;
  /**
   * The mod's code is about to go: writes what has changed.
   *
   * @param mayRunModCode False where the game may be gone, so that a subscriber could crash it.
   */
  suspend(mayRunModCode: boolean): Handover;
  /** Goes on after a reload: in a run where there is a `position`, or else in the menu. */
  resume(handover: Handover | undefined, position?: RunPosition): void;
  /**
   * The mod has finished loading, so what each `v` holds is its defaults. After a reload, this also
   * tells the `afterLoad` subscribers.
   */
  finishResume(): void;
  /** The text that another library of the mod keeps in the same file. */
  readGuestText(): string;
  writeGuestText(text: string): void;
  /** Logs a problem and tells the subscribers. */
  report(message: string): void;
  /** The registered features, sorted by key. */
  features(): FeatureSummary[];
  /** The bytes that each saved scope of a feature would take in the file now. */
  sizesOf(key: string): ScopeSizes;
}

export interface SaveDataManager extends SaveDataMethods, GameEvents {}
