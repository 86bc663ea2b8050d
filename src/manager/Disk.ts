import { MAX_BYTES } from "../format/limits";
import { hasSameOwnData, merge, Rewrite } from "../format/merge";
import { readFile } from "../format/readFile";
import { SAVED_SCOPES, SaveFile, strictText } from "../format/SaveFile";
import { writeFile } from "../format/writeFile";
import { errorText } from "../values/tables";
import type { Host } from "./api";
import { Events } from "./Events";

/** What the caller knows of the slot since the file was opened. Two slots may share a run's seed. */
export type SlotEvidence = "same" | "sameRun" | "none";

/** What the disk needs to know of the manager. */
export interface DiskUser {
  isHalted(this: void): boolean;
  /** Whether a key is that of a feature which this manager writes. */
  isOurs(this: void, key: string): boolean;
  /** The open file is about to give way to another. This is the last chance to change it. */
  beforeClose(this: void): void;
}

/**
 * The file of the current save slot. A game may switch slots without a word, so while the text is
 * what was last read or written, the same `SaveFile` stands for it. Another text is another slot,
 * unless the slot cannot have changed: then a second writer has been at work.
 */
export class Disk {
  /** Undefined where the file could not be read, and so must not be written. */
  file?: SaveFile;
  /** What was last read or written. */
  text?: string;
  /** Why the last read failed. */
  readError?: string;

  /** Where the game does tell: the slot now, and that of the open file. */
  private slot?: number | string;
  private slotOfFile?: number | string;
  private isTouched = false;
  /** Files with changes that did not reach their slot, in case that slot comes back. */
  private readonly parked = new LuaMap<string, SaveFile>();

  constructor(
    private readonly host: Host,
    private readonly events: Events,
    private readonly user: DiskUser,
  ) {}

  selectSlot(slot: number | string): void {
    // The game's first word names the slot of a file that was opened before.
    if (this.slot === undefined && this.file !== undefined && this.read() === this.text)
      this.slotOfFile = slot;
    this.slot = slot;
  }

  open(evidence: SlotEvidence = "none"): SaveFile | undefined {
    const text = this.read();
    if (text !== undefined && text === this.text && this.slot === this.slotOfFile) return this.file;
    if (text === undefined)
      this.events.report(`could not read the save file, so it is left alone: ${this.readError}`);
    if (this.file !== undefined) this.user.beforeClose();

    const parked = this.unpark(text);
    const reading = text === undefined || parked !== undefined ? undefined : this.parse(text);
    if (reading !== undefined && this.isSecondWriter(text!, reading, evidence)) {
      this.absorb(text!, reading);
      return this.file;
    }
    const file = parked ?? reading?.file;
    const hasRescued = this.close(file, text === undefined, reading?.origin === "foreign");
    [this.file, this.text, this.slotOfFile] = [file, text, this.slot];
    this.isTouched = parked !== undefined || hasRescued;
    if (reading !== undefined) this.announce(reading);
    return file;
  }

  /** The open file has changes. They are held for its slot until a write succeeds. */
  touch(): void {
    this.isTouched = this.file !== undefined;
  }

  hasUnwritten(): boolean {
    return this.isTouched;
  }

  /**
   * Writes the open file, whose slot must still be the current one.
   *
   * @param isOptional Every write is a chance of a cut file, so leave out one that changes nothing.
   */
  write(isOptional = false): boolean {
    const { file } = this;
    if (file === undefined) return false;
    this.touch();
    if (this.user.isHalted()) return false;
    const found = this.read();
    if (found !== undefined && found !== this.text) {
      const reading = this.parse(found);
      if (reading === undefined) return false;
      this.absorb(found, reading);
    }

    const text = writeFile(file);
    for (const loss of file.kept.takeLosses()) this.events.report(loss);
    const failure = isOptional && this.isStored(text) ? undefined : this.store(text);
    if (failure !== undefined) this.events.report(failure);
    this.isTouched = failure !== undefined;
    return failure === undefined;
  }

  /** Returns what went wrong, if anything. */
  private store(text: string): string | undefined {
    if (text.length > MAX_BYTES)
      return "the data is over the limit of 32 MB, so the save file is left as it was.";
    const [returned, thrown] = pcall(this.host.write, text);
    // The game may not say when a write fails.
    this.text = this.read() ?? (returned ? text : this.text);
    if (returned && this.isStored(text)) return undefined;
    const why = returned ? "it reads back differently" : errorText(thrown);
    return `could not write the save file, and will try again at the next save: ${why}`;
  }

  /** The game may change line ends. */
  private isStored(text: string): boolean {
    const stored = this.text!;
    if (stored === text) return true;
    return (
      string.find(stored, "\r", 1, true)[0] !== undefined &&
      string.gsub(stored, "\r", "")[0] === text
    );
  }

  private isSecondWriter(
    text: string,
    reading: Rewrite["reading"],
    evidence: SlotEvidence,
  ): boolean {
    if (this.file === undefined || this.text === "" || reading.origin === "empty") return false;
    if (this.slot !== this.slotOfFile) return false;
    const isKnown = evidence === "same" || this.slot !== undefined;
    if (reading.origin !== "savescope") return isKnown || evidence === "sameRun";
    // With nothing to add, the new text is simply loaded. It may be an edit by hand.
    return (
      this.isTouched &&
      (isKnown || hasSameOwnData({ text, reading, base: this.base() }, this.user.isOurs))
    );
  }

  private absorb(text: string, reading: Rewrite["reading"]): void {
    if (merge(this.file!, { text, reading, base: this.base() }, this.user.isOurs)) {
      this.events.reportOnce(
        "something else in this mod's folder writes the same save file. Its data is kept too: see " +
          "saveDataManagerKeptTexts(). Give it the mod that initSaveDataManager returns, and keys of its own.",
      );
    }
    this.text = text;
    this.touch();
  }

  /**
   * Parks the open file if it has unwritten changes. Its slot may never come back, so what would be
   * lost also goes to the kept texts of the next file. Returns whether any did.
   *
   * @param mayBeOverwritten The next file may be no other slot, but a second writer's work.
   */
  private close(
    next: SaveFile | undefined,
    isUnreadable: boolean,
    mayBeOverwritten: boolean,
  ): boolean {
    const { file } = this;
    if (file === undefined) return false;
    const isUnwritten = this.isTouched && !this.isStored(writeFile(file));
    // After a failed read, the same text must still mean the same file.
    if (isUnwritten || isUnreadable) this.parked.set(`${this.slotOfFile}:${this.text}`, file);
    const isAtRisk = mayBeOverwritten && this.slot === undefined;
    if (next === undefined || !(isUnwritten || isAtRisk)) return false;

    const base = isAtRisk ? new SaveFile() : this.base();
    let hasRescued = isAtRisk && file.guest !== undefined;
    if (hasRescued) next.kept.add({ reason: "set-aside", path: "(guest)", text: file.guest! });
    for (const scope of isAtRisk ? SAVED_SCOPES : (["persistent"] as const)) {
      for (const [key, record] of file.sections[scope]) {
        const old = base.sections[scope].get(key);
        if (old !== undefined && strictText(old) === strictText(record)) continue;
        next.setAside(scope, key, record.text);
        hasRescued = true;
      }
    }
    if (hasRescued)
      this.events.log(
        "the save file is another one now. What the last one may lack is in saveDataManagerKeptTexts().",
      );
    return hasRescued;
  }

  private unpark(text: string | undefined): SaveFile | undefined {
    if (text === undefined || this.parked.isEmpty()) return undefined;
    const key = `${this.slot}:${text}`;
    const file = this.parked.get(key);
    this.parked.delete(key);
    return file;
  }

  /** The file as it was last read or written. */
  private base(): SaveFile {
    return readFile(this.text!).file ?? new SaveFile();
  }

  private read(): string | undefined {
    const [returned, text] = pcall(this.host.read as (this: void) => unknown);
    if (returned && (text === undefined || typeof text === "string")) {
      this.readError = undefined;
      return (text as string | undefined) ?? "";
    }
    this.readError = returned ? `the game gave a ${type(text)}` : errorText(text);
    return undefined;
  }

  private parse(text: string): Rewrite["reading"] | undefined {
    const [parsed, reading] = pcall(readFile, text);
    if (parsed && reading.file !== undefined) return reading;
    const why = parsed
      ? (reading as { refusal: string }).refusal
      : `could not be parsed: ${errorText(reading)}`;
    this.events.report(
      `the save file ${why}. It is left alone: the mod runs on defaults and saves nothing.`,
    );
    return undefined;
  }

  private announce({ file, damage, origin }: Rewrite["reading"]): void {
    if (damage !== undefined) {
      this.events.report(
        `the save file is damaged: ${damage}. Whatever is whole was loaded, and saveDataManagerKeptTexts() has the rest.`,
      );
    } else if (origin === "isaacscript-common") {
      this.events.log("opened a save file of isaacscript-common.");
    }
    for (const loss of file.kept.takeLosses()) this.events.report(loss);
  }
}
