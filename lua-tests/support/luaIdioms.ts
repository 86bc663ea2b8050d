// Small stand-ins for the ways in which plain Lua makes classes. Each instance has `speak`.

/** A class, and a way to make an instance with some fields. */
export interface Idiom {
  Class: any;
  make(this: void, fields: any): any;
}

export function speak(this: void, self: any) {
  return `I am ${rawget(self, "name")}`;
}

const withMetatable = setmetatable as (this: void, table: any, metatable: any) => any;

/** The first `new` is what makes the class find its methods. */
function newInstance(self: any, fields: any) {
  self.__index = self;
  return withMetatable(fields, self);
}

function programmingInLua(Class: any): Idiom {
  Class.new = newInstance;
  return { Class, make: (fields) => newInstance(Class, fields) };
}

/** As classic: a subclass has its parent as metatable, and a copy of the parent's `__` fields. */
function extend(parent: any, members: any): Idiom {
  const Class: any = { __name: parent.__name, ...members, super: parent };
  Class.__index = Class;
  withMetatable(Class, parent);
  return { Class, make: (fields) => withMetatable(fields, Class) };
}

/** Throws whenever a metamethod runs, but for the look-up of a method. */
export function touchy(name?: string): any {
  const metatable: any = { __name: name };
  for (const event of ["__newindex", "__len", "__eq", "__pairs", "__concat", "__tostring"])
    metatable[event] = () => error(`${event} ran`);
  metatable.__index = (_: any, key: any) => (key === "speak" ? speak : error("__index ran"));
  return metatable;
}

/** Each call makes a new class, as a new launch does. */
export const IDIOMS: Record<string, (this: void) => Idiom> = {
  "Programming in Lua's": () => programmingInLua({ __name: "Account", speak }),
  "one without a name": () => programmingInLua({ speak, count: 0 }),
  "a subclass that is an instance": () => {
    const Class = programmingInLua({ __name: "Base", speak }).make({ __name: "Special" });
    return { Class, make: (fields) => newInstance(Class, fields) };
  },
  "classic's": () => {
    const { Class: Animal } = extend({}, { __name: "Animal", speak });
    return extend(Animal, { bark: speak });
  },
  "a metatable for each instance": () => {
    const Class = { speak, purr: speak };
    return { Class, make: (fields) => withMetatable(fields, { __index: Class }) };
  },
  "middleclass's": () => {
    const dictionary: any = { speak };
    dictionary.__index = dictionary;
    const statics = { count: 0 };
    const Class = withMetatable(
      { name: "Fruit", static: statics, __instanceDict: dictionary, subclasses: {} },
      { __index: statics, __newindex: dictionary },
    );
    return {
      Class,
      make: (fields) => withMetatable(Object.assign(fields, { class: Class }), dictionary),
    };
  },
  "30log's": () => {
    const made = new LuaSet();
    const Class: any = { name: "Window", __subclasses: {}, mixins: {} };
    Class.__index = Class;
    Class.speak = (self: any) => made.has(self) && speak(self);
    const make = (fields: any) => {
      made.add(fields);
      return withMetatable(Object.assign(fields, { class: Class }), Class);
    };
    Class.create = () => make({});
    return { Class, make };
  },
  "one with metamethods": () => {
    const Class = touchy("Touchy");
    return { Class, make: (fields) => withMetatable(fields, Class) };
  },
};

/** Classes that hide behind the same string. */
export function locked(name: string): Idiom {
  const Class: any = { __name: name, __metatable: "locked", speak, kind: name };
  Class.__index = Class;
  return { Class, make: (fields) => withMetatable(fields, Class) };
}
