// Reads an object of one tag: a number, a game value, a reference, or a mark around a value.
import { CLASS_OBJECT, isContainer } from "../../values/Shapes";
import { isTable } from "../../values/tables";
import type { Part, ValueType } from "../../values/ValueType";
import { EMPTY_ARRAY, isArray, Json, JsonTable, NULL } from "../json";
import { Mark } from "../marks";
import { fromScalarText, Tag } from "../tags";
import { Decoding, KEEP, trail } from "./Decoding";
import { noteUnknown } from "./targets";

const typeOf = type;

export function readTagged(
  decoding: Decoding,
  node: JsonTable,
  tag: string,
  content: Json,
  current: unknown,
  level: number,
): unknown {
  const key = trail.get(level);
  const list = isArray(content) ? content : EMPTY_ARRAY;
  if (tag === Tag.Number && numberIn(node) !== undefined) {
    return decoding.accept(numberIn(node), node, current, level);
  } else if (tag === Tag.Instead && list.has(2)) {
    const value = decoding.read(list.get(2)!, undefined, key, level);
    if (value === KEEP || isCalled(decoding, current, list.get(1))) return value;
    return decoding.accept(value, node, current, level);
  } else if (tag === Mark.Replaced && list.has(1)) {
    decoding.replaced = current;
    const value = decoding.read(list.get(1)!, current, key, level);
    decoding.replaced = undefined;
    return value;
  } else if (tag === Tag.Link && list.has(1)) {
    const { constants, isForeign } = decoding;
    const stays = isTable(current) && (isForeign?.(current) ?? true);
    decoding.constants = undefined;
    // Read either way, as something else may refer to it.
    const value = decoding.read(list.get(1)!, stays ? undefined : current, key, level);
    decoding.constants = constants;
    return stays ? KEEP : value;
  } else if (tag === Tag.Id && list.has(2)) {
    const known = decoding.shared?.get(list.get(1)!);
    if (known !== undefined && !isContainer(decoding.shapes.of(known))) return known;
    // In a second pass it is the copy that the first one made.
    if (known !== undefined) decoding.replaced = undefined;
    const value = decoding.read(list.get(2)!, known ?? current, key, level);
    const isClassKept = value === KEEP && decoding.shapes.of(current) === CLASS_OBJECT;
    if (value !== KEEP || isClassKept)
      (decoding.shared ??= new LuaMap()).set(list.get(1)!, isClassKept ? current : value);
    return value;
  } else if (tag === Tag.Ref) {
    const value = decoding.shared?.get(content);
    if (value !== undefined) return decoding.accept(value, node, current, level);
    decoding.needsSecondPass = true;
    return decoding.reject(node, level, "refers to a value that could not be loaded");
  } else if (tag === Tag.Shared && list.has(1)) {
    for (const at of $range(2, list.length()))
      decoding.read(list.get(at)!, undefined, "(shared)", level + 1);
    return decoding.read(list.get(1)!, current, key, level);
  } else if (tag === Mark.Type && typeof content === "string" && content !== "") {
    const { classes } = decoding;
    const shape = classes.find(content);
    if (shape === undefined) noteUnknown(decoding, content, level);
    const { owner } = shape ?? classes.standInFor(content, "object");
    return decoding.accept(owner, node, current, level);
  } else if (tag === Tag.Lost && typeof content === "string") {
    return decoding.reject(node, level, "is damaged in the file", content);
  }
  return decoding.reject(node, level, `has a ${tag} that cannot be read`);
}

/** Format 1 called an instance of most of Lua's class libraries a table. */
function isCalled({ shapes }: Decoding, value: unknown, name: Json | undefined): boolean {
  return (
    name === shapes.nameOf(value) ||
    (name === "table" && isTable(value) && shapes.of(value).isLua === true)
  );
}

function numberIn(node: JsonTable): number | undefined {
  const text = node.get(Tag.Number);
  const value = typeof text === "string" ? fromScalarText(text) : undefined;
  return typeof value === "number" ? value : undefined;
}

export function readParts(
  decoding: Decoding,
  node: JsonTable,
  content: Json,
  valueType: ValueType,
  current: unknown,
  level: number,
): unknown {
  let isWhole = isArray(content);
  const list = isWhole ? (content as JsonTable) : EMPTY_ARRAY;
  const parts: Part[] = [];
  for (const at of $range(1, list.length())) {
    let part = list.get(at);
    if (typeOf(part) === "table") {
      isWhole &&= part === NULL || numberIn(part as JsonTable) !== undefined;
      part = numberIn(part as JsonTable);
    }
    parts[at - 1] = part as Part;
  }
  if (isWhole) {
    const [created, value] = pcall(valueType.create, parts);
    if (created) return decoding.accept(value, node, current, level);
  }
  return decoding.reject(node, level, `is not a valid ${valueType.name}`);
}
