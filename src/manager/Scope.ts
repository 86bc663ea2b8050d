import type { Template } from "../format/encode";
import type { StoredRecord } from "../format/SaveFile";
import { IGNORE_FLAG, REWIND_FLAG } from "../format/tags";
import { keepsClasses } from "../values/compare";
import { ownField, setOwnField, Table } from "../values/tables";
import { copyAll, isRestored, restore, Spare } from "../values/restore";
import { Shapes } from "../values/Shapes";
import { Snapshot } from "../values/Snapshot";
import { Tracker, Visits } from "../values/Tracker";
import type { ScopeName } from "./SaveData";

/** What the tracker keeps besides the rewinds. */
const enum Kept {
  Defaults,
  Loaded,
}

/** The record that a scope was last encoded to. */
export interface Written {
  readonly record: StoredRecord;
  /** Of the classes at that time. */
  readonly revision: number;
  /** False where a value was left out, or a class was not known. */
  readonly isWhole: boolean;
  /** At how many saves in a row most of the text has changed. */
  churn: number;
}

const NO_RECORD: StoredRecord = { version: 0, text: "" };
const typeOf = type;

/** One scope of one feature: its defaults, its snapshots, and the record that it matches. */
export class Scope {
  /** Refers to the tables that the scope had at registration. Those are the ones that stay live. */
  defaults: Snapshot;
  /** A `room` has none, as it is neither saved nor rewound. */
  readonly tracker!: Tracker;
  /** The tracker's changes are those since then. */
  written?: Written;
  /** A record that says the same as the snapshot `Kept.Loaded`, though perhaps in other words. */
  private loaded?: StoredRecord;
  private copyOfDefaults?: Template;

  /** @param outsideRoom Gets the objects that a scope other than `room` comes to hold. */
  constructor(
    readonly name: ScopeName,
    private readonly v: Table,
    shapes: Shapes,
    outsideRoom: Visits,
  ) {
    const defaults = new Snapshot(shapes).capture(this.live()!);
    this.defaults = defaults;
    // A mod may change a default Vector in place, and that must never be the game's `Vector.Zero`.
    const copies = restore(defaults, (_object, isValueType) => isValueType);
    if (!copies.isEmpty()) defaults.capture(this.live()!);
    if (name === "room") return;
    this.tracker = new Tracker(defaults, outsideRoom);
    this.tracker.set(Kept.Defaults, defaults);
  }

  /** Looked up each time, since the mod may have replaced the table or removed it. */
  live(): Table | undefined {
    const value = ownField(this.v, this.name);
    return typeOf(value) === "table" ? (value as Table) : undefined;
  }

  setLive(value: object | undefined): void {
    setOwnField(this.v, this.name, value);
  }

  template(): Template {
    if (this.copyOfDefaults === undefined) {
      const copies = copyAll(this.defaults);
      this.copyOfDefaults = { root: copies.get(this.defaults.objects.get(1)!) as Table, copies };
    }
    return this.copyOfDefaults;
  }

  /** @param elsewhere Tables that something else needs as they are. The scope gets new ones. */
  reset(elsewhere?: ReadonlyLuaMap<object, unknown>, beforeChange?: (scope: Scope) => void): void {
    const { defaults } = this;
    const hasChanged = !this.holdsDefaults();
    if (hasChanged) beforeChange?.(this);
    if (elsewhere === undefined || !this.hasDefaultsIn(elsewhere)) {
      if (hasChanged) this.putBack(defaults);
      return;
    }
    const root = this.putBack(defaults, (object) => elsewhere.has(object));
    this.defaults = new Snapshot(defaults.known).capture(root);
    this.tracker?.set(Kept.Defaults, this.defaults);
    this.copyOfDefaults = this.written = undefined;
  }

  /** Whether any of the objects of the defaults is among `others`. */
  hasDefaultsIn(others: ReadonlyLuaMap<object, unknown>): boolean {
    const { objects, count } = this.defaults;
    for (const index of $range(1, count)) {
      if (others.has(objects.get(index)!)) return true;
    }
    return false;
  }

  holdsDefaults(): boolean {
    return isRestored(this.defaults, ownField(this.v, this.name));
  }

  /** A copy of a snapshot's state, and a template for which it stands in for the live one. */
  revive(snapshot: Snapshot): [Table, Template] | undefined {
    const { root, copies: models } = this.template();
    // A copy gets the metatables of today.
    if (!keepsClasses(snapshot)) return undefined;
    const made = copyAll(snapshot);
    const copies = new LuaMap<object, object>();
    for (const [original, copy] of made) copies.set(copy, models.get(original)!);
    return [made.get(snapshot.objects.get(1)!) as Table, { root, copies }];
  }

  /** Takes what the scope holds now for what a load of the record gives, or of none. */
  noteLoaded(record = NO_RECORD): void {
    const { tracker } = this;
    tracker.findChanges(this.live()!);
    tracker.keepLatest(Kept.Loaded);
    this.loaded = record;
  }

  /** Lets go of that state, once the record has been replaced. */
  forgetLoaded(record = NO_RECORD): void {
    if (record !== this.loaded) return;
    this.loaded = undefined;
    this.tracker.set(Kept.Loaded, undefined);
  }

  /** The state in which a load of the record leaves the scope, if that is known. */
  stateAfterLoad(record = NO_RECORD): Snapshot | undefined {
    if (record === this.loaded) return this.tracker.get(Kept.Loaded);
    return record === NO_RECORD ? this.defaults : undefined;
  }

  /** The live table, if a rewind takes this scope back. */
  rewindable(): Table | undefined {
    const { name } = this;
    const live = ownField(this.v, name) as Table;
    if (typeOf(live) !== "table") return undefined;
    if (name === "persistent") return ownField(live, REWIND_FLAG) === true ? live : undefined;
    return name !== "room" && ownField(live, IGNORE_FLAG) !== true ? live : undefined;
  }

  rewind(name: string, elsewhere: ReadonlyLuaMap<object, unknown>): void {
    const snapshot = this.tracker.get(name);
    if (snapshot !== undefined && snapshot.count > 0)
      this.putBack(snapshot, (object) => elsewhere.has(object));
  }

  private putBack(snapshot: Snapshot, spare?: Spare): object {
    const original = snapshot.objects.get(1)!;
    const root = restore(snapshot, spare).get(original) ?? original;
    this.setLive(root);
    return root;
  }
}
