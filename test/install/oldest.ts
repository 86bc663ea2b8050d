// A mod for the oldest compiler, which cannot read today's isaac-typescript-definitions.
import { createStorage, DefaultMap, initSaveDataManager, SaveDataInterface } from "savescope";
import { MetadataMap } from "savescope/collections";
import { deepCopy } from "savescope/isaac";

declare function RegisterMod(this: void, name: string, version: 1): { Name: string };

class Pet {
  hp = 1;
  heal() {
    return ++this.hp;
  }
}

const mod = initSaveDataManager(RegisterMod("Oldest", 1));
const v = {
  run: {
    pets: new DefaultMap<string, Pet, [number]>((hp) => Object.assign(new Pet(), { hp })),
    seen: new Set<number>(),
    timed: new MetadataMap([["a", 1, { timeToLive: 5 }]]),
  },
};
mod.saveDataManager("f", v);
mod.saveDataManagerRegisterClass(Pet);
const settings = createStorage<{ rooms: number }>({ use: new SaveDataInterface(mod) });

mod.saveDataManagerOn("afterReset", (scope) => {
  if (scope !== "level") return;
  const { pets, seen, timed } = v.run;
  seen.add(pets.getAndSetDefault("cat", 7).heal());
  timed.advance();
  settings.rooms = (settings.rooms ?? 0) + 1;
  timed.forEach((_, key, { timeToLive }) =>
    print([[...deepCopy(seen)].join("+"), key, timeToLive, settings.rooms].join(" ")),
  );
});
