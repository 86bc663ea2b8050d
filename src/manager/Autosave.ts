import type { Host } from "./api";
import type { Feature } from "./Feature";
import { Session } from "./Session";

/** The least time of play between two autosaves, in seconds. Each write is a chance of a cut file. */
const AUTOSAVE_PERIOD = 30;

/** Writes a changed `persistent` at a door, so that an unlock survives a crash. */
export class Autosave {
  private lastWrite?: number;

  constructor(
    private readonly session: Session,
    private readonly host: Host,
  ) {}

  /** The first unlock of a run does not wait behind a counter of the last one. */
  startOver(): void {
    this.lastWrite = undefined;
  }

  atDoor(): void {
    const { session, host, lastWrite } = this;
    const { phase, disk, features, saver } = session;
    const file = phase.file();
    if (host.autosave === false || phase.now().name !== "playing" || session.isBusy()) return;
    if (file === undefined || file !== disk.file) return;
    const now = host.clock?.();
    // A clock that has gone back is a new one.
    if (
      now !== undefined &&
      lastWrite !== undefined &&
      now >= lastWrite &&
      now - lastWrite < AUTOSAVE_PERIOD
    )
      return;

    const isDue = (feature: Feature) =>
      feature.autosave &&
      session.hasUnsavedChange(feature, file) &&
      saver.isWanted(feature) === true;
    // The disk may still owe an earlier write, which failed.
    if (!disk.hasUnwritten() && !features.list.some((feature) => isDue(feature))) return;
    this.lastWrite = now;
    session.capturePersistent(features.list.filter(({ autosave }) => autosave));
    disk.write(true);
  }
}
