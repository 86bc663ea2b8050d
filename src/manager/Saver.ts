import { encode, Encoded, encodeSampling, Template } from "../format/encode";
import { SAVED_SCOPES, SavedScope, SaveFile, StoredRecord } from "../format/SaveFile";
import { haveSameData } from "../format/sameData";
import { Classes } from "../values/Classes";
import { errorText, Table } from "../values/tables";
import { NO_CHANGES, Tracker } from "../values/Tracker";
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
    for (const name of names) {
      const scope = scopes[name];
      if (scope?.live() === undefined || (name === "persistent" && !isWanted)) continue;
      const record = isWanted ? this.recordOf(feature, scope, !this.events.muted) : undefined;
      if (record === undefined && isWanted) {
        isComplete = false;
      } else if (record !== file.sections[name].get(key)) {
        scope.forgetLoaded(file.sections[name].get(key));
        file.put(name, key, record, keepCheckpoint);
      }
    }
    return isComplete;
  }

  /** Whether a load would show the scope otherwise than it is. Runs none of the mod's code. */
  hasChanged(feature: Feature, name: SavedScope, file: SaveFile): boolean {
    const scope = feature.scopes[name];
    if (scope === undefined) return false;
    const stored = file.sections[name].get(feature.key);
    if (stored === undefined || stored !== scope.written) {
      const [compared, isAsLoaded] = pcall(() => scope.isAsLoaded(stored));
      if (compared && isAsLoaded) return false;
    }
    const record = this.recordOf(feature, scope, false);
    if (record === undefined || record === stored) return false;
    if (stored === undefined || !haveSameData(record, stored)) return true;
    scope.noteLoaded(stored);
    return false;
  }

  /** Takes what the named scopes hold now for what their records in the file say. */
  noteLoaded(features: readonly Feature[], names: readonly SavedScope[], file: SaveFile): void {
    for (const { key, scopes } of features) {
      for (const name of names) {
        const record = file.sections[name].get(key);
        if (record !== undefined) scopes[name]?.noteLoaded(record);
      }
    }
  }

  /** The record of the live scope: the last one, if that is still true. Undefined where it has none. */
  private recordOf(
    feature: Feature,
    scope: Scope,
    mayRunModCode: boolean,
  ): StoredRecord | undefined {
    const live = scope.live();
    if (live === undefined) return undefined;
    const { tracker, written } = scope;
    const version = feature.migrations.length;
    const [compared, changes] = pcall(findChanges, tracker, live);
    const isKnown = compared && written?.version === version;
    if (isKnown && changes === NO_CHANGES) return written;

    scope.written = undefined;
    const name = scope.name as SavedScope;
    const encoded = this.encode(feature.key, name, live, scope.template(), mayRunModCode);
    if (encoded === undefined) return undefined;
    const { text, fields } = encoded;
    const loose = encoded.unsampled && true;
    const record =
      isKnown && text === written.text && !loose ? written : { version, text, fields, loose };
    if (compared && !loose && (encoded.unregistered ?? encoded.unsampledMaps) === undefined) {
      scope.written = record;
      tracker.clearChanges();
    }
    return record;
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
    mayRunModCode = !this.events.muted,
  ): Encoded | undefined {
    const write = mayRunModCode ? encodeSampling : encode;
    const [succeeded, encoded] = pcall(write, live, template, this.classes);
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
