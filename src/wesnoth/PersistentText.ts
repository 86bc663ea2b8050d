import { game, isMultiplayer, textOf } from "./game";
import { readGlobalVariable, writeGlobalVariable } from "./globalVariable";

/** What a savegame remembers of `persistent`. */
export interface SavedPersistent {
  readonly text: string;
  readonly isRecorded: boolean;
}

/**
 * Whose text the manager has.
 *
 * - `own`: this player's, in a game that is being played. Only then is it stored.
 * - `unconfirmed`: this player's, in a scenario that may yet turn out to be a replay.
 * - `foreign`: that of a replay, or of another player.
 */
type Origin = "own" | "unconfirmed" | "foreign";

/**
 * The text of `persistent`, which the manager takes for its file.
 *
 * An add-on acts on `persistent`, so a replay and the other players need the same one. They get it
 * through a synced choice, which the game puts only to the one who plays, and records for the rest.
 */
export class PersistentText {
  private text = "";
  private origin: Origin = "foreign";
  /** The text that the replay has at this point, where that is known. */
  private recorded?: string;
  /** What the global variable holds. */
  private stored?: string;

  constructor(private readonly namespace: string) {}

  /** @param saved Undefined at the start of a scenario. */
  open(saved: SavedPersistent | undefined): void {
    this.recorded = saved?.isRecorded ? saved.text : undefined;
    if (isMultiplayer()) {
      // All players must start from the same text, and only the savegame is common to them.
      this.text = saved?.text ?? "";
      this.origin = saved !== undefined && this.readStored() === this.text ? "own" : "foreign";
    } else {
      this.text = this.readStored();
      this.origin = saved === undefined ? "unconfirmed" : "own";
    }
  }

  toSave(): SavedPersistent {
    return { text: this.text, isRecorded: this.text === this.recorded };
  }

  read(): string {
    return this.text;
  }

  write(text: string): void {
    if (this.origin === "own") this.store(text);
    this.text = text;
  }

  /** Call it before synced code runs: whatever has changed until now, the replay did not see. */
  beginSyncedChanges(): void {
    if (this.text !== this.recorded) this.recorded = undefined;
  }

  /** The replay makes the same changes, so they need no recording. */
  endSyncedChanges(): void {
    if (this.recorded !== undefined) this.recorded = this.text;
  }

  /**
   * Gives the replay the player's text if it lacks it, or takes the text that was recorded. The
   * replay must call this at exactly the same events.
   *
   * @param onReplaced Called where the manager now has another text.
   * @returns Whether a text was recorded.
   */
  synchronize(onReplaced: () => void): boolean {
    let wasAsked = false;
    const choice = game.wesnoth.sync.evaluate_single(() => {
      wasAsked = true;
      const text = this.origin === "foreign" ? this.readStored() : this.text;
      return text === this.recorded ? {} : { has_text: true, text };
    });
    this.origin = wasAsked ? "own" : "foreign";
    if (choice.has_text !== true) return false;

    const text = textOf(choice.text);
    const isReplaced = text !== this.text;
    this.recorded = text;
    this.write(text);
    if (isReplaced) onReplaced();
    return true;
  }

  private readStored(): string {
    return (this.stored ??= readGlobalVariable(this.namespace));
  }

  private store(text: string): void {
    if (text === this.stored) return;
    writeGlobalVariable(this.namespace, text);
    this.stored = text;
  }
}
