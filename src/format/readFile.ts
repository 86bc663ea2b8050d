import { fieldsOf } from "../values/tables";
import { expandPatch } from "./checkpointPatch";
import { isStartOfUtf16, toUtf8 } from "./encoding";
import { importCommonSave, importDamagedCommonSave } from "./importCommon";
import { isArray, isObject, JsonTable, quote } from "./json";
import type { KeptText } from "./KeptText";
import { MAX_BYTES, MAX_DEPTH } from "./limits";
import { isAnothers, isOwnName, Member, Members, readMembers } from "./members";
import { parseOldTree } from "./oldJson";
import { brokenStringAt, skipBlanks } from "./parse";
import { CHECKPOINTS, FORMAT_VERSION, Moment, SaveFile, Section, StoredPosition } from "./SaveFile";

export type Reading =
  | {
      readonly file: SaveFile;
      readonly origin: "empty" | "savescope" | "isaacscript-common" | "foreign";
      /** Where a file of savescope or isaacscript-common first makes no sense, if it does. */
      readonly damage?: string;
      /** Of a text that is not savescope's but one whole JSON object: JSON text by name. */
      readonly members?: LuaMap<string, string>;
    }
  | {
      readonly file?: undefined;
      /** Why the file must be left alone. */
      readonly refusal: string;
    };

const HEADER = '{"$savescope":';

/** Makes what it can of any bytes. */
export function readFile(bytes: string): Reading {
  if (bytes.length > MAX_BYTES) return { refusal: "is larger than the limit of 32 MB" };
  if (isStartOfUtf16(bytes)) {
    return { refusal: "is UTF-16, which the game cuts short. Save it as UTF-8" };
  }
  const file = new SaveFile();
  const text = toUtf8(bytes);
  if (skipBlanks(text, 1) > text.length) return { file, origin: "empty" };

  const found = readMembers(text);
  if (found === undefined) return { refusal: `nests deeper than the limit of ${MAX_DEPTH} levels` };
  const { members, leftovers, breaksAt } = found;

  const isOurs = members.some(({ name }) => isOwnName(name));
  if (!isOurs && string.sub(HEADER, 1, text.length) !== text) return readOther(bytes, text, found);

  const version = members.find(({ name }) => name === "$savescope")?.value;
  if (typeof version === "number" && version > FORMAT_VERSION) {
    return { refusal: `has format ${version}, from a newer savescope. Update the mod` };
  }
  let damage = breaksAt === undefined ? undefined : breakNear(text, breaksAt);
  const names = new LuaSet<string>();
  for (const { name } of members) names.add(name);
  for (const member of members) {
    if (isAnothers(member, names)) {
      file.others.set(member.name, member.text);
      continue;
    }
    if (addMember(file, member)) continue;
    const name = quote(member.name);
    leftovers.push(`${name}:${member.text}`);
    damage ??= `the member ${string.sub(name, 1, 80)} is unknown, repeated or malformed`;
  }
  for (const [scope, section] of pairs(CHECKPOINTS)) {
    for (const [key, checkpoint] of file.sections[section]) {
      if (expandPatch(checkpoint, file.sections[scope].get(key))) continue;
      file.sections[section].delete(key);
      leftovers.push(checkpoint.text);
      damage ??= "a checkpoint has lost its record";
    }
  }
  for (const leftover of leftovers) keepLeftover(file, leftover);
  return { file, origin: "savescope", damage };
}

/** A file in any format but savescope's. */
function readOther(bytes: string, text: string, { members, breaksAt }: Members): Reading {
  const file = new SaveFile();
  file.foreignText = bytes;
  file.kept.add({ reason: "foreign", text: bytes });

  const root: JsonTable = new LuaTable();
  const texts = breaksAt === undefined ? new LuaMap<string, string>() : undefined;
  for (const member of members) {
    root.set(member.name, member.value);
    texts?.set(member.name, member.text);
  }
  // Early versions of isaacscript-common used the game's json.
  const tree = breaksAt === undefined ? root : parseOldTree(text, true);
  file.isFromCommon =
    tree === undefined ? importDamagedCommonSave(text, file) : importCommonSave(tree, file);
  file.awaitsImport = !file.isFromCommon;
  if (!file.isFromCommon) return { file, origin: "foreign", members: texts };
  const damage = tree === undefined ? breakNear(text, breaksAt!) : undefined;
  return { file, origin: "isaacscript-common", damage, members: texts };
}

function breakNear(text: string, at: number): string {
  const line = string.gsub(string.sub(text, 1, at - 1), "\n", "")[1] + 1;
  return `the JSON breaks near line ${line}`;
}

function addMember(file: SaveFile, { name, value, text }: Member): boolean {
  const [word, qualifiers, key] = string.match(name, "^%$([a-zA-Z]+)([^:]*):(.*)$");
  const records = file.sections[word as Section] as SaveFile["sections"][Section] | undefined;
  if (records !== undefined) {
    const loose = string.sub(qualifiers, -6) === ".loose";
    const rest = loose ? string.sub(qualifiers, 1, -7) : qualifiers;
    const version =
      rest === "" ? 0 : tonumber(string.match(rest, "^%.v(%d%d?%d?%d?%d?)$")[0] ?? "");
    if (version === undefined || records.has(key)) return false;
    records.set(key, { version, loose, text, tree: value, unchecked: true });
  } else if (word === "kept" && isObject(value)) {
    return addKept(file, value);
  } else if (name === "$position" && isObject(value)) {
    file.position = toPosition(value);
    return file.position !== undefined;
  } else if (name === "$guest" && typeof value === "string") {
    file.guest = value;
  } else if (name === "$declared" && isArray(value)) {
    for (const [, entry] of fieldsOf(value))
      if (typeof entry === "string") file.declared.set(entry, true);
  } else if (name === "$awaitsImport") {
    // The old file itself stands here where it is too long for a kept text.
    if (typeof value === "string") file.foreignText = value;
    file.awaitsImport = value === true || typeof value === "string";
  } else {
    return name === "$savescope";
  }
  return true;
}

function addKept(file: SaveFile, entry: JsonTable): boolean {
  const { reason, path, cut, $text: text } = entry as unknown as Record<string, unknown>;
  if (typeof text !== "string") return false;
  const known: KeptText["reason"] =
    reason === "foreign" || reason === "set-aside" ? reason : "damaged";
  file.kept.add({
    reason: known,
    path: typeof path === "string" ? path : undefined,
    text,
    cut: cut === true,
  });
  return true;
}

const asId = (id: unknown) => (typeof id === "number" || typeof id === "string" ? id : undefined);

function toPosition(node: JsonTable): StoredPosition | undefined {
  const [run, latest] = [asId(node.get("run")), node.get("latest")];
  if (run === undefined) return undefined;
  return { ...toMoment(node), run, latest: isObject(latest) ? toMoment(latest) : undefined };
}

function toMoment(node: JsonTable): Moment {
  const frame = node.get("frame");
  return {
    floor: asId(node.get("floor")),
    layout: asId(node.get("layout")),
    frame: typeof frame === "number" ? frame : undefined,
  };
}

/** A kept text that was itself damaged is unwrapped, or each new cut would nest it once more. */
function keepLeftover(file: SaveFile, leftover: string): void {
  const [start, end] = string.find(leftover, '"%$text"[ \t\r\n]*:[ \t\r\n]*"');
  const before = string.sub(leftover, 1, (start ?? 0) - 1);
  if (string.sub(before, 1, 6) !== '"$kept') file.kept.add({ reason: "damaged", text: before });
  if (end !== undefined) {
    file.kept.add({ reason: "damaged", text: brokenStringAt(leftover, end + 1)[0], cut: true });
  }
}
