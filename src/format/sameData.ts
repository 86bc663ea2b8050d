import { isSame } from "../values/compare";
import { fieldsOf, isTable } from "../values/tables";
import { EMPTY_ARRAY, NULL } from "./json";
import { parseJson } from "./parse";
import type { StoredRecord } from "./SaveFile";

type Texts = Pick<StoredRecord, "text" | "fields">;

/** Whether two records differ at most in the order of their fields, which is Lua's whim. */
export function haveSameData(a: Texts, b: Texts): boolean {
  if (a.text === b.text) return true;
  if (a.text.length !== b.text.length) return false;
  if (a.fields === undefined || b.fields === undefined) return isSameText(a.text, b.text);
  for (const [label, text] of a.fields) {
    if (!isSameText(text, b.fields.get(label) ?? "")) return false;
  }
  return true;
}

/** Whether the fields that have changed make up more than half of a record. */
export function isMostlyNew({ text, fields }: Texts, before: Texts): boolean {
  if (text === before.text) return false;
  let same = 0;
  if (fields !== undefined && before.fields !== undefined) {
    for (const [label, json] of fields) if (before.fields.get(label) === json) same += json.length;
  }
  return 2 * same < text.length;
}

function isSameText(a: string, b: string): boolean {
  if (a === b) return true;
  if (a.length !== b.length) return false;
  const tree = parseJson(a);
  return tree !== undefined && isSameTree(tree, parseJson(b));
}

function isSameTree(a: unknown, b: unknown): boolean {
  if (!isTable(a) || !isTable(b) || isConstant(a) || isConstant(b)) return isSame(a, b);
  for (const [key, child] of fieldsOf(a)) if (!isSameTree(child, b.get(key))) return false;
  for (const [key] of fieldsOf(b)) if (a.get(key) === undefined) return false;
  return true;
}

function isConstant(node: unknown): boolean {
  return node === NULL || node === EMPTY_ARRAY;
}
