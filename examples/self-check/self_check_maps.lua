-- Checks the four maps. It gives the mark to each player, and to the room, a tile and a coin.
local PICKUP, COIN, PENNY = 5, 20, 1

local function firstTile()
  local room = Game():GetRoom()
  for index = 0, room:GetGridSize() - 1 do
    local tile = room:GetGridEntity(index)
    if tile then return tile end
  end
end

return function(mod, savescope, journal)
  local announce, maps = journal.announce, {}

  announce("register the four maps")
  local v = {
    run = {
      players = savescope.newPlayerMap(0),
      entities = savescope.newEntityMap(0),
      rooms = savescope.newRoomMap(0),
      tiles = savescope.newGridMap(0),
      --- What was marked last, to know it again without the maps.
      marked = { coinSeed = 0, players = 0 },
    },
  }
  mod:saveDataManager("maps", v)

  local function findCoin()
    for _, entity in ipairs(Isaac.GetRoomEntities()) do
      if entity.Type == PICKUP and entity.InitSeed == v.run.marked.coinSeed then return entity end
    end
  end

  local function spawnCoin()
    announce("spawn a coin")
    local room = Game():GetRoom()
    local corner = room:FindFreePickupSpawnPosition(room:GetTopLeftPos(), 40, true)
    return Isaac.Spawn(PICKUP, COIN, PENNY, corner, Vector(0, 0), nil)
  end

  function maps.write(mark, wantsCoin)
    local run, coin, tile = v.run, findCoin() or wantsCoin and spawnCoin(), firstTile()
    announce("write to the PlayerMap")
    run.marked.players = Game():GetNumPlayers()
    for index = 0, run.marked.players - 1 do run.players:set(Isaac.GetPlayer(index), mark + index / 8) end
    announce("write to the RoomMap")
    run.rooms:set(Game():GetLevel():GetCurrentRoomDesc(), mark)
    announce("write to the GridMap")
    if tile then run.tiles:set(tile, mark) end
    if not coin then return end
    announce("write to the EntityMap")
    run.marked.coinSeed = coin.InitSeed
    run.entities:set(coin, mark)
  end

  function maps.check(event, mark)
    local function expect(name, map, owner, value)
      if not owner then return journal.log(("the %s is not checked, as its key has gone"):format(name)) end
      announce("read the " .. name)
      local found = map:get(owner)
      if found == value then return journal.log(("after the %s, the %s holds"):format(event, name)) end
      journal.fail(("after the %s, the %s holds %s and not %s"):format(event, name, tostring(found), value))
    end
    local run = v.run
    if Game():GetNumPlayers() == run.marked.players then
      for index = 0, run.marked.players - 1 do
        expect("PlayerMap", run.players, Isaac.GetPlayer(index), mark + index / 8)
      end
    end
    -- Only these two lead into the room that has the mark.
    if event ~= "hourglass" and event ~= "continue" then return end
    expect("RoomMap", run.rooms, Game():GetLevel():GetCurrentRoomDesc(), mark)
    expect("GridMap", run.tiles, firstTile(), mark)
    expect("EntityMap", run.entities, findCoin(), mark)
  end

  return maps
end
