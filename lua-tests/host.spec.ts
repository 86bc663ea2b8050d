import type { Host } from "savescope";
import { assertContains, assertEqual, assertThrows, describe, it } from "savescope/testing";
import { Lib, libraries } from "./support/boot";

const STANDARD =
  "_VERSION assert collectgarbage coroutine error getmetatable ipairs math next pairs pcall " +
  "rawequal rawget rawlen rawset select setmetatable string table tonumber tostring type utf8 xpcall";

/** Loads the single file where reading or writing an unknown global is an error, even under pcall. */
function loadStrictly() {
  const touched: string[] = [];
  const globals: any = {};
  for (const [name] of string.gmatch(STANDARD, "%S+")) globals[name] = _G[name];
  globals._G = globals;
  const refuse = (_: unknown, name: string) => (touched.push(name), error(`no global ${name}`));
  setmetatable(globals, { __index: refuse, __newindex: refuse } as any);
  const lib: Lib = load(libraries()["savescope.lua"], "savescope.lua", "t", globals)[0]();
  return { lib, touched };
}

const Angle = {};
const angle = (degrees: number) => setmetatable({ degrees }, Angle);

interface Disk {
  text?: string;
  writes?: number;
}

/** The manager in a game that is not Isaac, with a value type of its own. */
function start(disk: Disk, more: Partial<Host> = {}, options?: any) {
  const { lib, touched } = loadStrictly();
  const manager = lib.createSaveDataManager({
    read: () => disk.text,
    write: (text) => {
      disk.text = text;
      disk.writes = (disk.writes ?? 0) + 1;
    },
    log: () => undefined,
    valueTypes: [
      {
        name: "Angle",
        size: 1,
        matches: (value) => getmetatable(value) === Angle,
        read: (value: any, parts) => (parts[0] = value.degrees),
        create: (parts) => angle(parts[0] as number),
      },
    ],
    ...more,
  });
  const v = { persistent: { n: 0 }, run: { facing: angle(0) }, level: { n: 0 }, room: { n: 0 } };
  manager.saveDataManager("f", v, options);
  return { manager, v, touched };
}

describe("in a game with strict globals", () => {
  it("the single file loads, and its maps, store and deepCopy touch no game global", () => {
    const { lib, touched } = loadStrictly();
    const store = lib.createStorage<any>({ use: lib.newMapInterface() });
    store.map = lib.newDefaultMap(0, [[1, angle(2)]]);
    assertEqual([lib.deepCopy(store.map).size, touched], [1, []]);
  });

  it("createSaveDataManager serves it through plain method calls", () => {
    const disk: Disk = {};
    const first = start(disk);
    let { manager, v } = first;
    manager.startRun(false);
    v.run.facing = angle(90);
    v.level.n = v.room.n = 1;
    manager.snapshot();
    manager.newRoom();
    v.run.facing.degrees = 180;
    assertEqual(manager.rewind(), true);
    assertEqual([v.run.facing.degrees, v.level.n, v.room.n], [90, 1, 0]);
    manager.newFloor();
    manager.exitRun(true);
    assertContains(disk.text, '{"facing":{"$Angle":[90]}}');
    assertEqual(first.touched, []);

    ({ manager, v } = start(disk));
    manager.startRun(true);
    assertEqual([v.run, v.level, v.room], [{ facing: angle(90) }, { n: 0 }, { n: 0 }]);
    assertEqual(manager.rewind(), false);
  });

  it("createSaveDataManager says what a host lacks", () => {
    assertThrows(() => loadStrictly().lib.createSaveDataManager({} as any), "a read function");
    assertThrows(() => start({}).manager.writeSavegame(), "hasSavegames: true");
  });

  it("autosave goes by the host's clock, and without one comes at each door with a change", () => {
    for (const [hasClock, writes] of [
      [true, 3],
      [false, 7],
    ] as const) {
      const disk: Disk = {};
      let seconds = 0;
      const { manager, v } = start(disk, { clock: hasClock ? () => seconds : undefined });
      manager.startRun(false);
      for (; seconds <= 60; seconds += 10) {
        v.persistent.n++;
        manager.newRoom();
        manager.newRoom();
      }
      assertEqual(disk.writes, writes);
      assertContains(disk.text, '"$persistent:f":{"n":7}');
    }
  });

  it("changedScopes names what has changed since it was last asked", () => {
    const { manager, v } = start({});
    manager.startRun(false);
    manager.changedScopes();
    v.persistent.n = 0 / 1;
    v.room.n++;
    assertEqual([manager.changedScopes(), manager.changedScopes()], [["persistent", "room"], []]);
  });
});

describe("in a game with savegames of its own", () => {
  const host = { hasSavegames: true };

  it("an older savegame gives the run and level of then, and today's persistent", () => {
    const disk: Disk = {};
    const { manager, v } = start(disk, host);
    manager.readSavegame(undefined);
    const savegames = [1, 2].map((n) => {
      v.persistent.n = v.level.n = v.room.n = v.run.facing.degrees = n;
      return manager.writeSavegame();
    });
    manager.checkpoint();
    assertEqual([disk.text.includes("$run"), savegames[0].includes("$persistent")], [false, false]);
    for (const next of [{ manager, v }, start(disk, host)]) {
      next.manager.readSavegame(savegames[0]);
      assertEqual(next.v, {
        persistent: { n: 2 },
        run: { facing: angle(1) },
        level: { n: 1 },
        room: { n: 0 },
      });
    }
  });

  it("each savegame is migrated, and serves features that come late or not at all", () => {
    const disk: Disk = {};
    let { manager, v } = start(disk, host);
    const late = () => ({ run: { n: 0 }, level: { n: 0 } });
    const before = late();
    manager.saveDataManager("late", before);
    manager.readSavegame(undefined);
    v.persistent.n = v.level.n = before.run.n = before.level.n = 1;
    const savegame = manager.writeSavegame();
    manager.flush();

    const double = (data: any) => void ((data.persistent ?? data.level).n *= 2);
    ({ manager, v } = start(disk, host, { migrations: [double] }));
    manager.readSavegame(savegame);
    assertEqual([v.persistent.n, v.level.n], [2, 2]);
    manager.newFloor();
    manager.readSavegame(manager.writeSavegame());
    const after = late();
    manager.saveDataManager("late", after);
    assertEqual(after, { run: { n: 1 }, level: { n: 0 } });
  });

  it("a text that cannot be read is reported, and travels on", () => {
    for (const text of ["garbage", '{"$savescope":99}']) {
      const { manager } = start({}, host);
      manager.readSavegame(text);
      assertContains(manager.saveDataManagerProblems()[0].message, "the data in the savegame");
      manager.readSavegame(manager.writeSavegame());
      assertEqual(manager.saveDataManagerKeptTexts(), [{ reason: "foreign", text }]);
    }
  });
});
