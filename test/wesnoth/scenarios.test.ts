import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { expect } from "chai";
import { bundle } from "../../scripts/bundle";
import { compileLua, ROOT } from "../../scripts/compile";
import { stageProject } from "../../scripts/examples";
import {
  event,
  loadSecond,
  lua,
  playAndReplay,
  playCampaign,
  writeScenarios,
} from "./support/scenarios";
import { UserData } from "./support/UserData";

const LIBRARY = "dist/savescope-wesnoth.lua";

describe("in the real game", () => {
  let userData: UserData;
  const stored = (name) => readFileSync(userData.path("persist", `${name}.cfg`), "utf8");
  beforeEach(() => (userData = new UserData()));
  afterEach(() => userData.remove());

  it("the specs' values come back exactly: in the next scenario, a savegame and a replay", async () => {
    const specs = path.join(ROOT, "lua-tests");
    const project = stageProject("wesnoth-values");
    const config = {
      extends: path.join(specs, "tsconfig.json"),
      compilerOptions: { outDir: userData.path("data/add-ons/My_Addon") },
      files: ["game.d", "generate", "exactValues"].map((name) => `${specs}/support/${name}.ts`),
      tstl: JSON.parse(readFileSync(path.join(specs, "tsconfig.json"), "utf8")).tstl,
    };
    writeFileSync(path.join(project, "tsconfig.json"), JSON.stringify(config));
    compileLua(path.join(project, "tsconfig.json"));
    userData.write("My_Addon/savescope/testing.lua", bundle(`${ROOT}/dist/lua`, "testing.spec"));
    userData.install(LIBRARY, "My_Addon/savescope-wesnoth.lua");
    userData.install("test/wesnoth/support/roundTrips.lua", "My_Addon/main.lua");

    writeScenarios(userData, lua('wesnoth.dofile "~add-ons/My_Addon/main.lua"'));
    expect(await playCampaign(userData)).to.deep.equal(["persistent is exact, run is exact"]);
    expect(await loadSecond(userData)).to.deep.equal(["persistent is exact, run is exact"]);
    expect(await playAndReplay(userData)).to.deep.equal(
      Array(2).fill("persistent is exact, run is empty"),
    );
  });

  it("two add-ons, one of which loads in preload, meet neither each other nor an author's globals", async () => {
    const addOn = (name, step) => {
      userData.install(LIBRARY, `${name}/savescope-wesnoth.lua`);
      return lua(`
        local v = { persistent = { n = 0 }, run = { n = 0 }, level = { n = 0 } }
        local savescope = wesnoth.require "~add-ons/${name}/savescope-wesnoth.lua"
        savescope.initSaveDataManager("${name}"):saveDataManager("same", v)
        wesnoth.require("on_event")("start", function()
          for _, scope in pairs(v) do scope.n = scope.n + ${step} end
          std_print("> ${name} " .. table.concat({ v.persistent.n, v.run.n, v.level.n }, " "))
        end)`);
    };
    const ownGlobal = `[set_global_variable]\nnamespace=A\nfrom_local=turn_number\nto_global=own\n[/set_global_variable]`;
    const events = event("preload", addOn("B", 10)) + event("prestart", ownGlobal);
    writeScenarios(userData, addOn("A", 1), events);
    expect(await playCampaign(userData)).to.deep.equal([
      "A 1 1 1",
      "B 10 10 10",
      "A 2 2 1",
      "B 20 20 10",
    ]);
    expect(stored("A")).to.include('{""n"":2}').and.include("own=1");
    expect(stored("B")).to.include('{""n"":20}');
  });

  it("a battle that acts on persistent has the same end in its replay", async () => {
    userData.install(LIBRARY, "My_Addon/savescope-wesnoth.lua");
    userData.install("test/wesnoth/support/battle.cfg", "My_Addon/_main.cfg");
    const [played, replayed] = await playAndReplay(userData);
    const attacks = parseInt(played);
    expect(attacks).to.be.above(0);
    expect(replayed).to.equal(played);
    expect(stored("My_Addon")).to.include(`{""attacks"":${attacks}}`);
  });

  it("dist/savescope.lua loads, and its core works", async () => {
    userData.install("dist/savescope.lua", "My_Addon/savescope.lua");
    const top = lua(`
      local savescope = wesnoth.dofile "~add-ons/My_Addon/savescope.lua"
      local function start(continued)
        local manager = savescope.createSaveDataManager {
          read = function() return wml.variables.file end,
          write = function(text) wml.variables.file = text end,
          log = function(line) wesnoth.log("error", line) end,
        }
        local v = { run = { seen = savescope.newSet() } }
        manager:saveDataManager("f", v)
        manager:startRun(continued)
        return manager, v
      end
      local manager, v = start(false)
      v.run.seen:add(savescope.deepCopy { 1.5 })
      manager:exitRun(true)
      for member in savescope.entries(select(2, start(true)).run.seen) do
        std_print("> " .. member[1])
      end`);
    writeScenarios(userData, top);
    expect(await playAndReplay(userData)).to.deep.equal(["1.5", "1.5"]);
  });

  describe("the samples of docs/wesnoth.md count a death once", () => {
    const page = readFileSync(path.join(ROOT, "docs/wesnoth.md"), "utf8");
    const samples = (language) =>
      [...page.matchAll(/^```(\w*)\n([^]*?)^```$/gm)]
        .filter(([, given]) => given === language)
        .map(([, , code]) => code);
    const kill = "[unit]\ntype=Mage\nx,y=2,1\n[/unit]\n[kill]\ntype=Mage\nfire_event=yes\n[/kill]";

    async function expectOneDeath(top) {
      writeScenarios(userData, top, event("start", kill));
      await playAndReplay(userData);
      expect(stored("My_Addon")).to.include('{""deaths"":1}');
    }

    it("in Lua", async () => {
      userData.install(LIBRARY, "My_Addon/lua/savescope-wesnoth.lua");
      userData.write("My_Addon/lua/main.lua", samples("lua").join("\n"));
      await expectOneDeath(samples("wml")[0]);
    });

    it("in TypeScript", async () => {
      const project = stageProject("wesnoth-docs");
      const luaBundle = userData.path("data/add-ons/My_Addon/lua/main.lua");
      const config = {
        compilerOptions: {
          target: "esnext",
          lib: ["es2022"],
          module: "nodenext",
          types: ["@typescript-to-lua/language-extensions"],
          strict: true,
        },
        tstl: { luaTarget: "5.4", luaBundle, luaBundleEntry: "main.ts" },
      };
      writeFileSync(path.join(project, "main.ts"), samples("ts").join("\n"));
      writeFileSync(path.join(project, "tsconfig.json"), JSON.stringify(config));
      compileLua(path.join(project, "tsconfig.json"));
      await expectOneDeath(samples("wml")[1]);
    });
  });
});
