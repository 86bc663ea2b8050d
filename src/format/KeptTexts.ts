import { quote } from "./json";
import type { KeptText } from "./KeptText";
import { MAX_KEPT_TEXT, MAX_KEPT_TOTAL } from "./limits";

/** The kept texts of one file, oldest first and bounded in size. */
export class KeptTexts {
  private entries = new Map<string, KeptText>();
  private bytes = 0;

  add({ reason, path, text, cut }: KeptText): void {
    let start = string.sub(text, 1, MAX_KEPT_TEXT);
    let quoted = quote(start);
    while (quoted.length > MAX_KEPT_TEXT + 2) {
      start = string.sub(start, 1, Math.floor((start.length * MAX_KEPT_TEXT) / quoted.length));
      quoted = quote(start);
    }
    cut = cut === true || start.length < text.length ? true : undefined;
    const where = path === undefined ? "" : `"path":${quote(string.sub(path, 1, 1024))},`;
    const json = `{"reason":"${reason}",${where}${cut ? '"cut":true,' : ""}"$text":${quoted}}`;
    if (this.entries.has(json)) return;

    this.entries.set(json, { reason, path, text: start, cut });
    this.bytes += json.length;
    while (this.bytes > MAX_KEPT_TOTAL) {
      const oldest = this.entries.keys().next().value!;
      this.entries.delete(oldest);
      this.bytes -= oldest.length;
    }
  }

  clear(): void {
    this.entries.clear();
    this.bytes = 0;
  }

  list(): KeptText[] {
    return [...this.entries.values()];
  }

  asJson(): string[] {
    return [...this.entries.keys()];
  }
}
