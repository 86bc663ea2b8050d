import { Json, JsonTable } from "../json";
import { Tag } from "../tags";

/** Tells these nodes from a table of another format that has the same key. */
const MARK = {};

/** The node that stands for a damaged value. */
export function lost(text: string): JsonTable {
  return setmetatable({ [Tag.Lost]: text }, MARK) as never;
}

export function isLost(node: Json | undefined): boolean {
  return getmetatable(node) === MARK;
}
