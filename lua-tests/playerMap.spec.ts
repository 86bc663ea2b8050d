import { assertEqual, describe, it } from "savescope/testing";
import { problems, relaunchAndContinue } from "./support/boot";
import {
  bootMaps,
  inEveryEdition,
  inGame,
  inRepentance,
  itemRng,
  numberAll,
  PLAYER_INIT,
  valuesOf,
} from "./support/owners";

const [FORGOTTEN, JACOB, LAZARUS, KEEPER, TAINTED_FORGOTTEN] = [16, 19, 29, 14, 35];

const draw = (player: unknown) => itemRng(player).Next();

describe("a PlayerMap follows a player", () => {
  it("through a co-op continue, and has the data in each player's init", () => {
    inEveryEdition((options) => {
      const inInit = [];
      const t = bootMaps(options, (mod, v) =>
        mod.AddCallback(PLAYER_INIT, (_: unknown, player: unknown) => {
          inInit.push(v.run.players.get(player) ?? "none");
        }),
      );
      t.game.startRun({ players: 3 });
      t.game.tick();
      numberAll(t.v.run.players, t.game.players());
      relaunchAndContinue(t);
      assertEqual(inInit, ["none", "none", "none", 1, 2, 3]);
      assertEqual(valuesOf(t.v.run.players, t.game.players()), [1, 2, 3]);
      assertEqual(problems(t), []);
    });
  });

  it("with what the mod wrote in the init of a new run, or of a player who joins", () => {
    inEveryEdition((options) => {
      let count = 0;
      const t = bootMaps(options, (mod, v) =>
        mod.AddCallback(PLAYER_INIT, (_: unknown, player: unknown) => {
          if (!v.run.players.has(player)) v.run.players.set(player, ++count);
        }),
      );
      t.game.startRun({ players: 2 });
      t.game.tick();
      t.game.addPlayer();
      t.game.tick();
      relaunchAndContinue(t);
      assertEqual(
        [valuesOf(t.v.run.players, t.game.players()), t.v.run.players.size],
        [[1, 2, 3], 3],
      );
    });
  });

  it("when another leaves, and gives the leaver's data to nobody", () => {
    inEveryEdition((options) => {
      const t = bootMaps(options);
      t.game.startRun({ players: 3 });
      numberAll(t.v.run.players, t.game.players());
      t.game.removePlayer(t.game.players()[1]);
      t.game.addPlayer();
      assertEqual(
        [valuesOf(t.v.run.players, t.game.players()), t.v.run.players.size],
        [[1, 3, "none"], 2],
      );
      t.game.tick();
      relaunchAndContinue(t);
      assertEqual(valuesOf(t.v.run.players, t.game.players()), [1, 3, "none"]);
    });
  });

  it("who is a twin, a Tainted Soul or a Strawman Keeper", () => {
    inRepentance((options) => {
      const t = bootMaps(options);
      t.game.startRun({ characters: [JACOB, TAINTED_FORGOTTEN] });
      t.game.addPlayer({ character: KEEPER, parent: t.game.players()[0] });
      numberAll(t.v.run.players, t.game.players());
      t.game.tick();
      relaunchAndContinue(t);
      assertEqual(valuesOf(t.v.run.players, t.game.players()), [1, 2, 3, 4, 5]);
    });
  });

  it("who is the Forgotten and the Soul, with one record", () => {
    inEveryEdition((options) => {
      const t = bootMaps(options);
      const bodies = () => t.game.players().flatMap((one) => [one, inGame(one).GetSubPlayer()]);
      t.game.startRun({ characters: [FORGOTTEN, FORGOTTEN] });
      numberAll(t.v.run.players, t.game.players());
      t.game.swapForgotten();
      t.game.tick();
      assertEqual(valuesOf(t.v.run.players, bodies()), [1, 1, 2, 2]);
      relaunchAndContinue(t);
      assertEqual([valuesOf(t.v.run.players, bodies()), t.v.run.players.size], [[1, 1, 2, 2], 2]);
    });
  });

  for (const [name, character, swap] of [
    ["Tainted Lazarus", LAZARUS, "useFlip"],
    ["Esau Jr.", 0, "useEsauJr"],
  ] as const) {
    it(`through the swaps of ${name}, with a record for each form`, () => {
      inRepentance((options) => {
        const t = bootMaps(options);
        const swapAll = () => t.game.players().forEach((player) => t.game[swap](player));
        const values = () => valuesOf(t.v.run.players, t.game.players());
        t.game.startRun({ characters: [character, character, character] });
        t.game.tick();
        numberAll(t.v.run.players, t.game.players());
        swapAll();
        assertEqual(values(), ["none", "none", "none"]);
        t.game.players().forEach((player, index) => t.v.run.players.set(player, index + 11));
        relaunchAndContinue(t);
        assertEqual(values(), [11, 12, 13]);
        swapAll();
        assertEqual(values(), [1, 2, 3]);
        relaunchAndContinue(t);
        swapAll();
        assertEqual([values(), t.v.run.players.size], [[11, 12, 13], 6]);
      });
    });
  }

  it("whom the hourglass restores into the object of his other form", () => {
    inRepentance((options) => {
      for (const swap of ["useFlip", "useEsauJr"] as const) {
        const t = bootMaps({ ...options, rewindRebuildsPlayers: false });
        const { players } = t.v.run;
        const active = () => players.get(t.game.players()[0]);
        t.game.startRun({ characters: [swap === "useFlip" ? 29 : 0] });
        players.set(t.game.players()[0], "first");
        players.set(t.game[swap](), "second");
        t.game[swap]();
        t.game.enterRoom();
        t.game[swap]();
        t.game.useHourglass();
        assertEqual(active(), "first", swap);
        t.game[swap]();
        assertEqual(active(), "second", swap);
      }
    });
  });

  it("past an Esau Jr. whom the hourglass has undone, and who had the player's new seeds", () => {
    const t = bootMaps({ esauJrSharesSeeds: true, rewindReseedsPlayers: true });
    t.game.startRun();
    numberAll(t.v.run.players, t.game.players());
    t.game.enterRoom();
    t.game.useHourglass();
    t.game.useEsauJr();
    t.game.useHourglass();
    assertEqual(valuesOf(t.v.run.players, t.game.players()), [1]);
  });

  it("who had left, and whom the hourglass restores into the object of one who joined", () => {
    inEveryEdition((options) => {
      const t = bootMaps({ ...options, rewindRebuildsPlayers: false });
      t.game.startRun({ players: 2 });
      numberAll(t.v.run.players, t.game.players());
      t.game.enterRoom();
      t.game.removePlayer(t.game.players()[1]);
      t.v.run.players.set(t.game.addPlayer(), 9);
      t.game.useHourglass();
      assertEqual(valuesOf(t.v.run.players, t.game.players()), [1, 2]);
    });
  });

  it("through a change of character, also from the dead Lazarus", () => {
    inRepentance((options) => {
      const t = bootMaps(options);
      t.game.startRun({ characters: [LAZARUS, 0] });
      t.game.useFlip();
      t.game.tick();
      numberAll(t.v.run.players, t.game.players());
      t.game.changeCharacter(t.game.players()[0], 3);
      t.game.changeCharacter(t.game.players()[1], FORGOTTEN);
      assertEqual(valuesOf(t.v.run.players, t.game.players()), [1, 2]);
      relaunchAndContinue(t);
      assertEqual(valuesOf(t.v.run.players, t.game.players()), [1, 2]);
    });
  });

  it("through a draw from the RNG of item 1, and draws from it never", () => {
    inEveryEdition((options) => {
      const t = bootMaps(options);
      const seeds = () => t.game.players().map((one) => itemRng(one).GetSeed());
      t.game.startRun({ players: 2 });
      t.game.tick();
      numberAll(t.v.run.players, t.game.players());
      t.game.players().forEach((player) => draw(player));
      const drawn = seeds();
      assertEqual(valuesOf(t.v.run.players, t.game.players()), [1, 2]);
      relaunchAndContinue(t);
      assertEqual([valuesOf(t.v.run.players, t.game.players()), seeds()], [[1, 2], drawn]);
      for (const seed of drawn) assertEqual(t.game.readSave().includes(`${seed}`), true);
    });
  });

  it("through Genesis and the hourglass, whether or not the game rebuilds it", () => {
    inRepentance((options) => {
      const t = bootMaps(options);
      t.game.startRun({ players: 3 });
      t.game.tick();
      numberAll(t.v.run.players, t.game.players());
      t.game.useGenesis();
      t.game.tick();
      t.game.enterRoom();
      t.game.tick();
      assertEqual(valuesOf(t.v.run.players, t.game.players()), [1, 2, 3]);
      t.v.run.players.clear();
      numberAll(t.v.level.uses, t.game.players());
      t.game.useHourglass();
      assertEqual(valuesOf(t.v.run.players, t.game.players()), [1, 2, 3]);
      assertEqual(valuesOf(t.v.level.uses, t.game.players()), [1, 2, 3]);
    });
  });

  it("back to the checkpoint after a crash, and into no other run", () => {
    inEveryEdition((options) => {
      const t = bootMaps(options);
      t.game.startRun({ players: 2, seed: 5 });
      numberAll(t.v.run.players, t.game.players());
      t.game.nextFloor();
      t.v.run.players.set(t.game.players()[1], 9);
      draw(t.game.players()[1]);
      t.mod.saveDataManagerSave();
      t.game.crash();
      t.game.continueRun();
      assertEqual(valuesOf(t.v.run.players, t.game.players()), [1, 2]);
      t.game.die();
      t.game.startRun({ players: 2, seed: 5 });
      assertEqual(valuesOf(t.v.run.players, t.game.players()), ["none", "none"]);
    });
  });
});
