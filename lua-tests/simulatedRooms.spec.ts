import { assertEqual, assertThrows, assertTrue, describe, it } from "savescope/testing";
import { play, started } from "./support/play";

const level = () => Game().GetLevel();
const room = () => Game().GetRoom();

describe("a simulated room", () => {
  it("can be entered again, with its enemies until it is cleared", () => {
    const game = started({ name: "den", type: 4, variant: 7, entities: [{ type: 10 }] });
    const look = () => [game.room().VisitedCount, room().IsFirstVisit(), game.entities().length];
    const { ListIndex, SpawnSeed, Data } = game.room();
    assertEqual([ListIndex, Data.Type, Data.Variant, look()], [0, 4, 7, [1, true, 1]]);
    game.enterRoom();
    game.enterRoom("den");
    assertEqual([game.room().SpawnSeed, look()], [SpawnSeed, [2, false, 1]]);
    game.clearRoom();
    game.enterRoom();
    game.enterRoom("den");
    assertEqual(look(), [3, false, 0]);
    game.nextFloor();
    assertEqual(game.room().ListIndex, 0);
    assertThrows(() => game.enterRoom("den"), 'no room "den"');
  });

  it("is found by its place, in its dimension or off the grid", () => {
    const game = started({ gridIndex: 84 });
    game.addRoom({ name: "mirror", gridIndex: 84, dimension: 1 });
    game.enterRoom({ gridIndex: -3 });
    const listIndexAt = (...place: number[]) => level().GetRoomByIdx(...place).ListIndex;
    assertEqual([listIndexAt(84), listIndexAt(84, 1), listIndexAt(-3)], [0, 1, 509]);
    assertEqual([level().GetCurrentRoomIndex(), level().GetRoomByIdx(85).Data], [-3]);
    const rooms = level().GetRooms();
    assertEqual([rooms.Size, (rooms as GameObject).Get(1).VisitedCount], [2, 0]);
    game.enterRoom("mirror");
    assertEqual(listIndexAt(84), 1);
    assertThrows(() => game.addRoom({ gridIndex: 84 }), "Enter it by its name");
  });

  it("changes places with another under Curse of the Maze", () => {
    const game = started({ name: "a", entities: [{ type: 5 }] });
    const b = game.addRoom({ name: "b" });
    const seed = game.room("a").SpawnSeed;
    game.enterRoom();
    game.swapRooms("a", "b");
    game.enterRoom("a");
    assertEqual([game.room().ListIndex, b.SpawnSeed, game.entities().length], [1, seed, 1]);
  });

  it("is saved with the run, and is not the current one in a continue's player init", () => {
    const inInit = [];
    const game = play((mod) =>
      mod.AddCallback(9, () => void inInit.push(level().GetCurrentRoomDesc().ListIndex)),
    );
    game.startRun({ name: "first" });
    game.enterRoom({ name: "second" });
    game.relaunch();
    game.continueRun();
    assertEqual([inInit[1], game.room().ListIndex], [-1, 1]);
    game.enterRoom({ name: "third" });
    const seeds = ["first", "second", "third"].map((name) => game.room(name).SpawnSeed);
    assertEqual(new Set(seeds).size, 3);
    game.useHourglass();
    assertThrows(() => game.room("third"), "no room");
  });

  it("comes back in the Ascent under other indexes, if it is a treasure or boss room", () => {
    const game = started({ name: "start" });
    game.enterRoom({ name: "treasure", type: 4, variant: 9, entities: [{ type: 5 }] });
    const [item] = game.entities();
    const { ListIndex, GridIndex } = game.room();
    game.nextFloor();
    game.nextFloor({ stage: 1, ascent: true });
    game.enterRoom("treasure");
    assertTrue(game.room().ListIndex !== ListIndex && game.room().GridIndex !== GridIndex);
    assertEqual(
      [game.find(item).InitSeed, game.room().Data.Variant, level().IsAscent()],
      [item.InitSeed, 9, true],
    );
    assertThrows(() => game.room("start"), "no room");
    game.nextFloor({ stage: 1, stageType: 4, ascent: true });
    assertThrows(() => game.room("treasure"), "no room");
  });

  it("has walls, and grid entities that are built anew as they were left", () => {
    const game = started({ name: "rocks", grid: [{ index: 31, type: 2 }] });
    const rock = room().GetGridEntity(31);
    assertEqual([room().GetGridEntity(0).GetType(), room().GetGridEntity(32)], [15]);
    assertEqual(
      [room().GetGridCollision(31), rock.Destroy(), room().GetGridCollision(31)],
      [3, true, 0],
    );
    Isaac.GridSpawn(14, 1, room().GetGridPosition(67));
    assertEqual(room().GetGridIndex(room().GetCenterPos()), 67);
    game.enterRoom();
    assertEqual(room().GetGridEntity(31), undefined);
    game.relaunch();
    game.continueRun();
    game.enterRoom("rocks");
    const again = room().GetGridEntity(31);
    assertEqual(
      [again.State, again.GetGridIndex(), room().GetGridEntity(67).GetVariant()],
      [2, 31, 1],
    );
    assertTrue(GetPtrHash(again) !== GetPtrHash(rock) && again.ToRock() === again);
  });

  it("keeps what a spec adds to Room from floor to floor", () => {
    const game = started();
    room().GetBossID = () => 5;
    game.nextFloor();
    assertEqual(room().GetBossID(), 5);
  });
});
