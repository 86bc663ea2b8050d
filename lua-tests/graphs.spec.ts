import { assertEqual, describe, it } from "savescope/testing";
import { bootFeature, problems, relaunchAndContinue } from "./support/boot";
import { bootRandom, generateGraph } from "./support/generate";
import { Random } from "./support/Random";

describe("the seeded generator", () => {
  it("draws every number about as often", () => {
    const random = new Random(1);
    const counts = [0, 0, 0, 0, 0, 0];
    for (const _ of $range(1, 6000)) counts[random.below(6)]++;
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
