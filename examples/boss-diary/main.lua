-- Copy dist/savescope.lua beside this file.
local savescope = include("savescope")
local mod = savescope.initSaveDataManager(RegisterMod("Boss Diary", 1))

local v = {
  persistent = { wins = savescope.newDefaultMap(0) },
  run = { beaten = savescope.newSet() },
  room = { deaths = 0 },
}
mod:saveDataManager("diary", v)

local settings = savescope.createStorage({ use = savescope.newSaveDataInterface(mod, "settings") })
settings:addDefault({ announce = true })

local BOSSES = { [19] = "Larry Jr.", [20] = "Monstro", [45] = "Mom" }

mod:AddCallback(ModCallbacks.MC_POST_NPC_DEATH, function(_, npc)
  v.room.deaths = v.room.deaths + 1
  local name = BOSSES[npc.Type]
  if name == nil or v.run.beaten:has(name) then
    return
  end
  v.run.beaten:add(name)
  v.persistent.wins:set(name, v.persistent.wins:getAndSetDefault(name) + 1)
  if settings.announce then
    print(name .. " goes into the diary.")
  end
end)

mod:AddCallback(ModCallbacks.MC_EXECUTE_CMD, function(_, command, parameters)
  if command == "diary" and parameters == "quiet" then
    settings.announce = false
  elseif command == "diary" then
    for name, wins in savescope.entries(v.persistent.wins) do
      print(name .. ": " .. wins)
    end
  end
end)
