import { execSync } from "node:child_process";
import { appendFileSync, cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { expect } from "chai";
import { ROOT } from "../../scripts/compile";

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
