import { host } from "./host";

export type Fields = Record<string, unknown>;
type Numbers = Record<string, number>;
export type Methods = Record<string, (this: void, self: never, ...args: never[]) => unknown>;

/** Notes what would crash the real game, where `pcall` is no help. */
export type Hazard = (this: void, message: string) => void;

export function crash(hazard: Hazard, what: string): never {
  const message = `the game crashed: ${what}`;
  hazard(message);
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
