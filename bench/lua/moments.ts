import { Contender } from "./Contender";
import { Moment } from "./sampling";

/** Just over the 30 seconds that must pass between two autosaves. */
export const AUTOSAVE_FRAMES = 31 * 30;

const enterRoom = ({ game }: Contender) => game.enterRoom();
const save = ({ mod }: Contender) => mod.saveDataManagerSave();
const crash = ({ game }: Contender) => game.crash();

/** `persistent` is left alone, so that each door checks all of it for an autosave and finds none. */
export const DOORS: Moment[] = [
  {
    name: "A door, a tenth of the features changed",
    prepare: (one) => one.changeRun(10),
    action: enterRoom,
  },
  {
    name: "A door, every collection changed",
    prepare: (one) => one.changeRun(1),
    action: enterRoom,
  },
];

/** The peer has no autosave, so its mod saves by itself. */
export const AUTOSAVE: Moment = {
  name: "A door with an autosave, a tenth changed",
  prepare(one) {
    one.game.tick(AUTOSAVE_FRAMES);
    one.change(10);
  },
  action(one) {
    enterRoom(one);
    if (one.library === "peer") save(one);
  },
};

export const SAVES: Moment[] = [
  { name: "A save, every feature changed", prepare: (one) => one.touch(), action: save },
  { name: "A save, a tenth changed", prepare: (one) => one.change(10), action: save },
  { name: "A save, every collection changed", prepare: (one) => one.change(1), action: save },
];

const quit = ({ game }: Contender) => game.quit();

/** The monster matters: its removal at the exit is one more chance for a mod to write. */
function playOneRoom(one: Contender): void {
  one.game.continueRun();
  one.game.enterRoom();
  one.game.spawn({ type: 10 });
  one.change(10);
}

export const EXITS: Moment[] = [
  { name: "Save and quit, a tenth changed", prepare: playOneRoom, action: quit },
  {
    name: "Save and quit, first save after a launch",
    prepare(one) {
      crash(one);
      playOneRoom(one);
    },
    action: quit,
  },
];

export const LOADS: Moment[] = [
  { name: "A load", prepare: crash, action: ({ mod }) => mod.saveDataManagerLoad() },
  { name: "A continue", prepare: crash, action: ({ game }) => game.continueRun() },
];

export const IDLE: Moment = {
  name: "1,000 frames with a spawn each",
  prepare: ({ game }) => game.tick(),
  action({ game }) {
    for (let left = 1000; left > 0; left--) {
      game.tick();
      game.fire(24, 10, 0, 0);
    }
  },
};
