import type { Template } from "../format/encode";
import { IGNORE_FLAG, REWIND_FLAG } from "../format/tags";
import { isTable, ownField, Table } from "../values/lua";
import { copyAll, isUnchanged, restore, Spare } from "../values/restore";
import { Shapes } from "../values/Shapes";
import { Snapshot, Visits } from "../values/Snapshot";
import type { ScopeName } from "./SaveData";

/** A mod may change a default Vector in place, and that must never be the game's `Vector.Zero`. */
const renewValueTypes: Spare = (_object, isValueType) => isValueType;

/** One scope of one feature: its defaults and its snapshots. */
export class Scope {
  /** Refers to the tables that the scope had at registration. Those are the ones that stay live. */
  readonly defaults: Snapshot;
  private readonly snapshots = new LuaMap<string, Snapshot>();
  private copyOfDefaults?: Template;

  constructor(
    readonly name: ScopeName,
    private readonly v: Table,
    private readonly shapes: Shapes,
  ) {
    this.defaults = new Snapshot(shapes).capture(this.live()!);
  }

  /** Looked up each time, since the mod may have replaced the table or removed it. */
  live(): Table | undefined {
    const value = this.v.get(this.name);
    return isTable(value) ? value : undefined;
  }

  setLive(value: object | undefined): void {
    this.v.set(this.name, value);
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
    const { defaults } = this;
    let spare = renewValueTypes;
    if (elsewhere !== undefined) {
      for (const index of $range(1, defaults.count)) {
        if (!elsewhere.has(defaults.objects.get(index)!)) continue;
        spare = (object, isValueType) => isValueType || elsewhere.has(object);
        break;
      }
    }
    const root = this.putBack(defaults, spare);
    if (spare !== renewValueTypes) {
      defaults.capture(root);
      this.copyOfDefaults = undefined;
    }
  }

  /** Whether the tables from index `first` on hold their defaults. The scope's own is the first. */
  holdsDefaults(first = 1): boolean {
    for (const index of $range(first, this.defaults.count)) {
      if (!isUnchanged(this.defaults, index)) return false;
    }
    return true;
  }

  rewinds(): boolean {
    const live = this.live();
    if (live === undefined || this.name === "room") return false;
    return this.name === "persistent"
      ? ownField(live, REWIND_FLAG) === true
      : ownField(live, IGNORE_FLAG) !== true;
  }

  /** False where the scope does not rewind, and so has no snapshot of that name. */
  takeSnapshot(name: string, visits: Visits): boolean {
    if (!this.rewinds()) {
      this.snapshots.delete(name);
      return false;
    }
    const snapshot = this.snapshots.get(name) ?? new Snapshot(this.shapes);
    this.snapshots.set(name, snapshot.capture(this.live()!, visits));
    return true;
  }

  rewind(name: string, elsewhere: ReadonlyLuaMap<object, unknown>): void {
    const snapshot = this.snapshots.get(name);
    if (snapshot !== undefined) this.putBack(snapshot, (object) => elsewhere.has(object));
  }

  private putBack(snapshot: Snapshot, spare: Spare): object {
    const original = snapshot.objects.get(1)!;
    const root = restore(snapshot, spare).get(original) ?? original;
    this.setLive(root);
    return root;
  }
}
