import { toUtf8 } from "../format/encoding";
import { parseOldJson } from "../format/oldJson";
import { SAVED_SCOPES, SaveFile } from "../format/SaveFile";
import { errorText } from "../values/tables";
import type { Importer } from "./api";
import { Events } from "./Events";
import { Feature, storedKeyOf } from "./Feature";
import { Features } from "./Features";
import { Saver } from "./Saver";

interface Parts {
  readonly features: Features;
  readonly saver: Saver;
  readonly events: Events;
}

/**
 * Hands a file in the mod's own old format to the importer, and stores what that fills in. Returns
 * false where the file is no such one.
 */
export function runImporter(
  importer: Importer,
  file: SaveFile,
  features: readonly Feature[],
  parts: Parts,
): boolean {
  // The mod's format may look like isaacscript-common's, but then it names none of the features.
  const isDue =
    file.awaitsImport ||
    (file.isFromCommon && !features.some((one) => storedKeyOf(one, file) !== undefined));
  const text = isDue ? file.originalText() : undefined;
  file.isFromCommon = false;
  if (text === undefined) return false;

  file.awaitsImport = false;
  parts.features.reset(SAVED_SCOPES, features);
  const decoded = toUtf8(text);
  const [succeeded, thrown] = pcall(importer, decoded, parseOldJson(decoded));
  if (!succeeded) {
    parts.events.report(
      `the importer threw, and the old file is in saveDataManagerKeptTexts(): ${errorText(thrown)}`,
    );
  }
  // What it filled in before it threw is still more than the defaults.
  for (const { key, scopes, migrations } of features) {
    for (const name of SAVED_SCOPES) {
      const scope = scopes[name];
      const live = scope?.live();
      if (scope === undefined || live === undefined || scope.holdsDefaults()) continue;
      // A table that the importer assigns knows nothing of the defaults, as after a migration.
      const encoded = parts.saver.encode(key, name, live, { ...scope.template(), isImport: true });
      if (encoded === undefined) continue;
      file.put(name, key, { version: migrations.length, text: encoded.text, loose: true }, false);
    }
  }
  return true;
}
