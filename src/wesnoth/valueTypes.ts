import { metatableOf, weakMap } from "../values/tables";
import type { ValueType } from "../values/ValueType";
import { game, Hex, textOf } from "./game";

/** The game protects its metatables, and gives a name in their place. */
const isNamed = (name: string) => (value: unknown) => (metatableOf(value) as unknown) === name;

const location: ValueType<Hex> = {
  name: "Location",
  size: 2,
  matches: isNamed("terrain hex reference"),
  read(hex, parts) {
    parts[0] = hex.x;
    parts[1] = hex.y;
  },
  create: (parts) => game.wesnoth.map.get(parts[0] as number, parts[1] as number),
};

const isTranslatable = isNamed("translatable string");

/** By translatable string, its WML source, or false where that would give another string. */
const sources = weakMap<object, string | false>();

/** Only the source has the untranslated text and its domain. It lacks the forms of a plural. */
function sourceOf(text: object): string | false {
  if (!sources.has(text)) {
    const source = game.wml.tostring({ text });
    const [isParsed, parsed] = pcall(game.wml.parse, source);
    sources.set(text, isParsed && parsed.text === text && source);
  }
  return sources.get(text)!;
}

/** Joining is the only way to make a translatable string that is not translated. */
function untranslated(text: string): object {
  return `${game.wesnoth.textdomain("wesnoth")("") as string}${text}` as unknown as object;
}

const translatableString: ValueType<object> = {
  name: "Translatable",
  size: 2,
  matches: isTranslatable,
  read(text, parts) {
    const source = sourceOf(text);
    parts[0] = source !== false;
    parts[1] = source !== false ? source : tostring(text);
  },
  create(parts) {
    const text = parts[0] === true ? game.wml.parse(parts[1] as string).text : parts[1];
    return isTranslatable(text) ? (text as object) : untranslated(textOf(text));
  },
};

export const VALUE_TYPES = [location, translatableString] as readonly ValueType[];
