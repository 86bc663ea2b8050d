import {
  assertContains,
  assertEqual,
  assertThrows,
  assertTrue,
  describe,
  it,
  launch,
} from "savescope/testing";
import {
  boot,
  bootFeature,
  libraries,
  problems,
  relaunchAndContinue,
  seededRng,
} from "./support/boot";

const counters = () => ({ persistent: { n: 0 }, run: { n: 0 }, level: { n: 0 }, room: { n: 0 } });
type Counters = ReturnType<typeof counters>;
const countsOf = (v: Counters) => [v.persistent.n, v.run.n, v.level.n, v.room.n];
function setAll(v: Counters, n: number) {
  v.persistent.n = v.run.n = v.level.n = v.room.n = n;
}

describe("scopes", () => {
  for (const edition of ["repentance", "repentogon", "afterbirth+"] as const) {
    it(`reset on a new room, floor and run, and survive a continue (${edition})`, () => {
      const t = bootFeature(counters, { edition });
      t.game.startRun();
      setAll(t.v, 1);
      t.game.enterRoom();
      assertEqual(countsOf(t.v), [1, 1, 1, 0]);
      setAll(t.v, 2);
      t.game.nextFloor();
      assertEqual(countsOf(t.v), [2, 2, 0, 0]);
      setAll(t.v, 3);
      relaunchAndContinue(t);
      assertEqual(countsOf(t.v), [3, 3, 3, 0]);
      setAll(t.v, 4);
      t.game.restart();
      assertEqual(countsOf(t.v), [4, 0, 0, 0]);
      assertEqual(problems(t), []);
    });

    it(`keep what an entity-init handler writes to room (${edition})`, () => {
      const t = bootFeature(
        (_, mod) => {
          const v = counters();
          mod.AddCallback(27, () => void v.room.n++);
          return v;
        },
        { edition },
      );
      t.game.startRun({ entities: [{ type: 10 }] });
      assertEqual(t.v.room.n, 1);
      t.game.enterRoom({ entities: [{ type: 10 }, { type: 11 }] });
      t.game.spawn({ type: 10 });
      t.game.tick();
      t.game.spawn({ type: 10 });
      assertEqual(t.v.room.n, 4);
      assertEqual(t.game.spawnCount(), 0);
    });
  }

  it("are all optional", () => {
    const t = boot((mod) => {
      mod.saveDataManager("none", {});
      const v = { level: { n: 0 } };
      mod.saveDataManager("one", v);
      return v;
    });
    t.game.startRun();
    t.v.level.n = 2;
    relaunchAndContinue(t);
    assertEqual(t.v, { level: { n: 2 } });
  });

  it("take no defaults from a run", () => {
    const t = bootFeature(() => ({ run: { list: [1] } }));
    t.game.startRun();
    t.v.run.list.push(2);
    t.game.restart();
    assertEqual(t.v.run.list, [1]);
  });

  it("stay live in locals through loads, resets and rewinds", () => {
    const t = bootFeature(() => ({
      persistent: { config: { volume: 1 } },
      run: { seen: new Set(), players: [{ hp: 3 }] },
    }));
    t.game.startRun();
    t.v.persistent.config.volume = 7;
    t.v.run.seen.add(5);
    t.v.run.players[0].hp = 1;
    t.game.quit();
    t.game.relaunch();
    const { run } = t.v;
    const { config } = t.v.persistent;
    const { seen } = run;
    const player = run.players[0];
    const isLive = () =>
      run === t.v.run &&
      config === t.v.persistent.config &&
      seen === run.seen &&
      player === run.players[0];

    t.game.continueRun();
    assertEqual([isLive(), config.volume, seen.has(5), player.hp], [true, 7, true, 1]);
    t.game.enterRoom();
    seen.add(6);
    t.game.useHourglass();
    assertEqual([isLive(), seen.size], [true, 1]);
    t.game.restart();
    assertEqual([isLive(), seen.size, player.hp], [true, 0, 3]);
  });

  it("let room hold anything, and never save it", () => {
    const sprite = () => Sprite();
    const t = bootFeature(() => ({
      room: { sprite: sprite(), callback: sprite, entity: undefined },
    }));
    const original = t.v.room.sprite;
    t.game.startRun();
    t.v.room.entity = t.game.spawn({ type: 10 });
    t.v.room.sprite = undefined;
    t.mod.saveDataManagerSave();
    t.game.enterRoom();
    assertEqual(t.v.room, { sprite: original, callback: sprite });
    assertTrue(!t.game.readSave().includes("room"));
    assertEqual(problems(t), []);
  });

  it("never reset a table that the mod has moved into a longer-lived scope", () => {
    const t = bootFeature(() => ({
      persistent: { lastRun: undefined, lastRoom: undefined, whole: undefined },
      run: { items: [] },
      level: { rooms: [] },
      room: { kills: [], drops: [] },
    }));
    t.game.startRun();
    t.v.level.rooms.push(t.v.room.kills);
    t.v.room.drops.push("key");
    t.v.persistent.lastRoom = t.v.room.drops;
    t.game.enterRoom();
    t.v.room.kills.push("fly");
    assertEqual(t.v.level.rooms, [[]]);
    assertEqual([t.v.persistent.lastRoom, t.v.room.drops], [["key"], []]);

    t.v.run.items.push("bomb");
    t.v.persistent.lastRun = t.v.run.items;
    t.game.useHourglass();
    assertEqual([t.v.persistent.lastRun, t.v.run.items], [["bomb"], []]);
    t.v.run.items.push("coin");
    t.v.persistent.whole = t.v.run;
    t.game.restart();
    assertEqual([t.v.persistent.whole, t.v.run], [{ items: ["coin"] }, { items: [] }]);
  });

  it("never write into the mod's constants", () => {
    const ITEMS = [{ name: "a" }, { name: "b" }];
    const EMPTY = {};
    const t = bootFeature(() => ({
      persistent: { a: EMPTY },
      run: { left: [...ITEMS], current: {}, a: EMPTY },
    }));
    assertTrue(t.v.persistent.a !== t.v.run.a);
    t.game.startRun();
    t.v.run.current = t.v.run.left.shift();
    t.game.quit();
    t.game.continueRun();
    assertEqual(t.v.run.left, [{ name: "b" }]);
    t.v.run.current = ITEMS[1];
    t.game.restart();
    assertEqual(ITEMS, [{ name: "a" }, { name: "b" }]);
  });

  it("never write into the game's shared Vector.Zero", () => {
    const t = bootFeature(() => ({ run: { at: (Vector as any).Zero } }));
    t.game.startRun();
    t.v.run.at.X = 5;
    t.mod.saveDataManagerSave();
    t.mod.saveDataManagerLoad();
    assertEqual([t.v.run.at.X, (Vector as any).Zero.X], [5 / 1, 0 / 1]);
  });

  it("leave a room's own table alone once persistent holds it", () => {
    const t = bootFeature(() => ({ persistent: { best: undefined }, room: { hits: 0 } }));
    t.game.startRun();
    t.v.room.hits = 3;
    t.v.persistent.best = t.v.room;
    t.game.enterRoom();
    assertEqual(t.v, { persistent: { best: { hits: 3 } }, room: { hits: 0 } });
  });

  it("keep a default table live where it has taken another's place too", () => {
    for (const [own, other] of [
      ["a", "b"],
      ["b", "a"],
    ]) {
      const t = bootFeature(() => ({ persistent: { a: { n: 1 }, b: { n: 2 } } }));
      const held = t.v.persistent[own];
      t.game.startRun();
      t.v.persistent[other] = held;
      t.game.quit();
      t.game.continueRun();
      assertTrue(t.v.persistent.a === held && t.v.persistent.b === held);
    }
  });
});

describe("loading and saving", () => {
  it("loads at the first player init, not for a second player or Genesis", () => {
    const seen = [];
    const t = bootFeature(
      (_, mod) => {
        const v = counters();
        mod.AddPriorityCallback(9, -200, () => void seen.push(v.persistent.n++));
        return v;
      },
      { save: '{"$savescope":1,"$persistent:f":{"n":7}}' },
    );
    assertEqual(t.v.persistent.n, 0);
    t.game.startRun({ players: 2 });
    t.v.run.n = 1;
    t.game.addPlayer();
    t.game.useGenesis();
    assertEqual(seen, [7, 8, 9, 10, 11, 12]);
    assertEqual(t.v.run.n, 1);
  });

  it("saves at each floor start", () => {
    const t = bootFeature(counters);
    t.game.startRun();
    t.v.persistent.n = 4;
    t.game.nextFloor();
    assertContains(t.game.readSave(), '"$persistent:f":{"n":4}');
  });

  it("loads and saves on request, in the menu and in a run", () => {
    const t = bootFeature(counters);
    for (const n of [1, 2]) {
      t.mod.saveDataManagerLoad();
      setAll(t.v, n);
      t.mod.saveDataManagerSave();
      setAll(t.v, 9);
      t.mod.saveDataManagerLoad();
      assertEqual(countsOf(t.v), [n, n, n, 9]);
      if (n === 1) t.game.startRun();
    }
  });

  it("asks the save function at each write, and never writes a feature registered with false", () => {
    let allowed = false;
    const t = boot((mod) => {
      mod.saveDataManager("asked", counters(), () => allowed);
      mod.saveDataManager("never", { run: { callback: print } }, false);
      mod.saveDataManager("neither", counters(), { save: false });
    });
    t.game.startRun();
    assertTrue(!t.game.readSave().includes("asked"));
    allowed = true;
    t.game.quit();
    assertContains(t.game.readSave(), "$run:asked");
    assertTrue(!t.game.readSave().includes(":ne"));
    assertEqual(problems(t), []);
  });
});

describe("Glowing Hourglass", () => {
  it("puts run and level back to how they were on entering the room", () => {
    const t = bootFeature(counters);
    t.game.startRun();
    setAll(t.v, 1);
    t.game.enterRoom();
    setAll(t.v, 2);
    t.game.useHourglass();
    assertEqual(countsOf(t.v), [2, 1, 1, 0]);
  });

  it("follows the flags in the code, and never those in the file", () => {
    const save =
      '{"$savescope":1,"$run:f":{"__ignoreGlowingHourGlass":false},"$level:f":{"__ignoreGlowingHourGlass":true}}';
    const t = bootFeature(() => ({
      persistent: { n: 0, __rewindWithGlowingHourGlass: true },
      run: { n: 0, __ignoreGlowingHourGlass: true },
      level: { n: 0 },
      room: { n: 0 },
    }));
    t.game.startRun();
    assertTrue(!t.game.readSave().includes("Glowing"));
    t.game.writeSave(save);
    t.mod.saveDataManagerLoad();
    t.game.enterRoom();
    setAll(t.v, 2);
    t.game.useHourglass();
    assertEqual(countsOf(t.v), [0, 2, 0, 0]);
  });
});

describe("the public names", () => {
  it("work as free functions, and as methods with a nil self", () => {
    const t = boot((_, lib) => {
      const v = counters();
      lib.saveDataManager("b", v);
      return v;
    });
    const register = t.mod.saveDataManager as any as (...args: any[]) => void;
    register(undefined, "a", {});
    assertEqual(t.lib.saveDataManagerInMenu(), true);
    t.game.startRun();
    assertEqual(t.lib.saveDataManagerInMenu(), false);
    setAll(t.v, 1);
    t.lib.saveDataManagerSave();
    t.lib.saveDataManagerReset("b", t.lib.SaveDataKey.PERSISTENT);
    t.lib.saveDataManagerReset("b", "room");
    assertEqual(countsOf(t.v), [0, 1, 1, 0]);
    t.lib.saveDataManagerLoad();
    assertEqual(t.v.persistent.n, 1);
    t.lib.saveDataManagerSetGlobal();
    assertTrue((t.game.globals.g as any).b === t.v);
    t.lib.saveDataManagerLogSubscribers();
    assertEqual(t.game.log.slice(-2), ["[Test] savescope: - a", "[Test] savescope: - b"]);
    t.lib.saveDataManagerRemove("b");
    t.game.quit();
    assertEqual([t.lib.saveDataManagerInMenu(), (t.game.globals.g as any).b], [true]);
    t.game.startRun();
    assertEqual(t.v.run.n, 1);
  });

  it("take a class instance for a key", () => {
    class Coins {}
    const t = boot((mod) => mod.saveDataManager(new Coins(), counters()));
    t.game.startRun();
    assertContains(t.game.readSave(), "$persistent:Coins");
  });

  it("give a removed feature its data and its first defaults back", () => {
    const t = bootFeature(counters);
    t.game.startRun();
    setAll(t.v, 3);
    t.mod.saveDataManagerRemove("f");
    t.mod.saveDataManager("f", t.v);
    assertEqual(t.v.run.n, 3);
    t.game.restart();
    assertEqual(countsOf(t.v), [3, 0, 0, 0]);
  });

  it("return the same mod, also from a second init", () => {
    const t = bootFeature(counters);
    assertTrue(t.lib.initSaveDataManager(t.mod) === t.mod);
    assertThrows(() => t.mod.saveDataManager("f", {}), "in use");
  });

  it("let plain Lua make and walk Maps, Sets and DefaultMaps", () => {
    const { lib } = boot(() => 0);
    const walk = (collection: any) => {
      const step: (this: void) => LuaMultiReturn<any[]> = lib.entries(collection);
      return [step(), step(), step()].map((values) => [...values]);
    };
    assertEqual(
      walk(
        lib.newMap([
          [false, 1],
          ["a", 2],
        ]),
      ),
      [[false, 1], ["a", 2], []],
    );
    assertEqual(walk(lib.newSet([5, 3])), [[5], [3], []]);
    assertEqual(walk(lib.newDefaultMap(0, [[1, 2]])), [[1, 2], [], []]);
    assertEqual(walk(lib.newMetadataMap([["a", 1, { weight: 2 }]])), [
      ["a", 1, { weight: 2 }],
      [],
      [],
    ]);
    assertThrows(() => lib.entries({}), "use pairs");
  });

  it("include a deepCopy that shares nothing it can copy", () => {
    const { lib } = boot(() => 0);
    const original = {
      list: [{ at: Vector(1, 2) }],
      map: new Map([[1, seededRng(5, 7)]]),
      sprite: Sprite(),
    };
    const copy = lib.deepCopy(original);
    assertEqual(copy, original);
    copy.list[0].at.X = 9;
    copy.map.get(1).Next();
    assertEqual([original.list[0].at.X, original.map.get(1).GetSeed()], [1 / 1, 5]);
    assertEqual([lib.deepCopy(5), lib.deepCopy("a"), lib.deepCopy(undefined)], [5, "a"]);
  });
});

describe("mistakes", () => {
  it("in keys, scopes and options name the feature and the remedy", () => {
    const { mod, lib } = bootFeature(counters);
    assertThrows(() => mod.saveDataManager("f", {}), 'the key "f" is in use. Choose another');
    assertThrows(
      () => mod.saveDataManagerReset("g", "run"),
      'no feature is registered as "g". Registered: f.',
    );
    assertThrows(() => mod.saveDataManagerRemove("g"), 'no feature is registered as "g"');
    assertThrows(
      () => mod.saveDataManagerReset("f", "floor" as any),
      "persistent, run, level and room",
    );
    assertThrows(() => mod.saveDataManager("g", undefined), 'the v of "g" is a nil');
    assertThrows(() => mod.saveDataManager("g", { run: 5 }), "g.run is a number");
    assertThrows(
      () => mod.saveDataManager("g", {}, { migration: [] }),
      'unknown option "migration"',
    );
    assertThrows(() => mod.saveDataManager("g", {}, "yes"), "Pass a function, false, or nothing");
    assertThrows(() => mod.saveDataManager(counters(), undefined), "with a colon");
    assertThrows(() => lib.initSaveDataManager({} as any), "RegisterMod");
    assertThrows(() => mod.saveDataManagerOn("saved" as any, print), "beforeSave");
  });

  it("warn of a misspelt scope, and list the four", () => {
    const t = bootFeature(() => ({ floor: { n: 0 } }));
    assertContains(t.game.log, "f.floor is no scope");
    assertContains(t.game.log, "persistent, run, level and room");
  });

  it("catch a call before initSaveDataManager, and loading makes no global", () => {
    const game = launch({ mods: [{ folder: "test", files: libraries(), main: () => undefined }] });
    const names = () => Object.keys(game.globals).sort();
    const before = names();
    const lib = include("savescope");
    assertThrows(() => lib.saveDataManager("f", {}), "Call initSaveDataManager(mod) first");
    assertThrows(() => lib.saveDataManagerSave(), "saveDataManagerSave was called before");
    lib.initSaveDataManager(RegisterMod("Test", 1));
    game.startRun();
    assertEqual(names(), before);
  });

  it("that Lua lets pass are logged: a misspelt flag, and a Map used as a table", () => {
    const t = bootFeature((lib) => ({
      run: {
        __ignoreGlowingHourglass: true,
        map: new Map() as any,
        counts: new lib.DefaultMap(0) as any,
      },
    }));
    t.game.startRun();
    t.v.run.map.gaper = t.v.run.counts[10] = 1;
    t.mod.saveDataManagerSave();
    assertContains(problems(t), "f.run.__ignoreGlowingHourglass is no flag");
    assertContains(problems(t), "f.run.map.gaper is a field of a Map");
    assertContains(problems(t), "f.run.counts[10] is a field of a DefaultMap");
    assertEqual(problems(t).length, 3);
  });

  it("in making a Map from Lua name the shape of its entries", () => {
    const lib = boot(() => 0).lib as Record<string, (this: void, ...args: any[]) => any>;
    for (const entries of [{ a: 1 }, [1, 2], lib, 5])
      assertThrows(() => lib.newMap(entries), "{ { key, value }, ... }");
    assertThrows(() => lib.newDefaultMap(lib, 0), "a call with a dot");
    assertThrows(() => lib.newSet({ a: true }), "{ member, ... }");
    assertThrows(() => lib.newTotalMap(lib, { a: 1 }), "a call with a dot");
    assertEqual(
      [lib.newMap([[false, 1]]).size, lib.newSet([false]).size, lib.newMap([]).size],
      [1, 1, 0],
    );
  });
});
