import { isObject, Json } from "./json";
import { keyAt, skipBlanks, valueAt } from "./parse";

/** One `"name": value` at the top of the file. */
export interface Member {
  readonly name: string;
  readonly value: Json;
  readonly text: string;
}

export interface Members {
  readonly members: Member[];
  /** The stretches of the text that are no whole member. */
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
  awaitsImport: true,
  kept: true,
};

export function isOwnName(name: string): boolean {
  return MEMBER_WORDS[string.match(name, "^%$([a-zA-Z]+)")[0] ?? ""] === true;
}

/** Whether a member is another library's, and not one of ours whose `$` was lost or displaced. */
export function isAnothers({ name, value }: Member, members: readonly Member[]): boolean {
  if (string.sub(name, 1, 1) === "$") return false;
  for (const start of $range(1, 3)) {
    const [word, rest] = string.match(name, "^([a-zA-Z]+)(.*)", start);
    if (MEMBER_WORDS[word ?? ""] === undefined) continue;
    if (string.find(rest, "^[.0-9a-z]*:")[0] !== undefined) return false;
    const looksOurs =
      word === "savescope" ||
      word === "awaitsImport" ||
      (word === "guest" && typeof value === "string") ||
      (word === "position" && isObject(value) && value.has("run"));
    if (rest === "" && looksOurs) return members.some((other) => other.name === `$${word}`);
  }
  return true;
}

/** Splits a file into its members, as many as are whole. Undefined where it nests too deep. */
export function readMembers(text: string): Members | undefined {
  const members: Member[] = [];
  let at = skipBlanks(text, 1);
  let separator = string.sub(text, at, at) === "{" ? "," : "";
  while (separator === ",") {
    at = skipBlanks(text, at + 1);
    separator = string.sub(text, at, at);
    if (separator === "}") break;
    const [member, after] = memberAt(text, at);
    if (after === "too deep") return undefined;
    if (member === undefined) return salvage(text, at);
    members.push(member);
    at = skipBlanks(text, after as number);
    separator = string.sub(text, at, at);
  }
  const isWhole = separator === "}" && skipBlanks(text, at + 1) > text.length;
  return isWhole ? { members, leftovers: [] } : salvage(text, at);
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
  const slice = (starts: number[], index: number) =>
    string.sub(text, starts[index], (starts[index + 1] ?? 0) - 1);
  // A string value may start the same way, but no colon follows it.
  const starts = candidates.filter(
    (_, index) => keyAt(slice(candidates, index), 1)[0] !== undefined,
  );

  const members: Member[] = [];
  const leftovers: string[] = [];
  function leave(rest: string): void {
    if (string.find(rest, "[^ \t\r\n,{}]")[0] !== undefined) leftovers.push(rest);
  }
  leave(string.sub(text, 1, (starts[0] ?? 0) - 1));
  for (const index of $range(0, starts.length - 1)) {
    const stretch = slice(starts, index);
    const [member, after] = memberAt(stretch, 1);
    if (after === "too deep") return undefined;
    if (member !== undefined) members.push(member);
    leave(member === undefined ? stretch : string.sub(stretch, after as number));
  }
  if (starts.length === 0 && valueAt(text, 1)[1] === "too deep") return undefined;
  return { members, leftovers, breaksAt };
}
