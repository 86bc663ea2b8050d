// Added to the installed mod: what depends on both sides agreeing about `self` and the runtime.
import { ModCallback } from "isaac-typescript-definitions";
import {
  createStorage,
  deepCopy,
  DefaultMap,
  MapInterface,
  SaveDataInterface,
  saveDataManagerOn,
} from "savescope";
import { GuardedMap, MetadataMap } from "savescope/collections";
import { mod } from "./mod";

const v = {
  run: {
    pairs: new DefaultMap<string, number[], [first: number]>((first) => [first, first + 1]),
    timed: new MetadataMap([["a", 1, { timeToLive: 2 }]]),
    at: Vector(1, 2),
  },
};

function shouldSave() {
  return true;
}
mod.saveDataManager("compatibility", v, shouldSave);

const settings = createStorage<{ volume: number }>({ use: new SaveDataInterface(mod) });
const later = createStorage<{ volume: number }>({ use: new MapInterface(), asyncMode: true });
let lastReset = "";
saveDataManagerOn("afterReset", (scope) => {
  lastReset = scope;
});

async function report() {
  const seen: unknown[] = [lastReset, settings.volume, deepCopy(v.run.at).Y];
  for (const [key, pair] of v.run.pairs) seen.push(key, pair[1]);
  for (const [key, , metadata] of v.run.timed) seen.push(key, metadata.timeToLive);
  const guarded = new GuardedMap<string, string>();
  guarded.getOrInsertComputed("k", (key) => `${key}!`);
  if (guarded.has("k")) seen.push(guarded.get("k").toUpperCase());
  later.volume = 8;
  seen.push(await later.volume);
  delete later.volume;
  seen.push(await later.size());
  print(seen.join(" "));
}

mod.AddCallback(ModCallback.EXECUTE_CMD, (command) => {
  if (command === "report") void report();
  if (command !== "play") return;
  v.run.pairs.getAndSetDefault("p", 4);
  v.run.timed.advance();
  settings.volume = 3;
});
