import { Shapes } from "../values/Shapes";
import { Snapshot } from "../values/Snapshot";

/** Gives a number to each object that is referred to more than once under `root`. */
export function numberSharedObjects(root: object, shapes: Shapes): LuaMap<object, number> {
  return new Snapshot(shapes).capture(root).shared ?? new LuaMap();
}
