// Writes src/testing/api/facts.ts from two tables of the game's API, members.tsv and enums.tsv.
// Usage: npx ts-node scripts/apiFacts.ts <folder with the tables>
import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";

const EDITION_LETTERS: Record<string, string> = { "ab+": "a", rep: "r", "rep+": "p" };
const LINE_WIDTH = 96;

const HEADER = `// Written by scripts/apiFacts.ts. Corrections belong in additions.ts.
// Names, types and values of the game's Lua API, as wofsauge/IsaacDocs documents them at f4e6172.
// "Name():type" is a function, "Name:type" a field, and "NAME=value" a member of an enum, where
// "bit3" is a BitSet128. After a slash come the editions that have it, unless all do: a is
// Afterbirth+, r is Repentance, and p is Repentance+.
`;

function rowsOf(file: string): string[][] {
  const lines = readFileSync(file, "utf8").trim().split(/\r?\n/);
  return lines.slice(1).map((line) => line.split("\t"));
}

function editionSuffix(editions: string): string {
  if (editions === "all") return "";
  const letters = editions.split(",").map((edition) => {
    if (!(edition in EDITION_LETTERS)) throw new Error(`unknown edition "${edition}"`);
    return EDITION_LETTERS[edition];
  });
  return `/${letters.join("")}`;
}

function wrap(words: string[]): string {
  const lines = [""];
  for (const word of words) {
    if (lines[lines.length - 1].length + word.length >= LINE_WIDTH) lines.push("");
    lines[lines.length - 1] += ` ${word}`;
  }
  return lines.map((line) => `\n   ${line}`).join("");
}

function declare(name: string, entries: [owner: string, word: string][]): string {
  const words = new Map<string, string[]>();
  for (const [owner, word] of entries) words.set(owner, [...(words.get(owner) ?? []), word]);
  const fields = [...words].map(([owner, list]) => `  ${owner}: \`${wrap(list)}\`,\n`);
  return `export const ${name}: Record<string, string> = {\n${fields.join("")}};\n`;
}

const folder = process.argv[2];
if (folder === undefined) throw new Error("Name the folder with members.tsv and enums.tsv.");

const members = declare(
  "MEMBERS",
  rowsOf(path.join(folder, "members.tsv")).map(([owner, name, kind, type, editions]) => [
    owner,
    `${name}${kind === "field" ? "" : "()"}:${type}${editionSuffix(editions)}`,
  ]),
);
const enums = declare(
  "ENUMS",
  rowsOf(path.join(folder, "enums.tsv")).map(([owner, name, value, editions]) => [
    owner,
    `${name}=${value}${editionSuffix(editions)}`,
  ]),
);
writeFileSync(
  path.join(__dirname, "../src/testing/api/facts.ts"),
  [HEADER, members, enums].join("\n"),
);
