import { boot, Lib, seededRng } from "./boot";
import { Pet } from "./common";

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

/** Uses every tag of the format. */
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

export function bootSample(save?: string) {
  return boot(
    (mod, lib) => {
      const v = sampleDefaults(lib);
      mod.saveDataManager("sample", v, { migrations: [() => error("has run already")] });
      return v;
    },
    { save },
  );
}

/** The text for the fixture of the current format. */
export function sampleFile(): string {
  const t = bootSample("an old file");
  t.game.startRun();
  playSample(t.v, t.lib);
  t.mod.SaveData("another library");
  t.game.quit();
  t.game.continueRun();
  t.v.run.n = 2;
  t.v.run.added = true;
  t.mod.saveDataManagerSave();
  return t.game.readSave();
}
