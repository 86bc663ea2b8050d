import { fieldsOf } from "../values/tables";
import { EMPTY_ARRAY, isArray, isObject, Json, JsonTable, NULL } from "./json";
import { Tag } from "./tags";

/**
 * Copies to a migrated record what decoded data does not show: which fields differ from their
 * default on purpose, and at which default's place a shared object belongs.
 */
export function carryMarks(record: Json | undefined, migrated: Json): void {
  const listed = contentOf(migrated, Tag.Shared);
  const places = new LuaMap<Json, number>();
  for (const at of $range(2, listed.length()))
    places.set(contentOf(listed.get(at), Tag.Id).get(1)!, at);

  /** A migration writes every shared object in the list. This moves one out of it. */
  function bringHome(holder: JsonTable, name: string): void {
    const node = holder.get(name);
    const id = isObject(node) ? node.get(Tag.Ref)! : undefined;
    const at = places.get(id!);
    if (at === undefined) return;
    places.delete(id!);
    holder.set(name, listed.get(at));
    listed.set(at, NULL);
  }

  function carry(wrappedBefore: Json | undefined, wrappedAfter: Json | undefined): void {
    const [before, after] = [unwrap(wrappedBefore), unwrap(wrappedAfter)];
    if (!isObject(before)) return;
    // What is left of a table with named defaults may be a list, which has no place for marks.
    if (before.has("$1") && isArray(after)) {
      for (const index of $range(after.length(), 1, -1)) {
        after.set(`$${index}`, after.get(index));
        after.delete(index);
      }
    }
    if (!isObject(after)) return;
    for (const [field, node] of fieldsOf(before)) {
      const name = field as string;
      const mark = contentOf(node as Json, Tag.Instead);
      if (contentOf(node as Json, Tag.Id).has(2)) bringHome(after, name);
      const now = after.get(name);
      if (!mark.has(2)) {
        carry(node as Json, now);
      } else if (now !== undefined || mark.get(2) === NULL) {
        after.set(name, { [Tag.Instead]: [mark.get(1), now ?? NULL] } as never);
      }
    }
  }
  carry(record, migrated);
}

function contentOf(node: Json | undefined, tag: Tag): JsonTable {
  const content = isObject(node) ? node.get(tag) : undefined;
  return isArray(content) ? content : EMPTY_ARRAY;
}

function unwrap(node: Json | undefined): Json | undefined {
  const inner = contentOf(node, Tag.Shared).get(1) ?? node;
  return contentOf(inner, Tag.Id).get(2) ?? inner;
}
