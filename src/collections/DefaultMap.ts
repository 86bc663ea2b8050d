import type { FactoryFunction, FactoryHint, ParameterlessFactory } from "./callbacks";
import { fail } from "./runtime";

export type { FactoryFunction };

type Entries<Key, Value> = Iterable<readonly [Key, Value]>;

/** A `Map` that can fill in a missing entry by itself. */
export class DefaultMap<Key, Value, Args extends unknown[] = []> extends Map<Key, Value> {
  // isaacscript-common's DefaultMap has fields of the same names, so one loader serves both.
  private readonly defaultValue?: Value;
  private readonly defaultValueFactory?: FactoryFunction<Value, Args>;

  // callbacks.ts says why a factory needs three overloads.
  constructor(factory: FactoryHint<Value, Args>, entries?: Entries<Key, Value>);
  constructor(factory: ParameterlessFactory<Value, Args>, entries?: Entries<Key, Value>);
  constructor(factory: FactoryFunction<Value, Args>, entries?: Entries<Key, Value>);
  /**
   * @param defaultOrFactory A boolean, number or string, or a function that makes a value.
   * @param entries What the map starts with.
   */
  constructor(
    defaultOrFactory: Value | FactoryFunction<Value, Args>,
    entries?: Entries<Key, Value>,
  );
  constructor(defaultOrFactory: unknown, entries?: Entries<Key, Value>) {
    super(entries);
    if (typeof defaultOrFactory === "function") {
      this.defaultValueFactory = defaultOrFactory as FactoryFunction<Value, Args>;
    } else if (
      typeof defaultOrFactory === "boolean" ||
      typeof defaultOrFactory === "number" ||
      typeof defaultOrFactory === "string"
    ) {
      this.defaultValue = defaultOrFactory as Value;
    } else {
      fail(
        "the default of a DefaultMap must be a boolean, number or string, because all keys would " +
          "share one object. Pass a factory instead, as in new DefaultMap(() => []).",
      );
    }
  }

  /** The value under `key`; where there is none, the default, which is stored first. */
  getAndSetDefault(key: Key, ...args: Args): Value {
    let value = this.get(key);
    if (value === undefined) {
      value = this.getDefaultValue(...args);
      this.set(key, value);
    }
    return value;
  }

  /** A default value, which is not stored. */
  getDefaultValue(...args: Args): Value {
    const source = this.getConstructorArg();
    return typeof source === "function"
      ? (source as FactoryFunction<Value, Args>)(...args)
      : source;
  }

  /** The default or the factory that the map was made with. */
  getConstructorArg(): Value | FactoryFunction<Value, Args> {
    return (
      this.defaultValueFactory ??
      this.defaultValue ??
      fail(
        "this DefaultMap was loaded from a save, and its factory is nowhere in the feature's " +
          "defaults. Put such a DefaultMap at the same path in the defaults, or make it in a " +
          "subclass or in an outer factory that runs without arguments.",
      )
    );
  }
}
