import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { expect } from "chai";
import { LUA_VERSIONS } from "../cli/LuaMachine";
import { ROOT } from "../scripts/compile";

/** A decimal comma with letters above ASCII, and a decimal point of two bytes. */
const LOCALES = ["de_DE.ISO-8859-1", "ps_AF.UTF-8"];

/** Saves in the C locale, then saves and loads in another. Prints "same", or what differs. */
const SCRIPT = String.raw`
  local savescope = dofile("dist/savescope.lua")
  local function data()
    return { 1.5, 2.0, 0.1 + 0.2, "\xc3\x85\x85", { [0.5] = -2.25 }, savescope.newTotalMap({ a = 1, B = 2 }) }
  end
  local function launch(text)
    local game = { text = text }
    game.manager = savescope.createSaveDataManager({
      read = function() return game.text end,
      write = function(written) game.text = written end,
      log = print,
    })
    for _, key in ipairs({ "b", "B", "a", "_z", "\xe4" }) do
      game[key] = { persistent = {} }
      game.manager:saveDataManager(key, game[key])
    end
    game.manager:saveDataManagerLoad()
    return game
  end
  local function save(game, value)
    game.a.persistent.data = value
    game.manager:saveDataManagerSave()
    return game.text
  end

  local expected = save(launch(), data())
  -- A second copy of the library remembers no number's text from the first.
  savescope = dofile("dist/savescope.lua")
  assert(os.setlocale(os.getenv("TRIED_LOCALE")))
  assert(tostring(1.5) ~= "1.5" and "a" < "B")
  local written = save(launch(), data())
  local again = save(launch(), launch(expected).a.persistent.data)
  print(written == expected and again == expected and "same" or expected .. written .. again)`;

describe("in a real locale", () => {
  let folder: string;
  before(() => (folder = mkdtempSync(path.join(tmpdir(), "savescope-"))));
  after(() => rmSync(folder, { recursive: true }));

  for (const locale of LOCALES) {
    it(`the file is the same, and reads the same: ${locale}`, function () {
      const [language, charset] = locale.split(".");
      const made = spawnSync("localedef", [
        "-i",
        language,
        "-f",
        charset,
        path.join(folder, locale),
      ]);
      const commands = LUA_VERSIONS.map((version) => `lua${version}`);
      if (made.status !== 0 || commands.some((lua) => spawnSync(lua, ["-v"]).status !== 0)) {
        console.log("      this needs the packages locales, lua5.3 and lua5.4, so it is skipped");
        this.skip();
      }
      for (const lua of commands) {
        const env = { ...process.env, LOCPATH: folder, TRIED_LOCALE: locale };
        const { stdout, stderr } = spawnSync(lua, ["-e", SCRIPT], { cwd: ROOT, env });
        expect(`${stdout}${stderr}`, lua).to.equal("same\n");
      }
    });
  }
});
