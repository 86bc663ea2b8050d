import { fail } from "../collections/runtime";
import { Layout, probeLayout } from "./layout";
import { isTable, metatableOf, ownField, Table, weakMap, withMetatable } from "./tables";
import type { ValueType } from "./ValueType";

/** A value of one kind can be loaded into a default of the same kind. */
export type Kind = "object" | "map" | "set" | "value" | "opaque";

/** A class as TypeScriptToLua emits it. */
export interface LuaClass {
  name?: string;
  prototype: Table;
  ____super?: LuaClass;
}

/** All that savescope knows about the values that share one metatable. */
export interface Shape {
  readonly kind: Kind;
  /** The class or type, and "table" where there is none. */
  readonly name: string;
  /** What a new instance gets as its metatable. */
  readonly prototype?: Table;
  readonly layout?: Layout;
  /** Whether a Map or Set is of a subclass, and so may have fields besides its entries. */
  readonly isSubclass?: boolean;
  readonly isDefaultMap?: boolean;
  readonly isTotalMap?: boolean;
  readonly valueType?: ValueType;
  /** Whether `==` runs an `__eq`. */
  hasEquality?: boolean;
}

const typeOf = type;

export const PLAIN: Shape = { kind: "object", name: "table" };
const CLASS_OBJECT: Shape = { kind: "opaque", name: "class" };

/** Tells what kind of value something is. */
export class Shapes {
  private readonly byMetatable = weakMap<object, Shape>();
  readonly valueTypes = new LuaMap<string, ValueType>();

  constructor(valueTypes: readonly ValueType[]) {
    for (const valueType of valueTypes) {
      const { name } = valueType;
      if (string.match(name, "^%u%w*$")[0] === undefined || this.valueTypes.has(name)) {
        fail(
          `the value type "${name}" needs a name of its own: a capital, then letters or digits.`,
        );
      }
      this.valueTypes.set(name, valueType);
    }
  }

  /** The shape of anything but a boolean, number, string or nil. */
  of(value: unknown): Shape {
    const metatable: unknown = metatableOf(value); // A protected one may be anything.
    if (metatable === undefined && typeOf(value) === "table") {
      return (value as Table).get("prototype") !== undefined && isClass(value)
        ? CLASS_OBJECT
        : PLAIN;
    }
    let shape = this.byMetatable.get(metatable as object);
    if (shape === undefined) {
      if (!isTable(metatable)) return { kind: "opaque", name: type(value) };
      shape = this.classify(value, metatable);
      if (ownField(metatable, "__eq") !== undefined) shape.hasEquality = true;
      this.byMetatable.set(metatable, shape);
    }
    return shape;
  }

  /** "number", "table", "Map", "Vector" and so on. */
  nameOf(value: unknown): string {
    const luaType = type(value);
    return luaType === "table" || luaType === "userdata" ? this.of(value).name : luaType;
  }

  private classify(value: unknown, metatable: Table): Shape {
    for (const [name, valueType] of this.valueTypes) {
      if (valueType.matches(value)) return { kind: "value", name, valueType };
    }
    if (!isTable(value)) return { kind: "opaque", name: declaredName(metatable) ?? type(value) };
    if (isClass(value)) return CLASS_OBJECT;
    if (isSymbol(value, metatable)) return { kind: "opaque", name: "symbol" };

    // An instance with accessors of its own has one more metatable in front of its prototype.
    const ownAccessors = ownField(metatable, "_isOwnDescriptorMetatable") === true;
    const prototype = (ownAccessors ? metatableOf(metatable) : undefined) ?? metatable;
    const luaClass = ownField(prototype, "constructor");
    return isClass(luaClass)
      ? shapeOfClass(luaClass)
      : { kind: "object", name: declaredName(prototype) ?? "table", prototype };
  }
}

export function isClass(value: unknown): value is LuaClass {
  const prototype = isTable(value) ? ownField(value, "prototype") : undefined;
  return isTable(prototype) && rawequal(ownField(prototype, "constructor"), value);
}

/** Whether values of this shape have fields or entries. */
export function isContainer({ kind }: Shape): boolean {
  return kind !== "value" && kind !== "opaque";
}

/** An instance that no constructor but that of `Map` or `Set` has touched. */
export function blankOf(shape: Shape, metatable = shape.prototype): Table {
  const blank = withMetatable({}, metatable);
  shape.layout?.base.____constructor(blank);
  return blank;
}

/** Collections are known by name, because each mod and bundle has its own `Map` and `Set`. */
function shapeOfClass(luaClass: LuaClass): Shape {
  const { name = "table", prototype } = luaClass;
  const ancestors = new LuaSet<string>();
  let base = luaClass;
  for (let at: LuaClass | undefined = luaClass; isClass(at); at = at.____super) {
    base = at;
    ancestors.add(at.name ?? "");
  }
  const isMap = base.name === "Map";
  if (isMap || base.name === "Set") {
    const [isCollection, layout] = pcall(probeLayout, base.prototype, isMap ? 2 : 1);
    if (isCollection) {
      return {
        kind: isMap ? "map" : "set",
        name,
        prototype,
        layout,
        isSubclass: base !== luaClass,
        isDefaultMap: ancestors.has("DefaultMap"),
        isTotalMap: ancestors.has("TotalMap"),
      };
    }
  }
  return { kind: "object", name, prototype };
}

function declaredName(metatable: Table): string | undefined {
  const name = ownField(metatable, "__name") ?? ownField(metatable, "__type");
  return typeof name === "string" ? name : undefined;
}

function isSymbol(value: Table, metatable: Table): boolean {
  const [only] = next(metatable);
  if (only !== "__tostring" || next(metatable, only)[0] !== undefined) return false;
  const [printed, text] = pcall(tostring, value);
  return printed && string.sub(text, 1, 7) === "Symbol(";
}
