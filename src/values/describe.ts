import { listEntries } from "./layout";
import { sortByBytes } from "./locale";
import { Cells, fieldsOf, sequenceLength, Table } from "./tables";
import { DEFAULT_FIELD, FACTORY_FIELD } from "./factories";
import { isContainer, Shape, Shapes } from "./Shapes";
import { printable, shownNumber } from "./text";
import type { Part, ValueType } from "./ValueType";

const MAX_INDENT = 2 * 64;
const typeOf = type;
const numberType = math.type;

/** A value as an indented tree, one line for each field or entry. */
export function describe(label: string, root: unknown, shapes: Shapes): string[] {
  const lines: Cells<string> = new LuaTable();
  let length = 0;
  const shown = new LuaSet<object>();

  /** @param count The length of a table that is a list. */
  function brief(value: unknown, count?: number): string {
    const luaType = typeOf(value);
    if (luaType === "string") return quoted(value as string);
    if (luaType === "number") return shownNumber(value as number);
    if (luaType === "nil" || luaType === "boolean") return tostring(value);
    const shape = shapes.of(value);
    const { valueType, name } = shape;
    if (valueType !== undefined) return `${name}(${partsOf(value, valueType)})`;
    if (shape.kind === "opaque") return `<${printable(name)}>`;
    if (shape.layout !== undefined) return `${printable(name)}(${(value as Set<unknown>).size})`;
    if (name !== "table") return printable(name);
    count ??= sequenceLength(value as Table);
    if (count > 0) return `Array(${count})`;
    return next(value as Table)[0] === undefined ? "{}" : "{...}";
  }

  function partsOf(value: unknown, { read, float32 }: ValueType): string {
    const parts: Part[] = [];
    read(value, parts);
    const texts = parts.map((part) =>
      float32 && typeof part === "number" ? shownNumber(part, true) : brief(part),
    );
    return table.concat(texts, ", ");
  }

  /** The line is the indent, the name, the sign after the name, and then the value. */
  function show(indent: string, name: string, sign: string, value: unknown): void {
    const shape = typeOf(value) === "table" ? shapes.of(value) : undefined;
    length++;
    if (shape === undefined || !isContainer(shape)) {
      lines.set(length, `${indent}${name}${sign} ${brief(value)}`);
    } else if (shown.has(value as Table) || indent.length >= MAX_INDENT) {
      const why = indent.length >= MAX_INDENT ? "too deep to show" : "shown above";
      lines.set(length, `${indent}${name}${sign} ${brief(value)} (${why})`);
    } else {
      shown.add(value as Table);
      const count = sequenceLength(value as Table);
      const text = brief(value, count);
      lines.set(length, `${indent}${name}${sign}${text === "{...}" ? "" : ` ${text}`}`);
      if (count > 0) showElements(`${indent}  `, value as Table, count);
      else showContents(`${indent}  `, value as Table, shape);
    }
  }

  function showElements(indent: string, list: Table, count: number): void {
    for (const index of $range(1, count)) {
      const element = list.get(index);
      if (numberType(element as number) === "integer") {
        length++;
        lines.set(length, string.format("%s[%d]: %d", indent, index, element));
      } else {
        show(indent, `[${index}]`, ":", element);
      }
    }
  }

  function showContents(indent: string, value: Table, { layout }: Shape): void {
    if (layout !== undefined) {
      const cells: Cells = new LuaTable();
      for (const at of $range(1, listEntries(layout, value, cells, 0), layout.width)) {
        if (layout.width === 1) show(indent, "", "-", cells.get(at));
        else show(indent, brief(cells.get(at)), " =>", cells.get(at + 1));
      }
    }
    // Lists of one type sort without a function, which is many times faster.
    const names: string[] = [];
    let numbers: number[] | undefined;
    let others: [label: string, field: unknown][] | undefined;
    for (const [key, field] of fieldsOf(value)) {
      if (layout !== undefined) {
        if (key === DEFAULT_FIELD || key === FACTORY_FIELD || layout.privateFields.has(key))
          continue;
      }
      const luaType = typeOf(key);
      if (luaType === "string") names.push(key as string);
      else if (luaType === "number") (numbers ??= []).push(key as number);
      else (others ??= []).push([`[${brief(key)}]`, field]);
    }
    if (numbers !== undefined) {
      table.sort(numbers);
      for (const key of numbers) show(indent, `[${shownNumber(key)}]`, ":", value.get(key));
    }
    if (others !== undefined) {
      table.sort(others, (a, b) => a[0] < b[0]);
      for (const [name, field] of others) show(indent, name, ":", field);
    }
    sortByBytes(names);
    for (const name of names) show(indent, printable(name), ":", value.get(name));
  }

  show("", printable(label), ":", root);
  return lines as unknown as string[];
}

function quoted(text: string): string {
  if (string.find(text, "^[ !#-[%]^-~]*$")[0] !== undefined) return `"${text}"`;
  return `"${printable(string.gsub(text, '["\\]', "\\%0")[0])}"`;
}
