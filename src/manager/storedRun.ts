import { CHECKPOINTS, Moment, SavedScope, SaveFile, standsForNone } from "../format/SaveFile";
import type { RunPosition } from "./api";
import type { Start } from "./phase";

export const RUN_SCOPES = ["run", "level"] as const;

/** The game is said to continue at the frame at which it saved. This far off still counts. */
const FRAME_SLACK = 2;

/**
 * A file may hold a run twice: as at the checkpoint, and as at a later save. The game does not always
 * save where we think, so this leaves the one that is nearer to where the game is.
 */
export function chooseStoredState(file: SaveFile, { continued, position: now }: Start): void {
  const stored = file.position;
  if (!continued || stored === undefined || now?.run !== stored.run)
    return file.revertToCheckpoint();

  const { latest, ...checkpoint } = stored;
  const offCheckpoint = framesBetween(checkpoint, now);
  // Where the later save names no frame, it is still the better guess for a game that is further on.
  const isLatestNearer =
    latest?.frame === undefined
      ? offCheckpoint > FRAME_SLACK && (now.frame ?? 0) > (checkpoint.frame ?? math.huge)
      : framesBetween(latest, now) < offCheckpoint;
  const chosen = isLatestNearer ? (latest ?? checkpoint) : checkpoint;
  // Where the game is just where the chosen state was, it has given up the other one itself.
  const isGuess = now.frame !== undefined && framesBetween(chosen, now) > FRAME_SLACK;
  for (const scope of isGuess ? RUN_SCOPES : []) {
    for (const [key, older] of file.sections[CHECKPOINTS[scope]]) {
      const dropped = isLatestNearer ? older : file.sections[scope].get(key);
      if (dropped !== undefined && !standsForNone(dropped)) file.setAside(scope, key, dropped.text);
    }
  }
  if (isLatestNearer) file.commitCheckpoint({ ...chosen, run: stored.run });
  else file.revertToCheckpoint();
}

/** Which of the stored scopes belong to the run that has begun. */
export function scopesToRestore(file: SaveFile, { continued, position: now }: Start): SavedScope[] {
  const stored = file.position;
  if (!continued) return [];
  if (stored === undefined || now === undefined) return ["run", "level"];
  if (stored.run !== now.run) return [];
  return (stored.frame === now.frame && now.frame !== undefined) || isSameFloor(stored, now)
    ? ["run", "level"]
    : ["run"];
}

/** Drops from the file what is not of this run and floor. At a continue, it goes to the kept texts. */
export function adoptRun(file: SaveFile, start: Start): void {
  const restored = scopesToRestore(file, start);
  for (const scope of RUN_SCOPES) {
    if (restored.includes(scope)) continue;
    for (const [key, record] of file.sections[scope]) {
      if (start.continued && !standsForNone(record)) file.setAside(scope, key, record.text);
      file.sections[scope].delete(key);
    }
  }
  file.commitCheckpoint(start.position ?? (start.continued ? file.position : undefined));
}

/** A mod may rename a floor, and a game may not keep its layout's name, so either one is enough. */
export function isSameFloor(a: Moment, b: Moment): boolean {
  if (a.floor === undefined || b.floor === undefined || a.floor === b.floor) return true;
  return a.layout !== undefined && a.layout === b.layout;
}

function framesBetween(a: Moment, b: RunPosition): number {
  return a.frame === undefined || b.frame === undefined ? math.huge : math.abs(a.frame - b.frame);
}
