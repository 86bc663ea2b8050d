-- Checks savescope in the real game. It shows one step at a time, and compares each scope after
-- every change of room with what it should hold.
local load = include or require -- Afterbirth+ has no include.
local mod = RegisterMod("savescope self-check", 1)
local journal = load("self_check_journal")(mod)
local log, fail, announce, failures = journal.log, journal.fail, journal.announce, journal.failures

announce("load savescope")
local savescope = load("savescope")
announce("initSaveDataManager")
savescope.initSaveDataManager(mod)

announce("register plain values")
local v = { persistent = { mark = 0 }, run = { mark = 0 }, level = { mark = 0 }, room = { mark = 0 } }
mod:saveDataManager("check", v)

local SCOPES = { "persistent", "run", "level", "room" }
local HOURGLASS, FULL_CHARGE, TRAPDOOR = 422, 12, 17

local STEPS = {
  { event = "new run", text = "Start a new run." },
  { event = "door", text = "Go through a door." },
  {
    event = "hourglass",
    text = "Use the Glowing Hourglass that you now hold.",
    prepare = function() Isaac.GetPlayer(0):AddCollectible(HOURGLASS, FULL_CHARGE, true) end,
  },
  {
    event = "floor",
    text = "Go down the trapdoor.",
    prepare = function()
      local room = Game():GetRoom()
      Isaac.GridSpawn(TRAPDOOR, 0, room:FindFreePickupSpawnPosition(room:GetCenterPos(), 80, true), true)
    end,
  },
  { event = "continue", text = "Exit to the menu, then continue. Do not close the game." },
}

local step = 1
--- The number that was last written to every scope, and the event before the one at hand.
local mark, lastEvent

local observer = load("self_check_observer")(mod, journal)
local observeOwners = load("self_check_owners")(mod, observer)
local values = load("self_check_values")(mod, savescope, journal, observer)
local maps = load("self_check_maps")(mod, savescope, journal)
-- Only luamod loads a mod in a run, and nothing else brings the room scope back.
if REPENTANCE and Game():GetSeeds():GetStartSeed() ~= 0 then
  observer.report("unload", v.room.mark ~= 0)
end
mod:saveDataManagerOn("problem", function(problem) fail(problem.message) end)

--- What each scope should hold after an event. Nil where this mod cannot know.
local function expected(event)
  if event == "new run" then return { mark or v.persistent.mark, 0, 0, 0 } end
  if mark == nil then return nil end
  if event == "door" or event == "continue" then return { mark, mark, mark, 0 } end
  if event == "floor" then return { mark, mark, 0, 0 } end
  if event == "hourglass" and lastEvent == "door" then return { mark, mark - 1, mark - 1, 0 } end
end

local function verdict()
  if #failures == 0 then return "PASSED: savescope works in this game." end
  return ("FAILED with %d faults. The first: %s"):format(#failures, failures[1])
end

local function check(event)
  local marks = step <= #STEPS and expected(event)
  for index, scope in ipairs(marks and SCOPES or {}) do
    if v[scope].mark ~= marks[index] then
      fail(("after the %s, %s holds %s and not %d"):format(event, scope, v[scope].mark, marks[index]))
    end
  end
  if marks and event ~= "new run" then
    values.check(event, marks[2])
    maps.check(event, marks[2])
  end
  if marks and event == STEPS[step].event then
    log(("step %d is done: %s"):format(step, event))
    step = step + 1
    if step > #STEPS then
      observer.listUnseen()
      log(verdict())
    elseif STEPS[step].prepare then
      announce("prepare step " .. step)
      STEPS[step].prepare()
    end
  end
  mark, lastEvent = (mark or v.persistent.mark) + 1, event
  for _, scope in ipairs(SCOPES) do v[scope].mark = mark end
  values.write(mark)
  maps.write(mark, step <= #STEPS)
end

mod:AddCallback(ModCallbacks.MC_POST_UPDATE, function()
  local event = observer.takeEvent()
  observeOwners(event)
  if event then check(event) end
  observer.endFrame()
  journal.endFrame()
end)

mod:AddCallback(ModCallbacks.MC_POST_RENDER, function()
  local first, second = verdict(), "Please send in the [self-check] lines of log.txt."
  if step <= #STEPS then
    first, second = ("savescope self-check, step %d of %d"):format(step, #STEPS), STEPS[step].text
    if STEPS[step].event == "hourglass" and lastEvent ~= "door" then
      second = "Go through a door, then use the Glowing Hourglass."
    end
  end
  local green = #failures == 0 and 1 or 0
  Isaac.RenderText(first, 60, 50, 1, green, green, 1)
  Isaac.RenderText(second, 60, 62, 1, 1, 1, 1)
end)

observer.watchDispatch()
announce("wait for a run")
