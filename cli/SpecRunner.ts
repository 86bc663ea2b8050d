import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { LuaMachine, LuaVersion, PACKAGE_ROOT } from "./LuaMachine";

export interface Spec {
  readonly name: string;
  /** Returns why the spec failed, or undefined. */
  run(): string | undefined;
}

export interface Outcome {
  readonly name: string;
  readonly hasPassed: boolean;
  readonly details: string[];
}

/** The Lua files under a folder, as paths with forward slashes from that folder. */
export function luaFilesIn(folder: string, prefix = ""): string[] {
  const files = readdirSync(path.join(folder, prefix), { withFileTypes: true }).flatMap((entry) => {
    if (entry.name === "node_modules" || entry.name.startsWith(".")) return [];
    if (entry.isDirectory()) return luaFilesIn(folder, `${prefix}${entry.name}/`);
    return entry.name.endsWith(".lua") ? [prefix + entry.name] : [];
  });
  return files.sort();
}

/** Runs specs against mods in the simulator, on one version of Lua. */
export class SpecRunner {
  private readonly machine: LuaMachine;
  private count = 0;

  constructor(version: LuaVersion) {
    this.machine = new LuaMachine(version, path.join(PACKAGE_ROOT, "dist/runner.lua"));
  }

  addMod(folder: string): void {
    const name = path.basename(path.resolve(folder));
    for (const file of luaFilesIn(folder))
      this.addModFile(name, file, readFileSync(path.join(folder, file)));
  }

  addModFile(mod: string, file: string, content: string | Buffer): void {
    this.machine.call("addModFile", mod, file, content);
  }

  /** Lets specs `require` the Lua files under a folder. */
  addModules(folder: string): void {
    for (const file of luaFilesIn(folder)) {
      const name = file.slice(0, -".lua".length).replaceAll("/", ".");
      this.machine.call("addModule", name, file, readFileSync(path.join(folder, file)));
    }
  }

  addSpecs(file: string, source: string | Buffer = readFileSync(file)): Spec[] {
    const names = this.machine.call("addSpecs", path.basename(file), source).toString();
    return (names === "" ? [] : names.split("\n")).map((name) => {
      const index = String(this.count++);
      return { name, run: () => this.machine.call("runSpec", index).toString() || undefined };
    });
  }

  /** Plays the mods through a short run and a continue. Returns the outcome of each step. */
  smokeRun(edition = "repentance"): Outcome[] {
    const steps = this.machine
      .call("runSmoke", edition)
      .toString()
      .split(/\n(?! )/);
    return steps.map((step) => {
      const [head, ...details] = step.split("\n ");
      return { name: `smoke run: ${head.slice(1)}`, hasPassed: head[0] === "+", details };
    });
  }

  /** What savescope has logged during the last spec. */
  loggedLines(): string[] {
    return this.machine.call("loggedLines").toString().split("\n").filter(Boolean);
  }

  evaluate(source: string): Buffer {
    return this.machine.call("evaluate", source);
  }

  close(): void {
    this.machine.close();
  }
}
