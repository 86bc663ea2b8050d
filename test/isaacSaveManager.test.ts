import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { expect } from "chai";
import { SpecRunner } from "../cli/SpecRunner";
import { ROOT } from "../scripts/compile";

const FOLDER = path.join(ROOT, "../shared/ism-saves");

const MOD = `
  local savescope = include("savescope")
  local mod = savescope.initSaveDataManager(RegisterMod("M", 1))
  local v = {
    persistent = { settings = {} },
    run = { charges = savescope.newPlayerMap(0), level = savescope.newEntityMap(0) },
    level = {
      hits = savescope.newPlayerMap(0),
      visits = savescope.newRoomMap(0),
      cracks = savescope.newGridMap(0),
      plays = savescope.newEntityMap(0),
      price = savescope.newEntityMap(0),
    },
  }
  mod:saveDataManager("f", v)
  savescope.importIsaacSaveManager(mod, v, {
    persistent = "persistent",
    ["persistent.settings"] = "settings",
    run = "run",
    ["run.rewinds"] = "noHourglass.run.rewinds",
    level = "floor",
    ["level.visits"] = "room.visits",
    ["level.cracks"] = "room.cracks",
    ["level.plays"] = "room.plays",
    ["level.price"] = "rerollPickup.price",
  })`;

/** Plays the run that the files were written in, and continues it from one of them. */
const PLAY = `
  local testing = require("savescope.testing")
  local game = testing.launch()
  game:startRun({ players = 2 })
  game:spawn({ type = 3, seed = 8001 })
  game:enterRoom({
    name = "1",
    entities = { { type = 5, seed = 9001, position = { X = 100, Y = 200 } }, { type = 6, seed = 7001 } },
    grid = { { index = 37, type = 2 } },
  })
  game:enterRoom()
  game:enterRoom()
  game:tick()
  for index, player in ipairs(game:players()) do
    player:GetCollectibleRNG(1):SetSeed(index * 100000000 + 79888, 35)
  end
  game:quit()
  game:writeSave(testing.builtMod("m").files.old)
  game:crash()
  game:continueRun()
  game:quit()
  game:relaunch()
  game:continueRun()
  game:enterRoom("1")

  local v = game:state("f")
  local found = {
    v.persistent.wins, tostring(v.persistent.unlocks.goldenKey), v.persistent.settings.language,
    v.run.coins, table.concat(v.run.seen), v.run.rewinds, tostring(v.level.shopVisited),
    v.level.hits:get(game:players()[2]),
  }
  for _, map in ipairs({ v.run.charges, v.run.level, v.level.visits, v.level.plays, v.level.price, v.level.cracks }) do
    found[#found + 1] = "[" .. table.concat(map:values(), ",") .. "]"
  end
  return table.concat(found, " ")`;

(existsSync(FOLDER) ? describe : describe.skip)("a file that IsaacSaveManager itself wrote", () => {
  for (const [version, owned] of [
    ["1.0.3", "[] [] [] [] []"],
    ["2.1.5", "[4] [7] [3] [15] []"],
    ["2.4", "[4] [7] [3] [15] [2]"],
  ]) {
    it(`opens, from version ${version}`, () => {
      const runner = new SpecRunner("5.3");
      runner.addModFile("m", "main.lua", MOD);
      runner.addModFile("m", "savescope.lua", readFileSync(path.join(ROOT, "dist/savescope.lua")));
      runner.addModFile("m", "old", readFileSync(path.join(FOLDER, `${version}.dat`)));
      const found = runner.evaluate(PLAY).toString();
      runner.close();
      expect(found).to.equal(`12 true français 41 312 2 true 5 [1,2] ${owned}`);
    });
  }
});
