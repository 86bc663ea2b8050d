import { errorText } from "../../values/tables";
import type { Edition } from "../options";
import { launch, Simulator } from "../Simulator";
import { compare, Findings, Moments } from "./compare";
import { storedRecords, Witness } from "./Witness";

export interface StepResult extends Findings {
  readonly name: string;
}

/** Far more than the largest mods need to load, and a few seconds of an endless loop. */
const INSTRUCTIONS_PER_STEP = 200_000_000;
const FRAMES_PER_ROOM = 5;

const GAPER = { type: 10 };
const PENNY = { type: 5, variant: 20, subType: 1 };
const SAD_ONION = { type: 5, variant: 100, subType: 1 };

/** Plays the mods through a short run and a continue. */
export class SmokeRun {
  private readonly witness = new Witness();
  private readonly moments = {} as Moments;
  private readonly results: StepResult[] = [];
  /** An error in a callback comes again at each frame, and is told once. */
  private readonly told = new LuaSet<string>();
  private game!: Simulator;
  private hasStopped = false;

  constructor(private readonly edition: Edition | undefined) {}

  play(): StepResult[] {
    const { witness, moments, edition } = this;
    this.step("load the mod", () => {
      this.game = launch({ edition, setup: (globals) => witness.watch(globals) });
      moments.defaults = witness.state();
    });
    const { game } = this;
    const enter = (...entities: (typeof GAPER)[]) => {
      game.tick(FRAMES_PER_ROOM);
      game.enterRoom({ entities });
    };
    this.step("start a run", () => {
      game.startRun();
      moments.started = witness.state();
    });
    this.step("go through doors", () => {
      enter(GAPER, PENNY);
      game.kill(game.spawn(GAPER));
      game.clearRoom();
      enter(SAD_ONION);
    });
    this.step("go down a floor", () => {
      game.nextFloor();
      enter(GAPER);
      enter(PENNY);
    });
    this.step("use the hourglass", () => {
      game.useHourglass();
      enter(PENNY);
      moments.played = witness.state();
    });
    this.step("save and quit", () => {
      game.quit();
      moments.saved = witness.state();
    });
    let stored: LuaSet<string>;
    this.step("relaunch and continue", () => {
      game.relaunch();
      stored = storedRecords(game);
      game.continueRun();
      moments.loaded = witness.loaded;
      moments.continued = witness.state();
      enter();
    });
    this.step("compare the state with that at the quit", () =>
      witness.users().length > 0
        ? compare(moments, stored)
        : {
            faults: [],
            notes: ["No mod calls initSaveDataManager, so there is no state to compare."],
          },
    );
    return this.results;
  }

  /** After a step that could not finish, the others are left out. */
  private step(name: string, action: () => Findings | void): void {
    if (this.hasStopped) return;
    const giveUp = () =>
      error("this does not end. It may wait for a value that the simulator never gives.", 2);
    debug.sethook(giveUp, "", INSTRUCTIONS_PER_STEP);
    const [finished, result] = pcall(action);
    debug.sethook();
    this.hasStopped = !finished;

    const { faults, notes } = (finished && (result as Findings | undefined)) || {
      faults: [],
      notes: [],
    };
    const errors = (this.game?.takeErrors() ?? []).map((text) => `a mod threw in ${text}`);
    if (!finished) errors.unshift(errorText(result));
    for (const text of [...errors, ...this.witness.problems()]) {
      if (!this.told.has(text)) faults.push(text);
      this.told.add(text);
    }
    this.results.push({ name, faults, notes });
  }
}
