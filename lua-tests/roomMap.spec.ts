import { assertEqual, describe, it } from "savescope/testing";
import { relaunchAndContinue } from "./support/boot";
import {
  bootFeature,
  bootMaps,
  currentRoom,
  inEveryEdition,
  inRepentance,
  NEW_ROOM,
  numberAll,
  tile,
  valuesOf,
} from "./support/owners";

const ROCKS = [
  { index: 37, type: 2 },
  { index: 38, type: 2 },
];

describe("a RoomMap follows a room", () => {
  it("through a continue, in any dimension and off the grid", () => {
    inRepentance((options) => {
      const t = bootMaps(options);
      const rooms = () => ["a", "mirror", "devil"].map((name) => t.game.room(name));
      t.game.startRun();
      t.game.enterRoom({ name: "a", gridIndex: 40 });
      t.game.enterRoom({ name: "mirror", gridIndex: 40, dimension: 1 });
      t.game.enterRoom({ name: "devil", gridIndex: -1 });
      numberAll(t.v.run.rooms, rooms());
      relaunchAndContinue(t);
      assertEqual(valuesOf(t.v.run.rooms, [...rooms(), t.game.addRoom()]), [1, 2, 3, "none"]);
      assertEqual(t.v.run.rooms.values(), [1, 2, 3]);
    });
  });

  it("whose copy in another dimension has the same seed", () => {
    const t = bootMaps();
    t.game.startRun();
    const rooms = [t.game.addRoom(), t.game.addRoom({ dimension: 1 })];
    (rooms[1] as any).SpawnSeed = rooms[0].SpawnSeed;
    numberAll(t.v.run.rooms, rooms);
    assertEqual(valuesOf(t.v.run.rooms, rooms), [1, 2]);
  });

  it("and tells the rooms of goto apart", () => {
    const t = bootMaps();
    t.game.startRun();
    t.game.enterRoom({ gridIndex: -3 });
    t.v.run.rooms.set(t.game.room(), 1);
    t.game.enterRoom({ gridIndex: -3 });
    assertEqual([t.game.room().ListIndex, t.v.run.rooms.has(t.game.room())], [509, false]);
  });

  it("with its tiles and pickups when Curse of the Maze moves it", () => {
    inEveryEdition((options) => {
      const t = bootMaps(options);
      const { rooms, tiles, entities } = t.v.run;
      const here = () => [
        rooms.get(t.game.room()),
        tiles.get(tile(37)),
        entities.get(t.game.entities()[0]),
      ];
      t.game.startRun();
      for (const name of ["a", "b"]) {
        t.game.enterRoom({ name, grid: ROCKS, entities: [{ type: 5, seed: 9 }] });
        rooms.set(t.game.room(), name);
        tiles.set(tile(37), name);
        entities.set(t.game.entities()[0], name);
      }
      t.game.enterRoom();
      t.game.swapRooms("a", "b");
      for (const name of ["b", "a"]) {
        t.game.enterRoom(name);
        assertEqual(here(), [name, name, name]);
      }
    });
  });

  it("from a write in a floor's first POST_NEW_ROOM, and to no room of the next floor", () => {
    inEveryEdition((options) => {
      const t = bootFeature((lib, mod) => {
        const v = { run: { visits: lib.newRoomMap(0) }, level: { visits: lib.newRoomMap(0) } };
        mod.AddCallback(NEW_ROOM, () => {
          const room = currentRoom();
          for (const { visits } of [v.run, v.level])
            visits.set(room, visits.getAndSetDefault(room) + 1);
        });
        return v;
      }, options);
      t.game.startRun();
      t.game.enterRoom();
      t.game.tick();
      t.game.nextFloor({ name: "first" });
      t.game.enterRoom();
      t.game.enterRoom("first");
      for (const { visits } of [t.v.run, t.v.level])
        assertEqual([visits.values(), visits.size], [[2, 1], 2]);
    });
  });

  it("back up to the floor that the hourglass returns to", () => {
    inRepentance((options) => {
      const t = bootMaps(options);
      t.game.startRun();
      t.game.enterRoom({ grid: ROCKS });
      t.v.run.rooms.set(t.game.room(), 1);
      t.v.run.tiles.set(tile(37), 2);
      t.game.tick();
      t.game.nextFloor();
      t.game.tick();
      assertEqual([t.v.run.rooms.size, t.v.run.tiles.size], [0, 0]);
      t.game.useHourglass();
      assertEqual([t.v.run.rooms.get(t.game.room()), t.v.run.tiles.get(tile(37))], [1, 2]);
    });
  });
});

describe("a GridMap", () => {
  it("follows a tile out of its room and back and through a continue, and to no other room", () => {
    inEveryEdition((options) => {
      const t = bootMaps(options);
      const values = () => valuesOf(t.v.run.tiles, [tile(37), tile(38)]);
      t.game.startRun({ name: "a", grid: ROCKS });
      numberAll(t.v.run.tiles, [tile(37), tile(38)]);
      t.game.enterRoom({ grid: ROCKS });
      assertEqual([values(), t.v.run.tiles.keys()], [["none", "none"], []]);
      t.game.enterRoom("a");
      assertEqual(values(), [1, 2]);
      relaunchAndContinue(t);
      assertEqual(values(), [1, 2]);
      assertEqual(
        t.v.run.tiles.keys().map((key) => key.GetGridIndex()),
        [37, 38],
      );
    });
  });
});
