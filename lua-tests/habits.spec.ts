import {
  assertContains,
  assertEqual,
  assertThrows,
  describe,
  EDITIONS,
  it,
} from "savescope/testing";
import { boot, Mod, problems, relaunchAndContinue } from "./support/boot";
import { counters } from "./support/counters";

type Loose = Record<string, (this: void, ...args: any[]) => any>;

describe("a dot for a colon, or a colon for a dot", () => {
  it("works for the methods of the mod", () => {
    const Pet = { __name: "Pet", __index: { sound: "purr" } };
    const t = boot((given) => {
      const mod = given as any as Loose;
      const v = { run: { pet: undefined, n: 0 } };
      mod.saveDataManagerRegisterClass(Pet);
      mod.saveDataManager("f", v);
      mod.saveDataManagerConsole("cc");
      return v;
    });
    t.game.startRun();
    t.v.run.pet = setmetatable({}, Pet);
    relaunchAndContinue(t);
    assertEqual([t.v.run.pet.sound, t.game.command("cc problems")], ["purr", ["No problems."]]);
    const mod = t.mod as any as Loose;
    mod.saveDataManagerReset("f", "run");
    assertEqual(t.v.run, { n: 0 });
    assertThrows(() => mod.saveDataManagerRegisterClass({}), "needs a class");
  });

  it("works for the functions of the package", () => {
    const t = boot(() => 0);
    const lib = t.lib as any as Loose;
    assertEqual([lib.deepCopy(lib, { a: 1 }), lib.keyIsNotBanned(lib, "a")], [{ a: 1 }, true]);
    lib.saveDataManager(lib, "f", counters());
    t.game.startRun();
    assertContains(t.game.readSave(), "$persistent:f");
    assertThrows(() => lib.entries(lib, lib.newMap()), "a call with a dot");
    assertEqual(problems(t), []);
  });
});

it("a PlayerMap from a second include of savescope names the remedy", () => {
  const t = boot(() => 0);
  const v = { run: { charges: include("savescope").newPlayerMap(0) } };
  assertThrows(
    () => t.mod.saveDataManager("f", v),
    "f.run holds a savescope.PlayerMap from a second copy",
  );
});

describe("what a later file of the mod declares", () => {
  function declare(mod: Mod, between?: () => void) {
    const v: any = { persistent: { volume: 5 }, run: { list: [1], speed: 1 }, room: {} };
    const other: any = { run: {} };
    mod.saveDataManager("f", v);
    mod.saveDataManager("g", other);
    between?.();
    const charges = { left: 3 };
    v.persistent.index = 0;
    v.run.charges = charges;
    v.run.count = v.room.hits = 0;
    v.level = { seen: false };
    other.persistent = { wins: 0 };
    return { v, other, charges };
  }
  const play = ({ v, other }: ReturnType<typeof declare>) => {
    v.persistent.index = v.room.hits = other.persistent.wins = 4;
    v.run.charges.left = 1;
    v.level.seen = true;
  };
  const look = ({ v, other, charges }: ReturnType<typeof declare>) => [
    [
      v.persistent.index,
      other.persistent.wins,
      charges.left,
      v.run.count,
      v.level.seen,
      v.room.hits,
    ],
    v.run.charges === charges,
  ];

  for (const edition of EDITIONS) {
    it(`is a default: loaded, saved and reset (${edition})`, () => {
      const t = boot((mod) => declare(mod), { edition });
      t.game.startRun();
      assertEqual(look(t.v), [[0, 0, 3, 0, false, 0], true]);
      play(t.v);
      relaunchAndContinue(t);
      assertEqual(look(t.v), [[4, 4, 1, 0, true, 0], true]);
      t.game.quit();
      t.game.selectSlot(2);
      t.game.startRun();
      assertEqual(look(t.v), [[0, 0, 3, 0, false, 0], true]);
      assertEqual([problems(t), t.mod.saveDataManagerKeptTexts()], [[], []]);
    });
  }

  for (const edition of ["repentance", "repentogon"] as const) {
    it(`does not overwrite the data that luamod has loaded (${edition})`, () => {
      const t = boot((mod) => declare(mod), { edition });
      t.game.startRun();
      play(t.v);
      for (const round of [1, 2]) {
        t.game.reloadMod();
        t.game.tick();
        assertEqual(look(t.v), [[4, 4, 1, 0, true, 4], true], `reload ${round}`);
      }
      t.game.restart();
      assertEqual(look(t.v), [[4, 4, 3, 0, false, 0], true]);
    });

    it(`nor what the mod has loaded early itself (${edition})`, () => {
      const t = boot((mod) => declare(mod, () => mod.saveDataManagerEnsureLoaded()), { edition });
      t.game.startRun();
      play(t.v);
      relaunchAndContinue(t);
      assertEqual(look(t.v), [[4, 4, 1, 0, true, 0], true]);
      t.game.restart();
      assertEqual(look(t.v), [[4, 4, 3, 0, false, 0], true]);
    });

    it(`nor when the mod then saves before any run (${edition})`, () => {
      const t = boot(
        (mod) => {
          const declared = declare(mod, () => mod.saveDataManagerEnsureLoaded());
          mod.saveDataManagerSave();
          return declared;
        },
        { edition },
      );
      t.game.startRun();
      play(t.v);
      relaunchAndContinue(t);
      assertEqual(look(t.v), [[4, 4, 1, 0, true, 0], true]);
    });

    it(`may be an entry of a Map (${edition})`, () => {
      const t = boot(
        (mod) => {
          const items = new Map<string, number>();
          mod.saveDataManager("f", { persistent: { items } });
          return items.set("sword", 0);
        },
        { edition },
      );
      t.game.startRun();
      t.v.set("sword", 1);
      relaunchAndContinue(t);
      assertEqual([t.v.get("sword"), problems(t)], [1, []]);
      t.mod.saveDataManagerReset("f", "persistent");
      assertEqual(t.v.get("sword"), 0);
    });

    it(`may also change a default or replace a table, beside a menu's change (${edition})`, () => {
      const t = boot(
        (mod) => {
          const { v } = declare(mod);
          v.run.speed = 2;
          table.insert(v.run.list, 2);
          v.room = { other: true };
          return v;
        },
        { edition },
      );
      t.v.persistent.volume = 7;
      t.game.startRun();
      t.game.restart();
      assertEqual(
        [t.v.persistent.volume, t.v.run.speed, t.v.run.list, t.v.room],
        [7, 2, [1, 2], { other: true }],
      );
      t.mod.saveDataManagerReset("f", "persistent");
      assertEqual(t.v.persistent, { volume: 5, index: 0 });
    });
  }
});
