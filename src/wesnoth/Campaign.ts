import type { SaveDataManager } from "../manager/api";
import type { EventWatcher } from "./aroundEvents";
import { hasScenarioEnded, isAiTurn, isMultiplayer, isSynced } from "./game";
import type { PersistentText } from "./PersistentText";
import { readSavegame, writeSavegame } from "./savegame";

/** Events that only ever follow another of the same action, or of the same change of turns. */
const FOLLOWING_EVENTS = [
  "^enter_hex$",
  "^sighted$",
  "^enemies_defeated$",
  "^attacker_",
  "^defender_",
  "^side_%d+_turn",
  "^side_turn_%d",
  "^side_turn$",
  "^turn_",
  "^new_turn$",
  "^time_over$",
];

/**
 * Whether `persistent` is synchronized before an event. A game may have been loaded before any
 * action, and its replay cannot know where. In multiplayer each question waits for the network, and
 * goes to the side whose turn it is, so only the first side is asked.
 */
function synchronizesAt(name: string): boolean {
  // A replay may read on past the action that ended the scenario, and trip over such a choice.
  if (hasScenarioEnded()) return false;
  if (isMultiplayer()) return name === "prestart" || isNewTurn(name);
  return !FOLLOWING_EVENTS.some((pattern) => string.find(name, pattern)[0] !== undefined);
}

/** "turn 3" comes before "new turn". */
function isNewTurn(name: string): boolean {
  return string.find(name, "^turn_%d+$")[0] !== undefined;
}

/** Turns the game's events and saves into calls of the manager. */
export class Campaign implements EventWatcher {
  private hasStarted = false;
  /** Whether the action that is under way has done something that an undo would not take back. */
  private forbidsUndo = false;

  constructor(
    private readonly manager: SaveDataManager,
    private readonly persistent: PersistentText,
    private readonly variable: string,
  ) {}

  /** The game starts its Lua afresh for each scenario, load and replay, so this happens once. */
  start(): void {
    const { manager } = this;
    const savegame = readSavegame(this.variable);
    this.hasStarted = true;
    this.persistent.open(savegame.persistent);
    manager.finishResume();
    manager.readSavegame(savegame.text);
    if (savegame.text !== undefined && savegame.persistent === undefined) manager.newFloor();
    this.settle();
  }

  /** The game also saves before `preload`, for the replay. The variable is still right then. */
  save(): void {
    if (!this.hasStarted) return;
    const text = this.manager.writeSavegame();
    this.manager.flush();
    writeSavegame(this.variable, text, this.persistent.toSave());
  }

  before(name: string, isNested: boolean): void {
    const { manager, persistent } = this;
    if (name === "preload" && !this.hasStarted) this.start();
    if (!this.hasStarted) return;
    const hasChanged = this.settle();
    if (!isSynced()) return;

    // The outer handler may still allow the undo after this event, so the outer one forbids it.
    if (hasChanged && isNested) this.forbidsUndo = true;
    persistent.beginSyncedChanges();
    // An undo would take the recorded text out of the replay again.
    if (synchronizesAt(name) && persistent.synchronize(() => manager.saveDataManagerLoad())) {
      this.forbidsUndo = true;
    }
    if (isNewTurn(name)) manager.newRoom();
  }

  after(isNested: boolean): boolean {
    if (!this.hasStarted) return true;
    const isFinal = this.settle() || this.forbidsUndo;
    this.forbidsUndo = isFinal && isNested;
    if (!isSynced()) return true;
    this.persistent.endSyncedChanges();
    return !isFinal;
  }

  /** The game quits without a word, so `persistent` is written at once. True after any change. */
  private settle(): boolean {
    // Most events are the AI's, and it undoes nothing.
    const changed = this.manager.changedScopes(isAiTurn() ? ["persistent"] : undefined);
    if (changed.includes("persistent")) this.manager.flush();
    return changed.length > 0;
  }
}
