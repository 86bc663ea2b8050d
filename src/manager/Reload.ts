import { fieldsOf, isTable, setOwnField, Table } from "../values/tables";
import type { Handover, RunPosition } from "./api";
import { Feature, Scopes } from "./Feature";
import { Lifecycle } from "./Lifecycle";
import { Session } from "./Session";

/** Carries the state over a reload of the mod's code: through the file, and the rest in memory. */
export class Reload {
  private carried: Handover["scopes"] = {};
  private isResuming = false;

  constructor(
    private readonly session: Session,
    private readonly lifecycle: Lifecycle,
  ) {}

  suspend(mayRunModCode: boolean): Handover {
    const { session, lifecycle } = this;
    session.events.muted = !mayRunModCode;
    const missed = lifecycle.flush();
    const scopes: Handover["scopes"] = {};
    for (const feature of session.features.list) {
      const { key, v } = feature;
      const inFile = !missed.includes(feature);
      const runInFile = inFile && session.sharesRun;
      scopes[key] = {
        persistent: inFile ? undefined : v.get("persistent"),
        run: runInFile ? undefined : v.get("run"),
        level: runInFile ? undefined : v.get("level"),
        room: v.get("room") as object | undefined,
      };
    }
    const wasLoaded = session.loaded !== undefined;
    return { wasLoaded, wasRunOver: lifecycle.isRunOver, scopes: wasLoaded ? scopes : {} };
  }

  resume(handover: Handover | undefined, position: RunPosition | undefined): void {
    const { session, lifecycle } = this;
    if (position === undefined && !handover?.wasLoaded) return;
    this.carried = handover?.scopes ?? {};
    this.isResuming = true;
    session.inMenu = position === undefined;
    session.sharesRun = !handover?.wasRunOver;
    const file = session.disk.open();
    // After a rewind the run may be behind its own checkpoint, so only its name is compared.
    if (file !== undefined && position !== undefined)
      lifecycle.adopt(file, true, { run: position.run });
    session.fill(file, session.sharedScopes());
  }

  /** Gives a feature what the file could not: `room`, and scopes that were not written. */
  receive({ key, scopes }: Feature): void {
    const carried = this.carried[key];
    this.carried[key] = undefined;
    for (const [name, scope] of pairs(scopes as Required<Scopes>)) {
      const old = carried?.[name];
      if (isTable(old)) carryFields(old, scope.live()!);
    }
  }

  finish(): void {
    if (!this.isResuming) return;
    this.forget();
    if (this.session.loaded !== undefined) this.session.events.emit("afterLoad");
  }

  forget(): void {
    this.isResuming = false;
    this.carried = {};
  }
}

/** Plain tables are filled in place, as by a load. Functions stay those of the new code. */
function carryFields(old: Table, live: Table, seen = new LuaSet<Table>()): void {
  seen.add(old);
  if (rawlen(live) > 0)
    for (const index of $range(rawlen(old) + 1, rawlen(live))) live.set(index, undefined);
  for (const [key, value] of fieldsOf(old)) {
    const current: unknown = rawget(live as never, key as never);
    const isPlain = (side: unknown): side is Table =>
      isTable(side) && getmetatable(side) === undefined;
    if (typeof key === "string" && isPlain(value) && isPlain(current) && !seen.has(value)) {
      carryFields(value, current, seen);
    } else if (typeof current !== "function") {
      setOwnField(live, key, value);
    }
  }
}
