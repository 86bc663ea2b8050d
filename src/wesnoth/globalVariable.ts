import { game, textOf } from "./game";

/** The name of the global variable, and of the WML variable that its text passes through. */
const NAME = "savescope";

// An action would expand each `$name` in its attributes, so the text never stands in one.

export function readGlobalVariable(namespace: string): string {
  const { wesnoth, wml } = game;
  // In a synced event the action would be put to another player, and recorded in the replay.
  wesnoth.sync.run_unsynced(() =>
    wml.fire("get_global_variable", { namespace, from_global: NAME, to_local: NAME }),
  );
  const text = textOf(wml.variables[NAME]);
  wml.variables[NAME] = undefined;
  return text;
}

export function writeGlobalVariable(namespace: string, text: string): void {
  const { wml } = game;
  wml.variables[NAME] = text;
  // Without `immediate` it would wait for the game's next save.
  wml.fire("set_global_variable", {
    namespace,
    from_local: NAME,
    to_global: NAME,
    immediate: true,
  });
  wml.variables[NAME] = undefined;
}
