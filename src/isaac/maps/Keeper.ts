import { fail } from "../../collections/runtime";
import { IGNORE_FLAG } from "../../format/tags";
import { toKey } from "../../manager/Feature";
import { isTable, ownField, weakMap } from "../../values/tables";
import type { Owners } from "../identity/gameObjects";
import { Identity, LEDGER_KEY } from "../identity/Identity";
import { isId, OwnerEvents } from "../identity/Ledger";
import { ModContext, mods } from "../mods";
import { byId, eachOwnerMap, idsIn, OwnerKind, Records, reroll } from "./records";

/** Whose map it is, and what names its keys. */
export interface Claim {
  readonly keeper: Keeper;
  readonly owners: Owners<object>;
  readonly kind: OwnerKind;
}

export const claims = weakMap<object, Claim>();

/** Until a map is made, no feature needs to be searched for one. */
export const made = { anyMap: false };

const SHORT_SCOPES = ["run", "level", "room"];

/** Finds the maps of one mod, and keeps them in step with who is who. Idle until there is one. */
export class Keeper implements OwnerEvents {
  private started?: Identity;
  private readonly maps = weakMap<Records, true>();
  /** During a rewind: the maps that the hourglass leaves alone. */
  private staying = new LuaSet<Records>();

  constructor(readonly mod: ModContext) {
    mod.beforeRegistration = (key, v) => {
      if (!made.anyMap || !isTable(v)) return;
      this.checkPersistent(toKey(key, mod.shapes), v, fail);
      this.claimIn(v);
    };
    mod.manager.saveDataManagerOn("afterLoad", (key) => this.afterLoad(key));
  }

  identity(): Identity {
    if (this.started !== undefined) return this.started;
    const { manager, callbacks } = this.mod;
    const identity = new Identity(manager, callbacks, this);
    this.started = identity;
    manager.saveDataManagerOn("afterRewind", () => this.afterRewind(identity));
    manager.saveDataManagerOn("afterReset", (scope, key) => {
      // A load that comes with the reset has been heard of, and the mod may have written since.
      if (scope === "run" && (key ?? LEDGER_KEY) === LEDGER_KEY && identity.ledger.isBlank())
        identity.onLoad();
      if (key === undefined && scope === "level") identity.onFloor();
      if (key === undefined && scope === "room") identity.onRoom();
    });
    manager.saveDataManagerOn("beforeSave", () => {
      this.checkFeatures((message) => manager.report(message));
      identity.describeAll();
    });
    identity.start();
    return identity;
  }

  claim(map: Records): Claim {
    const old = claims.get(map);
    if (old !== undefined && mods.get(old.keeper.mod.name) === old.keeper.mod) return old;
    const identity = this.identity();
    const kind = map.ownerKind();
    if (kind === "entities") identity.followEntities();
    const claim = { keeper: this, owners: identity[kind] as Owners<object>, kind };
    claims.set(map, claim);
    this.maps.set(map, true);
    return claim;
  }

  /** @returns The maps of the features, or of the one with that key. */
  claimFeatures(only?: string): Records[] {
    return this.mod.manager
      .features()
      .flatMap(({ key, v }) => (key === (only ?? key) ? this.claimIn(v) : []));
  }

  checkFeatures(complain: (this: void, message: string) => void): void {
    for (const { key, v } of this.mod.manager.features()) this.checkPersistent(key, v, complain);
  }

  onGone(id: string): void {
    for (const [map] of this.maps) this.prune(map, id);
  }

  onReroll(id: string, oldSeed: number, newSeed: number): void {
    for (const [map] of this.maps) if (map.endsOnReroll) reroll(map, id, oldSeed, newSeed);
  }

  onManyGone(): void {
    for (const [map] of this.maps) this.review(map);
  }

  /** Drops the records of owners that are gone, after the map or the ledger has been replaced. */
  review(map: Records): void {
    const { ledger, entities } = this.identity();
    const ids = idsIn(map);
    for (const [id] of map.rerolled ?? new LuaMap<string, never>()) ids.push(id);
    for (const id of ids) {
      if (ledger.has(id)) entities.keep(id);
      else if (isId(id)) this.prune(map, id);
    }
  }

  private prune(map: Records, id: string): void {
    const value = byId.get(map, id);
    map.rerolled?.delete(id);
    if (!byId.delete(map, id)) return;
    const { ledger } = this.identity();
    // The hourglass may bring the owner back, and gives such a map no data with it.
    ledger.afterRewind(() => {
      if (!this.staying.has(map) || !ledger.has(id)) return false;
      byId.set(map, id, value);
      return true;
    });
  }

  private afterLoad(key: string | undefined): void {
    if (!made.anyMap) return;
    if (key === undefined || key === LEDGER_KEY) this.started?.onLoad(key !== undefined);
    if (key === undefined) this.checkFeatures((message) => this.mod.manager.report(message));
    for (const map of this.claimFeatures(key)) claims.get(map)!.keeper.review(map);
  }

  private afterRewind(identity: Identity): void {
    for (const { v } of this.mod.manager.features()) {
      for (const scope of [ownField(v, "run"), ownField(v, "level")]) {
        if (isTable(scope) && ownField(scope, IGNORE_FLAG) === true)
          eachOwnerMap(scope, this.mod.shapes, (map) => this.staying.add(map));
      }
    }
    identity.onRewind();
    for (const map of this.staying) {
      for (const [id, { seed }] of map.rerolled ?? new LuaMap<string, never>()) {
        if (identity.ledger.v.run.entities.get(id)?.seed === seed) reroll(map, id, 0, seed);
      }
    }
    this.staying = new LuaSet();
    this.claimFeatures();
    this.onManyGone();
  }

  private claimIn(v: object): Records[] {
    const found: Records[] = [];
    for (const scope of SHORT_SCOPES)
      eachOwnerMap(ownField(v, scope), this.mod.shapes, (map) => found.push(map));
    for (const map of found) this.claim(map);
    return found;
  }

  private checkPersistent(key: string, v: object, complain: (message: string) => void): void {
    eachOwnerMap(ownField(v, "persistent"), this.mod.shapes, (map, path) =>
      complain(
        `${key}.persistent${path()} is ${MAP_NAMES[map.ownerKind()]}, and its keys last no longer than a run. ` +
          "Move it to run, level or room, or use a Map whose keys do last, such as the names of characters.",
      ),
    );
  }
}

export const MAP_NAMES: Record<OwnerKind, string> = {
  players: "a PlayerMap",
  entities: "an EntityMap",
  rooms: "a RoomMap",
  tiles: "a GridMap",
};
