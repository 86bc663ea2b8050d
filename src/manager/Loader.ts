import { Decoder } from "../format/Decoder";
import { growRecords, Outlined } from "../format/growth";
import { stringify } from "../format/json";
import { SAVED_SCOPES, SavedScope, SaveFile, treeOf } from "../format/SaveFile";
import { Classes } from "../values/Classes";
import { consultFactories } from "../values/factories";
import { copyValue, restore } from "../values/restore";
import { Snapshot } from "../values/Snapshot";
import { errorText } from "../values/tables";
import { Events } from "./Events";
import { Feature, scopesOf } from "./Feature";
import { Features } from "./Features";
import { Codec, migrate } from "./migrate";
import { PutAside } from "./PutAside";
import { Saver } from "./Saver";
import { Scope } from "./Scope";

interface Job {
  readonly feature: Feature;
  readonly scope: Scope;
  readonly decoder: Decoder;
}

const decodeInto = (decoder: Decoder, scope: Scope, isForeign?: (table: object) => boolean) =>
  decoder.decode(scope.live(), isForeign);

/** Turns the records of a save file into live scopes. */
export class Loader {
  constructor(
    private readonly features: Features,
    private readonly classes: Classes,
    private readonly saver: Saver,
    private readonly events: Events,
  ) {
    classes.withDefaults = (action) => this.withDefaults(action);
  }

  /**
   * Loads the named scopes, which hold their defaults, of features whose data is migrated.
   *
   * @param keeper Gets the values that are set aside.
   */
  load(
    file: SaveFile,
    features: readonly Feature[],
    names: readonly SavedScope[],
    keeper = file,
  ): void {
    const scopes = scopesOf(features, names);
    let jobs = this.decodeAll(file, features, names, scopes);
    // A class that a factory has revealed brings the defaults of its fields, so those load again.
    while (jobs.some(({ decoder }) => this.hasLearnedClassOf(decoder))) {
      for (const scope of scopes) scope.reset();
      jobs = this.decodeAll(file, features, names, scopes);
    }

    const outlined: Outlined[] = [];
    for (const { decoder } of jobs) decoder.outlined?.forEach((map) => outlined.push(map));
    growRecords(outlined, this.classes);

    for (const { feature, scope, decoder } of jobs) {
      this.setAside(keeper, feature.key, scope.name as SavedScope, decoder);
      if (decoder.unknownClasses === undefined) continue;
      for (const [name, place] of decoder.unknownClasses) {
        if (this.classes.has(name)) continue;
        const argument = string.sub(name, 1, 1) === "{" ? "the class with those methods" : name;
        this.events.reportOnce(
          `is of the unknown class ${name}, so it has its fields and no methods. ` +
            `Call saveDataManagerRegisterClass(${argument}).`,
          feature.key,
          `${feature.key}.${scope.name}${place}`,
        );
      }
    }
  }

  /** For the reset that precedes a load of the named scopes. */
  putAside(features: readonly Feature[], names: readonly SavedScope[]): PutAside {
    return new PutAside(scopesOf(features, names), this.classes.shapes);
  }

  /** Gives loaded DefaultMaps their factories, and learns the classes that those make. */
  findFactories(scopes: readonly Scope[]): void {
    if (scopes.length === 0) return;
    consultFactories(
      scopes.map((scope) => ({ root: scope.live()!, defaults: scope.template().root })),
      this.classes,
    );
  }

  /**
   * Brings the stored data up to each feature's version, or else blocks the feature. Returns whether
   * that may have run the mod's code.
   */
  migrate(file: SaveFile, features: readonly Feature[], inMenu: boolean): boolean {
    let hasRun = false;
    const codec: Codec = {
      classes: this.classes,
      encode: (key, name, data) => this.saver.encode(key, name, data)?.text,
      setAside: (key, name, decoder) => this.setAside(file, key, name, decoder),
    };
    for (const feature of features) {
      const [finished, outcome] = pcall(migrate, file, feature, inMenu, codec);
      feature.isBlocked = !finished;
      hasRun ||= !finished || outcome;
      if (!finished) {
        this.events.report(
          `runs on defaults and is not saved, and its stored data stays as it is: ${errorText(outcome)}`,
          feature.key,
        );
      }
    }
    return hasRun;
  }

  private withDefaults(action: () => void): void {
    const saved = this.features.list.filter(({ save }) => save !== false);
    const scopes = scopesOf(saved, SAVED_SCOPES).filter((scope) => scope.live() !== undefined);
    const lives = scopes.map((scope) => scope.live());
    const [succeeded, thrown] = pcall(() => {
      for (const scope of scopes)
        scope.setLive(copyValue(scope.template().root, this.classes.shapes));
      action();
    });
    scopes.forEach((scope, index) => scope.setLive(lives[index]));
    if (!succeeded) error(thrown, 0);
  }

  private decodeAll(
    file: SaveFile,
    features: readonly Feature[],
    names: readonly SavedScope[],
    scopes: readonly Scope[],
  ): Job[] {
    let otherScopes: Snapshot[] | undefined;
    const beforeConstructor = () => (otherScopes ??= this.features.remember(scopes));
    const jobs: Job[] = [];
    for (const feature of features) {
      for (const name of feature.isBlocked ? [] : names) {
        const scope = feature.scopes[name];
        const record = file.sections[name].get(feature.key);
        if (scope === undefined || record === undefined) continue;
        const loose = record.loose === true;
        const decoder = new Decoder(treeOf(record), this.classes, loose, beforeConstructor);
        jobs.push({ feature, scope, decoder });
      }
    }

    for (const job of jobs) this.decode(job);
    if (jobs.some(({ decoder }) => decoder.needsSecondPass)) {
      const owners = new LuaMap<object, Scope | Snapshot>();
      const noteOwner = ({ objects, count }: Snapshot, owner: Scope | Snapshot) => {
        for (const index of $range(1, count)) owners.set(objects.get(index)!, owner);
      };
      for (const snapshot of otherScopes ?? []) {
        restore(snapshot);
        noteOwner(snapshot, snapshot);
      }
      for (const scope of scopes) {
        scope.reset();
        noteOwner(scope.defaults, scope);
      }
      for (const job of jobs)
        this.decode(job, (table) => (owners.get(table) ?? job.scope) !== job.scope);
    }
    this.findFactories(
      jobs.filter(({ decoder }) => decoder.needsFactories).map(({ scope }) => scope),
    );
    return jobs;
  }

  private hasLearnedClassOf({ unknownClasses }: Decoder): boolean {
    if (unknownClasses === undefined) return false;
    for (const [name] of unknownClasses) if (!this.classes.hasStandIns(name)) return true;
    return false;
  }

  private decode({ feature, scope, decoder }: Job, isForeign?: (table: object) => boolean): void {
    const [succeeded, value] = pcall(decodeInto, decoder, scope, isForeign);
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
    for (const { path: place, node, why, damagedText } of decoder.rejections) {
      const path = `${key}.${name}${place}`;
      const reason = damagedText === undefined ? "set-aside" : "damaged";
      file.kept.add({ reason, path, text: damagedText ?? stringify(node) });
      const remedy =
        damagedText === undefined
          ? "The stored value is in saveDataManagerKeptTexts(); a migration can convert such values."
          : "Its text is in saveDataManagerKeptTexts().";
      this.events.reportOnce(`${why}, so it keeps its default. ${remedy}`, key, path);
    }
  }
}
