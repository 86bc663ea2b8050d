import { assertContains, assertEqual, assertThrows, describe, it, launch } from "savescope/testing";
import { countLines, libraries, Mod, problems, relaunchAndContinue } from "./support/boot";
import {
  AnyMap,
  boot,
  bootFeature,
  bootMaps,
  coin,
  familiar,
  inEveryEdition,
  inGame,
  inRepentance,
  Lib,
  numberAll,
  PICKUP_INIT,
  tile,
  valuesOf,
} from "./support/owners";

describe("the maps of players, entities, rooms and tiles", () => {
  it("have the methods of a DefaultMap, and go through the keys that exist now", () => {
    const t = bootFeature((lib) => ({
      run: { pets: lib.newEntityMap((level: number) => ({ level })) },
    }));
    t.game.startRun({ entities: [coin()] });
    const { pets } = t.v.run;
    const [pickup, pet] = [t.game.entities()[0], t.game.spawn(familiar())];
    assertEqual(
      [pets.get(pet) ?? "none", pets.has(pet), pets.delete(pet), pets.size],
      ["none", false, false, 0],
    );
    pets.getAndSetDefault(pet, 4).level++;
    pets.set(pickup, { level: 1 }).set(t.game.players()[0], { level: 2 });
    assertEqual(
      [pets.delete(t.game.players()[0]), pets.getAndSetDefault(pet, 0)],
      [true, { level: 5 }],
    );

    t.game.enterRoom();
    const visited = [];
    pets.forEach((value, key) => visited.push([GetPtrHash(key), value.level]));
    for (const [key, value] of t.lib.entries(pets)) visited.push([GetPtrHash(key), value.level]);
    assertEqual(visited, [
      [GetPtrHash(pet), 5],
      [GetPtrHash(pet), 5],
    ]);
    assertEqual([pets.keys().length, pets.values(), pets.size], [1, [{ level: 5 }], 2]);
    const [, [id, value]] = pets.records();
    assertEqual([value, pets.get(id).level], [{ level: 1 }, 1]);
    pets.clear();
    assertEqual([pets.size, pets.has(pet)], [0, false]);
  });

  it("make no garbage in a lookup of a known owner", () => {
    const t = bootMaps();
    t.game.startRun({ characters: [16], entities: [coin(), { type: 10 }] });
    const { players, entities, rooms, tiles } = t.v.run;
    const [player] = t.game.players();
    const maps = [players, players, entities, entities, entities, rooms, tiles];
    const keys = [
      player,
      inGame(player).GetSubPlayer(),
      player,
      ...t.game.entities(),
      t.game.room(),
      tile(0),
    ];
    const useAll = () => {
      for (const index of $range(0, maps.length - 1)) {
        const map = maps[index];
        map.set(keys[index], map.getAndSetDefault(keys[index]) + (map.has(keys[index]) ? 1 : 0));
      }
    };
    collectgarbage("stop");
    useAll();
    useAll();
    const before = collectgarbage("count");
    for (let left = 100; left > 0; left--) useAll();
    const garbage = collectgarbage("count") - before;
    collectgarbage("restart");
    assertEqual([garbage === 0, tiles.get(keys[6])], [true, 102]);
  });

  it("cost a mod that has none of them no handler, and nothing in its file", () => {
    const play = (defaults: (lib: Lib) => object) => {
      const t = bootFeature(defaults);
      t.game.startRun({ entities: [coin()] });
      t.game.tick();
      const handlers = (Isaac.GetCallbacks(23) as unknown[]).length;
      t.game.quit();
      return [handlers, t.game.readSave().includes("savescope.owners")];
    };
    assertEqual(
      play((lib) => ({ run: { map: lib.newMap() } })),
      [0, false],
    );
    assertEqual(
      play((lib) => ({ run: { map: lib.newPlayerMap(0) } })),
      [1, true],
    );
  });

  it("work inside a Map, a class and each other, and where the defaults have none", () => {
    inEveryEdition((options) => {
      const t = boot((mod, lib) => {
        class Bag {
          coins = lib.newPlayerMap(0);
        }
        const late = { run: {} as Record<string, AnyMap> };
        const v = {
          run: {
            byItem: lib.newDefaultMap<AnyMap>(() => lib.newPlayerMap(() => ({ uses: 0 }))),
            byPlayer: lib.newPlayerMap<AnyMap>(() => lib.newEntityMap(0)),
            bags: [new Bag()],
          },
        };
        mod.saveDataManager("f", v);
        mod.saveDataManager("late", late);
        return { ...v, late, Bag };
      }, options);
      t.game.startRun({ players: 2, entities: [coin()] });
      const second = () => t.game.players()[1];
      t.v.run.byItem.getAndSetDefault(5).getAndSetDefault(second()).uses = 3;
      t.v.run.byPlayer.getAndSetDefault(second()).set(t.game.entities()[0], 1);
      t.v.run.bags.push(new t.v.Bag());
      t.v.run.bags[1].coins.set(second(), 7);
      t.v.late.run.rooms = t.lib.newRoomMap(0).set(t.game.room(), 8);
      relaunchAndContinue(t);
      const { byItem, byPlayer, bags } = t.v.run;
      assertEqual(
        t.game.players().map((one) => byItem.get(5).getAndSetDefault(one).uses),
        [0, 3],
      );
      assertEqual([bags[1].coins.get(second()), t.v.late.run.rooms.get(t.game.room())], [7, 8]);
      assertEqual(byPlayer.get(second()).values(), [1]);
      t.game.take(t.game.entities()[0]);
      t.game.tick();
      assertEqual([byPlayer.get(second()).size, problems(t)], [0, []]);
    });
  });

  it("start in the middle of a callback, without running any handler twice", () => {
    inEveryEdition((options) => {
      let inits = 0;
      const t = bootFeature((lib, mod) => {
        const v = { run: {} as Record<string, AnyMap> };
        mod.AddCallback(PICKUP_INIT, (_, pickup) => {
          inits++;
          (v.run.prices ??= lib.newEntityMap(inits)).getAndSetDefault(pickup);
        });
        return v;
      }, options);
      t.game.startRun();
      t.game.tick();
      t.game.spawn(coin());
      t.v.run.prices.set(t.game.entities()[0], 15);
      relaunchAndContinue(t);
      assertEqual([inits, t.v.run.prices.values()], [2, [15]]);
    });
  });

  it("keep the data of a feature that is registered late, or not at all for a launch", () => {
    const t = boot((_mod, lib) => lib.newPlayerMap(0) && { run: { pets: lib.newEntityMap(0) } });
    t.game.startRun();
    t.mod.saveDataManager("pets", t.v);
    const pets = [t.game.spawn(familiar()), t.game.spawn(familiar())];
    numberAll(t.v.run.pets, pets);
    relaunchAndContinue(t);
    t.game.kill(pets[0]);
    t.game.nextFloor();
    relaunchAndContinue(t);
    t.mod.saveDataManager("pets", t.v);
    assertEqual(t.v.run.pets.values(), [2]);
  });

  it("stay in step with a feature whose save function refuses, and through a load in mid-room", () => {
    let isWanted = true;
    const t = boot((mod, lib) => {
      const [always, sometimes] = [0, 0].map(() => ({ run: { map: lib.newEntityMap(0) } }));
      mod.saveDataManager("always", always);
      mod.saveDataManager("sometimes", sometimes, () => isWanted);
      return [always.run.map, sometimes.run.map];
    });
    const values = () =>
      t.v.map((map) => valuesOf(map, [...t.game.players(), ...t.game.entities()]));
    t.game.startRun({ entities: [coin()] });
    for (const map of t.v) numberAll(map, [...t.game.players(), ...t.game.entities()]);
    t.mod.saveDataManagerSave();
    t.v[0].clear();
    t.mod.saveDataManagerLoad();
    t.game.reroll(t.game.entities()[0]);
    assertEqual(values(), [
      [1, 2],
      [1, 2],
    ]);
    isWanted = false;
    relaunchAndContinue(t);
    assertEqual(values(), [
      [1, 2],
      ["none", "none"],
    ]);
  });

  it("are migrated as a Map is", () => {
    const migrations = [];
    const t = boot((mod, lib) => {
      const v = { run: { [migrations.length > 0 ? "energy" : "charges"]: lib.newPlayerMap(0) } };
      mod.saveDataManager("f", v, { migrations });
      return v;
    });
    t.game.startRun({ players: 2 });
    numberAll(t.v.run.charges, t.game.players());
    t.game.quit();
    migrations.push(({ run }: { run: Record<string, AnyMap> }) => {
      for (const [key, value] of t.lib.entries(run.charges)) run.charges.set(key, value * 10);
      [run.energy, run.charges] = [run.charges, undefined];
    });
    t.game.relaunch();
    t.game.continueRun();
    assertEqual([t.v.run.energy.values(), problems(t)], [[10, 20], []]);
  });

  it("survive luamod, also in room and in a feature that is never saved", () => {
    inRepentance((options) => {
      const t = boot((mod, lib) => {
        const saved = { run: { map: lib.newEntityMap(0) }, room: { map: lib.newEntityMap(0) } };
        const unsaved = { run: { map: lib.newEntityMap(0) } };
        mod.saveDataManager("saved", saved);
        mod.saveDataManager("unsaved", unsaved, false);
        return [saved.run, saved.room, unsaved.run];
      }, options);
      t.game.startRun({ players: 2, entities: [coin(), { type: 10 }] });
      t.game.tick();
      const owners = () => [...t.game.players(), ...t.game.entities()];
      for (const { map } of t.v) numberAll(map, owners());
      t.game.reloadMod();
      t.game.reroll(t.game.entities()[0]);
      for (let left = 2; left > 0; left--) {
        for (const { map } of t.v) assertEqual(valuesOf(map, owners()), [1, 2, 3, 4]);
        t.game.tick();
      }
      t.game.die();
      t.game.startRun();
      t.game.quit();
      assertEqual(t.game.readSave().split("player ").length, 2);
    });
  });

  it("are copied by deepCopy, and shown by the console", () => {
    const t = bootMaps({}, (mod) => mod.saveDataManagerConsole("sd"));
    t.game.startRun();
    const [player] = t.game.players();
    const copy = t.lib.deepCopy(t.v.run.players.set(player, 3));
    t.v.run.players.set(player, 4);
    assertEqual([copy.get(player), copy.getDefaultValue()], [3, 0]);
    assertContains(t.game.command("sd print f").join("\n"), 'PlayerMap(1)\n      "player 1" => 4');
  });

  it("belong each to its own mod where several share one copy of the library", () => {
    const maps: Record<string, AnyMap<AnyMap>> = {};
    let require: (name: string) => Lib;
    const game = launch({
      setup: (globals) => (require = globals.require as any),
      mods: ["a", "b"].map((folder) => ({
        folder,
        files: libraries(),
        main: () => {
          const lib = require("savescope");
          maps[folder] = lib.newDefaultMap<AnyMap>(() => lib.newPlayerMap(0));
          const mod: Mod = lib.initSaveDataManager(RegisterMod(folder, 1));
          mod.saveDataManager("f", { run: { byItem: maps[folder] } });
        },
      })),
    });
    game.startRun({ players: 2 });
    maps.a.getAndSetDefault(1).set(game.players()[0], "a");
    maps.b.getAndSetDefault(1).set(game.players()[1], "b");
    assertThrows(
      () => require("savescope").newPlayerMap(0).get(game.players()[0]),
      "Put it into a v",
    );
    relaunchAndContinue({ game });
    assertEqual(valuesOf(maps.a.get(1), game.players()), ["a", "none"]);
    assertEqual(valuesOf(maps.b.get(1), game.players()), ["none", "b"]);
  });

  it("leave a mod its own class called PlayerMap", () => {
    const t = bootFeature((lib) => {
      class PlayerMap {
        count = 0;
      }
      return { run: { own: new PlayerMap(), ours: lib.newPlayerMap(0) } };
    });
    t.game.startRun();
    t.v.run.own.count = 2;
    relaunchAndContinue(t);
    assertEqual([t.v.run.own.count, problems(t)], [2, []]);
  });

  it("lose only the owner whose row an edit has spoilt", () => {
    const t = bootMaps();
    t.game.startRun({ entities: [coin(100, 4242), coin(200, 4343)] });
    numberAll(t.v.run.entities, t.game.entities());
    t.game.quit();
    t.game.writeSave(t.game.readSave().replace("4242", '"x"'));
    t.game.relaunch();
    t.game.continueRun();
    assertEqual(
      [valuesOf(t.v.run.entities, t.game.entities()), t.v.run.entities.size],
      [["none", 2], 1],
    );
  });
});

describe("a mistake with those maps names the remedy:", () => {
  it("one in persistent, however deep", () => {
    const { mod, lib } = boot(() => undefined);
    const stats = lib.newMap([["all", { rooms: lib.newRoomMap(0) }]]);
    assertThrows(
      () => mod.saveDataManager("f", { persistent: { stats } }),
      "f.persistent.stats.all.rooms is a RoomMap",
    );
    assertThrows(
      () => mod.saveDataManager("f", { persistent: { map: lib.newPlayerMap(0) } }),
      "Move it to run, level or room, or use a Map whose keys do last, such as the names of characters.",
    );
    mod.saveDataManager("f", { run: { stats } });
  });

  it("one that gets into persistent later", () => {
    const t = bootFeature((lib) => ({
      persistent: { made: lib.newDefaultMap<AnyMap>(() => lib.newPlayerMap(0)), moved: undefined },
      run: { pets: lib.newEntityMap(0) },
    }));
    t.game.startRun();
    const made = t.v.persistent.made.getAndSetDefault(1);
    assertThrows(() => made.get(t.game.players()[0]), "f.persistent.made[1] is a PlayerMap");
    t.v.persistent.moved = t.v.run.pets;
    t.mod.saveDataManagerSave();
    assertEqual(countLines(problems(t), "f.persistent.moved is an EntityMap"), 1);
  });

  it("a key of the wrong kind", () => {
    const t = bootMaps();
    t.game.startRun({ entities: [coin()] });
    const { players, entities, rooms, tiles } = t.v.run;
    const [player, pickup] = [t.game.players()[0], t.game.entities()[0]];
    entities.set(pickup, 1);
    assertThrows(() => players.get(pickup), "use an EntityMap");
    for (const key of [0, "1", {}, Vector(0, 0), t.game.room()]) {
      assertThrows(() => players.set(key, 1), "must be a player, such as Isaac.GetPlayer(0)");
      assertThrows(() => entities.has(key), "must be an entity");
    }
    assertThrows(() => players.get(undefined), "type is nil");
    for (const key of [3, player, Game().GetRoom()]) {
      assertThrows(() => rooms.getAndSetDefault(key), "GetCurrentRoomDesc()");
      assertThrows(() => tiles.delete(key), "GetGridEntity(index)");
    }
  });

  it("a dot for a colon, a colon for a dot, and a wrong default or option", () => {
    const t = bootMaps();
    t.game.startRun();
    const { lib } = t;
    for (const name of [
      "get",
      "getAndSetDefault",
      "set",
      "has",
      "delete",
      "clear",
      "keys",
      "values",
      "entries",
      "records",
    ]) {
      const method: (this: void, key: unknown, value: unknown) => void = t.v.run.players[name];
      assertThrows(() => method(t.game.players()[0], 1), "with a colon");
    }
    assertThrows(() => lib.newPlayerMap(lib, 0), "with a dot");
    assertThrows(() => lib.newRoomMap({}), "or a function");
    assertThrows(() => lib.newEntityMap(0, { endOnReroll: true }), "{ endsOnReroll }");
    assertThrows(() => lib.newPlayerMap(0, { endsOnReroll: true }), "Only EntityMap");
  });
});
