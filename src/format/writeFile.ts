import { sortedKeys } from "../values/tables";
import { checkpointText } from "./checkpointPatch";
import { Json, quote, stringify } from "./json";
import { FORMAT_VERSION, SavedScope, SaveFile, Section, strictText } from "./SaveFile";
import { knownTexts, scalarText } from "./scalars";

/** One record a line, the most precious first, so that a cut costs unlocks last. */
export function writeFile(file: SaveFile): string {
  const pieces = [`{"$savescope":${FORMAT_VERSION}`];
  function addMember(name: string, json: string): void {
    pieces.push(`,\n${knownTexts.get(name) ?? scalarText(name)!}:`);
    pieces.push(json);
  }
  function addSection(section: Section, base?: SavedScope): void {
    const records = file.sections[section];
    const plainStart = `$${section}:`;
    for (const key of sortedKeys(records)) {
      const record = records.get(key)!;
      const text =
        base === undefined
          ? strictText(record)
          : checkpointText(record, file.sections[base].get(key));
      const version = record.version > 0 ? `.v${record.version}` : "";
      const start =
        version === "" && !record.loose
          ? plainStart
          : `$${section}${version}${record.loose ? ".loose" : ""}:`;
      addMember(start + key, text);
    }
  }

  addSection("persistent");
  if (file.guest !== undefined) addMember("$guest", quote(file.guest));
  // Before the records that it qualifies, so that a cut never leaves them without it.
  if (file.position !== undefined)
    addMember("$position", stringify(file.position as never as Json));
  addSection("run");
  addSection("level");
  addSection("checkpointRun", "run");
  addSection("checkpointLevel", "level");
  if (file.awaitsImport) addMember("$awaitsImport", "true");
  for (const [number, json] of ipairs(file.kept.asJson())) addMember(`$kept:${number}`, json);
  pieces.push("\n}\n");
  return table.concat(pieces);
}
