import { game } from "./game";

export interface EventWatcher {
  /** @param isNested Whether a handler of another event has fired this one. */
  before(name: string, isNested: boolean): void;
  /** Returns whether the player may still undo the action, as far as the watcher is concerned. */
  after(isNested: boolean): boolean;
}

/** Calls the watcher before the first handler of each event, and after the last. */
export function aroundEvents(action: string, watcher: EventWatcher): void {
  const { wesnoth, wml } = game;
  let depth = 0;

  wesnoth.wml_actions[action] = (attributes) => {
    // An inner event of the same name runs the outer one's handler too.
    depth = math.min(depth, attributes.depth as number);
    wesnoth.allow_undo(watcher.after(depth > 0));
  };

  const inner = wesnoth.game_events.on_event;
  wesnoth.game_events.on_event = (name) => {
    // No handler can be made for an event that is fired by its id, or whose name would expand.
    if (string.find(name, "^[^$,]+$")[0] !== undefined) {
      watcher.before(name, depth > 0);
      // The game has no hook after an event, but it runs handlers in the order of their adding.
      // This one removes itself, so it never reaches a savegame.
      wml.fire("event", { name, 1: [action, { depth }] });
      depth++;
    }
    inner?.(name);
  };
}
