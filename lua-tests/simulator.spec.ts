import {
  assertContains,
  assertEqual,
  assertThrows,
  describe,
  it,
  launch,
  Simulator,
} from "savescope/testing";
import type { Mod } from "./support/boot";
import { play } from "./support/play";

interface Extended extends ReturnType<Simulator["spawn"]> {
  IsBoss(): boolean;
  ToNPC(): Extended;
  ToPlayer(): Extended;
  GetCollectibleRNG(item: number): { GetSeed(): number };
}

describe("the simulator", () => {
  it("fires the callbacks of each sequence in the game's order", () => {
    const heard: number[] = [];
    const game = play((mod) => {
      for (const id of [3, 9, 15, 16, 17, 18, 19, 23, 24, 27, 67, 71, 73])
        mod.AddCallback(id, () => void heard.push(id));
    });
    const order = (event: () => unknown) => {
      event();
      return heard.splice(0, heard.length).join(" ");
    };
    const room = { entities: [{ type: 10 }] };
    assertEqual(
      order(() => game.startRun(room)),
      "9 71 24 27 19 18 15",
    );
    assertEqual(
      order(() => game.nextFloor(room)),
      "67 71 24 27 19 18",
    );
    assertEqual(
      order(() => game.useHourglass()),
      "23 3 67 71 24 27 19",
    );
    assertEqual(
      order(() => game.command("rewind")),
      "17 9 67 71 24 27 19 15",
    );
    assertEqual(
      order(() => game.quit()),
      "17 67",
    );
    assertEqual(
      order(() => game.continueRun()),
      "9 71 24 27 19 15",
    );
    assertEqual(
      order(() => game.useGenesis()),
      "23 3 67 9 19",
    );
    assertEqual(
      order(() => game.win()),
      "16 17 17",
    );
    assertEqual(
      order(() => game.relaunch()),
      "73",
    );
    assertEqual(
      order(() => game.crash()),
      "",
    );
  });

  it("orders by priority, filters, and stops at a returned value", () => {
    const heard = [];
    const game = play((mod) => {
      const hear = (name: string, result?: any) => () => (heard.push(name), result);
      mod.AddCallback(3, hear("default"));
      mod.AddCallback(3, hear("other item"), 2);
      mod.AddCallback(3, hear("stops", false), -1);
      mod.AddPriorityCallback(3, 100, hear("late"));
      mod.AddPriorityCallback(3, -100, hear("early"));
    });
    game.startRun();
    game.useItem(1);
    assertEqual(heard, ["early", "default", "stops"]);
  });

  it("stops at an error, except with REPENTOGON", () => {
    for (const [options, expected] of [
      [{}, 0],
      [{ edition: "repentogon" }, 1],
      [{ edition: "afterbirth+", errorKeepsDispatching: true }, 1],
    ] as const) {
      let count = 0;
      const game = play((mod) => {
        mod.AddCallback(15, () => error("broken"));
        mod.AddCallback(15, () => void count++);
      }, options);
      game.startRun();
      assertContains(game.takeErrors(), "broken");
      assertEqual(count, expected);
    }
  });

  it("runs mods in a sandbox, with real userdata of float32 fields", () => {
    const main =
      "seen = { io, os, debug, package, load, dofile, type(Vector(0, 0)), Vector(0.1, 0).X }";
    const game = launch({ mods: [{ folder: "m", files: { "main.lua": main } }] });
    assertEqual(game.globals.seen, { [7]: "userdata", [8]: 0.10000000149011612 });
    assertThrows(() => (Vector(0, 0) as any).__type, "the game crashed");
  });

  it("keeps only the disk over a relaunch, with a file for each slot", () => {
    let mod: Mod;
    const game = play((loaded) => (mod = loaded));
    mod.SaveData("one\0hidden");
    game.selectSlot(3);
    assertEqual([mod.HasData(), mod.LoadData()], [false, ""]);
    game.globals.leftover = true;
    game.relaunch();
    assertEqual([mod.LoadData(), game.globals.leftover], ["one"]);
  });

  it("records a game call after the shutdown, even a protected one", () => {
    const game = play((mod) => mod.AddCallback(73, () => void pcall(Game)));
    game.relaunch();
    assertContains(game.takeErrors(), "after it was destroyed");
  });

  it("has assertions that tell apart what a save could confuse", () => {
    const shared = {};
    for (const [a, b] of [
      [1, 1 / 1],
      [0 / 1, -(0 / 1)],
      [new Set([1, 2]), new Set([2, 1])],
      [new Map(), {}],
      [{ a: 1 }, {}],
      [
        [shared, shared],
        [{}, {}],
      ],
      [Vector(1, 2), Vector(1, 3)],
    ]) {
      assertThrows(() => assertEqual(a, b));
      assertThrows(() => assertEqual(b, a));
    }
  });

  it("gives entities a position, players a lasting key, and both what a spec adds", () => {
    const game = play(() => undefined, { entityMembers: { IsBoss: () => false } });
    const playerKeys = () =>
      [0, 1].map((index) => (Isaac.GetPlayer(index) as Extended).GetCollectibleRNG(1).GetSeed());
    game.startRun({ players: 2 });
    const keys = playerKeys();
    const gaper = game.spawn({ type: 10, position: Vector(1, 2) }) as Extended;
    const boss = game.spawn({ type: 20, members: { IsBoss: () => true } }) as Extended;
    assertEqual(
      [gaper.Position, gaper.IsBoss(), boss.ToNPC().IsBoss(), boss.ToPlayer()],
      [Vector(1, 2), false, true],
    );
    game.quit();
    game.relaunch();
    game.continueRun();
    assertEqual([playerKeys(), keys[0] !== keys[1]], [keys, true]);
  });

  it("refuses an option that it does not know", () => {
    assertThrows(() => launch({ edtion: "repentogon" } as any), 'no launch option "edtion"');
    const game = play(() => undefined);
    assertThrows(() => game.startRun({ Seed: 1 } as any), "The options are entities");
    game.startRun();
    assertThrows(() => game.spawn({ Type: 10 } as any), 'no entity option "Type"');
  });
});
