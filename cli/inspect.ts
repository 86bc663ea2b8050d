import { readFileSync, statSync } from "node:fs";
import path from "node:path";
import { LuaMachine, PACKAGE_ROOT } from "./LuaMachine";
import { withProgress } from "./progress";
import { escapeControls, printLines, printText } from "./terminal";

export interface InspectOptions {
  json?: boolean;
  extract?: string;
}

interface RecordReport {
  feature: string;
  scope: string;
  version: number;
  bytes: number;
  unreadable: string[];
  /** The lines of its tree, or its JSON. */
  body: string;
}

interface Report {
  refusal?: string;
  origin: "empty" | "savescope" | "isaacscript-common" | "foreign";
  damaged: boolean;
  damage: string | null;
  position: { run: number | string; floor?: number | string; frame?: number } | null;
  guestBytes: number;
  kept: { reason: string; path?: string; cut: boolean; bytes: number; start: string }[];
  records: RecordReport[];
}

type Summary = Omit<Report, "records"> & { recordCount: number };

const MAX_BYTES = 32 * 1024 * 1024;

const UTF16_WARNING =
  "Warning: the file is in UTF-16. The game probably stops reading it at the first zero byte, so " +
  "the mod cannot load it. Save it as UTF-8.";

const ORIGINS: Record<Report["origin"], string> = {
  empty: "an empty file, which counts as no data",
  savescope: "a savescope file",
  "isaacscript-common": "a file of isaacscript-common",
  foreign: "not a file of savescope or isaacscript-common",
};

/** Returns the exit code: 1 where the file is damaged or in another format. */
export function inspect(file: string, options: InspectOptions): number {
  const machine = new LuaMachine("5.4", path.join(PACKAGE_ROOT, "dist/inspect.lua"));
  const bytes = read(file);
  const report = withProgress((showProgress): Report => {
    const { recordCount, ...summary } = JSON.parse(
      machine.call("inspect", bytes).toString(),
    ) as Summary;
    if (summary.refusal !== undefined) throw new Error(`${file} ${summary.refusal}.`);
    const records: RecordReport[] = [];
    while (options.extract === undefined && records.length < recordCount) {
      showProgress(records.length, recordCount);
      const batch = machine.call("nextRecords", options.json ? "data" : "tree").toString();
      for (const record of batch.split("\x1e")) records.push(toRecordReport(record));
    }
    return { ...summary, records };
  });

  if (report.origin !== "foreign" && isUtf16(bytes)) console.error(UTF16_WARNING);
  if (options.extract !== undefined) {
    const choices = [...report.kept.keys()].map((index) => String(index + 1));
    if (report.guestBytes > 0) choices.push("guest");
    if (!choices.includes(options.extract)) {
      const offer = choices.length > 0 ? `Choose from: ${choices.join(", ")}.` : "It has none.";
      throw new Error(`${file} has no kept text "${options.extract}". ${offer}`);
    }
    const text = machine.call("extract", options.extract);
    if (process.stdout.isTTY) printLines(text.toString().split("\n"));
    else process.stdout.write(text);
    return 0;
  }

  // Escaping keeps JSON what it is, since control characters occur only inside its strings.
  printText(
    options.json
      ? JSON.stringify(toJson(report), null, 2)
      : toLines(file, bytes.length, report).join("\n"),
  );
  const isFaulty =
    report.damaged ||
    report.origin === "foreign" ||
    report.records.some((r) => r.unreadable.length > 0);
  return isFaulty ? 1 : 0;
}

function read(file: string): Buffer {
  const stats = statSync(file, { throwIfNoEntry: false });
  if (stats === undefined) throw new Error(`${file} does not exist.`);
  if (stats.isDirectory()) throw new Error(`${file} is a folder. Name a file, such as save1.dat.`);
  if (stats.size > MAX_BYTES) throw new Error(`${file} is larger than the limit of 32 MB.`);
  return readFileSync(file);
}

/** The first character of a save is ASCII, so one half of it is zero. */
function isUtf16(bytes: Buffer): boolean {
  return bytes.length >= 4 && bytes.subarray(0, 4).includes(0);
}

function toRecordReport(text: string): RecordReport {
  const [feature, scope, version, bytes, unreadable, body] = text.split("\x1f");
  return {
    feature: JSON.parse(feature) as string,
    scope,
    version: Number(version),
    bytes: Number(bytes),
    unreadable: unreadable === "" ? [] : unreadable.split("\n"),
    body,
  };
}

function byFeature(records: RecordReport[]): [string, RecordReport[]][] {
  const groups = new Map<string, RecordReport[]>();
  for (const record of records)
    groups.set(record.feature, [...(groups.get(record.feature) ?? []), record]);
  return [...groups].sort(([a], [b]) => (a < b ? -1 : 1));
}

const totalBytes = (records: RecordReport[]) => records.reduce((sum, { bytes }) => sum + bytes, 0);

function toJson({ records, ...rest }: Report): object {
  const features = byFeature(records).map(([key, scopes]) => ({
    key,
    bytes: totalBytes(scopes),
    scopes: Object.fromEntries(
      scopes.map(({ scope, version, bytes, body }) => [
        scope,
        { version, bytes, data: JSON.parse(body) as unknown },
      ]),
    ),
  }));
  return { ...rest, unreadable: records.flatMap(({ unreadable }) => unreadable), features };
}

function toLines(file: string, size: number, report: Report): string[] {
  const { origin, damage, position, records, kept, guestBytes } = report;
  const lines = [`${escapeControls(file)}: ${ORIGINS[origin]}, ${size} B`];
  if (damage !== null) {
    let rest = records.length > 0 ? "Every record that it has is whole." : "It has no record.";
    if (kept.length > 0) rest = "The damaged text is under Kept texts.";
    lines.push(`DAMAGED: ${escapeControls(damage)}. ${rest}`);
  }
  if (position !== null)
    lines.push(
      escapeControls(
        `Run ${position.run}, floor ${position.floor ?? "?"}, frame ${position.frame ?? "?"}`,
      ),
    );

  for (const [key, scopes] of byFeature(records)) {
    lines.push("", `${escapeControls(key)} (${totalBytes(scopes)} B)`);
    for (const { scope, version, bytes, body, unreadable } of scopes) {
      lines.push(`  ${scope} (${bytes} B${version > 0 ? `, version ${version}` : ""})`);
      if (body !== "") lines.push(`  ${body.replaceAll("\n", "\n  ")}`);
      for (const line of unreadable) lines.push(`    UNREADABLE: ${line}`);
    }
  }

  if (guestBytes > 0) lines.push("", `Another library's data: ${guestBytes} B (--extract guest)`);
  if (kept.length > 0 && (origin !== "isaacscript-common" || damage !== null)) {
    lines.push("", "Kept texts (--extract <number>)");
    kept.forEach(({ reason, path: place, cut, bytes, start }, index) => {
      const what = `${reason}${place === undefined ? "" : ` from ${escapeControls(place)}`}, ${bytes} B${cut ? ", cut short" : ""}`;
      lines.push(`  ${index + 1}. ${what}: ${escapeControls(start)}${bytes > 60 ? "..." : ""}`);
    });
  }
  return lines;
}
