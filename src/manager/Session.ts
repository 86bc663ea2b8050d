import { SAVED_SCOPES, SavedScope, SaveFile } from "../format/SaveFile";
import { Classes } from "../values/Classes";
import { errorText } from "../values/tables";
import { Shapes } from "../values/Shapes";
import type { Host, Importer } from "./api";
import { Declarations } from "./Declarations";
import { Disk, SlotEvidence } from "./Disk";
import { keepEarlyChanges } from "./earlyChanges";
import { Events } from "./Events";
import { Feature } from "./Feature";
import { Features } from "./Features";
import { Loader } from "./Loader";
import { PhaseKeeper } from "./phase";
import { runImporter } from "./runImporter";
import { CaptureOptions, Saver } from "./Saver";
import { adoptRun, chooseStoredState, RUN_SCOPES } from "./storedRun";

const PERSISTENT_ONLY: readonly SavedScope[] = ["persistent"];

/** Moves data between the features and the file of the current slot. */
export class Session {
  readonly events: Events;
  readonly classes: Classes;
  readonly features: Features;
  readonly disk: Disk;
  readonly saver: Saver;
  readonly loader: Loader;
  readonly declarations: Declarations;

  readonly phase = new PhaseKeeper();

  private importer?: Importer;
  /** "busy" during a load or save, and "halted" while the game may be gone. */
  private access: "free" | "busy" | "halted" = "free";

  constructor(readonly host: Host) {
    const isHalted = () => this.access === "halted";
    this.events = new Events((line) => isHalted() || host.log(line));
    this.classes = new Classes(new Shapes(host.valueTypes ?? []), (action) =>
      this.features.withoutSideEffects(action),
    );
    this.features = new Features(this.classes, this.events);
    this.disk = new Disk(host, this.events, {
      isHalted,
      isOurs: (key) => (this.features.find(key)?.save ?? false) !== false,
      beforeClose: () => this.keepMenuChanges(),
    });
    this.saver = new Saver(this.classes, this.events);
    this.loader = new Loader(this.features, this.classes, this.saver, this.events);
    this.declarations = new Declarations(this.features, this.classes.shapes, (feature, name) => {
      if (name !== "room") this.loadLate(feature, [name]);
    });
  }

  setImporter(importer: Importer): void {
    this.importer = importer;
  }

  /** Whether the mod's own code must not start a load or save now. */
  isBusy(): boolean {
    return this.access !== "free";
  }

  halt(isHalted: boolean): void {
    if (this.access === (isHalted ? "free" : "halted")) {
      this.access = isHalted ? "halted" : "free";
      this.events.muted = isHalted;
    }
  }

  savedFeatures(): Feature[] {
    return this.features.list.filter(({ save }) => save !== false);
  }

  /** Runs a load or save, unless one is under way. */
  exclusively(action: () => void): void {
    if (!this.isBusy()) this.locked(action);
  }

  private locked(action: () => void): void {
    const { access } = this;
    if (access === "halted") return;
    this.access = "busy";
    const [succeeded, thrown] = pcall(action);
    this.access = access;
    if (!succeeded) this.events.report(`a load or save failed: ${errorText(thrown)}`);
  }

  /** Gives the features the named scopes of a file, `persistent` among them, or else defaults. */
  fill(file: SaveFile | undefined, names: readonly SavedScope[]): void {
    const features = this.savedFeatures();
    let areAtDefaults = this.declarations.settle("unsure");
    this.exclusively(() => {
      if (file !== undefined) {
        const hasImported = this.importer && runImporter(this.importer, file, features, this);
        const hasMigrated = this.loader.migrate(file, features, this.phase.isInMenu());
        areAtDefaults &&= !hasImported && !hasMigrated;
      }
      const aside = this.loader.putAside(features, names);
      if (!areAtDefaults) this.features.reset(names, features, aside);
      if (file !== undefined) this.loadScopes(file, features, names);
      aside.putBack();
      this.phase.send({ name: "load", file });
      for (const feature of features) this.declarations.noteGiven(feature, file);
    });
  }

  /** Gives its data to a feature that is registered after the load. */
  loadLate(feature: Feature, names = SAVED_SCOPES): void {
    const { loader, phase } = this;
    const [loaded, carried] = [phase.file(), phase.carried()];
    if (feature.save === false) return;
    // A subscriber may register a feature in the middle of a save.
    this.locked(() => {
      if (loaded === undefined) return;
      loader.migrate(loaded, [feature], this.phase.isInMenu());
      if (carried !== undefined && !feature.isBlocked) loader.migrate(carried, [feature], false);
      const { key, scopes } = feature;
      const isCarried = (name: SavedScope) =>
        scopes[name] !== undefined && carried?.sections[name].has(key) === true;
      const fromCarried = names.filter((name) => isCarried(name));
      const shared = this.sharedScopes();
      this.loadScopes(
        loaded,
        [feature],
        names.filter((name) => shared.includes(name) && !isCarried(name)),
      );
      if (fromCarried.length > 0) loader.load(carried!, [feature], fromCarried, loaded);
      for (const name of fromCarried) carried!.sections[name].delete(key);
    });
    this.loadSavegame([feature], names);
  }

  loadScopes(file: SaveFile, features: readonly Feature[], names: readonly SavedScope[]): void {
    this.loader.load(file, features, names);
    this.saver.noteLoaded(features, names, file);
  }

  /** Whether the file holds the run that the live `run` and `level` are of. */
  sharesRun(): boolean {
    return this.phase.sharesRun() && !this.host.hasSavegames;
  }

  /** Loads `run` and `level`, or those of them that are named, from the savegame if there is one. */
  loadSavegame(features: readonly Feature[], names: readonly SavedScope[]): void {
    const savegame = this.phase.savegame();
    if (savegame === undefined) return;
    this.locked(() => {
      this.loader.migrate(
        savegame,
        features.filter(({ isBlocked }) => !isBlocked),
        false,
      );
      this.loader.load(
        savegame,
        features,
        names.filter((name) => name !== "persistent"),
      );
    });
  }

  captureSavegame(features = this.features.list): SaveFile {
    const savegame = this.phase.savegame() ?? new SaveFile();
    this.captureInto(savegame, features, { scopes: RUN_SCOPES, keepCheckpoint: false });
    savegame.commitCheckpoint(undefined);
    return savegame;
  }

  /** The scopes that the live state and the file have in common. */
  sharedScopes(): readonly SavedScope[] {
    return this.sharesRun() ? SAVED_SCOPES : PERSISTENT_ONLY;
  }

  /** The file of the current slot. In a run that cannot change, so it is not read again. */
  currentFile(): SaveFile | undefined {
    const { disk } = this;
    return this.isBusy() || (disk.file !== undefined && !this.phase.isInMenu())
      ? disk.file
      : this.reopen();
  }

  reopen(): SaveFile | undefined {
    return this.disk.open(this.phase.isInMenu() ? "none" : "same");
  }

  /** The features stay as they are where the file could not be read. */
  load(file: SaveFile | undefined): void {
    if (file === undefined || this.isBusy()) return;
    this.phase.send({ name: "showStoredRun" });
    this.fill(file, this.sharedScopes());
    this.events.emit("afterLoad");
  }

  /** The file that the features hold the data of, after loading it if they do not. */
  ensureLoaded(): SaveFile | undefined {
    if (this.isBusy()) return this.phase.file();
    const file = this.currentFile();
    if (file === undefined || (file === this.phase.file() && !this.isImportDue())) return file;
    if (file === this.phase.file()) this.capture(this.phase.isPastCheckpoint());
    else this.keepChanges(file, this.sharedScopes());
    this.load(file);
    return this.phase.file();
  }

  /** Whether the file was loaded before the mod had passed its importer. */
  isImportDue(): boolean {
    return this.importer !== undefined && this.phase.file()?.awaitsImport === true;
  }

  /** Opens the file that the player goes on with, and saves what was changed in the menu. */
  leaveMenu(evidence: SlotEvidence): SaveFile | undefined {
    const { disk } = this;
    const file = disk.open(evidence);
    if (file === undefined) return undefined;
    this.keepChanges(file, PERSISTENT_ONLY);
    if (disk.hasUnwritten()) disk.write(true);
    return file;
  }

  /** Whether a feature's `persistent` is to be saved, and is not what the file says. */
  hasUnsavedChange(feature: Feature, file: SaveFile): boolean {
    return (
      feature.save !== false &&
      !feature.isBlocked &&
      this.saver.hasChanged(feature, "persistent", file)
    );
  }

  /** Puts them into the file whose data they changed, or else among the open file's kept texts. */
  private keepMenuChanges(): void {
    const file = this.phase.file();
    const open = this.disk.file;
    if (file === undefined || open === undefined || !this.phase.isInMenu()) return;
    const options = { ...this.captureOptions(), scopes: PERSISTENT_ONLY };
    this.exclusively(() => {
      for (const feature of this.features.list) {
        // What a feature holds after its save function refused a run is no change of the menu.
        if (feature.wasRefused || !this.hasUnsavedChange(feature, file)) continue;
        if (!this.saver.capture(feature, file, options)) continue;
        if (open !== file)
          open.setAside("persistent", feature.key, file.sections.persistent.get(feature.key)!.text);
        this.disk.touch();
      }
    });
  }

  /** Before a load from `file`, secures what the features hold that is in no file yet. */
  private keepChanges(file: SaveFile, names: readonly SavedScope[]): void {
    const phase = this.phase.now();
    if (phase.loaded?.file !== undefined) return this.keepMenuChanges();
    this.declarations.settle("unsure");
    // The file could not be read at the start of the run.
    if (
      (phase.name === "starting" || phase.name === "playing") &&
      phase.start !== undefined &&
      !this.host.hasSavegames
    ) {
      chooseStoredState(file, phase.start);
      if (phase.name === "playing") adoptRun(file, phase.start);
    }
    const isOwnSlot = phase.loaded === undefined || !this.phase.isInMenu();
    if (keepEarlyChanges(file, this.savedFeatures(), names, isOwnSlot, this)) this.disk.touch();
  }

  captureOptions(keepCheckpoint = this.phase.isPastCheckpoint()): CaptureOptions {
    return { scopes: this.sharedScopes(), keepCheckpoint, inMenu: this.phase.isInMenu() };
  }

  /** Puts the live state into the loaded file. Returns the features that it did not get whole. */
  capture(keepCheckpoint: boolean, features = this.features.list): Feature[] {
    const file = this.phase.file();
    if (file === undefined) return features;
    const options = this.captureOptions(keepCheckpoint);
    const missed = this.captureInto(file, features, options);
    if (keepCheckpoint && options.scopes.length > 1 && !this.isBusy())
      file.notePosition(this.host.position?.());
    return missed;
  }

  capturePersistent(features: Feature[]): void {
    this.captureInto(this.phase.file()!, features, {
      ...this.captureOptions(),
      scopes: PERSISTENT_ONLY,
    });
  }

  private captureInto(file: SaveFile, features: Feature[], options: CaptureOptions): Feature[] {
    let missed = features;
    if (!this.isBusy()) this.declarations.settle("saved");
    this.exclusively(() => {
      this.events.emit("beforeSave");
      missed = [...features].filter((feature) => !this.saver.capture(feature, file, options));
      if (this.disk.file !== file) return;
      this.declarations.writeTo(file);
      this.disk.touch();
    });
    return missed;
  }

  save(): void {
    if (this.isBusy() || this.ensureLoaded() === undefined) return;
    this.capture(this.phase.isPastCheckpoint());
    this.disk.write();
  }
}
