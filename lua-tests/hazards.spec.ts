import {
  assertContains,
  assertEqual,
  assertTrue,
  describe,
  EDITIONS,
  it,
  Simulator,
} from "savescope/testing";
import { cast, listen, play } from "./support/play";

/** Runs code as a mod would that hides its errors, and gives what the simulator recorded. */
function hazardsOf(game: Simulator, code: () => unknown): string[] {
  game.globals.code = code;
  game.command("l pcall(code)");
  return game.takeErrors();
}

const classOf = (object: unknown) => getmetatable(object) as any;

describe("a foreign member of one of the game's classes", () => {
  const foreign = { function: () => 1, table: {}, number: 1, boolean: false };

  for (const edition of EDITIONS) {
    it(`crashes the game when it is read through an object (${edition})`, () => {
      for (const [kind, member] of pairs(foreign)) {
        for (const [make, name, key] of [
          [() => RNG(), "RNG", "SetSeed"],
          [() => Vector(1, 2), "Vector", "Mine"],
          [() => Isaac.GetPlayer(0), "EntityPlayer", "Mine"],
        ] as [() => any, string, string][]) {
          const game = play(undefined, { edition });
          game.startRun();
          const object = make();
          assertEqual(
            hazardsOf(game, () => rawset(classOf(object), key, member)),
            [],
          );
          assertContains(
            hazardsOf(game, () => object[key]),
            `${name}.${key} was read, and the metatable holds a ${kind}`,
          );
        }
      }
    });
  }

  it("crashes from a parent class, and as the getter of a property", () => {
    const game = play();
    game.startRun();
    const player = Isaac.GetPlayer(0);
    classOf(player).__parent.Inherited = () => 1;
    classOf(player).__propget.Computed = () => 1;
    for (const key of ["Inherited", "Computed"]) {
      assertContains(
        hazardsOf(game, () => player[key]),
        `EntityPlayer.${key} was read`,
      );
    }
  });

  it("crashes while the mod loads, also under pcall", () => {
    const game = play(() => {
      classOf(RNG()).Mine = () => 1;
      pcall(() => (RNG() as any).Mine);
    });
    assertContains(game.takeErrors(), "RNG.Mine was read");
  });

  it("is harmless behind a wrapped __index, as a metamethod, or read raw", () => {
    const game = play();
    const seen = [];
    const hazards = hazardsOf(game, () => {
      const members = classOf(RNG());
      const index = members.__index;
      members.__index = (self, key) => (key === "Mine" ? "wrapped" : index(self, key));
      members.__len = () => 7;
      members.note = "raw";
      const rng: any = RNG();
      seen.push(rng.Mine, (rng as unknown[]).length, rawget(members, "note"), RNG().GetSeed());
    });
    assertEqual([seen, hazards], [["wrapped", 7, "raw", 2853650767], []]);
  });

  it("counts as the game's own where a spec's setup has put it", () => {
    const game = play(undefined, { setup: () => (classOf(RNG()).Extra = () => 5) });
    let result: unknown;
    assertEqual([hazardsOf(game, () => (result = cast(RNG()).Extra())), result], [[], 5]);
  });
});

describe("the simulator's hazards", () => {
  it("include __type read from an object", () => {
    assertContains(
      hazardsOf(play(), () => (RNG() as any).__type),
      "__type was read from a RNG",
    );
  });

  it("include the parts of the game that a mod has kept until the shutdown", () => {
    const game = play((mod) => {
      const [hud, config] = [cast(Game().GetHUD()), cast(Isaac.GetItemConfig())];
      mod.AddCallback(73, () => {
        pcall(() => hud.IsVisible());
        pcall(() => config.GetCollectible(1));
      });
    });
    game.relaunch();
    assertEqual(game.takeErrors().length, 2);
  });

  it("include a continue in the room of goto", () => {
    const game = play();
    game.startRun();
    game.enterRoom({ gridIndex: -3 });
    game.quit();
    game.continueRun();
    assertContains(game.takeErrors(), "continued in the room of goto");
  });

  it("include a continue without the mod of the character", () => {
    let character: number;
    const game = play(() => (character = Isaac.GetPlayerTypeByName("Mine")));
    game.startRun({ characters: [character] });
    game.relaunch();
    game.continueRun();
    assertEqual(game.takeErrors(), []);
    game.mods = [];
    game.relaunch();
    game.continueRun();
    assertContains(game.takeErrors(), "without the mod of its character");
  });

  it("include every game call and file call in the shutdown, except with a new REPENTOGON", () => {
    for (const edition of ["repentance", "repentance+", "old-repentogon", "repentogon"] as const) {
      const game = play(
        (mod) =>
          mod.AddCallback(73, () => {
            for (const call of [mod.HasData, mod.LoadData, mod.SaveData, mod.RemoveData])
              pcall(call as any, mod, "text");
            for (const call of [Isaac.DebugString, Isaac.GetFrameCount, Game]) pcall(call, "text");
          }),
        { edition },
      );
      game.reloadMod();
      assertEqual(game.takeErrors(), []);
      game.relaunch();
      assertEqual(game.takeErrors().length, edition === "repentogon" ? 0 : 7, edition);
    }
  });

  it("include a Room or Level of an earlier floor or run", () => {
    const leavings: ((game: Simulator) => void)[] = [
      (game) => game.nextFloor(),
      (game) => game.useForgetMeNow(),
      (game) => game.restart(),
      (game) => (game.quit(), game.continueRun()),
    ];
    for (const leave of leavings) {
      const game = play();
      game.startRun();
      const [kept, room, level] = [Game(), Game().GetRoom(), Game().GetLevel()];
      const use = () => [kept.GetFrameCount(), room.IsClear(), level.GetStage()];
      game.enterRoom();
      assertEqual(hazardsOf(game, use), []);
      leave(game);
      assertContains(hazardsOf(game, use), "a Room was kept");
      assertContains(
        hazardsOf(game, () => level.GetStage()),
        "a Level was kept",
      );
    }
  });

  it("include a write to an RNG whose owner is gone, but not a look at its seed", () => {
    const owners: [(game: Simulator) => any, (game: Simulator) => void][] = [
      [() => Game().GetRoom().GetGridEntity(0).GetRNG(), (game) => game.enterRoom()],
      [
        (game) => (game.spawn({ type: 10 }) as unknown as GameObject).GetDropRNG(),
        (game) => game.enterRoom(),
      ],
      [() => Game().GetLevel().GetDevilAngelRoomRNG(), (game) => game.nextFloor()],
    ];
    for (const kind of ["Collectible", "Card", "Pill", "Trinket"])
      owners.push([() => (Isaac.GetPlayer() as GameObject)[`Get${kind}RNG`](1), (g) => g.quit()]);
    for (const [fetch, leave] of owners) {
      const game = play();
      game.startRun();
      const rng: GameObject = fetch(game);
      assertTrue(rawequal(getmetatable(rng), getmetatable(RNG()) as any));
      rng.Next();
      leave(game);
      rng.GetSeed();
      for (const write of [() => rng.Next(), () => rng.SetSeed(1, 35)])
        assertContains(hazardsOf(game, write), "after its owner was gone");
    }
  });

  it("include a draw from seed 0 and a shift out of range", () => {
    const game = play();
    const rng = RNG();
    rng.SetSeed(0, 35);
    assertContains(
      hazardsOf(game, () => rng.Next()),
      "seed 0",
    );
    assertContains(
      hazardsOf(game, () => rng.SetSeed(1, 81)),
      "shift index 81",
    );
  });

  it("include a level flag that Afterbirth+ lacks", () => {
    const game = play(undefined, { edition: "afterbirth+" });
    game.startRun();
    assertEqual(Game().GetLevel().GetStateFlag(14), false);
    assertContains(
      hazardsOf(game, () => Game().GetLevel().GetStateFlag(15)),
      "no level state flag 15",
    );
  });

  it("include a handler that is skipped because the one before it removed itself", () => {
    const heard = [];
    const game = play((mod) => {
      const once = (name: string) => {
        const handler = () => void (heard.push(name), Isaac.RemoveCallback(mod, 15, handler));
        mod.AddCallback(15, handler);
      };
      once("first");
      mod.AddCallback(15, () => void heard.push("skipped"));
      once("last");
    });
    game.startRun();
    assertEqual(heard, ["first", "last"]);
    const errors = game.takeErrors();
    assertContains(errors, "skipped the next");
    assertEqual(errors.length, 1);
  });

  it("include what is no table from PRE_ENTITY_SPAWN", () => {
    let result: unknown = [10, 0, 0, 1];
    const game = play((mod) => mod.AddCallback(24, () => result));
    game.startRun({ entities: [{ type: 10 }] });
    assertEqual(game.takeErrors(), []);
    result = false;
    game.spawn({ type: 10 });
    assertContains(game.takeErrors(), "returned a boolean");
  });
});

describe("the simulator's editions", () => {
  it("lose a mod's saves in an update from the Workshop, in Afterbirth+ alone", () => {
    for (const edition of EDITIONS) {
      const game = play(undefined, { edition });
      game.writeSave("text");
      game.updateFromWorkshop();
      assertEqual(game.readSave(), edition === "afterbirth+" ? undefined : "text", edition);
    }
  });

  it("all give modded content other ids when the list of mods changes", () => {
    for (const edition of EDITIONS) {
      const seen: number[][] = [];
      const game = play(
        () => seen.push([Isaac.GetItemIdByName("Mine"), Isaac.GetPlayerTypeByName("Mine")]),
        { edition },
      );
      game.shiftModdedIds();
      assertEqual(
        seen[1],
        seen[0].map((id) => id + 1),
      );
    }
  });

  it("all run a line of Lua, and all but Repentance+ have console commands", () => {
    for (const edition of EDITIONS) {
      const { game, during } = listen([22], { edition });
      assertEqual([game.command("l x = 1"), game.command("lua print(x + 1)")], [[], ["2"]]);
      assertEqual(
        during(() => game.command("mine")),
        edition === "repentance+" ? "" : "22",
      );
      game.command("l (");
      assertContains(game.takeErrors(), "the console");
    }
  });

  it("differ in REPENTOGON's hourglass callbacks and its unload", () => {
    for (const [edition, expected] of [
      ["repentogon", "1302(0) 1300(0) 1302(-1) 1303(0) 1301(0)"],
      ["old-repentogon", "1300(0) 1301(0)"],
      ["repentance+", ""],
    ] as const) {
      const { game, during } = listen([1300, 1301, 1302, 1303], { edition }, true);
      game.startRun();
      assertEqual(
        during(() => (game.enterRoom(), game.saveGame(), game.useHourglass())),
        expected,
      );
      const ids: any = game.globals.ModCallbacks;
      assertEqual(ids.MC_PRE_GLOWING_HOURGLASS_LOAD !== undefined, edition === "repentogon");
    }
  });

  it("with REPENTOGON never store a clearing over the state that a rewind needs", () => {
    const { game, during } = listen([1300, 1301], { edition: "repentogon" }, true);
    game.startRun();
    assertEqual(
      during(() => (game.clearRoom(), game.nextFloor(), game.clearRoom(), game.useHourglass())),
      "1300(1) 1300(0) 1301(1)",
    );
  });

  it("with REPENTOGON say that the mods have loaded, and keep `selected` true", () => {
    const { game, during, atLaunch } = listen([1210, 1470], { edition: "old-repentogon" }, true);
    assertEqual(atLaunch, "1210() 1470(1,false,0)");
    assertEqual(
      during(() => (game.selectSlot(2), game.leaveSlot())),
      "1470(2,true,2) 1470(2,true,2) 1470(1,true,0)",
    );
  });
});

describe("the simulator's floors", () => {
  const floor = () => {
    const level = Game().GetLevel();
    return [level.GetStage(), level.GetStageType(), level.GetDungeonPlacementSeed()];
  };

  it("are not built by SetStage, which the game saves", () => {
    const { game, during } = listen([18, 19]);
    game.startRun();
    const seed = floor()[2];
    assertEqual(
      during(() => Game().GetLevel().SetStage(5, 1)),
      "",
    );
    game.quit();
    game.continueRun();
    assertEqual(floor(), [5, 1, seed]);
    game.useForgetMeNow();
    assertTrue(floor()[2] !== seed && floor()[2] !== 0);
    game.useHourglass();
    assertEqual(floor(), [5, 1, seed]);
  });

  it("continue after a crash from the game's last save, wherever that was", () => {
    const game = play();
    game.startRun();
    game.enterRoom();
    game.saveGame();
    const saved = [floor(), Game().GetFrameCount()];
    game.nextFloor({ saves: false });
    game.crash();
    game.continueRun();
    assertEqual([floor(), Game().GetFrameCount()], saved);
  });
});
