import { fieldsOf, Table } from "../values/tables";

type Call = (this: void, ...args: unknown[]) => unknown;

/**
 * The table that a single Lua file returns. Its functions also work when called with a colon, which
 * would otherwise shift their arguments.
 *
 * @param checked Exports that test their arguments themselves, and name the dot in their errors.
 */
export function packageOf(exports: object, checked: object): Table {
  const all: Table = new LuaTable();
  for (const [name, value] of fieldsOf(exports)) {
    const call = value as Call;
    const forgiving: Call = (first, ...rest) =>
      rawequal(first, all) ? call(...rest) : call(first, ...rest);
    all.set(name, typeof value === "function" ? forgiving : value);
  }
  for (const [name, value] of fieldsOf(checked)) all.set(name, value);
  return all;
}
