// How a member of one of the game's objects is read and written. The game's classes are LuaBridge's,
// which ends the process when a read finds anything but a C function in a class's tables.
import { fieldsOf, ownField, setOwnField, weakMap } from "../../values/tables";
import { host } from "../host";
import { isModCode } from "../sandbox";
import { crash, Fields, Hazards, stateOf } from "../userdata";
import { PATCHED_AS_ONE } from "./additions";

export type Call = (this: void, ...args: unknown[]) => unknown;
export type Calls = Record<string, Call | undefined>;

/** The metatable of a class's objects, laid out as the game's is, because mods patch it. */
export type ClassTable = Fields & { __propget: Calls; __propset: Calls; __parent?: ClassTable };

export interface State extends Fields {
  /** Fields and methods of this one object, which override its class's. */
  _members?: Fields;
}

/** The entries of a metatable that are the game's own, but no functions. */
const NOT_FUNCTIONS: Record<string, true | undefined> = {};
for (const [key] of string.gmatch("type name class const parent propget propset", "%S+"))
  NOT_FUNCTIONS[`__${key}`] = true;

const { states } = host;

/** What stands for a C function of the game. */
const gamesOwn = weakMap<AnyNotNil, true>();

/** From now on, all that a class holds counts as the game's own. */
export function adoptMembers(classTable: ClassTable): void {
  for (const members of [classTable, classTable.__propget]) {
    for (const [, member] of fieldsOf(members))
      if (typeof member === "function") gamesOwn.set(member, true);
  }
}

function isForeign(member: AnyNotNil): boolean {
  if (gamesOwn.has(member)) return false;
  return typeof member !== "function" || debug.getinfo(member as () => void, "S").what !== "C";
}

function foreignRead(className: string, key: string, member: unknown): string {
  return (
    `${className}.${tostring(key)} was read, and the metatable holds a ${type(member)} there ` +
    "that is not the game's own. To add or replace a member, wrap the metatable's __index"
  );
}

/** Reads the class tables raw and at each use, as the game does, so that a mod's patch counts. */
export function reader(className: string, own: ClassTable, hazards: Hazards) {
  return (self: object, key: string) => {
    const { _members: members } = states.get(self) as State;
    if (members !== undefined && members[key] !== undefined) return members[key];
    if (NOT_FUNCTIONS[key]) crash(hazards, `${key} was read from a ${className}`);
    for (let table: ClassTable | undefined = own; table !== undefined; table = table.__parent) {
      const member = ownField(table, key) as AnyNotNil | undefined;
      if (member !== undefined)
        return isForeign(member) ? crash(hazards, foreignRead(className, key, member)) : member;
      const getter = table.__propget[key];
      if (getter === undefined) continue;
      // A spec may look at a property that a mod has added, as only the mod runs in the game.
      if (isForeign(getter) && hazards.isInMod())
        crash(hazards, foreignRead(className, key, getter));
      return getter(self);
    }
    return undefined;
  };
}

/** A mod may assign only to fields. A spec may also replace methods, to give the game more. */
export function writer(className: string, own: ClassTable) {
  return (self: object, key: string, value: unknown) => {
    const state = stateOf<State>(self);
    if (state._members?.[key] !== undefined) {
      state._members[key] = value;
      return;
    }
    for (let table: ClassTable | undefined = own; table !== undefined; table = table.__parent) {
      const setter = table.__propset[key];
      if (setter !== undefined) return void setter(self, value);
    }
    const isShared = PATCHED_AS_ONE.has(className);
    if (isModCode(2) || (!isShared && own[key] === undefined))
      error(`no writable variable '${tostring(key)}'`, 2);
    if (!isShared) return void ((state._members ??= {})[key] = value);
    setOwnField(own, key, value);
    if (value !== undefined) gamesOwn.set(value as AnyNotNil, true);
  };
}
