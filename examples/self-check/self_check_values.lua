-- Checks an RNG and the game's other value types. Each is made from the mark, so that it shows which
-- moment it is from.
local LAST_SHIFT = 80

local function seeded(seed, shift)
  local rng = RNG()
  rng:SetSeed(seed, shift)
  return rng
end

local function rngFor(mark) return seeded(1000 + mark, mark % (LAST_SHIFT + 1)) end

local function drawAlike(first, second)
  for _ = 1, 20 do
    if first:Next() ~= second:Next() then return false end
  end
  return true
end

return function(mod, savescope, journal, observer)
  local announce, values, hasTriedClass = journal.announce, {}, false

  announce("register an RNG, a Vector and the colours")
  local v = {
    run = { rng = RNG(), place = Vector(0, 0), tint = Color(1, 1, 1, 1, 0, 0, 0), ink = KColor(0, 0, 0, 1) },
  }
  mod:saveDataManager("values", v)

  local function tryClass()
    announce("copy an RNG of each shift")
    local holds = true
    for shift = 0, LAST_SHIFT do
      local rng = seeded(12345, shift)
      local copy = savescope.deepCopy(rng)
      holds = holds and drawAlike(copy, seeded(12345, shift)) and drawAlike(rng, seeded(12345, shift))
    end
    announce("copy an RNG that the game lends")
    local lent = Isaac.GetPlayer(0):GetCollectibleRNG(1)
    local seed = lent:GetSeed()
    observer.report("rng class", holds and savescope.deepCopy(lent):GetSeed() == seed and lent:GetSeed() == seed)
  end

  function values.write(mark)
    if not hasTriedClass then tryClass() end
    hasTriedClass = true
    announce("write the RNG, the Vector and the colours")
    local run = v.run
    run.rng:SetSeed(1000 + mark, mark % (LAST_SHIFT + 1))
    run.place, run.tint, run.ink = Vector(mark, 0), Color(mark, 1, 1, 1, 0, 0, 0), KColor(mark, 0, 0, 1)
  end

  function values.check(event, mark)
    announce("check the RNG, the Vector and the colours")
    local run = v.run
    local function expect(name, holds)
      if not holds then journal.fail(("after the %s, the %s is not as it was"):format(event, name)) end
    end
    expect("RNG", drawAlike(run.rng, rngFor(mark)))
    expect("Vector", run.place.X == mark)
    expect("Color", run.tint.R == mark)
    expect("KColor", run.ink.Red == mark)
  end

  return values
end
