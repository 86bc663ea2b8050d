import { callWith } from "../collections/callWith";
import { carryMarks, noteOrigins, Origins } from "../format/carryMarks";
import { Decoder } from "../format/Decoder";
import { Json, stringify } from "../format/json";
import { parseJson } from "../format/parse";
import {
  CHECKPOINTS,
  SAVED_SCOPES,
  SavedScope,
  SaveFile,
  standsForNone,
  StoredRecord,
  treeOf,
} from "../format/SaveFile";
import { Classes } from "../values/Classes";
import { errorText, isTable, Table } from "../values/tables";
import type { StoredData } from "./api";
import { Feature, storedKeyOf } from "./Feature";

export interface Codec {
  readonly classes: Classes;
  encode(this: void, key: string, name: SavedScope, data: Table): string | undefined;
  setAside(this: void, key: string, name: SavedScope, decoder: Decoder): void;
}

interface Stored {
  readonly name: SavedScope;
  readonly record: StoredRecord;
}

/**
 * Renames and migrates one feature's records, and returns whether there was any need. Throws, with
 * the file untouched, where it cannot.
 */
export function migrate(file: SaveFile, feature: Feature, inMenu: boolean, codec: Codec): boolean {
  const { key, migrations } = feature;
  const storedKey = storedKeyOf(feature, file);
  if (storedKey === undefined) return false;

  const stored: Stored[] = [];
  let oldest = migrations.length;
  for (const name of SAVED_SCOPES) {
    // Each migration runs once, so on the record that a continue will ask for.
    const checkpoint =
      inMenu && name !== "persistent" ? file.sections[CHECKPOINTS[name]].get(storedKey) : undefined;
    const record = checkpoint ?? file.sections[name].get(storedKey);
    if (record === undefined) continue;
    if (record.version > migrations.length) {
      const versions = `version ${record.version}, and this release knows ${migrations.length}`;
      error(`the data is from a newer release of the mod (${versions}). Update the mod.`, 0);
    }
    oldest = math.min(oldest, record.version);
    if (!standsForNone(record)) stored.push({ name, record });
  }
  if (storedKey === key && oldest === migrations.length) return false;

  const migrated =
    oldest < migrations.length ? runMigrations(stored, feature, oldest, codec) : stored;
  file.delete(storedKey);
  for (const { name, record } of migrated) file.sections[name].set(key, record);
  return true;
}

function runMigrations(
  stored: Stored[],
  { key, migrations }: Feature,
  oldest: number,
  codec: Codec,
) {
  const data: StoredData = {};
  const trees: Partial<Record<SavedScope, Json>> = {};
  const decoders: Partial<Record<SavedScope, Decoder>> = {};
  const origins: Origins = new LuaMap();
  const { shapes } = codec.classes;
  const version = migrations.length;

  for (const step of $range(oldest, version - 1)) {
    // Scopes differ in version only in an edited file. Each joins in at its own step.
    for (const { name, record } of stored) {
      if (record.version !== step) continue;
      const decoder = new Decoder(treeOf(record), codec.classes, true);
      // Parsed once more, since parts of the first tree become the data.
      trees[name] = treeOf(record);
      decoders[name] = decoder;
      data[name] = decoder.decode(undefined) as never;
      if (decoder.needsSecondPass) data[name] = decoder.decode(undefined) as never;
      noteOrigins(trees[name], data[name], shapes, origins);
    }
    const [succeeded, thrown] = pcall(() => callWith(migrations[step], data));
    if (!succeeded) error(`migration ${step + 1} threw: ${errorText(thrown)}`, 0);
  }

  const migrated: Stored[] = [];
  for (const name of SAVED_SCOPES) {
    const value: unknown = data[name];
    if (value === undefined) continue;
    const text = isTable(value) ? codec.encode(key, name, value) : undefined;
    if (text === undefined) error(`the migrations left a data.${name} that cannot be stored.`, 0);
    const tree = carryMarks(trees[name], parseJson(text)!, value, shapes, origins);
    migrated.push({ name, record: { version, loose: true, text: stringify(tree), tree } });
  }
  for (const [name, decoder] of pairs(decoders)) codec.setAside(key, name, decoder!);
  for (const current of stored) if (current.record.version === version) migrated.push(current);
  return migrated;
}
