-- Plays the Coin Counter example. Returns a line for each event, a blank line, and the save file.
local testing = require("savescope.testing")
local game = testing.launch({ save = testing.builtMod("coin-counter").files["save1.dat"] })
local PENNY = { type = 5, variant = 20, subType = 1 }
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

game:startRun()
show("start a run")
game:enterRoom({ entities = { PENNY, PENNY } })
show("room with 2 coins")
game:enterRoom({ entities = { PENNY } })
show("room with 1 coin")
game:nextFloor()
show("next floor")
game:spawn(PENNY)
show("a coin drops")
game:enterRoom({ entities = { PENNY, PENNY, PENNY } })
show("room with 3 coins")
game:useHourglass()
show("Glowing Hourglass")
game:quit()
show("save and quit")
game:relaunch()
show("relaunch (no load)")
game:continueRun()
show("continue")
game:restart()
show("new run")
game:quit()

assert(#game:takeErrors() == 0, "the example threw an error")
return table.concat(lines, "\n") .. "\n\n" .. game:readSave()
