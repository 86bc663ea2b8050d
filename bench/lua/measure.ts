import { assertEqual, assertTrue, builtMod, launch } from "savescope/testing";
import { Contender, Library } from "./Contender";
import { standard, story, Workload } from "./workloads";

const LIBRARIES: Library[] = ["peer", "savescope", "foreign"];
const WORKLOADS: Record<string, Workload> = {
  standard: standard(40, 12),
  "10x features": standard(400, 12),
  "10x entries": standard(40, 120),
  "strings, classes, depth": story(),
};

/** One line for each figure: the measure, the library and the value, with tabs between. */
let lines: string[];
let samples: number;
/** How long a sample must last for the clock to tell, in seconds. */
let shortest: number;

function record(measure: string, library: string, value: number): void {
  lines.push(`${measure}\t${library}\t${value}`);
}

function median(values: number[]): number {
  table.sort(values);
  return values[values.length >>> 1];
}

function heapKb(): number {
  // Twice, as weak tables let go of their values one cycle late.
  collectgarbage("collect");
  collectgarbage("collect");
  return collectgarbage("count");
}

interface Trial {
  name: string;
  prepare?(this: void): void;
  action(this: void): void;
}

function secondsOf({ prepare, action }: Trial): number {
  let [seconds, runs] = [0, 0];
  do {
    prepare?.();
    const start = os.clock();
    action();
    seconds += os.clock() - start;
    runs++;
  } while (seconds < shortest);
  return seconds / runs;
}

function garbageOf({ prepare, action }: Trial): number {
  prepare?.();
  collectgarbage("stop");
  const before = collectgarbage("count");
  action();
  const kb = collectgarbage("count") - before;
  collectgarbage("restart");
  return kb;
}

/**
 * Times the trials in turns, with the collector running as it does in the game. The first run of a
 * turn follows another library's, and finds the processor's caches cold. The third is the figure.
 */
function compare(measure: string, trials: Trial[]): void {
  const results = trials.map(() => ({ cold: [] as number[], warm: [] as number[] }));
  for (let left = samples; left > 0; left--) {
    trials.forEach((trial, index) => {
      results[index].cold.push(secondsOf(trial) * 1000);
      secondsOf(trial);
      results[index].warm.push(secondsOf(trial) * 1000);
    });
  }
  trials.forEach((trial, index) => {
    record(`${measure}, ms`, trial.name, median(results[index].warm));
    record(`${measure}, cold ms`, trial.name, median(results[index].cold));
    record(
      `${measure}, garbage KB`,
      trial.name,
      median([garbageOf(trial), garbageOf(trial), garbageOf(trial)]),
    );
  });
}

/** The least that a snapshot by copying could cost: no classes, cycles or game types. */
function bareCopy(value: any): any {
  const copy = new LuaTable();
  for (const [key, child] of pairs(value as LuaTable))
    copy.set(key, type(child) === "table" ? bareCopy(child) : child);
  return copy;
}

/** A run with the workload filled in. */
function start(library: Library, workload: Workload): Contender {
  const contender = new Contender(library, workload);
  contender.game.startRun();
  contender.fill();
  contender.fillLevel();
  return contender;
}

/** What the library holds on to in a run, beyond its code and the mod's own data. */
function measureRetained(library: Library, workload: Workload): void {
  const heapWith = (features: number) => {
    const contender = start(library, { ...workload, features });
    contender.game.enterRoom();
    contender.game.clearRoom();
    contender.game.enterRoom();
    return [heapKb(), contender] as const;
  };
  const base = heapWith(0)[0];
  const [full, { kit }] = heapWith(workload.features);
  const heap = heapKb();
  const data = [];
  for (const feature of $range(1, workload.features)) {
    data.push(workload.defaults(kit));
    workload.fill(data[feature - 1], kit, feature);
    workload.fillLevel?.(data[feature - 1], kit, feature);
  }
  record("retained KB", library, full - base - (heapKb() - heap));
}

function measureWorkload(workload: Workload): void {
  for (const library of LIBRARIES) measureRetained(library, workload);
  const contenders = LIBRARIES.map((library) => start(library, workload));
  const trials = (
    prepare: (contender: Contender) => void,
    action: (contender: Contender) => void,
  ): Trial[] =>
    contenders.map((one) => ({
      name: one.library,
      prepare: () => prepare(one),
      action: () => action(one),
    }));
  const enterRoom = ({ game }: Contender) => game.enterRoom();
  const copyAll = () =>
    contenders[1].features.forEach(({ run, level = {} }) => [bareCopy(run), bareCopy(level)]);

  compare("room entry, a tenth changed", [
    ...trials((one) => one.change(10), enterRoom),
    { name: "bare copy", action: copyAll },
  ]);
  compare(
    "room entry, every collection changed",
    trials((one) => one.change(1), enterRoom),
  );
  for (const one of contenders) {
    const [before, persistent] = [one.digest(), one.features.map((v) => v.persistent)];
    assertTrue(
      one.features.every(({ room }) => room.flag === false),
      `${one.library} resets room`,
    );
    // `persistent` does not rewind, so the change goes to copies of it.
    for (const v of one.features) v.persistent = one.spare();
    one.change(1);
    one.features.forEach((v, index) => (v.persistent = persistent[index]));
    assertTrue(one.digest() !== before);
    one.game.useHourglass();
    assertTrue(one.digest() === before, `${one.library} rewinds`);
  }

  const save = ({ mod }: Contender) => mod.saveDataManagerSave();
  const recordSize = (when: string) => {
    for (const { library, game } of contenders)
      record(`file, ${when}, KB`, library, game.readSave().length / 1024);
  };
  for (const one of contenders) {
    one.game.nextFloor();
    one.fillLevel();
  }
  compare(
    "save, every feature changed",
    trials((one) => one.touch(), save),
  );
  recordSize("every feature changed");
  compare(
    "save, every collection changed",
    trials((one) => one.change(1), save),
  );
  recordSize("every collection changed");
  for (const { game } of contenders) game.quit();
  recordSize("at an exit or floor start");
  const saved = contenders.map((one) => one.digest());
  compare(
    "load",
    trials(
      ({ game }) => game.crash(),
      ({ mod }) => mod.saveDataManagerLoad(),
    ),
  );
  compare(
    "continue",
    trials(
      ({ game }) => game.crash(),
      ({ game }) => game.continueRun(),
    ),
  );
  contenders.forEach((one, index) => {
    assertTrue(one.digest() === saved[index], `${one.library} loads what it saved`);
    assertEqual(one.game.takeErrors(), []);
  });

  const idle = trials(
    ({ game }) => game.tick(),
    ({ game }) => {
      for (let left = 1000; left > 0; left--) {
        game.tick();
        game.fire(24, 10, 0, 0);
      }
    },
  );
  compare("1,000 frames and spawns", idle);
}

function measureLibraryLoad(): void {
  const { files } = builtMod("libraries");
  const trial = (name: string, file: string): Trial => {
    let globals: object;
    return {
      name,
      prepare: () => (globals = launch({ mods: [] }).globals),
      action: () => load(files[file], file, "t", globals)[0](),
    };
  };
  compare("loading the library", [
    trial("peer", "isaacscript-common.lua"),
    trial("savescope", "savescope.lua"),
  ]);
}

/** @param name A workload, or "library". */
export function measure(name: string, sampleCount: number, shortestSample: number): string {
  [lines, samples, shortest] = [[], sampleCount, shortestSample];
  if (name === "library") measureLibraryLoad();
  else measureWorkload(WORKLOADS[name]);
  return lines.join("\n");
}
