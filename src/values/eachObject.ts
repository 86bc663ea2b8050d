import { listEntries } from "./layout";
import type { Shapes } from "./Shapes";
import { Cells, fieldsOf, isTable } from "./tables";
import { pathOf } from "./text";

/** Visits each table and userdata under a root once. `path` is good only during the visit. */
export function eachObject(
  root: unknown,
  shapes: Shapes,
  maxDepth: number,
  visit: (object: object, path: () => string) => void,
): void {
  const seen = new LuaSet<object>();
  const trail: Cells = new LuaTable();
  let depth = 0;
  const path = () => pathOf(trail, depth);
  function walk(value: unknown, key: unknown, level: number): void {
    const isObject = isTable(value) || type(value) === "userdata";
    if (!isObject || seen.has(value as object) || level > maxDepth) return;
    seen.add(value as object);
    trail.set((depth = level), key);
    visit(value as object, path);
    if (!isTable(value)) return;
    const { kind, layout } = shapes.of(value);
    if (kind === "opaque") return;
    if (layout !== undefined) {
      const cells: Cells = new LuaTable();
      for (const at of $range(layout.width, listEntries(layout, value, cells, 0), layout.width))
        walk(cells.get(at), layout.width === 2 ? cells.get(at - 1) : at, level + 1);
    }
    for (const [name, field] of fieldsOf(value)) {
      if (!layout?.privateFields.has(name)) walk(field, name, level + 1);
    }
  }
  walk(root, undefined, 0);
}
