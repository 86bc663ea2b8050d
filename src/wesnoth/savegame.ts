import { isTable } from "../values/tables";
import { game, hasScenarioEnded, textOf, Wml } from "./game";
import type { SavedPersistent } from "./PersistentText";

// The texts are in a WML variable, because a persistent tag reaches neither the next scenario nor
// an add-on that loads in `preload`.

export interface Savegame {
  /** The manager's text of `run` and `level`. Undefined in a new campaign. */
  readonly text?: string;
  /** Undefined at the start of a scenario, where the text is that of the one before. */
  readonly persistent?: SavedPersistent;
}

export function readSavegame(variable: string): Savegame {
  const value = game.wml.variables[variable];
  if (!isTable(value)) return {};
  const { text, persistent, recorded, ended } = value as unknown as Wml;
  // A game that was saved after the victory is still in its scenario.
  const isNextScenario = ended === true && !hasScenarioEnded();
  return {
    text: textOf(text),
    persistent: isNextScenario
      ? undefined
      : { text: textOf(persistent), isRecorded: recorded === true },
  };
}

/** The game takes its variables right after it has asked the persistent tags. */
export function writeSavegame(variable: string, text: string, persistent: SavedPersistent): void {
  game.wml.variables[variable] = {
    text,
    persistent: persistent.text,
    recorded: persistent.isRecorded,
    ended: hasScenarioEnded(),
  };
}
