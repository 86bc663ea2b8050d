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
      if (!removed.has(value as object) || !carry(value, current)) setOwnField(live, key, value);
    }
    return true;
  }
  carry(oldRoot, liveRoot);
  relink(liveRoot, successors, shapes);
}

/** Points whatever still refers to a default of the old code at the new one. */
function relink(root: Table, successors: LuaMap<AnyNotNil, Table>, shapes: Shapes): void {
  const cells: Cells = new LuaTable();
  new Snapshot(shapes).capture(root).each((object, { kind, layout }) => {
    if (kind === "value" || successors.has(object)) return;
    for (const [key, value] of fieldsOf(object))
      setOwnField(object, key, successors.get(value as AnyNotNil) ?? value);
    if (layout === undefined) return;
    const count = listEntries(layout, object, cells, 0);
    for (const at of $range(1, count))
      cells.set(at, successors.get(cells.get(at) as AnyNotNil) ?? cells.get(at));
    fillEntries(layout, object, cells, 1, count);
  });
}
