import { sortedKeys } from "../values/lua";
import { Json, quote, stringify } from "./json";
import { FORMAT_VERSION, SaveFile, Section, strictText } from "./SaveFile";

/** One record a line, the most precious first, so that a cut costs unlocks last. */
export function writeFile(file: SaveFile): string {
  const pieces = [`{"$savescope":${FORMAT_VERSION}`];
  function addMember(name: string, json: string): void {
    pieces.push(`,\n${quote(name)}:`);
    pieces.push(json);
  }
  function addSection(section: Section): void {
    const records = file.sections[section];
    for (const key of sortedKeys(records)) {
      const record = records.get(key)!;
      const version = record.version > 0 ? `.v${record.version}` : "";
      addMember(`$${section}${version}${record.loose ? ".loose" : ""}:${key}`, strictText(record));
    }
  }

  addSection("persistent");
  if (file.guest !== undefined) addMember("$guest", quote(file.guest));
  // Before the records that they qualify, so that a cut never leaves those without them.
  if (file.position !== undefined)
    addMember("$position", stringify(file.position as never as Json));
  addSection("checkpointRun");
  addSection("checkpointLevel");
  addSection("run");
  addSection("level");
  if (file.awaitsImport) addMember("$awaitsImport", "true");
  file.kept.asJson().forEach((json, index) => addMember(`$kept:${index + 1}`, json));
  pieces.push("\n}\n");
  return table.concat(pieces);
}
