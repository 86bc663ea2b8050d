---@type savescope.wesnoth
local savescope = wesnoth.require "~add-ons/Village_Trail/lua/savescope-wesnoth.lua"
local on_event = wesnoth.require "on_event"

local manager = savescope.initSaveDataManager("Village_Trail")

local v = {
  persistent = { fame = 0 }, -- for good, across campaigns
  run = { visits = savescope.newDefaultMap(0) }, -- for the campaign
  level = { villages = {} }, -- for the scenario
  room = { visits = 0 }, -- for the turn
}
manager:saveDataManager("trail", v)

on_event("moveto", function(event)
  local hex = wesnoth.map.get(event.x1, event.y1)
  if not hex.info.village then return end

  local unit = wesnoth.units.get(hex)
  v.persistent.fame = v.persistent.fame + 1
  v.run.visits:set(unit.id, v.run.visits:getAndSetDefault(unit.id) + 1)
  table.insert(v.level.villages, hex)
  v.room.visits = v.room.visits + 1

  local side = wesnoth.sides[unit.side]
  side.gold = side.gold + v.persistent.fame
  wesnoth.interface.add_chat_message(
    ("Villages: %d this turn, %d in this scenario, %d in this campaign, %d ever."):format(
      v.room.visits, #v.level.villages, v.run.visits:get(unit.id), v.persistent.fame))
end)

return v
