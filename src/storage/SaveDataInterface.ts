import { fail } from "../collections/runtime";
import type { SaveDataMethods } from "../manager/api";
import { MapInterface } from "./MapInterface";
import type { StorageSetup } from "./types";

const DEFAULT_NAME = "storage";

/** A back end in the mod's save file. Every write is saved at once. */
export class SaveDataInterface extends MapInterface {
  private readonly v = { persistent: { items: new Map<string, unknown>() } };
  private isSlotChecked = false;
  /** The key of the feature, once it is registered. */
  private registeredKey?: string;

  /** @param featureKey The key of the feature that holds the store, in the place of its `name`. */
  constructor(
    private readonly mod: SaveDataMethods,
    private readonly featureKey?: string,
  ) {
    super();
    if (type(mod) !== "table" || mod.saveDataManagerEnsureLoaded === undefined) {
      fail("SaveDataInterface needs the mod that initSaveDataManager returns.");
    }
    if (featureKey !== undefined) this.register(featureKey);
  }

  openStorage({ name }: StorageSetup): void {
    const key = this.register(name);
    if (this.featureKey === undefined && name !== undefined && name !== key) {
      fail(`this SaveDataInterface holds the store "${key}". Make another one for "${name}".`);
    }
  }

  override deleteStorage(): void {
    const key = this.register();
    this.mod.saveDataManagerRemove(key);
    this.mod.saveDataManagerDelete(key);
  }

  /** A menu may read on every frame, so only the first read after a save or exit looks at the file. */
  protected override items(): Map<string, unknown> {
    if (!this.isSlotChecked) {
      this.register();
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

  private register(key = DEFAULT_NAME): string {
    if (this.registeredKey !== undefined) return this.registeredKey;
    this.mod.saveDataManager(key, this.v);
    this.mod.saveDataManagerOn("beforeSave", () => {
      this.isSlotChecked = false;
    });
    return (this.registeredKey = key);
  }
}
