import type { Template } from "../format/encode";
import { IGNORE_FLAG, REWIND_FLAG } from "../format/tags";
import { isTable, ownField, setOwnField, Table } from "../values/tables";
import { refresh } from "../values/refresh";
import { copyAll, isUnchanged, restore, Spare } from "../values/restore";
import { Shapes } from "../values/Shapes";
import { Snapshot, Visits } from "../values/Snapshot";
import type { ScopeName } from "./SaveData";

const typeOf = type;

/** One scope of one feature: its defaults and its snapshots. */
export class Scope {
  /** Refers to the tables that the scope had at registration. Those are the ones that stay live. */
  readonly defaults: Snapshot;
  private readonly snapshots = new LuaMap<string, Snapshot>();
  private copyOfDefaults?: Template;
  /** The record that the scope was last loaded from, and the text that it would have had then. */
  loaded?: { record: object; text: string };

  constructor(
    readonly name: ScopeName,
    private readonly v: Table,
    private readonly shapes: Shapes,
  ) {
    const defaults = new Snapshot(shapes).capture(this.live()!);
    this.defaults = defaults;
    // A mod may change a default Vector in place, and that must never be the game's `Vector.Zero`.
    const copies = restore(defaults, (_object, isValueType) => isValueType);
    if (!copies.isEmpty()) defaults.capture(this.live()!);
  }

  /** Looked up each time, since the mod may have replaced the table or removed it. */
  live(): Table | undefined {
    const value = ownField(this.v, this.name);
    return isTable(value) ? value : undefined;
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
  reset(elsewhere?: ReadonlyLuaMap<object, unknown>): void {
    if (elsewhere === undefined || !this.hasDefaultsIn(elsewhere)) {
      if (!this.holdsDefaults()) this.putBack(this.defaults);
      return;
    }
    this.defaults.capture(this.putBack(this.defaults, (object) => elsewhere.has(object)));
    this.copyOfDefaults = undefined;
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
    const { defaults } = this;
    for (const index of $range(1, defaults.count)) if (!isUnchanged(defaults, index)) return false;
    return rawequal(ownField(this.v, this.name), defaults.objects.get(1));
  }

  rewinds(): boolean {
    const { name } = this;
    const live = ownField(this.v, name) as Table;
    if (typeOf(live) !== "table" || name === "room") return false;
    return name === "persistent"
      ? ownField(live, REWIND_FLAG) === true
      : ownField(live, IGNORE_FLAG) !== true;
  }

  takeSnapshot(name: string, visits: Visits): void {
    if (!this.rewinds()) {
      this.snapshots.delete(name);
      return;
    }
    const live = ownField(this.v, this.name) as Table;
    const snapshot = this.snapshots.get(name);
    if (snapshot === undefined)
      this.snapshots.set(name, new Snapshot(this.shapes).capture(live, visits));
    else if (!refresh(snapshot, live)) snapshot.capture(live, visits);
  }

  rewind(name: string, elsewhere: ReadonlyLuaMap<object, unknown>): void {
    const snapshot = this.snapshots.get(name);
    if (snapshot !== undefined) this.putBack(snapshot, (object) => elsewhere.has(object));
  }

  private putBack(snapshot: Snapshot, spare?: Spare): object {
    const original = snapshot.objects.get(1)!;
    const root = restore(snapshot, spare).get(original) ?? original;
    this.setLive(root);
    return root;
  }
}
