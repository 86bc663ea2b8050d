import { sortedKeys } from "../../values/tables";
import type { Flat } from "./flatten";
import type { State } from "./Witness";

/** The state at each moment of the smoke run that the verdict needs. */
export interface Moments {
  defaults: State;
  started: State;
  /** In the last room, before the exit's handlers. */
  played: State;
  saved: State;
  loaded: State;
  continued: State;
}

export interface Findings {
  readonly faults: string[];
  readonly notes: string[];
}

const NOTHING: Flat = new LuaMap();

/** The paths at which two scopes differ, without those inside a table that differs as a whole. */
function differingPaths(a: Flat, b: Flat): string[] {
  const differing = new LuaMap<string, true>();
  for (const side of [a, b])
    for (const [path] of side) if (a.get(path) !== b.get(path)) differing.set(path, true);
  const paths: string[] = [];
  for (const path of sortedKeys(differing)) {
    const isInside = (outer: string) =>
      path.startsWith(`${outer}.`) || path.startsWith(`${outer}[`);
    if (!paths.some((outer) => isInside(outer))) paths.push(path);
  }
  return paths;
}

/** Whether a value that the run had made its own is back at its default, or as the run began. */
function isReset(path: string, at: (moment: keyof Moments) => Flat): boolean {
  const valueAt = (moment: keyof Moments) => at(moment).get(path);
  const now = valueAt("continued");
  if (now === valueAt("played") || now === valueAt("saved")) return false;
  if (now === valueAt("started")) return true;
  // A flag that only a new run sets says how the run began, and is rightly off after a continue.
  const isStartFlag = valueAt("played") === "true" && valueAt("started") === "true";
  return now === valueAt("defaults") && !isStartFlag;
}

/**
 * A continue runs the mod's handlers, which may count the room or the frame. So a difference is a
 * fault only where the load itself differs, or where what play had built up is back at its start.
 */
export function compare(moments: Moments, storedRecords: LuaSet<string>): Findings {
  const findings: Findings = { faults: [], notes: [] };
  for (const name of sortedKeys(moments.saved)) {
    const { record, values: saved } = moments.saved.get(name)!;
    const at = (moment: keyof Moments) => moments[moment].get(name)?.values ?? NOTHING;
    const continued = at("continued");
    const change = (path: string, now: Flat) =>
      `${path} was ${saved.get(path) ?? "nil"} at the quit, and is ${now.get(path) ?? "nil"}`;

    if (!moments.continued.has(name)) {
      if (storedRecords.has(record))
        findings.faults.push(
          `${name} was saved, and its feature is not registered after the continue.`,
        );
      continue;
    }
    if (!storedRecords.has(record)) {
      for (const path of differingPaths(saved, continued))
        findings.notes.push(`${change(path, continued)} now. The feature is not saved.`);
      continue;
    }

    const loaded = moments.loaded.get(name)?.values ?? saved;
    const lost = differingPaths(saved, loaded);
    for (const path of lost) findings.faults.push(`${change(path, loaded)} after the load.`);
    for (const path of differingPaths(loaded, continued)) {
      if (lost.includes(path)) continue;
      if (isReset(path, at)) {
        findings.faults.push(
          `${change(path, continued)} now. A handler of the mod resets it on a continue.`,
        );
      } else {
        findings.notes.push(`${change(path, continued)} now. A handler of the mod changed it.`);
      }
    }
  }
  return findings;
}
