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

const PEDESTAL = { type: 5, variant: 100, subType: 1, position: { X: 100, Y: 200 } };
const placeOf = (entity: Entity) => [entity.InitSeed, entity.Position.X, entity.Position.Y];

describe("a simulated pickup", () => {
  const returns: Record<string, (game: Simulator) => void> = {
    door: (game) => (game.enterRoom(), game.enterRoom("here")),
    continue: (game) => (game.relaunch(), game.continueRun()),
    hourglass: (game) => (game.enterRoom(), game.useHourglass()),
  };
  for (const name of Object.keys(returns).sort()) {
    it(`comes back with its seed and place, as a new object (${name})`, () => {
      const game = started({ name: "here" }, { reusesAddresses: true });
      for (const type of [4, 5, 6, 17, 10, 1000]) game.spawn({ type, position: Vector(type, 9) });
      const before = game.entities();
      const places = before.slice(0, 4).map((entity) => placeOf(entity));
      returns[name](game);
      assertEqual(
        game.entities().map((entity) => placeOf(entity)),
        places,
      );
      for (const entity of before.slice(0, 4))
        assertTrue(GetPtrHash(game.find(entity)) !== GetPtrHash(entity) && !cast(entity).Exists());
    });
  }

  it("is removed in a pause at room frame 0 on leaving, and not so when it is taken", () => {
    const heard = [];
    const game = play((mod) =>
      mod.AddCallback(67, () => {
        const { ListIndex } = Game().GetLevel().GetCurrentRoomDesc();
        heard.push([Game().IsPaused(), Game().GetRoom().GetFrameCount(), ListIndex]);
      }),
    );
    game.startRun({ name: "here", entities: [PEDESTAL, { type: 5, variant: 20 }] });
    game.take(game.entities()[1]);
    game.enterRoom();
    assertEqual(heard, [
      [false, 1, 0],
      [true, 0, 1],
    ]);
    game.enterRoom("here");
    assertEqual([game.entities().length, cast(game.players()[0]).GetNumCoins()], [1, 1]);
  });

  it("is brought back by the hourglass after it was taken, and the item goes", () => {
    const game = started({ name: "here", entities: [PEDESTAL] });
    const [item] = game.entities();
    const player = cast(game.players()[0]);
    game.enterRoom();
    game.enterRoom("here");
    game.take(item);
    assertEqual([player.HasCollectible(1), game.find(item)], [true]);
    assertThrows(() => game.take(item), "not in the room");
    game.useHourglass();
    game.enterRoom("here");
    assertEqual([placeOf(game.find(item)), player.HasCollectible(1)], [placeOf(item), false]);
  });

  it("stays where it was pushed, unless it is a pedestal, and has copies with its seed", () => {
    const game = started({ name: "here", entities: [PEDESTAL, { type: 5, variant: 20 }] });
    const [item, coin] = game.entities();
    const copy = game.duplicate(item);
    for (const entity of [item, coin]) game.push(entity, { X: 7, Y: 7 });
    returns.door(game);
    assertEqual(
      [item, coin, copy].map((entity) => game.find(entity).Position.X),
      [100 / 1, 7 / 1, 140 / 1],
    );
    assertTrue(game.find(copy).InitSeed === item.InitSeed && game.idOf(copy) !== game.idOf(item));
  });

  it("keeps its pointer in a reroll, and has another init", () => {
    const { game, during } = listen([24, 34, 67]);
    game.startRun({ entities: [PEDESTAL] });
    const [item] = game.entities();
    const [seed, hash] = [item.InitSeed, GetPtrHash(item)];
    assertEqual(
      during(() => game.reroll(item)),
      "34",
    );
    assertEqual(
      [item.SubType, item.InitSeed !== seed, GetPtrHash(game.find(item))],
      [2, true, hash],
    );
    game.reroll(item, { seed });
    cast(item).Morph(5, 100, 9, true, true);
    assertEqual([item.SubType, item.InitSeed], [9, seed]);
  });

  it("travels with its seed in Moving Box, and with Myosotis", () => {
    const game = started({ name: "here", entities: [PEDESTAL] });
    const [item] = game.entities();
    game.useMovingBox();
    assertEqual(game.entities(), []);
    game.nextFloor();
    game.useMovingBox();
    game.nextFloor({ myosotis: true });
    assertEqual(
      game.entities().map((entity) => [entity.InitSeed, game.idOf(entity)]),
      [[item.InitSeed, game.idOf(item)]],
    );
  });
});

describe("a simulated entity", () => {
  it("is removed without a pause when ChangeRoom leaves its room", () => {
    const seen = [];
    const game = play((mod) =>
      mod.AddCallback(
        67,
        () => void seen.push(Game().IsPaused(), Game().GetRoom().GetFrameCount()),
      ),
    );
    game.startRun({ name: "first" });
    game.enterRoom({ entities: [{ type: 5, variant: 20 }] });
    game.tick();
    Game().ChangeRoom(game.room("first").GridIndex);
    assertEqual([seen, game.roomName()], [[false, 0], "first"]);
  });

  it("is kept by its room according to its kind", () => {
    const game = started({ name: "first" });
    const kinds = [
      [960],
      [965, 1],
      [965, 10],
      [907, 0, 1],
      [907],
      [1000, 120],
      [1000, 1],
      [33, 10],
    ];
    for (const [type, variant, subType] of kinds) game.spawn({ type, variant, subType });
    game.enterRoom();
    game.enterRoom("first");
    assertEqual(
      game.entities().map(({ Type, Variant, SubType }) => `${Type}.${Variant}.${SubType}`),
      ["960.0.0", "965.1.0", "907.0.1", "1000.120.0"],
    );
  });

  it("is at (0, 0) during its init in Afterbirth+ alone", () => {
    for (const [edition, expected] of [
      ["afterbirth+", 0],
      ["repentance", 80],
    ] as const) {
      let inInit: number;
      const game = play(
        (mod) => mod.AddCallback(34, (_, pickup) => void (inInit = pickup.Position.X)),
        { edition },
      );
      game.startRun({ entities: [{ type: 5, variant: 20, position: { X: 80, Y: 80 } }] });
      assertTrue(inInit === expected && game.entities()[0].Position.X === 80, edition);
    }
  });

  it("has an init as a slot machine only with REPENTOGON", () => {
    for (const [edition, expected] of [
      ["repentance", "24"],
      ["repentogon", "24 1121"],
    ] as const) {
      const { game, during } = listen([24, 27, 1121], { edition, foundSlotsHoldNumber: true });
      game.startRun();
      assertEqual(
        during(() => game.spawn({ type: 6 })),
        expected,
      );
      assertEqual(
        (Isaac.FindByType(6) as unknown[]).map((found) => type(found)),
        ["number", "userdata"],
      );
    }
  });

  it("follows through doors and floors as a familiar, and is spawned again on a continue", () => {
    const { game, during } = listen([7, 27, 67]);
    game.startRun();
    const followers = [3, 3, 866].map((type) => game.spawn({ type, seed: 77 }));
    const seeds = () => followers.map((entity) => game.find(entity).InitSeed === 77);
    assertEqual(
      during(() => game.enterRoom()),
      "",
    );
    assertEqual([during(() => game.nextFloor()), seeds()], ["67 27", [true, true, false]]);
    game.spawn({ type: 3 });
    game.useHourglass();
    assertEqual([game.entities().length, seeds()], [3, [true, true, true]]);
    assertTrue(cast(followers[0]).Exists());
    assertEqual(
      during(() => (game.quit(), game.continueRun())),
      "67 67 67 7 7 27",
    );
    assertEqual(seeds(), [true, true, true]);
  });

  it("gets the address of a removed one, and fresh userdata, where the switches say so", () => {
    for (const isOn of [false, true]) {
      const game = started({}, { reusesAddresses: isOn, freshWrappers: isOn });
      const first = game.spawn({ type: 10 });
      assertEqual(
        [game.find(first) !== first, GetPtrHash(game.find(first))],
        [isOn, GetPtrHash(first)],
      );
      game.kill(first);
      assertEqual(GetPtrHash(game.spawn({ type: 10 })) === GetPtrHash(first), isOn);
    }
  });

  it("is updated and rendered in each frame, by its filter", () => {
    const { game, during } = listen([0, 1, 2, 4, 6, 25, 28, 31, 32, 35, 36, 69]);
    game.startRun({ entities: [{ type: 10 }, { type: 5 }, { type: 3 }] });
    assertEqual(
      during(() => game.tick()),
      "4 31 69 0 35 6 1 32 28 36 25 2",
    );
    const frames = [];
    play((mod) => mod.AddCallback(35, (_, coin) => void frames.push(coin.FrameCount), 20)).startRun(
      {
        entities: [PEDESTAL, { type: 5, variant: 20 }],
      },
    );
    assertEqual(frames, [0]);
  });

  it("goes at the next frame once a mod has removed or killed it", () => {
    const { game, during } = listen([11, 29, 67, 68]);
    game.startRun({ entities: [{ type: 5 }, { type: 10 }] });
    const [coin, enemy] = game.entities().map((entity) => cast(entity));
    assertEqual(
      during(() => (coin.Remove(), enemy.TakeDamage(10))),
      "11",
    );
    assertEqual([during(() => game.tick()), game.entities()], ["67 68 29 67", []]);
  });

  it("has the class of its type once it is cast, and what PRE_ENTITY_SPAWN made of it", () => {
    const game = play((mod) =>
      mod.AddCallback(24, (_, type) => (type === 10 ? [5, 20, 1, 99] : undefined)),
    );
    game.startRun();
    const entity = cast(Isaac.Spawn(10, 0, 0, Vector(0, 0), Vector(1, 0), Isaac.GetPlayer()));
    const classOf = (object: unknown) => (getmetatable(object) as any).__type;
    assertEqual(
      [classOf(entity), classOf(entity.ToPickup()), entity.ToNPC()],
      ["Entity", "EntityPickup"],
    );
    assertEqual([entity.InitSeed, entity.SpawnerType, entity.Velocity], [99, 1, Vector(1, 0)]);
  });
});
