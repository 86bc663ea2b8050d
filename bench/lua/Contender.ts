import { builtMod, launch, Simulator } from "savescope/testing";
import { Kit, Quest, Workload } from "./workloads";

export type Library = "peer" | "savescope";

interface Manager {
  saveDataManager(key: string, v: unknown): void;
  saveDataManagerRegisterClass(known: unknown): void;
  saveDataManagerSave(): void;
  saveDataManagerLoad(): void;
}

/** A mod of one library, in a run of its own with the workload filled in. */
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
    this.game.startRun();
    this.features.forEach((v, index) => workload.fill(v, this.kit, index + 1));
    this.fillLevel();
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
      this.kit = {
        ...values,
        Map: lib.newMap().constructor,
        Set: lib.newSet().constructor,
        DefaultMap: lib.DefaultMap,
      };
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

  nextFloor(): void {
    this.game.nextFloor();
    this.fillLevel();
  }

  private fillLevel(): void {
    this.features.forEach((v, index) => this.workload.fillLevel?.(v, this.kit, index + 1));
  }

  /** Changes every collection of one feature in `every`, and of others the next time. */
  change(every: number): void {
    for (const v of this.changeRun(every)) this.workload.changePersistent(v, this.round);
  }

  /** As `change`, but not in `persistent`. Returns the features that it chose. */
  changeRun(every: number): unknown[] {
    const round = ++this.round;
    const chosen = this.features.filter((_, index) => (index + round) % every === 0);
    for (const v of chosen) this.workload.changeRun(v, round);
    return chosen;
  }

  touch(): void {
    for (const v of this.features) this.workload.touch(v);
  }

  digest(): string {
    return this.features.map((v) => this.workload.digest(v)).join("\n");
  }
}
