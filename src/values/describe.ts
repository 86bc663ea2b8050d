import { listEntries } from "./layout";
import { Cells, fieldsOf, sequenceLength, Table } from "./tables";
import { DEFAULT_FIELD, FACTORY_FIELD } from "./factories";
import { Shape, Shapes } from "./Shapes";
import { printable, shownNumber } from "./text";
import type { Part } from "./ValueType";

const MAX_LEVELS = 64;

/** A value as an indented tree, one line for each field or entry. */
export function describe(label: string, root: unknown, shapes: Shapes): string[] {
  const lines: string[] = [];
  const shown = new LuaSet<object>();

  function brief(value: unknown): string {
    if (typeof value === "string") return `"${string.gsub(value, '["\\]', "\\%0")[0]}"`;
    if (typeof value === "number") return shownNumber(value);
    if (value === undefined || typeof value === "boolean") return tostring(value);
    const shape = shapes.of(value);
    const { valueType, name } = shape;
    if (valueType !== undefined) {
      const parts: Part[] = [];
      valueType.read(value, parts);
      const texts = parts.map((part) =>
        valueType.float32 && typeof part === "number" ? shownNumber(part, true) : brief(part),
      );
      return `${name}(${texts.join(", ")})`;
    }
    if (shape.kind === "opaque") return `<${name}>`;
    if (shape.layout !== undefined) return `${name}(${(value as Set<unknown>).size})`;
    const length = sequenceLength(value as Table);
    if (name !== "table") return name;
    if (length > 0) return `Array(${length})`;
    return next(value as Table)[0] === undefined ? "{}" : "{...}";
  }

  function show(prefix: string, value: unknown, level: number): void {
    const line = string.rep("  ", level) + prefix + brief(value);
    const shape = type(value) === "table" ? shapes.of(value) : undefined;
    if (shape === undefined || shape.kind === "value" || shape.kind === "opaque") {
      lines.push(printable(line));
    } else if (shown.has(value as Table) || level >= MAX_LEVELS) {
      lines.push(
        printable(`${line} (${level >= MAX_LEVELS ? "too deep to show" : "shown above"})`),
      );
    } else {
      shown.add(value as Table);
      lines.push(printable(string.gsub(line, " ?{%.%.%.}$", "")[0]));
      showContents(value as Table, shape, level + 1);
    }
  }

  function showContents(value: Table, { layout }: Shape, level: number): void {
    if (layout !== undefined) {
      const cells: Cells = new LuaTable();
      for (const at of $range(1, listEntries(layout, value, cells, 0), layout.width)) {
        if (layout.width === 1) show("- ", cells.get(at), level);
        else show(`${brief(cells.get(at))} => `, cells.get(at + 1), level);
      }
    }
    const fields: [order: number, label: string, value: unknown][] = [];
    for (const [key, field] of fieldsOf(value)) {
      const isDefault = key === DEFAULT_FIELD || key === FACTORY_FIELD;
      if (layout !== undefined && (isDefault || layout.privateFields.has(key))) continue;
      const name = typeof key === "string" ? key : `[${brief(key)}]`;
      fields.push([typeof key === "number" ? key : math.huge, name, field]);
    }
    table.sort(fields, (a, b) => (a[0] === b[0] ? a[1] < b[1] : a[0] < b[0]));
    for (const [, name, field] of fields) show(`${name}: `, field, level);
  }

  show(`${label}: `, root, 0);
  return lines;
}
