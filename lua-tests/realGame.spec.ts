import { assertContains, assertEqual, describe, EDITIONS, it } from "savescope/testing";
import { bootFeature, problems, relaunchAndContinue } from "./support/boot";
import { always, counters, expect, set, start, Test } from "./support/counters";

const level = () => Game().GetLevel() as any as GameObject;
const kept = ({ mod }: Test) =>
  mod.saveDataManagerKeptTexts().map(({ path, text }) => `${path} ${text}`);

describe("Level:SetStage in mid-floor", () => {
  for (const edition of EDITIONS) {
    it(`resets nothing until a floor is built (${edition})`, () => {
      const t = start({ edition }, (v, mod) => mod.AddCallback(27, () => void v.level.n++));
      set(t, 1);
      t.game.nextFloor();
      set(t, 2);
      level().SetStage(7, 1);
      t.game.enterRoom();
      expect(t, [2, 2, 2, 0], "a door");
      level().SetStage(8, 0);
      t.game.useHourglass();
      expect(t, [2, 2, 2, 0], "the hourglass");
      level().SetStage(9, 0);
      relaunchAndContinue(t);
      expect(t, [2, 2, 2, 0], "a continue");
      level().SetStage(3, 0);
      t.game.enterRoom();
      t.game.crash();
      t.game.continueRun();
      expect(t, [2, 2, 2, 0], "a crash");
      level().SetStage(4, 0);
      t.game.nextFloor({ stage: 4, entities: [{ type: 10 }] });
      expect(t, [2, 2, 1, 0], "the floor");
      assertEqual(problems(t), []);
    });
  }

  always("keeps level where the game then saves by itself", (t) => {
    set(t, 2);
    relaunchAndContinue(t);
    level().SetStage(7, 0);
    t.game.tick(50);
    t.game.saveGame();
    t.game.crash();
    t.game.continueRun();
    expect(t, [2, 2, 2, 0]);
  });
});

describe("a checkpoint that is not where savescope guessed", () => {
  function skipSave(t: Test) {
    set(t, 1);
    relaunchAndContinue(t);
    t.game.tick(100);
    set(t, 2);
    t.game.nextFloor({ saves: false });
    t.game.crash();
    t.game.continueRun();
  }
  const countsRooms = (v: Test["v"], mod: Test["mod"]) =>
    mod.AddCallback(18, () => void (v.level.n = 9));

  for (const edition of ["repentance", "old-repentogon", "afterbirth+"] as const) {
    it(`at a floor without a save keeps run, and sets level aside (${edition})`, () => {
      const t = start({ edition }, countsRooms);
      skipSave(t);
      expect(t, [2, 2, 0, 0]);
      assertEqual(kept(t), ['f.level {"n":9}']);
    });
  }

  it("at a floor without a save is the game's own with REPENTOGON", () => {
    const t = start({ edition: "repentogon" }, countsRooms);
    skipSave(t);
    expect(t, [2, 1, 1, 0]);
    assertEqual(kept(t), []);
  });

  it("in mid-floor is followed with REPENTOGON, which costs a floor no second write", () => {
    const t = start({ edition: "repentogon" });
    const { writes } = t.game.disk;
    t.game.nextFloor();
    assertEqual(t.game.disk.writes, writes + 1);
    t.game.tick(100);
    set(t, 1);
    t.game.saveGame();
    t.game.tick(100);
    set(t, 2);
    t.mod.saveDataManagerSave();
    t.game.crash();
    t.game.continueRun();
    expect(t, [2, 1, 1, 0]);
  });

  for (const [name, before, after, n, other] of [
    ["the later save", 100, 10, 2, 0],
    ["the checkpoint", 10, 100, 0, 2],
  ] as const) {
    it(`in mid-floor gives ${name} where that is nearer, and keeps the other`, () => {
      const t = start({});
      t.game.tick(before);
      t.game.saveGame();
      t.game.tick(after);
      set(t, 2);
      t.mod.saveDataManagerSave();
      for (const round of [1, 2]) {
        t.game.crash();
        t.game.continueRun();
        expect(t, [2, n, n, 0], `continue ${round}`);
        t.mod.saveDataManagerSave();
      }
      assertEqual(kept(t), [`f.run {"n":${other}}`, `f.level {"n":${other}}`]);
    });
  }

  it("of another seed sets the stored run aside", () => {
    const t = start({});
    set(t, 5);
    t.game.quit();
    t.game.writeSave(t.game.readSave().replace('"run":2000', '"run":1'));
    t.game.continueRun();
    expect(t, [5, 0, 0, 0]);
    assertContains(kept(t), 'f.run {"n":5}');
  });
});

describe("the hourglass after ChangeRoom", () => {
  for (const changeRoomStoresState of [false, true]) {
    it(`goes back to the state that the game has stored (${changeRoomStoresState})`, () => {
      for (const edition of EDITIONS) {
        const t = bootFeature(() => ({ run: { n: 0 } }), { edition, changeRoomStoresState });
        t.game.startRun({ name: "first" });
        t.v.run.n = 1;
        t.game.enterRoom();
        t.game.tick(5);
        t.v.run.n = 2;
        Game().ChangeRoom(t.game.room("first").GridIndex);
        t.v.run.n = 3;
        t.game.useHourglass();
        assertEqual(t.v.run.n, changeRoomStoresState ? 2 : 1, edition);
      }
    });
  }
});

describe("REPENTOGON's save slots", () => {
  it("are not taken for chosen once the player has gone back to having none", () => {
    const save = '{"$savescope":1,"$persistent:f":{"n":1}}';
    const t = bootFeature(counters, { edition: "repentogon", save });
    t.game.selectSlot(2);
    t.game.leaveSlot();
    assertEqual(t.v.persistent.n, 0);
    t.v.persistent.n = 7;
    t.game.relaunch();
    assertEqual(t.game.readSave(1), save);
  });
});

describe("another mod's handlers", () => {
  it("are never skipped or repeated, whatever savescope does in a callback", () => {
    for (const edition of EDITIONS) {
      const count = (withSavescope: boolean) => {
        const heard: number[] = [];
        const main = () => {
          const other = RegisterMod("Other", 1) as GameObject;
          for (const id of [1, 9, 15, 17, 18, 19, 67])
            other.AddCallback(id, () => void heard.push(id));
        };
        const { game } = bootFeature(counters, { edition, mods: [{ folder: "other", main }] });
        if (!withSavescope) game.mods = game.mods.slice(1);
        game.crash();
        game.startRun({ entities: [{ type: 10 }] });
        game.nextFloor();
        game.useHourglass();
        game.quit();
        game.continueRun();
        return heard;
      };
      assertEqual(count(true), count(false), edition);
    }
  });
});
