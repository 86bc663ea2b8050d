-- Watches the game apart from savescope. For each row of "What is inferred" in docs/lifecycle.md it
-- logs whether the row holds, and the callbacks that it saw.
local ROWS = {
  { "room frame", "take a door into a room with something in it" },
  { "floor signs", "go down a floor" },
  { "rewind timer", "use the hourglass" },
  { "hourglass slots", "use the hourglass with REPENTOGON 1.0.12 or later" },
  { "game saves", "go down a floor with REPENTOGON 1.0.12 or later" },
  { "continue frame", "exit and continue" },
  { "crash on floor 1", "end the game's process on the first floor of a new run, then continue" },
  { "console rewind", "take a door and type rewind in the console" },
  { "exit removals", "exit from a room with a pickup or an enemy in it" },
  { "returned value", "play one frame" },
  { "new run frame", "start a new run" },
  { "floor save", "end the game's process on a later floor, then continue" },
  { "unload", "type luamod and this mod's folder in the console, in a run of Repentance" },
  { "rng class", "play one frame" },
  { "leaving removals", "take a door out of a room with a pickup in it" },
  { "direct change", "type l Game():ChangeRoom(84) in the console, in a room with a pickup" },
  { "returning pickups", "come back to a room with a pickup or a slot machine in it" },
  { "kept kinds", "come back to a room with a prop, minecart, pitfall, spawner or beaten Gideon" },
  { "spawn place", "come back to a room with a pickup in it" },
  { "reroll", "use the D6 on an item" },
  { "moving box", "pack a pickup with Moving Box, and unpack it" },
  { "myosotis", "go down a floor with Myosotis, from a room with a pickup in it" },
  { "ascent", "leave a pickup in a treasure room, and visit that room in the Ascent" },
  { "maze", "walk between visited rooms under Curse of the Maze until two have swapped" },
  { "goto index", "type goto d.2 in the console, and leave that room before you exit" },
  { "player order", "exit and continue" },
  { "restored players", "use the hourglass" },
  { "genesis", "use Genesis" },
  { "swap", "use Flip as Tainted Lazarus, or Esau Jr." },
}

local TRACED = {
  "POST_PLAYER_INIT", "POST_GAME_STARTED", "POST_GAME_END", "PRE_GAME_EXIT", "POST_NEW_LEVEL",
  "POST_NEW_ROOM", "PRE_ROOM_ENTITY_SPAWN", "PRE_ENTITY_SPAWN",
  "POST_ENTITY_REMOVE", "PRE_NEW_ROOM", "PRE_LEVEL_INIT",
  "PRE_GLOWING_HOURGLASS_SAVE", "POST_GLOWING_HOURGLASS_SAVE", "PRE_GLOWING_HOURGLASS_LOAD",
  "POST_GLOWING_HOURGLASS_LOAD",
}
local HOURGLASS, LEVEL_START_TRIGGERED = 422, 19

--- What savescope looks at, as it is at this moment.
local function look()
  local game = Game()
  local level = game:GetLevel()
  return {
    frame = game:GetFrameCount(),
    time = game.TimeCounter,
    layout = level:GetDungeonPlacementSeed(),
    hasStarted = REPENTANCE and level:GetStateFlag(LEVEL_START_TRIGGERED),
  }
end

return function(mod, journal)
  local log, fail = journal.log, journal.fail
  local observer, reported = {}, {}
  --- The callbacks since the last frame of play, in order, and what was noted in each.
  local trace, seen = {}, {}
  local usedHourglass, atEntry = false, nil
  --- What a continue after a crash is compared with.
  local memory = { persistent = { floorFrame = 0, hasExited = true } }
  mod:saveDataManager("observer", memory)

  local function report(row, holds)
    reported[row] = true
    local order = table.concat(trace, " ")
    log(("inferred, %s: %s. Callbacks: %s"):format(row, holds and "holds" or "DOES NOT HOLD", order))
    if not holds then fail("the game is not as inferred: " .. row) end
  end
  observer.report = report

  local function note(name, first)
    local label = name
    if type(first) == "boolean" or name:find("HOURGLASS") then label = ("%s(%s)"):format(name, first) end
    if trace[#trace] ~= label then trace[#trace + 1] = label end
    seen[name] = true
    seen[label] = true
  end

  for _, name in ipairs(TRACED) do
    local id = ModCallbacks["MC_" .. name]
    if id then mod:AddCallback(id, function(_, first) note(name, first) end) end
  end

  local function on(name, handler, filter)
    mod:AddCallback(ModCallbacks["MC_" .. name], function() handler() end, filter)
  end
  on("USE_ITEM", function() usedHourglass = true end, HOURGLASS)
  on("POST_PLAYER_INIT", function() seen.initFrame = seen.initFrame or Game():GetFrameCount() end)
  on("POST_GAME_STARTED", function() seen.startedAt = Isaac.GetFrameCount() end)
  on("PRE_ROOM_ENTITY_SPAWN", function()
    if seen.POST_NEW_ROOM or seen.firstSpawn then return end
    seen.firstSpawn = look()
    seen.firstSpawn.roomFrame = Game():GetRoom():GetFrameCount()
  end)
  on("POST_NEW_ROOM", function() seen.room = seen.room or look() end)
  on("POST_NEW_LEVEL", function()
    memory.persistent.floorFrame, memory.persistent.hasExited = Game():GetFrameCount(), false
  end)
  on("PRE_GAME_EXIT", function()
    memory.persistent.hasExited = true
    local entities = 0
    for _, entity in ipairs(Isaac.GetRoomEntities()) do
      if entity.Type ~= 1 then entities = entities + 1 end
    end
    seen.exit = { frame = Game():GetFrameCount(), at = Isaac.GetFrameCount(), entities = entities }
  end)
  on("POST_ENTITY_REMOVE", function()
    if seen.exit and not seen.POST_PLAYER_INIT then seen.exit.entities, seen.exit.removed = seen.exit.entities - 1, true end
  end)

  local function classify()
    if seen["POST_GAME_STARTED(false)"] then return "new run" end
    if seen.POST_GAME_STARTED then
      if not seen.exit then return "launch" end
      -- A continue from the menu takes the player many frames.
      return seen.startedAt - seen.exit.at < 10 and "console rewind" or "continue"
    end
    if seen.POST_NEW_LEVEL then return "floor" end
    return usedHourglass and "hourglass" or "door"
  end

  local function judge(event)
    local spawn = seen.firstSpawn
    local early = spawn or seen.room
    local hasSlots = ModCallbacks.MC_PRE_GLOWING_HOURGLASS_LOAD ~= nil
    if event == "door" and spawn then
      report("room frame", spawn.roomFrame == 0)
    elseif event == "floor" then
      if REPENTANCE then report("floor signs", not early.hasStarted) else report("floor signs", early.layout ~= atEntry.layout) end
      if hasSlots then report("game saves", seen["PRE_GLOWING_HOURGLASS_SAVE(-1)"] == true) end
    elseif event == "hourglass" then
      report("rewind timer", early.time <= atEntry.time)
      if hasSlots then report("hourglass slots", seen.PRE_GLOWING_HOURGLASS_LOAD == true) end
    elseif event == "continue" then
      report("continue frame", math.abs(seen.initFrame - seen.exit.frame) <= 2)
      if seen.exit.removed or seen.exit.entities > 0 then report("exit removals", seen.exit.entities <= 0) end
    elseif event == "console rewind" then
      report("console rewind", seen.startedAt == seen.exit.at)
    elseif event == "launch" and seen.initFrame == 0 then
      report("crash on floor 1", true)
    elseif event == "launch" and not memory.persistent.hasExited then
      report("floor save", math.abs(seen.initFrame - memory.persistent.floorFrame) <= 2)
    elseif event == "new run" then
      report("new run frame", seen.initFrame == 0)
    end
  end

  --- Call at each update. In the first frame of play in a room, returns how the player came there.
  function observer.takeEvent()
    if Game():GetRoom():GetFrameCount() == 0 then return nil end
    local event = seen.room and classify()
    if event then
      log(event .. ": " .. table.concat(trace, " "))
      if atEntry or event == "launch" or event == "new run" then judge(event) end
      usedHourglass, atEntry = false, seen.room
    end
    seen = {}
    return event
  end

  --- Call at the end of each update. Until then, a report names this frame's callbacks.
  function observer.endFrame()
    if Game():GetRoom():GetFrameCount() > 0 then trace = {} end
  end

  --- Call last. It ends one POST_RENDER with a value, to see whether the next handler still runs.
  function observer.watchDispatch()
    local frames, wasSkipped = 0, true
    mod:AddCallback(ModCallbacks.MC_POST_RENDER, function()
      frames = frames + 1
      if frames == 1 then return true end
      if frames > 2 then return end
      reported["returned value"] = true
      log("inferred, returned value: " .. (wasSkipped and "holds" or "does not hold, which is harmless") .. ". Callbacks: POST_RENDER")
    end)
    mod:AddCallback(ModCallbacks.MC_POST_RENDER, function()
      if frames == 1 then wasSkipped = false end
    end)
  end

  function observer.listUnseen()
    for _, row in ipairs(ROWS) do
      if not reported[row[1]] then log(("inferred, %s: not seen. To see it, %s."):format(row[1], row[2])) end
    end
  end

  return observer
end
