import { MAX_BYTES } from "../format/limits";
import { readFile } from "../format/readFile";
import { SaveFile } from "../format/SaveFile";
import { writeFile } from "../format/writeFile";
import { errorText } from "../values/tables";
import type { Host } from "./api";
import { Events } from "./Events";

/**
 * The file of the current save slot. A game may switch slots without a word, so a slot is known by
 * its text: while that is what was last read or written, the same `SaveFile` stands for it.
 */
export class Disk {
  /** Undefined where the file could not be read, and so must not be written. */
  file?: SaveFile;
  /** What was last read or written. */
  text?: string;
  /** Why the last read failed. */
  readError?: string;
  /** Where the game does tell. */
  slot: number | string = "";

  private identity?: string;
  private hasUnwritten = false;
  /** Files with changes that did not reach their slot, in case that slot comes back. */
  private readonly parked = new LuaMap<string, SaveFile>();

  constructor(
    private readonly host: Host,
    private readonly events: Events,
    private readonly isHalted: (this: void) => boolean,
  ) {}

  open(): SaveFile | undefined {
    const text = this.read();
    const identity = text === undefined ? undefined : this.identityOf(text);
    if (text === undefined) {
      this.events.report(`could not read the save file, so it is left alone: ${this.readError}`);
    } else if (identity === this.identity) {
      return this.file;
    }

    // After a failed read, the same text must still mean the same file.
    if (this.hasUnwritten || (text === undefined && this.file !== undefined))
      this.parked.set(this.identity!, this.file!);
    this.text = text;
    this.identity = identity;
    this.file = this.parked.get(identity!);
    this.hasUnwritten = this.file !== undefined;
    if (this.hasUnwritten) this.parked.delete(identity!);
    else if (text !== undefined) this.file = this.parse(text);
    return this.file;
  }

  /** The open file has changes. They are held for its slot until a write succeeds. */
  touch(): void {
    this.hasUnwritten = this.file !== undefined;
  }

  isWritten(): boolean {
    return this.file !== undefined && writeFile(this.file) === this.text;
  }

  write(): boolean {
    if (this.file === undefined) return false;
    this.touch();
    if (this.isHalted()) return false;
    const text = writeFile(this.file);
    if (text.length > MAX_BYTES) {
      this.events.report(
        "the data is over the limit of 32 MB, so the save file is left as it was.",
      );
      return false;
    }
    const [returned, thrown] = pcall(this.host.write, text);
    // The game may not say when a write fails, and may change line ends.
    const stored = this.read() ?? (returned ? text : this.text!);
    this.text = stored;
    this.identity = this.identityOf(stored);
    if (returned && (stored === text || string.gsub(stored, "\r", "")[0] === text)) {
      this.hasUnwritten = false;
    } else {
      const why = returned ? "it reads back differently" : errorText(thrown);
      this.events.report(
        `could not write the save file, and will try again at the next save: ${why}`,
      );
    }
    return !this.hasUnwritten;
  }

  private identityOf(text: string): string {
    return this.slot === "" ? text : `${this.slot}:${text}`;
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

  private parse(text: string): SaveFile | undefined {
    const [parsed, reading] = pcall(readFile, text);
    if (!parsed || reading.file === undefined) {
      const why = parsed
        ? (reading as { refusal: string }).refusal
        : `could not be parsed: ${errorText(reading)}`;
      this.events.report(
        `the save file ${why}. It is left alone: the mod runs on defaults and saves nothing.`,
      );
      return undefined;
    }
    if (reading.damage !== undefined) {
      this.events.report(
        `the save file is damaged: ${reading.damage}. Every whole record was loaded, and saveDataManagerKeptTexts() has the rest.`,
      );
    } else if (reading.origin === "isaacscript-common") {
      this.events.log("opened a save file of isaacscript-common.");
    }
    return reading.file;
  }
}
