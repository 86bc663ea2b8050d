-- Writes to log.txt. Each step is announced before it is taken, so that after a crash the last line
-- names the cause.

--- The callbacks in which savescope works. The unload is left out: a log line can crash the game then.
local ANNOUNCED = {
  "POST_PLAYER_INIT", "POST_GAME_STARTED", "POST_GAME_END", "PRE_GAME_EXIT", "POST_NEW_LEVEL",
  "POST_NEW_ROOM", "PRE_USE_ITEM", "USE_ITEM", "PRE_SPAWN_CLEAN_AWARD", "POST_SAVESLOT_LOAD",
  "PRE_NEW_ROOM", "PRE_ROOM_EXIT", "PRE_GLOWING_HOURGLASS_SAVE", "POST_GLOWING_HOURGLASS_SAVE",
  "PRE_GLOWING_HOURGLASS_LOAD", "POST_GLOWING_HOURGLASS_LOAD",
}
--- These fire all the time, so they are announced only between two frames of play in different rooms.
local FREQUENT = {
  "PRE_ROOM_ENTITY_SPAWN", "PRE_ENTITY_SPAWN", "POST_ENTITY_REMOVE", "FAMILIAR_INIT",
  "POST_NPC_INIT", "POST_PICKUP_INIT", "POST_UPDATE",
}
local BEFORE_SAVESCOPE = -2000000

local function edition()
  local game = REPENTANCE_PLUS and "Repentance+" or REPENTANCE and "Repentance" or "Afterbirth+"
  local extender = REPENTOGON and " with REPENTOGON " .. tostring(REPENTOGON.Version) or ""
  return game .. extender .. ", " .. _VERSION
end

--- Call before initSaveDataManager. Afterbirth+ has no priorities, so there the first handler goes first.
return function(mod)
  local journal, step = { failures = {} }, nil

  function journal.log(text)
    step = nil
    Isaac.DebugString("[self-check] " .. text)
  end

  function journal.fail(text)
    journal.failures[#journal.failures + 1] = text
    journal.log("FAILED: " .. text)
  end

  function journal.announce(coming)
    if coming ~= step then journal.log("next: " .. coming) end
    step = coming
  end

  --- Call at the end of each update, so that a later crash is not blamed on a finished step.
  function journal.endFrame()
    if Game():GetRoom():GetFrameCount() > 0 then journal.announce("play") end
  end

  local function announceBefore(name, isWanted)
    local id = ModCallbacks["MC_" .. name]
    local function handler()
      if isWanted() then journal.announce("savescope handles " .. name) end
    end
    if id and mod.AddPriorityCallback then
      mod:AddPriorityCallback(id, BEFORE_SAVESCOPE, handler)
    elseif id then
      mod:AddCallback(id, handler)
    end
  end

  journal.log("edition: " .. edition())
  local function always() return true end
  local function isBetweenRooms() return step ~= "play" or Game():GetRoom():GetFrameCount() == 0 end
  for _, name in ipairs(ANNOUNCED) do announceBefore(name, always) end
  for _, name in ipairs(FREQUENT) do announceBefore(name, isBetweenRooms) end
  return journal
end
