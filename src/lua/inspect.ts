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

let file: SaveFile | undefined;

/** Reads a save file. Returns a report as JSON. */
export function inspect(bytes: string): string {
  const reading = readFile(bytes);
  file = reading.file;
  if (reading.file === undefined) return `{"refusal":${quote(reading.refusal)}}`;
  const { sections, position, guest, kept } = reading.file;

  const records: string[] = [];
  for (const section of SECTIONS) {
    for (const key of sortedKeys(sections[section])) {
      records.push(recordReport(key, section, sections[section].get(key)!));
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
    `"guestBytes":${(guest ?? "").length},"kept":[${keptTexts.join(",")}],"records":[${records.join(",")}]}`
  );
}

/** A kept text of the last file by its number from 1, or what another library stored there. */
export function extract(which: string): string {
  const entry = file!.kept.list()[(tonumber(which) ?? 0) - 1];
  if (entry === undefined) return file!.guest!;
  return entry.reason === "foreign" ? (file!.foreignText ?? entry.text) : entry.text;
}

function recordReport(key: string, section: Section, record: StoredRecord): string {
  const classes = new Classes(
    new Shapes(isaacValueTypes().map((valueType) => partsOnly(valueType))),
  );
  const decoder = new Decoder(treeOf(record), classes, true);
  let value = decoder.decode(undefined);
  if (decoder.needsSecondPass) value = decoder.decode(undefined);
  const list = (lines: string[]) => `[${lines.map((line) => quote(line)).join(",")}]`;
  const unreadable = (decoder.rejections ?? []).map(({ path, why }) =>
    printable(`${key}.${section}${path} ${why}`),
  );
  return (
    `{"feature":${quote(key)},"scope":"${section}","version":${record.version},` +
    `"bytes":${record.text.length},"tree":${list(describe("", value, classes.shapes).slice(1))},` +
    `"unreadable":${list(unreadable)},"data":${strictText(record)}}`
  );
}
