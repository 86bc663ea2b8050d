import { readFile } from "../format/readFile";
import { SaveFile } from "../format/SaveFile";
import { writeFile } from "../format/writeFile";
import { carryOver, noteRemovedFields } from "../values/carryOver";
import { isTable } from "../values/tables";
import type { Handover, RunPosition } from "./api";
import { Feature, Scopes } from "./Feature";
import { Lifecycle } from "./Lifecycle";
import { Session } from "./Session";
import { adoptRun } from "./storedRun";

/**
 * Carries the state over a reload of the mod's code. What can be saved goes as text, so that the new
 * code migrates it and builds it from its own classes. The rest goes as it is.
 */
export class Reload {
  /** From `resume` until the new code has registered its features. */
  private resuming?: { readonly handover?: Handover };

  constructor(
    private readonly session: Session,
    private readonly lifecycle: Lifecycle,
  ) {}

  suspend(mayRunModCode: boolean): Handover {
    const { session, lifecycle } = this;
    const { features, saver, disk, phase } = session;
    const loaded = phase.file();
    session.events.muted = !mayRunModCode;
    // This may be long after the unload, so the slot is the same only while the run is.
    const run = phase.isInMenu() ? undefined : session.host.position?.()?.run;
    const missed = lifecycle.flush(run !== undefined && run === loaded?.position?.run);

    const unwritten = phase.carried() ?? new SaveFile();
    const unsaved: Handover["unsaved"] = {};
    const removedFields: Handover["removedFields"] = new LuaMap();
    for (const feature of features.list) {
      const { key, save, scopes } = feature;
      const isMissed = missed.includes(feature) || feature.wasRefused || !session.sharesRun();
      const holdsStoredData = loaded !== undefined && save !== false && !feature.isBlocked;
      if (holdsStoredData && isMissed) saver.copy(feature, unwritten);
      unsaved[key] = {};
      for (const [name, scope] of pairs(scopes as Required<Scopes>)) {
        if (save !== false && name !== "room") continue;
        unsaved[key][name] = scope.live();
        noteRemovedFields(scope.defaults, removedFields);
      }
    }
    return {
      wasLoaded: loaded !== undefined,
      wasRunOver: phase.now().name === "ended",
      fileText: loaded === disk.file ? disk.text : undefined,
      run: loaded?.position?.run,
      unwritten: writeFile(unwritten),
      unsaved,
      removedFields,
      refused: features.list.filter(({ wasRefused }) => wasRefused).map(({ key }) => key),
      declared: session.declarations.declared,
    };
  }

  resume(handover: Handover | undefined, position: RunPosition | undefined): void {
    const { session } = this;
    const { phase } = session;
    if (position === undefined && !handover?.wasLoaded) return;
    this.resuming = { handover };
    session.declarations.inherit(handover?.declared);
    if (position !== undefined) phase.send({ name: "start" });
    else if (handover!.wasRunOver) phase.send({ name: "forgetRun" });
    const file = session.disk.open();
    const isOtherRun = (run: unknown) => run !== undefined && run !== position?.run;
    if (file !== undefined && position !== undefined) {
      if (isOtherRun(file.position?.run)) adoptRun(file, { continued: true, position });
      file.position ??= position;
    }
    session.fill(file, session.sharedScopes());
    // The new code may load much later, as after a syntax error, and then in another slot or run.
    const isSamePlace =
      position === undefined
        ? handover!.fileText === session.disk.text
        : !isOtherRun(handover?.run);
    if (handover?.wasLoaded && isSamePlace)
      phase.send({ name: "carry", carried: readFile(handover.unwritten).file });
  }

  /** Gives a feature what no file can: `room`, and all of a feature that is never saved. */
  receive(feature: Feature): boolean {
    const { key, scopes } = feature;
    const handover = this.resuming?.handover;
    feature.wasRefused = handover?.refused?.includes(key);
    const unsaved = handover?.unsaved[key];
    if (unsaved === undefined) return false;
    handover!.unsaved[key] = undefined;
    for (const [name, scope] of pairs(scopes as Required<Scopes>)) {
      const old = unsaved[name];
      if (isTable(old))
        carryOver(old, scope.live()!, handover!.removedFields, this.session.classes.shapes);
    }
    return true;
  }

  /**
   * The mod has loaded.
   *
   * @param isJustNow False where a run begins, which loads the file itself, and may follow a menu.
   */
  finish(isJustNow: boolean): void {
    const { session, resuming } = this;
    session.declarations.settle(isJustNow ? "declared" : "unsure", true);
    this.resuming = undefined;
    if (resuming === undefined || !isJustNow) return;
    if (session.isImportDue()) session.ensureLoaded();
    else if (session.phase.file() !== undefined) session.events.emit("afterLoad");
  }
}
