import { assertEqual, assertTrue, describe, it } from "savescope/testing";
import { boot, bootFeature, problems, relaunchAndContinue } from "./support/boot";
import {
  bootRandom,
  CLASSES,
  completeInstance,
  edit,
  generate,
  generateGraph,
  isClass,
  keysOf,
} from "./support/generate";
import { Random } from "./support/Random";

describe("the seeded generator", () => {
  it("draws every number about as often", () => {
    const random = new Random(1);
    const counts = [0, 0, 0, 0, 0, 0];
    for (let left = 6000; left > 0; left--) counts[random.below(6)]++;
    assertEqual(
      counts.filter((count) => math.abs(count - 1000) > 100),
      [],
    );
  });
});

describe("a graph of tables", () => {
  it("keeps a shared table in a list, whichever is written first", () => {
    const make = () => {
      const [a, b]: any[] = [{}, { id: 2 }];
      a.near = [b, "x"];
      return [
        [a, a, b],
        [b, a, a],
      ];
    };
    for (const index of [0, 1]) {
      const t = bootFeature(() => ({ run: { all: undefined } }));
      t.game.startRun();
      t.v.run.all = make()[index];
      relaunchAndContinue(t);
      assertEqual([t.v.run.all, problems(t)], [make()[index], []]);
    }
  });

  it("comes back with the same shape, over any other graph as its default", () => {
    for (const seed of $range(1, 20)) {
      const t = bootRandom(seed, generateGraph);
      t.game.startRun();
      for (const round of $range(0, 20)) {
        const expected = () => generateGraph(seed + round * 100, t.lib);
        if (round > 0) t.v.run.value = expected();
        t.mod.saveDataManagerSave();
        t.mod.saveDataManagerLoad();
        assertEqual([t.v.run.value, problems(t)], [expected(), []], `${seed}, round ${round}`);
      }
    }
  });
});

/** Every table that can be reached, by any key or value. */
function reachable(root: any, found = new LuaSet<any>()) {
  if (type(root) !== "table" || found.has(root) || isClass(root)) return found;
  found.add(root);
  for (let [key, value] = next(root); key !== undefined; [key, value] = next(root, key)) {
    reachable(key, found);
    reachable(value, found);
  }
  return found;
}

function playUpdate(seed: number) {
  const random = new Random(seed);
  const make = random.pick([generate, generate, generateGraph]);
  const migrations = [];
  let gainsKeys = false;
  const t = boot((mod, lib) => {
    const made: any[] = [];
    const v = { run: { value: make(seed, lib, made) } };
    made.push(v.run);
    for (const one of made) completeInstance(one);
    const tables = made.filter((one) => type(one) === "table" && !rawget(one, "nextKey"));
    if (gainsKeys) for (const one of tables) rawset(one, "gained", 1);
    mod.saveDataManagerRegisterClass(...CLASSES);
    mod.saveDataManager("f", v, { migrations });
    return { v, made, tables };
  });
  t.game.startRun();
  edit(t.v.made, random, t.lib);
  const expected = t.lib.deepCopy(t.v.v.run);
  t.game.quit();

  gainsKeys = random.chance(2);
  if (random.chance(2)) migrations.push(() => undefined);
  const context = `seed ${seed}, ${migrations.length} migrations, gains keys: ${gainsKeys}`;
  t.game.relaunch();
  const contentsOf = (one: any) => keysOf(one).map((key) => [key, rawget(one, key)]);
  const before = t.v.tables.map((one) => contentsOf(one));
  t.game.continueRun();

  const live = reachable(t.v.v.run);
  t.v.tables.forEach((one, index) => {
    if (live.has(one)) {
      // After a migration an element gains only the keys that its siblings have too.
      if (gainsKeys && migrations.length === 0) assertEqual(rawget(one, "gained"), 1, context);
      return;
    }
    const now = contentsOf(one);
    const isSame = (a: any, b: any) => rawequal(a, b) || (a !== a && b !== b);
    const isUntouched =
      now.length === before[index].length &&
      now.every((pair, at) => isSame(pair[1], before[index][at][1]));
    assertTrue(isUntouched, `a table that was put aside has changed, ${context}`);
  });
  for (const one of live) rawset(one, "gained", undefined);
  assertEqual([t.v.v.run, problems(t)], [expected, []], context);
}

describe("random edits of random defaults", () => {
  it("survive an update that adds keys or a migration, which leaves what was put aside alone", () => {
    for (const seed of $range(1, 120)) playUpdate(seed);
  });
});
