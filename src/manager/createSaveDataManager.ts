import { fail } from "../collections/runtime";
import { SAVED_SCOPES, SaveFile } from "../format/SaveFile";
import { writeFile } from "../format/writeFile";
import { fieldsOf, isTable, ownField, Table } from "../values/tables";
import type {
  GameEvents,
  Host,
  Importer,
  SaveDataEvents,
  SaveDataManager,
  SaveDataMethods,
  ScopeSizes,
} from "./api";
import { Autosave } from "./Autosave";
import { ChangeWatch } from "./ChangeWatch";
import { SCOPE_LIST, SCOPE_NAMES, scopesOf, toKey } from "./Feature";
import { Lifecycle } from "./Lifecycle";
import { Reload } from "./Reload";
import type { SaveData } from "./SaveData";
import { Session } from "./Session";

const DEFAULT_SNAPSHOT = "room";

/** A manager for any game: `host` supplies the storage, and its adapter reports what happens. */
export function createSaveDataManager(this: void, host: Host): SaveDataManager {
  for (const name of ["read", "write", "log"] as const) {
    if (!isTable(host as unknown) || typeof host[name] !== "function") {
      fail(`createSaveDataManager needs a host with a ${name} function.`);
    }
  }
  const session = new Session(host);
  const lifecycle = new Lifecycle(session);
  const reload = new Reload(session, lifecycle);

  const manager: Table = new LuaTable();
  function offer(methods: object, provesGameIsThere: boolean): void {
    for (const [name, value] of fieldsOf(methods)) {
      const method = value as (...args: unknown[]) => unknown;
      manager.set(name, (first: unknown, ...rest: unknown[]) => {
        if (provesGameIsThere) session.halt(false);
        const result = isArgument(first, select("#", ...rest) === 0, name as string, session)
          ? method(undefined, first, ...rest)
          : method(undefined, ...rest);
        if (!session.isBusy()) session.events.deliverProblems();
        return result;
      });
    }
  }
  offer(modMethods(session, reload), false);
  offer(gameEvents(session, lifecycle, reload, new Autosave(session, host)), true);
  offer(adapterTools(session), false);
  return manager as unknown as SaveDataManager;
}

/** Whether what stands in the place of `self` is the first argument of a call with a dot. */
function isArgument(
  first: unknown,
  hasNoMore: boolean,
  method: string,
  { classes }: Session,
): boolean {
  if (!isTable(first)) return first !== undefined;
  if (ownField(first, method) !== undefined || rawequal<unknown>(first, _G)) return false;
  if (method === "saveDataManagerRegisterClass")
    return hasNoMore || classes.shapeOf(first) !== undefined;
  // The mod may keep a method in any table of its own. Only an adapter's calls take a table first.
  return string.sub(method, 1, 15) !== "saveDataManager";
}

/** `SaveDataMethods`, with a `self` for all of them. */
type ModMethods = Omit<SaveDataMethods, "saveDataManagerImport" | "saveDataManagerOn"> & {
  saveDataManagerImport(importer: unknown): void;
  saveDataManagerOn(event: keyof SaveDataEvents, subscriber: unknown): () => void;
};

function modMethods(session: Session, reload: Reload): ModMethods {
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
          fail("saveDataManagerRegisterClass needs a class, or in Lua a metatable with a __name.");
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

function gameEvents(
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

type Tool = "halt" | "readGuestText" | "writeGuestText" | "report" | "features" | "sizesOf";

function adapterTools(session: Session): Pick<GameEvents, Tool> {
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
