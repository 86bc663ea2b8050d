import { ISCFeature, ModFeature, upgradeMod } from "isaacscript-common";
import {
  DefaultMap,
  GuardedMap,
  initSaveDataManager,
  MetadataMap,
  SaveData,
  saveDataManager,
  SaveDataKey,
  TotalMap,
} from "savescope";

class Pet {
  at = Vector(0, 0);
  friend?: Pet;
  move(): void {}
}
interface Tree {
  children: Tree[];
}
declare const entity: Entity;

const mod = initSaveDataManager(RegisterMod("Types", 1));
const v = {
  persistent: {
    either: false as boolean | number,
    none: null as string | null,
    tree: { children: [] } as Tree,
  },
  run: {
    game: [RNG(), Color(1, 1, 1), KColor(1, 1, 1, 1), BitSet128()] as const,
    pets: new DefaultMap<PtrHash, Pet, [name: string]>(() => new Pet()),
    nested: new Map<Seed, Set<int>[]>(),
    maps: [
      new GuardedMap<string, Pet>(),
      new TotalMap<"a", number>({ a: 1 }),
      new MetadataMap<string, Pet, { weight: number }>(),
    ],
  },
  level: { __ignoreGlowingHourGlass: true },
  room: { entity, sprite: Sprite(), callback: () => 1 },
};
export const general: SaveData = v;
mod.saveDataManager("a", v);
saveDataManager(new Pet(), v, () => true);
saveDataManager("b", v, {
  save: () => true,
  formerKeys: ["c"],
  migrations: [(data) => delete data.run?.old],
});
saveDataManager("d", { run: { entity, callback: () => 1 } }, false);
saveDataManager("e", { run: { entity } }, { save: false });
mod.saveDataManagerReset("a", SaveDataKey.RUN);
mod.saveDataManagerReset("a", "level");
mod.saveDataManagerRegisterClass(Pet);
mod.saveDataManagerOn("afterReset", (scope) => print(scope.length));

// @ts-expect-error A function.
saveDataManager("f", { run: { callback: () => 1 } });
// @ts-expect-error A function in an array.
mod.saveDataManager("f", { persistent: { callbacks: [() => 1] } });
// @ts-expect-error An entity, with a save function.
saveDataManager("f", { level: { entity } }, () => true);
// @ts-expect-error An entity that may be missing.
saveDataManager("f", { level: { entity: entity as Entity | undefined } });
// @ts-expect-error Entities in a Map.
saveDataManager("f", { run: { byHash: new DefaultMap<number, Entity[]>(() => []) } });
// @ts-expect-error Pointers in a Set.
saveDataManager("f", { run: { seen: new Set<EntityPtr>() } });
class DrawnPet extends Pet {
  sprite = Sprite();
}
// @ts-expect-error A Sprite in a class.
saveDataManager("f", { run: { pet: new DrawnPet() } });
// @ts-expect-error Entities in a MetadataMap.
saveDataManager("f", { run: { timed: new MetadataMap<number, Entity, { timeToLive: number }>() } });
// @ts-expect-error A misspelt scope.
saveDataManager("f", { floor: { n: 0 } });
// @ts-expect-error No such scope.
mod.saveDataManagerReset("a", "floor");
// @ts-expect-error The factory needs its argument.
v.run.pets.getAndSetDefault(GetPtrHash(entity));

const upgraded = initSaveDataManager(
  upgradeMod(RegisterMod("Both", 1), [ISCFeature.SAVE_DATA_MANAGER] as const),
);
upgraded.saveDataManager("a", v, { formerKeys: ["b"] });
export const feature = new ModFeature(upgraded);
