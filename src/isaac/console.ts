import { fail } from "../collections/runtime";
import type { FeatureSummary, SaveDataManager, ScopeSizes } from "../manager/api";
import type { ScopeName } from "../manager/SaveData";
import { describe } from "../values/describe";
import { valuesByKey } from "../values/layout";
import { errorText, isTable, ownField, sortedKeys, withMetatable } from "../values/tables";
import { Shapes } from "../values/Shapes";
import { printable } from "../values/text";
import { Callback, Callbacks } from "./callbacks";
import { GameMod, globals, hasRepentogon } from "./game";

const USAGE: readonly [command: string, help: string][] = [
  ["list", "the features, and the bytes that each saves"],
  ["print <path>", "a feature or a part of one, such as coins.run"],
  ["save", "write the save file now"],
  ["load", "read the save file now"],
  ["reset <feature> <scope>", "put a scope back to its defaults"],
  ["problems", "what has gone wrong so far"],
];
const MAX_LINES = 200;

declare const AutocompleteType: { CUSTOM: number } | undefined;

type Command = (this: void, parameters: string) => void;

export interface ConsoleContext {
  readonly mod: GameMod;
  readonly manager: SaveDataManager;
  readonly callbacks: Callbacks;
  readonly shapes: Shapes;
}

export function addConsoleCommand(name: string, context: ConsoleContext): void {
  if (typeof name !== "string" || string.match(name, "^%S+$")[0] === undefined) {
    fail(
      'saveDataManagerConsole needs one word as the name of the command. In Lua: mod:saveDataManagerConsole("coins").',
    );
  }
  const { mod, manager, callbacks } = context;
  const execute: Command = (parameters) => {
    const [succeeded, lines] = pcall(run, name, parameters, context);
    printLines(succeeded ? lines : [errorText(lines)]);
  };
  callbacks.early(Callback.ExecuteCommand, (command: string, parameters: string | undefined) => {
    if (string.lower(command) === string.lower(name)) execute(parameters ?? "");
  });
  luaCommands().set(string.lower(name), execute);

  if (!hasRepentogon()) return;
  const completion = AutocompleteType?.CUSTOM ?? 0;
  globals.Console?.RegisterCommand(
    name,
    `Save data of ${mod.Name}`,
    usage(name).join("\n"),
    true,
    completion,
  );
  // The one handler that returns a value: REPENTOGON asks it for this command's completions.
  const complete = () => {
    const options = USAGE.map(([command, help]) => [string.match(command, "^%S+")[0], help]);
    for (const { key } of manager.features()) options.push([`print ${key}`, ""]);
    return options;
  };
  mod.AddCallback(Callback.ConsoleAutocomplete, complete, name as never);
}

/**
 * Some versions of Repentance+ never pass a command on to mods, but `l` runs Lua in all of them. So
 * the commands of every mod are also behind one global: `l savescopeConsole "coins list"`.
 */
function luaCommands(): LuaMap<string, Command> {
  const shared = _G as unknown as { savescopeConsole?: LuaMap<string, Command> };
  if (shared.savescopeConsole !== undefined) return shared.savescopeConsole;
  const commands = new LuaMap<string, Command>();
  const call = (_self: unknown, line: unknown) => {
    const [name, parameters] = string.match(tostring(line ?? ""), "^%s*(%S*)(.*)$");
    const command = commands.get(string.lower(name));
    if (command !== undefined) command(parameters);
    else printLines([`Start with one of these commands: ${sortedKeys(commands).join(", ")}.`]);
  };
  withMetatable(commands, { __call: call });
  return (shared.savescopeConsole = commands);
}

function printLines(lines: string[]): void {
  for (const line of lines) globals.Isaac.ConsoleOutput(`${printable(line)}\n`);
}

function usage(name: string): string[] {
  return USAGE.map(([command, help]) => `${name} ${command}: ${help}`);
}

function run(name: string, parameters: string, { manager, shapes }: ConsoleContext): string[] {
  const [verb, rest] = string.match(parameters, "^%s*(%S*)%s*(.-)%s*$");
  if (verb === "list")
    return manager.features().map(({ key }) => sizeLine(key, manager.sizesOf(key)));
  if (verb === "print" && rest !== "") return printPath(rest, manager.features(), shapes);
  if (verb === "problems") {
    const problems = manager.saveDataManagerProblems().map(({ message }) => message);
    return problems.length > 0 ? problems : ["No problems."];
  }
  if (verb === "save" || verb === "load") {
    const lines: string[] = [];
    const unsubscribe = manager.saveDataManagerOn("problem", ({ message }) => lines.push(message));
    if (verb === "save") manager.saveDataManagerSave();
    else manager.saveDataManagerLoad();
    unsubscribe();
    return lines.length > 0 ? lines : [verb === "save" ? "Saved." : "Loaded."];
  }
  const [key, scope] = string.match(rest, "^(.-)[%s.]+(%a+)$");
  if (verb !== "reset" || key === undefined) {
    const lines = usage(name);
    if (verb !== "" && verb !== "help") lines.unshift(`"${parameters}" is none of these:`);
    return lines;
  }
  manager.saveDataManagerReset(key, scope as ScopeName);
  return [`Reset ${key}.${scope}.`];
}

function sizeLine(key: string, bytes: ScopeSizes): string {
  const sizes: string[] = [];
  for (const scope of ["persistent", "run", "level"] as const) {
    if (bytes[scope] !== undefined) sizes.push(`${scope} ${bytes[scope]} B`);
  }
  return `${key}: ${sizes.length > 0 ? sizes.join(", ") : "not saved"}`;
}

function printPath(path: string, features: FeatureSummary[], shapes: Shapes): string[] {
  // A key may have dots of its own, and the sorted list has the longest match last.
  const matching = features.filter(
    ({ key }) => string.sub(`${path}.`, 1, key.length + 1) === `${key}.`,
  );
  const feature = matching[matching.length - 1];
  if (feature === undefined) {
    return [
      `No feature matches ${path}. Registered: ${features.map(({ key }) => key).join(", ")}.`,
    ];
  }
  let value: unknown = feature.v;
  for (const [step] of string.gmatch(string.sub(path, feature.key.length + 1), '[^.%[%]"]+')) {
    if (!isTable(value)) return [`${path}: there is nothing at "${step}".`];
    const { layout } = shapes.of(value);
    const fields = layout?.width === 2 ? valuesByKey(layout, value) : value;
    value = ownField(fields, step) ?? ownField(fields, tonumber(step) ?? step);
  }
  const lines = describe(path, value, shapes);
  const shown = lines.filter((_, index) => index < MAX_LINES);
  const hidden = lines.length - shown.length;
  if (hidden > 0) shown.push(`(${hidden} more lines: print a longer path)`);
  return shown;
}
