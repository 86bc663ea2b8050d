import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { expect } from "chai";
import { SpecRunner } from "../cli/SpecRunner";
import { compileLua, ROOT } from "../scripts/compile";
import { buildBossDiary, stageProject } from "../scripts/examples";
import { savescope } from "./support/cli";
import { FIXTURES } from "./support/lua";

const PAGES = ["README.md", ...readdirSync(path.join(ROOT, "docs")).map((name) => `docs/${name}`)];
const read = (file: string) => readFileSync(path.join(ROOT, file), "utf8");

// The samples for Wesnoth run in that game's own tests.
const SAMPLES = PAGES.filter((page) => page !== "docs/wesnoth.md")
  .flatMap((page) =>
    [...read(page).matchAll(/^```(\w*)\n([^]*?)^```$/gm)].map(([, language, code], index) => ({
      name: `${path.basename(page, ".md")}-${index + 1}`,
      language,
      // A diff is checked as the code that it leads to.
      code: language === "diff" ? code.replace(/^-.*\n/gm, "").replace(/^[+ ]/gm, "") : code,
    })),
  )
  .filter(({ language }) => !["text", "jsonc", "mermaid"].includes(language));

/** What a sample that does not make its own `mod` may count on. */
const MOD =
  'import { initSaveDataManager } from "savescope";\nconst mod = initSaveDataManager(RegisterMod("M", 1));\n';

const PLAY = `
  local testing = require("savescope.testing")
  testing.it("plays", function()
    local game = testing.launch()
    game:startRun()
    game:nextFloor()
    game:relaunch()
    game:continueRun()
    -- isaacscript-common logs its own loads and saves.
    for _, line in ipairs(game.log) do assert(line:find("^The save data manager"), line) end
  end)`;

describe("the samples in the docs", () => {
  let compiled: string;
  let diary: string;

  before(() => {
    diary = buildBossDiary("docs-diary");
    cpSync(path.join(FIXTURES, "format-1.dat"), path.join(diary, "save1.dat"));
    const project = stageProject("docs");
    for (const { name, code } of SAMPLES.filter(
      ({ language }) => language === "ts" || language === "diff",
    )) {
      const needsMod = /\bmod\b/.test(code) && !code.includes("initSaveDataManager");
      writeFileSync(path.join(project, `${name}.ts`), needsMod ? MOD + code : code);
    }
    const { compilerOptions } = JSON.parse(read("examples/coin-counter/tsconfig.json"));
    const config = {
      compilerOptions: { ...compilerOptions, rootDir: ".", outDir: "out", skipLibCheck: true },
      tstl: { luaTarget: "5.3", noResolvePaths: ["isaacscript-common"] },
    };
    writeFileSync(path.join(project, "tsconfig.json"), JSON.stringify(config));
    compileLua(path.join(project, "tsconfig.json"));
    compiled = path.join(project, "out");
  });

  /** Plays a sample as a mod, or runs it as a spec against the plain-Lua example. */
  function runLua(source: string, isSpec: boolean) {
    const runner = new SpecRunner("5.3");
    if (isSpec) {
      runner.addMod(diary);
      runner.addModules(compiled);
    } else {
      runner.addMod(compiled);
      runner.addModFile("out", "main.lua", source);
      runner.addModFile("out", "savescope.lua", read("dist/savescope.lua"));
      runner.addModFile(
        "out",
        "isaacscript-common.lua",
        read("node_modules/isaacscript-common/dist/isaacscript-common.lua"),
      );
    }
    const failures = runner.addSpecs("sample", isSpec ? source : PLAY).map((spec) => spec.run());
    runner.close();
    expect(failures).to.deep.equal([undefined]);
  }

  function runCommand(line: string) {
    const [, command] = /^(.*?) *(#.*)?$/.exec(line);
    if (command.startsWith("npx savescope ")) {
      expect(savescope(command.split(" ").slice(2), diary), command).to.include({ status: 0 });
    } else if (!/^npm (ci|pack)$/.test(command)) {
      // These are the commands that run the tests, the demo and the benchmark themselves.
      expect(JSON.parse(read("package.json")).scripts).to.have.property(
        /^npm (?:run )?([\w:]+)/.exec(command)[1],
      );
    }
  }

  for (const { name, language, code } of SAMPLES) {
    it(`${name} (${language})`, () => {
      const isSpec = /savescope[./]testing/.test(code);
      if (language === "sh") {
        code.trim().split("\n").forEach(runCommand);
      } else if (language === "json") {
        writeFileSync(path.join(diary, "sample.dat"), code);
        expect(savescope(["inspect", "sample.dat"], diary)).to.include({ status: 0 });
      } else {
        runLua(
          language === "lua" ? code : readFileSync(path.join(compiled, `${name}.lua`), "utf8"),
          isSpec,
        );
      }
    });
  }

  it("link only to what exists", () => {
    const anchorsOf = (file: string) =>
      [...read(file).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
        title
          .toLowerCase()
          .replace(/[^\w -]/g, "")
          .replaceAll(" ", "-"),
      );
    for (const page of PAGES) {
      for (const [link, file, anchor] of read(page).matchAll(
        /\]\((?!https:)([^)#]*)#?([^)]*)\)/g,
      )) {
        const target = file === "" ? page : path.join(path.dirname(page), file);
        expect(existsSync(path.join(ROOT, target)), `${page} ${link}`).to.equal(true);
        if (anchor !== "") expect(anchorsOf(target), `${page} ${link}`).to.include(anchor);
      }
    }
  });
});
