import { MAX_DEPTH } from "../format/limits";
import { eachObject } from "../values/eachObject";
import { printable } from "../values/text";
import { Callback } from "./callbacks";
import { classNameOf } from "./game";
import type { ModContext } from "./mods";
import { countLent, mayBeLent } from "./rng";

/** Tells the author, once, of the game's RNGs in `v`. They are saved, so it is advice and no problem. */
export function warnOfLentRngs(
  { manager, callbacks, shapes }: ModContext,
  log: (this: void, line: string) => void,
): void {
  let searchedAt = 0;
  let hasWarned = false;
  callbacks.early(Callback.PostNewRoom, () => {
    if (hasWarned || countLent() === searchedAt) return;
    searchedAt = countLent();
    for (const { key, v } of manager.features()) {
      eachObject(v, shapes, MAX_DEPTH, (object, path) => {
        if (classNameOf(object) !== "RNG" || !mayBeLent(object)) return;
        hasWarned = true;
        log(
          printable(
            `savescope: ${key}${path()} is an RNG that the game has lent, or one made before initSaveDataManager. ` +
              "It is saved, but its sequence may change. Store a new RNG() that you seed from it.",
          ),
        );
      });
    }
  });
}
