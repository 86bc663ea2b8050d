import { listEntries } from "./layout";
import { Cells, fieldsOf, metatableOf } from "./lua";
import { Shape, Shapes } from "./Shapes";
import type { Part } from "./ValueType";

/** For each object that a capture has met, the number of the last one that did. */
export type Visits = LuaMap<object, number>;

const typeOf = type;
const parts: Part[] = [];
let captures = 0;

/**
 * What every object under a root held at one moment, as flat lists. It refers to the objects
 * themselves, so shared references and cycles need no care, and a second capture reuses the lists
 * and allocates nothing.
 *
 * Object `i` owns the cells after `ends[i - 1]` up to `ends[i]`. The cells up to `splits[i]` are
 * its entries (Map, Set) or parts (value type); the rest are its fields, as key and value.
 */
export class Snapshot {
  readonly objects: Cells<object | undefined> = new LuaTable();
  readonly shapes: Cells<Shape> = new LuaTable();
  readonly splits: Cells<number> = new LuaTable();
  readonly ends: Cells<number> = new LuaTable();
  readonly cells: Cells = new LuaTable();
  count = 0;
  length = 0;

  constructor(private readonly known: Shapes) {
    this.ends.set(0, 0);
  }

  capture(root: object, visits: Visits = new LuaMap()): this {
    const { objects, shapes, splits, ends, cells, known } = this;
    const { byMetatable } = known;
    const visit = ++captures;
    let count = 1;
    let length = 0;
    objects.set(1, root);
    shapes.set(1, known.of(root));
    visits.set(root, visit);

    for (let index = 1; index <= count; index++) {
      const object = objects.get(index)!;
      const { layout, valueType, isSubclass } = shapes.get(index);
      const first = length + 1;
      if (valueType !== undefined) {
        valueType.read(object, parts);
        for (const part of $range(1, valueType.size)) cells.set(length + part, parts[part - 1]);
        length += valueType.size;
        splits.set(index, length);
        ends.set(index, length);
        continue;
      }
      if (layout !== undefined) length = listEntries(layout, object, cells, length);
      splits.set(index, length);
      if (layout === undefined || isSubclass) {
        const hidden = layout?.privateFields;
        for (const [key, value] of fieldsOf(object)) {
          if (hidden !== undefined && hidden.has(key)) continue;
          length += 2;
          cells.set(length - 1, key);
          cells.set(length, value);
        }
      }
      ends.set(index, length);

      for (const at of $range(first, length)) {
        const child = cells.get(at) as object;
        const luaType = typeOf(child);
        if ((luaType === "table" || luaType === "userdata") && visits.get(child) !== visit) {
          const shape = byMetatable.get(metatableOf(child)!) ?? known.of(child);
          if (shape.kind === "opaque") continue;
          visits.set(child, visit);
          count++;
          objects.set(count, child);
          shapes.set(count, shape);
        }
      }
    }

    // What an earlier, larger capture left behind would keep dead objects alive.
    for (const at of $range(length + 1, this.length)) cells.set(at, undefined);
    for (const at of $range(count + 1, this.count)) objects.set(at, undefined);
    this.count = count;
    this.length = length;
    return this;
  }
}
