-- Plays the Coin Counter example in each edition. Returns a line for each event, a blank line, and
-- the save file.
local testing = require("savescope.testing")
local PENNY = { type = 5, variant = 20, subType = 1 }

--- isaac-typescript-definitions needs Repentance's BitSet128, but only while it loads.
local function lendBitSet(globals)
  if globals.BitSet128 then return end
  local register = globals.RegisterMod
  globals.BitSet128 = function() end
  globals.RegisterMod = function(...)
    globals.BitSet128 = nil
    return register(...)
  end
end

local function play(edition)
  local save = testing.builtMod("coin-counter").files["save1.dat"]
  local game = testing.launch({ edition = edition, save = save, setup = lendBitSet })
  local lines = { "event\truns started\tbest run\tthis run\tthis floor\tthis room" }

  local function show(event)
    local coins, runs = game:state("coins"), game:state("runs")
    lines[#lines + 1] = table.concat({
      event,
      runs.persistent.started,
      coins.persistent.bestRun,
      coins.run.total,
      coins.level.found,
      #coins.room.coins,
    }, "\t")
  end

  --- The RNG, the Vector and the PlayerMap, which the table does not show.
  local function gameValues()
    local coins, luck = game:state("coins").run, game:state("runs").run.luck
    return { luck:GetSeed(), coins.lastTakenAt.X, coins.taken:get(game:players()[1]) }
  end

  game:startRun()
  show("start a run")
  game:enterRoom({ entities = { PENNY, PENNY } })
  show("room with 2 coins")
  game:enterRoom({ entities = { PENNY } })
  show("room with 1 coin")
  game:nextFloor()
  show("next floor")
  game:take(game:spawn(PENNY))
  show("a coin drops")
  local atDoor = gameValues()
  game:enterRoom({ entities = { PENNY, PENNY, PENNY } })
  game:take(game:entities()[3])
  game:state("runs").run.luck:Next()
  show("room with 3 coins")
  game:useHourglass()
  testing.assertEqual(gameValues(), atDoor, edition)
  show("Glowing Hourglass")
  game:quit()
  show("save and quit")
  game:relaunch()
  show("relaunch (no load)")
  game:continueRun()
  testing.assertEqual(gameValues(), atDoor, edition)
  show("continue")
  game:restart()
  show("new run")
  game:quit()

  testing.assertEqual(game:takeErrors(), {}, edition)
  return table.concat(lines, "\n"), game:readSave()
end

--- REPENTOGON tells the slot in the menu, so there the file is loaded before the continue.
local function withoutMenu(text) return (text:gsub("relaunch[^\n]*", "")) end

local events, save = play("repentance")
for _, edition in ipairs(testing.EDITIONS) do
  if edition ~= "repentance" then
    testing.assertEqual(withoutMenu((play(edition))), withoutMenu(events), edition)
  end
end
return events .. "\n\n" .. save
