import { repair } from "./damage/repair";
import { isObject, Json, stringify } from "./json";
import { keyAt, skipBlanks, valueAt } from "./parse";

/** One `"name": value` at the top of the file. */
export interface Member {
  readonly name: string;
  readonly value: Json;
  readonly text: string;
}

export interface Members {
  readonly members: Member[];
  /** The stretches of the text that are no whole member, and the originals of repaired ones. */
  readonly leftovers: string[];
  /** Where the text stops being one JSON object, if it does. */
  readonly breaksAt?: number;
}

/** How the names of the file's members start. No key inside a member starts like one. */
const MEMBER_WORDS: Record<string, true | undefined> = {
  savescope: true,
  persistent: true,
  run: true,
  level: true,
  checkpointRun: true,
  checkpointLevel: true,
  guest: true,
  position: true,
  declared: true,
  awaitsImport: true,
  kept: true,
};

export function isOwnName(name: string): boolean {
  return MEMBER_WORDS[string.match(name, "^%$([a-zA-Z]+)")[0] ?? ""] === true;
}

/** Whether a member is another library's, and not one of ours whose `$` was lost or displaced. */
export function isAnothers({ name, value }: Member, names: ReadonlyLuaSet<string>): boolean {
  if (string.sub(name, 1, 1) === "$") return false;
  for (const start of $range(1, 3)) {
    const [word, rest] = string.match(name, "^([a-zA-Z]+)(.*)", start);
    if (MEMBER_WORDS[word ?? ""] === undefined) continue;
    if (string.find(rest, "^[.0-9a-z]*:")[0] !== undefined) return false;
    const looksOurs =
      word === "savescope" ||
      word === "declared" ||
      word === "awaitsImport" ||
      (word === "guest" && typeof value === "string") ||
      (word === "position" && isObject(value) && value.has("run"));
    if (rest === "" && looksOurs) return names.has(`$${word}`);
  }
  return true;
}

/** Splits a file into its members, as many as are whole. Undefined where it nests too deep. */
export function readMembers(text: string): Members | undefined {
  const members: Member[] = [];
  let [at, separator] = nextMark(text, 1);
  separator = separator === "{" ? "," : "";
  while (separator === ",") {
    [at, separator] = nextMark(text, at + 1);
    if (separator === "}") break;
    const [member, after] = memberAt(text, at);
    if (after === "too deep") return undefined;
    if (member === undefined) return salvage(text, at);
    members.push(member);
    [at, separator] = nextMark(text, after as number);
  }
  const isWhole = separator === "}" && skipBlanks(text, at + 1) > text.length;
  return isWhole ? { members, leftovers: [] } : salvage(text, at);
}

/** The position of the next character that is no blank, and that character. */
function nextMark(text: string, at: number): LuaMultiReturn<[number, string]> {
  return string.match(text, "^[ \t\r\n]*()(.?)", at) as never;
}

function memberAt(text: string, at: number): LuaMultiReturn<[Member | undefined, number | string]> {
  const [name, start] = keyAt(text, at);
  if (name === undefined) return $multi(undefined, start);
  const [value, after] = valueAt(text, start);
  if (value === undefined) return $multi(undefined, after);
  return $multi({ name, value, text: string.sub(text, start, after - 1) }, after);
}

/** Parses from each member's name to the next, so that damage cannot spread and time is linear. */
function salvage(text: string, breaksAt: number): Members | undefined {
  const candidates: number[] = [];
  for (const [at, word] of string.gmatch(text, '()"%$([a-zA-Z]+)')) {
    if (MEMBER_WORDS[word] === true) candidates.push(at as unknown as number);
  }
  // The file's own last brace must not make up for one that a record has lost.
  const [lastBrace] = string.find(text, "\n}[ \t\r\n]*$");
  const slice = (starts: number[], index: number) =>
    string.sub(
      text,
      starts[index],
      starts[index + 1] === undefined ? (lastBrace ?? -1) : starts[index + 1] - 1,
    );
  // A string value may start the same way, but no colon follows it.
  const starts = candidates.filter(
    (_, index) => keyAt(slice(candidates, index), 1)[0] !== undefined,
  );
  if (starts.length === 0 && valueAt(text, 1)[1] === "too deep") return undefined;

  const found: Members = { members: [], leftovers: [], breaksAt };
  if (starts.length === 0) return found;
  const head = string.sub(text, 1, starts[0] - 1);
  const afterBrace = (string.find(head, "^[ \t\r\n]*{")[1] ?? 0) + 1;
  if (!takeWholeMembers(head, afterBrace, found)) return undefined;
  for (const index of $range(0, starts.length - 1)) {
    const mayBeCut = index === starts.length - 1 && lastBrace === undefined;
    if (!salvageStretch(slice(starts, index), mayBeCut, found)) return undefined;
  }
  return found;
}

/** A stretch is one of our members, and then perhaps those of others. False where it is too deep. */
function salvageStretch(stretch: string, mayBeCut: boolean, found: Members): boolean {
  const [whole, after] = memberAt(stretch, 1);
  if (after === "too deep") return false;
  // A record that parses may still have been ended by a stray brace, in the middle of its line.
  const isSound =
    whole !== undefined &&
    (!hasContent(stretch, after as number) ||
      string.find(stretch, "^,?[\r\n]", after as number)[0] !== undefined);
  const [name, start] = keyAt(stretch, 1);
  const holdsText = name === "$guest" || string.sub(name!, 1, 5) === "$kept";
  // A record that was cut is lost whole, so a repair would be wasted time.
  const isCut = mayBeCut && after === "cut short";
  const repaired = isSound || holdsText || isCut ? undefined : repair(stretch, start as number, 1);
  const end = repaired?.after ?? stretch.length + 1;
  const isBetter =
    repaired !== undefined &&
    (whole === undefined
      ? repaired.after !== undefined || !mayBeCut
      : repaired.after !== undefined && end > (after as number) && !hasContent(stretch, end));

  if (isBetter) {
    found.members.push({ name: name!, value: repaired.tree, text: stringify(repaired.tree) });
    found.leftovers.push(string.sub(stretch, 1, end - 1));
    return takeWholeMembers(stretch, end, found);
  }
  if (whole === undefined) {
    found.leftovers.push(stretch);
    return true;
  }
  found.members.push(whole);
  return takeWholeMembers(stretch, after as number, found);
}

/** Takes members for as long as they are whole, and leaves the rest. False where one is too deep. */
function takeWholeMembers(stretch: string, at: number, { members, leftovers }: Members): boolean {
  while (hasContent(stretch, at)) {
    const start = string.find(stretch, "^[ \t\r\n,]*", at)[1]! + 1;
    const [member, after] = memberAt(stretch, start);
    if (after === "too deep") return false;
    // A number that nothing follows may have been longer.
    const isWhole =
      member !== undefined &&
      (typeof member.value !== "number" ||
        string.find(stretch, "^[,}\r\n]", after as number)[0] !== undefined);
    if (!isWhole) {
      leftovers.push(string.sub(stretch, at));
      break;
    }
    members.push(member);
    at = after as number;
  }
  return true;
}

function hasContent(text: string, at: number): boolean {
  return string.find(text, "[^ \t\r\n,{}]", at)[0] !== undefined;
}
