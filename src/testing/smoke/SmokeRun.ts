import { errorText } from "../../values/tables";
import { blamed } from "../host";
import type { Edition, RoomOptions } from "../options";
import { launch, Simulator } from "../Simulator";
import { compare, Findings, Moments } from "./compare";
import { storedRecords, Witness } from "./Witness";

export interface StepResult extends Findings {
  readonly name: string;
}

/** Far more than the largest mods need to load, and a few seconds of an endless loop. */
const INSTRUCTIONS_PER_STEP = 200_000_000;
const FRAMES_PER_ROOM = 5;

const TREASURE_ROOM = 4;
const BOSS_ROOM = 5;
const GAPER = { type: 10 };
const MONSTRO = { type: 20 };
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

  constructor(private readonly edition: Edition) {}

  play(): StepResult[] {
    const { witness, moments, edition } = this;
    this.step("load the mod", () => {
      this.game = launch({ edition, setup: (globals) => witness.watch(globals) });
      moments.defaults = witness.state();
    });
    const { game } = this;
    const enter = (room: RoomOptions = {}) => {
      game.tick(FRAMES_PER_ROOM);
      game.enterRoom(room);
    };
    this.step("start a run", () => {
      game.startRun();
      moments.started = witness.state();
    });
    this.step("go through doors", () => {
      enter({ entities: [GAPER, PENNY] });
      for (const gaper of game.entities(GAPER.type)) game.kill(gaper);
      game.clearRoom();
      enter({ type: TREASURE_ROOM, entities: [SAD_ONION] });
      for (const pickup of game.entities(SAD_ONION.type)) game.take(pickup);
      enter({ type: BOSS_ROOM, entities: [MONSTRO] });
      for (const boss of game.entities(MONSTRO.type)) game.kill(boss);
      game.clearRoom();
    });
    this.step("go down a floor", () => {
      game.nextFloor();
      enter({ entities: [GAPER] });
      enter({ entities: [PENNY] });
    });
    this.step("use the hourglass", () => {
      game.useHourglass();
      enter({ entities: [PENNY] });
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
      !moments.saved.isEmpty()
        ? compare(moments, stored)
        : {
            faults: [],
            notes: [
              "No mod has registered a feature with savescope, so there is no state to compare.",
            ],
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
    const errors = (this.game?.takeErrors() ?? []).map((text) => blamed(text));
    if (!finished) errors.unshift(errorText(result));
    for (const text of [...errors, ...this.witness.problems()]) {
      if (!this.told.has(text)) faults.push(text);
      this.told.add(text);
    }
    this.results.push({ name, faults, notes });
  }
}
