-- Watches players, entities and rooms apart from savescope, for the rows on which the four maps rest.
local PICKUP, SLOT, EFFECT = 5, 6, 1000
local MOVING_BOX, GENESIS, ESAU_JR, FLIP, MYOSOTIS = 523, 622, 703, 711, 137
local TREASURE_ROOM, BOSS_ROOM, GOTO_ROOM, GOTO_INDEX, BACKWARDS_PATH = 4, 5, -3, 509, 48
local LAZARUS_FORMS = { [29] = true, [38] = true }
local ONE_TILE, SWAP_FRAMES = 40, 2

--- The row that says that an entity comes back with its room, if one does.
local function rowFor(entity)
  local kind, variant = entity.Type, entity.Variant
  -- The game drops empty pedestals, opened chests and throwable bombs.
  local isPickup = kind == PICKUP and entity.SubType ~= 0 and variant ~= 41
  if isPickup or kind == SLOT then return "returning pickups" end
  if kind == 960 or (kind == 965 and variant ~= 10) or (kind == 291 and entity.SpawnerType == 0)
    or (kind == 907 and entity.SubType == 1) or (kind == EFFECT and variant == 120) then
    return "kept kinds"
  end
end

local function placeOf(vector) return { x = vector.X, y = vector.Y } end

local function isNear(first, second)
  return math.abs(first.x - second.x) <= ONE_TILE and math.abs(first.y - second.y) <= ONE_TILE
end

--- The room and the players as they are now. It keeps none of the game's objects.
local function look()
  local level = Game():GetLevel()
  local room = level:GetCurrentRoomDesc()
  local view = { index = room.ListIndex, seed = room.SpawnSeed, things = {}, players = {} }
  view.isGoto = room.GridIndex == GOTO_ROOM
  if room.Data and (room.Data.Type == TREASURE_ROOM or room.Data.Type == BOSS_ROOM) then
    local isAlternate = tostring(level:GetStageType() >= 4)
    view.ascentKey = table.concat({ level:GetStage(), isAlternate, room.Data.Type, room.Data.Variant }, " ")
  end
  for _, entity in ipairs(Isaac.GetRoomEntities()) do
    local row = rowFor(entity)
    if row then
      view.things[GetPtrHash(entity)] = {
        row = row,
        isPickup = entity.Type == PICKUP,
        seed = entity.InitSeed,
        place = placeOf(entity.Position),
        home = placeOf(entity.TargetPosition),
      }
    end
  end
  for index = 1, Game():GetNumPlayers() do
    local player = Isaac.GetPlayer(index - 1)
    view.hasMyosotis = view.hasMyosotis or player:HasTrinket(MYOSOTIS)
    view.players[index] = {
      address = GetPtrHash(player),
      character = player:GetPlayerType(),
      seed = player:GetCollectibleRNG(1):GetSeed(),
    }
  end
  return view
end

local function any(list, test)
  for key, one in pairs(list) do
    if test(one, key) then return true end
  end
  return false
end

local function sharesSeed(things, others)
  return any(things, function(thing)
    return any(others, function(other) return other.seed == thing.seed end)
  end)
end

local function agree(players, others, field)
  return #players == #others and not any(players, function(player, index) return player[field] ~= others[index][field] end)
end

--- Returns a function to call at each update, with the observer's event if there is one.
return function(mod, observer)
  local report = observer.report
  --- Views: of the last frame of play, of the last door, of this floor's rooms, and for the Ascent.
  local last, atDoor, visited, forAscent = nil, nil, {}, {}
  local packed, swap
  local function newFrame() return { removed = {}, initAt = {}, playerInits = {}, used = {} } end
  --- What the callbacks have told since the last frame of play.
  local heard = newFrame()

  local function on(name, handler)
    mod:AddCallback(ModCallbacks["MC_" .. name], function(_, ...) handler(...) end)
  end
  on("POST_ENTITY_REMOVE", function(entity)
    local thing = last and last.things[GetPtrHash(entity)]
    if thing then heard.removed[thing] = Game():GetRoom():GetFrameCount() end
  end)
  on("PRE_ENTITY_SPAWN", function(_, _, _, position) heard.announced = placeOf(position) end)
  on("POST_PICKUP_INIT", function(pickup)
    -- In Afterbirth+ an entity has no place in its init.
    heard.initAt[GetPtrHash(pickup)] = REPENTANCE and placeOf(pickup.Position) or heard.announced or false
    heard.announced = nil
  end)
  on("POST_PLAYER_INIT", function(player) table.insert(heard.playerInits, GetPtrHash(player)) end)
  on("POST_NEW_ROOM", function() heard.wasPaused = Game():IsPaused() end)
  on("PRE_USE_ITEM", function(item, _, player)
    heard.used[item] = true
    if player and (item == ESAU_JR or (item == FLIP and LAZARUS_FORMS[player:GetPlayerType()])) then
      swap = swap or { deadline = Game():GetFrameCount() + SWAP_FRAMES, before = look().players }
    end
  end)

  local function judgeReturn(before, now)
    local holds = {}
    for _, thing in pairs(before.things) do
      holds[thing.row] = holds[thing.row] ~= false and any(now.things, function(other)
        return other.seed == thing.seed and (isNear(other.place, thing.place) or isNear(other.place, thing.home))
      end)
    end
    for row, result in pairs(holds) do report(row, result) end
    if any(now.things, function(thing) return thing.isPickup end) then
      report("spawn place", not any(now.things, function(thing, address)
        return thing.isPickup and not (heard.initAt[address] and isNear(heard.initAt[address], thing.place))
      end))
    end
  end

  local function judgeDoor(now)
    if next(heard.removed) then
      local isAtFrameZero = not any(heard.removed, function(frame) return frame ~= 0 end)
      report(heard.wasPaused and "leaving removals" or "direct change", isAtFrameZero)
    end
    if heard.used[GENESIS] then report("genesis", agree(now.players, last.players, "character")) end
    if now.isGoto then return report("goto index", now.index == GOTO_INDEX) end
    local before = visited[now.seed]
    if before then
      if before.index ~= now.index then report("maze", not next(before.things) or sharesSeed(before.things, now.things)) end
      judgeReturn(before, now)
    elseif now.ascentKey and REPENTANCE and Game():GetStateFlag(BACKWARDS_PATH) then
      before = forAscent[now.ascentKey]
      if before and next(before.things) then report("ascent", sharesSeed(before.things, now.things)) end
    end
  end

  local function judgeEvent(event, now)
    visited[last.seed] = last
    if last.ascentKey then forAscent[last.ascentKey] = last end
    if event == "door" then
      judgeDoor(now)
    elseif event == "floor" then
      local hadPickup = any(last.things, function(thing) return thing.isPickup end)
      if last.hasMyosotis and hadPickup then report("myosotis", sharesSeed(last.things, now.things)) end
    elseif event == "hourglass" and atDoor and atDoor.seed == now.seed then
      report("restored players", agree(now.players, atDoor.players, "character"))
      judgeReturn(atDoor, now)
    elseif event == "continue" then
      local place = 1
      for _, address in ipairs(heard.playerInits) do
        if now.players[place] and now.players[place].address == address then place = place + 1 end
      end
      report("player order", place > #now.players and agree(now.players, last.players, "seed"))
      judgeReturn(last, now)
    end
    if event == "door" then atDoor = last elseif event ~= "hourglass" then atDoor = nil end
    -- After these, what was seen of other rooms may have been undone.
    if event ~= "door" and event ~= "continue" then visited = {} end
    if event == "new run" then forAscent, packed = {}, nil end
  end

  local function judgePlay(now)
    for address, thing in pairs(now.things) do
      local before = last.things[address]
      if before and thing.isPickup and before.seed ~= thing.seed and not heard.removed[before] then
        report("reroll", heard.initAt[address] ~= nil)
      end
    end
    if heard.used[MOVING_BOX] and packed then
      report("moving box", sharesSeed(packed, now.things))
      packed = nil
    elseif heard.used[MOVING_BOX] and next(heard.removed) then
      packed = {}
      for thing in pairs(heard.removed) do packed[#packed + 1] = thing end
    end
    if swap and Game():GetFrameCount() >= swap.deadline then
      report("swap", not agree(now.players, swap.before, "address"))
      swap = nil
    end
  end

  return function(event)
    if Game():GetRoom():GetFrameCount() == 0 then return end
    local now = look()
    if last and event then
      judgeEvent(event, now)
    elseif last then
      judgePlay(now)
    end
    last, heard = now, newFrame()
  end
end
