import type { StorageInterface, SyncStorageInterface } from "savescope";
import { assertContains, assertEqual, assertThrows, describe, it } from "savescope/testing";
import { boot, Booted, problems } from "./support/boot";

type Test = Booted<unknown>;

const BACK_ENDS: [string, (t: Test) => SyncStorageInterface][] = [
  ["MapInterface", ({ lib }) => new lib.MapInterface()],
  ["SaveDataInterface", ({ lib, mod }) => new lib.SaveDataInterface(mod as any)],
];

for (const [name, create] of BACK_ENDS) {
  describe(name, () => {
    const open = () => {
      const t = boot(() => 0);
      return { lib: t.lib, storage: t.lib.createStorage({ use: create(t) }) };
    };

    it("keeps the contract of a back end", () => {
      const backEnd = create(boot(() => 0));
      assertEqual([backEnd.size(), backEnd.getItem("a"), backEnd.key(0)], [0]);
      backEnd.setItem("b", false);
      backEnd.setItem("a", { n: 1 });
      backEnd.setItem("b", 0);
      assertEqual(
        [
          backEnd.size(),
          backEnd.key(0),
          backEnd.key(1),
          backEnd.getItem("a"),
          backEnd.getItem("b"),
          backEnd.key(2),
          backEnd.key(-1),
        ],
        [2, "b", "a", { n: 1 }, 0],
      );
      backEnd.removeItem("b");
      backEnd.removeItem("missing");
      assertEqual([backEnd.size(), backEnd.key(0)], [1, "a"]);
      backEnd.clear();
      assertEqual(backEnd.size(), 0);
    });

    it("reads, writes and deletes properties, and copies values in and out", () => {
      const { storage } = open();
      const value = { list: [1], at: Vector(1, 2) };
      storage.value = value;
      storage.off = false;
      value.list.push(2);
      (storage.value as typeof value).at.X = 9;
      assertEqual(storage.entries(), [
        ["value", { list: [1], at: Vector(1, 2) }],
        ["off", false],
      ]);
      delete storage.value;
      assertEqual([storage.size(), storage.key(0), storage.off, storage.value], [1, "off", false]);
      storage.clear();
      assertEqual(storage.entries(), []);
    });

    it("has defaults that are neither stored nor counted", () => {
      const { storage } = open();
      storage.addDefault({ a: 1, on: true, list: [1] });
      storage.addDefault({ a: 2 });
      storage.on = false;
      (storage.list as number[]).push(2);
      assertEqual(
        [storage.a, storage.on, storage.size(), storage.getDefault()],
        [2, false, 1, { a: 2, on: true, list: [1] }],
      );
      storage.on = undefined;
      assertEqual([storage.on, storage.size()], [true, 0]);
      storage.setDefault({ b: 3 });
      assertEqual([storage.b, storage.a], [3]);
      storage.clearDefault();
      assertEqual(storage.getDefault(), {});
    });

    it("takes a dot for a colon", () => {
      const storage: Record<string, any> = open().storage;
      const withDot = (name: string, argument?: unknown) =>
        (storage[name] as (this: void, argument: unknown) => unknown)(argument);
      withDot("addDefault", { b: 2 });
      storage.a = 1;
      assertEqual([withDot("key", 0), withDot("size"), storage.b, withDot("key", 1)], ["a", 1, 2]);
    });

    it("lists a key last that was deleted and set again, and tells case apart", () => {
      const { storage } = open();
      storage.a = 1;
      storage.A = 0;
      delete storage.a;
      storage.a = 2;
      assertEqual(storage.entries(), [
        ["A", 0],
        ["a", 2],
      ]);
    });

    it("refuses method names, other keys than strings, and any use after deleteStorage", () => {
      const { lib, storage } = open();
      assertEqual(
        [
          lib.keyIsNotBanned("size"),
          lib.keyIsNotBanned("getEntries"),
          lib.keyIsNotBanned("volume"),
        ],
        [false, false, true],
      );
      assertThrows(() => ((storage as any).size = 1), '"size" is a method of the store');
      assertThrows(() => storage.addDefault({ clear: 1 }), '"clear" is a method');
      assertThrows(() => ((storage as any)[1] = 1), "are strings");
      storage.deleteStorage();
      for (const use of [
        () => storage.a,
        () => (storage.a = 1),
        () => storage.size(),
        () => storage.getDefault(),
        () => storage.deleteStorage(),
      ]) {
        assertThrows(use, "was deleted");
      }
    });
  });
}

describe("a store on the save data manager", () => {
  const open = () =>
    boot((mod, lib) =>
      lib.createStorage({ use: new lib.SaveDataInterface(mod as any, "settings") }),
    );

  it("survives a crash with no call to save, from the menu and from a run", () => {
    const t = open();
    t.v.volume = 3;
    t.game.crash();
    t.v.keys = new Map([[1, "jump"]]);
    t.game.startRun();
    t.v.volume = (t.v.volume as number) + 1;
    t.game.crash();
    assertEqual(
      [t.v.entries(), problems(t)],
      [
        [
          ["volume", 4],
          ["keys", new Map([[1, "jump"]])],
        ],
        [],
      ],
    );
  });

  it("is kept under its name, apart from other stores", () => {
    const t = boot((mod, { createStorage, SaveDataInterface }) => [
      createStorage({ use: new SaveDataInterface(mod as any) }),
      createStorage({ use: new SaveDataInterface(mod as any), name: "sound" }),
      createStorage({ use: new SaveDataInterface(mod as any), name: "keys" }),
      createStorage({ use: new SaveDataInterface(mod as any, "own"), name: "keys" }),
    ]);
    t.v.forEach((store, index) => (store.n = index));
    t.v[1].clear();
    t.game.crash();
    assertEqual(
      t.v.map((store) => store.n ?? "none"),
      [0, "none", 2, 3],
    );
    for (const key of ["storage", "keys", "own"])
      assertContains(t.game.readSave(), `persistent:${key}"`);
  });

  it("refuses a second name for one back end, and a name that is no string", () => {
    const { lib, mod } = boot(() => 0);
    const use = new lib.SaveDataInterface(mod as any);
    lib.createStorage({ use, name: "a" });
    assertThrows(() => lib.createStorage({ use, name: "b" }), 'Make another one for "b"');
    assertThrows(() => lib.createStorage({ use, name: 1 as any }), "is a string");
  });

  it("belongs to its slot, and leaves the file with deleteStorage", () => {
    const t = open();
    t.v.volume = 3;
    t.game.selectSlot(2);
    t.v.other = 1;
    assertEqual(t.v.entries(), [["other", 1]]);
    t.v.deleteStorage();
    assertEqual(
      [t.game.readSave(1).includes("volume"), t.game.readSave(2).includes("settings")],
      [true, false],
    );
  });

  it("reads the slot that was chosen since the last run", () => {
    const t = open();
    t.game.startRun();
    t.v.volume = 3;
    t.game.quit();
    t.game.selectSlot(2);
    assertEqual(t.v.volume, undefined);
  });
});

describe("a store in asyncMode", () => {
  /** Answers only when told to, and with this file's own copy of Promise. */
  function open() {
    const { lib } = boot(() => 0);
    const inner = new lib.MapInterface();
    const waiting: (() => void)[] = [];
    const later = <T>(answer: () => T) =>
      new Promise<T>((resolve, reject) => {
        waiting.push(() => {
          const [answered, result] = pcall(answer);
          if (answered) resolve(result as T);
          else reject(result);
        });
      });
    const use: StorageInterface = {
      getItem: (key) => later(() => inner.getItem(key)),
      setItem: (key, value) =>
        later(() => (value === "bad" ? error("disk full", 0) : inner.setItem(key, value))),
      removeItem: (key) => later(() => inner.removeItem(key)),
      clear: () => later(() => inner.clear()),
      size: () => later(() => inner.size()),
      key: (index) => later(() => inner.key(index)),
      deleteStorage: () => later(() => inner.deleteStorage()),
    };
    const heard: unknown[] = [];
    const hear = (promise: unknown) =>
      (promise as Promise<unknown>).then(
        (value) => heard.push(value ?? "nothing"),
        (reason) => heard.push(`failed: ${reason}`),
      );
    const settle = () => {
      // The newest first, so that any two requests in flight would be answered out of order.
      while (waiting.length > 0) waiting.pop()();
      return heard.splice(0, heard.length);
    };
    return { lib, use, storage: lib.createStorage({ use, asyncMode: true }), hear, heard, settle };
  }

  it("answers later, and in order", () => {
    const { storage, hear, heard, settle } = open();
    storage.addDefault({ a: 0 });
    storage.a = 1;
    storage.a = 2;
    hear(storage.a);
    hear(storage.size());
    hear(storage.key(0));
    delete storage.a;
    hear(storage.a);
    storage.b = 1;
    hear(storage.clear());
    hear(storage.b);
    assertEqual([heard, storage.getDefault()], [[], { a: 0 }]);
    assertEqual(settle(), [2, 1, "a", 0, "nothing", "nothing"]);
  });

  it("rejects the read after a write that failed", () => {
    const { storage, hear, settle } = open();
    storage.a = 1;
    storage.a = "bad";
    hear(storage.other);
    hear(storage.a);
    hear(storage.a);
    assertEqual(settle(), ["nothing", "failed: disk full", 1]);
  });

  it("has getEntries in the place of entries", () => {
    const { storage, hear, settle } = open();
    storage.a = 1;
    storage.b = [2];
    storage.getEntries().then((entries) => entries.forEach((entry) => hear(entry)));
    assertEqual(settle(), [
      ["a", 1],
      ["b", [2]],
    ]);
    assertThrows(() => (storage as any).entries, "getEntries() with it");
  });

  it("rejects any use after deleteStorage", () => {
    const { storage, hear, settle } = open();
    storage.deleteStorage();
    hear(storage.a);
    assertContains(settle() as string[], "failed: savescope: this store was deleted");
    assertThrows(() => (storage.a = 1), "was deleted");
  });

  it("waits for the back end to open, which gets every option", () => {
    const { lib, use, hear, heard, settle } = open();
    let finish: (this: void) => void;
    use.openStorage = ({ name, size }) =>
      new Promise<void>((resolve) => {
        heard.push(name, size);
        finish = () => resolve();
      });
    hear(lib.createStorage({ use, asyncMode: true, name: "a", size: 5 }).size());
    assertEqual(settle(), ["a", 5]);
    finish();
    assertEqual(settle(), [0]);
  });

  it("rejects any use of a back end that did not open", () => {
    const { lib, use, hear, settle } = open();
    use.openStorage = () => error("locked", 0);
    const storage = lib.createStorage({ use, asyncMode: true });
    hear(storage.a);
    hear(storage.size());
    assertEqual(settle(), ["failed: locked", "failed: locked"]);
  });

  it("is needed for a back end that answers later", () => {
    const { lib, use } = open();
    assertThrows(() => lib.createStorage({ use: use as any }).a, "Pass asyncMode: true");
    assertThrows(() => lib.createStorage({} as any), "needs a back end");
  });
});
