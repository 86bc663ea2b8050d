import { Base, encode, Encoded, encodeSampling, Template } from "../format/encode";
import { SAVED_SCOPES, SavedScope, SaveFile, StoredRecord } from "../format/SaveFile";
import { haveSameData, isMostlyNew } from "../format/sameData";
import { Classes } from "../values/Classes";
import { countEdits, keepsClasses } from "../values/compare";
import { Snapshot } from "../values/Snapshot";
import { errorText, Table } from "../values/tables";
import { Changes, NO_CHANGES, Tracker } from "../values/Tracker";
import { Events } from "./Events";
import { Feature } from "./Feature";
import { Scope } from "./Scope";

export interface CaptureOptions {
  /** The scopes to write. */
  readonly scopes: readonly SavedScope[];
  /** True between two of the game's own saves. */
  readonly keepCheckpoint: boolean;
  /** There a save function no longer speaks of the stored run, so its refusal drops nothing. */
  readonly inMenu?: boolean;
}

/** Who asks for a record. The autosave check may run none of the mod's code. */
type Occasion = "check" | "checkpoint" | "save";

/** After so many saves in a row that changed most of a scope, a snapshot of it is not worth taking. */
const MAX_CHURN = 2;

const findChanges = (tracker: Tracker, live: Table) => tracker.findChanges(live);

/** Turns live scopes into the records of a save file. */
export class Saver {
  constructor(
    private readonly classes: Classes,
    private readonly events: Events,
  ) {}

  /** False where a scope's record is not the live one afterwards. */
  capture(
    feature: Feature,
    file: SaveFile,
    { scopes: names, keepCheckpoint, inMenu }: CaptureOptions,
  ): boolean {
    const { key, scopes } = feature;
    const isWanted = feature.isBlocked ? undefined : this.isWanted(feature);
    if (isWanted === undefined) return false;
    feature.wasRefused = !isWanted;
    if (!isWanted && inMenu) return false;

    let isComplete = isWanted;
    const occasion = keepCheckpoint ? "save" : "checkpoint";
    for (const name of names) {
      const scope = scopes[name];
      const live = scope && scope.live();
      if (live === undefined || (!isWanted && name === "persistent")) continue;
      const record = isWanted ? this.recordOf(feature, scope!, live, occasion) : undefined;
      const stored = file.sections[name].get(key);
      if (record === undefined && isWanted) {
        isComplete = false;
      } else if (record !== stored) {
        scope!.forgetLoaded(stored);
        file.put(name, key, record, keepCheckpoint);
      }
    }
    return isComplete;
  }

  /** Whether a load would show the scope otherwise than it is. Runs none of the mod's code. */
  hasChanged(feature: Feature, name: SavedScope, file: SaveFile): boolean {
    const scope = feature.scopes[name];
    const live = scope && scope.live();
    if (scope === undefined || live === undefined) return false;
    const stored = file.sections[name].get(feature.key);
    const loaded = scope.stateAfterLoad(stored);
    if (loaded !== undefined) {
      const [compared, edits] = pcall(countEdits, loaded, live, true);
      if (compared && edits === 0) return false;
    }
    const record = this.recordOf(feature, scope, live, "check");
    if (record === undefined || record === stored) return false;
    // The stored text may say the same in other words, as one of an earlier release does.
    const other = (loaded && this.encodeState(scope, loaded)) ?? stored;
    if (other === undefined || !haveSameData(record, other)) return true;
    scope.noteLoaded(stored);
    return false;
  }

  /** Takes what the named scopes hold now for what their records in the file say. */
  noteLoaded(features: readonly Feature[], names: readonly SavedScope[], file: SaveFile): void {
    for (const { key, scopes, isBlocked } of features) {
      for (const name of names) {
        const [scope, record] = [scopes[name], file.sections[name].get(key)];
        if (isBlocked || record === undefined || scope?.live() === undefined) continue;
        // Any other record may lack a new default, or hold a value that was set aside.
        const isOwn = record === scope.written?.record && scope.written.isWhole;
        if (isOwn && keepsClasses(scope.defaults)) {
          scope.tracker.findChanges(scope.live()!);
          scope.tracker.clearChanges(true);
        } else if (name === "persistent") {
          scope.noteLoaded(record);
        }
      }
    }
  }

  /** The record of the live scope, with only its changes encoded anew. Undefined where that fails. */
  private recordOf(
    { key, migrations }: Feature,
    scope: Scope,
    live: Table,
    occasion: Occasion,
  ): StoredRecord | undefined {
    const { classes } = this;
    const { tracker, written } = scope;
    const version = migrations.length;
    const isValid =
      written && written.revision === classes.revision && written.record.version === version;
    const last = isValid ? written : undefined;

    let changes: Changes;
    let hasLooked = false;
    if (last === undefined || last.churn < MAX_CHURN || occasion !== "save") {
      const [compared, found] = pcall(findChanges, tracker, live);
      hasLooked = compared;
      changes = compared && last ? found : undefined;
    }
    if (changes === NO_CHANGES) {
      last!.churn = 0;
      return last!.record;
    }

    scope.written = undefined;
    const old = last && last.record;
    const base = changes && old!.labels && { fields: old!.fields!, labels: old!.labels, changes };
    const name = scope.name as SavedScope;
    const encoded = this.encode(key, name, live, scope.template(), occasion !== "check", base);
    if (encoded === undefined) return undefined;
    const { text, fields, labels, notes, unsampled, unsampledMaps, unregistered } = encoded;
    if (unsampled ?? unsampledMaps ?? unregistered)
      return { version, text, fields, loose: unsampled && true };

    const record = old && text === old.text ? old : { version, text, fields, labels };
    scope.written = {
      record,
      revision: classes.revision,
      isWhole: notes === undefined && (base === undefined || last!.isWhole),
      churn: last && !base && isMostlyNew(record, old!) ? last.churn + 1 : 0,
    };
    tracker.clearChanges(hasLooked);
    return record;
  }

  private encodeState(scope: Scope, state: Snapshot): Encoded | undefined {
    const [succeeded, encoded] = pcall(() => {
      const revived = scope.revive(state);
      return revived && encode(revived[0], revived[1], this.classes);
    });
    return succeeded ? encoded : undefined;
  }

  /** Captures scopes whatever the save function would say. */
  copy(feature: Feature, file: SaveFile, scopes = feature.scopes): void {
    const willing = { ...feature, scopes, save: true, isBlocked: false };
    this.capture(willing, file, { scopes: SAVED_SCOPES, keepCheckpoint: false });
  }

  /** Undefined where the feature is never saved, or its save function cannot say. */
  isWanted({ key, save }: Feature): boolean | undefined {
    if (typeof save === "boolean") return save || undefined;
    if (this.events.muted) return undefined;
    const [answered, answer] = pcall(save);
    if (answered) return !!answer;
    this.events.reportOnce(`was not saved, as its save function threw: ${errorText(answer)}`, key);
    return undefined;
  }

  /** Undefined where the scope cannot be written now. */
  encode(
    key: string,
    name: SavedScope,
    live: Table,
    template?: Template,
    mayRunModCode = true,
    base?: Base,
  ): Encoded | undefined {
    const write = mayRunModCode && !this.events.muted ? encodeSampling : encode;
    const [succeeded, encoded] = pcall(write, live, template, this.classes, base);
    if (succeeded) {
      if (encoded.notes === undefined) return encoded;
      for (const [place, message] of encoded.notes)
        this.events.reportOnce(message, key, `${key}.${name}${place}`);
      return encoded;
    }
    const message = `could not be written, so its stored data stays: ${errorText(encoded)}`;
    this.events.reportOnce(message, key, `${key}.${name}`);
    return undefined;
  }
}
