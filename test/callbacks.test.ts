import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { expect } from "chai";
import ts from "typescript";
import { transpileProject } from "typescript-to-lua";
import { SpecRunner } from "../cli/SpecRunner";
import { ROOT } from "../scripts/compile";
import { stageProject } from "../scripts/examples";

/** One place where the API takes a function. */
interface Place {
  /** The function's parameters. It passes them to `see`. */
  parameters: string;
  returns?: string;
  /** Hands over the function as `FN`, and has it called. */
  use: string;
  /** What `see` must get, with "table" for any table. */
  sees: string;
  /** Whether a named function without parameters is refused, as by the plainest of types. */
  isStrict?: boolean;
  /** Whether the function is called with a `self`, so that one without is refused. */
  isMethod?: boolean;
  /** The save file that the mod finds. */
  save?: string;
}

const onEvent = (call: string) => `
  mod.saveDataManager("f", { run: { n: 0 } });
  ${call}("afterReset", FN);
  mod.saveDataManagerReset("f", "run");`;
const withHost = (members: string, then = "manager.saveDataManagerSave();") => `
  const manager = savescope.createSaveDataManager({ ${members} });
  ${then}`;
const withValueType = (member: string) => {
  const members = {
    matches: "(value: unknown) => getmetatable(value) === META",
    read: "(value: unknown, parts: Part[]) => { parts[0] = 7; }",
    create: "(parts: readonly Part[]) => setmetatable({}, META)",
    [member]: "FN",
  };
  return `
    const other = { name: "Other", size: 1, float32: true, matches: (value: unknown) => false, read() {}, create: () => 0 };
    ${withHost(
      `read: () => undefined, write() {}, log() {}, valueTypes: [other, { name: "Mine", size: 1,
       ${Object.entries(members).map(([name, code]) => `${name}: ${code}`)} }]`,
      `manager.saveDataManager("f", { run: { value: setmetatable({}, META) as object } });
       manager.saveDataManagerReset("f", "run");`,
    )}`;
};
const SCOPE = "scope: string, key?: string";
const TEXT = "text: string, parsed: unknown";

const PLACES: Record<string, Place> = {
  "a DefaultMap's factory": {
    parameters: "n: number, word: string",
    returns: '"made"',
    use: 'new savescope.DefaultMap<string, string, [number, string]>(FN).getAndSetDefault("k", 7, "x");',
    sees: "7 x",
  },
  "a factory with inferred types": {
    parameters: "n: number",
    returns: "[1]",
    use: "new savescope.DefaultMap(FN).getDefaultValue(ARGS);",
    sees: "7",
  },
  "a factory whose parameter is optional": {
    parameters: "n: number = 1",
    returns: '"made"',
    use: 'new savescope.DefaultMap<string, string, [n?: number]>(FN).getAndSetDefault("k", 7);',
    sees: "7",
  },
  "the factory of a DefaultMap's subclass": {
    parameters: "n: number",
    returns: '"made"',
    use: `class Names extends savescope.DefaultMap<string, string, [number]> { constructor() { super(FN); } }
          new Names().getAndSetDefault("k", 7);`,
    sees: "7",
  },
  ...Object.fromEntries(
    ["PlayerMap", "EntityMap", "RoomMap", "GridMap"].map((name) => [
      `a factory of ${name}`,
      {
        parameters: "n: number",
        returns: '"made"',
        use: `new savescope.${name}<string, [number]>(FN).getDefaultValue(7);`,
        sees: "7",
      },
    ]),
  ),
  getOrInsertComputed: {
    parameters: "key: string",
    returns: "1",
    use: 'new savescope.GuardedMap<string, number>().getOrInsertComputed("k", FN);',
    sees: "k",
  },
  getOrElse: {
    parameters: "key: string",
    returns: "1",
    use: 'new savescope.GuardedMap<string, number>().getOrElse("k", FN);',
    sees: "k",
  },
  "a MetadataMap's forEach": {
    parameters: "value: number, key: string",
    use: 'new savescope.MetadataMap([["k", 7, {}]]).forEach(FN);',
    sees: "7 k",
  },
  "a subscriber": { parameters: SCOPE, use: onEvent("mod.saveDataManagerOn"), sees: "run f" },
  "a subscriber of the free function": {
    parameters: SCOPE,
    use: onEvent("savescope.saveDataManagerOn"),
    sees: "run f",
  },
  "a subscriber whose parameter is optional": {
    parameters: "scope?: string",
    use: onEvent("mod.saveDataManagerOn"),
    sees: "run",
  },
  "an importer": {
    parameters: TEXT,
    use: "mod.saveDataManagerImport(FN);",
    save: "[1]",
    sees: "[1] table",
  },
  "an importer of the free function": {
    parameters: TEXT,
    use: "savescope.saveDataManagerImport(FN);",
    save: "[1]",
    sees: "[1] table",
  },
  "the importer after IsaacSaveManager's": {
    parameters: TEXT,
    use: "savescope.importIsaacSaveManager(mod, {}, {}, FN);",
    save: "[1]",
    sees: "[1] table",
    isStrict: true,
  },
  "a migration": {
    parameters: "data: savescope.StoredData",
    use: 'mod.saveDataManager("f", { persistent: { n: 0 } }, { migrations: [() => {}, FN] });',
    save: '{"f":{"persistent":{"n":1}}}',
    sees: "table",
  },
  "a save function": {
    parameters: "",
    returns: "true",
    use: `
      mod.saveDataManager("f", { persistent: { n: 0 } }, FN);
      savescope.saveDataManager("g", { persistent: { n: 0 } }, { save: FN });
      mod.saveDataManagerSave();`,
    sees: "",
  },
  "a host's log": {
    parameters: "line: string",
    use: withHost("read: () => undefined, write() {}, log: FN", 'manager.report("odd");'),
    sees: "savescope: odd",
    isStrict: true,
  },
  "a host's write": {
    parameters: "text: string",
    use: withHost("read: () => undefined, write: FN, log() {}", 'manager.writeGuestText("a");'),
    sees: "file",
    isStrict: true,
  },
  "a value type's matches": {
    parameters: "value: unknown",
    returns: "VALUE",
    use: withValueType("matches"),
    sees: "table",
  },
  "a value type's read": {
    parameters: "value: unknown, parts: Part[]",
    returns: "void PARTS.push(7)",
    use: withValueType("read"),
    sees: "table table",
  },
  "a value type's create": {
    parameters: "parts: readonly Part[]",
    returns: "setmetatable({}, META)",
    use: withValueType("create"),
    sees: "table",
  },
  "a store's back end": {
    parameters: "key: string, value: unknown",
    use: `savescope.createStorage({ use: { setItem: FN, getItem() {}, removeItem() {}, clear() {},
          size: () => 0, key: () => "", deleteStorage() {} } }).volume = 7;`,
    sees: "volume 7",
    isMethod: true,
  },
  "the simulator's setup": {
    parameters: "globals: Record<string, unknown>",
    use: 'import { launch } from "savescope/testing"; launch({ mods: [], setup: FN });',
    sees: "table",
  },
};

/** The ways to write the function: its declaration, and what stands where it is handed over. */
const STYLES: Record<string, (parameters: string, body: string) => [string, string]> = {
  inline: (parameters, body) => ["", `(${parameters}) => ${body}`],
  "this: void": (parameters, body) => [`function fn(this: void, ${parameters}) ${body}`, "fn"],
  named: (parameters, body) => [`function fn(${parameters}) ${body}`, "fn"],
  constant: (parameters, body) => [`const fn = (${parameters}) => ${body};`, "fn"],
  parameterless: (_, body) => [`function fn() ${body}`, "fn"],
};

function sourceOf(place: Place, style: string): string {
  const parameters = style === "parameterless" ? "" : place.parameters;
  const names = [...parameters.matchAll(/(\w+)\??:/g)].map(([, name]) => name);
  const result = (place.returns ?? "undefined")
    .replace("PARTS", parameters ? "parts" : "[0]")
    .replace("VALUE", parameters ? "getmetatable(value) === META" : "false");
  const [declaration, value] = STYLES[style](
    parameters,
    `{ const result = ${result}; see(${names}); return result; }`,
  );
  const use = place.use.replaceAll("FN", value).replace("ARGS", parameters ? "7" : "");
  return `
    import * as savescope from "savescope";
    import type { Part } from "savescope";
    import { see } from "./see";
    const META = {};
    ${/\bmod\b/.test(use) || use.includes("savescope.save") ? MOD : ""}
    ${declaration}
    ${use}`;
}

const MOD = 'const mod = savescope.initSaveDataManager(RegisterMod("M", 1));';

const SEE = `
  export function see(this: void, ...values: unknown[]) {
    const show = (text: string) => (text.startsWith("table:") ? "table" : text.startsWith("{") ? "file" : text);
    print(\`<\${values.map((value) => show(tostring(value))).join(" ")}>\`);
  }`;

/** Runs a case as a mod, or as a spec if it uses the simulator. Returns what it saw first. */
function play(runner: SpecRunner, { use, save }: Place, lua: string): string {
  runner.addModFile("out", "main.lua", lua);
  const script = use.includes("savescope/testing")
    ? `local lines = {}
       print = function(line) lines[#lines + 1] = line end
       load(testing.builtMod("out").files["main.lua"])()`
    : `local game = testing.launch({ save = ${save === undefined ? "nil" : `[==[${save}]==]`} })
       game:startRun()
       assert(not game:takeErrors()[1])
       local lines = game.console`;
  const code = `local testing = require("savescope.testing")\n${script}\nreturn lines[1]`;
  return runner.evaluate(code).toString();
}

for (const [noImplicitSelf, version] of [
  [false, "5.3"],
  [false, "5.4"],
  [true, "5.3"],
] as const) {
  describe(`callbacks in a mod ${noImplicitSelf ? "with" : "without"} noImplicitSelf, on Lua ${version}`, () => {
    const fileOf = (place: string, style: string) => `${place}-${style}`.replace(/\W+/g, "-");
    let project: string;
    let diagnostics: readonly ts.Diagnostic[];
    let runner: SpecRunner;

    before(() => {
      project = stageProject("callbacks");
      writeFileSync(path.join(project, "see.ts"), SEE);
      for (const [name, place] of Object.entries(PLACES)) {
        for (const style of Object.keys(STYLES))
          writeFileSync(path.join(project, `${fileOf(name, style)}.ts`), sourceOf(place, style));
      }
      const { compilerOptions } = JSON.parse(
        readFileSync(path.join(ROOT, "examples/coin-counter/tsconfig.json"), "utf8"),
      );
      const config = {
        compilerOptions: { ...compilerOptions, rootDir: ".", outDir: "out", skipLibCheck: true },
        tstl: { luaTarget: "5.3", noImplicitSelf, noResolvePaths: ["savescope/testing"] },
      };
      writeFileSync(path.join(project, "tsconfig.json"), JSON.stringify(config));
      ({ diagnostics } = transpileProject(path.join(project, "tsconfig.json")));
      runner = new SpecRunner(version);
      runner.addMod(path.join(project, "out"));
      runner.addModules(path.join(project, "out"));
    });
    after(() => runner.close());

    for (const [name, place] of Object.entries(PLACES)) {
      it(`${name} gets its arguments, or does not compile`, () => {
        for (const style of Object.keys(STYLES)) {
          const file = fileOf(name, style);
          const errors = diagnostics
            .filter((found) => path.basename(found.file?.fileName ?? "") === `${file}.ts`)
            .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n"));
          const isPlain = style === "inline" || style === "this: void";
          const isHarmless = style === "parameterless" ? !place.isStrict : place.parameters === "";
          if (errors.length > 0 && (!(noImplicitSelf || isPlain || isHarmless) || place.isMethod)) {
            expect(errors.join(), style).to.include("Unable to convert function with");
            continue;
          }
          expect(errors, style).to.deep.equal([]);
          const lua = readFileSync(path.join(project, "out", `${file}.lua`), "utf8");
          expect(play(runner, place, lua), style).to.equal(
            `<${style === "parameterless" ? "" : place.sees}>`,
          );
        }
      });
    }
  });
}
