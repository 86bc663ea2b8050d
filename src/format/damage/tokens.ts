import { Json } from "../json";
import { closingQuote, skipComments, wordAt } from "../oldJson";
import { valueAt } from "../parse";

export type Bracket = "{" | "}" | "[" | "]";

export interface Token {
  kind: Bracket | "," | ":" | "string" | "word" | "junk" | "end";
  readonly from: number;
  /** The position after it. */
  readonly to: number;
  /** Of a string, or of a word: a number or constant. */
  readonly value?: Json;
}

const { find, gmatch, match, sub } = string;

const WORD = '^.[^,:%[%]{}"/\\ \t\r\n]*()';
const SEPARATED = "^[ \t\r\n]*[,:%]}]";

/** Returns a function that gives the first token from a position on, for any text. */
export function tokenizer(text: string): (at: number) => Token {
  // The next quote is remembered, so that a long row of junk searches for it once.
  let nextQuote = 0;
  let isStringEnd = false;

  /** Whether the quote at a position stands where a string may start. */
  function mayOpen(quote: number): boolean {
    let at = quote - 1;
    while (at > 1 && string.byte(text, at) <= 32) at--;
    return find(text, "^[,:%[{]", at)[0] !== undefined;
  }

  const mayClose = (quote: number) => find(text, SEPARATED, quote + 1)[0] !== undefined;

  function stringAt(from: number): Token {
    const quote = closingQuote(text, from + 1, '"');
    if (quote !== undefined && (mayClose(quote) || quote === from + 1 || !mayOpen(quote))) {
      const [value] = valueAt(text, from);
      return { kind: value === undefined ? "junk" : "string", from, to: quote + 1, value };
    }
    // That quote opens the next string. This one went on at least as far as the text is not JSON.
    let to = from + 1;
    const inside = sub(text, from + 1, (quote ?? 0) - 1);
    for (const [word, after] of gmatch(inside, "([^,:%[%]{} \t\r\n]+)()")) {
      if (wordAt(word, 1)[1] <= word.length) to = from + (after as unknown as number);
    }
    return { kind: "junk", from, to };
  }

  function bareWordAt(from: number): Token {
    const escapes = sub(text, from, from + 1) === '\\"' ? 1 : 0;
    const to = match(text, WORD, from + escapes)[0] as unknown as number;
    const [value, after] = wordAt(sub(text, from, to - 1), 1);
    if (after > to - from) return { kind: "word", from, to, value };

    // It may be the start of a string that has lost its first quote.
    if (nextQuote < from) {
      nextQuote = closingQuote(text, from, '"') ?? text.length + 1;
      isStringEnd = mayClose(nextQuote) && !mayOpen(nextQuote);
    }
    return { kind: "junk", from, to: isStringEnd ? nextQuote + 1 : to };
  }

  return (at) => {
    const from = skipComments(text, at);
    const first = sub(text, from, from);
    if (first === "") return { kind: "end", from, to: from };
    if (first === '"') return stringAt(from);
    if (find("{}[],:", first, 1, true)[0] === undefined) return bareWordAt(from);
    return { kind: first as Token["kind"], from, to: from + 1 };
  };
}
