import { host } from "./host";
import { isModOnStack } from "./sandbox";

export type Fields = Record<string, unknown>;
type Numbers = Record<string, number>;
export type Methods = Record<string, (this: void, self: never, ...args: never[]) => unknown>;

/** Takes note of what would crash the real game, where `pcall` is no help. */
export interface Hazards {
  /** Whether the game has called a mod, as opposed to a spec having done so. */
  isInMod(this: void): boolean;
  record(this: void, message: string): void;
}

/** A spec may itself try what the game refuses, and expect the error. A mod's try fails the spec. */
export function crash(hazards: Hazards, what: string): never {
  const message = `the game crashed: ${what}`;
  if (hazards.isInMod() || isModOnStack()) hazards.record(message);
  error(message, 3);
}

const { states } = host;

export function stateOf<State = Numbers>(userdata: object): State {
  return states.get(userdata) as State;
}

export function float32(value: number): number {
  return string.unpack("f", string.pack("f", value))[0] as number;
}

export function integer(value: number): number {
  return math.tointeger(value) ?? error("number has no integer representation", 3);
}

/** Real userdata, which behaves as the game's does towards `type` and `pairs`. */
export function newUserdata(metatable: object, state: object): object {
  // The only way to make a userdata without C.
  const [, userdata] = debug.getupvalue(string.gmatch("", "") as never, 3);
  states.set(userdata as object, state as Fields);
  return debug.setmetatable(userdata, metatable as never) as object;
}
