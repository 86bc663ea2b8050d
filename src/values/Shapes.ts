import { fail } from "../collections/runtime";
import { withEitherSelf } from "./eitherSelf";
import { Layout, probeLayout } from "./layout";
import {
  allocatorOf,
  classBehind,
  declaredName,
  ensureIndex,
  isLuaClass,
  metatableFor,
  nameOfClass,
  signatureOf,
} from "./luaClasses";
import { fieldsOf, isTable, metatableOf, ownField, Table, weakMap, withMetatable } from "./tables";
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
  /** What a save file calls the class: its name, or else its signature. */
  readonly storedName?: string;
  /** The class itself. */
  readonly owner?: object;
  /** What a new instance gets as its metatable. */
  readonly prototype?: Table;
  /** Whether the class is one of plain Lua, which has no constructor that a load could run. */
  readonly isLua?: boolean;
  readonly allocate?: (this: void) => Table;
  readonly layout?: Layout;
  /** Whether a Map or Set is of a subclass, and so may have fields besides its entries. */
  readonly isSubclass?: boolean;
  readonly isDefaultMap?: boolean;
  readonly isTotalMap?: boolean;
  readonly valueType?: ValueType;
}

const typeOf = type;

export const PLAIN: Shape = { kind: "object", name: "table" };
export const CLASS_OBJECT: Shape = { kind: "opaque", name: "class" };
/** A table whose `__metatable` hides what it is. */
export const PROTECTED: Shape = { kind: "object", name: "table" };

// These two are shared, since `deepCopy` belongs to no manager and must know them too.
/** Tables that are known to be classes, whatever they look like. */
const knownClasses = weakMap<object, true>();
const protectedClasses = weakMap<Table, Shape>();

/** Tells what kind of value something is. */
export class Shapes {
  readonly valueTypes = new LuaMap<string, ValueType>();
  private readonly valueShapes: Shape[] = [];
  private readonly byMetatable = weakMap<object, Shape>();
  private readonly byClass = weakMap<object, Shape>();
  /** Values with a protected metatable. Two types may show the same thing in its place. */
  private byValue = weakMap<object, Shape>();

  constructor(valueTypes: readonly ValueType[]) {
    for (const given of valueTypes) {
      const valueType = withEitherSelf(given);
      const { name } = valueType;
      if (string.match(name, "^[A-Z][a-zA-Z0-9]*$")[0] === undefined || this.valueTypes.has(name)) {
        fail(
          `the value type "${name}" needs a name of its own: a capital, then letters or digits.`,
        );
      }
      this.valueTypes.set(name, valueType);
      this.valueShapes.push({ kind: "value", name, valueType });
    }
  }

  /** The shape of anything but a boolean, number, string or nil. */
  of(value: unknown): Shape {
    const metatable: unknown = metatableOf(value); // A protected one may be anything.
    if (metatable === undefined) {
      if (typeOf(value) !== "table") return { kind: "opaque", name: typeOf(value) };
      const table = value as Record<string, object | undefined>;
      const mayBeClass =
        table.prototype || table.__index || table.__name || knownClasses.get(table);
      return mayBeClass && this.isAnyClass(value as Table) ? CLASS_OBJECT : PLAIN;
    }
    const shape =
      this.byMetatable.get(metatable as object) ??
      this.byValue.get(value as object) ??
      this.classify(value as object, metatable);
    // A subclass has the same metatable as the instances of its parent.
    return shape.isLua && this.isAnyClass(value as Table) ? CLASS_OBJECT : shape;
  }

  /** The shape of a class's instances. Undefined for what a save file could not name. */
  ofClass(candidate: Table): Shape | undefined {
    const shape = isClass(candidate)
      ? shapeOfClass(candidate)
      : this.ofMetatable(metatableFor(candidate), { class: candidate } as never);
    if (shape.storedName === undefined) return undefined;
    knownClasses.set(candidate, true);
    if (isProtecting(shape.prototype) && !protectedClasses.has(candidate)) {
      protectedClasses.set(candidate, shape);
      this.byValue = weakMap();
    }
    return shape;
  }

  /** "number", "table", "Map", "Vector" and so on. */
  nameOf(value: unknown): string {
    const luaType = type(value);
    return luaType === "table" || luaType === "userdata" ? this.of(value).name : luaType;
  }

  private isAnyClass(table: Table): boolean {
    return knownClasses.has(table) || isClass(table) || isLuaClass(table);
  }

  private classify(value: object, shown: unknown): Shape {
    const metatable = isReal(shown, value) ? shown : undefined;
    const shape = this.asValueType(value) ?? this.asOther(value, metatable, shown);
    if (metatable === undefined) this.byValue.set(value, shape);
    else this.byMetatable.set(metatable, shape);
    return shape;
  }

  private asValueType(value: object): Shape | undefined {
    return this.valueShapes.find(({ valueType }) => {
      const [answered, matches] = pcall(valueType!.matches, value);
      return answered && matches;
    });
  }

  private asOther(value: object, metatable: Table | undefined, shown: unknown): Shape {
    if (!isTable(value)) {
      const name = typeof shown === "string" ? shown : metatable && declaredName(metatable);
      return { kind: "opaque", name: name ?? type(value) };
    }
    if (isClass(value)) return CLASS_OBJECT;
    if (metatable === undefined) {
      if (this.isAnyClass(value)) return CLASS_OBJECT;
      for (const [, shape] of protectedClasses) if (isInstance(value, shape)) return shape;
      return PROTECTED;
    }
    if (isSymbol(value, metatable)) return { kind: "opaque", name: "symbol" };
    // An instance with accessors of its own has one more metatable in front of its prototype.
    const ownAccessors = ownField(metatable, "_isOwnDescriptorMetatable") === true;
    const prototype = ownAccessors ? metatableOf(metatable) : metatable;
    if (prototype === undefined) return { kind: "object", name: "table", prototype: metatable };
    return this.ofMetatable(prototype, value);
  }

  private ofMetatable(prototype: Table, instance: Table): Shape {
    const compiled = ownField(prototype, "constructor");
    if (isClass(compiled)) return shapeOfClass(compiled);
    const owner = classBehind(prototype, instance);
    const isSurelyClass =
      rawequal(ownField(instance, "class"), owner) || rawequal(ownField(owner, "__index"), owner);
    if (isSurelyClass && !rawequal(instance, owner)) knownClasses.set(owner, true);
    let shape = this.byClass.get(owner);
    if (shape === undefined) {
      const name = nameOfClass(owner);
      shape = {
        kind: "object",
        name: name ?? "table",
        storedName: name ?? signatureOf(owner),
        owner,
        prototype,
        isLua: true,
        allocate: allocatorOf(owner),
      };
      this.byClass.set(owner, shape);
    }
    return shape;
  }
}

/** Whether what `getmetatable` gave says what the value is, and is no mere `__metatable`. */
function isReal(shown: unknown, value: object): shown is Table {
  if (!isTable(shown)) return false;
  if (!isTable(value)) return next(shown)[0] !== undefined;
  return pcall(withMetatable, value, shown)[0] || isClass(shown) || isLuaClass(shown);
}

function isProtecting(metatable: Table | undefined): boolean {
  return metatable !== undefined && ownField(metatable, "__metatable") !== undefined;
}

/** Nothing raw tells two classes apart that hide behind the same string, so this has to ask. */
function isInstance(value: Table, { prototype }: Shape): boolean {
  if (!rawequal(metatableOf(value), ownField(prototype!, "__metatable"))) return false;
  const twin = withMetatable({}, prototype);
  const [answered, isAlike] = pcall(() =>
    ["__index", "__name"].every((key) => rawequal(value.get(key), twin.get(key))),
  );
  const [printed, startsAlike] = pcall(() => printedType(value) === printedType(twin));
  const isPrinted = ownField(prototype!, "__tostring") === undefined;
  return answered && isAlike && (!isPrinted || (printed && startsAlike));
}

/** The `__name` of the real metatable, unless that has a `__tostring`. */
function printedType(value: Table): string | undefined {
  return string.match(tostring(value), "^(.*): ")[0];
}

export function isClass(value: unknown): value is LuaClass {
  const prototype = isTable(value) ? ownField(value, "prototype") : undefined;
  return isTable(prototype) && rawequal(ownField(prototype, "constructor"), value);
}

/** Whether values of this shape have fields or entries. */
export function isContainer({ kind }: Shape): boolean {
  return kind !== "value" && kind !== "opaque";
}

export function metatableOfInstances({ prototype, isLua, storedName }: Shape): Table | undefined {
  if (isLua && storedName !== undefined) ensureIndex(prototype!);
  return prototype;
}

/** An instance that no constructor but that of `Map` or `Set` has touched. */
export function blankOf(shape: Shape, metatable = metatableOfInstances(shape)): Table {
  const blank = withMetatable(shape.allocate?.() ?? {}, metatable);
  shape.layout?.base.____constructor(blank);
  return blank;
}

const borrowedMetatables = weakMap<object, object>();

/** An empty table of the same class. Where that is hidden, it finds its methods through `model`. */
export function blankLike(model: object, shape: Shape): Table {
  if (isProtecting(shape.prototype)) return blankOf(shape);
  if (shape !== PROTECTED) return blankOf(shape, metatableOf(model));
  const metatable = borrowedMetatables.get(model) ?? {
    __metatable: metatableOf(model),
    __index: (_: unknown, key: AnyNotNil) =>
      ownField(model, key) === undefined ? (model as Table).get(key) : undefined,
  };
  const blank = withMetatable({}, metatable);
  borrowedMetatables.set(blank, metatable);
  return blank;
}

/** Collections are known by name, because each mod and bundle has its own `Map` and `Set`. */
function shapeOfClass(luaClass: LuaClass): Shape {
  const { name = "table", prototype } = luaClass;
  const storedName = name === "table" ? undefined : name;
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
        storedName,
        owner: luaClass,
        prototype,
        layout,
        isSubclass: base !== luaClass,
        isDefaultMap: ancestors.has("DefaultMap"),
        isTotalMap: ancestors.has("TotalMap"),
      };
    }
  }
  return { kind: "object", name, storedName, owner: luaClass, prototype };
}

function isSymbol(value: Table, metatable: Table): boolean {
  const [only] = next(metatable);
  if (only !== "__tostring" || next(metatable, only)[0] !== undefined) return false;
  for (const [key] of fieldsOf(value)) if (key !== "description") return false;
  const [printed, text] = pcall(tostring, value);
  return printed && string.sub(text, 1, 7) === "Symbol(";
}
