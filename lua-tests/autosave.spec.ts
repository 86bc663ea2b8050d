import { assertEqual, assertThrows, describe, EDITIONS, it, launch } from "savescope/testing";
import { boot, bootFeature, libraries, relaunchAndContinue } from "./support/boot";
import { always, counters, expect, set, start, Test } from "./support/counters";

function writesOf({ game }: { game: Test["game"] }, action: () => void): number {
  const before = game.disk.writes;
  action();
  return game.disk.writes - before;
}
const door = (t: { game: Test["game"] }) => writesOf(t, () => t.game.enterRoom());

describe("autosave", () => {
  always("keeps an unlock through a crash, while run and level go back to the checkpoint", (t) => {
    set(t, 1);
    t.game.nextFloor();
    set(t, 2);
    assertEqual(door(t), 1);
    t.game.crash();
    t.game.continueRun();
    expect(t, [2, 1, 0, 0]);
  });

  always("writes nothing at a door where persistent is as it was saved or loaded", (t) => {
    t.v.run.n = t.v.level.n = 1;
    assertEqual(door(t), 0);
    t.v.persistent.n = 1;
    relaunchAndContinue(t);
    assertEqual(door(t), 0);
    t.v.persistent.n = 2;
    t.mod.saveDataManagerSave();
    t.v.persistent.n = 3;
    t.v.persistent.n = 2;
    assertEqual(door(t), 0);
  });

  it("sees any change that a load would show", () => {
    const t = bootFeature(() => ({
      persistent: { n: 0, at: Vector(0, 0), seen: new Set([1, 2]) },
    }));
    const { persistent } = t.v;
    t.game.startRun();
    const changes = [
      () => (persistent.n = 0 / 1),
      () => (persistent.n = -(0 / 1)),
      () => (persistent.at.X = 1),
      () => persistent.seen.delete(1) && persistent.seen.add(1),
    ];
    for (const change of changes) {
      t.game.tick(900);
      change();
      assertEqual(door(t), 1);
    }
  });

  for (const edition of EDITIONS) {
    it(`writes once in 30 seconds of play, and the last change after them (${edition})`, () => {
      const t = start({ edition });
      t.v.persistent.n++;
      assertEqual(door(t), 1);
      let writes = 0;
      for (let second = 1; second < 30; second++) {
        t.v.persistent.n++;
        t.game.tick(30);
        writes += door(t);
      }
      assertEqual([writes, door(t), door(t)], [0, 1, 0]);
      t.game.crash();
      t.game.continueRun();
      assertEqual(t.v.persistent.n, 30);
    });
  }

  always("waits across a floor, but not into the next run or a continue", (t) => {
    const changeAndDoor = () => {
      t.v.persistent.n++;
      return door(t);
    };
    assertEqual(changeAndDoor(), 1);
    t.game.nextFloor();
    assertEqual(changeAndDoor(), 0);
    t.game.restart();
    assertEqual([changeAndDoor(), changeAndDoor()], [1, 0]);
    t.game.quit();
    t.game.continueRun();
    assertEqual([changeAndDoor(), changeAndDoor()], [1, 0]);
  });

  it("costs a new floor no second write", () => {
    const t = start({});
    t.v.persistent.n++;
    assertEqual(
      writesOf(t, () => t.game.nextFloor()),
      1,
    );
  });

  it("writes the last change of a feature that was removed", () => {
    const t = start({});
    t.v.persistent.n = 1;
    t.mod.saveDataManagerRemove("f");
    t.game.enterRoom();
    t.game.crash();
    t.game.continueRun();
    assertEqual(t.v.persistent.n, 1);
  });

  it("tries a failed write again", () => {
    const t = start({});
    t.v.persistent.n = 1;
    t.game.disk.failWrites = "silent";
    t.game.enterRoom();
    t.game.disk.failWrites = undefined;
    t.game.tick(900);
    t.game.enterRoom();
    t.game.crash();
    t.game.continueRun();
    assertEqual(t.v.persistent.n, 1);
  });

  it("leaves out a feature that opts out, or whose save function says false", () => {
    const t = boot((mod) =>
      [{}, { autosave: false }, { save: () => false }].map((options, index) => {
        const v = counters();
        mod.saveDataManager(`f${index}`, v, options);
        return v.persistent;
      }),
    );
    t.game.startRun();
    t.v[1].n = t.v[2].n = 1;
    assertEqual(door(t), 0);
    t.v[0].n = 1;
    assertEqual(door(t), 1);
    t.game.crash();
    t.game.continueRun();
    assertEqual(t.v, [{ n: 1 }, { n: 0 }, { n: 0 }]);
  });

  it("is off for a mod that opts out", () => {
    const v = counters();
    const init = (options: object) =>
      include("savescope").initSaveDataManager(RegisterMod("M", 1), options);
    const main = () => init({ autosave: false }).saveDataManager("f", v);
    const game = launch({ mods: [{ folder: "m", files: libraries(), main }] });
    game.startRun();
    v.persistent.n = 1;
    assertEqual(door({ game }), 0);
    assertThrows(() => init({ autoSave: false }), 'unknown option "autoSave"');
  });
});
