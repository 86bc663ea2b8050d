local testing = require("savescope.testing")
local ROOM = { entities = { { type = 10 }, { type = 5, variant = 20 } } }
local COIN = { type = 5, variant = 20, subType = 1 }
local SEEN_IN_THE_STEPS = {
  "room frame", "floor signs", "rewind timer", "continue frame", "exit removals", "returned value",
  "new run frame", "rng class", "leaving removals", "returning pickups", "spawn place",
  "player order", "restored players",
}

--- Does what the screen asks for. Returns the game, and each first and second line that it showed.
local function play(options, misbehave)
  local screen, shown = {}, {}
  options.setup = function(globals)
    globals.Isaac.RenderText = function(text) screen[#screen + 1] = text end
  end
  local game = testing.launch(options)
  local actions = {
    function() game:startRun() end,
    function() game:enterRoom(ROOM) end,
    function() game:useHourglass() end,
    function() game:nextFloor(ROOM) end,
    function()
      game:quit()
      if misbehave then misbehave(game) end
      game:continueRun()
    end,
  }
  for _, action in ipairs(actions) do
    action()
    game:tick(2)
    shown[#shown + 1] = screen[#screen - 1] .. " / " .. screen[#screen]
  end
  return game, shown
end

for _, edition in ipairs(testing.EDITIONS) do
  testing.it("leads through its steps and passes in " .. edition, function()
    local game, shown = play({ edition = edition })
    for step, part in ipairs({ "a door", "Hourglass", "trapdoor", "then continue", "PASSED" }) do
      testing.assertContains(shown[step], part)
    end
    testing.assertContains(game.log, "[self-check] edition: ")
    testing.assertContains(game.log, "[self-check] PASSED")
    for _, row in ipairs(SEEN_IN_THE_STEPS) do
      testing.assertContains(game.log, "inferred, " .. row .. ": holds. Callbacks: ")
    end
    for _, map in ipairs({ "PlayerMap", "EntityMap", "RoomMap", "GridMap" }) do
      testing.assertContains(game.log, "after the hourglass, the " .. map .. " holds")
      testing.assertContains(game.log, "after the continue, the " .. map .. " holds")
    end
    local word = edition == "repentogon" and "holds" or "not seen"
    testing.assertContains(game.log, "hourglass slots: " .. word)
    testing.assertContains(game.log, "game saves: " .. word)
  end)
end

testing.it("goes on watching after its verdict", function()
  local game = play({})
  game:enterRoom()
  game:command("rewind")
  game:tick()
  testing.assertContains(game.log, "console rewind: holds. Callbacks: PRE_GAME_EXIT(true)")
  game:restart()
  game:crash()
  game:continueRun()
  game:tick()
  testing.assertContains(game.log, "crash on floor 1: holds")
end)

local function walk(game, ...)
  for _, room in ipairs({ ... }) do
    game:tick()
    game:enterRoom(room)
  end
end

--- What makes each of the other rows show.
local EXTRAS = {
  ["unload"] = function(game) game:reloadMod() end,
  ["floor save"] = function(game)
    game:nextFloor()
    game:crash()
    game:continueRun()
  end,
  ["direct change"] = function(game)
    walk(game, { name = "a" }, { entities = { COIN } })
    game:tick()
    Game():ChangeRoom(game:room("a").GridIndex)
  end,
  ["kept kinds"] = function(game) walk(game, { name = "a", entities = { { type = 960 } } }, {}, "a") end,
  ["reroll"] = function(game) game:reroll(game:spawn({ type = 5, variant = 100, subType = 1 })) end,
  ["moving box"] = function(game)
    game:useMovingBox()
    game:useMovingBox()
  end,
  ["myosotis"] = function(game)
    Isaac.GetPlayer(0):AddTrinket(137)
    game:nextFloor({ myosotis = true })
  end,
  ["ascent"] = function(game)
    walk(game, { name = "treasure", type = 4, entities = { COIN } })
    game:nextFloor()
    game:nextFloor({ stage = 2, ascent = true })
    walk(game, "treasure")
  end,
  ["maze"] = function(game)
    walk(game, { name = "a", entities = { COIN } }, { name = "b" }, {})
    game:swapRooms("a", "b")
    walk(game, "a", "b")
  end,
  ["goto index"] = function(game) walk(game, { gridIndex = -3 }) end,
  ["genesis"] = function(game) game:useGenesis() end,
  ["swap"] = function(game) game:useEsauJr() end,
}

for row, act in pairs(EXTRAS) do
  testing.it("reports the row " .. row .. " once the player has caused it", function()
    local game = play({})
    testing.assertContains(game.log, "inferred, " .. row .. ": not seen. To see it, ")
    act(game)
    game:tick(3)
    testing.assertContains(game.log, "inferred, " .. row .. ": holds")
    for _, line in ipairs(game.log) do assert(not line:find("FAILED"), line) end
  end)
end

testing.it("has named the step in its last line whenever the RNG class or the file is used", function()
  local last, steps = nil, {}
  local function watch(owner, name)
    local call = owner[name]
    owner[name] = function(...)
      steps[last] = true
      return call(...)
    end
  end
  local game = testing.launch({
    setup = function(globals)
      globals.Isaac.DebugString = function(line) last = line end
      watch(getmetatable(globals.RNG), "__call")
      watch(globals.Isaac, "SaveModData")
    end,
  })
  game:startRun()
  game:tick()
  testing.assertEqual(last, "[self-check] next: play")
  game:quit()
  local named = {}
  for line in pairs(steps) do named[#named + 1] = line:match("^%[self%-check%] next: (.*)") or error(line) end
  testing.assertContains(named, "register an RNG")
  testing.assertContains(named, "savescope handles PRE_GAME_EXIT")
end)

testing.it("fails where a continue does not bring back the maps and the RNG", function()
  local game = play({}, function(game)
    game:writeSave((game:readSave():gsub("%$run:values", "$run:other"):gsub("%$run:maps", "$run:another")))
  end)
  testing.assertContains(game.log, "FAILED: after the continue, the RNG is not as it was")
  testing.assertContains(game.log, "FAILED: after the continue, the RoomMap holds nil")
end)

testing.it("fails where the game loses the file", function()
  local _, shown = play({}, function(game) game:writeSave(nil) end)
  testing.assertContains(shown[5], "faults. The first: after the continue, persistent holds 0 and not")
end)

testing.it("fails where the game's signals come later than inferred", function()
  local game, shown = play({ lateSignals = true })
  testing.assertContains(shown[5], "FAILED")
  testing.assertContains(game.log, "floor signs: DOES NOT HOLD")
end)
