// The text that `encode` is building, and what it has to say about it.
import type { Classes } from "../../values/Classes";
import type { Shape, Shapes } from "../../values/Shapes";
import type { Cells, Table } from "../../values/tables";
import { pathOf } from "../../values/text";
import type { Part, ValueType } from "../../values/ValueType";
import { float32Text, knownOpeners, openerOf, scalarText } from "../scalars";

/** An untouched copy of a scope's defaults, and for each of the scope's own tables its copy. */
export interface Template {
  readonly root: Table;
  readonly copies: LuaMap<object, object>;
  /** An importer has filled the scope: its tables are to be loaded into the defaults. */
  readonly isImport?: boolean;
}

export interface Encoded {
  text: string;
  /** The JSON of each of the scope's own fields by label, where those are all that it has. */
  fields?: LuaMap<string, string>;
  /** Those labels, in the order of the text. */
  labels?: string[];
  /** What could not be written as it is, as a path and a reason. */
  notes?: [path: string, message: string][];
  /** Classes whose constructor must be sampled before the text can be trusted. */
  unsampled?: LuaSet<Shape>;
  /** DefaultMaps whose factory has not been sampled. */
  unsampledMaps?: Table[];
  /** Classes that a load would not find, each with the path of an instance. */
  unregistered?: LuaMap<Shape, string>;
}

/** An earlier text of the same scope, which has kept its tables and their keys since. */
export interface Base extends Required<Pick<Encoded, "fields" | "labels">> {
  /** The keys of the scope's own fields under which a boolean, number or string has changed. */
  readonly changes: ReadonlyLuaSet;
}

/** The state of the one `encode` in progress, which runs none of the mod's code. */
interface State {
  /** How many cells of `out` are in use. */
  length: number;
  depth: number;
  classes: Classes;
  shapes: Shapes;
  template?: Template;
  /** Whether the defaults at this place are a constructor's, and not the scope's. */
  inSample: boolean;
  /** Whether the fields that come next are those of a scope that the mod has replaced. */
  isScopeReplaced: boolean;
  result: Encoded;
  trailPrefix: string;
  written: LuaSet<object>;
  metTwice: boolean;
  /** Set for the second pass over a scope with shared references. */
  ids?: LuaMap<object, number>;
  postponed: [value: object, path: string][];

  /**
   * Appends a separator or label, and a value. False, with nothing appended, where that cannot be
   * saved. The writers of containers recurse through this.
   *
   * @param model The default at this place.
   * @param isElement The place is in an array or Map, where only a table counts as a default.
   */
  write(
    this: void,
    before: string,
    value: unknown,
    model: unknown,
    key: unknown,
    level: number,
    isElement: boolean,
  ): boolean;
  /** As `write`, for what is known to be no scalar and to have no default. */
  writeNested(this: void, before: string, value: object, key: unknown, level: number): boolean;
}

const MAX_NOTES = 100;
const parts: Part[] = [];

export const state = {} as State;
export const out: Cells<string> = new LuaTable();
/** The keys from the scope down to here. They become a path only when there is a note. */
export const trail: Cells = new LuaTable();

export const concat = table.concat as unknown as (
  cells: Cells<string>,
  separator: string,
  first: number,
  last: number,
) => string;

// Lua reaches a local faster than an export.
const [current, cells] = [state, out];

export function put(text: string): void {
  const at = current.length + 1;
  current.length = at;
  cells.set(at, text);
}

/** Every item since `start` was put with a comma in front. The first one's becomes the bracket. */
export function close(start: number, opening: "[" | "{", closing: "]" | "}"): void {
  const at = current.length + 1;
  current.length = at;
  if (at === start + 1) return cells.set(at, opening + closing);
  const first = cells.get(start + 1);
  cells.set(start + 1, knownOpeners.get(first) ?? openerOf(first, opening));
  cells.set(at, closing);
}

export function writeParts(value: object, { name, size, float32, read }: ValueType): void {
  read(value, parts);
  const textOf: (part: number) => string | undefined = float32 ? float32Text : scalarText;
  let at = current.length;
  for (const index of $range(0, size - 1)) {
    cells.set(at + 1, index === 0 ? `{"$${name}":[` : ",");
    at += 2;
    cells.set(at, textOf(parts[index] as number)!);
  }
  current.length = at + 1;
  cells.set(at + 1, "]}");
}

export function pathAt(level: number): string {
  return state.trailPrefix + pathOf(trail, level);
}

export function note(level: number, message: string): void {
  const notes = (state.result.notes ??= []);
  if (notes.length < MAX_NOTES) notes.push([pathAt(level), message]);
}

/** Whether a load will find a class. One that it will not is noted. */
export function checkKnown(shape: Shape, level: number): boolean {
  if (state.classes.isKnown(shape)) return true;
  const unregistered = (state.result.unregistered ??= new LuaMap());
  if (!unregistered.has(shape)) unregistered.set(shape, pathAt(level));
  return false;
}
