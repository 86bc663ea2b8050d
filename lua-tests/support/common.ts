import { launch } from "savescope/testing";
import { libraries, seededRng } from "./boot";

/** The part of isaacscript-common that the specs call. Its functions take a `self`. */
export interface Common {
  upgradeMod(mod: any, features?: number[]): any;
  initModFeatures(mod: any, classes: any[]): { uninit(): void }[];
  ISCFeature: Record<string, number>;
  ModFeature: new (mod: any, init?: boolean) => object;
  DefaultMap: new (
    source: any,
    entries?: any[],
  ) => Map<any, any> & { getAndSetDefault(key: any, ...args: any[]): any };
  ReadonlyMap: MapConstructor;
  ReadonlySet: SetConstructor;
}

export function loadCommon(): Common {
  return include("isaacscript-common");
}

export class Pet {
  hp = 1;
  toys = ["ball"];
}

type Collections = Pick<Common, "DefaultMap"> & { Map: MapConstructor; Set: SetConstructor };

/** A feature with every kind of value that isaacscript-common saves: its defaults, or as played. */
export function everyKind({ Map, Set, DefaultMap }: Collections, played: boolean) {
  const v = {
    persistent: {
      flag: false,
      either: false as any,
      count: 0,
      text: "",
      list: [] as any[],
      byId: {} as any,
      empty: {},
      config: { volume: 1, mode: "a" },
    },
    run: {
      numbers: new Map(),
      names: new Map(),
      ids: new Set(),
      tags: new Set(),
      counts: new DefaultMap(0),
      nested: new DefaultMap(() => new DefaultMap("new")),
      pet: new Pet(),
      maybe: undefined as any,
    },
    level: {
      at: Vector(0, 0),
      color: Color(1, 1, 1),
      font: KColor(0, 0, 0, 0),
      bits: BitSet128(0, 0),
      rng: seededRng(1),
    },
  };
  if (played) play(v, { Map, Set, DefaultMap });
  return v;
}

function play(
  { persistent, run, level }: ReturnType<typeof everyKind>,
  { Map, DefaultMap }: Collections,
) {
  Object.assign(persistent, {
    flag: true,
    either: 12,
    count: 2.5,
    text: 'é"\n',
    list: [1, { $map: 2 }, Vector(3, 4)],
    byId: { [7]: "a", [4000000000]: "b" },
  });
  persistent.config.volume = 3;
  run.numbers.set(-1, "a").set(2.5, true).set(10, new Pet());
  run.names.set("1", 1).set("a", new Map([[1, 2]]));
  run.ids.add(3).add(40);
  run.tags.add("x");
  run.counts.set(5, 6);
  const inner: InstanceType<Common["DefaultMap"]> = run.nested.getAndSetDefault(1);
  inner.set("k", "old");
  run.pet.hp = 4;
  run.maybe = new DefaultMap(false, [["q", true]]);
  Object.assign(level, {
    at: Vector(1.5, -2),
    color: Color(0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7),
    font: KColor(1, 0.5, 0, 1),
    bits: BitSet128(5, 1 << 40),
    rng: seededRng(77),
  });
}

/** Runs the real isaacscript-common in the simulator, and returns the game after a quit. */
export function playWithCommon() {
  let start: () => void;
  const main = () => {
    const common = loadCommon();
    const mod: { saveDataManager(key: string, v: any): void } = common.upgradeMod(
      RegisterMod("Test", 1),
      [common.ISCFeature.SAVE_DATA_MANAGER],
    );
    const collections = {
      Map: common.ReadonlyMap,
      Set: common.ReadonlySet,
      DefaultMap: common.DefaultMap,
    };
    const v = everyKind(collections, false);
    mod.saveDataManager("f", v);
    mod.saveDataManager("later", { persistent: { unlocked: true }, run: {} });
    start = () => play(v, collections);
  };
  const game = launch({ mods: [{ folder: "test", files: libraries(), main }] });
  game.startRun();
  start();
  game.quit();
  return game;
}
