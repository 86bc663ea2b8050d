import {
  assertContains,
  assertEqual,
  assertThrows,
  describe,
  it,
  Simulator,
} from "savescope/testing";
import { Mod, problems, relaunchAndContinue } from "./support/boot";
import {
  boot,
  bootMaps,
  coin,
  familiar,
  inEveryEdition,
  itemRng,
  Lib,
  PLAYER_INIT,
  valuesOf,
} from "./support/owners";

const FOR_GOOD = `"file":{"other":{"wins":12,"unlocks":{"key":true},"beaten":[4,9]},"settings":{"volume":0.5},
  "deadSeaScrolls":{"MenuPalette":3,"MenuControllerToggle":2},"unlockApi":[]}`;
const PICKUP = '{"InitSeed":91,"RerollSave":{"price":15},"NoRerollSave":{"blessed":true}}';

/** By version. @1 and @2 are the seeds of the players' item 1, and @3 and @4 those of their item 2. */
const FILES = {
  "1.0": `{${FOR_GOOD},"gameNoBackup":{"run":{"rewinds":2}},"game":{
    "run":{"coins":41,"seen":[3,1],"PLAYER_@1":{"charges":1},"PLAYER_@2":{"charges":2}},
    "floor":{"shop":true,"PLAYER_@2":{"hits":5}},"room":{"shots":9}}}`,
  "2.1": `{${FOR_GOOD},"gameNoBackup":{"run":{"GLOBAL":{"rewinds":2}}},"game":{
    "run":{"GLOBAL":{"coins":41,"seen":[3,1]},"PLAYER_@1_@3":{"charges":1},"PLAYER_@2_@4":{"charges":2},"FAMILIAR_81":{"level":4}},
    "floor":{"GLOBAL":{"shop":true},"PLAYER_@2_@4":{"hits":5}},"room":{"GLOBAL":{"shots":9}},
    "roomFloor":{"1":{"GLOBAL":{"visits":7},"SLOT_71":{"InitSeed":71,"NoRerollSave":[],"plays":3}}},
    "pickup":{"floor":{"PICKUP_FLOORDATA_1_140_200_91":${PICKUP}},"movingBox":[]}}}`,
  "2.4": `{${FOR_GOOD},"gameNoBackup":{"run":{"GLOBAL":{"rewinds":2}}},"game":{
    "run":{"GLOBAL":{"coins":41,"seen":[3,1]},"PLAYER_@1":{"charges":1},"PLAYER_@2":{"charges":2},"FAMILIAR_81":{"level":4}},
    "floor":{"GLOBAL":{"shop":true},"PLAYER_@2":{"hits":5}},"temp":{"GLOBAL":{"shots":9}},
    "room":{"1":{"GLOBAL":{"visits":7,"__SAVEMANAGER_SPAWN_SEED":5},"SLOT_71":{"plays":3},"GRID_37":{"cracks":2}}},
    "pickupRoom":{"1":{"PICKUP_ROOMDATA_140_200_91":${PICKUP}}},"movingBox":[]}}`,
};

function main(mod: Mod, lib: Lib) {
  const v = {
    persistent: {
      wins: 0,
      unlocks: { key: false, newer: false },
      beaten: lib.newSet(),
      settings: { volume: 1, music: true },
    },
    run: {
      total: 0,
      seen: [7, 7, 7],
      charges: lib.newPlayerMap(0),
      pets: lib.newEntityMap(() => ({ level: 1, tricks: 0 })),
    },
    level: {
      shop: false,
      hits: lib.newPlayerMap(0),
      visits: lib.newRoomMap(0),
      cracks: lib.newGridMap(0),
      slots: lib.newEntityMap(() => ({})),
      prices: lib.newEntityMap(0),
      blessed: lib.newEntityMap(false, { endsOnReroll: true }),
    },
  };
  const stays = { run: { __ignoreGlowingHourGlass: true, rewinds: 0 } };
  mod.saveDataManager("f", v);
  mod.saveDataManager("stays", stays);
  const menu = lib.createDeadSeaScrollsProvider(mod as any);
  lib.importIsaacSaveManager(
    mod as any,
    { v, stays },
    {
      "v.persistent": "persistent",
      "v.persistent.settings": "settings",
      "v.run.total": "run.coins",
      "v.run.seen": "run.seen",
      "v.run.charges": "run.charges",
      "v.run.pets": "run",
      "v.level": "floor",
      "v.level.visits": "room.visits",
      "v.level.cracks": "room.cracks",
      "v.level.slots": "room",
      "v.level.prices": "rerollPickup.price",
      "v.level.blessed": "noRerollPickup.blessed",
      "stays.run": "noHourglass.run",
    },
  );
  const inInit = [];
  mod.AddCallback(PLAYER_INIT, (_, player) => void inInit.push(v.run.charges.get(player) ?? 0));
  return { ...v, stays, menu, inInit, held: v.persistent.unlocks };
}

/** Quits, and puts the old file in the place of ours. */
function switchOver(game: Simulator, file: string): void {
  const seeds = [1, 2].flatMap((item) =>
    game.players().map((player) => itemRng(player, item).GetSeed()),
  );
  game.quit();
  game.relaunch();
  game.writeSave(string.gsub(file, "@(%d)", (place) => `${seeds[tonumber(place) - 1]}`)[0]);
  game.crash();
}

describe("a file of IsaacSaveManager", () => {
  for (const version of ["1.0", "2.1", "2.4"] as const) {
    it(`${version} carries its unlocks, settings and run over`, () => {
      inEveryEdition((options) => {
        const t = boot(main, options);
        t.game.startRun({ players: 2 });
        t.game.spawn(familiar(81));
        const entities = [coin(140, 91), { type: 6, seed: 71 }];
        t.game.enterRoom({ name: "1", entities, grid: [{ index: 37, type: 2 }] });
        t.game.enterRoom();
        t.game.tick();
        switchOver(t.game, FILES[version]);
        t.game.continueRun();
        assertEqual([t.v.inInit, t.v.held.key], [[1, 2], true]);
        relaunchAndContinue(t);

        const { persistent, run, level, stays, menu } = t.v;
        assertEqual(
          [persistent.wins, persistent.unlocks, (persistent.beaten as Set<number>).has(9)],
          [12, { key: true, newer: false }, true],
        );
        assertEqual(
          [persistent.settings, menu.GetPaletteSetting(), menu.GetGamepadToggleSetting()],
          [{ volume: 0.5, music: true }, 3, 2],
        );
        assertEqual([run.total, run.seen, level.shop, stays.run.rewinds], [41, [3, 1], true, 2]);
        assertEqual(valuesOf(run.charges, t.game.players()), [1, 2]);
        assertEqual(valuesOf(level.hits, t.game.players()), ["none", 5]);
        assertContains(t.mod.saveDataManagerKeptTexts()[0].text, '"shots":9');
        assertEqual(problems(t), []);
        if (version === "1.0") return;

        t.game.enterRoom("1");
        const maps = [run.pets, level.visits, level.slots, level.prices, level.blessed];
        assertEqual(
          maps.map((map) => map.values()),
          [[{ level: 4, tricks: 0 }], [7], [{ plays: 3 }], [15], [true]],
        );
        assertEqual(level.cracks.values(), version === "2.4" ? [2] : []);
      });
    });
  }

  it("gives a new run its unlocks, and none of the old run", () => {
    const t = boot(main);
    t.game.startRun({ players: 2, seed: 5 });
    switchOver(t.game, FILES["2.4"]);
    t.game.startRun({ players: 2, seed: 5 });
    assertEqual([t.v.persistent.wins, t.v.run.total, t.v.run.charges.size], [12, 0, 0]);
  });

  it("gives each form of Tainted Lazarus its own, and a player without data nobody's", () => {
    const t = boot(main);
    t.game.startRun({ characters: [29, 0] });
    t.game.tick();
    const run = '"PLAYER_@1":{"charges":1},"PLAYER_@3":{"charges":3},"PLAYER_5":{"charges":5}';
    switchOver(t.game, `{"file":[],"game":{"temp":[],"run":{${run}}}}`);
    t.game.continueRun();
    assertEqual(valuesOf(t.v.run.charges, t.game.players()), [1, "none"]);
    assertEqual(t.v.run.charges.get(t.game.useFlip()), 3);
  });

  it("with values of the wrong kind costs only those", () => {
    const game =
      '{"temp":1,"run":{"GLOBAL":{"coins":41,"seen":2},"PLAYER_":3},"room":{"x":{},"1":7},"pickupRoom":{"1":{"PICKUP_1":{}}}}';
    const t = boot(main);
    t.game.startRun();
    t.game.tick();
    switchOver(t.game, `{"file":{"other":{"wins":12,"unlocks":3},"settings":5},"game":${game}}`);
    t.game.continueRun();
    assertEqual(
      [t.v.persistent.wins, t.v.held.key, t.v.run.total, problems(t)],
      [12, false, 41, []],
    );
  });

  it("is told from a file in another format, which goes to the mod's own importer", () => {
    const plain = boot(main, { save: '{"wins":3}' });
    plain.game.startRun();
    assertContains(problems(plain)[0], "no file of IsaacSaveManager's");
    const own = boot(
      (mod, lib) => {
        const v = { persistent: { wins: 0 } };
        mod.saveDataManager("f", v);
        lib.importIsaacSaveManager(
          mod as any,
          v,
          { persistent: "persistent" },
          (_text, old: any) => {
            v.persistent.wins += old.wins;
          },
        );
        return v;
      },
      { save: '{"wins":3}' },
    );
    own.game.startRun();
    assertEqual([own.v.persistent.wins, problems(own)], [3, []]);
  });

  it("needs a plan that makes sense, and says how to mend one", () => {
    const { lib, mod, v } = bootMaps();
    const refuses = (plan: any, remedy: string) =>
      assertThrows(() => lib.importIsaacSaveManager(mod as any, v, plan), remedy);
    refuses({ run: "rnu" }, "The areas are deadSeaScrolls, floor");
    refuses({ "rnu.coins": "run.coins" }, "cannot fill rnu.coins: v has no such table");
    refuses({ "run.rooms": "floor" }, "has nothing for a RoomMap");
    refuses({ "run.visits": "room.visits" }, "Make the field a RoomMap");
    refuses(undefined, "a plan such as");
  });
});
