-- Stores the specs' values in the first scenario, and compares them in the second.

local FOLDER = "~add-ons/My_Addon/"
local RANDOM_VALUES = 200

-- The assertions read these globals, which the game would take for an error or for deprecated.
__savescopeTest, REPENTOGON, unpack = nil, nil, table.unpack

local modules = {}
function require(name)
  modules[name] = modules[name] or wesnoth.dofile(FOLDER .. name:gsub("%.", "/") .. ".lua")
  return modules[name]
end

-- The specs make Isaac's types. Here each is a location, or a table where it has methods.
function Vector(x, y) return wesnoth.map.get(x, y) end
Color, KColor, BitSet128 = Vector, Vector, Vector
local Rng = { __name = "Rng", SetSeed = function(self, ...) self.seed = { ... } end }
Rng.__index = Rng
function RNG() return setmetatable({}, Rng) end

local lib = require "savescope-wesnoth"
local assertEqual = require("savescope.testing").assertEqual
local generator = require "support.generate"

local _ = wesnoth.textdomain "wesnoth"
local function texts()
  local cancel = wesnoth.textdomain "wesnoth-lib" "Cancel"
  return { _ "Gold", _ "female^quick" .. ' "{x}" $y\n' .. cancel, _ "" .. "12" }
end

local makers = {
  ["what WML would expand"] = function()
    return { '$turn_number $(1 + 1) $|{MACRO} <<x>> """ #define X\r\n\t ', "yes", "007", "1e3", " " }
  end,
  ["1 MB of any bytes"] = function()
    local bytes = {}
    for byte = 0, 255 do bytes[byte + 1] = string.char(byte) end
    return table.concat(bytes):rep(4096)
  end,
}
for _, case in ipairs(require("support.exactValues").EXACT_VALUES) do makers[case[1]] = case[2] end
for seed = 1, RANDOM_VALUES do
  makers["seed " .. seed] = function() return generator.generate(seed, lib) end
end

local manager = lib.initSaveDataManager("My_Addon")
manager:saveDataManagerRegisterClass(Rng, table.unpack(generator.CLASSES))
local v = { persistent = { values = {} }, run = { values = {} } }
manager:saveDataManager("values", v)

local function store(scope)
  for name, make in pairs(makers) do v[scope].values[name] = make(lib) end
  v[scope].texts = texts()
  v[scope].plural = _("one", "many", 3)
  v[scope].hex = wesnoth.map.find({ terrain = "Kh" })[1]
end

local function compare(scope)
  if next(v[scope].values) == nil then return "empty" end
  for name, make in pairs(makers) do assertEqual(v[scope].values[name], make(lib), name) end
  for index, text in ipairs(texts()) do assert(v[scope].texts[index] == text, tostring(text)) end
  assert(type(v[scope].plural) == "userdata" and tostring(v[scope].plural) == "many")
  assert(v[scope].hex.terrain == "Kh")
  return "exact"
end

wesnoth.require("on_event")("start", function()
  if wesnoth.scenario.id == "first" then
    for name, make in pairs(makers) do assertEqual(lib.deepCopy(make(lib)), make(lib), name) end
    store "persistent"
    store "run"
  else
    std_print("> persistent is " .. compare "persistent" .. ", run is " .. compare "run")
  end
end)
