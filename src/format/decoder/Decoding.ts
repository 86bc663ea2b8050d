// What the parts of the decoder share.
import type { Classes } from "../../values/Classes";
import { CLASS_OBJECT, Shapes } from "../../values/Shapes";
import type { Cells, Table } from "../../values/tables";
import { pathOf } from "../../values/text";
import type { Outlined } from "../growth";
import type { Json, JsonTable } from "../json";
import { Mark } from "../marks";
import { Tag } from "../tags";

/** A stored value that could not be loaded. */
export interface Rejection {
  readonly path: string;
  readonly node: Json;
  readonly why: string;
  /** What stood in the file, where that was too damaged to be a value. */
  readonly damagedText?: string;
}

/** The state of the decoder of one record. What few records need is made on demand. */
export abstract class Decoding {
  rejections?: Rejection[];
  /** The paths of instances whose class is not known, by class name. */
  unknownClasses?: LuaMap<string, string>;
  /** Whether something was loaded that only a factory can complete. */
  needsFactories?: true;
  /**
   * Whether `decode` must run once more, on fresh defaults: a reference came before its target, or
   * a constructor ran and may have changed what was loaded. The second run has neither. It finds
   * instances and shared objects as the first left them, so reading a node twice must do no harm.
   */
  needsSecondPass?: true;
  /** The DefaultMaps whose records may lack keys that their factory now makes. */
  outlined?: Outlined[];

  /** False for a migration, which must get what was stored, whatever a constructor makes today. */
  hasDefaults!: boolean;
  instances?: LuaMap<JsonTable, Table>;
  shared?: LuaMap<AnyNotNil, unknown>;
  filled!: LuaSet<Table>;
  /** Tells the tables of other scopes. A constructor may point at one. */
  isForeign?: (this: void, table: Table) => boolean;
  /** The default at this place, where the mod had put it aside. Only a copy is loaded into. */
  replaced?: unknown;
  /** Likewise inside a new instance: the tables that its constructor did not make for it. */
  constants?: LuaSet<object>;
  constantsByClass?: LuaMap<object, LuaSet<object>>;

  abstract readonly classes: Classes;
  abstract readonly shapes: Shapes;
  /** The record was written without a full look at the defaults, so it may lack marks. */
  abstract readonly loose: boolean;
  abstract readonly beforeConstructor?: (this: void) => void;

  /** The value of a node, loaded into the default `current` where it can be. Or else `KEEP`. */
  abstract read(node: Json, current: unknown, key: unknown, level: number): unknown;

  reject(node: Json, level: number, why: string, damagedText?: string): unknown {
    (this.rejections ??= []).push({ path: pathOf(trail, level), node, why, damagedText });
    return KEEP;
  }

  mismatch(node: Json, stored: string, current: unknown, level: number): unknown {
    const name = this.shapes.nameOf(current);
    // Format 1 took the class that an instance refers to for data, and wrote a copy of it.
    const isLink = trail.get(level) === "class" || trail.get(level) === "super";
    if (isLink && name === CLASS_OBJECT.name && stored === "table") return KEEP;
    return this.reject(node, level, `was saved as ${stored} and is now ${name}`);
  }

  /** Lets a finished value in where it is of the same kind as the default. */
  accept(value: unknown, node: Json, current: unknown, level: number): unknown {
    if (current === undefined || this.kindOf(value) === this.kindOf(current)) return value;
    if (this.yields(current)) return value;
    return this.mismatch(node, this.shapes.nameOf(value), current, level);
  }

  /** Whether a default gives way to a value of any kind. */
  yields(current: unknown): boolean {
    const luaType = typeOf(current);
    return !this.hasDefaults || (this.loose && luaType !== "table" && luaType !== "userdata");
  }

  private kindOf(value: unknown): string {
    const luaType = typeOf(value);
    if (luaType !== "table" && luaType !== "userdata") return luaType;
    const { kind, name } = this.shapes.of(value);
    return kind === "value" ? name : kind;
  }
}

const typeOf = type;

/** Returned in place of a value when the default should stay. No table, so that `==` runs no `__eq`. */
export const KEEP: unknown = () => undefined;

/** The keys from the scope down to here. They become a path only when there is a rejection. */
export const trail: Cells = new LuaTable();

/** The tags that stand beside a table's fields, and wrap nothing. */
export const CONTAINER_TAGS = new LuaSet();
for (const tag of [Tag.Class, Tag.Map, Tag.Set, Tag.Default, Tag.Pairs]) CONTAINER_TAGS.add(tag);
for (const tag of [Mark.ReplacedScope, Mark.Listed, Mark.Made]) CONTAINER_TAGS.add(tag);

/** An edit may have left anything in the place of the name. */
export function classOf(node: JsonTable): string | undefined {
  const name = node.get(Tag.Class);
  return typeof name === "string" && name !== "" ? name : undefined;
}
