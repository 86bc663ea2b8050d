local testing = require("savescope.testing")

testing.it("a run goes on across the switch", function()
  local mod = { folder = "mod", files = testing.builtMod("before").files }
  local game = testing.launch({ mods = { mod } })
  local function playAndReturn(expected)
    testing.assertEqual(game:command("play"), { expected })
    game:quit()
    mod.files = testing.builtMod("after").files
    game:relaunch()
    game:continueRun()
  end
  game:startRun()
  playAndReturn("1, 1, 11, size 11, size 11")
  playAndReturn("2, 2, 12, size 12, size 11")
  playAndReturn("3, 3, 13, size 13, size 11")
  testing.assertContains(game:readSave(), '"$run:Commands"')
end)
