import { assertEqual, builtMod, launch } from "savescope/testing";

const CALLS = 20000;

/** A call on `any` would compile to a dot. */
type Methods = Record<string, (this: unknown, ...args: unknown[]) => Methods>;
type Functions = Record<string, (this: void, ...args: unknown[]) => any>;

/**
 * Times the maps of players, entities, rooms and tiles on an owner that they know. Returns a line
 * for each call: its name, its median in microseconds, and its garbage in bytes.
 */
export function measureLookups(turns: number): string {
  const maps: Record<string, Methods> = {};
  let sandbox: Functions;
  const main = () => {
    const lib: Functions = sandbox.include("savescope");
    const mod: Methods = lib.initSaveDataManager(sandbox.RegisterMod("Lookups", 1));
    for (const name of ["PlayerMap", "EntityMap", "RoomMap", "GridMap"])
      maps[name] = lib[`new${name}`](0);
    mod.saveDataManager("maps", { run: maps });
  };
  const game = launch({
    setup: (globals) => (sandbox = globals as Functions),
    mods: [{ folder: "lookups", files: builtMod("libraries").files, main }],
  });
  game.startRun({ players: 2, entities: [{ type: 5 }] });
  game.tick();
  const player = game.players()[1];

  const cases: [name: string, method: string, key: unknown][] = [
    ["PlayerMap", "get", player],
    ["PlayerMap", "getAndSetDefault", player],
    ["PlayerMap", "set", player],
    ["EntityMap", "get", game.entities()[0]],
    ["RoomMap", "get", game.room()],
    ["GridMap", "get", (sandbox.Game() as Methods).GetRoom().GetGridEntity(0)],
  ];
  const lines = cases.map(([name, method, key]) => {
    const map = maps[name].set(key, 7);
    const microseconds = () => {
      const start = os.clock();
      for (let left = CALLS; left > 0; left--) map[method](key, 7);
      return ((os.clock() - start) * 1e6) / CALLS;
    };
    const times: number[] = [];
    while (times.length < turns) times.push(microseconds());
    table.sort(times);
    collectgarbage("stop");
    const before = collectgarbage("count");
    microseconds();
    const bytes = ((collectgarbage("count") - before) * 1024) / CALLS;
    collectgarbage("restart");
    assertEqual(map.get(key), 7);
    return [`${name}.${method}`, times[turns >>> 1], bytes].join("\t");
  });
  return lines.join("\n");
}
