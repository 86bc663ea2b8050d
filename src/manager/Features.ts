import { fail } from "../collections/runtime";
import { SAVED_SCOPES } from "../format/SaveFile";
import { Classes } from "../values/Classes";
import { ownField, Table, weakMap } from "../values/tables";
import { countEdits } from "../values/compare";
import { sortByBytes } from "../values/locale";
import { restore } from "../values/restore";
import { Snapshot } from "../values/Snapshot";
import { addObjects, Visits } from "../values/Tracker";
import { Events } from "./Events";
import {
  checkNames,
  createScopes,
  Feature,
  SCOPE_NAMES,
  Scopes,
  toKey,
  toOptions,
  whyNoScope,
} from "./Feature";
import type { PutAside } from "./PutAside";
import type { ScopeName } from "./SaveData";
import { Scope } from "./Scope";

/**
 * The registered features, and what happens to them in memory: resets and rewinds.
 *
 * Both work in place, so they take care over a table that the mod has also stored somewhere
 * longer-lived, as in `v.persistent.lastRun = v.run.items`. Such a table is left as it is.
 */
export class Features {
  readonly list: Feature[] = [];
  /** Each feature's `v` by key. */
  readonly live = new LuaMap<string, Table>();

  private readonly byKey = new LuaMap<string, Feature>();
  /** A `v` that comes back must get its first defaults, not the values it has by then. */
  private readonly removed = weakMap<object, Scopes>();
  /** The tables that are the defaults of some scope. */
  private readonly claimed = weakMap<object, true>();
  private snapshotNames = new LuaSet<string>();
  /** What has been seen outside `room`. The trackers fill it at no further cost. */
  private readonly outsideRoom: Visits = weakMap();
  private hasFreshSnapshot = false;

  constructor(
    private readonly classes: Classes,
    private readonly events: Events,
  ) {}

  find(key: string): Feature | undefined {
    return this.byKey.get(key);
  }

  get(given: unknown): Feature {
    const key = toKey(given, this.classes.shapes);
    const keys = () => this.keys().join(", ") || "none";
    return this.find(key) ?? fail(`no feature is registered as "${key}". Registered: ${keys()}.`);
  }

  keys(): string[] {
    const keys = this.list.map(({ key }) => key);
    sortByBytes(keys);
    return keys;
  }

  add(given: unknown, v: Table, save: unknown): Feature {
    const key = toKey(given, this.classes.shapes);
    if (this.byKey.has(key)) {
      fail(`the key "${key}" is in use. Choose another, or call saveDataManagerRemove first.`);
    }
    const options = toOptions(key, save);
    for (const other of this.list) {
      if (other.formerKeys.includes(key) || options.formerKeys.includes(other.key)) {
        fail(
          `of "${key}" and "${other.key}", one is in the other's formerKeys. Take it out of there.`,
        );
      }
    }
    const formerScopes = this.removed.get(v);
    const scopes = {
      ...createScopes(key, v, this.classes.shapes, this.outsideRoom),
      ...formerScopes,
    };
    checkNames(key, v, SCOPE_NAMES, this.events);
    const feature = { key, v, scopes, ...options, isBlocked: false };
    for (const name of SCOPE_NAMES) {
      const mistake = this.learnClasses(feature, name);
      if (mistake !== undefined) fail(`${key}.${name} ${mistake}`);
    }
    for (const name of SCOPE_NAMES) this.claimDefaults(scopes[name]);
    this.removed.delete(v);
    this.list.push(feature);
    this.byKey.set(key, feature);
    this.live.set(key, v);
    // What it holds may be of another run or slot by now.
    if (formerScopes !== undefined)
      this.reset(feature.save === false ? ["run", "level", "room"] : SCOPE_NAMES, [feature]);
    return feature;
  }

  remove(feature: Feature): void {
    table.remove(this.list, this.list.indexOf(feature) + 1);
    this.byKey.delete(feature.key);
    this.live.delete(feature.key);
    this.removed.set(feature.v, feature.scopes);
    for (const name of SCOPE_NAMES) this.releaseDefaults(feature.scopes[name]);
  }

  /** Whether `redefine` would find nothing to do. */
  isAsDefined(feature: Feature): boolean {
    return this.changedScopes(feature).length === 0;
  }

  private changedScopes({ key, v, scopes }: Feature): ScopeName[] {
    const changed = SCOPE_NAMES.filter(
      (name) => !(scopes[name]?.holdsDefaults() ?? ownField(v, name) === undefined),
    );
    checkNames(key, v, changed, this.events);
    return changed;
  }

  /** Makes what `v` holds now the defaults. The mod is not the caller, so mistakes are reported. */
  redefine(feature: Feature): void {
    const { key, v, scopes } = feature;
    const { shapes } = this.classes;
    const changed = this.changedScopes(feature);
    // All of them first, since a table may have moved from one scope to another.
    for (const name of changed) this.releaseDefaults(scopes[name]);
    for (const name of changed) {
      const value = ownField(v, name);
      let mistake = value === undefined ? undefined : whyNoScope(value, shapes);
      if (mistake === undefined) {
        scopes[name] =
          value === undefined ? undefined : new Scope(name, v, shapes, this.outsideRoom);
        mistake = this.learnClasses(feature, name);
      }
      if (mistake !== undefined) this.events.reportOnce(mistake, key, `${key}.${name}`);
      this.claimDefaults(scopes[name]);
    }
    if (changed.length > 0) this.catchUpSnapshots(feature);
  }

  /** Returns what is wrong with the classes of the scope's defaults, if anything. */
  private learnClasses({ save, scopes }: Feature, name: ScopeName): string | undefined {
    const scope = save === false || name === "room" ? undefined : scopes[name];
    const clash = scope && this.classes.learn(scope.defaults);
    // Each `include` makes a new copy of the library, and so of its classes.
    if (clash !== undefined && string.sub(clash, 1, 10) === "savescope.")
      return `holds a ${clash} from a second copy of savescope. Include it once, and share it between your files.`;
    return clash && `uses a second class called ${clash}. A save names classes, so rename one.`;
  }

  /** Where one constant is the default of two scopes, the later one gets a copy. */
  private claimDefaults(scope: Scope | undefined): void {
    if (scope === undefined) return;
    const { claimed } = this;
    if (scope.hasDefaultsIn(claimed)) scope.reset(claimed);
    addObjects(scope.defaults, claimed);
  }

  private releaseDefaults(scope: Scope | undefined): void {
    if (scope === undefined) return;
    const { objects, count } = scope.defaults;
    for (const index of $range(1, count)) this.claimed.delete(objects.get(index)!);
  }

  /** @param names From the longest-lived on. */
  reset(
    names: readonly ScopeName[],
    features: readonly Feature[] = this.list,
    aside?: PutAside,
  ): void {
    const beforeChange = aside && ((scope: Scope) => aside.note(scope));
    const longerLived = new LuaMap<object, true>();
    const isReset = new LuaSet<Feature>();
    for (const feature of features) isReset.add(feature);
    for (const name of SCOPE_NAMES) {
      const isNamed = names.includes(name);
      if (isNamed)
        for (const { scopes } of features) this.resetScope(scopes[name], longerLived, beforeChange);
      if (name === names[names.length - 1]) return;
      for (const feature of this.list) {
        // No scope's defaults are in another's, so one that was just reset needs no walk.
        if (!isNamed || !isReset.has(feature)) this.visit(feature.scopes[name], longerLived);
      }
    }
  }

  /**
   * As `reset(["room"])`, but at every door. Beyond what the snapshot has seen, it looks for a room's
   * tables only in their own feature.
   */
  resetRooms(): void {
    const { outsideRoom, hasFreshSnapshot } = this;
    for (const { v, scopes } of this.list) {
      const { room } = scopes;
      if (room === undefined) continue;
      const isUntouched = countEdits(room.defaults, ownField(v, "room")) === 0;
      if (!isUntouched) {
        for (const name of SAVED_SCOPES) {
          if (!hasFreshSnapshot || !scopes[name]?.rewindable()) this.look(scopes[name]);
        }
      }
      if (!isUntouched || room.hasDefaultsIn(outsideRoom)) this.resetScope(room, outsideRoom);
    }
    this.hasFreshSnapshot = false;
  }

  snapshot(name: string, features: readonly Feature[] = this.list): void {
    this.snapshotNames.add(name);
    for (const { scopes } of features) {
      const { persistent, run, level } = scopes;
      if (persistent !== undefined) persistent.tracker.keep(name, persistent.rewindable());
      if (run !== undefined) run.tracker.keep(name, run.rewindable());
      if (level !== undefined) level.tracker.keep(name, level.rewindable());
    }
    this.hasFreshSnapshot = features === this.list;
  }

  /** A feature that is registered after a snapshot rewinds to how it was at its registration. */
  catchUpSnapshots(feature: Feature): void {
    for (const name of this.snapshotNames) this.snapshot(name, [feature]);
  }

  forgetSnapshots(): void {
    this.snapshotNames = new LuaSet();
  }

  rewind(name: string): boolean {
    if (!this.snapshotNames.has(name)) return false;
    const staying = new LuaMap<object, true>();
    this.eachScope((scope) => {
      if (scope.name !== "room" && !scope.rewindable()) this.visit(scope, staying);
    });
    this.eachScope((scope) => {
      if (scope.rewindable()) scope.rewind(name, staying);
    });
    return true;
  }

  /** Snapshots of the scopes as they are now. */
  remember(except: readonly Scope[] = []): Snapshot[] {
    const isLeftOut = new LuaSet<Scope>();
    for (const scope of except) isLeftOut.add(scope);
    const snapshots: Snapshot[] = [];
    this.eachScope((scope) => {
      const live = isLeftOut.has(scope) ? undefined : scope.live();
      if (live !== undefined) snapshots.push(new Snapshot(this.classes.shapes).capture(live));
    });
    return snapshots;
  }

  withoutSideEffects(action: () => void): void {
    const before = this.remember();
    action();
    for (const snapshot of before) restore(snapshot);
  }

  /** The new tables that a scope may get are its defaults from then on. */
  private resetScope(
    scope: Scope | undefined,
    elsewhere: Visits,
    beforeChange?: (scope: Scope) => void,
  ): void {
    if (scope === undefined) return;
    const { defaults } = scope;
    scope.reset(elsewhere, beforeChange);
    if (scope.defaults !== defaults) addObjects(scope.defaults, this.claimed);
  }

  private look(scope: Scope | undefined): Snapshot | undefined {
    const live = scope?.live();
    return live && scope!.tracker.current(live);
  }

  private visit(scope: Scope | undefined, found: LuaMap<object, true>): void {
    const snapshot = this.look(scope);
    if (snapshot !== undefined) addObjects(snapshot, found);
  }

  private eachScope(action: (scope: Scope) => void): void {
    for (const { scopes } of this.list) {
      for (const [, scope] of pairs(scopes as Required<Scopes>)) action(scope);
    }
  }
}
