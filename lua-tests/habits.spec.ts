import { assertContains, assertEqual, assertThrows, describe, it } from "savescope/testing";
import { boot, problems, relaunchAndContinue } from "./support/boot";
import { counters } from "./support/counters";

type Loose = Record<string, (this: void, ...args: any[]) => any>;

describe("a dot for a colon, or a colon for a dot", () => {
  it("works for the methods of the mod", () => {
    const Pet = { __name: "Pet", __index: { sound: "purr" } };
    const t = boot((given) => {
      const mod = given as any as Loose;
      const v = { run: { pet: undefined, n: 0 } };
      mod.saveDataManagerRegisterClass(Pet);
      mod.saveDataManager("f", v);
      mod.saveDataManagerConsole("cc");
      return v;
    });
    t.game.startRun();
    t.v.run.pet = setmetatable({}, Pet);
    relaunchAndContinue(t);
    assertEqual([t.v.run.pet.sound, t.game.command("cc problems")], ["purr", ["No problems."]]);
    const mod = t.mod as any as Loose;
    mod.saveDataManagerReset("f", "run");
    assertEqual(t.v.run, { n: 0 });
    assertThrows(() => mod.saveDataManagerRegisterClass({}), "needs a class");
  });

  it("works for the functions of the package", () => {
    const t = boot(() => 0);
    const lib = t.lib as any as Loose;
    assertEqual([lib.deepCopy(lib, { a: 1 }), lib.keyIsNotBanned(lib, "a")], [{ a: 1 }, true]);
    lib.saveDataManager(lib, "f", counters());
    t.game.startRun();
    assertContains(t.game.readSave(), "$persistent:f");
    assertThrows(() => lib.entries(lib, lib.newMap()), "a call with a dot");
    assertEqual(problems(t), []);
  });
});
