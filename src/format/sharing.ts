import { Shapes } from "../values/Shapes";
import { Snapshot } from "../values/Snapshot";

/** Gives a number to each object that is referred to more than once under `root`. */
export function numberSharedObjects(root: object, shapes: Shapes): LuaMap<object, number> {
  const { objects, count, cells, length } = new Snapshot(shapes).capture(root);
  const uses = new LuaMap<object, number>();
  for (const index of $range(1, count)) uses.set(objects.get(index)!, 0);
  uses.set(root, 1);
  const numbers = new LuaMap<object, number>();
  let lastNumber = 0;
  for (const at of $range(1, length)) {
    const cell = cells.get(at) as object;
    const before = uses.get(cell);
    if (before !== undefined) uses.set(cell, before + 1);
    if (before === 1) numbers.set(cell, ++lastNumber);
  }
  return numbers;
}
