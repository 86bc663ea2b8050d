import { assertEqual, assertTrue, builtMod, describe, EDITIONS, it } from "savescope/testing";
import { seededRng } from "./support/boot";
import { boot, coin, familiar } from "./support/owners";

/** The first column of the list in docs/architecture.md. */
function documented(): string[] {
  const page = builtMod("docs").files["architecture.md"];
  const [section] = string.match(page, "## What savescope changes outside the mod(.-)\n## ");
  const names: string[] = [];
  for (const [name] of string.gmatch(section, "\n| `(.-)`")) names.push(name);
  return names.sort();
}

/** Notes every table that a mod can reach from the globals, and gives what has changed since. */
function watch(globals: object) {
  const tables: [path: string, table: any, fields: LuaMap<any, any>, metatable: unknown][] = [];
  const seen = new LuaSet<any>();
  const add = (path: string, table: any) => {
    if (type(table) !== "table" || seen.has(table)) return;
    seen.add(table);
    tables.push([path, table, new LuaMap(), getmetatable(table)]);
  };
  const join = (path: string, key: unknown) => (path === "" ? `${key}` : `${path}.${key}`);
  add("", globals);
  add('getmetatable("")', getmetatable(""));
  add("getmetatable(Game())", getmetatable(Game()));
  for (const [path, table, fields, metatable] of tables) {
    for (const [key, value] of pairs(table)) {
      fields.set(key, value);
      add(join(path, key), value);
    }
    add(`getmetatable(${path})`, metatable);
    // The simulator builds a class when it is first asked for.
    add(`getmetatable(${path}).__class`, (metatable as any)?.__class);
  }
  const changed = new Set<string>();
  const look = () => {
    for (const [path, table, fields, metatable] of tables) {
      if (getmetatable(table) !== metatable) changed.add(`getmetatable(${path})`);
      for (const side of [table, fields]) {
        for (const [key] of pairs(side))
          if (!rawequal(rawget(table, key), fields.get(key))) changed.add(join(path, key));
      }
    }
    return [...changed].sort();
  };
  return { look, sees: (object: unknown) => seen.has(getmetatable(object)) };
}

describe("what savescope changes outside the mod", () => {
  for (const edition of EDITIONS) {
    it(`is the list in the docs (${edition})`, () => {
      let watcher: ReturnType<typeof watch>;
      const t = boot(
        (mod, lib) => {
          const v = {
            persistent: { colour: Color(1, 1, 1, 1, 0, 0, 0), place: Vector(1, 2) },
            run: { rng: seededRng(5, 9), players: lib.newPlayerMap(0), all: lib.newEntityMap(0) },
            level: { rooms: lib.newRoomMap(0), tiles: lib.newGridMap(0) },
          };
          mod.saveDataManager("f", v);
          lib.createDeadSeaScrollsProvider(mod as never);
          // The mod's own handler runs between the unload and the next init.
          mod.AddPriorityCallback?.(73, 2000000, () => void watcher.look());
          return v;
        },
        { edition, setup: (globals) => (watcher = watch(globals)) },
      );
      const { game } = t;
      game.startRun({ entities: [coin(), familiar()] });
      for (const object of [RNG(), Vector(0, 0), Game(), Game().GetLevel(), Isaac.GetPlayer(0)])
        assertTrue(watcher.sees(object), "a class of the game is not watched");
      t.v.run.players.set(game.players()[0], 1);
      t.v.run.all.set(game.entities()[0], 1);
      game.enterRoom();
      game.useHourglass();
      game.nextFloor();
      t.lib.deepCopy(t.v);
      game.quit();
      game.continueRun();
      assertEqual(watcher.look(), ["getmetatable(RNG).__call", "getmetatable(RNG).savescopeMade"]);

      t.mod.saveDataManagerConsole("data");
      t.mod.saveDataManagerSetGlobal();
      game.command('l savescopeConsole "data list"');
      game.reloadMod();
      game.die();
      game.startRun();
      // Afterbirth+ has no callback for an unload.
      const isPossible = (name) => edition !== "afterbirth+" || name !== "__savescopeHandovers";
      assertEqual(
        watcher.look(),
        documented().filter((name) => isPossible(name)),
      );
      assertEqual(game.globals.__savescopeHandovers, undefined);
    });
  }
});
