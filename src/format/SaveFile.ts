import { isUtf8 } from "../values/text";
import { Json, stringify } from "./json";
import { KeptTexts } from "./KeptTexts";
import { parseJson } from "./parse";

export const FORMAT_VERSION = 2;

export type SavedScope = "persistent" | "run" | "level";
export const SAVED_SCOPES: readonly SavedScope[] = ["persistent", "run", "level"];

/** The checkpoint sections hold what `run` and `level` were when the game itself last saved. */
export type Section = SavedScope | "checkpointRun" | "checkpointLevel";
export const CHECKPOINTS = { run: "checkpointRun", level: "checkpointLevel" } as const;

/** How far a run had come. */
export interface Moment {
  readonly floor?: number | string;
  readonly layout?: number | string;
  readonly frame?: number;
}

/** Which run the stored `run` and `level` data belongs to, and where its checkpoint was. */
export interface StoredPosition extends Moment {
  readonly run: number | string;
  /** Where the current records are from, if they differ from the checkpoint. */
  readonly latest?: Moment;
}

/** One scope of one feature. */
export interface StoredRecord {
  /** How many of the feature's migrations the data has been through. */
  readonly version: number;
  /** Written without a look at the defaults: imported, or fresh from a migration. */
  readonly loose?: boolean;
  text: string;
  /** Whether `text` came from a file, and so may be less than strict JSON. */
  unchecked?: boolean;
  /** The parsed text, kept from the reading of the file until the first use. */
  tree?: Json;
  /** The JSON of each field by its label, `,"name":`, where the record is a plain object. */
  fields?: LuaMap<string, string>;
  /** Those labels in the order of the text, where the encoder has made it. */
  readonly labels?: string[];
  hasNoFields?: boolean;
  /** How it was last written as a checkpoint, and against which current record. */
  patch?: { readonly base: StoredRecord; readonly text: string };
}

/** The contents of a save file. Records stay text until a feature asks for them. */
export class SaveFile {
  readonly sections: Record<Section, LuaMap<string, StoredRecord>> = {
    persistent: new LuaMap(),
    run: new LuaMap(),
    level: new LuaMap(),
    checkpointRun: new LuaMap(),
    checkpointLevel: new LuaMap(),
  };
  readonly kept = new KeptTexts();
  position?: StoredPosition;
  /** What another library of the same mod has saved. */
  guest?: string;
  /** The members that another library has put into the file itself: JSON text by name. */
  others = new LuaMap<string, string>();
  /** The defaults that the mod sets only after registering their feature, as `path=JSON`. */
  readonly declared = new LuaMap<string, true>();
  /** The whole of a file that was in some other format. */
  foreignText?: string;
  /** Whether the mod's importer has yet to see that file. */
  awaitsImport = false;
  /** Whether that file was read as one of isaacscript-common. */
  isFromCommon = false;

  has(key: string): boolean {
    const { persistent, run, level } = this.sections;
    return persistent.has(key) || run.has(key) || level.has(key);
  }

  /** @param keepCheckpoint The game has not saved, so after a crash it will want the old record. */
  put(scope: SavedScope, key: string, record: StoredRecord | undefined, keepCheckpoint: boolean) {
    const old = this.sections[scope].get(key);
    this.sections[scope].set(key, record!);
    if (!keepCheckpoint || scope === "persistent" || old?.text === record?.text) return;
    const checkpoint = this.sections[CHECKPOINTS[scope]];
    if (!checkpoint.has(key))
      checkpoint.set(key, old ?? { version: record!.version, loose: true, text: "{}" });
  }

  /** Says where the game was when the current `run` and `level` records were put. */
  notePosition(now: StoredPosition | undefined): void {
    const { position, sections } = this;
    if (position === undefined || now?.run !== position.run) return;
    if (sections.checkpointRun.isEmpty() && sections.checkpointLevel.isEmpty()) return;
    const { floor, layout, frame } = now;
    this.position = { ...position, latest: { floor, layout, frame } };
  }

  /** The game has saved: what is current is the checkpoint. */
  commitCheckpoint(position: StoredPosition | undefined): void {
    this.sections.checkpointRun = new LuaMap();
    this.sections.checkpointLevel = new LuaMap();
    const { run, floor, layout, frame }: Partial<StoredPosition> = position ?? {};
    this.position = run === undefined ? undefined : { run, floor, layout, frame };
  }

  /** The game was left without saving: the checkpoint is what is current. */
  revertToCheckpoint(): void {
    for (const scope of ["run", "level"] as const) {
      for (const [key, record] of this.sections[CHECKPOINTS[scope]]) {
        this.sections[scope].set(key, record);
      }
    }
    this.commitCheckpoint(this.position);
  }

  /** The records stay in the checkpoint, since the game may not save on the new floor. */
  dropLevel(): void {
    for (const [key] of this.sections.level) this.put("level", key, undefined, true);
  }

  dropRun(): void {
    this.sections.run = new LuaMap();
    this.sections.level = new LuaMap();
    this.commitCheckpoint(undefined);
  }

  /** Keeps the text of a whole scope that has no place among the records. */
  setAside(scope: SavedScope, key: string, text: string): void {
    this.kept.add({ reason: "set-aside", path: `${key}.${scope}`, text });
  }

  delete(key: string): void {
    for (const [, section] of pairs(this.sections)) section.delete(key);
  }

  /** The text of a file in another format, if that is how this one began and it was kept whole. */
  originalText(): string | undefined {
    const kept = this.kept.list().find(({ reason, cut }) => reason === "foreign" && !cut);
    return this.foreignText ?? kept?.text;
  }
}

/** Whether this is the checkpoint of a scope that had no record then. */
export function standsForNone({ loose, text }: StoredRecord): boolean {
  return loose === true && text === "{}";
}

export function treeOf(record: StoredRecord): Json {
  const tree = record.tree ?? parseJson(record.text)!;
  record.tree = undefined;
  return tree;
}

/** What the reader lets through and JSON does not. A match inside a string does no harm. */
const NOT_STRICT = [
  "[\0-\x1f]",
  ", *[%]}]",
  "[:,%[] *%-?0%d",
  "%d%.%D",
  "[:,%[] *%-?[+.NI]",
  "0[xX]",
  '\\"%$',
];

/** The record as strict JSON on one line, and letter for letter where it already is. */
export function strictText(record: StoredRecord): string {
  if (record.unchecked) {
    const { text } = record;
    const isStrict =
      string.find(text, "^[{%[]")[0] !== undefined &&
      isUtf8(text) &&
      NOT_STRICT.every((pattern) => string.find(text, pattern)[0] === undefined);
    if (!isStrict) record.text = stringify(treeOf(record));
    record.unchecked = false;
  }
  return record.text;
}
