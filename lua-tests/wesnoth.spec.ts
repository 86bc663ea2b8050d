import {
  assertContains,
  assertEqual,
  assertThrows,
  assertTrue,
  describe,
  it,
} from "savescope/testing";
import { translatable, Wesnoth } from "./support/wesnoth";

/** An add-on that counts the event "capture" in each scope, and pays `persistent` as gold. */
function counter(game: Wesnoth<any>, namespace = "My_Addon") {
  const lib = game.library();
  const manager = lib.initSaveDataManager(namespace) as any;
  const v: any = { persistent: { n: 0 }, run: { n: 0 }, level: { n: 0 }, room: { n: 0 } };
  manager.saveDataManager("f", v);
  game.on("capture", () => {
    for (const scope of ["persistent", "run", "level", "room"]) v[scope].n++;
    game.variables.gold = (game.variables.gold ?? 0) + v.persistent.n;
  });
  return { ...v, lib, manager };
}

function play(addOn: (game: Wesnoth<any>) => any = counter, type?: string) {
  const game = new Wesnoth<any>(addOn, type);
  game.newCampaign();
  return game;
}

const capture = (game: Wesnoth<any>) => game.act(["capture"]);
const counts = ({ persistent, run, level, room }: any) => [persistent.n, run.n, level.n, room.n];

describe("Wesnoth's scopes", () => {
  it("last for a turn, a scenario, a campaign, and for good", () => {
    const game = play();
    capture(game);
    game.endTurn();
    assertEqual(counts(game.v), [1, 1, 1, 0]);
    capture(game);
    game.win();
    game.nextScenario();
    assertEqual(counts(game.v), [2, 2, 0, 0]);
    game.newCampaign();
    assertEqual(counts(game.v), [2, 0, 0, 0]);
    assertEqual(game.log, []);
  });

  it("are those of an older savegame, but for persistent", () => {
    const game = play();
    capture(game);
    const older = game.save();
    capture(game);
    game.win();
    const afterVictory = game.save();
    const atStart = game.nextScenario();
    capture(game);
    game.load(older);
    assertEqual(counts(game.v), [3, 1, 1, 0]);
    game.load(afterVictory);
    assertEqual(counts(game.v), [3, 2, 2, 0]);
    game.load(atStart);
    assertEqual(counts(game.v), [3, 2, 0, 0]);
  });

  it("are there in preload, also for an add-on that loads only then", () => {
    const seen = [];
    const game = play((game) => {
      const early = counter(game, "Early");
      game.on("preload", () => seen.push([counts(early), counts(counter(game, "Late"))]));
    });
    capture(game);
    game.load(game.save());
    game.win();
    game.nextScenario();
    assertEqual(seen[1], [
      [1, 1, 1, 0],
      [1, 1, 1, 0],
    ]);
    assertEqual(seen[2], [
      [1, 1, 0, 0],
      [1, 1, 0, 0],
    ]);
  });

  it("keep what the add-on declares after the registration", () => {
    const game = play((game) => {
      const v = counter(game);
      v.run.late = 5;
      return v;
    });
    assertEqual(game.v.run.late, 5);
    game.v.run.late = 6;
    game.load(game.save());
    assertEqual(game.v.run.late, 6);
  });

  it("are migrated, each where it is stored", () => {
    let migrations = [];
    const game = play((game) => {
      const manager = game.library().initSaveDataManager("M");
      const v = { persistent: { n: 0 }, run: { n: 0 } };
      manager.saveDataManager("f", v, { migrations });
      return v;
    });
    game.v.persistent.n = game.v.run.n = 1;
    const older = game.save();
    migrations = [
      (data) => {
        for (const scope of ["persistent", "run"]) if (data[scope]) data[scope].n *= 10;
      },
    ];
    for (const round of $range(1, 2)) {
      game.load(older);
      assertEqual(game.v, { persistent: { n: 10 }, run: { n: 10 } }, `load ${round}`);
      game.save();
    }
  });

  it("of two add-ons do not meet", () => {
    const game = play((game) => ({ a: counter(game, "A"), b: counter(game, "B") }));
    game.v.a.persistent.n = game.v.a.run.n = 5;
    capture(game);
    game.load(game.save());
    assertEqual(counts(game.v.a), [6, 6, 1, 0]);
    assertEqual(counts(game.v.b), [1, 1, 1, 0]);
  });

  it("hold locations and translatable strings", () => {
    const game = play();
    const place = game.wesnoth.map.get(2, 3);
    game.v.run.things = [place, translatable("Gold"), translatable("a", "!")];
    const copy = game.v.lib.deepCopy(place);
    place.x = 4;
    game.load(game.save());
    const [hex, text, frozen] = game.v.run.things as any[];
    assertEqual([copy.x, hex.x, hex.y, text.id], [2, 4, 3, "Gold"]);
    assertEqual([frozen.id, tostring(frozen)], ["", "<a>!"]);
    assertEqual(getmetatable(hex), "terrain hex reference");
  });

  it("outlast a damaged savegame", () => {
    const game = play();
    capture(game);
    const savegame = game.save();
    savegame.snapshot.variables.savescope_My_Addon = { text: '{"$savescope":1,"$run:f":{"n' };
    game.load(savegame);
    assertEqual(counts(game.v), [1, 0, 0, 0]);
    assertContains(game.log, "[My_Addon] savescope: ");
  });
});

describe("Wesnoth's persistent", () => {
  it("is written after an event that changed it, and after no other", () => {
    const game = play();
    capture(game);
    assertContains(game.globalVariables["My_Addon.savescope"], '{"n":1}');
    const { writes } = game;
    game.v.run.n++;
    game.move();
    game.endTurn();
    game.load(game.save());
    game.move();
    assertEqual([game.writes, game.variables.savescope], [writes, undefined]);
  });

  it("is the one of that time in a replay, which writes nothing", () => {
    const game = play();
    capture(game);
    game.newCampaign();
    capture(game);
    const replay = game.save();
    capture(game);
    const { writes } = game;
    game.replay(replay);
    game.v.manager.saveDataManagerSave();
    assertEqual([game.variables.gold, game.writes], [2, writes]);
    capture(game);
    assertEqual(game.v.persistent.n, 4, "playing on from the replay");
    assertContains(game.globalVariables["My_Addon.savescope"], '{"n":4}');
  });

  it("changes in a replay where an older savegame was loaded", () => {
    const game = play();
    capture(game);
    const older = game.save();
    capture(game);
    capture(game);
    game.load(older);
    capture(game);
    assertEqual(game.variables.gold, 1 + 4);
    game.replay(game.save());
    assertEqual([game.variables.gold, counts(game.v)], [1 + 4, [4, 2, 2, 2]]);
  });

  it("changes in a replay where unsynced code changed it", () => {
    const game = play();
    game.on("select", () => (game.v.persistent.n = 50));
    game.fire("select");
    assertContains(game.globalVariables["My_Addon.savescope"], '{"n":50}');
    capture(game);
    game.v.persistent.n = 70;
    game.load(game.save());
    capture(game);
    game.replay(game.save());
    assertEqual(game.variables.gold, 51 + 71);
  });

  it("is recorded once in a scenario where only events change it", () => {
    const game = play();
    capture(game);
    game.load(game.save());
    capture(game);
    game.endTurn();
    const choices = game.save().actions.flatMap((action) => action.choices);
    assertEqual(choices.filter((choice) => choice.has_text).length, 1);
  });

  it("is the first side's for all in multiplayer, and only that player's is written", () => {
    const [host, guest] = [play(counter, "multiplayer"), play(counter, "multiplayer")];
    capture(host);
    while (guest.v.persistent.n < 5) capture(guest);
    const guests = guest.globalVariables["My_Addon.savescope"];
    host.newCampaign();
    capture(host);
    const savegame = host.save();
    capture(host);
    guest.replay(host.save());
    assertEqual([host.variables.gold, guest.variables.gold], [2 + 3, 2 + 3]);

    for (const game of [host, guest]) game.load(savegame);
    assertEqual([host.v.persistent.n, guest.v.persistent.n], [2, 2]);
    capture(guest);
    host.endTurn();
    capture(host);
    guest.replay(host.save());
    assertEqual([host.v.persistent.n, guest.v.persistent.n], [4, 4]);
    assertEqual(guest.globalVariables["My_Addon.savescope"], guests);
  });
});

describe("Wesnoth's undo", () => {
  for (const scope of ["persistent", "run", "level", "room"]) {
    it(`is forbidden by a change to ${scope}, for that action alone`, () => {
      const game = play();
      game.on("recruit", () => game.v[scope].n++);
      assertEqual([game.move(), game.act(["recruit"]), game.move()], [true, false, true]);
    });
  }

  it("is forbidden where a handler changes something before or in an inner event", () => {
    const game = play();
    game.on("recruit", () => [game.v.run.n++, game.fire("inner")]);
    game.on("recall", () => game.fire("capture"));
    assertEqual([game.act(["recruit"]), game.act(["recall"]), game.move()], [false, false, true]);
  });

  it("is not forbidden by what the AI's turn changed, which is written all the same", () => {
    const game = play();
    game.wesnoth.current.side = 2;
    capture(game);
    assertContains(game.globalVariables["My_Addon.savescope"], '{"n":1}');
    game.wesnoth.current.side = 1;
    game.endTurn();
    assertEqual(game.move(), true);
  });

  it("is forbidden after a load only where persistent has changed since the save", () => {
    const game = play();
    capture(game);
    const savegame = game.save();
    game.load(savegame);
    assertEqual(game.move(), true);
    capture(game);
    game.load(savegame);
    assertEqual([game.move(), game.move()], [false, true]);
  });
});

describe("initSaveDataManager for Wesnoth", () => {
  it("gives each file of an add-on the same manager", () => {
    const game = play();
    assertTrue(game.library().initSaveDataManager("My_Addon") === game.v.manager);
  });

  it("says what a name must look like", () => {
    const { lib } = play().v;
    for (const name of ["", "My-Addon", "a.b", "$x", lib])
      assertThrows(() => lib.initSaveDataManager(name), 'such as "My_Addon"');
  });

  it("warns where it is called too late to run after a load", () => {
    const game = play((game) => game.on("start", () => counter(game)));
    assertContains(game.log, "top-level [lua] tag");
  });
});
