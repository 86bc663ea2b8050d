local testing = require("savescope.testing")
local ROOM = { entities = { { type = 10 }, { type = 5, variant = 20 } } }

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
    for _, row in ipairs({ "room frame", "floor signs", "rewind timer", "continue frame", "exit removals", "returned value" }) do
      testing.assertContains(game.log, "inferred, " .. row .. ": holds. Callbacks: ")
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

testing.it("fails where the game loses the file", function()
  local _, shown = play({}, function(game) game:writeSave(nil) end)
  testing.assertContains(shown[5], "FAILED with 3 faults. The first: after the continue, persistent holds 0 and not")
end)

testing.it("fails where the game's signals come later than inferred", function()
  local game, shown = play({ lateSignals = true })
  testing.assertContains(shown[5], "FAILED")
  testing.assertContains(game.log, "floor signs: DOES NOT HOLD")
end)
