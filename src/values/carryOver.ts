import { fillEntries, listEntries } from "./layout";
import { CLASS_OBJECT, isContainer, Shapes } from "./Shapes";
import { Snapshot } from "./Snapshot";
import { Cells, fieldsOf, isTable, ownField, setOwnField, Table } from "./tables";

/** For each default table, the keys that have been set to undefined or to another table. */
export type RemovedFields = LuaMap<object, unknown[]>;

/** Without this, a removed field would look like one that the new code has added. */
export function noteRemovedFields(defaults: Snapshot, removed: RemovedFields): void {
  defaults.each((object) => removed.set(object, []));
  defaults.eachField((object, key, before) => {
    const now = ownField(object, key);
    if (now === undefined || (isTable(now) && isTable(before) && !rawequal(now, before)))
      removed.get(object)!.push(key);
  });
}

/** Fills new defaults in place from what the old code held. Functions and classes stay those of the new code. */
export function carryOver(
  oldRoot: Table,
  liveRoot: Table,
  removed: RemovedFields,
  shapes: Shapes,
): void {
  const successors = new LuaMap<AnyNotNil, Table>();
  const fields: [Table, AnyNotNil, AnyNotNil][] = [];

  function carry(old: unknown, live: unknown): boolean {
    if (!isTable(old) || !isTable(live) || successors.has(old)) return false;
    const [oldShape, shape] = [shapes.of(old), shapes.of(live)];
    if (!isContainer(shape) || oldShape.kind !== shape.kind || oldShape.name !== shape.name)
      return false;
    successors.set(old, live);

    const { layout } = shape;
    if (layout !== undefined) {
      const cells: Cells = new LuaTable();
      fillEntries(layout, live, cells, 1, listEntries(oldShape.layout!, old, cells, 0));
    }
    for (const key of removed.get(old) ?? []) setOwnField(live, key, undefined);
    for (const index of $range(rawlen(old) + 1, rawlen(live))) setOwnField(live, index, undefined);
    for (const [key, value] of fieldsOf(old)) {
      const current = ownField(live, key);
      const isCode = typeof current === "function" || shapes.nameOf(current) === CLASS_OBJECT.name;
      if (isCode || oldShape.layout?.privateFields.has(key)) continue;
      // Only what was a default is filled into one, since the new one may be a constant.
      if (!removed.has(value as object) || !carry(value, current))
        fields.push([live, key, value as AnyNotNil]);
    }
    return true;
  }
  carry(oldRoot, liveRoot);
  // Last, as a field may point at a default that is reached later.
  for (const [live, key, value] of fields) setOwnField(live, key, successors.get(value) ?? value);
}
