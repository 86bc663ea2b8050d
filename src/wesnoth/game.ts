/** A WML table: its attributes by name, and its child tags by number. */
export type Wml = Record<string | number, unknown>;

/** A location with the game's getters, as `wesnoth.map.get` gives it. */
export interface Hex {
  x: number;
  y: number;
}

/** The parts of the game's Lua that the adapter uses, as they are in Wesnoth 1.16. */
interface Globals {
  readonly wesnoth: {
    readonly sides: LuaTable<number, { readonly controller: string } | undefined>;
    readonly current: {
      readonly side: number;
      readonly synced_state: "synced" | "unsynced" | "local_choice" | "preload";
      readonly event_context: { readonly name?: string };
    };
    readonly scenario: { readonly type: string; readonly end_level_data?: unknown };
    readonly game_events: { on_event?: (this: void, name: string) => void };
    readonly persistent_tags: Record<string, object>;
    readonly wml_actions: Record<string, (this: void, attributes: Wml) => void>;
    readonly map: { readonly get: (this: void, x: number, y: number) => Hex };
    readonly sync: {
      readonly evaluate_single: (this: void, choose: (this: void) => Wml) => Wml;
      readonly run_unsynced: (this: void, action: (this: void) => void) => void;
    };
    readonly allow_undo: (this: void, isAllowed: boolean) => void;
    readonly log: (this: void, level: string, line: string, inChat: boolean) => void;
    readonly textdomain: (this: void, name: string) => (this: void, text: string) => unknown;
  };
  readonly wml: {
    readonly variables: Record<string, unknown>;
    readonly fire: (this: void, action: string, attributes: Wml) => void;
    readonly parse: (this: void, text: string) => Wml;
    readonly tostring: (this: void, table: Wml) => string;
  };
}

/** Read only once the adapter has started, since an unknown global is an error in the game. */
export const game = _G as unknown as Globals;

/** Whether this code also runs in the replay, and on the other players' machines. */
export function isSynced(): boolean {
  return game.wesnoth.current.synced_state === "synced";
}

/** The game does not tell a networked game from a local one. */
export function isMultiplayer(): boolean {
  return game.wesnoth.scenario.type === "multiplayer";
}

export function isAiTurn(): boolean {
  const { sides, current } = game.wesnoth;
  return sides.get(current.side)?.controller === "ai";
}

export function hasScenarioEnded(): boolean {
  return game.wesnoth.scenario.end_level_data !== undefined;
}

/** WML gives an empty text back as nil, and one that looks like a number as a number. */
export function textOf(attribute: unknown): string {
  return tostring(attribute ?? "");
}
