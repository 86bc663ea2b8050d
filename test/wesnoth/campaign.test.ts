import { readdirSync, readFileSync } from "node:fs";
import { expect } from "chai";
import { Player } from "./support/Player";
import { UserData } from "./support/UserData";

const NEW_CAMPAIGN = ["--campaign", "Village_Trail", "--campaign-skip-story"];
const TURN_STARTED = "side_1_turn_refresh";

// Each test goes on from where the one before has left the game.
describe("the example campaign in the real game", function () {
  this.bail(true);
  const userData = new UserData();
  let player: Player;

  const moveCode = (x, y) => `wesnoth.sync.invoke_command("move", { x = "${x}", y = "${y}" })`;
  const move = (x, y) => player.run(moveCode(x, y));
  const place = () => player.run('local u = wesnoth.units.get "Rider" return u.x .. "," .. u.y');
  const gold = async () => Number(await player.run("return wesnoth.sides[1].gold"));
  const stored = () => readFileSync(userData.path("persist/Village_Trail.cfg"), "utf8");
  /** The visits that persistent, run, level and room have counted. */
  const counts = () =>
    player.run(`
      local v = wesnoth.require "~add-ons/Village_Trail/lua/main.lua"
      local run = v.run.visits:get "Rider" or 0
      return table.concat({ v.persistent.fame, run, #v.level.villages, v.room.visits }, " ")`);

  before(async () => {
    userData.install("examples/wesnoth-campaign", "Village_Trail");
    userData.install("dist/savescope-wesnoth.lua", "Village_Trail/lua/savescope-wesnoth.lua");
    player = await Player.create(userData, "Village_Trail");
  });
  afterEach(() => expect(player.game.troubles()).to.deep.equal([]));
  after(async () => {
    await player?.close();
    userData.remove();
  });

  it("lets the player undo a move that changed nothing, and no other", async () => {
    await player.launch(NEW_CAMPAIGN, TURN_STARTED);
    await move("1,2", "1,1");
    await player.undo();
    expect(await place()).to.equal("1,1");
    await move("1,1", "1,2");
    await move("1,2", "2,1");
    await player.undo();
    await player.undo();
    expect([await place(), await counts()]).to.deep.equal(["1,2", "1 1 1 1"]);
  });

  it("resets room at a new turn", async () => {
    await player.expectEvent(TURN_STARTED, () => player.run("wesnoth.interface.end_turn()"));
    expect(await counts()).to.equal("1 1 1 0");
    await move("1,2", "2,2");
    await player.save("older");
  });

  it("carries run into the next scenario, and resets level", async () => {
    await move("2,3", "2,2");
    await player.expectEvent(TURN_STARTED, () => player.order(moveCode("3,4,5,6", "2,1,1,1")));
    expect(await player.run("return wesnoth.scenario.id")).to.equal("trail_2");
    expect(await counts()).to.equal("3 3 0 0");
    await move("1,1", "1,2");
    expect(await counts()).to.equal("4 4 1 1");
  });

  let goldAfterLoad;
  it("gives an older savegame its run and level, and the persistent of before a crash", async () => {
    await player.launch(["--load", "older.gz"], "preload");
    expect(await counts()).to.equal("4 2 2 0");
    const lastVillage = 'wesnoth.require("~add-ons/Village_Trail/lua/main.lua").level.villages[2]';
    expect(await player.run(`return ${lastVillage}.terrain`)).to.equal("Gg^Vh");
    const before = await gold();
    await move("2,3", "2,2");
    goldAfterLoad = await gold();
    expect(goldAfterLoad - before).to.equal(5);
    await player.save("continued");
    await move("3,4", "2,2");
  });

  it("keeps a replay across that load in sync, and counts nothing twice", async () => {
    const before = stored();
    await player.launch(["--load", "continued.gz", "--with-replay"], "start");
    await player.expectEvent("moveto", () => player.press("playreplay"), 3);
    expect([await gold(), await counts()]).to.deep.equal([goldAfterLoad, "5 3 3 2"]);
    expect(stored()).to.equal(before);
  });

  it("loads the save at the start of a scenario", async () => {
    const isAtStart = (name) => !/Auto-Save|replay|older|continued/.test(name);
    const name = readdirSync(userData.path("saves")).find(isAtStart);
    await player.launch(["--load", name], TURN_STARTED);
    expect(await counts()).to.equal("6 3 0 0");
  });

  it("starts a new campaign with persistent alone", async () => {
    await player.launch(NEW_CAMPAIGN, TURN_STARTED);
    expect(await counts()).to.equal("6 0 0 0");
  });

  it("forbids the undo after a change, even where the handler allows it", async () => {
    await player.run(`
      local code = 'wesnoth.require("~add-ons/Village_Trail/lua/main.lua").room.visits = 9'
      wml.fire("event", { name = "moveto", { "lua", { code = code } }, { "allow_undo", {} } })`);
    await move("1,2", "1,1");
    await player.undo();
    expect([await place(), await counts()]).to.deep.equal(["2,1", "6 0 0 9"]);
  });
});
