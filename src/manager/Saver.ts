import { encode, Encoded, Template } from "../format/encode";
import { SAVED_SCOPES, SavedScope, SaveFile } from "../format/SaveFile";
import { Classes } from "../values/Classes";
import { consultFactories } from "../values/factories";
import { errorText, Table } from "../values/lua";
import { Shape } from "../values/Shapes";
import { Events } from "./Events";
import { Feature } from "./Feature";
import { Features } from "./Features";

export interface CaptureOptions {
  /** False where the live `run` and `level` are not those of the run in the file. */
  readonly withRun: boolean;
  /** True between two of the game's own saves. */
  readonly keepCheckpoint: boolean;
}

/** Turns live scopes into the records of a save file. */
export class Saver {
  /** Classes that were looked for among what the factories make. */
  private readonly searchedFor = new LuaSet<Shape>();

  constructor(
    private readonly features: Features,
    private readonly classes: Classes,
    private readonly events: Events,
  ) {}

  /** False where a scope's record is not the live one afterwards. */
  capture(feature: Feature, file: SaveFile, { withRun, keepCheckpoint }: CaptureOptions): boolean {
    const { key, save, scopes } = feature;
    if (save === false || feature.isBlocked) return false;
    let isWanted = true;
    if (save !== true) {
      if (this.events.muted) return false;
      const [answered, answer] = pcall(save);
      if (!answered) {
        this.events.reportOnce(
          `was not saved, as its save function threw: ${errorText(answer)}`,
          key,
        );
        return false;
      }
      isWanted = answer;
    }

    let isComplete = isWanted;
    for (const name of SAVED_SCOPES) {
      const live = scopes[name]?.live();
      if (live === undefined || (name === "persistent" ? !isWanted : !withRun)) continue;
      const text = isWanted ? this.encode(key, name, live, scopes[name]!.template()) : undefined;
      if (text !== undefined) {
        file.put(name, key, { version: feature.migrations.length, text }, keepCheckpoint);
      } else if (isWanted) {
        isComplete = false;
      } else {
        file.put(name, key, undefined, keepCheckpoint);
      }
    }
    return isComplete;
  }

  /** Undefined where the scope cannot be written now. */
  encode(key: string, name: SavedScope, live: Table, template?: Template): string | undefined {
    const [succeeded, encoded] = pcall(() => this.encodeKnowingClasses(live, template));
    const path = `${key}.${name}`;
    if (!succeeded) {
      this.events.reportOnce(
        `could not be written, so its stored data stays: ${errorText(encoded)}`,
        key,
        path,
      );
    }
    if (!succeeded || encoded === undefined) return undefined;

    for (const [place, message] of encoded.notes)
      this.events.reportOnce(message, key, path + place);
    for (const [shape, place] of encoded.unregistered) {
      const message =
        this.classes.find(shape.name, shape.kind) === undefined
          ? `is of the class ${shape.name}, which a load will not find. Call saveDataManagerRegisterClass(${shape.name}).`
          : `is of a second class called ${shape.name}, and will load as the first. Rename one.`;
      this.events.reportOnce(message, key, path + place);
    }
    return encoded.text;
  }

  /** The first instance of a class needs a look at the mod's constructor, and perhaps factories. */
  private encodeKnowingClasses(live: Table, template: Template | undefined): Encoded | undefined {
    const { classes, searchedFor } = this;
    while (true) {
      const encoded = encode(live, template, classes);
      let hasNewClass = false;
      for (const [shape] of encoded.unregistered) hasNewClass ||= !searchedFor.has(shape);
      if (!hasNewClass && next(encoded.unsampled)[0] === undefined) return encoded;
      if (this.events.muted) return undefined;

      for (const [shape] of encoded.unregistered) searchedFor.add(shape);
      const guard = (action: () => void) => this.features.withoutSideEffects(action);
      guard(() => {
        for (const shape of encoded.unsampled) classes.samples.set(shape, classes.create(shape));
      });
      if (hasNewClass) consultFactories([{ root: live, defaults: template?.root }], classes, guard);
    }
  }
}
