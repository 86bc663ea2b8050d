import { fail } from "../collections/runtime";
import type { SaveDataMethods } from "../manager/api";
import { MapInterface } from "./MapInterface";

/** A back end in the mod's save file. Every write is saved at once. */
export class SaveDataInterface extends MapInterface {
  private readonly v = { persistent: { items: new Map<string, unknown>() } };
  private isSlotChecked = false;

  /** @param featureKey The key of the feature that holds the store. */
  constructor(
    private readonly mod: SaveDataMethods,
    private readonly featureKey = "storage",
  ) {
    super();
    if (type(mod) !== "table" || mod.saveDataManagerEnsureLoaded === undefined) {
      fail("SaveDataInterface needs the mod that initSaveDataManager returns.");
    }
    mod.saveDataManager(featureKey, this.v);
    mod.saveDataManagerOn("beforeSave", () => {
      this.isSlotChecked = false;
    });
  }

  override deleteStorage(): void {
    this.mod.saveDataManagerRemove(this.featureKey);
    this.mod.saveDataManagerDelete(this.featureKey);
  }

  /** A menu may read on every frame, so only the first read after a save or exit looks at the file. */
  protected override items(): Map<string, unknown> {
    if (!this.isSlotChecked) {
      this.isSlotChecked = true;
      this.mod.saveDataManagerEnsureLoaded();
    }
    return this.v.persistent.items;
  }

  protected override change(edit: (this: void, items: Map<string, unknown>) => void): void {
    this.mod.saveDataManagerEnsureLoaded();
    super.change(edit);
    this.mod.saveDataManagerSave();
  }
}
