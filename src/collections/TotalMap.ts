import { GuardedMap } from "./GuardedMap";
import { fail, IS_LUA } from "./runtime";

/** On Node the keys `1` and `"1"` of an object are the same, so the string is ruled out. */
type EveryKey<K extends string | number, V> = [Extract<K, `${number}`>] extends [never]
  ? Readonly<Record<K, V>>
  : "savescope: a TotalMap cannot have a numeric string as a key. Use the number.";

/** A map with an entry for every member of a union or enum, so that `get` always has a value. */
export class TotalMap<K extends string | number, V> extends GuardedMap<K, V> {
  constructor(values: EveryKey<K, V>) {
    super();
    const record = values as Readonly<Record<K, V>>;
    // Lua lists a table's keys in no fixed order, and seeded runs need one.
    for (const key of Object.keys(record).map(toKey).sort(compareKeys) as K[]) {
      this.set(key, record[key]);
    }
  }

  override get(key: K): V {
    return super.get(key) as V;
  }

  /** Not available: every key keeps a value. */
  override delete(this: never): never {
    return fail("a TotalMap keeps every key. Use set to change a value.");
  }

  /** Not available: every key keeps a value. */
  override clear(this: never): never {
    return fail("a TotalMap keeps every key. Use set to change the values.");
  }
}

function toKey(this: unknown, name: string): string | number {
  return !IS_LUA && String(+name) === name && name !== "NaN" ? +name : name;
}

function compareKeys(this: unknown, a: string | number, b: string | number): number {
  if (typeof a !== typeof b) return typeof a === "number" ? -1 : 1;
  if (typeof a === "number" || typeof b === "number") return a < b ? -1 : 1;
  // In Lua, `<` on strings follows the host's locale.
  for (let at = 0; at < a.length && at < b.length; at++) {
    if (a[at] !== b[at]) return a.charCodeAt(at) - b.charCodeAt(at);
  }
  return a.length - b.length;
}
