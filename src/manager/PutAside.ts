import { fillEntries, listEntries, valuesByKey } from "../values/layout";
import { isContainer, Shapes } from "../values/Shapes";
import { Cells, fieldsOf, isTable, ownField, setOwnField, Table } from "../values/tables";
import { Scope } from "./Scope";

/**
 * A load begins with a reset, which also reaches the default tables that the mod has taken out of
 * `v`. This leaves those as they are.
 */
export class PutAside {
  private readonly loading = new LuaSet<Scope>();
  private readonly noted: [scope: Scope, contents: LuaMap<object, () => void>][] = [];

  constructor(
    loading: readonly Scope[],
    private readonly shapes: Shapes,
  ) {
    for (const scope of loading) this.loading.add(scope);
  }

  /** Call it before a scope that has changed is reset. */
  note(scope: Scope): void {
    if (!this.loading.has(scope)) return;
    const { shapes } = this;
    const inPlace = defaultsInPlace(scope, shapes);
    let contents: LuaMap<object, () => void> | undefined;
    for (const [table] of scope.template().copies) {
      if (!inPlace.has(table) && isContainer(shapes.of(table)))
        (contents ??= new LuaMap()).set(table, noteContents(table, shapes));
    }
    if (contents !== undefined) this.noted.push([scope, contents]);
  }

  /** Call it after the load. */
  putBack(): void {
    for (const [scope, contents] of this.noted) {
      const inPlace = defaultsInPlace(scope, this.shapes);
      for (const [table, putBack] of contents) if (!inPlace.has(table)) putBack();
    }
  }
}

/** The default tables that stand where they stood, if only inside a table that is a new one. */
function defaultsInPlace(scope: Scope, shapes: Shapes): LuaSet<object> {
  const { root, copies } = scope.template();
  const found = new LuaSet<object>();
  const seen = new LuaMap<object, object>();
  function visit(live: unknown, model: unknown): void {
    if (!isTable(model) || !isTable(live) || rawequal(seen.get(model), live)) return;
    const isOwn = rawequal(copies.get(live), model);
    if (found.has(live) || (!isOwn && seen.has(model))) return;
    seen.set(model, live);
    if (isOwn) found.add(live);
    const { layout, kind } = shapes.of(model);
    if (kind === "object") {
      for (const [key, field] of fieldsOf(model)) visit(ownField(live, key), field);
    } else if (layout !== undefined && shapes.of(live).kind === kind) {
      visitCollection(live, model);
    }
  }
  function visitCollection(live: Table, model: Table): void {
    const { layout, isSubclass } = shapes.of(model);
    if (isSubclass) {
      for (const [key, field] of fieldsOf(model))
        if (!layout!.privateFields.has(key)) visit(ownField(live, key), field);
    }
    if (layout!.width === 1 || ownField(model, "size") === 0) return;
    const values = valuesByKey(shapes.of(live).layout!, live);
    for (const [key, value] of valuesByKey(layout!, model)) visit(values.get(key), value);
  }
  visit(scope.live(), root);
  return found;
}

/** Returns a function that gives the table, and nothing under it, its present contents again. */
function noteContents(table: object, shapes: Shapes): () => void {
  const { layout } = shapes.of(table);
  const entries: Cells = new LuaTable();
  const count = layout === undefined ? 0 : listEntries(layout, table, entries, 0);
  const fields: Table = new LuaTable();
  for (const [key, value] of fieldsOf(table)) fields.set(key, value);
  return () => {
    for (const side of [table, fields]) {
      for (const [key] of fieldsOf(side))
        if (!layout?.privateFields.has(key)) setOwnField(table, key, fields.get(key));
    }
    if (layout !== undefined) fillEntries(layout, table, entries, 1, count);
  };
}
