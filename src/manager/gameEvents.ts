import { fail } from "../collections/runtime";
import { SaveFile } from "../format/SaveFile";
import { writeFile } from "../format/writeFile";
import type { Tool } from "./adapterTools";
import type { GameEvents } from "./api";
import type { Autosave } from "./Autosave";
import { ChangeWatch } from "./ChangeWatch";
import { SCOPE_NAMES } from "./Feature";
import type { Lifecycle } from "./Lifecycle";
import type { Reload } from "./Reload";
import type { Session } from "./Session";

const DEFAULT_SNAPSHOT = "room";

/** What an adapter calls to say what has happened in the game. */
export function gameEvents(
  session: Session,
  lifecycle: Lifecycle,
  reload: Reload,
  autosave: Autosave,
): Omit<GameEvents, Tool> {
  const { features, events, phase } = session;
  const watch = new ChangeWatch();
  function needSavegames(caller: string): void {
    if (!session.host.hasSavegames) fail(`${caller} needs a host with hasSavegames: true.`);
  }

  return {
    startRun(continued, position, tentative = false) {
      reload.finish(false);
      if (phase.isInMenu()) autosave.startOver();
      const savegame = session.host.hasSavegames
        ? (continued && phase.savegame()) || new SaveFile()
        : undefined;
      return lifecycle.startRun({ continued, position, savegame }, tentative);
    },
    writeSavegame() {
      needSavegames("writeSavegame");
      return writeFile(session.captureSavegame());
    },
    readSavegame(text) {
      needSavegames("readSavegame");
      reload.finish(false);
      lifecycle.readSavegame(text);
    },
    changedScopes: (among = SCOPE_NAMES) => watch.changedScopes(features.list, among),
    newFloor: () => lifecycle.newFloor(),
    newRoom(mayAutosave = true) {
      features.resetRooms();
      events.emit("afterReset", "room");
      if (mayAutosave) autosave.atDoor();
    },
    snapshot: (name = DEFAULT_SNAPSHOT) => features.snapshot(name),
    rewind(name = DEFAULT_SNAPSHOT) {
      const rewound = features.rewind(name);
      if (rewound) events.emit("afterRewind");
      return rewound;
    },
    checkpoint: (position) => lifecycle.checkpoint(position),
    exitRun: (canContinue, position) => lifecycle.exitRun(canContinue, position),
    flush(isLeaving = false) {
      if (isLeaving) lifecycle.flushExit();
      else lifecycle.flush();
    },
    returnToRun() {
      if (phase.isInMenu()) phase.send({ name: "start" });
    },
    selectSlot(slot, isChosen = true) {
      if (isChosen) session.declarations.settle("unsure", true);
      lifecycle.selectSlot(slot, isChosen);
    },
    suspend: (mayRunModCode) => reload.suspend(mayRunModCode),
    resume: (handover, position) => reload.resume(handover, position),
    finishResume: () => reload.finish(true),
  };
}
