import { fieldsOf } from "../values/tables";
import { isArray, isObject, Json, JsonTable, quote, stringify } from "./json";
import { readMembers } from "./members";
import { StoredRecord, strictText, treeOf } from "./SaveFile";
import { nameToKey, Tag } from "./tags";

/** Below this many bytes in common, the whole record is as short and easier to read. */
const MIN_SAVING = 32;

/**
 * A checkpoint as the fields in which it differs from the current record, and the names of those
 * that it lacks. Written whole, it would double the file.
 */
export function checkpointText(
  checkpoint: StoredRecord,
  current: StoredRecord | undefined,
): string {
  const now = current?.fields;
  if (now === undefined || current!.version !== checkpoint.version) return strictText(checkpoint);
  if (checkpoint.patch?.base !== current)
    checkpoint.patch = { base: current!, text: patchText(checkpoint, now) };
  return checkpoint.patch!.text;
}

function patchText(checkpoint: StoredRecord, now: LuaMap<string, string>): string {
  const then = fieldsIn(checkpoint);
  if (then === undefined) return strictText(checkpoint);

  let same = 0;
  for (const [label, text] of then) if (now.get(label) === text) same += label.length + text.length;
  if (same < MIN_SAVING) return strictText(checkpoint);

  const changed: string[] = [];
  const lacking: string[] = [];
  for (const [label, text] of then) if (now.get(label) !== text) changed.push(label + text);
  for (const [label] of now) if (!then.has(label)) lacking.push(string.sub(label, 1, -2));
  return `{"${Tag.Patch}":[{${string.sub(table.concat(changed), 2)}}${table.concat(lacking)}]}`;
}

/** A record that came from a file is split here, once. */
function fieldsIn(record: StoredRecord): StoredRecord["fields"] {
  if (record.fields === undefined && !record.hasNoFields) {
    const found = readMembers(strictText(record));
    const members = found?.breaksAt === undefined ? found?.members : undefined;
    record.hasNoFields =
      members === undefined || members.some(({ name }) => nameToKey(name) === undefined);
    if (!record.hasNoFields) record.fields = new LuaMap();
    for (const { name, text } of members ?? []) record.fields?.set(`,${quote(name)}:`, text);
  }
  return record.fields;
}

/** Makes a checkpoint from a file whole again. False where it is a patch on a lost record. */
export function expandPatch(checkpoint: StoredRecord, current: StoredRecord | undefined): boolean {
  const patch = isObject(checkpoint.tree) ? checkpoint.tree.get(Tag.Patch) : undefined;
  if (patch === undefined) return true;
  const whole = current && treeOf(current);
  if (!isArray(patch) || !isObject(patch.get(1)) || !isObject(whole)) return false;
  for (const at of $range(2, patch.length())) whole.delete(patch.get(at) as string);
  for (const [name, node] of fieldsOf(patch.get(1) as JsonTable))
    whole.set(name as string, node as Json);
  checkpoint.tree = whole;
  checkpoint.text = stringify(whole);
  return true;
}
