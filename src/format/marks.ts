import { EMPTY_ARRAY, isArray, isObject, Json, JsonTable } from "./json";

/** The tags that say how a value stood to its default, which a load after an update must know. */
export const enum Mark {
  /** Wraps a table that has taken the place of the default's own, which a load must leave alone. */
  Replaced = "$replaced",
  /** The same beside the fields of a scope, so that a checkpoint can still be a patch on them. */
  ReplacedScope = "$replacedScope",
  /** Beside numbered keys: the length of the default if that was a plain list, and else 0. */
  Listed = "$listed",
  /** Beside the entries of a DefaultMap: the keys of what its factory made. */
  Made = "$made",
  /** A class itself, by name. */
  Type = "$type",
}

/** The list inside a node of this tag. Empty for any other node. */
export function contentOf(node: Json | undefined, tag: string): JsonTable {
  const content = isObject(node) ? node.get(tag) : undefined;
  return isArray(content) ? content : EMPTY_ARRAY;
}

export function isReplaced(node: Json | undefined): boolean {
  return isObject(node) && (node.has(Mark.Replaced) || node.has(Mark.ReplacedScope));
}
