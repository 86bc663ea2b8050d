import { readFileSync } from "node:fs";
import path from "node:path";
import { expect } from "chai";
import { LUA_VERSIONS, LuaVersion } from "../cli/LuaMachine";
import { SpecRunner } from "../cli/SpecRunner";
import { ROOT } from "../scripts/compile";

const read = (file: string) => readFileSync(path.join(ROOT, file), "utf8");

/** The Lua sample under a heading of the page, letter for letter. */
function recipe(heading: string) {
  return /^```lua\n([^]*?)^```$/m.exec(read("docs/menus.md").split(`## ${heading}\n`)[1])[1];
}

function play(version: LuaVersion, main: string, body: string) {
  const runner = new SpecRunner(version);
  runner.addModFile("mod", "main.lua", main);
  runner.addModFile("mod", "savescope.lua", read("dist/savescope.lua"));
  const spec = `local t = require("savescope.testing") t.it("plays", function() ${body} end)`;
  const failures = runner.addSpecs("recipe", spec).map(({ run }) => run());
  runner.close();
  expect(failures).to.deep.equal([undefined]);
}

const DEAD_SEA_SCROLLS = `
  for _, edition in ipairs({ "repentance", "afterbirth+" }) do
    local provider
    local game = t.launch({ edition = edition, setup = function(globals)
      globals.include = globals.include or globals.require
      globals.Options = { HUDOffset = 0.5 }
      globals.initMenu = function(given) provider = given end
    end })
    local count = 0
    for _ in pairs(provider) do count = count + 1 end
    t.assertEqual(count, 17)

    local settings = {
      PaletteSetting = 3, GamepadToggleSetting = 2, MenuKeybindSetting = 67, MenuHintSetting = 1,
      MenuBuzzerSetting = 4, MenusNotified = { changelog = true }, MenusPoppedUp = { intro = true },
    }
    game:startRun()
    for name, value in pairs(settings) do
      t.assertEqual(provider["Get" .. name](), nil, name)
      provider["Save" .. name](value)
    end
    provider:SaveHudOffsetSetting(7)
    provider.SaveSaveData()
    game:crash()

    -- Nothing has loaded the file yet.
    for name, value in pairs(settings) do t.assertEqual(provider["Get" .. name](), value, name) end
    t.assertEqual(provider.GetHudOffsetSetting(), edition == "repentance" and 5.0 or 7)
    t.assertEqual(game:state("deadSeaScrolls").persistent.MenuPalette, 3)
    game:selectSlot(2)
    game:startRun()
    t.assertEqual({ provider.GetPaletteSetting(), game.log }, { nil, {} })
  end`;

const MOD_CONFIG_MENU = `
  local setting
  local game = t.launch({ setup = function(globals)
    globals.ModConfigMenu = {
      OptionType = { BOOLEAN = 4 },
      AddSetting = function(_, _, given) setting = given end,
    }
  end })
  game:startRun()
  t.assertEqual({ setting.Type, setting.Display() }, { 4, "Show the timer: on" })
  setting.OnChange(not setting.CurrentSetting())
  game:quit()
  game:relaunch()
  game:startRun()
  t.assertEqual({ setting.CurrentSetting(), setting.Display() }, { false, "Show the timer: off" })`;

const IMGUI = `
  local elements
  local game = t.launch({ edition = "repentogon", setup = function(globals)
    elements = {}
    local function add(id, element)
      assert(elements[id] == nil, "a second " .. id)
      elements[id] = element
    end
    globals.ImGuiData = { Value = 1 }
    globals.ImGui = {
      ElementExists = function(id) return elements[id] ~= nil end,
      CreateMenu = function(id) add(id, {}) end,
      RemoveMenu = function() elements = {} end,
      AddCheckbox = function(parent, id, _, onChange, value)
        add(id, { assert(elements[parent]), onChange = onChange, value = value })
      end,
      UpdateData = function(id, _, value) elements[id].value = value end,
    }
  end })
  local function click()
    local box = elements.myModTimer
    box.value = not box.value
    box.onChange(box.value)
  end
  local function shownAfterRelaunch()
    game:quit()
    game:relaunch()
    game:startRun()
    return elements.myModTimer.value
  end

  game:startRun()
  click()
  t.assertEqual(shownAfterRelaunch(), false, "in a run")
  game:quit()
  click()
  game:startRun()
  t.assertEqual(shownAfterRelaunch(), true, "in the main menu")
  game:reloadMod()
  click()
  t.assertEqual(shownAfterRelaunch(), false, "after luamod")`;

for (const version of LUA_VERSIONS) {
  describe(`the recipes for settings menus on Lua ${version}`, () => {
    it("Dead Sea Scrolls", () =>
      play(version, `${recipe("Dead Sea Scrolls")}initMenu(provider)`, DEAD_SEA_SCROLLS));
    it("Mod Config Menu", () => play(version, recipe("Mod Config Menu"), MOD_CONFIG_MENU));
    it("ImGui", () => play(version, recipe("REPENTOGON's ImGui"), IMGUI));
  });
}
