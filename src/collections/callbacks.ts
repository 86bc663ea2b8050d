// Without `noImplicitSelf`, a named function takes a hidden `self` first, so a call without one
// shifts its arguments. TypeScriptToLua refuses such a function only in a constructor or a
// `this: void` call, and only where the parameter is declared as a bare function type. So whatever
// takes a callback of several arguments has such an overload, and before it one of these types,
// which let harmless functions through. For a callback of one argument, see callWith.ts.

/** Lua has no value of this type. In a union, it turns TypeScriptToLua's check off. */
type NoValue = bigint;

type AnyFunction = (...args: never[]) => unknown;

/** `Given`, if there is nothing to shift: it has no parameters, or a `Wanted` gets no arguments. */
export type IfParameterless<Given extends Wanted, Wanted extends AnyFunction> =
  | (Given &
      (Parameters<Given> extends [] ? unknown : Parameters<Wanted> extends [] ? unknown : never))
  | NoValue;

/** Makes the default of a map, from the extra arguments of `getAndSetDefault`. */
export type FactoryFunction<Value, Args extends unknown[] = []> = (
  this: void,
  ...args: Args
) => Value;

/**
 * A factory that takes none of `Args`, not even as an optional parameter. A constructor cannot use
 * `IfParameterless`, since it has no type parameters of its own.
 */
export type ParameterlessFactory<Value, Args extends unknown[]> =
  | (FactoryFunction<Value, Args> &
      FactoryFunction<unknown> &
      FactoryFunction<unknown, { [Index in keyof Args]: NoValue }>)
  | NoValue;

/**
 * Matches nothing. An inline function gets its parameter types from the first overload that is
 * tried, so this one goes before `ParameterlessFactory`, which would give it wrong ones.
 */
export type FactoryHint<Value, Args extends unknown[]> = FactoryFunction<Value, Args> &
  (new () => never);
