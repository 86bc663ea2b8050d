// Plain Lua has no classes, only idioms. These functions know the common ones, and read only raw.
import { sortByBytes } from "./locale";
import { fieldsOf, isTable, metatableOf, ownField, setOwnField, Table } from "./tables";

/** How many methods tell a class that has no name from the others. */
const SIGNATURE_LENGTH = 6;

/** The names of a table's fields, without and with the two underscores of a metamethod. */
function namesIn(table: Table, luaType?: string): [ordinary: string[], special: string[]] {
  const names: [string[], string[]] = [[], []];
  for (const [key, value] of fieldsOf(table)) {
    if (typeof key === "string" && (luaType === undefined || type(value) === luaType))
      names[string.sub(key, 1, 2) === "__" ? 1 : 0].push(key);
  }
  return names;
}

function hasMethods(table: Table): boolean {
  return namesIn(table, "function")[0].length > 0;
}

/** middleclass and MoonScript keep the metatable of the instances apart from the class. */
function separateMetatable(luaClass: Table): Table | undefined {
  const metatable = ownField(luaClass, "__instanceDict") ?? ownField(luaClass, "__base");
  return isTable(metatable) && ownField(metatable, "__index") !== undefined ? metatable : undefined;
}

/** Whether a table is a class or a metatable, and no data. */
export function isLuaClass(table: Table): boolean {
  const index = ownField(table, "__index");
  const isNamed = typeof ownField(table, "__name") === "string";
  if (index === undefined && !isNamed) return separateMetatable(table) !== undefined;
  const parent = metatableOf(table);
  if (rawequal(parent, table)) return false;
  // In Programming in Lua, only the first call of `new` sets `__index`.
  if (index === undefined) return hasMethods(table) || (isTable(parent) && hasMethods(parent));
  if (!isTable(index)) return typeof index === "function";
  // Some constructors give each instance an `__index` too.
  if (!rawequal(index, table)) return parent === undefined && !hasMethods(table);
  return (
    parent === undefined || isNamed || hasMethods(table) || ownField(table, "super") !== undefined
  );
}

/** The class of an instance: mostly its metatable, or what a mere `{ __index = Pet }` leads to. */
export function classBehind(metatable: Table, instance: Table): Table {
  const owner = ownField(instance, "class") ?? ownField(metatable, "__class");
  if (isTable(owner) && rawequal(separateMetatable(owner), metatable)) return owner;
  const index = ownField(metatable, "__index");
  const leadsOn =
    isTable(index) && declaredName(metatable) === undefined && namesIn(metatable)[0].length === 0;
  return leadsOn && (hasMethods(index) || declaredName(index) !== undefined) ? index : metatable;
}

/** The metatable that a class gives its instances. */
export function metatableFor(luaClass: Table): Table {
  if (ownField(luaClass, "__index") === undefined) {
    for (const [, field] of fieldsOf(luaClass)) {
      if (isTable(field) && rawequal(ownField(field, "__index"), luaClass)) return field;
    }
  }
  return separateMetatable(luaClass) ?? luaClass;
}

/** Does what `new` may not have done yet in this launch. */
export function ensureIndex(metatable: Table): void {
  if (ownField(metatable, "__index") !== undefined) return;
  if (namesIn(metatable)[0].length > 0 || metatableOf(metatable) !== undefined)
    setOwnField(metatable, "__index", metatable);
}

export function declaredName(metatable: Table): string | undefined {
  const name = ownField(metatable, "__name") ?? ownField(metatable, "__type");
  return typeof name === "string" ? name : undefined;
}

export function nameOfClass(luaClass: Table): string | undefined {
  const declared = declaredName(luaClass);
  const parent = metatableOf(luaClass);
  // classic copies a `__name` into each subclass, along with the metamethods.
  if (declared !== undefined && !(isTable(parent) && declaredName(parent) === declared))
    return declared;
  // Penlight has `_name`. Only in middleclass and 30log is `name` sure to be the class's own.
  const hasName = separateMetatable(luaClass) !== undefined || is30log(luaClass);
  const name = ownField(luaClass, hasName ? "name" : "_name");
  return typeof name === "string" && name !== "" ? name : undefined;
}

function is30log(luaClass: Table): boolean {
  return isTable(ownField(luaClass, "__subclasses")) && isTable(ownField(luaClass, "mixins"));
}

/** 30log's methods refuse an instance that it has not made. Its `create` runs no `init`. */
export function allocatorOf(luaClass: Table): ((this: void) => Table) | undefined {
  const create = ownField(luaClass, "create") as (this: void, self: Table) => Table;
  if (!is30log(luaClass) || typeof create !== "function") return undefined;
  return () => {
    const instance = create(luaClass);
    for (const [key] of fieldsOf(instance)) setOwnField(instance, key, undefined);
    return instance;
  };
}

/** Stands for the name of a class that has none, as `{deposit new withdraw}`. */
export function signatureOf(luaClass: Table): string | undefined {
  const [methods, metamethods] = namesIn(luaClass, "function");
  const isOwnIndex = rawequal(ownField(luaClass, "__index"), luaClass);
  const names = methods.length > 0 ? methods : isOwnIndex ? namesIn(luaClass)[0] : metamethods;
  sortByBytes(names);
  return names.length > 0 ? `{${names.slice(0, SIGNATURE_LENGTH).join(" ")}}` : undefined;
}

/** Whether a class has all that a signature names. An update may have added more. */
export function fitsSignature(luaClass: Table, signature: string): boolean {
  const [names] = string.match(signature, "^{(.+)}$");
  return names?.split(" ").every((name) => ownField(luaClass, name) !== undefined) === true;
}
