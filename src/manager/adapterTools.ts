import { SAVED_SCOPES } from "../format/SaveFile";
import type { GameEvents, ScopeSizes } from "./api";
import type { SaveData } from "./SaveData";
import type { Session } from "./Session";

export type Tool = "halt" | "readGuestText" | "writeGuestText" | "report" | "features" | "sizesOf";

/** An adapter's other calls, which are no sign that the game is running. */
export function adapterTools(session: Session): Pick<GameEvents, Tool> {
  const { features, events, disk } = session;

  return {
    halt: (isHalted) => session.halt(isHalted),
    readGuestText() {
      const file = session.currentFile();
      // With no data the other library would start afresh, and later save over what it had.
      if (file === undefined) return disk.readError === undefined ? "" : error(disk.readError, 0);
      file.guest ??= file.originalText();
      return file.guest ?? "";
    },
    writeGuestText(text) {
      const file = session.currentFile();
      if (file === undefined) return;
      file.guest = text;
      disk.write();
    },
    report: (message) => events.reportOnce(message),
    features: () => features.keys().map((key) => ({ key, v: features.get(key).v as SaveData })),
    sizesOf(key) {
      const { save, scopes } = features.get(key);
      const sizes: ScopeSizes = {};
      for (const name of SAVED_SCOPES) {
        const scope = save === false ? undefined : scopes[name];
        const live = scope?.live();
        const text = live && session.saver.encode(key, name, live, scope!.template())?.text;
        if (text !== undefined) sizes[name] = text.length;
      }
      return sizes;
    },
  };
}
