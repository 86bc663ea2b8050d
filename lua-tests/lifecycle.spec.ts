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
  Mod,
  problems,
  relaunchAndContinue,
  underEverySetting,
} from "./support/boot";
import { always, counters, Counters, expect, set, start, Test } from "./support/counters";

const ENEMY = { entities: [{ type: 10 }] };

describe("save slots", () => {
  always("never pass data to a slot that has no file, or lacks the feature", (t) => {
    set(t, 5);
    t.game.quit();
    t.game.writeSave('{"$savescope":1,"$persistent:other":{}}', 3);
    for (const slot of [2, 3] as const) {
      t.game.selectSlot(slot);
      t.game.startRun();
      expect(t, [0, 0, 0, 0]);
      t.game.quit();
      t.game.selectSlot(1);
      t.game.continueRun();
      expect(t, [5, 5, 5, 0]);
      t.game.quit();
    }
  });

  always("stay apart after a load from the menu, and in a save or shutdown there", (t) => {
    set(t, 5);
    t.game.quit();
    t.game.relaunch();
    t.mod.saveDataManagerLoad();
    assertEqual(t.v.persistent.n, 5);
    t.game.selectSlot(2);
    t.mod.saveDataManagerSave();
    t.game.startRun();
    expect(t, [0, 0, 0, 0]);
    set(t, 6);
    t.game.quit();
    t.game.selectSlot(3);
    t.v.persistent.n++;
    t.game.relaunch();
    assertTrue(!(t.game.readSave(3) ?? "").includes("7"));
  });

  always("keep their data through a save before any load", (t) => {
    set(t, 5);
    t.game.quit();
    t.game.relaunch();
    t.mod.saveDataManagerSave();
    t.game.crash();
    t.game.continueRun();
    expect(t, [5, 5, 5, 0]);
  });

  it("take a change made before any load only where nothing is stored", () => {
    const t = bootFeature(counters);
    t.v.persistent.n = 3;
    t.mod.saveDataManagerSave();
    t.game.crash();
    t.v.persistent.n++;
    t.mod.saveDataManagerSave();
    assertEqual(t.v.persistent.n, 3);
    assertContains(problems(t), "f.persistent was changed before the file was loaded");
  });

  it("take no early change of a feature whose save function says false", () => {
    const t = boot((mod) => mod.saveDataManager("f", counters(), () => false));
    t.game.state("f").persistent.n = 3;
    t.mod.saveDataManagerSave();
    assertTrue(!t.game.readSave().includes(":f"));
  });

  always("are safe from an exit that comes again in the menu", (t) => {
    set(t, 5);
    t.game.quit();
    t.game.selectSlot(2);
    t.game.fire(17, false);
    t.game.startRun();
    expect(t, [0, 0, 0, 0]);
    assertContains(t.game.readSave(1), '"$run:f":{"n":5}');
  });

  it("are loaded as soon as REPENTOGON reports one", () => {
    const t = bootFeature(counters, {
      edition: "repentogon",
      save: '{"$savescope":1,"$persistent:f":{"n":4}}',
    });
    assertEqual(t.v.persistent.n, 0);
    t.game.selectSlot(1);
    assertEqual(t.v.persistent.n, 4);
    t.game.selectSlot(2);
    assertEqual(t.v.persistent.n, 0);
  });
});

describe("leaving the game", () => {
  const writesOnExit = (v: Counters, mod: Mod) => {
    mod.AddCallback(17, () => void v.persistent.n++);
    mod.AddCallback(67, (_, entity) => void (v.run.n += entity.Type === 5 ? 1 : 0));
  };
  const crowd = { entities: [] };
  while (crowd.entities.length < 300) crowd.entities.push({ type: 5 });

  for (const edition of ["repentance", "repentogon", "afterbirth+"] as const) {
    for (const exitRemovesPlayers of [false, true]) {
      it(`saves 300 removals in a few writes (${edition}${exitRemovesPlayers ? ", players too" : ""})`, () => {
        const t = start({ edition, exitRemovesPlayers }, writesOnExit);
        t.game.enterRoom(crowd);
        const before = t.game.disk.writes;
        t.game.quit();
        assertTrue(t.game.disk.writes - before <= 4);
        t.game.crash();
        t.game.continueRun();
        expect(t, [1, 300, 0, 0]);
      });
    }
  }

  always(
    "saves where the game's list of entities holds a number",
    (t) => {
      const isaac = t.game.globals.Isaac as LuaTable<string, () => unknown[]>;
      const listEntities = isaac.get("GetRoomEntities");
      isaac.set("GetRoomEntities", () => [7, ...listEntities()]);
      t.game.enterRoom({ entities: [{ type: 5 }, { type: 5 }] });
      t.game.quit();
      t.game.crash();
      t.game.continueRun();
      expect(t, [1, 2, 0, 0]);
    },
    writesOnExit,
  );

  always(
    "saves what the mod writes in PRE_GAME_EXIT and POST_ENTITY_REMOVE",
    (t) => {
      t.game.enterRoom({ entities: [{ type: 5 }, { type: 5 }] });
      t.game.quit();
      t.game.crash();
      t.game.continueRun();
      expect(t, [1, 2, 0, 0]);
    },
    writesOnExit,
  );

  it("saves although a handler ends the callback, and catches up in the right slot", () => {
    const t = start({}, (v, mod) => mod.AddCallback(17, () => ++v.persistent.n));
    set(t, 5);
    t.game.quit();
    assertContains(t.game.readSave(), '"$persistent:f":{"n":5}');
    t.game.selectSlot(2);
    t.game.startRun();
    expect(t, [0, 0, 0, 0]);
    t.game.quit();
    t.game.selectSlot(1);
    t.game.continueRun();
    expect(t, [6, 5, 5, 0]);
  });

  for (const ending of ["die", "win", "restart"] as const) {
    always(`keeps only persistent: ${ending}`, (t) => {
      t.game.nextFloor();
      set(t, 5);
      if (ending === "die") t.game.die();
      else if (ending === "win") t.game.win();
      else t.game.restart({ seed: 2000 });
      t.game.crash();
      t.mod.saveDataManagerLoad();
      expect(t, [5, 0, 0, 0]);
      t.game.startRun({ seed: 2000 });
      expect(t, [5, 0, 0, 0]);
    });
  }

  it("saves persistent at the game-over screen", () => {
    const t = start({});
    set(t, 5);
    t.game.fire(16, true);
    t.game.crash();
    t.game.startRun();
    expect(t, [5, 0, 0, 0]);
  });
});

describe("floors", () => {
  const writesOnEntry = (v: Counters, mod: Mod) => {
    for (const id of [27, 19, 18]) mod.AddCallback(id, () => void v.level.n++);
  };

  always(
    "reset level once, before the handlers of the first room",
    (t) => {
      assertEqual(t.v.level.n, 2);
      t.game.nextFloor(ENEMY);
      assertEqual(t.v.level.n, 3);
      t.game.useForgetMeNow(ENEMY);
      assertEqual(t.v.level.n, 3);
      t.game.useRKey(ENEMY);
      assertEqual(t.v.level.n, 3);
    },
    writesOnEntry,
  );

  always("keep level on a continue, and reset it on each kind of new floor", (t) => {
    t.game.nextFloor({ stage: 6 });
    const changes = [
      () => t.game.nextFloor(),
      () => t.game.useForgetMeNow(),
      () => t.game.nextFloor({ stage: 6 }),
      () => t.game.useRKey(),
    ];
    changes.forEach((change, index) => {
      set(t, 5);
      t.game.quit();
      t.game.continueRun();
      expect(t, [5, 5, 5, 0], `continue ${index}`);
      change();
      expect(t, [5, 5, 0, 0], `floor ${index}`);
    });
  });

  always("reset level in a Victory Lap", (t) => {
    t.game.nextFloor();
    set(t, 5);
    t.game.victoryLap();
    assertEqual([t.v.persistent.n, t.v.level.n], [5, 0]);
    set(t, 6);
    t.game.quit();
    t.game.continueRun();
    expect(t, [6, 6, 6, 0]);
  });

  it("still reset and rewind where the game's signals come late", () => {
    const t = start({ lateSignals: true });
    set(t, 1);
    t.game.useForgetMeNow(ENEMY);
    expect(t, [1, 1, 0, 0]);
    set(t, 2);
    t.game.enterRoom(ENEMY);
    set(t, 3);
    t.game.useHourglass();
    expect(t, [3, 2, 2, 0]);
    t.game.nextFloor();
    t.game.useHourglass();
    expect(t, [3, 2, 2, 0]);
  });
});

describe("a crash", () => {
  const setsUp = (v: Counters, mod: Mod) =>
    mod.AddPriorityCallback(15, 100, (_, continued) => void (v.run.n += continued ? 0 : 1));

  always(
    "on the first floor continues with what the mod set at the start",
    (t) => {
      t.game.enterRoom();
      set(t, 5);
      t.game.crash();
      t.game.continueRun();
      expect(t, [0, 1, 0, 0]);
    },
    setsUp,
  );

  always("continues from the floor's start, even after a save on request", (t) => {
    set(t, 2);
    t.game.nextFloor();
    t.game.enterRoom();
    set(t, 5);
    t.mod.saveDataManagerSave();
    t.game.crash();
    t.game.continueRun();
    expect(t, [5, 2, 0, 0]);
  });

  it("gets the checkpoint from a file that holds only what has changed since", () => {
    const text = string.rep("unchanged ", 20);
    const t = bootFeature(() => ({ run: { text, n: 0, gone: 1, added: undefined } }));
    t.game.startRun();
    for (const n of [1, 2]) {
      t.v.run = { text, n, gone: undefined, added: true };
      t.mod.saveDataManagerSave();
      assertEqual(t.game.readSave().split(text).length, 2);
      t.game.crash();
      t.game.continueRun();
      assertEqual(t.v.run, { text, n: 0, gone: 1 });
    }
  });

  it("loses no stored run to a save in the first player init", () => {
    const t = start({}, (v, mod) => {
      setsUp(v, mod);
      mod.AddCallback(9, () => void mod.saveDataManagerSave());
    });
    t.game.crash();
    t.game.continueRun();
    expect(t, [0, 1, 0, 0]);
  });

  it("has a checkpoint although a handler ends POST_GAME_STARTED", () => {
    const t = start({}, (v, mod) =>
      mod.AddCallback(15, (_, continued) => (v.run.n += continued ? 0 : 1)),
    );
    t.game.tick();
    t.game.crash();
    t.game.continueRun();
    expect(t, [0, 1, 0, 0]);
  });
});

it("a run whose file can be read only at its exit gets nothing of an older run", () => {
  const t = start({});
  set(t, 5);
  t.game.quit();
  t.game.crash();
  t.game.disk.failReads = true;
  t.game.startRun();
  t.game.disk.failReads = false;
  relaunchAndContinue(t);
  expect(t, [5, 0, 0, 0]);
});

describe("a run that was played with the mod off", () => {
  function withoutMod(t: Test, play: () => void) {
    const { mods } = t.game;
    t.game.quit();
    t.game.mods = [];
    t.game.relaunch();
    play();
    t.game.quit();
    t.game.mods = mods;
    t.game.relaunch();
    t.game.continueRun();
  }

  always("gets defaults, not an older run's data", (t) => {
    set(t, 5);
    withoutMod(t, () => t.game.startRun());
    expect(t, [5, 0, 0, 0]);
  });

  always("keeps the stored run where the seed is the same, though it has come less far", (t) => {
    t.game.tick(10);
    set(t, 5);
    withoutMod(t, () => t.game.startRun({ seed: 2000 }));
    expect(t, [5, 5, 5, 0]);
  });

  always("for a floor keeps run and not level", (t) => {
    set(t, 5);
    withoutMod(t, () => {
      t.game.continueRun();
      t.game.nextFloor();
    });
    expect(t, [5, 5, 0, 0]);
  });
});

for (const how of ["the hourglass", "the console's rewind"]) {
  const rewind = ({ game }: Test) =>
    how === "the hourglass" ? game.useHourglass({ carBattery: true }) : game.command("rewind");

  describe(how, () => {
    always("goes to the same state twice in a row", (t) => {
      set(t, 1);
      t.game.enterRoom();
      set(t, 2);
      t.game.enterRoom();
      for (const n of [3, 4]) {
        set(t, n);
        rewind(t);
        expect(t, [n, 2, 2, 0]);
      }
      assertEqual(t.mod.saveDataManagerInMenu(), false);
    });

    always("goes back across a floor", (t) => {
      t.game.enterRoom();
      set(t, 1);
      t.game.nextFloor();
      set(t, 2);
      rewind(t);
      expect(t, [2, 1, 1, 0]);
      t.game.enterRoom();
      expect(t, [2, 1, 1, 0]);
      t.game.nextFloor();
      expect(t, [2, 1, 0, 0]);
    });

    always("lands a room earlier where the floor's last room was entered cleared", (t) => {
      set(t, 1);
      t.game.enterRoom({ cleared: true });
      set(t, 2);
      t.game.nextFloor();
      rewind(t);
      expect(t, [2, 1, 1, 0]);
    });

    always("lands on the state at the clear of the floor's last room", (t) => {
      t.game.enterRoom();
      set(t, 1);
      t.game.clearRoom();
      set(t, 2);
      t.game.nextFloor();
      t.game.clearRoom();
      rewind(t);
      expect(t, [2, 1, 1, 0]);
    });

    always("restarts the room just after a continue", (t) => {
      t.game.enterRoom();
      set(t, 1);
      relaunchAndContinue(t);
      set(t, 2);
      rewind(t);
      expect(t, [2, 1, 1, 0]);
    });

    always(
      "comes before the handlers of the room",
      (t) => {
        t.game.enterRoom(ENEMY);
        t.game.enterRoom(ENEMY);
        t.v.run.n = 9;
        rewind(t);
        expect(t, [0, 2, 0, 1]);
      },
      (v, mod) => mod.AddCallback(27, () => void (v.room.n += math.min(++v.run.n, 1))),
    );

    always("drops added fields, and covers unsaved and late features", (t) => {
      const unsaved: any = { run: { n: 1, sprite: Sprite() } };
      t.mod.saveDataManager("unsaved", unsaved, false);
      t.game.enterRoom();
      const late = { run: { n: 1 } };
      t.mod.saveDataManager("late", late);
      unsaved.run.n = late.run.n = (t.v.run as any).added = 2;
      rewind(t);
      assertEqual(
        [t.v.run, unsaved.run.n, late.run.n, type(unsaved.run.sprite)],
        [{ n: 0 }, 1, 1, "userdata"],
      );
    });
  });
}

describe("the hourglass", () => {
  always("in a run's first room goes Home, which is a new floor and no rewind", (t) => {
    set(t, 1);
    t.game.useHourglass();
    expect(t, [1, 1, 0, 0]);
  });

  always("does not rewind once it is spent, nor does the next room", (t) => {
    t.game.enterRoom();
    for (let left = 3; left > 0; left--) t.game.useHourglass();
    set(t, 1);
    t.game.useHourglass();
    expect(t, [1, 1, 1, 1]);
    t.game.enterRoom();
    expect(t, [1, 1, 1, 0]);
    set(t, 2);
    t.game.command("rewind");
    expect(t, [2, 1, 1, 0]);
  });

  it("stays on the floor in Afterbirth+", () => {
    const t = start({ edition: "afterbirth+" });
    set(t, 1);
    t.game.useForgetMeNow();
    set(t, 2);
    t.game.useHourglass();
    expect(t, [2, 1, 0, 0]);
  });
});

describe("two mods", () => {
  for (const loader of ["include", "require"]) {
    it(`never see each other's data (${loader})`, () =>
      underEverySetting((options) => {
        const loaded: Record<string, { lib: any; v: Counters }> = {};
        let load: (name: string) => any;
        const mods = ["a", "b"].map((folder) => ({
          folder,
          files: libraries(),
          main: () => {
            const lib = load("savescope");
            const v = counters();
            (lib.initSaveDataManager(RegisterMod(folder, 1)) as Mod).saveDataManager("f", v);
            loaded[folder] = { lib, v };
          },
        }));
        const game = launch({
          ...options,
          mods,
          setup: (globals) => (load = globals[loader] as any),
        });
        game.startRun();
        loaded.a.v.run.n = 1;
        loaded.b.v.run.n = 2;
        game.reloadMod("a");
        relaunchAndContinue({ game });
        assertEqual([loaded.a.v.run.n, loaded.b.v.run.n], [1, 2]);
        if (loader === "include") assertEqual(loaded.a.lib.saveDataManagerInMenu(), false);
        else
          assertThrows(
            () => loaded.a.lib.saveDataManagerSave(),
            "could mean any of these mods, which share one copy of savescope: a, b",
          );
      }));
  }

  it("are both heard: no handler of savescope returns a value", () =>
    underEverySetting((options) => {
      const returned = [];
      const t = start({
        ...options,
        setup: () => {
          const add = Isaac.AddPriorityCallback;
          Isaac.AddPriorityCallback = (mod, id, priority, handler, filter) =>
            add(
              mod,
              id,
              priority,
              (...args) => void returned.push(select("#", handler(...args))),
              filter,
            );
        },
      });
      t.game.nextFloor(ENEMY);
      t.game.useHourglass();
      t.game.command("rewind");
      t.game.win();
      assertEqual([returned.length > 20, returned.filter((count) => count > 0)], [true, []]);
    }));
});

describe("events", () => {
  it("come in order, with their arguments", () => {
    const heard = [];
    const t = start({}, (_, mod) => {
      for (const event of ["beforeSave", "afterLoad", "afterReset", "afterRewind"] as const) {
        mod.saveDataManagerOn(
          event,
          (...args: any[]) => void heard.push([event, ...args].join(" ")),
        );
      }
    });
    const take = () => heard.splice(0, heard.length);
    assertEqual(take(), [
      "afterLoad",
      "afterReset run",
      "afterReset level",
      "afterReset room",
      "beforeSave",
    ]);
    t.game.nextFloor();
    assertEqual(take(), ["afterReset level", "afterReset room", "beforeSave"]);
    t.game.useHourglass();
    assertEqual(take(), ["afterReset room", "afterRewind"]);
    t.mod.saveDataManagerReset("f", "run");
    t.mod.saveDataManager("late", {});
    assertEqual(take(), ["afterReset run f", "afterLoad late"]);
  });

  it("cost no data where a subscriber throws or saves, and can be ended", () => {
    const t = start({});
    const heard = [];
    t.mod.saveDataManagerOn("problem", (problem) => {
      heard.push(problem);
      throw new Error("this one too");
    });
    const stop = t.mod.saveDataManagerOn("beforeSave", () => error("broken", 0));
    t.mod.saveDataManagerOn("beforeSave", () => {
      t.v.persistent.n++;
      t.mod.saveDataManagerSave();
    });
    (t.v.run as any).callback = print;
    t.mod.saveDataManagerSave();
    stop();
    assertContains(t.game.readSave(), '"$persistent:f":{"n":1}');
    assertEqual(heard[0], { message: "savescope: a subscriber to beforeSave threw: broken" });
    assertEqual([heard[1].feature, heard[1].path], ["f", "f.run.callback"]);
    assertContains(t.game.log, "a subscriber to problem threw: this one too");
  });
});

describe("without a room change", () => {
  for (const edition of ["repentance", "repentogon"] as const) {
    it(`a frame and a spawn allocate nothing (${edition})`, () => {
      const t = start({ edition });
      t.game.enterRoom();
      const play = () => {
        t.game.tick();
        t.game.fire(24, 10, 0, 0);
        t.game.fire(27, t);
        t.game.fire(67, t);
      };
      collectgarbage("stop");
      play();
      const before = collectgarbage("count");
      for (let left = 200; left > 0; left--) play();
      const allocated = collectgarbage("count") - before;
      collectgarbage("restart");
      assertEqual(allocated, 0 / 1);
    });
  }
});
