import { fieldsOf } from "../values/tables";
import type { Reading } from "./readFile";
import { SaveFile, Section, StoredRecord } from "./SaveFile";

/** Where the latest whole text of a writer that is not savescope stands among the kept texts. */
const OTHER_WRITER = "(another writer)";
/** As savescope starts a file. A library that decodes one and encodes it again does not. */
const OWN_LAYOUT = '^{"%$savescope":%d+,?\r?\n';

/** What a second writer has left in the file, and what the file was before that. */
export interface Rewrite {
  readonly text: string;
  readonly reading: Reading & { readonly file: SaveFile };
  readonly base: SaveFile;
}

/**
 * Brings into `ours` what another writer has changed. Where both have changed one thing, ours stays
 * and theirs goes to the kept texts.
 *
 * @param isOurs Whether a key is that of a feature which we write.
 * @returns Whether anything had to go to the kept texts.
 */
export function merge(ours: SaveFile, rewrite: Rewrite, isOurs: (key: string) => boolean): boolean {
  const { text, reading, base } = rewrite;
  if (reading.origin === "empty") return false;
  // Members at the top of the file are where a library that decodes it will look for its data.
  for (const [name] of ours.others) ours.others.delete(name);
  for (const [name, json] of reading.members ?? reading.file.others) ours.others.set(name, json);
  if (reading.origin !== "savescope") {
    ours.kept.replace({ reason: "foreign", path: OTHER_WRITER, text });
    return true;
  }
  // The game's `json` rounds what it passes through, so such a copy of our records is the worse one.
  if (string.find(text, OWN_LAYOUT)[0] === undefined) return false;

  const theirs = reading.file;
  let hasClashed = false;
  eachChange(base, theirs, (section, key, record) => {
    if (!isOurs(key)) return ours.sections[section].set(key, record!);
    // Another savescope moves our `run` and `level` to and from the checkpoint, and changes none.
    if (record === undefined || holds(base, key, record) || holds(ours, key, record)) return;
    ours.kept.replace({ reason: "set-aside", path: `${key}.${section}`, text: record.text });
    hasClashed = true;
  });
  // We drop every feature's records at a new floor or run, and they may have put the same ones again.
  const [here, there] = [ours.position, theirs.position];
  if (here !== undefined && here.run === there?.run && here.frame === there.frame) {
    for (const scope of ["run", "level"] as const) {
      for (const [key, record] of theirs.sections[scope]) {
        if (!isOurs(key) && !ours.sections[scope].has(key)) ours.sections[scope].set(key, record);
      }
    }
  }
  if (theirs.guest !== base.guest && theirs.guest !== ours.guest) {
    if (ours.guest === base.guest) ours.guest = theirs.guest;
    else ours.kept.replace({ reason: "foreign", path: OTHER_WRITER, text: theirs.guest ?? "" });
  }
  for (const [entry] of theirs.declared) ours.declared.set(entry, true);
  const known = base.kept.list();
  for (const entry of theirs.kept.list()) {
    if (!known.some((other) => other.text === entry.text)) ours.kept.add(entry);
  }
  return hasClashed;
}

/** Whether a file differs as after another savescope's write: only in records that are not ours. */
export function hasSameOwnData(
  { base, reading }: Rewrite,
  isOurs: (key: string) => boolean,
): boolean {
  const theirs = reading.file;
  let hasOwn = false;
  for (const [key] of base.sections.persistent) hasOwn ||= isOurs(key);
  const changed: string[] = [];
  eachChange(base, theirs, (_, key) => changed.push(key));
  const isRestSame = base.guest === theirs.guest && base.position?.run === theirs.position?.run;
  return hasOwn && isRestSame && changed.length > 0 && !changed.some((key) => isOurs(key));
}

function holds(file: SaveFile, key: string, { text }: StoredRecord): boolean {
  for (const [, section] of pairs(file.sections)) if (section.get(key)?.text === text) return true;
  return false;
}

function eachChange(
  before: SaveFile,
  after: SaveFile,
  action: (section: Section, key: string, record: StoredRecord | undefined) => void,
): void {
  for (const [name] of fieldsOf(after.sections)) {
    const section = name as Section;
    const [old, now] = [before.sections[section], after.sections[section]];
    for (const [key] of old) if (!now.has(key)) action(section, key, undefined);
    for (const [key, record] of now) {
      const { text, version }: Partial<StoredRecord> = old.get(key) ?? {};
      if (text !== record.text || version !== record.version) action(section, key, record);
    }
  }
}
