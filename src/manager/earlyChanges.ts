import type { SavedScope, SaveFile } from "../format/SaveFile";
import { Events } from "./Events";
import { Feature } from "./Feature";
import { Saver } from "./Saver";

/**
 * Puts into a file what the mod has changed on top of its defaults, before any load. That never
 * takes the place of stored data, and then goes to the kept texts. Returns whether there was any.
 *
 * @param isOwnSlot False where the changes may have been meant for another slot.
 */
export function keepEarlyChanges(
  file: SaveFile,
  features: readonly Feature[],
  names: readonly SavedScope[],
  isOwnSlot: boolean,
  { saver, events }: { readonly saver: Saver; readonly events: Events },
): boolean {
  let hasKept = false;
  for (const feature of features) {
    const { key, scopes, formerKeys, migrations } = feature;
    for (const name of names) {
      const scope = scopes[name];
      if (scope?.live() === undefined || scope.holdsDefaults()) continue;
      if (saver.isWanted(feature) !== true) break;
      const text = saver.encode(key, name, scope.live()!, scope.template())?.text;
      if (text === undefined) continue;
      hasKept = true;
      const isTaken = file.sections[name].has(key) || formerKeys.some((former) => file.has(former));
      if (isOwnSlot && !isTaken && !file.awaitsImport) {
        file.put(name, key, { version: migrations.length, text }, false);
        continue;
      }
      file.setAside(name, key, text);
      events.report(
        "was changed before the file was loaded, so the stored data replaces it. The changed values " +
          "are in saveDataManagerKeptTexts(). In the menu, call saveDataManagerEnsureLoaded() first.",
        key,
        `${key}.${name}`,
      );
    }
  }
  return hasKept;
}
