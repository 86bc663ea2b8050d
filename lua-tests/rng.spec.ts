import { assertContains, assertEqual, describe, EDITIONS, it } from "savescope/testing";
import {
  boot,
  bootFeature,
  libraries,
  problems,
  relaunchAndContinue,
  seededRng,
} from "./support/boot";
import * as owners from "./support/owners";
import { inEveryEdition, itemRng, numberAll, valuesOf } from "./support/owners";

type Rng = ReturnType<typeof RNG>;
const drawsOf = (rng: Rng) => [rng.Next(), rng.Next(), rng.Next()];

describe("an RNG", () => {
  for (const edition of EDITIONS) {
    it(`of the game's is never written to, also once its owner has gone (${edition})`, () => {
      const t = bootFeature(
        () => ({ persistent: { rngs: [] }, run: { rngs: [] }, room: { rngs: [] } }),
        { edition },
      );
      t.game.startRun();
      const room = (Game() as any as GameObject).GetRoom() as GameObject;
      const player = Isaac.GetPlayer(0) as GameObject;
      const enemy = t.game.spawn({ type: 10 }) as any as GameObject;
      for (const { rngs } of [t.v.persistent, t.v.run, t.v.room]) {
        rngs.push(enemy.GetDropRNG(), player.GetCollectibleRNG(1));
        if (edition !== "afterbirth+") rngs.push((room.GetGridEntity(0) as GameObject).GetRNG());
      }
      const seeds = () => t.v.persistent.rngs.map((rng: Rng) => rng.GetSeed());
      const expected = seeds();
      t.game.enterRoom();
      t.game.enterRoom();
      t.game.useHourglass();
      t.game.nextFloor();
      t.game.quit();
      t.lib.deepCopy(t.v);
      t.mod.saveDataManagerSave();
      t.game.continueRun();
      assertEqual([seeds(), t.game.takeErrors(), problems(t)], [expected, [], []]);
    });

    it(`of the mod's keeps its shift, whenever it was seeded (${edition})`, () => {
      let beforeInit: Rng;
      const t = boot(
        (mod) => {
          const v = { run: { beforeInit, atLoad: seededRng(6, 11), inRun: RNG() } };
          mod.saveDataManager("f", v);
          return v;
        },
        { edition, setup: () => (beforeInit = seededRng(5, 10)) },
      );
      t.game.startRun();
      t.v.run.inRun.SetSeed(7, 12);
      t.game.reloadMod();
      t.v.run.inRun.SetSeed(7, 13);
      relaunchAndContinue(t);
      const { run } = t.v;
      assertEqual(
        [run.beforeInit, run.atLoad, run.inRun].map((rng) => drawsOf(rng)),
        [seededRng(5, 10), seededRng(6, 11), seededRng(7, 13)].map((rng) => drawsOf(rng)),
      );
    });

    it(`of the mod's is not disturbed by saves, snapshots and copies (${edition})`, () => {
      const t = bootFeature(() => ({ run: { rng: RNG() } }), { edition });
      t.game.startRun();
      const { rng } = t.v.run;
      for (const shift of [0, 80, 35, 17]) {
        const twin = seededRng(99, shift);
        rng.SetSeed(99, shift);
        t.game.enterRoom();
        t.mod.saveDataManagerSave();
        const copy = t.lib.deepCopy(rng);
        const expected = drawsOf(twin);
        for (const one of [rng, copy]) assertEqual(drawsOf(one), expected);
      }
    });

    it(`of the game's is saved as it was last read, once the exit has freed it (${edition})`, () => {
      const t = bootFeature(() => ({ persistent: { rng: RNG() } }), {
        edition,
        freedRngsAreWiped: true,
      });
      t.game.startRun();
      t.v.persistent.rng = itemRng(Isaac.GetPlayer(0)) as never;
      const seed = t.v.persistent.rng.Next();
      t.game.quit();
      t.mod.saveDataManagerSave();
      t.game.relaunch();
      t.game.startRun();
      assertEqual(t.v.persistent.rng.GetSeed(), seed);
    });
  }

  it("of the game's is named in the log once, with the remedy", () => {
    const t = bootFeature(() => ({ run: { own: RNG(), lent: [] } }));
    t.game.startRun();
    t.game.enterRoom();
    assertEqual(t.game.log, []);
    for (const item of [1, 2]) {
      t.v.run.lent.push(itemRng(Isaac.GetPlayer(0), item));
      t.game.enterRoom();
    }
    assertEqual(t.game.log.length, 1);
    assertContains(t.game.log, "f.run.lent[1] is an RNG that the game has lent");
    assertContains(t.game.log, "Store a new RNG()");
  });

  it("keeps its shift beside a mod that wraps __index, which hears none of savescope's draws", () => {
    let heard = 0;
    const wrap = () => {
      const members = getmetatable(RNG()) as any;
      const index = members.__index;
      members.__index = (self, key) =>
        key === "Next" ? (rng) => (heard++, index(rng, key)(rng)) : index(self, key);
    };
    const t = bootFeature(() => ({ run: { rng: RNG() } }), {
      mods: [{ folder: "other", main: wrap }],
    });
    t.game.startRun();
    t.v.run.rng.SetSeed(7, 12);
    t.game.enterRoom();
    relaunchAndContinue(t);
    assertEqual(heard, 0);
    assertEqual(drawsOf(t.v.run.rng), drawsOf(seededRng(7, 12)));
    assertEqual(heard, 6);
  });

  it("has its constructor wrapped once, however many mods and reloads there are", () => {
    const constructors = new Set<unknown>();
    const note = () => constructors.add((getmetatable(RNG) as any).__call);
    const second = () => (include("savescope").initSaveDataManager(RegisterMod("B", 1)), note());
    const t = boot(note, { mods: [{ folder: "b", files: libraries(), main: second }] });
    t.game.startRun();
    t.game.reloadMod();
    assertEqual(constructors.size, 1);
  });
});

describe("a mod with an RNG, a Vector and a PlayerMap", () => {
  it("plays a run, a rewind and a continue in every edition", () => {
    inEveryEdition((options) => {
      const t = owners.bootFeature(
        (lib) => ({ run: { rng: RNG(), place: Vector(0, 0), coins: lib.newPlayerMap(0) } }),
        options,
      );
      const state = () => {
        const { rng, place, coins } = t.v.run;
        return [drawsOf(t.lib.deepCopy(rng)), place.X, valuesOf(coins, t.game.players())];
      };
      t.game.startRun({ players: 2 });
      t.v.run.rng.SetSeed(1234, 9);
      t.v.run.place = Vector(5.5, 6);
      numberAll(t.v.run.coins, t.game.players());
      const expected = [drawsOf(seededRng(1234, 9)), 5.5, [1, 2]];
      t.game.enterRoom();
      t.v.run.rng.SetSeed(8, 10);
      t.v.run.place.X = 50;
      t.v.run.coins.clear();
      t.game.useHourglass();
      assertEqual(state(), expected);
      relaunchAndContinue(t);
      assertEqual([state(), problems(t), t.game.takeErrors()], [expected, [], []]);
    });
  });
});
