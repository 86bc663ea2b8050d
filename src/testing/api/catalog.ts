import type { Edition } from "../editions";
import { ALSO_IN_AFTERBIRTH, MORE_MEMBERS, NOT_GLOBAL_CLASSES } from "./additions";
import { ENUMS, MEMBERS } from "./facts";

export interface Member {
  /** Such as "Game.GetHUD". */
  readonly path: string;
  readonly name: string;
  readonly isFunction: boolean;
  readonly type: string;
}

/** False marks a member that only other editions have. */
export type MemberTable = Record<string, Member | false | undefined>;

const ENUM_MEMBER = "([%w_]+)=([^%s/]+)/?(%a*)";

type Enums = Record<string, Record<string, unknown>>;
type BitMaker = (this: void, low: number, high: number) => object;

/** What one edition has. Each part is parsed when it is first needed, and serves every launch. */
export class Catalog {
  private readonly members: Record<string, MemberTable | undefined> = {};
  private readonly names: Record<string, LuaMap<string, string> | undefined> = {};
  private classNames?: string[];
  private enumMaker?: (this: void, bits: BitMaker) => Enums;

  /** @param letters The letters of facts.ts that stand for this edition. */
  constructor(private readonly letters: string) {}

  membersOf(owner: string): MemberTable {
    return (this.members[owner] ??= this.parseMembers(owner));
  }

  /** Whether the edition has any member of a class or table. */
  has(owner: string): boolean {
    return Object.values(this.membersOf(owner)).some((member) => member !== false);
  }

  globalClasses(): readonly string[] {
    return (this.classNames ??= Object.keys(MEMBERS).filter(
      (name) =>
        !NOT_GLOBAL_CLASSES.some((pattern) => string.find(name, pattern)[0] !== undefined) &&
        this.has(name),
    ));
  }

  /** New plain tables each time, since mods add to them. Compiled constructors are the fastest way. */
  createEnums(bits: BitMaker): Enums {
    this.enumMaker ??= load(this.enumSource(), "=enums", "t", {})[0] as never;
    return this.enumMaker!(bits);
  }

  /** The name of an enum's member, such as "CARD_FOOL". The counts among them are no members. */
  nameOf(enumName: string, value: number): string | undefined {
    if (this.names[enumName] === undefined) {
      const names = (this.names[enumName] = new LuaMap<string, string>());
      for (const [name, text, editions] of string.gmatch(ENUMS[enumName], ENUM_MEMBER))
        if (this.includes(editions) && !name.startsWith("NUM_")) names.set(text, name);
    }
    return this.names[enumName].get(tostring(math.tointeger(value)));
  }

  private includes(editions: string): boolean {
    return editions === "" || string.find(editions, `[${this.letters}]`)[0] !== undefined;
  }

  private parseMembers(owner: string): MemberTable {
    const members: MemberTable = {};
    const text = `${MEMBERS[owner] ?? ""} ${MORE_MEMBERS[owner] ?? ""}`;
    const inAfterbirth = this.includes("a") ? `${ALSO_IN_AFTERBIRTH[owner] ?? ""} ` : "";
    for (const [name, call, type, editions] of string.gmatch(
      text,
      "([%w_]+)([()]*):([^%s/]+)/?(%a*)",
    )) {
      if (this.includes(editions) || string.find(inAfterbirth, `%f[%w]${name}%s`)[0] !== undefined)
        members[name] = { path: `${owner}.${name}`, name, isFunction: call !== "", type };
      else members[name] ??= false;
    }
    return members;
  }

  private enumSource(): string {
    const enums: string[] = [];
    for (const [enumName, text] of pairs(ENUMS)) {
      const fields: string[] = [];
      for (const [name, value, editions] of string.gmatch(text, ENUM_MEMBER)) {
        if (this.includes(editions)) fields.push(`["${name}"]=${expressionOf(value)}`);
      }
      if (fields.length > 0) enums.push(`${enumName}={${fields.join(",")}}`);
    }
    return `local bits = ... return {${enums.join(",")}}`;
  }
}

function expressionOf(value: string): string {
  if (value === "nobit") return "bits(0,0)";
  const [bit] = string.match(value, "^bit(%d+)$");
  return bit === undefined ? value : `bits(1<<${bit},1<<(${bit}-64))`;
}

export function isEnum(name: string): boolean {
  return ENUMS[name] !== undefined && MEMBERS[name] === undefined;
}

/** REPENTOGON runs on Repentance+, and brings back what that took out of Repentance. */
const LETTERS: Record<Edition, string> = {
  "afterbirth+": "a",
  repentance: "r",
  "repentance+": "p",
  "old-repentogon": "rg",
  repentogon: "rpg",
};

const catalogs: Record<string, Catalog | undefined> = {};

export function catalogOf(edition: Edition): Catalog {
  const letters = LETTERS[edition];
  return (catalogs[letters] ??= new Catalog(letters));
}
