import { Decoder } from "../format/Decoder";
import { stringify } from "../format/json";
import { SavedScope, SaveFile, treeOf } from "../format/SaveFile";
import { Classes } from "../values/Classes";
import { consultFactories } from "../values/factories";
import { errorText } from "../values/tables";
import { Events } from "./Events";
import { Feature } from "./Feature";
import { Features } from "./Features";
import { migrate } from "./migrate";
import { Saver } from "./Saver";
import { Scope } from "./Scope";

interface Job {
  readonly feature: Feature;
  readonly scope: Scope;
  readonly decoder: Decoder;
}

/** Turns the records of a save file into live scopes. */
export class Loader {
  constructor(
    private readonly features: Features,
    private readonly classes: Classes,
    private readonly saver: Saver,
    private readonly events: Events,
  ) {}

  /** Loads the named scopes, which hold their defaults, of features whose data is `migrated`. */
  load(file: SaveFile, features: readonly Feature[], names: readonly SavedScope[]): void {
    const jobs: Job[] = [];
    for (const feature of features) {
      for (const name of feature.isBlocked ? [] : names) {
        const scope = feature.scopes[name];
        const record = file.sections[name].get(feature.key);
        if (scope === undefined || record === undefined) continue;
        const decoder = new Decoder(treeOf(record), this.classes, record.loose === true);
        jobs.push({ feature, scope, decoder });
      }
    }

    for (const job of jobs) this.decode(job);
    if (jobs.some(({ decoder }) => decoder.needsSecondPass)) {
      for (const { scopes } of features) for (const name of names) scopes[name]?.reset();
      for (const job of jobs) this.decode(job);
    }

    const incomplete = jobs.filter(({ decoder }) => decoder.needsFactories);
    if (incomplete.length > 0) {
      consultFactories(
        incomplete.map(({ scope }) => ({ root: scope.live()!, defaults: scope.template().root })),
        this.classes,
        (action) => this.features.withoutSideEffects(action),
      );
    }
    for (const { feature, scope, decoder } of jobs) {
      this.setAside(file, feature.key, scope.name as SavedScope, decoder);
      if (decoder.unknownClasses === undefined) continue;
      for (const [name, place] of decoder.unknownClasses) {
        if (this.classes.has(name)) continue;
        this.events.reportOnce(
          `is of the unknown class ${name}, so it has its fields and no methods. ` +
            `Call saveDataManagerRegisterClass(${name}).`,
          feature.key,
          `${feature.key}.${scope.name}${place}`,
        );
      }
    }
  }

  /** Brings the stored data up to each feature's version, or else blocks the feature. */
  migrate(file: SaveFile, features: readonly Feature[]): void {
    for (const feature of features) {
      const [finished, failure] = pcall(migrate, file, feature, {
        classes: this.classes,
        encode: (name, data) => this.saver.encode(feature.key, name, data)?.text,
        setAside: (name, decoder) => this.setAside(file, feature.key, name, decoder),
      });
      feature.isBlocked = !finished;
      if (!finished) {
        this.events.report(
          `runs on defaults and is not saved, and its stored data stays as it is: ${errorText(failure)}`,
          feature.key,
        );
      }
    }
  }

  private decode({ feature, scope, decoder }: Job): void {
    const [succeeded, value] = pcall(() => decoder.decode(scope.live()));
    if (succeeded) {
      scope.setLive(value);
      return;
    }
    scope.reset();
    feature.isBlocked = true;
    this.events.report(
      `could not be loaded, so the feature is not saved and its stored data stays: ${errorText(value)}`,
      feature.key,
      `${feature.key}.${scope.name}`,
    );
  }

  private setAside(file: SaveFile, key: string, name: SavedScope, decoder: Decoder): void {
    if (decoder.rejections === undefined) return;
    for (const { path: place, node, why } of decoder.rejections) {
      const path = `${key}.${name}${place}`;
      file.kept.add({ reason: "set-aside", path, text: stringify(node) });
      this.events.reportOnce(
        `${why}, so it keeps its default. The stored value is in saveDataManagerKeptTexts(); ` +
          "a migration can convert such values.",
        key,
        path,
      );
    }
  }
}
