import { sortByBytes } from "../values/locale";
import { sortedKeys, weakMap } from "../values/tables";
import { checkpointText } from "./checkpointPatch";
import { Json, quote, stringify } from "./json";
import { MAX_BYTES } from "./limits";
import { FORMAT_VERSION, SavedScope, SaveFile, Section, strictText } from "./SaveFile";

/** Every key that a file has had, in order, with the end of its records' names: `key":`. */
interface Index {
  readonly keys: string[];
  readonly endings: LuaMap<string, string>;
}

const indexes = weakMap<SaveFile, Index>();

/** One record a line, the most precious first, so that a cut costs unlocks last. */
export function writeFile(file: SaveFile): string {
  const { keys, endings } = indexOf(file);
  const pieces = new LuaTable<number, string>();
  pieces.set(1, `{"$savescope":${FORMAT_VERSION}`);
  let length = 1;

  function addMember(name: string, json: string): void {
    pieces.set(++length, `,\n${quote(name)}:`);
    pieces.set(++length, json);
  }
  function addSection(section: Section, base?: SavedScope): void {
    const records = file.sections[section];
    if (records.isEmpty()) return;
    const current = base && file.sections[base];
    const plainStart = `,\n"$${section}:`;
    for (const key of keys) {
      const record = records.get(key);
      if (record === undefined) continue;
      const { version, loose } = record;
      const start =
        version > 0 || loose
          ? `,\n"$${section}${version > 0 ? `.v${version}` : ""}${loose ? ".loose" : ""}:`
          : plainStart;
      pieces.set(length + 1, start);
      pieces.set(length + 2, endings.get(key)!);
      length += 3;
      pieces.set(length, current ? checkpointText(record, current.get(key)) : strictText(record));
    }
  }

  addSection("persistent");
  if (file.guest !== undefined) addMember("$guest", quote(file.guest));
  // Before the records that it qualifies, so that a cut never leaves them without it.
  if (file.position !== undefined)
    addMember("$position", stringify(file.position as never as Json));
  addSection("run");
  addSection("level");
  addSection("checkpointRun", "run");
  addSection("checkpointLevel", "level");
  if (!file.declared.isEmpty())
    addMember("$declared", stringify(sortedKeys(file.declared) as never));
  if (file.awaitsImport) addMember("$awaitsImport", awaitedJson(file));
  for (const [number, json] of ipairs(file.kept.asJson())) addMember(`$kept:${number}`, json);
  for (const name of sortedKeys(file.others)) addMember(name, file.others.get(name)!);
  pieces.set(length + 1, "\n}\n");
  return table.concat(pieces as never as string[]);
}

/** Sorting and quoting the keys at each write would cost more than all the rest. */
function indexOf(file: SaveFile): Index {
  const index = indexes.get(file) ?? { keys: [], endings: new LuaMap<string, string>() };
  indexes.set(file, index);
  const { keys, endings } = index;
  const known = keys.length;
  for (const [, records] of pairs(file.sections)) {
    for (const [key] of records) {
      if (endings.has(key)) continue;
      endings.set(key, `${string.sub(quote(key), 2)}:`);
      keys.push(key);
    }
  }
  if (keys.length > known) sortByBytes(keys);
  return index;
}

/** An old file that is too long for a kept text travels whole until the importer has seen it. */
function awaitedJson({ foreignText, kept }: SaveFile): string {
  const isNeeded =
    foreignText !== undefined &&
    kept.list()[0]?.cut === true &&
    foreignText.length <= MAX_BYTES / 8;
  return isNeeded ? quote(foreignText) : "true";
}
