import {
  assertContains,
  assertEqual,
  assertThrows,
  assertTrue,
  describe,
  it,
} from "savescope/testing";
import { boot, bootFeature, problems, relaunchAndContinue } from "./support/boot";
import { IDIOMS, locked, speak, touchy } from "./support/luaIdioms";

const withMetatable = setmetatable as (this: void, table: any, metatable: any) => any;
const say = (instance: any) => (instance.speak as typeof speak)(instance);

describe("a class of plain Lua", () => {
  for (const name of Object.keys(IDIOMS).sort()) {
    for (const way of ["registered", "in the defaults", "made by a factory"]) {
      it(`comes back with its instances: ${name}, ${way}`, () => {
        const t = boot((mod, { DefaultMap }) => {
          const { Class, make } = IDIOMS[name]();
          const first = way === "in the defaults" ? make({ name: "first" }) : undefined;
          const all = new DefaultMap(() => way === "made by a factory" && make({}));
          if (way === "registered") mod.saveDataManagerRegisterClass(Class);
          mod.saveDataManager("f", { run: { first, all } });
          return { Class, make, all, first };
        });
        t.game.startRun();
        t.v.all.set(1, t.v.make({ name: "Guppy" }));
        t.game.quit();
        assertEqual(problems(t), []);
        t.game.relaunch();
        rawset(t.v.Class, "instances", 7);
        t.game.continueRun();
        const loaded = t.v.all.get(1);
        assertEqual([say(loaded), say(t.lib.deepCopy(loaded))], ["I am Guppy", "I am Guppy"]);
        assertTrue(
          rawequal(rawget(t.lib.deepCopy(loaded), "class"), rawget(t.v.make({}), "class")),
        );
        t.game.enterRoom();
        rawset(t.v.Class, "instances", 8);
        t.game.useHourglass();
        t.game.restart();
        assertEqual([rawget(t.v.Class, "instances"), problems(t)], [8, []]);
        assertTrue(!t.game.readSave().includes("instances"));
      });
    }
  }

  it("is saved by its name where it is a value", () => {
    const t = boot((mod) => {
      const kinds = [IDIOMS["middleclass's"]().Class, IDIOMS["classic's"]().Class];
      const v = { run: { kinds: [...kinds], chosen: kinds[0] } };
      mod.saveDataManager("f", v);
      return { run: v.run, kinds };
    });
    t.game.startRun();
    t.v.run.chosen = t.v.kinds[1];
    relaunchAndContinue(t);
    assertEqual([t.v.run, problems(t)], [{ kinds: t.v.kinds, chosen: t.v.kinds[1] }, []]);
  });

  it("gets its instances when it is registered after the load", () => {
    const t = boot((mod) => {
      const { Class, make } = IDIOMS["middleclass's"]();
      const run: any = {};
      mod.saveDataManager("f", { run });
      mod.saveDataManagerRegisterClass(Class);
      return { Class, make, run };
    });
    t.game.startRun();
    t.v.run.fruit = t.v.make({ name: "fig" });
    t.game.reloadMod();
    assertEqual([say(t.v.run.fruit), t.v.run.fruit.class === t.v.Class], ["I am fig", true]);
  });

  it("comes back on a default table that was given it later", () => {
    const t = boot((mod) => {
      const [{ Class, make }, pet] = [IDIOMS["Programming in Lua's"](), { name: "Moxie" }];
      mod.saveDataManagerRegisterClass(Class);
      mod.saveDataManager("f", { run: { pet } });
      return { make, pet };
    });
    t.game.startRun();
    t.v.make(t.v.pet);
    relaunchAndContinue(t);
    assertEqual(say(t.v.pet), "I am Moxie");
  });

  it("is not overwritten by the copy of it in a file of format 1", () => {
    const copy = '{"name":"Fruit","static":{"count":5},"subclasses":{}}';
    const t = bootFeature(() => ({ persistent: { fruit: IDIOMS["middleclass's"]().make({}) } }), {
      save: `{"$savescope":1,"$persistent:f":{"fruit":{"name":"fig","class":${copy}}}}`,
    });
    t.game.startRun();
    const { fruit } = t.v.persistent;
    assertEqual([say(fruit), fruit.class.static.count, problems(t)], ["I am fig", 0, []]);
  });

  it("is found in a file of format 1 by a name that it has inherited", () => {
    const t = bootFeature(
      (_, mod) => {
        mod.saveDataManagerRegisterClass(IDIOMS["classic's"]().Class);
        return { persistent: { dog: undefined } };
      },
      { save: '{"$savescope":1,"$persistent:f":{"dog":{"$class":"Animal","name":"Rex"}}}' },
    );
    t.game.startRun();
    assertEqual([say(t.v.persistent.dog), problems(t)], ["I am Rex", []]);
  });

  it("without a name is found after an update has added a method", () => {
    const update: any = {};
    const t = boot((mod) => {
      const Class = { speak, ...update };
      const run: any = {};
      mod.saveDataManagerRegisterClass(Class as any);
      mod.saveDataManager("f", { run });
      return { Class, run };
    });
    t.game.startRun();
    t.v.run.pet = withMetatable({ name: "Tammy" }, t.v.Class);
    update.added = speak;
    relaunchAndContinue(t);
    assertTrue(
      getmetatable(t.v.run.pet) === (t.v.Class as any) && say(t.v.run.pet) === "I am Tammy",
    );
  });

  it("needs a name where another has the same methods", () => {
    const [cat, dog] = [1, 2].map(() => IDIOMS["one without a name"]());
    const t = bootFeature(() => ({
      run: { cat: cat.make({}), dog: dog.make({}), pet: undefined },
    }));
    assertThrows(() => t.mod.saveDataManagerRegisterClass(cat.Class), "Set __name in each");
    t.game.startRun();
    t.v.run.pet = dog.make({});
    t.mod.saveDataManagerSave();
    assertEqual(problems(t).length, 1);
    assertContains(problems(t), "f.run.pet has a metatable that a load cannot give back");
  });
});

describe("a metatable on v, a scope or a table in it", () => {
  for (const isProtected of [false, true]) {
    it(`has no metamethod run by savescope${isProtected ? ", also where it is protected" : ""}`, () => {
      const ran: string[] = [];
      const migrations = [];
      const t = boot((mod) => {
        const metatable = touchy();
        for (const event of Object.keys(metatable) as string[])
          metatable[event] = () => void ran.push(event);
        if (isProtected) metatable.__metatable = "locked";
        const watched = (table: object) => withMetatable(table, metatable);
        const scope = () => watched({ n: 0, inner: watched({ gone: 1 }), list: watched([1, 2]) });
        const v = watched({ persistent: scope(), run: scope(), room: scope() });
        mod.saveDataManager("f", v, { migrations });
        return v;
      });
      const inner = (): any => rawget(t.v.run, "inner");
      t.game.startRun();
      for (const scope of [t.v.persistent, t.v.run, t.v.room]) scope.n = 1;
      inner().gone = t.v.run.list[2] = undefined;
      rawset(inner(), "list", t.v.run.list);
      t.game.enterRoom();
      t.v.run.n = 2;
      t.game.useHourglass();
      t.lib.deepCopy(t.v);
      t.game.reloadMod();
      migrations.push(() => undefined);
      relaunchAndContinue(t);
      const loaded = [t.v.run.n, rawlen(t.v.run.list), t.v.room.n, rawget(inner(), "gone")];
      assertEqual([loaded, problems(t)], [[1, 1, 0], []]);
      t.game.restart();
      assertEqual([t.v.run.n, t.v.persistent.n, ran], [0, 1, []]);
    });
  }

  it("that makes missing entries comes back on the tables that it made", () => {
    const t = bootFeature(() => {
      const auto: any = {};
      auto.__index = (table: any, key: any) => (table[key] = withMetatable({}, auto));
      return { run: withMetatable({}, auto) };
    });
    t.game.startRun();
    t.v.run.a.b.n = 1;
    relaunchAndContinue(t);
    t.v.run.a.c.n = 2;
    assertEqual([Object.keys(t.v.run), t.v.run.a.b.n, problems(t)], [["a"], 1, []]);
  });
});

describe("a protected metatable", () => {
  it("keeps no table from being saved, rewound, reset or copied", () => {
    for (const shown of ["locked", false, 7, {}]) {
      const t = bootFeature(() => ({
        run: { box: withMetatable({ name: "box" }, { __metatable: shown, __index: { speak } }) },
      }));
      t.game.startRun();
      t.v.run.box.name = "saved";
      t.game.enterRoom();
      t.v.run.box.name = "rewound";
      t.game.useHourglass();
      relaunchAndContinue(t);
      const copy = t.lib.deepCopy(t.v.run.box);
      assertEqual([say(t.v.run.box), problems(t)], ["I am saved", []]);
      t.game.restart();
      assertEqual([say(t.v.run.box), say(copy)], ["I am box", "I am saved"]);
    }
  });

  it("comes back where its class is registered, and is logged where it is not", () => {
    const t = boot((mod) => {
      const idioms = ["Safe", "Vault", "Stranger"].map((name) => locked(name));
      const all = [];
      mod.saveDataManagerRegisterClass(idioms[0].Class, idioms[1].Class);
      mod.saveDataManager("f", { run: { all } });
      return { idioms, all };
    });
    t.game.startRun();
    for (const { make } of t.v.idioms) t.v.all.push(t.lib.deepCopy(make({ n: 1 })));
    t.game.quit();
    assertEqual(problems(t).length, 1);
    assertContains(problems(t), "f.run.all[3] has a protected metatable");
    t.game.relaunch();
    t.game.continueRun();
    assertEqual(
      t.v.all.map(({ kind, n }) => `${kind} ${n}`),
      ["Safe 1", "Vault 1", "nil 1"],
    );
  });

  it("hides no value type, also where two share one string", () => {
    const { lib } = boot(() => 0);
    const make = (kind: string, n: unknown) =>
      withMetatable({ n }, { __metatable: "hidden", __index: { kind } });
    const valueTypes = ["Hex", "Text"].map((name) => ({
      name,
      size: 1,
      matches: (value: any) => value.kind === name,
      read: (value: any, parts: any[]) => void (parts[0] = value.n),
      create: (parts: readonly any[]) => make(name, parts[0]),
    }));
    let file = "";
    const launch = () => {
      const host = { read: () => file, write: (text: string) => void (file = text), log: error };
      const manager = lib.createSaveDataManager({ ...host, valueTypes });
      const v = { run: { at: make("Hex", 0), more: [] } };
      manager.saveDataManager("f", v as any);
      return { manager, v };
    };
    const first = launch();
    first.manager.startRun(false);
    first.v.run.at.n = 4;
    first.v.run.more.push(make("Text", "hi"));
    first.manager.exitRun(true);
    assertContains(file, '{"$Text":["hi"]}');
    const { manager, v } = launch();
    manager.startRun(true);
    assertEqual([v.run.at.kind, v.run.at.n, v.run.more[0].kind], ["Hex", 4, "Text"]);
  });
});
