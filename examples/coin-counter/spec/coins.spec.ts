import { CoinSubType, EntityType, PickupVariant } from "isaac-typescript-definitions";
import type { PlayerMap } from "savescope";
import { assertEqual, it, launch } from "savescope/testing";

const PENNY = { type: EntityType.PICKUP, variant: PickupVariant.COIN, subType: CoinSubType.PENNY };

it("counts coins for the run, the floor and each player, through a relaunch", () => {
  const game = launch();
  game.startRun({ players: 2 });
  game.enterRoom({ entities: [PENNY, PENNY] });
  game.nextFloor();
  game.take(game.spawn(PENNY), game.players()[1]);
  game.quit();
  game.relaunch();
  game.continueRun();

  const { run, level } = game.state("coins");
  assertEqual([run.total, level.found], [3, 1]);
  const taken = run.taken as PlayerMap<number>;
  assertEqual([taken.has(Isaac.GetPlayer(0)), taken.get(Isaac.GetPlayer(1))], [false, 1]);
});

it("takes coins back with the hourglass, but not the record", () => {
  const game = launch();
  game.startRun();
  game.enterRoom({ entities: [PENNY] });
  game.useHourglass();

  const { persistent, run } = game.state("coins");
  assertEqual([run.total, persistent.bestRun], [0, 1]);
});
