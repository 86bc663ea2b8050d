import type { Edition } from "../editions";
import { Fields, stateOf } from "../userdata";
import { USUALLY_ITSELF, USUALLY_NIL } from "./additions";
import { isEnum, Member } from "./catalog";

/** What makes the objects that quiet values need. */
interface Maker {
  readonly edition: Edition;
  standIn(className: string): object | undefined;
}

const PLAIN: Record<string, unknown> = { boolean: false, int: 0, float: 0 / 1, string: "" };

/** The game gives a new one of these at each call. */
const COPIED = ["Vector", "Color", "KColor", "BitSet128", "TearFlags"];

/** What a member that is not modelled gives: the least value of its documented type. */
export function quietValue(maker: Maker, member: Member, self?: object): unknown {
  const { type, path, name } = member;
  if (PLAIN[type] !== undefined) return PLAIN[type];
  if (type === "void" || type === "userdata" || USUALLY_NIL.has(path)) return undefined;
  if (USUALLY_ITSELF.has(path)) return self;
  // The entries of an empty list, and casts such as ToDoor.
  if (name === "Get" || string.find(name, "^To%u")[0] !== undefined) return undefined;
  if (type === "table" || type.endsWith("[]")) return {};
  if (type === "TearFlags" && maker.edition !== "afterbirth+") return maker.standIn("BitSet128");
  return isEnum(type) ? 0 : maker.standIn(type);
}

/** A getter gives the same object each time, so that what a mod does to it lasts. */
export function quietResult(
  maker: Maker,
  member: Member,
  self: object,
  argument: unknown,
): unknown {
  const { name, type } = member;
  if (PLAIN[type] !== undefined) return PLAIN[type];
  if (!name.startsWith("Get") || COPIED.includes(type)) return quietValue(maker, member, self);
  const key = typeof argument === "number" ? `_${name} ${argument}` : `_${name}`;
  return (stateOf<Fields>(self)[key] ??= quietValue(maker, member, self));
}
