import { readFile } from "../format/readFile";
import { SaveFile } from "../format/SaveFile";
import type { RunPosition } from "./api";
import { Feature } from "./Feature";
import type { Start } from "./phase";
import { Session } from "./Session";
import { adoptRun, chooseStoredState, RUN_SCOPES, scopesToRestore } from "./storedRun";

/** What each step of a run does to the features and the file. */
export class Lifecycle {
  constructor(private readonly session: Session) {}

  startRun(start: Start, isGuess: boolean): boolean {
    const { session } = this;
    const { features, events, phase } = session;
    const before = phase.now();
    const fromMenu = phase.isInMenu();
    const isConfirmation = before.name === "starting";
    // A game may announce a continue in the middle of a run, where there is nothing to load.
    if (!fromMenu && !isConfirmation && start.continued && start.savegame === undefined)
      return false;

    const { continued, position } = start;
    const isSameRun =
      continued && position !== undefined && position.run === phase.file()?.position?.run;
    const file = fromMenu ? session.leaveMenu(isSameRun ? "sameRun" : "none") : phase.file();
    if (fromMenu) {
      phase.send({ name: "guess", start, restored: [] });
      if (file !== undefined) chooseStoredState(file, start);
      session.fill(file, ["persistent"]);
    }
    const runFile = start.savegame ?? file;
    const restored = runFile === undefined ? [] : scopesToRestore(runFile, start);
    phase.send(isGuess ? { name: "guess", start, restored } : { name: "start", start });
    if (restored.length === 0) phase.carried()?.dropRun();
    if (runFile !== undefined && !isGuess) adoptRun(runFile, start);
    if (isConfirmation && restored.length === before.restored.length) return false;

    features.forgetSnapshots();
    const aside = session.loader.putAside(session.savedFeatures(), restored);
    features.reset(isConfirmation ? RUN_SCOPES : ["run", "level", "room"], features.list, aside);
    if (start.savegame !== undefined) session.loadSavegame(session.savedFeatures(), restored);
    else if (restored.length > 0)
      session.exclusively(() => session.loadScopes(file!, session.savedFeatures(), restored));
    aside.putBack();

    if ((file !== undefined && fromMenu) || restored.length > 0) events.emit("afterLoad");
    for (const name of RUN_SCOPES) if (!restored.includes(name)) events.emit("afterReset", name);
    if (!isConfirmation) events.emit("afterReset", "room");
    return true;
  }

  readSavegame(text: string | undefined): void {
    const reading = readFile(text ?? "");
    const savegame = reading.file ?? new SaveFile();
    if (reading.file === undefined) savegame.kept.add({ reason: "foreign", text: text! });
    const fault =
      reading.file === undefined
        ? reading.refusal
        : reading.damage && `is damaged: ${reading.damage}`;
    if (fault !== undefined || savegame.awaitsImport) {
      this.session.events.report(
        `the data in the savegame ${fault ?? "is not savescope's"}. What could not be loaded is in saveDataManagerKeptTexts().`,
      );
    }
    savegame.awaitsImport = false;
    this.startRun({ continued: text !== undefined, savegame }, false);
  }

  newFloor(): void {
    const { session } = this;
    const { features, phase, events } = session;
    features.reset(["level"]);
    if (session.sharesRun()) phase.file()?.dropLevel();
    phase.savegame()?.dropLevel();
    phase.carried()?.dropLevel();
    events.emit("afterReset", "level");
  }

  checkpoint(position: RunPosition | undefined, isRunOver = false): void {
    const { session } = this;
    const { phase, disk } = session;
    if (session.isBusy()) return;
    // An exit is still in the run's slot, so the file needs no second look.
    if (phase.file() === undefined || phase.file() !== disk.file) session.ensureLoaded();
    // Where reads fail, nothing is written, and the state waits in the loaded file.
    const file = phase.file();
    if (file === undefined) return;
    this.endImport(file);
    if (isRunOver) file.dropRun();
    else if (session.sharesRun()) file.commitCheckpoint(position);
    session.capture(false);
    disk.write();
  }

  exitRun(canContinue: boolean, position: RunPosition | undefined): void {
    const { phase } = this.session;
    // A file that could not be read at the start is still matched with this run, while that is known.
    if (phase.file() === undefined) this.session.ensureLoaded();
    phase.send({ name: "leave", canContinue });
    this.checkpoint(position, !canContinue);
    phase.send({ name: "arrive" });
  }

  /** As `flush`, while the exit is still under way, so that a save function speaks of the run. */
  flushExit(): void {
    const { phase } = this.session;
    if (phase.isInMenu()) phase.send({ name: "leave", canContinue: true });
    this.flush();
    phase.send({ name: "arrive" });
  }

  /** Writes what has changed, but into no other slot. Returns the features that are not on disk. */
  flush(isSameSlot = !this.session.phase.isInMenu()): Feature[] {
    const { session } = this;
    const { disk, phase } = session;
    const file = phase.file();
    // A save function that refused a run would now be judging the menu.
    const features = session.features.list.filter(
      ({ wasRefused }) => !wasRefused || !phase.isInMenu(),
    );
    if (file === undefined || session.isBusy()) return features;
    // A read that failed in between has closed the file.
    if (file !== (disk.file ?? disk.open())) return features;
    const missed = session.capture(phase.isPastCheckpoint(), features);
    return (isSameSlot || disk.open() === file) && disk.write(true) ? missed : features;
  }

  selectSlot(slot: number | string, isChosen: boolean): void {
    const { session } = this;
    session.disk.selectSlot(slot);
    if (!isChosen || !session.phase.isInMenu()) return;
    const file = session.leaveMenu("none");
    if (file !== session.phase.file()) session.load(file);
  }

  /** From the first run on, a file counts as taken over. */
  private endImport(file: SaveFile): void {
    const { session } = this;
    if (!file.awaitsImport || session.isImportDue()) return;
    file.awaitsImport = false;
    if (file.guest !== undefined) return;
    session.events.report(
      "the save file was in another format, and is in saveDataManagerKeptTexts(). " +
        "To take its data over, pass a function to saveDataManagerImport.",
    );
  }
}
