import { toUtf8 } from "../format/encoding";
import { toPlain } from "../format/json";
import { parseJson } from "../format/parse";
import { SAVED_SCOPES, SaveFile } from "../format/SaveFile";
import { errorText } from "../values/tables";
import type { Importer } from "./api";
import { Events } from "./Events";
import { Feature, Scopes, storedKeyOf } from "./Feature";
import { Features } from "./Features";
import { Saver } from "./Saver";

interface Parts {
  readonly features: Features;
  readonly saver: Saver;
  readonly events: Events;
}

/** Hands a file in the mod's own old format to the importer, and stores what that fills in. */
export function runImporter(
  importer: Importer,
  file: SaveFile,
  features: readonly Feature[],
  parts: Parts,
): void {
  // The mod's format may look like isaacscript-common's, but then it names none of the features.
  const isDue =
    file.awaitsImport ||
    (file.isFromCommon && !features.some((one) => storedKeyOf(one, file) !== undefined));
  const text = isDue ? file.originalText() : undefined;
  file.isFromCommon = false;
  if (text === undefined) return;

  file.awaitsImport = false;
  parts.features.reset(SAVED_SCOPES, features);
  const decoded = toUtf8(text);
  const tree = parseJson(decoded);
  const [succeeded, thrown] = pcall(importer, decoded, tree === undefined ? tree : toPlain(tree));
  if (!succeeded) {
    parts.events.report(
      `the importer threw, and the old file is in saveDataManagerKeptTexts(): ${errorText(thrown)}`,
    );
  }
  // What it filled in before it threw is still more than the defaults.
  for (const feature of features) {
    const filled: Scopes = {};
    for (const name of SAVED_SCOPES) {
      if (feature.scopes[name]?.holdsDefaults() === false) filled[name] = feature.scopes[name];
    }
    parts.saver.copy(feature, file, filled);
  }
}
