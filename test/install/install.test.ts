import { execSync } from "node:child_process";
import { appendFileSync, cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { expect } from "chai";
import { ROOT } from "../../scripts/compile";

const MANUAL = readFileSync(path.join(ROOT, "docs/switching.md"), "utf8");

const TOOLCHAINS = [
  { tstl: "1.37.1", typescript: "6.0.2", options: {} },
  {
    tstl: "1.32.0",
    typescript: "5.8.2",
    options: { module: "commonjs", moduleResolution: "Node" },
  },
];

function run(command: string, cwd: string) {
  try {
    return execSync(command, { cwd, encoding: "utf8", stdio: "pipe" });
  } catch (error) {
    throw new Error(`${command}\n${error.stdout}${error.stderr}`, { cause: error });
  }
}

function editJson(file: string, edit: (json: any) => void) {
  const json = JSON.parse(readFileSync(file, "utf8"));
  edit(json);
  writeFileSync(file, JSON.stringify(json));
}

describe("a fresh mod outside the checkout", () => {
  let scratch: string;
  const sources = {
    "npm pack": () => path.join(scratch, "savescope.tgz"),
    // This installs the last commit, without changes made since.
    "a git URL": () => `git+${pathToFileURL(ROOT)}`,
  };
  before(() => {
    scratch = mkdtempSync(path.join(tmpdir(), "savescope-install-"));
    const name = run(`npm pack --silent --pack-destination "${scratch}"`, ROOT)
      .trim()
      .split("\n")
      .pop();
    cpSync(path.join(scratch, name), sources["npm pack"]());
  });
  after(() => rmSync(scratch, { recursive: true }));

  /** A project with the packed savescope and these packages, and one of the specs beside this file. */
  function install(packages: string, spec: string) {
    const project = mkdtempSync(path.join(scratch, "mod-"));
    writeFileSync(path.join(project, "package.json"), "{}");
    run(`npm install --prefer-offline ${packages} "${sources["npm pack"]()}"`, project);
    cpSync(path.join(__dirname, spec), path.join(project, "spec", spec));
    return project;
  }

  function compile(project: string, entry: string, options: object) {
    cpSync(path.join(__dirname, entry), path.join(project, entry));
    const config = {
      compilerOptions: { target: "esnext", lib: ["es2022"], strict: true, ...options },
      files: [entry],
      tstl: { luaTarget: "5.3", luaBundle: "main.lua", luaBundleEntry: entry },
    };
    writeFileSync(path.join(project, "tsconfig.json"), JSON.stringify(config));
    run("npx tstl", project);
  }

  for (const { tstl, typescript, options } of TOOLCHAINS) {
    it(`switches from isaacscript-common by the manual's two lines, with TSTL ${tstl}`, () => {
      const [, diff] = /^```diff\n([^]*?)^```$/m.exec(MANUAL);
      expect(diff.match(/^\+/gm)).to.have.length(2);
      const project = install(
        `typescript-to-lua@${tstl} typescript@${typescript} isaacscript-common@77.2.1`,
        "switched_spec.lua",
      );
      for (const [outDir, otherSide] of Object.entries({
        before: /^\+.*\n/gm,
        after: /^-.*\n/gm,
      })) {
        writeFileSync(
          path.join(project, "mod.ts"),
          diff.replace(otherSide, "").replace(/^[-+ ]/gm, ""),
        );
        compile(project, "switched.ts", {
          module: "nodenext",
          ...options,
          types: ["isaac-typescript-definitions"],
          experimentalDecorators: true,
          skipLibCheck: true,
          outDir,
        });
      }
      expect(run("npx savescope test spec --mod before --mod after", project)).to.include(
        "2 passed, 0 failed",
      );
    });
  }

  it("builds with the oldest TypeScriptToLua that the manual names, whose runtime has all that we use", () => {
    const [, tstl] = /TypeScriptToLua (\d+\.\d+\.\d+) or later/.exec(MANUAL);
    const project = install(
      `typescript-to-lua@${tstl} typescript@4.7.4 lua-types@2.11.0`,
      "oldest_spec.lua",
    );
    compile(project, "oldest.ts", {
      moduleResolution: "node",
      types: ["lua-types/5.3"],
      outDir: "out",
    });
    expect(run("npx savescope test spec --mod out", project)).to.include("2 passed, 0 failed");
    const bundle = readFileSync(path.join(project, "out/main.lua"), "utf8");
    const used = new Set(bundle.match(/(?<=____lualib\.)\w+/g));
    expect([...used].filter((name) => !bundle.includes(` ${name} = ${name}`))).to.deep.equal([]);
  });

  for (const [source, locate] of Object.entries(sources)) {
    for (const { tstl, typescript, options } of TOOLCHAINS) {
      describe(`from ${source}, with TSTL ${tstl} and TypeScript ${typescript}`, () => {
        let mod: string;
        before(() => {
          mod = mkdtempSync(path.join(scratch, "mod-"));
          cpSync(path.join(ROOT, "examples/coin-counter"), mod, { recursive: true });
          cpSync(path.join(__dirname, "compatibility.ts"), path.join(mod, "src/compatibility.ts"));
          cpSync(
            path.join(__dirname, "compatibility_spec.lua"),
            path.join(mod, "build/spec/compatibility_spec.lua"),
          );
          appendFileSync(path.join(mod, "src/main.ts"), 'import "./compatibility";\n');
          editJson(path.join(mod, "package.json"), ({ devDependencies }) =>
            Object.assign(devDependencies, {
              savescope: locate(),
              typescript,
              "typescript-to-lua": tstl,
            }),
          );
          run("npm install --prefer-offline", mod);
        });

        for (const noImplicitSelf of [false, true]) {
          it(`compiles to one bundle and plays, ${noImplicitSelf ? "with" : "without"} noImplicitSelf`, () => {
            for (const config of ["tsconfig.json", "spec/tsconfig.json"]) {
              editJson(path.join(mod, config), (json) => {
                Object.assign(json.compilerOptions, options);
                json.tstl.noImplicitSelf = noImplicitSelf;
              });
            }
            expect(run("npm test", mod)).to.include("6 passed, 0 failed");
            const bundle = readFileSync(path.join(mod, "build/coin-counter/main.lua"), "utf8");
            expect(bundle)
              .to.include("savescope.dist.lua.index")
              .and.not.include("savescope.dist.lua.testing");
          });
        }

        it("has the single file for plain Lua, and the maps for Node", () => {
          const files = ["savescope.lua", "savescope.d.lua"].map((name) =>
            readFileSync(path.join(mod, "node_modules/savescope/dist", name), "utf8"),
          );
          for (const text of files) expect(text).to.include("initSaveDataManager");
          writeFileSync(
            path.join(mod, "use.mjs"),
            'import { DefaultMap } from "savescope/collections"; console.log(new DefaultMap(7).getDefaultValue());',
          );
          expect(run("node use.mjs", mod)).to.equal("7\n");
        });
      });
    }
  }
});
