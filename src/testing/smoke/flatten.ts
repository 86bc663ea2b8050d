import { describe } from "../../values/describe";
import { DEFAULT_FIELD, FACTORY_FIELD } from "../../values/factories";
import { listEntries } from "../../values/layout";
import { isContainer, Shape } from "../../values/Shapes";
import { Cells, fieldsOf, sortedKeys, Table } from "../../values/tables";
import { pathStep } from "../../values/text";
import { currentShapes } from "../difference";

/** What stands at each path, as text. Text can be compared across launches, and objects cannot. */
export type Flat = LuaMap<string, string>;

export function flatten(name: string, root: unknown): Flat {
  const shapes = currentShapes();
  const flat: Flat = new LuaMap();
  const paths = new LuaMap<object, string>();
  const brief = (value: unknown) => string.sub(describe("", value, shapes)[0], 3);
  const isObject = (value: unknown) => type(value) === "table" && isContainer(shapes.of(value));

  function childrenOf(value: Table, { layout }: Shape): LuaMap<string, unknown> {
    const children = new LuaMap<string, unknown>();
    const stepTo = (key: unknown) =>
      type(key) === "table" || type(key) === "userdata" ? `[${brief(key)}]` : pathStep(key);
    if (layout !== undefined) {
      const cells: Cells = new LuaTable();
      for (const at of $range(1, listEntries(layout, value, cells, 0), layout.width))
        children.set(stepTo(cells.get(at)), layout.width === 1 ? true : cells.get(at + 1));
    }
    for (const [key, child] of fieldsOf(value)) {
      const isInner =
        key === DEFAULT_FIELD || key === FACTORY_FIELD || layout?.privateFields.has(key);
      // Objects as the keys of a table come in no order that two launches share.
      if (!(layout !== undefined && isInner) && !isObject(key)) children.set(stepTo(key), child);
    }
    return children;
  }

  function visit(path: string, value: unknown): void {
    if (!isObject(value)) return flat.set(path, brief(value));
    const first = paths.get(value as Table);
    if (first !== undefined) return flat.set(path, `the table at ${first}`);
    paths.set(value as Table, path);
    const shape = shapes.of(value);
    flat.set(path, `a ${shape.name}`);
    const children = childrenOf(value as Table, shape);
    for (const step of sortedKeys(children)) visit(path + step, children.get(step));
  }

  if (root !== undefined) visit(name, root);
  return flat;
}
