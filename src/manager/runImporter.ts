import { toUtf8 } from "../format/encoding";
import { toPlain } from "../format/json";
import { parseJson } from "../format/parse";
import { SAVED_SCOPES, SaveFile } from "../format/SaveFile";
import { errorText } from "../values/tables";
import type { Importer } from "./api";
import { Scopes, storedKeyOf } from "./Feature";
import type { Session } from "./Session";

/** Hands a file in the mod's own old format to the importer, and stores what that fills in. */
export function runImporter(importer: Importer, file: SaveFile, session: Session): void {
  const features = session.savedFeatures();
  // The mod's format may look like isaacscript-common's, but then it names none of the features.
  const isDue =
    file.awaitsImport ||
    (file.isFromCommon && !features.some((one) => storedKeyOf(one, file) !== undefined));
  const text = isDue ? file.originalText() : undefined;
  file.isFromCommon = false;
  if (text === undefined) return;

  file.awaitsImport = false;
  session.features.reset(SAVED_SCOPES, features);
  const decoded = toUtf8(text);
  const tree = parseJson(decoded);
  const [succeeded, thrown] = pcall(importer, decoded, tree === undefined ? tree : toPlain(tree));
  if (!succeeded) {
    session.events.report(
      `the importer threw, and the old file is in saveDataManagerKeptTexts(): ${errorText(thrown)}`,
    );
  }
  // What it filled in before it threw is still more than the defaults.
  for (const feature of features) {
    const filled: Scopes = {};
    for (const name of SAVED_SCOPES) {
      if (feature.scopes[name]?.holdsDefaults() === false) filled[name] = feature.scopes[name];
    }
    session.saver.copy(feature, file, filled);
  }
}
