import { readFileSync, statSync } from "node:fs";
import path from "node:path";
import { LuaMachine, PACKAGE_ROOT } from "./LuaMachine";
import { escapeControls, printLines } from "./terminal";

export interface InspectOptions {
  json?: boolean;
  extract?: string;
}

interface RecordReport {
  feature: string;
  scope: string;
  version: number;
  bytes: number;
  tree: string[];
  unreadable: string[];
  data: unknown;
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

const MAX_BYTES = 32 * 1024 * 1024;

const ORIGINS: Record<Report["origin"], string> = {
  empty: "an empty file, which counts as no data",
  savescope: "a savescope file",
  "isaacscript-common": "a file of isaacscript-common",
  foreign: "not a file of savescope or isaacscript-common",
};

/** Returns the exit code: 1 where the file is damaged or in another format. */
export function inspect(file: string, options: InspectOptions): number {
  const machine = new LuaMachine("5.3", path.join(PACKAGE_ROOT, "dist/inspect.lua"));
  const bytes = read(file);
  const report = JSON.parse(machine.call("inspect", bytes).toString()) as Report;
  if (report.refusal !== undefined) throw new Error(`${file} ${report.refusal}.`);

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
  printLines(
    options.json
      ? JSON.stringify(toJson(report), null, 2).split("\n")
      : toLines(file, bytes.length, report),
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
      scopes.map(({ scope, version, bytes, data }) => [scope, { version, bytes, data }]),
    ),
  }));
  return { ...rest, unreadable: records.flatMap(({ unreadable }) => unreadable), features };
}

function toLines(file: string, size: number, report: Report): string[] {
  const { origin, damage, position, records, kept, guestBytes } = report;
  const lines = [`${file}: ${ORIGINS[origin]}, ${size} B`];
  if (damage !== null) {
    const rest =
      kept.length > 0
        ? "What is not a whole record is under Kept texts."
        : "Every record that it has is whole.";
    lines.push(`DAMAGED: ${damage}. ${rest}`);
  }
  if (position !== null)
    lines.push(
      `Run ${position.run}, floor ${position.floor ?? "?"}, frame ${position.frame ?? "?"}`,
    );

  for (const [key, scopes] of byFeature(records)) {
    lines.push("", `${key} (${totalBytes(scopes)} B)`);
    for (const { scope, version, bytes, tree, unreadable } of scopes) {
      lines.push(`  ${scope} (${bytes} B${version > 0 ? `, version ${version}` : ""})`);
      for (const line of tree) lines.push(`  ${line}`);
      for (const line of unreadable) lines.push(`    UNREADABLE: ${line}`);
    }
  }

  if (guestBytes > 0) lines.push("", `Another library's data: ${guestBytes} B (--extract guest)`);
  if (kept.length > 0 && origin !== "isaacscript-common") {
    lines.push("", "Kept texts (--extract <number>)");
    kept.forEach(({ reason, path: place, cut, bytes, start }, index) => {
      const what = `${reason}${place === undefined ? "" : ` from ${place}`}, ${bytes} B${cut ? ", cut short" : ""}`;
      lines.push(`  ${index + 1}. ${what}: ${escapeControls(start)}${bytes > 60 ? "..." : ""}`);
    });
  }
  return lines;
}
