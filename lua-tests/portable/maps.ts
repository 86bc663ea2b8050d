import type * as Collections from "savescope/collections";

export interface Tools {
  it(this: void, name: string, body: (this: void) => void): void;
  equal(this: void, actual: unknown, expected: unknown): void;
  throws(this: void, action: (this: void) => unknown, part: string): void;
}

enum Color {
  Red,
  Green = 10,
  Blue = 2,
}

/** The same cases for Node and for Lua. */
export function mapCases(load: () => typeof Collections, { it, equal, throws }: Tools) {
  const keysOf = (map: Map<any, any>) => {
    const keys = [];
    map.forEach((_, key) => keys.push(key));
    return keys;
  };

  it("DefaultMap: fills in a default only when asked to", () => {
    const { DefaultMap } = load();
    const map = new DefaultMap<string, number>(5, [["a", 1]]);
    equal([map.get("b") === undefined, map.getDefaultValue(), map.size], [true, 5, 1]);
    equal(
      [map.getAndSetDefault("a"), map.getAndSetDefault("b"), map.size, map.getConstructorArg()],
      [1, 5, 2, 5],
    );
  });

  it("DefaultMap: takes false, 0 and the empty string as defaults and as values", () => {
    const { DefaultMap } = load();
    for (const value of [false, 0, ""]) {
      equal(new DefaultMap(value).getAndSetDefault(1), value);
      equal(new DefaultMap<number, unknown>("default", [[1, value]]).getAndSetDefault(1), value);
    }
  });

  it("DefaultMap: passes arguments to a factory, and refuses an object", () => {
    const { DefaultMap } = load();
    const factory = (hp: number, name: string) => ({ hp, name });
    const map = new DefaultMap(factory);
    equal(
      [map.getAndSetDefault(1, 3, "a"), map.getAndSetDefault(1, 4, "b").hp],
      [{ hp: 3, name: "a" }, 3],
    );
    equal(map.getConstructorArg() === factory, true);
    throws(() => new DefaultMap([]), "Pass a factory");
    throws(() => new DefaultMap(undefined), "Pass a factory");
  });

  it("GuardedMap: inserts only where there is no entry", () => {
    const map = new (load().GuardedMap)<string, any>([["off", false]]).set("none", undefined);
    equal(
      [
        map.getOrInsert("off", true),
        map.getOrInsert("none", 1) === undefined,
        map.getOrInsert("new", 1),
      ],
      [false, true, 1],
    );
    equal(
      [
        map.getOrInsertComputed("off", () => true),
        map.getOrInsertComputed("k", (key) => `${key}!`),
      ],
      [false, "k!"],
    );
    equal(
      map.getOrInsertComputed("both", (key) => map.set(key, "inner").size),
      5,
    );
    equal(keysOf(map), ["off", "none", "new", "k", "both"]);
    throws(() => map.getOrInsertComputed("off", 1 as any), "needs a function");
  });

  it("GuardedMap: getOrElse and getOrThrow store nothing", () => {
    const map = new (load().GuardedMap)<string, boolean>([["off", false]]);
    equal(
      [map.getOrElse("off", () => 1), map.getOrElse("b", (key) => key), map.getOrThrow("off")],
      [false, "b", false],
    );
    throws(() => map.getOrThrow("b"), "no key b");
    equal([map.size, map.has("off"), map.has("b")], [1, true, false]);
  });

  it("TotalMap: has every key, in a fixed order", () => {
    const { TotalMap } = load();
    const map = new TotalMap<Color | "z" | "a", number>({
      z: 5,
      [Color.Green]: 2,
      a: 4,
      [Color.Red]: 1,
      [Color.Blue]: 3,
    });
    equal([keysOf(map), map.get(Color.Green)], [[0, 2, 10, "a", "z"], 2]);
    throws(() => (map as Map<any, any>).delete("a"), "keeps every key");
    throws(() => (map as Map<any, any>).clear(), "keeps every key");
  });

  it("MetadataMap: holds values and metadata, in order", () => {
    const map = new (load().MetadataMap)<any, string, { weight: number; rare?: boolean }>([
      ["b", "B", { weight: 1 }],
      [false, "F", { weight: 2 }],
    ]);
    map.set("a", "A", { weight: 3 });
    equal(
      [
        map.size,
        map.get("a"),
        map.get("a", "weight"),
        map.has(false),
        map.get("c", "weight") === undefined,
      ],
      [3, "A", 3, true, true],
    );
    equal(
      [map.updateMetadata("a", { rare: true }), map.updateMetadata("c", {}), map.getMetadata("a")],
      [true, false, { weight: 3, rare: true }],
    );
    const seen = [];
    for (const key of map.keys()) seen.push(key);
    for (const value of map.values()) seen.push(value);
    for (const [, , metadata] of map.entries()) seen.push(metadata.weight);
    map.forEach((value, key) => void seen.push(`${value}${key}`));
    equal(seen, ["b", false, "a", "B", "F", "A", 1, 2, 3, "Bb", "Ffalse", "Aa"]);
    equal([map.delete("b"), map.delete("b"), map.size], [true, false, 2]);
    map.clear();
    equal(map.size, 0);
  });

  it("MetadataMap: picks by weight", () => {
    const map = new (load().MetadataMap)<string, number, { weight: number }>();
    equal(map.pickWeighted(0.5) === undefined, true);
    map.set("never", 0, { weight: 0 });
    equal(map.pickWeighted(0) === undefined, true);
    map.set("a", 1, { weight: 1 }).set("b", 2, { weight: 3 }).set("last", 3, { weight: 0 });
    equal(
      [0, 0.249, 0.25, 0.9999999999999999].map((random) => map.pickWeighted(random)[0]),
      ["a", "a", "b", "b"],
    );
    throws(() => map.pickWeighted(1), "not including 1");
    for (const weight of [-1, NaN, Infinity]) {
      map.updateMetadata("last", { weight });
      throws(() => map.pickWeighted(0), "the weight of last");
    }
  });

  it("MetadataMap: lets entries expire", () => {
    const shared = { timeToLive: 2 };
    const map = new (load().MetadataMap)([
      ["a", 1, shared],
      ["b", 2, shared],
      ["c", 3, { timeToLive: 5 }],
    ]);
    equal(map.advance(), []);
    equal(map.advance(2), [
      ["a", 1, { timeToLive: -1 }],
      ["b", 2, { timeToLive: -1 }],
    ]);
    equal([map.size, map.get("c", "timeToLive"), shared.timeToLive], [1, 2, 2]);
    throws(() => map.advance(-1), "0 or more");
  });
}
