import { boot, Lib, seededRng } from "./boot";
import { Pet } from "./common";
import { tableOf } from "./exactValues";
import { IDIOMS } from "./luaIdioms";

export const sampleDefaults = ({ DefaultMap }: Lib) => ({
  persistent: {
    gone: 5,
    either: false as any,
    counts: new DefaultMap<number, number>(0),
    pets: [new Pet()],
    values: undefined as any,
  },
  run: { n: 0, text: "long enough to be left out of a checkpoint", added: undefined as boolean },
  level: { a: undefined as any, b: undefined as any },
});

/** Uses the tags that format 1 began with. */
export function playSample(v: ReturnType<typeof sampleDefaults>, lib: Lib) {
  const { persistent, level } = v;
  persistent.gone = undefined;
  persistent.either = 12;
  persistent.counts.set(3, 4);
  persistent.pets.unshift(new Pet());
  persistent.values = {
    numbers: [0.1 + 0.2, 3 / 1, -(0 / 1), (1 << 62) + 1, NaN, -Infinity],
    bytes: string.char(0, 0xff, 0xc3, 0xa9),
    keys: { [2]: "number", $tag: "string" },
    set: new Set<any>([1, "1"]),
    maps: [
      new Map([[1, undefined]]),
      new lib.DefaultMap(""),
      new lib.MetadataMap([["a", 1, { weight: 2 }]]),
    ],
    game: [
      Vector(0.1, 2),
      Color(1, 0.5, 0),
      KColor(0, 0, 1, 1),
      BitSet128(-1, 1),
      seededRng(5, 12),
    ],
  };
  v.run.n = 1;
  level.a = level.b = { shared: true };
  return v;
}

/** A second feature, with the other tags. An update adds a key wherever a mark must keep one out. */
export function marksFeature({ DefaultMap }: Lib, isUpdated: boolean) {
  const added = isUpdated ? 1 : undefined;
  const [fruit, nameless] = [IDIOMS["middleclass's"](), IDIOMS["one without a name"]()];
  const v = {
    persistent: {
      mode: { name: "easy", lives: 9, added } as object,
      short: Object.assign([1, 2, 3], { added }),
      holed: Object.assign([1, 2, 3], { added }),
      wins: new DefaultMap(() => ({ wins: 0, shield: true, added })),
      others: [],
    },
    run: { n: 0, fans: [] },
  };
  class Fan {
    of = v.persistent.short;
  }
  function play() {
    const { persistent } = v;
    persistent.mode = { name: "hard", added };
    persistent.short[2] = persistent.holed[0] = undefined;
    persistent.wins.getAndSetDefault(1).shield = undefined;
    persistent.others.push(fruit.make({}), nameless.make({}), tableOf([{ id: 1 }, "by object"]));
    v.run = { n: 1, fans: [new Fan()] };
    return v;
  }
  return { v, play, classes: [fruit.Class, nameless.Class, Fan] };
}

export function bootSample(save?: string, isUpdated = false) {
  return boot(
    (mod, lib) => {
      const v = sampleDefaults(lib);
      mod.saveDataManager("sample", v, { migrations: [() => error("has run already")] });
      const marks = marksFeature(lib, isUpdated);
      mod.saveDataManagerRegisterClass(...marks.classes);
      mod.saveDataManager("marks", marks.v);
      Object.assign(marks.v.persistent, { declaredLater: 0 });
      return { v, marks };
    },
    { save },
  );
}

/** The text for the fixture of the current format. */
export function sampleFile(): string {
  const t = bootSample("an old file");
  t.game.startRun();
  playSample(t.v.v, t.lib);
  t.v.marks.play();
  t.mod.SaveData("another library");
  t.game.quit();
  t.game.continueRun();
  t.game.tick();
  t.v.v.run.n = 2;
  t.v.v.run.added = true;
  t.mod.saveDataManagerSave();
  return t.game.readSave();
}
