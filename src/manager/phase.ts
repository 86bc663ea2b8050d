import type { SavedScope, SaveFile } from "../format/SaveFile";
import type { RunPosition } from "./api";

/** What the game said when a run began. */
export interface Start {
  readonly continued: boolean;
  readonly position?: RunPosition;
  /** Where `run` and `level` are stored, in a game that keeps them out of the file. */
  readonly savegame?: SaveFile;
}

export interface Loaded {
  /** The file whose data the features hold, and the only one that they may be written to. */
  readonly file?: SaveFile;
  /** After a reload of the code: the features whose live state was not in that file. */
  readonly carried?: SaveFile;
}

/** Where the manager is. `loaded` is missing before the first load, and has no file where that failed. */
export type Phase = { readonly loaded?: Loaded } & (
  | /** Outside a run. The live `run` and `level` are the stored ones. */
    { readonly name: "menu" }
    /** Outside a run. The live `run` and `level` are of a run that is over, and are never written. */
  | { readonly name: "ended" }
  /** A run has begun on a guess of whether it is continued, and has loaded the `restored` scopes. */
  | { readonly name: "starting"; readonly start: Start; readonly restored: readonly SavedScope[] }
  /** `start` is missing where the run was under way before the manager heard of it. */
  | { readonly name: "playing"; readonly start?: Start }
  /** A write of an exit is under way, so the mod still sees a run. */
  | { readonly name: "leaving"; readonly to: "menu" | "ended" }
);

export type Event =
  | { readonly name: "load"; readonly file?: SaveFile }
  | { readonly name: "carry"; readonly carried?: SaveFile }
  | { readonly name: "guess"; readonly start: Start; readonly restored: readonly SavedScope[] }
  | { readonly name: "start"; readonly start?: Start }
  | { readonly name: "leave"; readonly canContinue: boolean }
  | { readonly name: "arrive" }
  | { readonly name: "forgetRun" }
  | { readonly name: "showStoredRun" };

/** The table of event against phase. docs/architecture.md draws it. */
function next(phase: Phase, event: Event): Phase {
  const { loaded } = phase;
  switch (event.name) {
    case "load":
      if (loaded !== undefined && event.file === loaded.file) return phase;
      return withLoaded(phase, { file: event.file });
    case "carry":
      return withLoaded(phase, loaded && { file: loaded.file, carried: event.carried });
    case "guess":
      return { name: "starting", loaded, start: event.start, restored: event.restored };
    case "start":
      return { name: "playing", loaded, start: event.start };
    case "leave":
      return {
        name: "leaving",
        loaded,
        to: event.canContinue && sharesRun(phase) ? "menu" : "ended",
      };
    case "arrive":
      return phase.name === "leaving" ? { name: phase.to, loaded } : phase;
    case "forgetRun":
      return phase.name === "menu" ? { name: "ended", loaded } : phase;
    case "showStoredRun":
      return phase.name === "ended" ? { name: "menu", loaded } : phase;
  }
}

function withLoaded(phase: Phase, loaded: Loaded | undefined): Phase {
  const changed = { ...phase };
  changed.loaded = loaded;
  return changed;
}

/** Whether the live `run` and `level` and those in the file are of the same run. */
function sharesRun(phase: Phase): boolean {
  switch (phase.name) {
    case "ended":
      return false;
    case "leaving":
      return phase.to === "menu";
    case "starting":
      // A guess of "new run" must leave the stored run alone until it is confirmed.
      return phase.restored.length > 0;
    default:
      return true;
  }
}

/** Owns the phase. Other files read it, and change it only by sending an event. */
export class PhaseKeeper {
  private phase: Phase = { name: "menu" };

  now(): Phase {
    return this.phase;
  }

  send(event: Event): void {
    this.phase = next(this.phase, event);
  }

  file(): SaveFile | undefined {
    return this.phase.loaded?.file;
  }

  carried(): SaveFile | undefined {
    return this.phase.loaded?.carried;
  }

  savegame(): SaveFile | undefined {
    const { phase } = this;
    return phase.name === "starting" || phase.name === "playing"
      ? phase.start?.savegame
      : undefined;
  }

  isInMenu(): boolean {
    return this.phase.name === "menu" || this.phase.name === "ended";
  }

  /** Whether the game would continue from an earlier state than the live one. */
  isPastCheckpoint(): boolean {
    return this.phase.name === "starting" || this.phase.name === "playing";
  }

  sharesRun(): boolean {
    return sharesRun(this.phase);
  }
}
