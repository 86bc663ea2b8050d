import { callWith } from "./callWith";
import { fail } from "./runtime";

type IsUnion<Member, Whole = Member> = Member extends unknown
  ? [Whole] extends [Member]
    ? false
    : true
  : never;

/** `Key` if it stands for exactly one key, and `never` for `string`, a union or a whole enum. */
type OneKey<Key> = [Key] extends [string | number]
  ? Record<never, never> extends Record<Key, true>
    ? never
    : IsUnion<Key> extends false
      ? Key
      : never
  : never;

/** What a successful `has(key)` adds to the type of a `GuardedMap`. */
export interface Holding<Key, Value> {
  /** Exists only as a type. No plain map has it, so the `else` branch never narrows to `never`. */
  readonly __holding: (key: Key) => void;
  get<Same extends Key>(key: Same & OneKey<Same>): Value;
  has<Same extends Key>(key: Same & OneKey<Same>): boolean;
}

/** A `Map` whose `has` tells the compiler what `get` will return. */
export class GuardedMap<K, V> extends Map<K, V> {
  override has<Key extends K>(key: Key & OneKey<Key>): this is Holding<Key, V> & this;
  override has(key: K): boolean;
  override has(key: K): boolean {
    return super.has(key);
  }

  /** The value under `key`; where there is no entry, `value`, which is stored first. */
  getOrInsert(key: K, value: V): V {
    if (!super.has(key)) this.set(key, value);
    return this.get(key) as V;
  }

  /** As `getOrInsert`, but the value is made only when it is needed. */
  getOrInsertComputed(key: K, compute: (this: void, key: K) => V): V {
    if (typeof compute !== "function") {
      fail("getOrInsertComputed needs a function. For a ready value, use getOrInsert.");
    }
    if (!super.has(key)) this.set(key, callWith(compute, key));
    return this.get(key) as V;
  }

  /** The value under `key`, or else what `fallback` returns. Stores nothing. */
  getOrElse<Fallback = V>(key: K, fallback: (this: void, key: K) => Fallback): V | Fallback {
    return super.has(key) ? (this.get(key) as V) : callWith(fallback, key);
  }

  /** The value under `key`; an error where there is no entry. */
  getOrThrow(key: K): V {
    if (!super.has(key)) {
      fail(`the map has no key ${String(key)}. Set it first, or use getOrElse.`);
    }
    return this.get(key) as V;
  }
}
