import { EMPTY_ARRAY, isObject, Json, JsonTable } from "../json";
import { MAX_DEPTH } from "../limits";
import { valueAt } from "../parse";
import { Tag } from "../tags";
import { isLost, lost } from "./lost";
import { inPairs, Item } from "./pairs";
import { Bracket, Token, tokenizer } from "./tokens";

export interface Repaired {
  /** With a `lost` node in the place of each value that is in doubt. */
  readonly tree: Json;
  /** The position after it. Undefined where the text ends first. */
  readonly after?: number;
}

/** Each level that tries the strict parser may read as far as the damage for nothing. */
const QUICK_LEVELS = 6;
const PARTNERS = { "{": "}", "}": "{", "[": "]", "]": "[" } as const;
const { find, gsub, match, sub } = string;

/**
 * Makes what it can of the damaged object or list at a position. It never guesses a value.
 *
 * @param openLevels So many levels of objects keep their whole fields where the text ends in them.
 */
export function repair(text: string, at: number, openLevels: number): Repaired | undefined {
  return new Repair(text, at, openLevels).run();
}

class Repair {
  private readonly tokenAt: (this: void, at: number) => Token;
  private token: Token;
  private previous: Token;
  private counts?: Record<string, number>;
  private isTooDeep = false;
  private hasRunOut = false;

  constructor(
    private readonly text: string,
    private readonly start: number,
    private readonly openLevels: number,
  ) {
    this.tokenAt = tokenizer(text);
    this.token = this.previous = this.tokenAt(start);
  }

  run(): Repaired | undefined {
    if (this.isAt("junk") || this.isAt(",") || this.isAt(":"))
      this.token = this.tokenAt(this.token.to);
    if (!this.isAt("{") && !this.isAt("[") && !this.isAtKey()) return undefined;
    const tree = this.readContainer(1, false, false);
    if (this.isTooDeep || isLost(tree)) return undefined;
    return { tree, after: this.hasRunOut ? undefined : this.previous.to };
  }

  private isAt(kind: Token["kind"]): boolean {
    return this.token.kind === kind;
  }

  private isAtKey(token = this.token): boolean {
    return token.kind === "string" && this.tokenAt(token.to).kind === ":";
  }

  private isAtScalar(): boolean {
    return this.isAt("string") || this.isAt("word") || this.isAt("junk");
  }

  private advance(): void {
    this.previous = this.token;
    this.token = this.tokenAt(this.token.to);
    if (this.isMisplaced() && this.takeSpare(this.token.kind as Bracket)) this.token.kind = "junk";
  }

  /** Whether the token is a bracket in a place where JSON has none. */
  private isMisplaced(): boolean {
    const { kind, to } = this.token;
    const before = this.previous.kind;
    if (kind === "}" || kind === "]")
      return (
        before === ":" || before === "," || find(this.text, '^[0-9a-z.":{%[-]', to)[0] !== undefined
      );
    if (kind !== "{" && kind !== "[") return false;
    if (before !== ":" && before !== "," && before !== "[") return true;
    if (kind === "[") return false;
    const first = this.tokenAt(to);
    return first.kind !== "}" && !this.isAtKey(first);
  }

  /** Whether the text has more of this bracket than of its partner. If so, one is accounted for. */
  private takeSpare(bracket: Bracket): boolean {
    if (this.counts === undefined) {
      this.counts = {};
      const tokenAt = tokenizer(this.text);
      for (let token = tokenAt(this.start); token.kind !== "end"; token = tokenAt(token.to)) {
        this.counts[token.kind] = (this.counts[token.kind] ?? 0) + 1;
      }
    }
    if ((this.counts[bracket] ?? 0) <= (this.counts[PARTNERS[bracket]] ?? 0)) return false;
    this.counts[bracket]--;
    return true;
  }

  private lostSince(from: number): Json {
    return lost(sub(this.text, from, this.previous.to - 1));
  }

  /** At a key, this reads an object that has lost its first brace. */
  private readContainer(depth: number, isElement: boolean, holdsPairs: boolean): Json {
    const { kind, from } = this.token;
    if (depth > MAX_DEPTH) {
      this.isTooDeep = true;
      this.token = this.tokenAt(this.text.length + 1);
      return EMPTY_ARRAY;
    }
    const whole = depth > 1 && depth <= QUICK_LEVELS && !holdsPairs ? this.readWhole() : undefined;
    if (whole !== undefined) return whole;
    if (kind !== "string") this.advance();
    const node =
      kind === "[" ? this.readList(depth, holdsPairs) : this.readObject(depth, isElement);
    return node ?? this.lostSince(from);
  }

  /** Most of a damaged text is whole, and the strict parser is many times faster. */
  private readWhole(): Json | undefined {
    const { kind, from } = this.token;
    if (kind === "string") return undefined;
    const [node, after] = valueAt(this.text, from);
    if (node === undefined || find(this.text, "^[,%]}]", after as number)[0] === undefined)
      return undefined;
    this.token = { kind: PARTNERS[kind as Bracket], from, to: after as number };
    this.advance();
    return node;
  }

  /** Reads up to the next comma or key. That is several values where commas are missing. */
  private readValues(depth: number, isElement: boolean, holdsPairs = false): Item[] {
    const { from } = this.token;
    const items: Item[] = [];
    let hasJunk = false;
    let containers = 0;
    while (true) {
      const { kind, value, from: start } = this.token;
      const isKey = this.isAtKey();
      const lacksBrace = isKey && items.length === 0 && this.takeSpare("}");
      if (isKey && !lacksBrace && start > from) break;
      let node = value;
      if (kind === "{" || kind === "[" || lacksBrace) {
        node = this.readContainer(depth + 1, isElement, holdsPairs);
        containers++;
      } else if (this.isAtScalar() || kind === ":") {
        this.advance();
      } else {
        break;
      }
      if (node === undefined) hasJunk = true;
      else items.push({ node, from: start, to: this.previous.to });
    }
    // Junk beside a number or string may be a part of it. Beside a bracket it is only junk.
    const isSure = !this.isAt("end") || containers > 0;
    if (isSure && items.length > 0 && (!hasJunk || containers === items.length)) return items;
    return [{ node: this.lostSince(from), from, to: this.previous.to }];
  }

  private readList(depth: number, holdsPairs: boolean): Json | undefined {
    const items: Item[] = [];
    while (!this.isAt("]")) {
      // Between pairs, an empty place helps to find where they have shifted.
      if ((this.isAt(",") && !holdsPairs) || (this.isAt("}") && this.takeSpare("}"))) {
        this.advance();
        continue;
      }
      if (this.isAt("end") || this.isAt("}")) return undefined;
      if (this.isAtKey() && this.takeSpare("[")) return undefined;
      for (const item of this.readValues(depth, true)) items.push(item);
      if (this.isAt(",")) this.advance();
    }
    this.advance();
    if (items.length === 0) return EMPTY_ARRAY;
    const isShifted = holdsPairs && items.length % 2 === 1;
    return (isShifted ? inPairs(items, this.text) : items.map(({ node }) => node)) as never;
  }

  private readObject(depth: number, isElement: boolean): Json | undefined {
    const object: JsonTable = new LuaTable();
    let last: { readonly name: string; readonly from: number } | undefined;
    let afterLast = 0;
    const loseLast = () => last && object.set(last.name, this.lostSince(last.from));

    while (true) {
      const { kind, from } = this.token;
      if (kind === "}") {
        this.advance();
        if (depth > 1 || !this.goesOnAfterEnd()) return object;
      } else if (kind === "," || kind === ":") {
        this.advance();
      } else if (kind === "]" && this.takeSpare("]")) {
        // The last value was only a part of a list.
        this.advance();
        loseLast();
      } else if (
        kind === "end" ||
        kind === "]" ||
        (kind === "{" && isElement && this.takeSpare("{"))
      ) {
        if (kind === "end") this.hasRunOut = true;
        if (kind === "end" && depth > this.openLevels) return undefined;
        // The missing brace may be that of the last field, which has then swallowed the others.
        if (this.openLevels === 1 || kind !== "end") {
          if (last && isObject(object.get(last.name))) loseLast();
        }
        return object;
      } else {
        const isWhole = this.isAtKey();
        const followsLast = this.previous.from === afterLast;
        const name = this.readName(depth);
        if (name === undefined) {
          // It may be the rest of the last value, as in 1,5 or "yes", he said".
          const mayBeRest = followsLast && kind !== "string" && !this.isAtKey();
          const endsString = sub(this.text, this.previous.to - 1, this.previous.to - 1) === '"';
          if (mayBeRest && type(object.get(last!.name)) === (endsString ? "string" : "number"))
            loseLast();
          continue;
        }
        last = { name, from: isWhole ? this.token.from : from };
        const items = this.readValues(depth, false, name === Tag.Map || name === Tag.Pairs);
        if (isWhole && items.length === 1 && !object.has(name)) object.set(name, items[0].node);
        else loseLast();
        afterLast = this.token.from;
      }
    }
  }

  /** Whether a stray brace has ended the outermost object too early. */
  private goesOnAfterEnd(): boolean {
    return this.isAt(",") && this.isAtKey(this.tokenAt(this.token.to)) && this.takeSpare("}");
  }

  /** Reads a key and its colon, even a damaged one. Undefined where something else was skipped. */
  private readName(depth: number): string | undefined {
    const { kind, value, from } = this.token;
    if (kind === "{" || kind === "[") {
      if (this.isAtKey(this.tokenAt(this.token.to)) && this.takeSpare(kind)) this.advance();
      else this.readContainer(depth + 1, false, false);
      return undefined;
    }
    const isWhole = this.isAtKey();
    let count = 0;
    do {
      this.advance();
      count++;
    } while (this.isAtScalar() && !this.isAtKey());

    if (!this.isAt(":")) {
      const hasValue = count > 1 || this.isAt("{") || this.isAt("[");
      return kind === "string" && hasValue ? (value as string) : undefined;
    }
    const written = sub(this.text, from, this.previous.to - 1);
    this.advance();
    if (isWhole) return value as string;
    return match(written, '^"([^"]+)"[^"]*$')[0] ?? gsub(written, "[\"']", "")[0];
  }
}
