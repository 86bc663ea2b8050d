-- Copy dist/savescope.lua beside this file.
local savescope = include("savescope")
local mod = savescope.initSaveDataManager(RegisterMod("Boss Diary", 1))

local v = {
  persistent = { wins = savescope.newDefaultMap(0) },
  run = { beaten = savescope.newSet(), fights = savescope.newPlayerMap(0) },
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
  for index = 0, Game():GetNumPlayers() - 1 do
    local player = Isaac.GetPlayer(index)
    v.run.fights:set(player, v.run.fights:getAndSetDefault(player) + 1)
  end
  if settings.announce then
    print(name .. " goes into the diary.")
  end
end)

mod:AddCallback(ModCallbacks.MC_EXECUTE_CMD, function(_, command, parameters)
  if command == "diary" and parameters == "quiet" then
    settings.announce = false
  elseif command == "diary" and parameters == "party" then
    for player, fights in savescope.entries(v.run.fights) do
      print("Controller " .. player.ControllerIndex .. ": " .. fights)
    end
  elseif command == "diary" then
    for name, wins in savescope.entries(v.persistent.wins) do
      print(name .. ": " .. wins)
    end
  end
end)
