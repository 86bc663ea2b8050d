import { assertEqual, builtMod } from "savescope/testing";

// A stand-in for Wesnoth 1.16. It does what the real game was seen to do, as far as the adapter can tell.

const STANDARD =
  "_VERSION assert collectgarbage coroutine error getmetatable ipairs load math next pairs pcall " +
  "rawequal rawget rawlen rawset select setmetatable string table tonumber tostring type utf8 xpcall";

const TURN_EVENTS = (turn: number) => [`turn_${turn}`, "new_turn", "side_turn", "side_1_turn"];
const MOVE_EVENTS = ["exit_hex", "enter_hex", "moveto"];

interface Action {
  events: string[];
  choices: any[];
}

export interface Savegame {
  /** The variables at the start of the scenario, and what has been done since. */
  start: any;
  actions: Action[];
  /** Undefined in a save at the start of a scenario. */
  snapshot?: { variables: any; turn: number; hasEnded: boolean };
}

const HEX = { __metatable: "terrain hex reference" } as any;
const TRANSLATABLE = {
  __metatable: "translatable string",
  __tostring: (text: any) => (text.id === "" ? "" : `<${text.id}>`) + text.rest,
  __concat: (text: any, more: string) => translatable(text.id, text.rest + more),
  __eq: (a: any, b: any) => a.id === b.id && a.rest === b.rest,
} as any;

export function translatable(id: string, rest = ""): any {
  return setmetatable({ id, rest }, TRANSLATABLE);
}

/** One player's machine. The game starts its Lua afresh for each scenario, load and replay. */
export class Wesnoth<V> {
  /** By namespace and name. Only a write with `immediate` gets here. */
  readonly globalVariables: Record<string, string> = {};
  writes = 0;
  log: string[] = [];
  /** What the add-on returned at its last load. */
  v: V;
  wesnoth: any;
  variables: any;

  private start: any;
  private actions: Action[];
  private turn: number;
  private handlers: Record<string, (() => unknown)[]>;
  private choices: any[];
  private isReplay: boolean;
  private isUndoable: boolean;
  private globals: any;

  constructor(
    private readonly addOn: (game: Wesnoth<any>) => V,
    private readonly type = "scenario",
  ) {}

  /** A copy of the single file of its own, as each add-on has. */
  library(): any {
    const source = builtMod("libraries").files["savescope-wesnoth.lua"];
    return load(source, "@savescope-wesnoth.lua", "t", this.globals)[0]();
  }

  /** Adds a handler that allows the undo as its last step. */
  on(name: string, handler: () => unknown): void {
    (this.handlers[name] ??= []).push(() => {
      handler();
      this.wesnoth.allow_undo(true);
    });
  }

  newCampaign(): void {
    this.load({ start: {}, actions: [] });
  }

  load({ start, actions, snapshot }: Savegame): void {
    this.boot(start, snapshot);
    this.actions = [...actions];
    if (snapshot === undefined) this.act(["prestart", "start", ...TURN_EVENTS(1)]);
  }

  /** Also how another player's machine follows a networked game. Throws where it is out of sync. */
  replay({ start, actions }: Savegame): void {
    this.boot(start);
    this.actions = [...actions];
    this.isReplay = true;
    for (const { events, choices } of actions) {
      this.choices = [...choices];
      this.fireSynced(events);
      assertEqual(this.choices.length, 0, "out of sync: choices are left");
    }
    this.isReplay = false;
  }

  save(): Savegame {
    this.askTags();
    const hasEnded = this.wesnoth.scenario.end_level_data !== undefined;
    const snapshot = { variables: { ...this.variables }, turn: this.turn, hasEnded };
    return { start: this.start, actions: [...this.actions], snapshot };
  }

  /** Returns whether the player could undo the action. */
  act(events: string[]): boolean {
    this.choices = [];
    this.actions.push({ events, choices: this.choices });
    return this.fireSynced(events);
  }

  move(): boolean {
    return this.act(MOVE_EVENTS);
  }

  endTurn(): void {
    this.act(["side_turn_end", ...TURN_EVENTS(++this.turn)]);
  }

  win(): void {
    this.wesnoth.scenario.end_level_data = {};
    this.act(["victory"]);
  }

  /** Returns the save that the game makes at the start of the next scenario. */
  nextScenario(): Savegame {
    const savegame = { start: this.save().snapshot.variables, actions: [] };
    this.load(savegame);
    return savegame;
  }

  /** An event in the present context. Each handler forbids the undo unless it says otherwise. */
  fire(name: string): boolean {
    const { current, game_events } = this.wesnoth;
    const outer = current.event_context;
    let isUndoable = true;
    current.event_context = { name };
    (game_events.on_event as (name: string) => void)?.(name);
    for (const handler of [...(this.handlers[name] ?? [])]) {
      this.isUndoable = false;
      handler();
      isUndoable &&= this.isUndoable;
    }
    current.event_context = outer;
    return isUndoable;
  }

  private fireSynced(events: string[]): boolean {
    return this.within("synced", () => events.filter((name) => !this.fire(name)).length === 0);
  }

  private within<T>(state: string, action: () => T): T {
    const { current } = this.wesnoth;
    const outer = current.synced_state;
    current.synced_state = state;
    const result = action();
    current.synced_state = outer;
    return result;
  }

  private askTags(): void {
    for (const [, tag] of pairs(this.wesnoth.persistent_tags as LuaTable<string, any>))
      (tag.write as (add: unknown) => void)(() => error("the adapter adds no tag"));
  }

  private boot(start: any, snapshot?: Savegame["snapshot"]): void {
    this.start = start;
    this.variables = { ...(snapshot?.variables ?? start) };
    this.turn = snapshot?.turn ?? 1;
    this.handlers = {};
    this.wesnoth = this.createWesnoth(snapshot?.hasEnded);
    const globals: any = { wesnoth: this.wesnoth, wml: this.createWml() };
    for (const [name] of string.gmatch(STANDARD, "%S+")) globals[name] = _G[name];
    const refuse = (_: unknown, name: string) => error(`unknown global ${name}`);
    this.globals = globals._G = globals;
    setmetatable(globals, { __index: refuse, __newindex: refuse } as any);
    this.within("preload", () => {
      this.v = this.addOn(this);
      if (snapshot === undefined) {
        this.askTags();
        this.start = { ...this.variables };
      }
      this.fire("preload");
    });
  }

  private createWesnoth(hasEnded: boolean): any {
    const evaluate_single = (choose: () => unknown) => {
      assertEqual(this.wesnoth.current.synced_state, "synced", "a choice");
      assertEqual(this.wesnoth.scenario.end_level_data, undefined, "a choice that no replay takes");
      if (this.isReplay) return this.choices.shift() ?? error("out of sync: a choice is missing");
      this.choices.push(this.within("local_choice", choose));
      return this.choices[this.choices.length - 1];
    };
    return {
      sides: [{ controller: "human" }, { controller: "ai" }],
      current: { side: 1, synced_state: "unsynced", event_context: { name: "_from_lua" } },
      scenario: { type: this.type, end_level_data: hasEnded ? {} : undefined },
      game_events: {},
      persistent_tags: {},
      wml_actions: {},
      map: { get: (x: number, y: number) => setmetatable({ x, y }, HEX) },
      sync: {
        evaluate_single,
        run_unsynced: (action: () => void) => this.within("unsynced", action),
      },
      allow_undo: (isAllowed: boolean) => (this.isUndoable = isAllowed),
      log: (_level: string, line: string) => this.log.push(line),
      textdomain: () => (id: string) => translatable(id),
    };
  }

  private createWml(): any {
    const actions: Record<string, (attributes: any) => void> = {
      get_global_variable: ({ namespace, from_global, to_local }) => {
        if (this.wesnoth.current.synced_state === "synced") error("another player is asked");
        this.variables[to_local] = this.globalVariables[`${namespace}.${from_global}`] ?? "";
      },
      set_global_variable: ({ namespace, from_local, to_global, immediate }) => {
        this.writes++;
        if (immediate)
          this.globalVariables[`${namespace}.${to_global}`] = this.variables[from_local];
      },
      event: (attributes) => {
        const handlers = (this.handlers[attributes.name] ??= []);
        const [action, given] = attributes[1] as [string, unknown];
        const handler = () => {
          if (!handlers.includes(handler)) return this.wesnoth.allow_undo(true);
          handlers.splice(handlers.indexOf(handler), 1);
          this.wesnoth.wml_actions[action](given);
        };
        handlers.push(handler);
      },
    };
    return {
      variables: this.variables,
      fire: (action: string, attributes: any) => {
        for (const [, value] of pairs(attributes as LuaTable))
          if (typeof value === "string" && value.includes("$")) error("an attribute would expand");
        actions[action](attributes);
      },
      tostring: ({ text }: any) => `text=_"${text.id}"`,
      parse: (source: string) => ({ text: translatable(string.match(source, '"(.*)"')[0]) }),
    };
  }
}
