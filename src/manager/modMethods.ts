import { fail } from "../collections/runtime";
import { SAVED_SCOPES } from "../format/SaveFile";
import type { Table } from "../values/tables";
import type { Importer, SaveDataEvents, SaveDataMethods } from "./api";
import { SCOPE_LIST, SCOPE_NAMES, scopesOf, toKey } from "./Feature";
import type { Reload } from "./Reload";
import type { Session } from "./Session";

/** `SaveDataMethods`, with a `self` for all of them. */
type ModMethods = Omit<SaveDataMethods, "saveDataManagerImport" | "saveDataManagerOn"> & {
  saveDataManagerImport(importer: unknown): void;
  saveDataManagerOn(event: keyof SaveDataEvents, subscriber: unknown): () => void;
};

/** What a mod calls. */
export function modMethods(session: Session, reload: Reload): ModMethods {
  const { features, classes, events, disk, loader, phase, declarations } = session;

  return {
    saveDataManager(key: unknown, v: unknown, save?: unknown) {
      const feature = features.add(key, v as Table, save);
      declarations.add(feature);
      session.loadLate(feature);
      const wasLoaded = (phase.file() ?? phase.savegame()) !== undefined && feature.save !== false;
      if (reload.receive(feature) || wasLoaded) declarations.noteGiven(feature, phase.file());
      features.catchUpSnapshots(feature);
      if (wasLoaded) events.emit("afterLoad", feature.key);
    },
    saveDataManagerLoad() {
      if (!session.isBusy()) session.load(session.reopen());
    },
    saveDataManagerSave: () => session.save(),
    saveDataManagerEnsureLoaded() {
      session.ensureLoaded();
    },
    saveDataManagerReset(key, scope) {
      const feature = features.get(key);
      if (!SCOPE_NAMES.includes(scope))
        fail(`cannot reset "${scope}" of "${feature.key}". ${SCOPE_LIST}`);
      features.reset([scope], [feature]);
      events.emit("afterReset", scope, feature.key);
    },
    saveDataManagerRemove(key) {
      const feature = features.get(key);
      const file = phase.file();
      if (file !== undefined) {
        if (file === disk.file && session.hasUnsavedChange(feature, file)) disk.touch();
        session.saver.capture(feature, file, session.captureOptions());
      }
      if (phase.savegame() !== undefined) session.captureSavegame([feature]);
      features.remove(feature);
    },
    saveDataManagerDelete(given) {
      const key = toKey(given, classes.shapes);
      const feature = features.find(key);
      const file = session.ensureLoaded();
      for (const storedKey of [key, ...(feature?.formerKeys ?? [])]) {
        file?.delete(storedKey);
        phase.carried()?.delete(storedKey);
        phase.savegame()?.delete(storedKey);
      }
      if (feature !== undefined) {
        feature.isBlocked = false;
        features.reset(SAVED_SCOPES, [feature]);
        features.catchUpSnapshots(feature);
      }
      if (file !== undefined) disk.write();
    },
    saveDataManagerRegisterClass(...candidates) {
      for (const candidate of candidates) {
        const shape =
          classes.shapeOf(candidate) ??
          fail(
            "saveDataManagerRegisterClass needs a class, or in Lua a metatable with a __name or with methods.",
          );
        const wasMissed = classes.hasStandIns(shape.name);
        if (!classes.add(shape))
          fail(`two classes are called ${shape.name}. A save names classes, so rename one.`);
        if (wasMissed) loader.findFactories(scopesOf(session.savedFeatures(), SAVED_SCOPES));
      }
    },
    saveDataManagerImport(importer: unknown) {
      if (typeof importer !== "function") fail("saveDataManagerImport needs a function.");
      session.setImporter(importer as Importer);
    },
    saveDataManagerOn: (event: keyof SaveDataEvents, subscriber: unknown) =>
      events.on(event, subscriber as () => void),
    saveDataManagerProblems: () => [...events.problems],
    saveDataManagerKeptTexts: () =>
      (session.currentFile()?.kept.list() ?? []).concat(phase.savegame()?.kept.list() ?? []),
    saveDataManagerDiscardKeptTexts() {
      session.currentFile()?.kept.clear();
      phase.savegame()?.kept.clear();
      disk.write();
    },
    saveDataManagerSetGlobal() {
      (_G as unknown as Table).set("g", features.live);
    },
    saveDataManagerInMenu: () => phase.isInMenu(),
    saveDataManagerLogSubscribers() {
      events.log(`features (${features.list.length}):`);
      for (const key of features.keys()) events.log(`- ${key}`);
    },
  };
}
