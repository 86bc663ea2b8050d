import { assertEqual, builtMod, launch } from "savescope/testing";

const CALLS = 20000;

/**
 * Times the maps of players, entities, rooms and tiles on an owner that they know. Returns a line
 * for each call: its name, its median in microseconds, and its garbage in bytes.
 */
export function measureLookups(turns: number): string {
  let maps: any;
  let gameGlobals: Record<string, (this: void, ...args: unknown[]) => any>;
  const main = () => {
    const lib: Record<string, (this: void, ...args: unknown[]) => any> =
      gameGlobals.include("savescope");
    const mod = lib.initSaveDataManager(gameGlobals.RegisterMod("Lookups", 1));
    maps = {
      players: lib.newPlayerMap(0),
      entities: lib.newEntityMap(0),
      rooms: lib.newRoomMap(0),
      tiles: lib.newGridMap(0),
    };
    mod.saveDataManager("maps", { run: maps });
  };
  const game = launch({
    setup: (globals) => (gameGlobals = globals as never),
    mods: [{ folder: "lookups", files: builtMod("libraries").files, main }],
  });
  game.startRun({ players: 2, entities: [{ type: 5 }] });
  game.tick();
  const [player, pickup] = [game.players()[1], game.entities()[0]];
  const tile = gameGlobals.Game().GetRoom().GetGridEntity(0);

  const cases: [name: string, map: object, method: string, key: unknown][] = [
    ["PlayerMap.get", maps.players, "get", player],
    ["PlayerMap.getAndSetDefault", maps.players, "getAndSetDefault", player],
    ["PlayerMap.set", maps.players, "set", player],
    ["EntityMap.get", maps.entities, "get", pickup],
    ["RoomMap.get", maps.rooms, "get", game.room()],
    ["GridMap.get", maps.tiles, "get", tile],
  ];
  const lines = cases.map(([name, map, method, key]) => {
    (map as any).set(key, 7);
    const repeat = () => {
      const start = os.clock();
      for (const _ of $range(1, CALLS)) map[method](key, 7);
      return ((os.clock() - start) * 1e6) / CALLS;
    };
    const times: number[] = [];
    for (const _ of $range(1, turns)) times.push(repeat());
    table.sort(times);
    collectgarbage("stop");
    const before = collectgarbage("count");
    repeat();
    const bytes = ((collectgarbage("count") - before) * 1024) / CALLS;
    collectgarbage("restart");
    assertEqual((map as any).get(key), 7);
    return [name, times[times.length >>> 1], bytes].join("\t");
  });
  return lines.join("\n");
}
