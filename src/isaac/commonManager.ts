import type { SaveDataManager, SaveDataMethods } from "../manager/api";
import { errorText, fieldsOf, isTable, ownField, Table } from "../values/tables";
import { Callback, Callbacks } from "./callbacks";

/** The manager with which isaacscript-common saves its own features, such as the room history. */
interface CommonManager {
  /** False until a feature needs it, which may be long after `upgradeMod`. */
  readonly initialized?: boolean;
  /** Whether it has loaded the present run, under its later and its earlier name. */
  readonly inARun?: boolean;
  readonly loadedDataOnThisRun?: boolean;
  saveDataManagerLoad(): void;
  saveDataManagerSave(): void;
}

/** An upgraded mod holds one whether or not `SAVE_DATA_MANAGER` was asked for. */
function findCommonManager(mod: Table): CommonManager | undefined {
  const features = ownField(mod, "features");
  if (!isTable(features)) return undefined;
  for (const [, feature] of fieldsOf(features)) {
    if (isTable(feature) && feature.has("saveDataMap") && feature.has("saveDataManagerSave")) {
      return feature as unknown as CommonManager;
    }
  }
  return undefined;
}

/** Where `upgradeMod` has made `mod`, makes the save and load of `methods` reach its features too. */
export function coverCommonFeatures(
  mod: object,
  methods: SaveDataMethods,
  manager: SaveDataManager,
  callbacks: Callbacks,
): void {
  const common = findCommonManager(mod as Table);
  if (common === undefined) return;

  // After `luamod`, it does not know that a run is under way.
  let isReloaded = !manager.saveDataManagerInMenu();
  if (isReloaded) callbacks.late(Callback.PreGameExit, () => (isReloaded = false));
  const holdsThisRun = () =>
    isReloaded || (common.inARun ?? common.loadedDataOnThisRun ?? !manager.saveDataManagerInMenu());

  const attempt = (method: "saveDataManagerLoad" | "saveDataManagerSave") => {
    if (!common.initialized) return;
    const [succeeded, thrown] = pcall(() => common[method]());
    if (!succeeded)
      manager.report(`isaacscript-common's own ${method} failed: ${errorText(thrown)}`);
  };

  methods.saveDataManagerLoad = () => {
    attempt("saveDataManagerLoad");
    manager.saveDataManagerLoad();
  };
  methods.saveDataManagerSave = () => {
    // It writes whatever it holds, which outside a run is its defaults or another slot's data.
    if (holdsThisRun()) attempt("saveDataManagerSave");
    manager.saveDataManagerSave();
  };
}
