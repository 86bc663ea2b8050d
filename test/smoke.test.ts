import { cpSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { expect } from "chai";
import { ROOT } from "../scripts/compile";
import { savescope } from "./support/cli";

const PRELUDE = `local savescope = include("savescope")
  local mod = savescope.initSaveDataManager(RegisterMod("M", 1))
  local v = { persistent = { starts = 0 }, run = { rooms = 0, frames = 0 }, level = { seen = savescope.newSet() } }
  mod:saveDataManager("f", v)
  local function on(name, handler) mod:AddCallback(ModCallbacks["MC_" .. name], handler) end
  on("POST_UPDATE", function() v.run.frames = v.run.frames + 1 end)
  on("POST_NEW_ROOM", function()
    v.run.rooms = v.run.rooms + 1
    v.level.seen:add(Game():GetLevel():GetCurrentRoomIndex())
  end)
`;

describe("savescope test --smoke", () => {
  let folder: string;
  beforeEach(() => {
    folder = mkdtempSync(path.join(tmpdir(), "savescope-"));
    cpSync(path.join(ROOT, "dist/savescope.lua"), path.join(folder, "savescope.lua"));
  });
  afterEach(() => rmSync(folder, { recursive: true }));
  const write = (name: string, text: string) => writeFileSync(path.join(folder, name), text);
  function smoke(main: string, ...args: string[]) {
    write("main.lua", main);
    return savescope(["test", "--smoke", "--lua", "5.3", ...args], folder);
  }

  it("passes a mod whose own handlers change its state on a continue, and says what they changed", () => {
    const { status, out } = smoke(`${PRELUDE}
      mod:saveDataManagerOn("afterLoad", function() v.persistent.loads = (v.persistent.loads or 0) + 1 end)
      on("POST_GAME_STARTED", function() v.persistent.starts = v.persistent.starts + 1 v.run.hasLeft = false end)
      on("PRE_GAME_EXIT", function() v.run.hasLeft = true end)
      local unsaved = { run = { doors = 0 } }
      mod:saveDataManager("unsaved", unsaved, false)
      on("POST_NEW_ROOM", function() unsaved.run.doors = unsaved.run.doors + 1 end)`);
    expect(status, out).to.equal(0);
    expect(out)
      .to.include("note: [M] f.persistent.starts was 1 at the quit, and is 2 now")
      .and.match(/unsaved.run.doors was \d+ at the quit, and is 1 now. The feature is not saved/);
  });

  it("reports state that a handler resets on a continue, but not a flag for a new run", () => {
    const { status, out } = smoke(`${PRELUDE}
      on("POST_GAME_STARTED", function(_, continued)
        v.run.rooms = 0
        v.run.gift = not continued and 7 or nil
        v.run.isNew = not continued or nil
      end)`);
    expect(status).to.equal(1);
    expect(out)
      .to.match(/FAIL smoke run: compare.*\n +\[M\] f.run.gift was 7 at the quit, and is nil now/)
      .and.match(/\n +\[M\] f.run.rooms was \d+ at the quit, and is 0 now/)
      .and.include("note: [M] f.run.isNew");
  });

  it("reports a value that cannot be saved, and that it is gone after the load", () => {
    const { status, out } = smoke(`${PRELUDE}
      on("POST_NEW_LEVEL", function() v.run.icon = Sprite() end)`);
    expect(status).to.equal(1);
    expect(out)
      .to.include("savescope: f.run.icon holds")
      .and.include("f.run.icon was <Sprite> at the quit, and is nil after the load");
  });

  it("reports a feature that the continue does not register", () => {
    const { status, out } = smoke(`${PRELUDE}
      on("POST_GAME_STARTED", function(_, continued)
        if not continued then mod:saveDataManager("late", { run = { n = 1 } }) end
      end)`);
    expect(status).to.equal(1);
    expect(out).to.include("late.run was saved, and its feature is not registered");
  });

  it("tells an error once, with its step and the unmodelled members, and plays on", () => {
    const { status, out } = smoke(`${PRELUDE}
      on("POST_RENDER", function() SFXManager():Play(1) Game():GetHud() end)`);
    expect(status).to.equal(1);
    expect(out.match(/GetHud/g)).to.have.length(1);
    expect(out)
      .to.match(/FAIL smoke run: go through doors\n +a mod threw in MC_POST_RENDER: main.lua:12/)
      .and.match(/Unmodelled.*SFXManager.Play/)
      .and.include("ok   smoke run: relaunch and continue");
  });

  it("stops at a mod that does not load, or that never ends", () => {
    expect(smoke("error('broken')"))
      .to.include({ status: 1 })
      .and.have.property("out")
      .that.match(/FAIL smoke run: load the mod\n.*main.lua:1: broken\n0 passed, 1 failed/);
    expect(smoke("while true do end").out).to.include("main.lua:1: this does not end");
  });

  it("plays a mod without savescope, in the chosen edition, and runs named specs too", () => {
    write("a_spec.lua", 'require("savescope.testing").it("is run", function() end)');
    const main = "assert(REPENTOGON)";
    expect(smoke(main)).to.include({ status: 1 }).and.have.property("out").not.include("is run");
    const { status, out } = smoke(main, "--edition", "repentogon", "a_spec.lua");
    expect(status).to.equal(0);
    expect(out).to.include("there is no state to compare").and.include("ok   is run");
    expect(smoke(main, "--edition", "rebirth")).to.include({ status: 2 });
  });

  it("is what the command suggests where it finds no spec", () => {
    write("main.lua", "");
    expect(savescope(["test"], folder))
      .to.include({ status: 2 })
      .and.have.property("error")
      .that.includes("--smoke");
  });

  it("has its list of unmodelled members under a failing spec too, and only that spec's", () => {
    write("main.lua", 'RegisterMod("M", 1):AddCallback(15, function() SFXManager():Stop(1) end)');
    write(
      "a_spec.lua",
      `local t = require("savescope.testing")
      t.it("passes", function() t.launch() MusicManager():Pause() end)
      t.it("fails", function() t.launch():startRun() error("no") end)`,
    );
    expect(savescope(["test", "--lua", "5.3"], folder).out)
      .to.match(/FAIL fails\n.*\n +Unmodelled.*: SFXManager.Stop\n/)
      .and.not.include("MusicManager");
  });
});
