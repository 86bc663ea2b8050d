import { quote } from "./json";
import type { KeptText } from "./KeptText";
import { MAX_KEPT_TEXT, MAX_KEPT_TOTAL } from "./limits";

const MAX_LOSSES_NAMED = 8;

/** The kept texts of one file, oldest first and bounded in size. */
export class KeptTexts {
  /** The file from before savescope. It may hold years of unlocks, so nothing pushes it out. */
  private original?: { readonly json: string; readonly entry: KeptText };
  /** The others, by their JSON. */
  private readonly entries = new Map<string, KeptText>();
  private bytes = 0;
  private losses: string[] = [];
  private unnamedLosses = 0;

  add(given: KeptText): void {
    const { reason, path, text } = given;
    let start = string.sub(text, 1, MAX_KEPT_TEXT);
    let quoted = quote(start);
    while (quoted.length > MAX_KEPT_TEXT + 2) {
      start = string.sub(start, 1, Math.floor((start.length * MAX_KEPT_TEXT) / quoted.length));
      quoted = quote(start);
    }
    const cut = given.cut === true || start.length < text.length ? true : undefined;
    const where = path === undefined ? "" : `"path":${quote(string.sub(path, 1, 1024))},`;
    const json = `{"reason":"${reason}",${where}${cut ? '"cut":true,' : ""}"$text":${quoted}}`;
    if (this.entries.has(json) || json === this.original?.json) return;

    if (start.length < text.length) {
      this.noteLoss(given, `was cut to its first ${start.length}, as one may take 256 KB`);
    }
    const entry = { reason, path, text: start, cut };
    if (reason === "foreign" && this.original === undefined) this.original = { json, entry };
    else this.entries.set(json, entry);
    this.bytes += json.length;
    while (this.bytes > MAX_KEPT_TOTAL && this.entries.size > 1) {
      const oldest = this.entries.keys().next().value!;
      this.noteLoss(this.entries.get(oldest)!, "was dropped, as all together may take 512 KB");
      this.remove(oldest);
    }
  }

  /** Adds a text in the place of those with the same reason and path. */
  replace(entry: KeptText): void {
    for (const [json, { reason, path }] of [...this.entries]) {
      if (reason === entry.reason && path === entry.path) this.remove(json);
    }
    this.add(entry);
  }

  clear(): void {
    this.original = undefined;
    this.entries.clear();
    this.bytes = 0;
  }

  list(): KeptText[] {
    const list = [...this.entries.values()];
    if (this.original !== undefined) list.unshift(this.original.entry);
    return list;
  }

  asJson(): string[] {
    const list = [...this.entries.keys()];
    if (this.original !== undefined) list.unshift(this.original.json);
    return list;
  }

  /** What was cut or dropped since the last call, as sentences for the log. */
  takeLosses(): string[] {
    const { losses, unnamedLosses } = this;
    if (unnamedLosses > 0) losses.push(`${unnamedLosses} more kept texts were cut or dropped.`);
    this.losses = [];
    this.unnamedLosses = 0;
    return losses;
  }

  private remove(json: string): void {
    this.entries.delete(json);
    this.bytes -= json.length;
  }

  private noteLoss({ reason, path, text }: KeptText, what: string): void {
    const origin = path === undefined ? reason : `${reason}, from ${path}`;
    if (this.losses.length >= MAX_LOSSES_NAMED) this.unnamedLosses++;
    else this.losses.push(`a kept text (${origin}) of ${text.length} bytes ${what}.`);
  }
}
