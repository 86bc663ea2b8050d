import {
  assertContains,
  assertEqual,
  assertThrows,
  describe,
  Edition,
  EDITIONS,
  it,
} from "savescope/testing";
import { boot } from "./support/boot";

function start(edition?: Edition) {
  const t = boot(
    (mod) => {
      const v = {
        run: {
          coins: new Map<any, any>([
            [2, { at: Vector(1.5, 2) }],
            ["a", [true]],
          ]),
          seen: new Set([3]),
        },
        room: { sprite: Sprite(), text: "a\x1b[2J" },
      };
      mod.saveDataManager("my.coins", v);
      mod.saveDataManager("unsaved", {}, false);
      mod.saveDataManagerConsole("cc");
      return v;
    },
    { edition },
  );
  t.game.startRun();
  return t;
}

describe("the console command", () => {
  it("lists features with their sizes", () => {
    const { game } = start();
    assertEqual(game.command("cc list"), [
      `my.coins: run ${string.match(game.readSave(), '"%$run:my.coins":(%b{})')[0].length} B`,
      "unsaved: not saved",
    ]);
  });

  it("prints a feature or a path as a tree", () => {
    const { game } = start();
    assertEqual(game.command("cc print my.coins"), [
      "my.coins:",
      "  room:",
      "    sprite: <Sprite>",
      '    text: "a\\u001b[2J"',
      "  run:",
      "    coins: Map(2)",
      "      2 =>",
      "        at: Vector(1.5, 2.0)",
      '      "a" => Array(1)',
      "        [1]: true",
      "    seen: Set(1)",
      "      - 3",
    ]);
    assertEqual(game.command("cc print my.coins.run.coins[2].at"), [
      "my.coins.run.coins[2].at: Vector(1.5, 2.0)",
    ]);
    assertContains(game.command("cc print coins"), "Registered: my.coins, unsaved");
  });

  it("saves, resets, loads and shows problems", () => {
    const { game, v } = start();
    assertEqual(game.command("cc problems"), ["No problems."]);
    v.run.seen.add(4);
    assertEqual(game.command("cc save"), ["Saved."]);
    assertEqual(
      [game.command("cc reset my.coins run"), v.run.seen.size],
      [["Reset my.coins.run."], 1],
    );
    assertEqual([game.command("cc load"), v.run.seen.size], [["Loaded."], 2]);
    game.disk.failWrites = "error";
    assertContains(game.command("cc save"), "could not write");
    assertContains(game.command("cc problems"), "could not write");
    assertContains(game.command("cc reset my.coins floor"), "persistent, run, level and room");
  });

  it("explains itself, and leaves other commands alone", () => {
    const t = start();
    assertContains(t.game.command("cc"), "cc reset <feature> <scope>");
    assertEqual([t.game.command("other list"), boot(() => 0).game.command("cc list")], [[], []]);
    assertThrows(() => t.mod.saveDataManagerConsole("two words"), "one word");
  });

  it("works through l, also where the game passes on no command", () => {
    for (const edition of EDITIONS) {
      const { game } = start(edition);
      assertEqual(game.command('l savescopeConsole "cc problems"'), ["No problems."]);
      assertContains(game.command('l savescopeConsole "other"'), "one of these commands: cc.");
    }
    assertEqual(start("repentance+").game.command("cc problems"), []);
  });

  it("registers help and completion with REPENTOGON", () => {
    const { game } = start("repentogon");
    assertContains(game.commands.cc, "cc print <path>");
    assertContains(
      (game.fire(1120, "cc", "") as string[][]).map(([option]) => option),
      "print my.coins",
    );
  });

  it("says that it does not know a word before it lists its own", () => {
    const { game } = start();
    assertEqual(game.command("cc prnt")[0], '"prnt" is none of these:');
    assertContains(game.command("cc")[0], "cc list");
  });
});
