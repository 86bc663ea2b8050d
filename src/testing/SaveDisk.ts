import type { Unknowns } from "./options";

/** The mods' save files: all that is left of a game after a relaunch. */
export class SaveDisk {
  /** While true, `LoadData` throws. */
  failReads = false;
  /** While set, `SaveData` throws, does nothing, or writes only the first half. */
  failWrites?: "error" | "silent" | "torn";
  /** How often `SaveData` was called. */
  writes = 0;

  private readonly files: Record<string, string | undefined> = {};

  constructor(private readonly unknowns: Partial<Unknowns>) {}

  get(folder: string, slot: number): string | undefined {
    return this.files[`${folder}/save${slot}.dat`];
  }

  set(folder: string, slot: number, text: string | undefined): void {
    this.files[`${folder}/save${slot}.dat`] = text;
  }

  load(folder: string, slot: number): string {
    if (this.failReads) error("the save file could not be opened", 0);
    const text = this.get(folder, slot) ?? "";
    const [nul] = string.find(text, "\0", 1, true);
    return nul === undefined || this.unknowns.readsPastNul ? text : string.sub(text, 1, nul - 1);
  }

  save(folder: string, slot: number, text: string): void {
    this.writes++;
    if (this.failWrites === "error") error("the save file could not be written", 0);
    if (this.failWrites === "silent") return;
    if (this.failWrites === "torn") text = string.sub(text, 1, Math.floor(text.length / 2));
    this.set(
      folder,
      slot,
      this.unknowns.writesTextMode ? string.gsub(text, "\n", "\r\n")[0] : text,
    );
  }
}
