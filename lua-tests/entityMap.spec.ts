import { assertEqual, assertTrue, describe, Entity, it } from "savescope/testing";
import { Booted, problems, relaunchAndContinue } from "./support/boot";
import {
  AnyMap,
  at,
  bootMaps,
  coin,
  ENTITY_REMOVE,
  familiar,
  FAMILIAR_INIT,
  inEveryEdition,
  inGame,
  inRepentance,
  NEW_ROOM,
  numberAll,
  pedestal,
  PICKUP_INIT,
  valuesOf,
} from "./support/owners";

/** The values of what those entities are now. */
function now({ game }: Booted<unknown>, map: AnyMap, entities: Entity[]) {
  return valuesOf(
    map,
    entities.map((entity) => game.find(entity)),
  );
}

function leaveAndReturn({ game }: Booted<unknown>): void {
  const name = game.roomName();
  game.tick();
  game.enterRoom();
  game.tick();
  game.enterRoom(name);
}

describe("an EntityMap follows", () => {
  it("familiars through floors and a continue, also two with one seed", () => {
    inEveryEdition((options) => {
      const inInit = [];
      const t = bootMaps(options, (mod, v) =>
        mod.AddCallback(FAMILIAR_INIT, (_: unknown, one: unknown) => {
          inInit.push(v.run.entities.get(one) ?? 0);
        }),
      );
      t.game.startRun();
      const pets = [7, 7, 7, 8].map((seed) => t.game.spawn(familiar(seed)));
      numberAll(t.v.run.entities, pets.slice(1));
      t.game.nextFloor();
      relaunchAndContinue(t);
      assertEqual(inInit, [0, 0, 0, 0, 0, 1, 2, 3]);
      assertEqual(now(t, t.v.run.entities, pets), ["none", 1, 2, 3]);
    });
  });

  it("familiars that Flip and Esau Jr. take away and bring back, and Dark Esau", () => {
    inRepentance((options) => {
      const t = bootMaps(options);
      t.game.startRun({ characters: [29] });
      const pets = [t.game.spawn(familiar()), t.game.spawn({ type: 866 })];
      numberAll(t.v.run.entities, pets);
      for (const swap of ["useFlip", "useEsauJr"] as const) {
        t.game[swap]();
        t.game.nextFloor();
        relaunchAndContinue(t);
        t.game[swap]();
        assertEqual(now(t, t.v.run.entities, pets), [1, 2]);
      }
    });
  });

  it("pickups and slot machines out of the room and back, with the data in their init", () => {
    inEveryEdition((options) => {
      const seen = [];
      const t = bootMaps(options, (mod, v) => {
        const note = (_: unknown, one: unknown) => void seen.push(v.run.entities.get(one) ?? 0);
        mod.AddCallback(PICKUP_INIT, note);
        mod.AddCallback(NEW_ROOM, () => {
          for (const one of Isaac.GetRoomEntities()) if (one.Type === 6) note(mod, one);
        });
      });
      t.game.startRun({ entities: [coin(), { type: 6 }] });
      numberAll(t.v.run.entities, t.game.entities());
      leaveAndReturn(t);
      relaunchAndContinue(t);
      assertEqual(seen, [0, 0, 1, 2, 1, 2]);
      assertEqual(problems(t), []);
    });
  });

  it("copies with one seed, of which only some have data, on any tile or in another room", () => {
    inEveryEdition((options) => {
      const t = bootMaps(options);
      t.game.startRun();
      const first = t.game.spawn(coin(100, 9));
      const copies = [first, ...[140, 180, 180].map((X) => t.game.duplicate(first, at(X)))];
      numberAll(t.v.run.entities, copies.slice(1));
      t.game.push(copies[1], at(60));
      const home = t.game.roomName();
      t.game.enterRoom({ entities: [coin(180, 9)] });
      assertEqual(valuesOf(t.v.run.entities, t.game.entities()), ["none"]);
      relaunchAndContinue(t);
      t.game.enterRoom(home);
      assertEqual(now(t, t.v.run.entities, copies), ["none", 1, 2, 3]);
    });
  });

  it("pickups out of a room that is left by ChangeRoom, which does not pause", () => {
    inEveryEdition((options) => {
      for (const changer of [() => Game(), () => Game().GetLevel()]) {
        const t = bootMaps(options);
        t.game.startRun({ name: "first" });
        t.game.enterRoom({ name: "second", entities: [coin(100), pedestal(200), coin(300)] });
        const things = t.game.entities();
        numberAll(t.v.run.entities, things);
        t.game.take(things[2]);
        for (const name of ["first", "second", "second"]) {
          changer().ChangeRoom(t.game.room(name).GridIndex);
          t.game.tick();
        }
        assertEqual(now(t, t.v.run.entities, things.slice(0, 2)), [1, 2]);
        assertEqual(t.v.run.entities.size, 2);
      }
    });
  });

  it("props, minecarts, pitfalls, a beaten Gideon, spawners, smoke and critters", () => {
    const entities = [
      { type: 960 },
      { type: 965, variant: 1 },
      { type: 291 },
      { type: 907, subType: 1 },
      ...[120, 141, 68].map((variant) => ({ type: 1000, variant })),
    ];
    inEveryEdition((options) => {
      const t = bootMaps(options);
      t.game.startRun({ entities });
      const things = t.game.entities();
      numberAll(t.v.run.entities, things);
      leaveAndReturn(t);
      assertEqual(now(t, t.v.run.entities, things), [1, 2, 3, 4, 5, 6, 7]);
      relaunchAndContinue(t);
      assertEqual(now(t, t.v.run.entities, things), [1, 2, 3, 4, 5, 6, 7]);
    });
  });

  it("a pickup that FLAG_PERSISTENT takes along, into the room in which it loses the flag", () => {
    const FLAG_PERSISTENT = 1 << 37;
    inEveryEdition((options) => {
      const t = bootMaps(options);
      t.game.startRun({ entities: [coin()] });
      const things = t.game.entities();
      numberAll(t.v.run.entities, things);
      inGame(things[0]).AddEntityFlags(FLAG_PERSISTENT);
      t.game.enterRoom({ name: "second" });
      inGame(things[0]).ClearEntityFlags(FLAG_PERSISTENT);
      leaveAndReturn(t);
      assertEqual(now(t, t.v.run.entities, things), [1]);
    });
  });

  it("but not a Gideon who starts afresh, or a minecart that its room does not keep", () => {
    const t = bootMaps();
    t.game.startRun({ entities: [{ type: 907, seed: 5 }] });
    t.game.spawn({ type: 965, variant: 10 });
    numberAll(t.v.run.entities, t.game.entities());
    leaveAndReturn(t);
    t.game.tick();
    assertEqual(t.v.run.entities.size, 0);
  });

  it("copies with one seed in Afterbirth+, where they have no place in their init", () => {
    inEveryEdition(
      (options) => {
        const t = bootMaps(options);
        t.game.startRun({ entities: [coin(400, 7), coin(100, 7), coin(250, 7)] });
        const things = t.game.entities();
        numberAll(t.v.run.entities, things);
        leaveAndReturn(t);
        assertEqual(now(t, t.v.run.entities, things), [1, 2, 3]);
        relaunchAndContinue(t);
        assertEqual(now(t, t.v.run.entities, things), [1, 2, 3]);
      },
      ["afterbirth+"],
    );
  });

  it("like familiars whose order the hourglass has changed", () => {
    const rebuilds: ((t: Booted<unknown>) => unknown)[] = [
      () => undefined,
      (t) => relaunchAndContinue(t),
      ({ game }) => (game.enterRoom(), game.useHourglass()),
    ];
    inEveryEdition((options) => {
      for (const beforeKill of [
        ({ game }: Booted<unknown>) => game.enterRoom(),
        relaunchAndContinue,
      ]) {
        for (const rebuild of rebuilds) {
          const t = bootMaps({ ...options, rewindRebuildsPlayers: false });
          t.game.startRun();
          const pets = [7, 7].map((seed) => t.game.spawn(familiar(seed)));
          numberAll(t.v.run.entities, pets);
          beforeKill(t);
          t.game.kill(pets[0]);
          t.game.useHourglass();
          rebuild(t);
          assertEqual(now(t, t.v.run.entities, pets), [1, 2]);
        }
      }
    });
  });

  it("a pickup that gets its first data after ChangeRoom, past the hourglass", () => {
    inEveryEdition((options) => {
      const t = bootMaps({ ...options, changeRoomStoresState: false });
      t.game.startRun({ name: "first", entities: [coin()] });
      t.game.enterRoom();
      t.game.tick();
      Game().ChangeRoom(t.game.room("first").GridIndex);
      t.game.tick();
      const things = t.game.entities();
      numberAll(t.v.level.seen, things);
      t.game.useHourglass();
      assertEqual(now(t, t.v.level.seen, things), [1]);
    });
  });

  it("a familiar without data through a swap, past a like one that has some", () => {
    inRepentance((options) => {
      const t = bootMaps(options);
      t.game.startRun({ characters: [29] });
      const first = t.game.spawn(familiar(7));
      t.game.useFlip();
      t.game.tick();
      t.v.run.entities.set(t.game.spawn(familiar(7)), 1);
      t.game.enterRoom();
      t.game.useFlip();
      assertEqual(now(t, t.v.run.entities, [first]), ["none"]);
    });
  });

  it("a slot machine into REPENTOGON's init, and a pushed copy through its hourglass", () => {
    for (const edition of ["repentogon", "old-repentogon"] as const) {
      const inInit = [];
      const t = bootMaps({ edition }, (mod, v) =>
        mod.AddCallback(1121, (_, slot) => void inInit.push(v.run.entities.get(slot) ?? 0)),
      );
      t.game.startRun({ entities: [coin(100, 9), coin(200, 9), { type: 6 }] });
      const things = t.game.entities();
      numberAll(t.v.run.entities, things);
      t.game.push(things[0], at(300));
      t.game.tick();
      t.game.enterRoom();
      t.game.useHourglass();
      assertEqual(
        [now(t, t.v.run.entities, things), inInit],
        [
          [1, 2, 3],
          [0, 3],
        ],
      );
    }
  });

  it("a pedestal that was pushed onto the place of its copy", () => {
    const t = bootMaps();
    t.game.startRun({ entities: [pedestal(100, 9), pedestal(200, 9)] });
    const pedestals = t.game.entities();
    numberAll(t.v.run.entities, pedestals);
    t.game.push(pedestals[0], at(200));
    t.game.push(pedestals[1], at(100));
    leaveAndReturn(t);
    assertEqual(now(t, t.v.run.entities, pedestals), [1, 2]);
  });

  it("a reroll, which ends the data only with endsOnReroll, until Flip brings the seed back", () => {
    inEveryEdition((options) => {
      const t = bootMaps(options);
      t.game.startRun({ entities: [pedestal(100, 9)] });
      const items = t.game.entities();
      const both = () => [...now(t, t.v.run.entities, items), ...now(t, t.v.run.prices, items)];
      t.v.run.entities.set(items[0], 1);
      t.v.run.prices.set(items[0], 15);
      items[0].SubType = 44;
      leaveAndReturn(t);
      assertEqual(both(), [1, 15]);
      t.game.reroll(items[0]);
      assertEqual([both(), t.v.run.prices.size], [[1, "none"], 0]);
      relaunchAndContinue(t);
      assertEqual(both(), [1, "none"]);
      t.game.reroll(items[0], { seed: 9 });
      assertEqual(both(), [1, 15]);
    });
  });

  it("what the hourglass brings back, also in a scope that it leaves alone", () => {
    inEveryEdition((options) => {
      const t = bootMaps(options);
      t.game.startRun({ name: "shop", entities: [coin(), pedestal(200)] });
      const items = t.game.entities();
      numberAll(t.v.run.prices, items);
      leaveAndReturn(t);
      t.game.tick();
      numberAll(t.v.level.seen, t.game.entities());
      t.game.take(items[0]);
      t.game.reroll(items[1]);
      t.game.tick(2);
      assertEqual([t.v.run.prices.size, t.v.level.seen.size], [0, 1]);
      t.game.useHourglass();
      t.game.enterRoom("shop");
      assertEqual(
        [now(t, t.v.run.prices, items), now(t, t.v.level.seen, items)],
        [
          [1, 2],
          [1, 2],
        ],
      );
    });
  });

  it("and gives no later owner the id of one that the hourglass has undone", () => {
    const t = bootMaps();
    t.game.startRun();
    t.game.tick();
    t.game.enterRoom();
    t.game.tick();
    for (const X of $range(1, 5)) t.v.level.seen.set(t.game.spawn(coin(X)), X);
    t.game.useHourglass();
    relaunchAndContinue(t);
    for (const X of $range(1, 9)) assertEqual(t.v.level.seen.has(t.game.spawn(coin(X))), false);
  });

  it("the pickups of treasure and boss rooms into the Ascent, and no others", () => {
    inRepentance((options) => {
      const t = bootMaps(options);
      t.game.startRun({ entities: [coin()] });
      t.v.run.entities.set(t.game.entities()[0], 0);
      const items = [4, 5].map((type) => {
        t.game.enterRoom({ name: `${type}`, type, variant: 3, entities: [pedestal(100, 9)] });
        t.v.run.entities.set(t.game.entities()[0], type);
        return t.game.entities()[0];
      });
      t.game.nextFloor();
      t.game.enterRoom({ type: 4, variant: 3, entities: [pedestal(100, 9)] });
      assertEqual(
        [valuesOf(t.v.run.entities, t.game.entities()), t.v.run.entities.size],
        [["none"], 2],
      );
      relaunchAndContinue(t);
      t.game.nextFloor({ stage: 1, ascent: true });
      [4, 5].forEach((type, index) => {
        t.game.enterRoom(`${type}`);
        assertEqual(now(t, t.v.run.entities, [items[index]]), [type]);
      });
    });
  });

  it("pickups in Moving Box, and those that Myosotis carries", () => {
    inRepentance((options) => {
      const t = bootMaps(options);
      t.game.startRun({ entities: [coin(100), coin(200)] });
      const coins = t.game.entities();
      numberAll(t.v.run.entities, coins);
      t.game.useMovingBox();
      t.game.nextFloor();
      t.game.useMovingBox();
      assertEqual(now(t, t.v.run.entities, coins), [1, 2]);
      inGame(t.game.players()[0]).AddTrinket(137);
      t.game.tick();
      t.game.nextFloor({ myosotis: true });
      assertEqual(now(t, t.v.run.entities, coins), [1, 2]);
    });
  });

  it("an enemy for its life, up to the mod's handler of its removal", () => {
    inEveryEdition((options) => {
      const atRemoval = [];
      const t = bootMaps(options, (mod, v) =>
        mod.AddCallback(ENTITY_REMOVE, (_: unknown, one: Entity) => {
          if (one.Type === 10) atRemoval.push(v.run.entities.getAndSetDefault(one));
        }),
      );
      t.game.startRun({
        entities: [
          { type: 10, seed: 1 },
          { type: 10, seed: 2 },
        ],
      });
      numberAll(t.v.run.entities, t.game.entities());
      t.game.kill(t.game.entities()[0]);
      assertEqual(valuesOf(t.v.run.entities, [t.game.spawn({ type: 10, seed: 1 })]), ["none"]);
      leaveAndReturn(t);
      assertEqual([atRemoval, t.v.run.entities.size], [[1, 2, 0], 0]);
      numberAll(t.v.run.entities, t.game.entities());
      relaunchAndContinue(t);
      assertEqual(t.v.run.entities.size, 0);
    });
  });
});

describe("an EntityMap prunes", () => {
  it("2,000 pickups that were taken", () => {
    const t = bootMaps();
    t.game.startRun();
    for (const count of $range(1, 2000)) {
      const pickup = t.game.spawn(coin());
      for (const map of [t.v.run.entities, t.v.run.prices, t.v.level.seen]) map.set(pickup, count);
      if (count % 2 === 0) t.game.reroll(pickup);
      t.game.take(pickup);
      t.game.tick();
    }
    t.game.quit();
    assertTrue(t.game.readSave().length < 2000, `${t.game.readSave().length} bytes`);
  });

  it("a pickup that has not come back with its room, and keeps no row of one without data", () => {
    const t = bootMaps();
    t.game.startRun({ entities: [coin(200, 4343)] });
    t.v.run.entities.set(t.game.spawn({ ...coin(100, 4242), returns: false }), 1);
    leaveAndReturn(t);
    assertEqual(t.v.run.entities.size, 0);
    t.game.enterRoom();
    t.game.quit();
    assertEqual(string.find(t.game.readSave(), "4[23]4[23]")[0], undefined);
  });
});
