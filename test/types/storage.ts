import { createStorage, MapInterface, StorageInterface } from "savescope";
import { exactly } from "./exact";

interface Settings {
  volume: number;
  name: string;
}
declare const slow: StorageInterface;

const storage = createStorage<Settings>({ use: new MapInterface() });
exactly<number | undefined>()(storage.volume);
for (const [key, value] of storage.entries()) if (key === "volume") exactly<number>()(value);
delete storage.volume;
// @ts-expect-error The wrong type.
storage.volume = "loud";
// @ts-expect-error No such key.
storage.colour = 1;
// @ts-expect-error A method is no key.
storage.size = () => 1;
// @ts-expect-error A default of the wrong type.
storage.addDefault({ name: 1 });
// @ts-expect-error Only in asyncMode.
storage.getEntries();
// @ts-expect-error This back end may answer later.
createStorage({ use: slow });

exactly<number | undefined>()(
  createStorage<Settings>({ use: new MapInterface(), name: "a" }).volume,
);
exactly<Promise<number>>()(
  createStorage({ use: slow, asyncMode: true, name: "a", quota: 5 }).size(),
);
// @ts-expect-error A name is a string.
createStorage({ use: new MapInterface(), name: 1 });

const loose = createStorage({ use: new MapInterface() });
loose.anything = [1];
exactly<number>()(loose.size());

export async function useAsync() {
  const later = createStorage<Settings>({ use: slow, asyncMode: true });
  later.name = "a";
  exactly<number | undefined>()(await later.volume);
  exactly<Promise<number>>()(later.size());
  exactly<Partial<Settings>>()(later.getDefault());
  // @ts-expect-error Replaced by getEntries.
  later.entries();
}
