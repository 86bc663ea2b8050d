-- Tells the test of each event, and runs its orders. The only hook that the game calls while it
-- waits for the player is that of the mouse, so the test moves the mouse until it has an answer.

local inner = wesnoth.game_events.on_event
function wesnoth.game_events.on_event(name)
  inner(name)
  std_print("event " .. name)
end

local ORDER = "~add-ons/Robot/order.lua"
-- The next scenario must not run the last order of this one again.
local done = filesystem.read_file(ORDER)

function wesnoth.game_events.on_mouse_move()
  local order = filesystem.read_file(ORDER)
  if order == done or wesnoth.current.synced_state ~= "unsynced" then return end
  done = order
  std_print("order taken")
  local result = assert(load(order))()
  std_print("answer " .. tostring(result))
end
