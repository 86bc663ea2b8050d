import { callWith, mayTakeSelf } from "../collections/callWith";
import type { Part, ValueType } from "./ValueType";

/** `given`, with functions that get their arguments whether or not they take a hidden `self`. */
export function withEitherSelf(given: ValueType): ValueType {
  const { matches, create } = given;
  const read = given.read as (this: void, ...args: unknown[]) => void;
  if (!mayTakeSelf(matches) && !mayTakeSelf(create) && !mayTakeSelf(read)) return given;

  const readWithSelf = (value: unknown, parts: Part[]) => read(value, value, parts);
  const adapted: ValueType = {
    ...given,
    matches: (value) => callWith(matches, value),
    create: (parts) => callWith(create, parts),
    // One that takes a `self` gets no `parts` in a plain call, so it fails without filling any.
    read(value, parts) {
      const trial: Part[] = [];
      const takesSelf = !pcall(() => read(value, trial))[0] && next(trial)[0] === undefined;
      const fitting = takesSelf ? readWithSelf : read;
      fitting(value, parts);
      adapted.read = fitting;
    },
  };
  return setmetatable(adapted, { __index: given });
}
