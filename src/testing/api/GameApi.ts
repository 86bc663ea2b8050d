import { withMetatable } from "../../values/tables";
import { host } from "../host";
import type { Edition, Globals, Members } from "../options";
import { Fields, Hazards, Methods, newUserdata, stateOf } from "../userdata";
import { parentOf, STATICS } from "./additions";
import { Catalog, catalogOf, Member } from "./catalog";
import { adoptMembers, Call, ClassTable, reader, State, writer } from "./members";
import { quietResult, quietValue } from "./quiet";

type Guard = (this: void, self: never) => unknown;

/** What the simulator knows of a class. Its other documented members give quiet values. */
export interface Model {
  readonly methods?: Methods;
  /** Computed fields. Any other field is kept in the object's state, under its own name. */
  readonly get?: Methods;
  readonly set?: Methods;
  /** Turns a value that is assigned to a field into the one that is kept. */
  readonly convert?: (this: void, value: never) => unknown;
  /** Runs before each use of a member, also for subclasses. */
  readonly guard?: Guard;
  /** Makes what an unmodelled member gives, where that is of this class or a subclass. */
  readonly standIn?: (this: void, className: string) => object | undefined;
}

const { states } = host;

/** The classes of one launch. Each is built when it is first used, so a patch ends with the launch. */
export class GameApi {
  readonly catalog: Catalog;
  private readonly models: Record<string, Model | undefined> = {};
  private readonly classes: Record<string, ClassTable | undefined> = {};

  constructor(
    readonly globals: Globals,
    readonly edition: Edition,
    readonly hazards: Hazards,
  ) {
    this.catalog = catalogOf(edition);
  }

  /** Must come before the class's first use. A second model of a class adds to the first. */
  model(className: string, model: Model): void {
    if (this.classes[className] !== undefined) error(`${className} is modelled too late`, 2);
    const earlier = this.models[className];
    this.models[className] =
      earlier === undefined
        ? model
        : { ...earlier, ...model, methods: { ...earlier.methods, ...model.methods } };
  }

  /** @param members Fields and methods of this one object, which override its class's. */
  create(className: string, state: object = {}, members?: Members): object {
    if (members !== undefined && next(members)[0] !== undefined)
      (state as State)._members = { ...members };
    return newUserdata(this.classTable(className), state);
  }

  vector(x: number, y: number): { X: number; Y: number } {
    const [X, Y] = string.unpack("ff", string.pack("ff", x, y));
    return newUserdata(this.classTable("Vector"), { X, Y }) as never;
  }

  standIn(className: string): object | undefined {
    const make = this.inherited(className, "standIn");
    return make === undefined ? this.create(className) : make(className);
  }

  /** Puts functions into a global table such as `Isaac`, or into "_G", where the edition has them. */
  provide(owner: string, functions: Methods, guardOfTheRest?: (this: void) => unknown): void {
    const target = owner === "_G" ? this.globals : ((this.globals[owner] ??= {}) as Fields);
    const members = this.catalog.membersOf(owner);
    for (const [name, member] of pairs(members)) {
      if (!member || !member.isFunction || functions[name] !== undefined) continue;
      const call = (target[name] as Call | undefined) ?? this.quietFunction(member);
      target[name] = owner === "_G" ? call : guarded(call, guardOfTheRest);
    }
    for (const [name, call] of pairs(functions)) if (members[name] !== false) target[name] = call;
  }

  /** Makes `statics` the global of a class: its metatable has `__class`, and `__call` to construct. */
  expose(className: string, statics: Fields, construct?: Methods[string]): object {
    const metatable = {
      __call: construct && ((_: unknown, ...args: unknown[]) => (construct as Call)(...args)),
      __index: (_: unknown, key: unknown) =>
        STATICS.has(`${className}.${tostring(key)}`)
          ? this.classTable(className)[key as string]
          : undefined,
    };
    const findClass = (_: unknown, key: unknown) =>
      key === "__class" || key === "__const" ? this.classTable(className) : undefined;
    return withMetatable(statics, withMetatable(metatable, { __index: findClass }));
  }

  /** What a spec has put into the classes before the mods load stands for a part of the game. */
  adoptPatches(): void {
    for (const [, classTable] of pairs(this.classes)) adoptMembers(classTable);
  }

  private inherited<Key extends keyof Model>(className: string, key: Key): Model[Key] {
    const parent = parentOf(className);
    return this.models[className]?.[key] ?? (parent ? this.inherited(parent, key) : undefined);
  }

  private classTable(className: string): ClassTable {
    return (this.classes[className] ??= this.buildClass(className));
  }

  private buildClass(className: string): ClassTable {
    const { methods = {}, get = {}, set = {}, convert } = this.models[className] ?? {};
    const guard = this.inherited(className, "guard");
    const members = this.catalog.membersOf(className);
    const built: ClassTable = { __type: className, __propget: {}, __propset: {} };
    built.__class = built.__const = built;

    for (const [name, member] of pairs(members)) {
      if (!member) continue;
      if (!member.isFunction) {
        built.__propget[name] = guarded(this.storedField(member), guard);
        built.__propset[name] = guarded((self, value) => {
          stateOf<Fields>(self as object)[name] = convert ? convert(value as never) : value;
        }, guard);
      } else if (methods[name] === undefined) {
        built[name] = STATICS.has(member.path)
          ? this.quietFunction(member)
          : guarded(this.quietMethod(member), guard);
      }
    }
    const add = (target: Fields, calls: Methods) => {
      for (const [name, call] of pairs(calls)) {
        if (members[name] === false) continue;
        const isStatic = guard !== undefined && STATICS.has(`${className}.${name}`);
        target[name] = guarded(call as Call, isStatic ? undefined : guard);
      }
    };
    add(built, methods);
    add(built.__propget, get);
    add(built.__propset, set);

    built.__index = reader(className, built, this.hazards);
    built.__newindex = writer(className, built);
    adoptMembers(built);
    const parent = parentOf(className);
    if (parent === undefined) return built;
    built.__parent = this.classTable(parent);
    return withMetatable(built, { __index: built.__parent }) as never;
  }

  private storedField(member: Member): Call {
    const { name } = member;
    return (self) => {
      const state = states.get(self as object)!;
      const value = state[name];
      if (value !== undefined) return value;
      return (state[name] = quietValue(this, member, self as object));
    };
  }

  private quietFunction(member: Member): Call {
    return () => {
      host.unmodelled.add(member.path);
      return quietValue(this, member);
    };
  }

  private quietMethod(member: Member): Call {
    return (self, argument) => {
      if (type(self) !== "userdata")
        error(`bad argument #1 to '${member.name}'. In Lua, call a method with a colon.`, 2);
      host.unmodelled.add(member.path);
      return quietResult(this, member, self as object, argument);
    };
  }
}

function guarded(call: Call, guard: Guard | undefined): Call {
  if (guard === undefined) return call;
  return (...args) => {
    (guard as Call)(...args);
    return call(...args);
  };
}
