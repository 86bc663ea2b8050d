import { assertEqual, EDITIONS, it, LaunchOptions, UNKNOWNS } from "savescope/testing";
import { boot, Mod, problems } from "./support/boot";
import { Random } from "./support/Random";

/** What the game would bring back: each scope is the text of the writes that it should hold. */
interface Moment {
  run: string;
  level: string;
  enemies: number;
  enteredClear: boolean;
  /** A continue at frame 0 loads only after the room is built. */
  isAtRunStart?: boolean;
  /** The mod was reloaded or the feature registered again since, which drops its snapshots. */
  isLost?: boolean;
}

/** The rules of docs/lifecycle.md, with no code in common with the library or the simulator. */
class Model {
  saved = { 1: "", 2: "" };
  checkpoints: Record<number, Moment> = {};
  slot: 1 | 2 = 1;
  persistent = "";
  room = "";
  now?: Moment;
  rewindTo?: Moment;
  atClear?: Moment;
  rewindsLeft = 0;
  /** Since the mod was loaded, or a run started or continued. No sequence lasts 30 seconds. */
  hasAutosaved = false;

  start(enemies: number) {
    this.persistent = this.saved[this.slot];
    this.hasAutosaved = false;
    this.now = { run: "", level: "", enemies, enteredClear: false };
    this.rewindTo = undefined;
    this.rewindsLeft = 3;
    this.buildRoom();
    this.now.run += "s";
    this.checkpoint();
    this.checkpoints[this.slot].isAtRunStart = true;
  }

  continue() {
    const checkpoint = this.checkpoints[this.slot];
    this.persistent = this.saved[this.slot];
    this.hasAutosaved = false;
    this.now = { ...checkpoint, isAtRunStart: false };
    this.rewindTo = { ...checkpoint };
    this.rewindsLeft = 3;
    this.buildRoom();
    if (checkpoint.isAtRunStart) this.now.level = checkpoint.level;
  }

  door(enemies: number, enteredClear: boolean) {
    this.autosave();
    this.rewindTo = { ...this.now };
    Object.assign(this.now, { enemies, enteredClear });
    this.buildRoom();
  }

  floor(enemies: number, how?: "forget" | "final") {
    if (how === "final") this.rewindTo = undefined;
    else if (how === "forget" || !this.now.enteredClear || !this.rewindTo)
      this.rewindTo = this.atClear ?? { ...this.now };
    Object.assign(this.now, { level: "", enemies, enteredClear: false });
    this.rewindsLeft = 3;
    this.buildRoom();
    this.checkpoint();
  }

  rewind() {
    this.now = { ...this.rewindTo, isAtRunStart: false };
    this.buildRoom();
  }

  exit(canContinue: boolean, exits = 1) {
    this.persistent += string.rep("x", exits);
    this.now.run += string.rep("r", this.now.enemies);
    this.checkpoint();
    if (!canContinue) this.checkpoints[this.slot] = undefined;
    this.now = undefined;
  }

  checkpoint() {
    this.saved[this.slot] = this.persistent;
    this.checkpoints[this.slot] = { ...this.now };
  }

  autosave() {
    if (this.hasAutosaved || this.saved[this.slot] === this.persistent) return;
    this.saved[this.slot] = this.persistent;
    this.hasAutosaved = true;
  }

  loseSnapshots() {
    for (const moment of [this.rewindTo ?? {}, this.atClear ?? {}] as Moment[])
      moment.isLost = true;
  }

  private buildRoom() {
    this.room = string.rep("e", this.now.enemies);
    this.now.level += this.room;
    this.atClear = undefined;
  }
}

const scope = () => ({ text: "", parts: new Map<number, { text: string }>() });

function write(into: ReturnType<typeof scope>, text: string) {
  into.text += text;
  into.parts.set(into.parts.size, { text });
}

function playSequence(seed: number) {
  const random = new Random(seed);
  const options: LaunchOptions = {
    edition: random.pick(EDITIONS.filter((edition) => edition !== "afterbirth+")),
  };
  for (const name of UNKNOWNS) options[name] = random.chance(2);
  let isQuitting = false;
  const save = random.chance(3) ? () => true : undefined;
  // Any other unload may be the shutdown. It writes only in `luamod`, and asks no save function.
  const unloadIsSafe = options.edition === "repentogon";
  const declaresLate = random.chance(3);
  const model = new Model();
  const migrations = [];
  const history: string[] = [];
  const register = (mod: Mod, v: object) => mod.saveDataManager("f", v, { save, migrations });
  const t = boot((mod) => {
    model.hasAutosaved = false;
    const v = { persistent: scope(), run: scope(), level: scope(), room: scope() };
    const { level } = v;
    if (declaresLate) v.level = undefined;
    register(mod, v);
    v.level = level;
    mod.AddCallback(27, () => [v.level, v.room].forEach((into) => write(into, "e")));
    mod.AddCallback(15, (_, continued) => void (continued || write(v.run, "s")));
    mod.AddCallback(17, () => write(v.persistent, "x"));
    mod.AddCallback(
      67,
      (_, entity) => void (isQuitting && entity.Type === 10 && write(v.run, "r")),
    );
    return v;
  }, options);
  const { game } = t;
  let enemies = 0;
  const room = () => ({ entities: [{ type: 10 }, { type: 10 }].slice(0, enemies) });
  function quit(leave: () => void) {
    isQuitting = true;
    leave();
    isQuitting = false;
  }
  const relaunched = () => {
    model.now = undefined;
    game.selectSlot(model.slot);
  };

  const inMenu: Record<string, () => void> = {
    start: () => (game.startRun(room()), model.start(enemies)),
    continue: () => model.checkpoints[model.slot] && (game.continueRun(), model.continue()),
    slot: () => game.selectSlot((model.slot = random.pick([1, 2] as const))),
    load: () => t.mod.saveDataManagerLoad(),
    save: () => t.mod.saveDataManagerSave(),
    reload: () => game.reloadMod(),
    changeAndStart() {
      t.mod.saveDataManagerEnsureLoaded();
      write(t.v.persistent, "m");
      model.saved[model.slot] += "m";
      (model.checkpoints[model.slot] ? inMenu.continue : inMenu.start)();
    },
    withoutMod() {
      const { mods } = game;
      game.mods = [];
      game.relaunch();
      relaunched();
      game.startRun();
      game.quit();
      model.checkpoints[model.slot] = { run: "", level: "", enemies: 0, enteredClear: false };
      game.mods = mods;
      game.relaunch();
      relaunched();
    },
  };
  const inRun: Record<string, () => void> = {
    door: () => (game.enterRoom(room()), model.door(enemies, false)),
    clearedDoor: () => (game.enterRoom({ cleared: true }), model.door(0, true)),
    clear: () => model.now.enteredClear || (game.clearRoom(), (model.atClear = { ...model.now })),
    floor: () => (game.nextFloor(room()), model.floor(enemies)),
    forget: () => (game.useForgetMeNow(room()), model.floor(enemies, "forget")),
    rKey: () => (game.useRKey(room()), model.floor(enemies, "final")),
    genesis: () => (game.useGenesis(), model.door(0, false)),
    setStage: () => (Game().GetLevel() as any as GameObject).SetStage(1 + random.below(9), 0),
    gameSaves() {
      if (options.edition !== "repentogon") return; // The only one that says so.
      game.saveGame();
      model.checkpoint();
    },
    coop: () => game.addPlayer(),
    hourglass() {
      if (model.rewindTo?.isLost) return;
      game.useHourglass({ carBattery: random.chance(2) });
      if (model.rewindsLeft === 0) return;
      if (model.rewindTo === undefined) return model.floor(0, "final");
      model.rewindsLeft--;
      model.autosave();
      model.rewind();
    },
    rewind() {
      if (model.rewindTo === undefined || model.rewindTo.isLost) return;
      game.command("rewind");
      model.persistent += "x";
      model.rewind();
      model.checkpoint();
      if (!options.rewindKeepsFrameCount)
        model.checkpoints[model.slot].isAtRunStart = model.rewindTo.isAtRunStart;
    },
    save: () => (t.mod.saveDataManagerSave(), (model.saved[model.slot] = model.persistent)),
    reload() {
      game.reloadMod();
      if (declaresLate) game.tick();
      if (unloadIsSafe || save === undefined) model.saved[model.slot] = model.persistent;
      model.loseSnapshots();
    },
    otherWriter() {
      game.writeSave(`{"library":${history.length}}`);
      inRun.save();
    },
    registerAgain() {
      t.mod.saveDataManagerRemove("f");
      register(t.mod, t.v);
      inRun.save();
      model.room = "";
      model.loseSnapshots();
    },
    crashAndUpdate() {
      migrations.push(() => undefined);
      inRun.crash();
    },
    quit: () => (quit(() => game.quit()), model.exit(true)),
    die: () => (game.die(), model.exit(false)),
    win: () => (game.win(), model.exit(false, 2)),
    restart: () => (game.restart(room()), model.exit(false), model.start(enemies)),
    crash: () => (game.crash(), relaunched()),
    shutdown() {
      quit(() => game.relaunch());
      if (!options.shutdownSkipsExit) model.exit(true);
      else if (unloadIsSafe) model.saved[model.slot] = model.persistent;
      relaunched();
    },
  };
  const menuSteps = [
    ...Object.keys(inMenu).sort(),
    "start",
    "continue",
    "continue",
    "continue",
    "continue",
  ];
  const runSteps = [
    ...Object.keys(inRun).sort(),
    "door",
    "door",
    "door",
    "floor",
    "hourglass",
    "hourglass",
    "hourglass",
    "quit",
  ];

  for (const step of $range(1, 14)) {
    const name = step === 1 ? "start" : random.pick(model.now ? runSteps : menuSteps);
    history.push(name);
    enemies = random.below(3);
    (model.now ? inRun : inMenu)[name]();
    const { now } = model;
    if (now === undefined) continue;

    const scopes = [t.v.persistent, t.v.run, t.v.level, t.v.room];
    const expected = [model.persistent, now.run, now.level, model.room].join("|");
    const texts = scopes.map(({ text }) => text).join("|");
    const parts = scopes
      .map(({ parts }) => [...parts.values()].map(({ text }) => text).join(""))
      .join("|");
    const faults = problems(t).filter((message) => !message.includes("writes the same save file"));
    if (texts !== expected || parts !== expected || faults.length > 0) {
      const switches = UNKNOWNS.filter((other) => options[other]).join(" ");
      assertEqual(
        [texts, parts, faults],
        [expected, expected, []],
        `seed ${seed}, ${options.edition} [${switches}] after ${history.join(" ")}`,
      );
    }
    const mark = tostring(step % 10);
    for (const into of scopes) write(into, mark);
    model.persistent += mark;
    now.run += mark;
    now.level += mark;
    model.room += mark;
  }
}

it("700 random sequences of events and writes match a simple model", () => {
  for (const seed of $range(1, 700)) playSequence(seed);
});
