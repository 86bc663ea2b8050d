import { fieldsOf } from "../values/tables";
import { EMPTY_ARRAY, isArray, isObject, Json, JsonTable, NULL } from "./json";
import { Tag } from "./tags";

/**
 * Copies the marks of a record to its migrated form. Decoded data does not show which fields differ
 * from their default on purpose.
 */
export function carryMarks(record: Json | undefined, migrated: Json): void {
  const sharedObjects = new LuaMap<Json, Json>();
  const listed = contentOf(migrated, Tag.Shared);
  for (const at of $range(1, listed.length())) {
    const numbered = contentOf(listed.get(at), Tag.Id);
    if (numbered.has(2)) sharedObjects.set(numbered.get(1)!, numbered.get(2)!);
  }

  function carry(wrappedBefore: Json | undefined, wrappedAfter: Json | undefined): void {
    const before = unwrap(wrappedBefore);
    const target = isObject(wrappedAfter) ? wrappedAfter.get(Tag.Ref) : undefined;
    const after = sharedObjects.get(target!) ?? unwrap(wrappedAfter);
    if (!isObject(before) || !isObject(after)) return;
    for (const [field, node] of fieldsOf(before)) {
      const name = field as string;
      const mark = contentOf(node as Json, Tag.Instead);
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
