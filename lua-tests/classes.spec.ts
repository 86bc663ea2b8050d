import type { DefaultMap } from "savescope";
import {
  assertContains,
  assertEqual,
  assertThrows,
  assertTrue,
  describe,
  it,
} from "savescope/testing";
import { boot, bootFeature, countLines, problems, relaunchAndContinue } from "./support/boot";

class Animal {
  legs = 4;
  private ownMood = "calm";
  get mood() {
    return this.ownMood;
  }
  set mood(mood: string) {
    this.ownMood = `very ${mood}`;
  }
}

class Dog extends Animal {
  tricks = new Set<string>();
  name: string;
  constructor(owner: { name: string }) {
    super();
    this.name = `${owner.name}'s dog`;
  }
  bark() {
    return `${this.name} barks`;
  }
}

describe("classes", () => {
  it("in the defaults register themselves, with arguments, inheritance and accessors", () => {
    const t = bootFeature(() => ({
      run: { first: new Dog({ name: "Cain" }), more: new Map<number, Dog>() },
    }));
    t.game.startRun();
    const dog = new Dog({ name: "Eve" });
    dog.mood = "glad";
    dog.tricks.add("sit");
    dog.legs = t.v.run.first.legs = undefined;
    t.v.run.more.set(1, dog);
    relaunchAndContinue(t);
    const loaded = t.v.run.more.get(1);
    assertEqual(loaded, dog);
    assertEqual(
      [loaded.bark(), loaded.mood, loaded instanceof Dog],
      ["Eve's dog barks", "very glad", true],
    );
    assertEqual([problems(t), loaded.legs, t.v.run.first.legs], [[]]);
  });

  it("get fields added in an update from the constructor, whose side effects are undone", () => {
    let release = 1;
    const t = bootFeature((_, mod) => {
      class Ghost {
        id = v.run.nextId++;
        speed = release === 2 ? 1.5 : undefined;
      }
      const v = { run: { nextId: 1, ghosts: [] as Ghost[] } };
      mod.saveDataManagerRegisterClass(Ghost);
      mod.AddCallback(27, () => void v.run.ghosts.push(new Ghost()));
      return v;
    });
    t.game.startRun();
    t.game.spawn({ type: 10 });
    t.game.spawn({ type: 10 });
    release = 1;
    t.game.quit();
    assertEqual(t.v.run.nextId, 3);
    release = 2;
    t.game.relaunch();
    t.game.continueRun();
    assertEqual(
      [t.v.run.nextId, ...t.v.run.ghosts.map(({ id, speed }) => [id, speed])],
      [3, [1, 1.5], [2, 1.5]],
    );
  });

  it("may extend Map and Set, with fields and methods of their own", () => {
    class Tally extends Map<string, number> {
      writes = 0;
      override set(key: string, value: number) {
        this.writes++;
        return super.set(key, value);
      }
    }
    class Named extends Set<number> {
      constructor(readonly label: { text: string }) {
        super([label.text.length]);
      }
    }
    const t = bootFeature((_, mod) => {
      mod.saveDataManagerRegisterClass(Tally, Named);
      return { run: { things: [] as any[] } };
    });
    const things = () => [new Tally().set("b", 1).set("a", 2), new Named({ text: "abc" }).add(1)];
    t.game.startRun();
    t.v.run.things = things();
    relaunchAndContinue(t);
    assertEqual(t.v.run.things, things());
  });

  it("are found in what a factory makes", () => {
    const t = bootFeature(({ DefaultMap }) => ({
      run: { pets: new DefaultMap<number, Animal>(() => new Animal()) },
    }));
    t.game.startRun();
    t.v.run.pets.getAndSetDefault(1).mood = "wild";
    t.game.quit();
    assertEqual(problems(t), []);
    t.game.relaunch();
    t.game.continueRun();
    assertEqual([t.v.run.pets.get(1).mood, problems(t)], ["very wild", []]);
  });

  it("that are not registered are reported at the save, and lose nothing", () => {
    const t = bootFeature(() => ({ run: { pet: undefined as Dog } }));
    t.game.startRun();
    t.v.run.pet = new Dog({ name: "Eve" });
    t.mod.saveDataManagerSave();
    t.game.quit();
    assertEqual(countLines(t.game.log, "f.run.pet is of the class Dog"), 1);
    assertContains(t.game.log, "saveDataManagerRegisterClass(Dog)");
    t.game.relaunch();
    t.game.continueRun();
    assertContains(problems(t), "unknown class Dog");
    relaunchAndContinue(t);
    t.mod.saveDataManagerRegisterClass(Dog);
    assertEqual(t.v.run.pet.bark(), "Eve's dog barks");
  });

  it("of one name are an error", () => {
    const make = () => {
      class Twin {}
      return Twin;
    };
    const [First, Second] = [make(), make()];
    const { mod } = boot(() => 0);
    mod.saveDataManager("a", { run: { twin: new First() } });
    assertThrows(() => mod.saveDataManagerRegisterClass(Second), "two classes are called Twin");
    assertThrows(
      () => mod.saveDataManager("b", { run: { twin: new Second() } }),
      "b.run uses a second class called Twin",
    );
    assertThrows(() => mod.saveDataManagerRegisterClass({} as any), "needs a class");
  });

  it("in plain Lua are metatables with a __name", () => {
    const Pet = { __name: "Pet", __index: { sound: "purr" } };
    const Nameless = { __index: { sound: "hiss" } };
    const t = bootFeature((_, mod) => {
      mod.saveDataManagerRegisterClass(Pet);
      return {
        run: { pet: undefined, preset: setmetatable({ age: 0 }, Nameless), stray: undefined },
      };
    });
    t.game.startRun();
    t.v.run.pet = setmetatable({ age: 2 }, Pet);
    t.v.run.stray = setmetatable({ age: 3 }, Nameless);
    t.v.run.preset.age = 4;
    t.game.quit();
    assertEqual(problems(t).length, 1);
    assertContains(problems(t), "f.run.stray has a metatable");
    t.game.relaunch();
    t.game.continueRun();
    const { pet, preset, stray } = t.v.run;
    assertTrue(
      pet.sound === "purr" &&
        pet.age === 2 &&
        preset.sound === "hiss" &&
        preset.age === 4 &&
        stray.age === 3,
    );
  });

  it("leave other scopes as they are when a load runs their constructors", () => {
    let adopt: () => void;
    const t = bootFeature((_, mod) => {
      class Follower {
        stats = v.persistent.stats;
        id = ++v.persistent.adopted;
      }
      const v = { persistent: { adopted: 0, stats: { kills: 0 } }, run: { all: [] as Follower[] } };
      mod.saveDataManagerRegisterClass(Follower);
      adopt = () => v.run.all.push(new Follower());
      return v;
    });
    t.game.startRun();
    adopt();
    t.game.nextFloor();
    t.v.persistent.stats.kills = 40;
    t.mod.saveDataManagerSave();
    t.game.crash();
    t.game.continueRun();
    const { persistent, run } = t.v;
    assertEqual([persistent, run.all[0].id], [{ adopted: 1, stats: { kills: 40 } }, 1]);
    assertTrue(run.all[0].stats === persistent.stats);
  });

  it("that only a factory makes load as registered ones do", () => {
    let isUpdated = false;
    const t = bootFeature(({ DefaultMap }) => {
      class Guard {
        shield? = 5;
        loot = isUpdated ? new Map() : 0;
        id = ++v.persistent.made;
      }
      const v: any = { persistent: { made: 0 }, run: { all: new DefaultMap(() => new Guard()) } };
      return v;
    });
    t.game.startRun();
    (t.v.run.all as DefaultMap<number, any>).getAndSetDefault(1).shield = undefined;
    t.mod.saveDataManagerSave();
    isUpdated = true;
    relaunchAndContinue(t);
    assertEqual(
      [{ ...(t.v.run.all as Map<number, any>).get(1) }, t.v.persistent.made],
      [{ loot: new Map(), id: 1 }, 1],
    );
    assertContains(problems(t), "f.run.all[1].loot was saved as number");
  });

  it("that are registered after the load get their factories back", () => {
    const t = boot((mod, { DefaultMap }) => {
      class Bag {
        items = new DefaultMap<number, number[]>(() => [7]);
      }
      const v = { run: { bags: [] as Bag[] } };
      mod.saveDataManager("f", v);
      mod.saveDataManagerRegisterClass(Bag);
      return { v, Bag };
    });
    t.game.startRun();
    t.v.v.run.bags.push(new t.v.Bag());
    t.mod.saveDataManagerSave();
    t.game.reloadMod();
    assertEqual(t.v.v.run.bags[0].items.getAndSetDefault(1), [7]);
  });

  it("that extend Map keep their entries and fields when they become known late", () => {
    for (const byFactory of [true, false]) {
      const t = boot((mod, { DefaultMap }) => {
        class Bag extends Map<string, number> {
          owner = "";
        }
        const bags = byFactory
          ? new DefaultMap<number, Bag>(() => new Bag())
          : new Map<number, Bag>();
        mod.saveDataManager("f", { persistent: { bags } });
        if (!byFactory) mod.saveDataManagerRegisterClass(Bag);
        return { bags, Bag };
      });
      t.game.startRun();
      t.v.bags.set(1, Object.assign(new t.v.Bag([["a", 1]]), { owner: "Isaac" }));
      t.game.reloadMod();
      relaunchAndContinue(t);
      const bag = t.v.bags.get(1);
      assertEqual([bag instanceof t.v.Bag, [...bag], bag.owner], [true, [["a", 1]], "Isaac"]);
    }
  });

  it("never load into a table that the mod has added to another scope", () => {
    const t = boot((mod) => {
      class Follower {
        style = v.persistent.style;
      }
      const v = { persistent: { style: undefined as object }, run: { all: [] as Follower[] } };
      mod.saveDataManagerRegisterClass(Follower);
      mod.saveDataManager("f", v);
      return { ...v, Follower };
    });
    t.game.startRun();
    t.v.persistent.style = { color: "red" };
    t.v.run.all.push(Object.assign(new t.v.Follower(), { style: { color: "gold" } }));
    t.mod.saveDataManagerSave();
    t.mod.saveDataManagerLoad();
    assertEqual(
      [t.v.persistent.style, t.v.run.all[0].style],
      [{ color: "red" }, { color: "gold" }],
    );
  });

  it("keep a link to another scope or its replacement, and never load into that scope", () => {
    const t = boot((mod) => {
      class Follower {
        style = v.persistent.style;
      }
      const v = { persistent: { style: { color: "red" } }, run: { all: [] as Follower[] } };
      mod.saveDataManagerRegisterClass(Follower);
      mod.saveDataManager("f", v);
      return { ...v, Follower };
    });
    t.game.startRun();
    while (t.v.run.all.length < 3) t.v.run.all.push(new t.v.Follower());
    t.v.run.all[2].style = { color: "gold" };
    t.game.quit();
    t.game.writeSave(t.game.readSave().replace("red", "blue"));
    t.game.relaunch();
    for (const load of [() => t.mod.saveDataManagerLoad(), () => t.game.continueRun()]) {
      load();
      const { persistent, run } = t.v;
      const style = { color: "blue" };
      assertEqual(
        [persistent.style, ...run.all.map((one) => one.style)],
        [style, style, style, { color: "gold" }],
      );
      assertEqual(problems(t), []);
    }
  });
});
