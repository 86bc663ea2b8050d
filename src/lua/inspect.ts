// The entry of dist/inspect.lua: what `savescope inspect` calls inside Lua.
import { Decoder } from "../format/Decoder";
import { quote, stringify } from "../format/json";
import { readFile } from "../format/readFile";
import { SaveFile, Section, StoredRecord, strictText, treeOf } from "../format/SaveFile";
import { isaacValueTypes } from "../isaac/valueTypes";
import { Classes } from "../values/Classes";
import { describe } from "../values/describe";
import { metatableOf, sortedKeys, withMetatable } from "../values/tables";
import { Shapes } from "../values/Shapes";
import { printable } from "../values/text";
import type { Part, ValueType } from "../values/ValueType";

const SECTIONS: readonly Section[] = [
  "persistent",
  "run",
  "level",
  "checkpointRun",
  "checkpointLevel",
];

/** There is no game here, so each of its types is a list of its parts. */
function partsOnly({ name, size, float32 }: ValueType): ValueType {
  const metatable = {};
  return {
    name,
    size,
    float32,
    matches: (value) => metatableOf(value) === metatable,
    read: (value, parts) => void table.move(value as Part[], 1, (value as Part[]).length, 1, parts),
    create(parts) {
      // isaacscript-common stores no shift with an RNG.
      for (const index of $range(0, name === "RNG" ? 0 : size - 1))
        assert(typeof parts[index] === "number");
      return withMetatable([...parts], metatable);
    },
  };
}

/** So much of the file is reported at a time, so that the caller can show its progress. */
const BATCH_BYTES = 64 * 1024;
const ROOMY_BYTES = 10 * 1024 * 1024;

const classes = new Classes(new Shapes(isaacValueTypes().map((valueType) => partsOnly(valueType))));
let file: SaveFile | undefined;
let records: { key: string; section: Section; record: StoredRecord }[] = [];
let reported = 0;

/** Reads a save file. Returns a report on all but its records, as JSON. */
export function inspect(bytes: string): string {
  // Nearly all that is allocated stays, so collecting is wasted time for as long as memory lasts.
  if (bytes.length < ROOMY_BYTES) collectgarbage("setpause", 400);
  const reading = readFile(bytes);
  file = reading.file;
  if (reading.file === undefined) return `{"refusal":${quote(reading.refusal)}}`;
  const { sections, position, guest, kept } = reading.file;

  records = [];
  reported = 0;
  for (const section of SECTIONS) {
    for (const key of sortedKeys(sections[section])) {
      records.push({ key, section, record: sections[section].get(key)! });
    }
  }
  const keptTexts = kept.list().map(({ reason, path, text, cut }) =>
    stringify({
      reason,
      path,
      cut: cut === true,
      bytes: text.length,
      start: string.sub(text, 1, 60),
    } as never),
  );
  return (
    `{"origin":"${reading.origin}","damaged":${reading.damage !== undefined},` +
    `"damage":${reading.damage === undefined ? "null" : quote(reading.damage)},` +
    `"position":${position === undefined ? "null" : stringify(position as never)},` +
    `"guestBytes":${(guest ?? "").length},"kept":[${keptTexts.join(",")}],"recordCount":${records.length}}`
  );
}

/** A kept text of the last file by its number from 1, or what another library stored there. */
export function extract(which: string): string {
  const entry = file!.kept.list()[(tonumber(which) ?? 0) - 1];
  if (entry === undefined) return file!.guest!;
  return entry.reason === "foreign" ? (file!.foreignText ?? entry.text) : entry.text;
}

/**
 * Reports on the next few records of the last file, or gives nothing after the last. The parts are
 * joined with characters that none of them can hold, since quoting them would take seconds.
 *
 * @param form "tree" for lines to read, or "data" for the JSON.
 */
export function nextRecords(form: string): string {
  const reports: string[] = [];
  let bytes = 0;
  while (bytes < BATCH_BYTES && reported < records.length) {
    const { key, section, record } = records[reported++];
    bytes += record.text.length;
    reports.push(recordReport(key, section, record, form));
  }
  return table.concat(reports, "\x1e");
}

function recordReport(key: string, section: Section, record: StoredRecord, form: string): string {
  const size = record.text.length;
  const decoder = new Decoder(treeOf(record), classes, true);
  let value = decoder.decode(undefined);
  if (decoder.needsSecondPass) value = decoder.decode(undefined);
  const unreadable = decoder.rejections?.map(({ path, why }) =>
    printable(`${key}.${section}${path} ${why}`),
  );
  const body =
    form === "tree"
      ? table.concat(describe("", value, classes.shapes), "\n", 2)
      : strictText(record);
  const faults = unreadable === undefined ? "" : table.concat(unreadable, "\n");
  return `${quote(key)}\x1f${section}\x1f${record.version}\x1f${size}\x1f${faults}\x1f${body}`;
}
