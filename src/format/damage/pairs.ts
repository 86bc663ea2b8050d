import { Json } from "../json";
import { isLost, lost } from "./lost";

/** An element of a damaged list, and its place in the text. */
export interface Item {
  readonly node: Json;
  readonly from: number;
  readonly to: number;
}

/**
 * Puts the keys and values of a Map back into pairs, where damage has split or joined some. Only
 * those around the damage are given up.
 */
export function inPairs(items: readonly Item[], text: string): Json[] {
  // The writer puts a blank before each key, and none before a value. A formatter may not.
  const follows = (comma: string, { from }: Item) =>
    string.sub(text, from - comma.length, from - 1) === comma;
  const hasMarks = items.some((item) => follows(",", item));
  const nodes: Json[] = [];
  let first = 0;
  for (const last of $range(0, items.length - 1)) {
    if (last < items.length - 1 && !(hasMarks && follows(", ", items[last + 1]))) continue;
    const [start, end] = doubtfulPart(items, first, last);
    for (const index of $range(first, start - 1)) nodes.push(items[index].node);
    if (start <= end) {
      const rest = lost(string.sub(text, items[start].from, items[end].to - 1));
      nodes.push(start < end && isLost(items[start + 1].node) ? items[start].node : rest, rest);
    }
    for (const index of $range(end + 1, last)) nodes.push(items[index].node);
    first = last + 1;
  }
  return nodes;
}

/** Pairs count from the start up to the first damage, and from the end back to the last. */
function doubtfulPart(
  items: readonly Item[],
  first: number,
  last: number,
): LuaMultiReturn<[number, number]> {
  if ((last - first) % 2 === 1) return $multi(last + 1, last);
  let start: number | undefined;
  let end = last;
  for (const index of $range(first, last)) {
    if (!isLost(items[index].node)) continue;
    start ??= index - ((index - first) % 2);
    end = index + ((last - index) % 2);
  }
  return $multi(start ?? first, end);
}
