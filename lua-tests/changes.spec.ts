import { assertContains, assertEqual, assertTrue, describe, it } from "savescope/testing";
import { boot, bootFeature, countLines, Lib, problems, seededRng } from "./support/boot";
import { angle, ANGLE, Lenient, mutate, Pet, scopeDefaults } from "./support/mutate";
import { Random } from "./support/Random";

const SAVED = ["persistent", "run", "level"];
const SEQUENCES = 40;
const STEPS = 60;

interface Disk {
  text?: string;
  writes: number;
}

/** A manager with no clock, so that it looks for an autosave at every door. */
function start(lib: Lib, disk: Disk, v: any, options?: object, angleType = ANGLE) {
  const manager = lib.createSaveDataManager({
    read: () => disk.text,
    write: (text) => {
      disk.text = text;
      disk.writes++;
    },
    log: () => undefined,
    valueTypes: [angleType],
  });
  manager.saveDataManagerRegisterClass(Pet, Lenient);
  manager.saveDataManager("f", v, options);
  manager.finishResume();
  return manager;
}

/**
 * The records of some scopes. Lua keeps no order of fields, so the bytes of each are sorted, and the
 * numbers of shared tables, which follow that order, are left out.
 */
function recordsIn(file: string, scopes: string[]): string[] {
  const text = string.gsub(string.gsub(file, '"%$id":%[%d+', "id")[0], '"%$ref":%d+', "ref")[0];
  return scopes.map((scope) => {
    const bytes = [
      ...string.byte(string.match(text, `\n"%$${scope}[.:][^\n]*[]}]`)[0] ?? "", 1, -1),
    ];
    table.sort(bytes);
    return string.char(...bytes);
  });
}

function playSequence(lib: Lib, seed: number): void {
  const random = new Random(seed);
  const disk: Disk = { writes: 0 };
  const migrations: (() => void)[] = [];
  const launch = (on: Disk) => {
    const v: any = {};
    for (const name of SAVED) v[name] = scopeDefaults(lib);
    return { v, manager: start(lib, on, v, { migrations }) };
  };
  let { v, manager } = launch(disk);
  let moments: Record<string, unknown> = {};

  /** A manager that has seen nothing must load what is live, and write the same records. */
  function checkFile(scopes: string[]): void {
    const copy = { text: disk.text, writes: 0 };
    const fresh = launch(copy);
    fresh.manager.saveDataManagerLoad();
    for (const name of scopes) assertEqual(fresh.v[name], v[name], name);
    // An autosave may leave a record that is in other words, such as a migrated one.
    if (scopes.length === 1) return;
    fresh.manager.saveDataManagerSave();
    assertEqual(recordsIn(disk.text, scopes), recordsIn(copy.text, scopes));
  }
  function save(): void {
    manager.saveDataManagerSave();
    checkFile(SAVED);
  }
  function change(): void {
    // A rewind leaves metatables as they are.
    if (mutate(v[random.pick(SAVED)], random, lib)) moments = {};
  }
  function door(): void {
    const { text, writes } = disk;
    manager.newRoom();
    if (disk.writes > writes) assertTrue(disk.text !== text, "a write of the same text");
    checkFile(["persistent"]);
    const written = disk.writes;
    manager.newRoom();
    assertEqual(disk.writes, written, "writes at a door with no change");
  }
  function leaveAndContinue(between: () => void): void {
    manager.exitRun(true);
    checkFile(SAVED);
    between();
    manager.startRun(true);
    moments = {};
  }

  const steps: (() => void)[] = [
    ...[change, change, change, change, change, change, change, change],
    ...[save, save, door],
    () => {
      const name = random.pick(["a", "b"]);
      manager.snapshot(name);
      moments[name] = lib.deepCopy([v.run, v.level]);
    },
    () => {
      const name = random.pick(["a", "b"]);
      manager.rewind(name);
      if (moments[name] !== undefined) assertEqual([v.run, v.level], moments[name]);
    },
    () =>
      random.pick<() => void>([
        () => manager.saveDataManagerReset("f", random.pick(SAVED) as never),
        () => manager.saveDataManagerLoad(),
        () => manager.saveDataManagerRegisterClass({ __name: `Late${random.bits()}` } as never),
        () => {
          manager.newFloor();
          manager.checkpoint();
          checkFile(SAVED);
        },
        () => leaveAndContinue(() => undefined),
        () =>
          leaveAndContinue(() => {
            if (random.chance(2)) migrations.push(() => undefined);
            ({ v, manager } = launch(disk));
          }),
        () =>
          leaveAndContinue(() => {
            const other = launch(disk);
            other.manager.saveDataManagerLoad();
            mutate(other.v[random.pick(SAVED)], random, lib);
            other.manager.saveDataManagerSave();
          }),
      ])(),
  ];
  manager.startRun(false);
  manager.checkpoint();
  for (let left = STEPS; left > 0; left--) random.pick(steps)();
  save();
}

describe("the tracking of changes", () => {
  it("leaves the file as one written from scratch, and rewinds exactly, after any sequence", () => {
    const { lib } = boot(() => 0);
    for (const seed of $range(1, SEQUENCES)) {
      const [passed, thrown] = pcall(playSequence, lib, seed);
      if (!passed) error(`seed ${seed}: ${thrown}`, 0);
    }
  });

  it("takes a change that was undone for none, with a record, a loaded one or none", () => {
    const { lib } = boot(() => 0);
    const text = '{"$savescope":1,\n"$persistent:f":{ "count": 3 }\n}';
    for (const [disk, isSaved] of [
      [{ writes: 0 }, false],
      [{ writes: 0 }, true],
      [{ text, writes: 0 }, false],
    ] as [Disk, boolean][]) {
      const v = { persistent: { ...scopeDefaults(lib), onUse: () => 1 } };
      const manager = start(lib, disk, v);
      manager.startRun(false);
      if (isSaved) manager.checkpoint();
      const { writes } = disk;
      const { persistent } = v;
      for (const undo of [
        () => undefined,
        () => {
          persistent.count++;
          (persistent.set as Set<number>).add(3);
          manager.saveDataManagerReset("f", "run");
          (persistent.set as Set<number>).delete(3);
          persistent.count--;
        },
        () => (persistent.facing = angle(0)),
        () => (persistent.onUse = () => 2),
        () => {
          // The fields are likely to be in another order afterwards.
          for (const index of $range(1, 40)) persistent[`key${index}`] = 1;
          for (const index of $range(1, 40)) persistent[`key${index}`] = undefined;
        },
      ]) {
        undo();
        manager.newRoom();
        assertEqual(disk.writes, writes);
      }
      persistent.count /= 1;
      manager.newRoom();
      assertEqual(disk.writes, writes + 1);
    }
  });

  it("encodes only the fields that have changed", () => {
    const { lib } = boot(() => 0);
    let reads = 0;
    const counting = { ...ANGLE, read: (value, parts) => ++reads && ANGLE.read(value, parts) };
    const v = { run: { count: 0, nested: { count: 0 }, facing: angle(5) } };
    const manager = start(lib, { writes: 0 }, v, undefined, counting);
    manager.startRun(false);
    manager.checkpoint();
    v.run.count++;
    manager.saveDataManagerSave();
    reads = 0;
    manager.saveDataManagerSave();
    v.run.count++;
    v.run.nested.count++;
    manager.saveDataManagerSave();
    assertEqual(reads, 2, "one comparison for each save");
  });

  for (const place of ["the scope", "a table in it"]) {
    for (const [event, happen] of [
      ["a snapshot", (manager) => manager.snapshot()],
      ["a load", (manager) => manager.saveDataManagerLoad()],
    ] as [string, (manager: ReturnType<typeof start>) => void][]) {
      it(`saves the class that ${place} has gained, also after ${event}`, () => {
        const disk: Disk = { writes: 0 };
        const v = { run: { count: 0, inner: { count: 0 } } };
        const manager = start(boot(() => 0).lib, disk, v);
        manager.startRun(false);
        manager.checkpoint();
        setmetatable(place === "the scope" ? v.run : v.run.inner, Lenient);
        v.run.count++;
        happen(manager);
        manager.checkpoint();
        assertContains(disk.text, '"$class":"Lenient"');
      });
    }
  }

  it("loads into no table of another feature, even one that a reset has made", () => {
    const { lib } = boot(() => 0);
    const text = '{"$savescope":2,"$run:a":{"inner":{"count":5}}}';
    const manager = lib.createSaveDataManager({ read: () => text, write() {}, log() {} });
    const a = { persistent: {} as any, run: { inner: { count: 0 } } };
    manager.saveDataManager("a", a);
    a.persistent.kept = a.run.inner;
    manager.saveDataManagerReset("a", "run");
    a.persistent.kept = undefined;
    const b = { persistent: { inner: a.run.inner } };
    manager.saveDataManager("b", b, false);
    manager.saveDataManagerLoad();
    assertEqual([a.run.inner.count, b.persistent.inner.count], [5, 0]);
  });

  it("runs no __eq", () => {
    let calls = 0;
    const Counting: any = { __name: "Counting", __eq: () => ++calls > 0 };
    const t = bootFeature(() => ({ run: { plain: {} as any, map: new Map<any, any>([[1, {}]]) } }));
    t.game.startRun();
    t.game.enterRoom();
    const made = setmetatable({}, Counting);
    t.v.run.plain = made;
    t.v.run.map.set(1, made).set(made, 1);
    t.game.enterRoom();
    t.v.run.plain = setmetatable({}, Counting);
    t.game.enterRoom();
    t.mod.saveDataManagerSave();
    assertEqual(calls, 0);
  });

  it("sees the game's values change in place", () => {
    const t = bootFeature(() => ({ run: { at: Vector(0, 0), rng: seededRng(5) } }));
    t.game.startRun();
    for (const change of [
      () => (t.v.run.at.X = -(0 / 1)),
      () => (t.v.run.at.Y = 2),
      () => t.v.run.rng.SetSeed(5, 7),
      () => t.v.run.rng.Next(),
    ]) {
      t.mod.saveDataManagerSave();
      const before = recordsIn(t.game.readSave(), ["run"])[0];
      change();
      t.game.enterRoom();
      t.mod.saveDataManagerSave();
      assertTrue(recordsIn(t.game.readSave(), ["run"])[0] !== before);
    }
  });

  it("reports a stray field of a Map that has not changed otherwise", () => {
    const t = bootFeature((lib) => ({ run: { map: lib.newMap() as any } }));
    t.game.startRun();
    t.v.run.map.stray = 1;
    t.game.enterRoom();
    t.mod.saveDataManagerSave();
    assertEqual(countLines(problems(t), "f.run.map.stray"), 1);
  });
});
