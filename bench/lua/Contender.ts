import { builtMod, launch, Simulator } from "savescope/testing";
import { Kit, Quest, Workload } from "./workloads";

/** "foreign" is savescope with the Maps and Sets of another runtime: this file's. */
export type Library = "peer" | "savescope" | "foreign";

interface Manager {
  saveDataManager(key: string, v: unknown): void;
  saveDataManagerRegisterClass(known: unknown): void;
  saveDataManagerSave(): void;
  saveDataManagerLoad(): void;
}

class DefaultMap extends Map<number, number> {
  constructor(readonly defaultValue: number) {
    super();
  }
}

/** A mod of one library, in a game of its own. */
export class Contender {
  readonly game: Simulator;
  mod: Manager;
  features: any[];
  kit: Kit;
  private round = 0;

  constructor(
    readonly library: Library,
    private readonly workload: Workload,
  ) {
    let globals: any;
    const mods = [{ ...builtMod("libraries"), main: () => this.load(globals) }];
    this.game = launch({ mods, setup: (given) => (globals = given) });
  }

  private load(globals: any): void {
    const rng = (seed: number) => {
      const made: ReturnType<Kit["rng"]> & { SetSeed(seed: number, shift: number): void } =
        globals.RNG();
      made.SetSeed(seed, 35);
      return made;
    };
    const values = { vector: globals.Vector, rng };
    const mod = globals.RegisterMod("Bench", 1);
    if (this.library === "peer") {
      const common = globals.include("isaacscript-common");
      this.mod = common.upgradeMod(undefined, mod, [common.ISCFeature.SAVE_DATA_MANAGER]);
      this.kit = {
        ...values,
        Map: common.ReadonlyMap,
        Set: common.ReadonlySet,
        DefaultMap: common.DefaultMap,
      };
    } else {
      const lib = globals.include("savescope");
      this.mod = lib.initSaveDataManager(mod);
      const own = {
        Map: lib.newMap().constructor,
        Set: lib.newSet().constructor,
        DefaultMap: lib.DefaultMap,
      };
      this.kit = { ...values, ...(this.library === "foreign" ? { Map, Set, DefaultMap } : own) };
    }
    this.features = [];
    for (const index of $range(1, this.workload.features)) {
      const v = this.workload.defaults(this.kit);
      this.mod.saveDataManager(`feature${index}`, v);
      this.features.push(v);
    }
    // Last, or the peer cannot rebuild a class that is also in the defaults.
    this.mod.saveDataManagerRegisterClass(Quest);
  }

  fill(): void {
    this.features.forEach((v, index) => this.workload.fill(v, this.kit, index + 1));
  }

  fillLevel(): void {
    this.features.forEach((v, index) => this.workload.fillLevel?.(v, this.kit, index + 1));
  }

  /** A filled `persistent` scope that the library knows nothing of. */
  spare(): unknown {
    const v = this.workload.defaults(this.kit);
    this.workload.fill(v, this.kit, 1);
    return v.persistent;
  }

  /** Changes one feature in `every`, and others the next time. */
  change(every: number): void {
    const round = ++this.round;
    this.features.forEach((v, index) => {
      if ((index + round) % every === 0) this.workload.change(v, round);
    });
  }

  touch(): void {
    for (const v of this.features) this.workload.touch(v);
  }

  digest(): string {
    return this.features.map((v) => this.workload.digest(v)).join("\n");
  }
}
