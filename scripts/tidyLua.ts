// Takes the compiler's boilerplate out of its output. Every name that a person chose stays, and
// lines stay short and indented, so that a player's stack trace can be read.

const WIDTH = 120;
const TEXT_OR_COMMENT = /"(?:[^"\\\n]|\\.)*"|^[ \t]*--.*\n/gm;
const MASK = /"\uE000(\d+)-*"/g;

/** Edits the code with its strings masked, and without its comments. */
export function editCode(source: string, edit: (code: string) => string): string {
  const texts: string[] = [];
  const masked = source.replace(TEXT_OR_COMMENT, (found) =>
    found.startsWith('"')
      ? `"\uE000${texts.push(found) - 1}`.padEnd(found.length - 1, "-") + '"'
      : "",
  );
  return edit(masked).replace(MASK, (_, index: string) => texts[Number(index)]);
}

/** Shortens the names that the compiler makes up. A field keeps its name, as other mods read it. */
export function shortenTemporaries(code: string): string {
  return code
    .replace(/(?<![.:\w])____bindingPattern(\d+)\b/g, "_arg$1")
    .replace(/(?<![.:\w])____\w*_(\d+)\b/g, "_$1")
    .replace(/(?<![.:\w])____exports\b/g, "exports")
    .replace(/(?<![.:\w])____(?!super|constructor)(\w*)/g, "$1_")
    .replace(/\b__continue/g, "continue");
}

export function indentWithTabs(code: string): string {
  return code.replace(/^(?: {4})+/gm, (indent) => "\t".repeat(indent.length / 4));
}

export function tidy(code: string): string {
  const indented = indentWithTabs(code.trimEnd())
    .replace(/ or \(\{\}\)(?![.[:(])/g, " or {}")
    .replace(/\b__TS__/g, "ts")
    .replace(/^(\t*function [\w.]+)\.(\w+)\(self(?:, |(?=\)))/gm, "$1:$2(");
  return joinBlocks(joinArguments(joinFieldReads(joinDeclarations(unwrapLoops(indented)))));
}

/** A body with a `continue` needs a block of its own only if it ends in a `return`. */
function unwrapLoops(code: string): string {
  return code.replace(
    /^(\t+)do\n((?:\1\t.*\n)+)\1end\n(?=\1::__continue\d+::\n\t*end\n)/gm,
    (whole, indent: string, body: string) =>
      `\n${body}`.includes(`\n${indent}\treturn`) ? whole : unwrapLoops(body.replace(/^\t/gm, "")),
  );
}

/** The compiler declares the fields of a destructured parameter first, and sets them after. */
function joinDeclarations(code: string): string {
  return code.replace(
    /^((?:\t+local \w+\n)+)((?:\t+\w+ = ____bindingPattern\d+\.\w+\n)+)/gm,
    (whole, declarations: string, assignments: string) => {
      const declared = declarations.match(/\w+$/gm)!.sort().join();
      const assigned = assignments
        .match(/\w+(?= =)/g)!
        .sort()
        .join();
      return declared === assigned ? assignments.replace(/^\t+/gm, "$&local ") : whole;
    },
  );
}

/** `local a, b = t.a, t.b` for a destructuring, which the compiler spreads over a line a name. */
function joinFieldReads(code: string): string {
  return code.replace(
    /^(\t*)(?:local (____\w*_\d+) = (\w+)\n\1)?local \w+ = (\w+)\.\w+\n(?:\1local \w+ = \4\.\w+\n)*/gm,
    (whole, indent: string, alias: string | undefined, original: string, table: string) => {
      const reads = [...whole.matchAll(/local (\w+) = \w+\.(\w+)/g)];
      const names = reads.map(([, name]) => name);
      const isSpare =
        alias === table && code.split(new RegExp(`\\b${alias}\\b`)).length === reads.length + 2;
      if (names.includes(table) || (alias !== undefined && !isSpare)) return whole;
      const values = reads.map(([, , field]) => `${isSpare ? original : table}.${field}`);
      const line = `local ${names.join(", ")} = ${values.join(", ")}`;
      return line.length <= 1.5 * WIDTH ? `${indent}${line}\n` : whole;
    },
  );
}

/** It gives each argument and element a line of its own. */
function joinArguments(code: string): string {
  const joined = code.replace(
    /^(\t*)(.*[({])\n((?:\1\t.*\n)+)\1([)}].*)$/gm,
    (_whole, indent: string, open: string, inside: string, close: string) => {
      const items = joinArguments(
        inside.slice(0, -1).replace(new RegExp(`^${indent}\t`, "gm"), ""),
      );
      const hugged = open + items.replace(/,\n(?!\t)/g, ", ") + close;
      const fits = hugged.split("\n").every((line) => line.length <= WIDTH);
      const isTableOfFunctions = open.endsWith("{") && hugged.includes("\n");
      const lines =
        fits && !isTableOfFunctions ? hugged : `${open}\n${items.replace(/^/gm, "\t")}\n${close}`;
      return lines.replace(/^/gm, indent);
    },
  );
  return joined === code ? code : joinArguments(joined);
}

/** `if done then return end` on one line, as Lua is written. */
function joinBlocks(code: string): string {
  return code
    .replace(/^(\t*)(local (____\w+)\n\1if .* then\n\1\t.*\n)\1else\n\1\t\3 = nil\n/gm, "$1$2")
    .replace(
      /^(\t*)(?:if .* then|for .* do)\n\1\t.*\n(?:\1else\n\1\t.*\n)?\1end$/gm,
      (whole, indent: string) => {
        const line = whole.replace(/\n\t*/g, " ");
        return line.length - indent.length <= WIDTH ? line : whole;
      },
    );
}
