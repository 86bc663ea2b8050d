import { hasRepentogon } from "../isaac/game";
import { isaacValueTypes } from "../isaac/valueTypes";
import { describe } from "../values/describe";
import { listEntries } from "../values/layout";
import { Cells, fieldsOf, ownField, Table } from "../values/tables";
import { isSame } from "../values/compare";
import { Shape, Shapes } from "../values/Shapes";
import { pathStep } from "../values/text";
import type { Part } from "../values/ValueType";
import { stateOf } from "./userdata";

const shapesByEdition = new LuaMap<boolean, Shapes>();

/** The simulator knows the shift of every RNG, where savescope may have to assume one. */
function readRng(this: void, rng: unknown, parts: Part[]): void {
  parts[0] = stateOf(rng as object)._seed;
  parts[1] = stateOf(rng as object)._shift;
}

/** A Color has more parts with REPENTOGON. */
export function currentShapes(): Shapes {
  const edition = hasRepentogon();
  if (!shapesByEdition.has(edition)) {
    const types = isaacValueTypes().map((known) =>
      known.name === "RNG" ? { ...known, read: readRng } : known,
    );
    shapesByEdition.set(edition, new Shapes(types));
  }
  return shapesByEdition.get(edition)!;
}

export function show(value: unknown): string {
  const lines = describe("", value, currentShapes());
  return string.sub(lines.slice(0, 12).join("\n"), 3, 600);
}

/**
 * Where two values first differ, if they do. Classes, the order of Maps and Sets, shared
 * references, and integer against float all count.
 */
export function difference(actual: unknown, expected: unknown): string | undefined {
  const shapes = currentShapes();
  const partners = new LuaMap<object, object>();
  const taken = new LuaSet<object>();

  function compare(a: unknown, b: unknown, path: string): string | undefined {
    const mismatch = () =>
      `${path === "" ? "" : `at ${path}: `}expected ${show(b)}, got ${show(a)}`;
    // The game hands out one entity as objects of several classes, which are equal.
    if (type(a) === "userdata" && shapes.of(a).kind === "opaque" && a === b) return undefined;
    if (shapes.nameOf(a) !== shapes.nameOf(b)) return mismatch();
    if (type(a) === "function") return undefined;
    if (type(a) !== "table" && type(a) !== "userdata") return isSame(a, b) ? undefined : mismatch();
    const shape = shapes.of(a);
    if (shape.kind === "opaque") return rawequal(a, b) ? undefined : mismatch();
    if (partners.has(a as object) || taken.has(b as object)) {
      return rawequal(partners.get(a as object), b) ? undefined : `at ${path}: shared differently`;
    }
    partners.set(a as object, b as object);
    taken.add(b as object);

    const [left, leftCount] = contentsOf(a as object, shape);
    const [right, rightCount] = contentsOf(b as object, shapes.of(b));
    if (leftCount !== rightCount) return mismatch();
    for (const at of $range(1, leftCount)) {
      const step = shape.kind === "map" && at % 2 === 0 ? pathStep(left.get(at - 1)) : `<${at}>`;
      const found = compare(left.get(at), right.get(at), path + step);
      if (found !== undefined) return shape.kind === "value" ? mismatch() : found;
    }
    return shape.kind === "value" ? undefined : compareFields(a as Table, b as Table, path);
  }

  function compareFields(a: Table, b: Table, path: string): string | undefined {
    const keys = new LuaSet();
    let objectKeys = 0;
    for (const side of [a, b]) {
      const hidden = shapes.of(side).layout?.privateFields;
      for (const [key] of fieldsOf(side)) {
        if (hidden?.has(key)) continue;
        if (type(key) !== "table" && type(key) !== "userdata") keys.add(key);
        else objectKeys += side === a ? 1 : -1;
      }
    }
    for (const key of keys) {
      const found = compare(ownField(a, key), ownField(b, key), path + pathStep(key));
      if (found !== undefined) return found;
    }
    return objectKeys === 0 || a === b
      ? undefined
      : `at ${path}: another number of objects as keys`;
  }

  return compare(actual, expected, "");
}

function contentsOf(value: object, { layout, valueType }: Shape): [Cells, number] {
  const cells: Cells = new LuaTable();
  if (layout !== undefined) return [cells, listEntries(layout, value, cells, 0)];
  valueType?.read(value, cells as unknown as Part[]);
  return [cells, valueType?.size ?? 0];
}
