import type { SavedScope, SaveFile } from "../format/SaveFile";
import type { Start } from "./phase";

/** The game is said to continue at the frame at which it saved. This much less still counts. */
const FRAME_SLACK = 2;

/** Which of the stored scopes belong to the run that has begun. */
export function scopesToRestore(file: SaveFile, { continued, position: now }: Start): SavedScope[] {
  const stored = file.position;
  if (!continued) return [];
  if (stored === undefined || now === undefined) return ["run", "level"];
  // A replayed seed gives itself away where it has come less far than the stored run.
  const isEarlier = (now.frame ?? math.huge) < (stored.frame ?? 0) - FRAME_SLACK;
  if (stored.run !== now.run || isEarlier) return [];
  const isOtherFloor =
    stored.floor !== undefined && now.floor !== undefined && stored.floor !== now.floor;
  return isOtherFloor ? ["run"] : ["run", "level"];
}

/** Drops from the file what is not of this run and floor. */
export function adoptRun(file: SaveFile, start: Start): void {
  const kept = scopesToRestore(file, start);
  if (kept.length === 0) file.dropRun();
  else if (kept.length === 1) file.dropLevel();
  if (kept.length < 2) file.position = start.position;
  else file.position ??= start.position;
}
