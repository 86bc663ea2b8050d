import type { IfParameterless } from "./callbacks";
import { fail } from "./runtime";

export type MetadataEntry<K, V, M> = [key: K, value: V, metadata: M];

type Visitor<K, V, M> = (this: void, value: V, key: K, metadata: M) => void;

/** No method, since the compiler checks the `self` of a callback only in a `this: void` call. */
interface ForEach<K, V, M> {
  <Given extends Visitor<K, V, M>>(
    this: void,
    visit: IfParameterless<Given, Visitor<K, V, M>>,
  ): void;
  (this: void, visit: Visitor<K, V, M>): void;
}

/** The `this` of a method that needs a number in the metadata. */
type Needs<M, Field extends string, Self> = [M] extends [Record<Field, number>]
  ? Self
  : `savescope: this method needs a number called ${Field} in the metadata.`;

/** A value and its metadata under one key. It holds a `Map`, since its `get` and `set` differ. */
export class MetadataMap<K, V, M extends object> {
  private readonly records = new Map<K, { value: V; metadata: M }>();

  constructor(entries: Iterable<Readonly<MetadataEntry<K, V, M>>> = []) {
    for (const [key, value, metadata] of entries) this.set(key, value, metadata);
  }

  get size(): number {
    return this.records.size;
  }

  /** The metadata is copied, so entries that were given the same object still age one by one. */
  set(key: K, value: V, metadata: M): this {
    this.records.set(key, { value, metadata: { ...metadata } });
    return this;
  }

  /** The value under `key`, or with a second argument that field of its metadata. */
  get(key: K): V | undefined;
  get<Field extends keyof M>(key: K, field: Field): M[Field] | undefined;
  get(key: K, field?: keyof M): unknown {
    const record = this.records.get(key);
    return field === undefined ? record?.value : record?.metadata[field];
  }

  getMetadata(key: K): Readonly<M> | undefined {
    return this.records.get(key)?.metadata;
  }

  /** Changes the given fields of the metadata. False where there is no entry. */
  updateMetadata(key: K, changes: Partial<M>): boolean {
    const record = this.records.get(key);
    if (record !== undefined) Object.assign(record.metadata, changes);
    return record !== undefined;
  }

  has(key: K): boolean {
    return this.records.has(key);
  }

  delete(key: K): boolean {
    return this.records.delete(key);
  }

  clear(): void {
    this.records.clear();
  }

  *keys(): IterableIterator<K> {
    for (const [key] of this.toArray()) yield key;
  }

  *values(): IterableIterator<V> {
    for (const [, value] of this.toArray()) yield value;
  }

  *entries(): IterableIterator<MetadataEntry<K, V, M>> {
    for (const entry of this.toArray()) yield entry;
  }

  [Symbol.iterator](): IterableIterator<MetadataEntry<K, V, M>> {
    return this.entries();
  }

  get forEach(): ForEach<K, V, M> {
    // Lua calls it with a colon.
    return (first: unknown, second?: unknown) => {
      const visit = (first === this ? second : first) as Visitor<K, V, M>;
      for (const [key, value, metadata] of this.toArray()) visit(value, key, metadata);
    };
  }

  /**
   * One entry, with a chance in proportion to its `weight`; undefined where no entry has any.
   *
   * @param random From 0 up to but not including 1, such as `rng.RandomFloat()`.
   */
  pickWeighted(this: Needs<M, "weight", this>, random: number): MetadataEntry<K, V, M> | undefined;
  pickWeighted(random: number): MetadataEntry<K, V, M> | undefined {
    if (!(typeof random === "number" && random >= 0 && random < 1)) {
      fail(`pickWeighted needs a number from 0 up to but not including 1, not ${String(random)}.`);
    }
    const entries = this.toArray();
    let total = 0;
    for (const entry of entries) total += weightOf(entry);

    let left = random * total;
    let picked: MetadataEntry<K, V, M> | undefined;
    for (const entry of entries) {
      const weight = weightOf(entry);
      if (weight > 0) picked = entry;
      left -= weight;
      if (left < 0) break;
    }
    return picked;
  }

  /** Lowers each `timeToLive` by `ticks`, then removes and returns the entries that reached 0. */
  advance(this: Needs<M, "timeToLive", this>, ticks?: number): MetadataEntry<K, V, M>[];
  advance(ticks = 1): MetadataEntry<K, V, M>[] {
    if (!(typeof ticks === "number" && ticks >= 0)) {
      fail(`advance needs a number of ticks that is 0 or more, not ${String(ticks)}.`);
    }
    const expired: MetadataEntry<K, V, M>[] = [];
    for (const entry of this.toArray()) {
      const metadata = entry[2] as { timeToLive?: number };
      if (metadata.timeToLive === undefined) continue;
      metadata.timeToLive -= ticks;
      if (metadata.timeToLive <= 0) {
        this.records.delete(entry[0]);
        expired.push(entry);
      }
    }
    return expired;
  }

  private toArray(): MetadataEntry<K, V, M>[] {
    // Counted, because TypeScriptToLua's iterator takes a `false` key for the end.
    const keys = this.records.keys();
    const entries: MetadataEntry<K, V, M>[] = [];
    while (entries.length < this.records.size) {
      const key = keys.next().value as K;
      const { value, metadata } = this.records.get(key)!;
      entries.push([key, value, metadata]);
    }
    return entries;
  }
}

function weightOf([key, , metadata]: MetadataEntry<unknown, unknown, object>): number {
  const { weight } = metadata as { weight: unknown };
  if (typeof weight === "number" && weight >= 0 && weight < Infinity) return weight;
  return fail(
    `the weight of ${String(key)} is ${String(weight)}. Make it a finite number, 0 or more.`,
  );
}
