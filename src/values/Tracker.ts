import { countEdits, eachEdit, keepsClasses } from "./compare";
import { Shape } from "./Shapes";
import { Header, Snapshot } from "./Snapshot";

/** What a snapshot is kept under: the name of a rewind, or a number for savescope's own uses. */
export type Purpose = string | number;

/** The fields of a root under which something has changed. Undefined where any may have. */
export type Changes = ReadonlyLuaSet | undefined;

/** The objects that have been met, as a map so that it can be weak. */
export type Visits = LuaMap<object, true>;

export const NO_CHANGES: ReadonlyLuaSet = new LuaSet();

/**
 * Follows the changes under one root, for rewinds, autosave and the reuse of text alike. It compares
 * the live objects with its latest snapshot, so it needs no word of who changed them, or how.
 *
 * While nothing changes, all purposes share one snapshot. One that is kept is never written to.
 */
export class Tracker {
  private readonly kept = new LuaMap<Purpose, Snapshot>();
  private changes: Changes;

  /** @param visits Gets each object that the tracker finds under the root from now on. */
  constructor(
    private latest: Snapshot,
    private readonly visits: Visits,
  ) {}

  get(purpose: Purpose): Snapshot | undefined {
    return this.kept.get(purpose);
  }

  set(purpose: Purpose, snapshot: Snapshot | undefined): void {
    this.kept.set(purpose, snapshot!);
  }

  /** Keeps the present state in the place of what the purpose had, or nothing without a root. */
  keep(purpose: Purpose, root: object | undefined): void {
    if (root === undefined) return this.kept.set(purpose, undefined!);
    const edits = countEdits(this.latest, root);
    if (edits !== 0) {
      const released = this.kept.get(purpose);
      this.kept.delete(purpose);
      this.catchUp(root, edits, released);
    }
    this.kept.set(purpose, this.latest);
  }

  /** Keeps the state that the tracker has just looked at. */
  keepLatest(purpose: Purpose): void {
    this.kept.set(purpose, this.latest);
  }

  /** The present state, which is good until the next call. */
  current(root: object): Snapshot {
    const edits = countEdits(this.latest, root);
    if (edits !== 0) this.catchUp(root, edits);
    return this.latest;
  }

  /** What has changed since `clearChanges`, in any way that could show in a file. */
  findChanges(root: object): Changes {
    const edits = countEdits(this.latest, root, true);
    if (edits !== 0) this.catchUp(root, edits);
    return this.changes;
  }

  /** @param hasLooked False where the present state is not the one that the tracker last saw. */
  clearChanges(hasLooked: boolean): void {
    this.changes = hasLooked ? NO_CHANGES : undefined;
  }

  /** @param released A snapshot whose lists may be used again, if nothing else keeps it. */
  private catchUp(root: object, edits: number | undefined, released?: Snapshot): void {
    const { latest } = this;
    if (edits === undefined) this.changes = undefined;
    else this.noteEdits();

    let target = latest;
    if (this.isKept(latest)) {
      // A new capture would take in a new class without a trace.
      if (this.changes !== undefined && !keepsClasses(latest)) this.changes = undefined;
      target = released && !this.isKept(released) ? released : new Snapshot(latest.known);
    } else if (edits !== undefined) {
      eachEdit((at, value, start) => latest.edit(at, value, start));
      return;
    }
    this.latest = target;
    addObjects(target.capture(root), this.visits);
  }

  private noteEdits(): void {
    const { latest } = this;
    const isPlainTree =
      !latest.shared && (latest.cells.get(Header.Shape) as Shape).kind === "object";
    if (this.changes === undefined || !isPlainTree) {
      this.changes = undefined;
      return;
    }
    const changes = this.changes === NO_CHANGES ? new LuaSet() : (this.changes as LuaSet);
    eachEdit((at, _value, start) => {
      const field =
        start === 0 ? latest.cells.get(at - 1) : latest.cells.get(start + Header.Branch);
      changes.add(field as AnyNotNil);
    });
    this.changes = changes;
  }

  private isKept(snapshot: Snapshot): boolean {
    for (const [, other] of this.kept) if (other === snapshot) return true;
    return false;
  }
}

export function addObjects({ objects, count }: Snapshot, found: Visits): void {
  for (const index of $range(1, count)) found.set(objects.get(index)!, true);
}
