import { SavedScope, SaveFile, StoredPosition } from "../format/SaveFile";
import type { RunPosition } from "./api";
import { Feature } from "./Feature";
import { Session } from "./Session";

const RUN_SCOPES: readonly SavedScope[] = ["run", "level"];

/** The game is said to continue at the frame at which it saved. This much less still counts. */
const FRAME_SLACK = 2;

/** Follows a run from its start to its exit. */
export class Lifecycle {
  /** Whether the run has ended for good, so that its data must not be written again. */
  isRunOver = false;

  private isTentative = false;
  /** Which stored scopes the start of this run has loaded. */
  private restored = "";
  private start?: { continued: boolean; position?: RunPosition };

  constructor(private readonly session: Session) {
    session.onLateLoad = (file) => {
      if (this.start === undefined) return;
      file.revertToCheckpoint();
      if (!this.isTentative) this.adopt(file, this.start.continued, this.start.position);
    };
  }

  startRun(continued: boolean, position: RunPosition | undefined, tentative: boolean): boolean {
    const { session } = this;
    const { features, events } = session;
    const fromMenu = session.inMenu;
    const isConfirmation = !fromMenu && this.isTentative;
    // A game may announce a continue in the middle of a run, where there is nothing to load.
    if (!fromMenu && !isConfirmation && continued) return false;
    session.inMenu = this.isRunOver = false;
    this.isTentative = tentative;
    this.start = { continued, position };

    const file = fromMenu ? session.disk.open() : session.loaded;
    if (fromMenu) {
      file?.revertToCheckpoint();
      session.fill(file, ["persistent"]);
    }
    const wanted = file !== undefined && continued ? storedScopes(file.position, position) : [];
    if (wanted.length === 0) session.carried?.dropRun();
    // A guess of "new run" must leave the stored run alone until it is confirmed.
    session.sharesRun = !tentative || wanted.length > 0;
    if (file !== undefined && !tentative) this.adopt(file, continued, position);
    if (isConfirmation && wanted.join() === this.restored) return false;

    this.restored = wanted.join();
    features.forgetSnapshots();
    features.reset(isConfirmation ? RUN_SCOPES : ["run", "level", "room"]);
    if (wanted.length > 0) {
      session.exclusively(() => session.loader.load(file!, session.savedFeatures(), wanted));
    }

    if (file !== undefined && (fromMenu || wanted.length > 0)) events.emit("afterLoad");
    for (const name of RUN_SCOPES) if (!wanted.includes(name)) events.emit("afterReset", name);
    if (!isConfirmation) events.emit("afterReset", "room");
    return true;
  }

  /** Drops from the file what is not of this run and floor. */
  adopt(file: SaveFile, continued: boolean, position: RunPosition | undefined): void {
    const kept = continued ? storedScopes(file.position, position) : [];
    if (kept.length === 0) file.dropRun();
    else if (kept.length === 1) file.dropLevel();
    if (kept.length < 2) file.position = position;
    else file.position ??= position;
  }

  newFloor(): void {
    const { session } = this;
    session.features.reset(["level"]);
    if (session.sharesRun) session.loaded?.dropLevel();
    session.carried?.dropLevel();
    session.events.emit("afterReset", "level");
  }

  checkpoint(position: RunPosition | undefined): void {
    const { session } = this;
    if (session.isBusy) return;
    // An exit is still in the run's slot, so the file needs no second look.
    const isOpen = session.loaded !== undefined && session.loaded === session.disk.file;
    if (!isOpen) session.ensureLoaded();
    // Where reads fail, nothing is written, and the state waits in the loaded file.
    const file = session.loaded;
    if (file === undefined) return;
    this.prepare(file, position);
    session.capture(false);
    session.disk.write();
  }

  exitRun(canContinue: boolean, position: RunPosition | undefined): void {
    this.isRunOver ||= !canContinue;
    this.checkpoint(position);
    this.session.inMenu = true;
  }

  /**
   * Writes what has changed, but into no other slot. Returns the features that are not on disk.
   *
   * @param isLeaving The exit is still under way, so a save function still speaks of the run.
   */
  flush(isLeaving: boolean, features = this.session.features.list): Feature[] {
    const { session } = this;
    const { disk, loaded, inMenu } = session;
    if (loaded === undefined || session.isBusy) return features;
    // A read that failed in between has closed the file.
    if (loaded !== (disk.file ?? disk.open())) return features;
    session.inMenu = inMenu && !isLeaving;
    const missed = session.capture(!inMenu, features);
    session.inMenu = inMenu;
    const isOnDisk = disk.isWritten() || (session.currentFile() === loaded && disk.write());
    return isOnDisk ? missed : features;
  }

  private prepare(file: SaveFile, position: RunPosition | undefined): void {
    const { session, isRunOver } = this;
    if (file.awaitsImport && session.importer === undefined) {
      file.awaitsImport = false;
      if (file.guest === undefined) {
        session.events.report(
          "the save file was in another format, and is in saveDataManagerKeptTexts(). " +
            "To take its data over, pass a function to saveDataManagerImport.",
        );
      }
    }
    if (isRunOver) {
      session.sharesRun = false;
      file.dropRun();
    } else if (session.sharesRun) {
      file.commitCheckpoint();
      file.position = position;
    }
  }
}

/** Which of the stored scopes belong to the run that the game has continued. */
function storedScopes(
  stored: StoredPosition | undefined,
  now: RunPosition | undefined,
): SavedScope[] {
  if (stored === undefined || now === undefined) return ["run", "level"];
  // A replayed seed gives itself away where it has come less far than the stored run.
  const isEarlier = (now.frame ?? math.huge) < (stored.frame ?? 0) - FRAME_SLACK;
  if (stored.run !== now.run || isEarlier) return [];
  const isOtherFloor =
    stored.floor !== undefined && now.floor !== undefined && stored.floor !== now.floor;
  return isOtherFloor ? ["run"] : ["run", "level"];
}
