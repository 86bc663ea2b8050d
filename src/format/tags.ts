import { toNumber } from "../values/locale";
import { isInteger } from "../values/tables";
import { floatText } from "./json";

/** Settings of a scope that belong to the code, so they are neither written nor read. */
export const IGNORE_FLAG = "__ignoreGlowingHourGlass";
export const REWIND_FLAG = "__rewindWithGlowingHourGlass";

/** The keys of the format itself. A mod's key that starts with `$` gets a second one. */
export const enum Tag {
  Number = "$number",
  Map = "$map",
  Set = "$set",
  Class = "$class",
  Default = "$default",
  Pairs = "$pairs",
  Instead = "$instead",
  Link = "$link",
  Shared = "$shared",
  Id = "$id",
  Ref = "$ref",
  Patch = "$patch",
  /** Stands for a damaged value, and holds its text. */
  Lost = "$lost",
}

const NAMED: Record<string, number | boolean | undefined> = {
  NaN: NaN,
  Infinity: math.huge,
  "-Infinity": -math.huge,
  true: true,
  false: false,
};

/** Any number as text that `fromScalarText` reads back. */
export function numberText(value: number): string {
  if (isInteger(value)) return tostring(value);
  if (value !== value) return "NaN";
  return value === math.huge ? "Infinity" : value === -math.huge ? "-Infinity" : floatText(value);
}

export function fromScalarText(text: string): number | boolean | undefined {
  return NAMED[text] ?? toNumber(text);
}

/** The name of a field in a JSON object. Undefined for a key that is itself an object. */
export function keyToName(key: unknown): string | undefined {
  if (typeof key === "string") return string.byte(key) === 36 ? `$${key}` : key;
  if (typeof key === "number") return `$${numberText(key)}`;
  return typeof key === "boolean" ? `$${key}` : undefined;
}

/** The key that a name stands for. Undefined for a tag. */
export function nameToKey(name: string): AnyNotNil | undefined {
  if (string.byte(name) !== 36) return name;
  const rest = string.sub(name, 2);
  const key = string.byte(rest) === 36 ? rest : fromScalarText(rest);
  return key === key ? key : undefined;
}
