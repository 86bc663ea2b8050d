import {
  assertEqual,
  assertThrows,
  assertTrue,
  describe,
  Entity,
  it,
  Simulator,
} from "savescope/testing";
import { cast, listen, play, started } from "./support/play";

const rngOf = (player: unknown): GameObject => cast(player).GetCollectibleRNG(1);
const seedOf = (player: unknown): number => rngOf(player).GetSeed();
const seeds = (game: Simulator) => game.players().map((player) => seedOf(player));
const characters = (game: Simulator) => game.players().map((player) => player.SubType);

/** Launches a mod that notes something of each player in its init. */
function noteInits(note: (player: Entity) => unknown) {
  const notes = [];
  const game = play((mod) => mod.AddCallback(9, (_, player) => void notes.push(note(player))));
  return { game, take: () => notes.splice(0, notes.length) };
}

describe("a simulated player", () => {
  it("has the right seed in its init only if it is the first", () => {
    const { game, take } = noteInits(seedOf);
    game.startRun({ players: 2 });
    rngOf(game.players()[1]).Next();
    const saved = seeds(game);
    game.relaunch();
    take();
    game.continueRun();
    assertEqual(
      [take().map((seed, index) => seed === saved[index]), seeds(game)],
      [[true, false], saved],
    );
  });

  it("has RNGs, items and health that the hourglass takes back", () => {
    const game = started();
    const player = cast(game.players()[0]);
    const rng = rngOf(player);
    const look = () => [
      rng.GetSeed(),
      player.GetCollectibleNum(5),
      player.GetNumKeys(),
      player.GetHearts(),
      player.GetSoulHearts(),
      player.GetTrinket(0),
    ];
    const play = () => {
      rng.Next();
      player.AddCollectible(5);
      player.AddKeys(60);
      player.AddSoulHearts(1);
      player.TakeDamage(2);
      player.AddTrinket(player.GetNumKeys());
    };
    play();
    const before = look();
    assertEqual(before.slice(1), [1, 60, 5, 0, 60]);
    game.enterRoom();
    play();
    assertEqual(look().slice(1), [2, 99, 4, 0, 99]);
    game.useHourglass();
    assertEqual(look(), before);
  });

  it("has its stats worked out anew when a mod asks", () => {
    const game = play((mod) => mod.AddCallback(8, (_, player) => void (player.Damage += 1), 1));
    game.startRun();
    const player = cast(game.players()[0]);
    for (const flags of [1, 0xffff, 2]) {
      player.AddCacheFlags(flags);
      player.EvaluateItems();
      assertEqual(player.Damage, 4.5);
    }
  });

  it("comes and goes with its twin, and the others move up", () => {
    const game = started();
    const jacob = game.addPlayer({ character: 19 });
    const keeper = game.addPlayer({ character: 14, parent: game.players()[0] });
    const esau = cast(jacob).GetOtherTwin();
    assertEqual(
      game.players().map((player) => cast(player).ControllerIndex),
      [0, 1, 1, 0],
    );
    assertEqual(
      [cast(esau).GetMainTwin(), cast(keeper).Parent, new Set(seeds(game)).size],
      [jacob, game.players()[0], 4],
    );
    game.spawn({ type: 3, player: esau });
    game.removePlayer(jacob);
    assertEqual([characters(game), game.entities()], [[0, 14], []]);
    assertThrows(() => game.removePlayer(game.players()[0]), "the last player");
  });

  it("has a sub-player with other seeds as the Forgotten, until it is someone else", () => {
    for (const subPlayerHasInit of [false, true]) {
      const { game, during } = listen([9], { subPlayerHasInit });
      assertEqual(
        during(() => game.startRun({ characters: [16] })),
        subPlayerHasInit ? "9 9" : "9",
      );
      const [player] = game.players();
      const seed = seedOf(player);
      game.swapForgotten();
      const sub = cast(player).GetSubPlayer();
      assertEqual(
        [characters(game), sub.SubType, cast(sub).IsSubPlayer(), seedOf(sub) === seed],
        [[17], 16, true, false],
      );
      game.changeCharacter(player, 19);
      assertEqual(
        [characters(game), seedOf(player), cast(player).GetSubPlayer()],
        [[19, 20], seed],
      );
    }
  });

  it("has two forms with one seed as Tainted Lazarus, each with its own familiars", () => {
    const { game, take } = noteInits((player) => `${player.SubType} ${cast(player).IsSubPlayer()}`);
    game.startRun({ characters: [29] });
    assertEqual(take(), ["38 true", "29 false"]);
    const [alive] = game.players();
    const familiar = game.spawn({ type: 3 });
    const dead = game.useFlip();
    assertEqual([characters(game), seedOf(dead), game.entities()], [[38], seedOf(alive), []]);
    game.relaunch();
    game.continueRun();
    assertEqual([take(), game.entities()], [["38 false", "29 false"], []]);
    assertEqual(game.useFlip(), game.find(alive));
    assertEqual(game.find(familiar).InitSeed, familiar.InitSeed);
  });

  it("is restored into the object of his other form, or into his own by the switch", () => {
    for (const rewindSwapsFormsBack of [false, true]) {
      const game = started({ characters: [29] }, { rewindSwapsFormsBack });
      const living = GetPtrHash(game.players()[0]);
      game.enterRoom();
      const dead = GetPtrHash(game.useFlip());
      game.useHourglass();
      const [player] = game.players();
      assertEqual(
        [cast(player).GetPlayerType(), GetPtrHash(player)],
        [29, rewindSwapsFormsBack ? living : dead],
      );
    }
  });

  it("is swapped for Esau Jr. and back", () => {
    for (const esauJrSharesSeeds of [false, true]) {
      const { game, during } = listen([3, 9], { esauJrSharesSeeds });
      game.startRun();
      const [isaac] = game.players();
      assertEqual(
        during(() => game.useEsauJr()),
        "3 9",
      );
      assertTrue(game.idOf(game.players()[0]) !== game.idOf(isaac));
      assertEqual(seeds(game)[0] === seedOf(isaac), esauJrSharesSeeds);
      assertEqual([during(() => game.useEsauJr()), game.players()], ["3", [isaac]]);
    }
  });

  it("keeps its pointer and seed through Genesis and the hourglass, or not, by the switches", () => {
    for (const kind of ["genesis", "rewind"]) {
      for (const change of ["Rebuilds", "Reseeds"]) {
        const game = started({}, { [`${kind}${change}Players`]: true });
        const [player] = game.players();
        const seed = seedOf(player);
        const changes = () => [
          GetPtrHash(game.find(player)) !== GetPtrHash(player),
          seeds(game)[0] !== seed,
        ];
        const expected = [change === "Rebuilds", change === "Reseeds"];
        game.useGenesis();
        assertEqual(
          [game.room().GridIndex, changes()],
          [-12, kind === "genesis" ? expected : [false, false]],
        );
        game.useHourglass();
        if (kind === "rewind") assertEqual(changes(), expected);
      }
    }
  });
});
