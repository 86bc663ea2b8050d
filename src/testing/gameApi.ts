import { extraCallbacks } from "./Dispatcher";
import { hasRepentogon } from "./editions";
import { modelEntity } from "./models/entity";
import { modelGame } from "./models/game";
import { worldFunctions } from "./models/isaac";
import { modelLevel } from "./models/level";
import { modelPlayer } from "./models/player";
import { modelRoom } from "./models/room";
import type { Sandbox } from "./sandbox";
import type { SaveDisk } from "./SaveDisk";
import { Fields, Methods, stateOf } from "./userdata";
import type { Sequences } from "./world/Sequences";
import type { World } from "./world/World";

/** Where the API leaves what a test looks at. */
export interface Outputs {
  readonly log: string[];
  readonly console: string[];
  readonly commands: Record<string, string | undefined>;
  readonly registeredMods: { folder: string; mod: object }[];
}

/** Connects the game's API, which the sandbox has with quiet values, to the world and the disk. */
export function addGameApi(
  sandbox: Sandbox,
  world: World,
  sequences: Sequences,
  disk: SaveDisk,
  outputs: Outputs,
): void {
  const { globals } = sandbox;
  for (const model of [modelLevel, modelRoom, modelEntity, modelPlayer]) model(world);
  globals.Game = modelGame(world);
  const ChangeRoom = (_: unknown, index: number, dimension?: number) =>
    sequences.changeRoom(index, dimension);
  for (const className of ["Game", "Level"])
    world.api.model(className, { methods: { ChangeRoom } });
  globals.GetPtrHash = (object: object) => stateOf(object)._hash;
  globals.print = alive(world, (...values: unknown[]) => {
    const texts: string[] = [];
    for (const index of $range(1, select("#", ...values)))
      texts.push(tostring(select(index, ...values)[0]));
    outputs.console.push(texts.join("\t"));
  });

  const inGame: Methods = {
    ...worldFunctions(world),
    ...modFunctions(sandbox, world, disk, outputs),
    DebugString: (line: string) => void outputs.log.push(line),
    ConsoleOutput: (text: string) => void outputs.console.push(string.gsub(text, "\n$", "")[0]),
  };
  for (const [name, call] of pairs(inGame)) inGame[name] = alive(world, call);
  world.api.provide("Isaac", { ...inGame, ...callbackFunctions(world) }, () => world.checkAlive());

  const Isaac = globals.Isaac as Record<string, (this: void, ...args: unknown[]) => unknown>;
  globals.RegisterMod = (Name: string, version: number) => {
    const { AddCallback, AddPriorityCallback, RemoveCallback } = Isaac;
    const mod: Fields = { Name, AddCallback, AddPriorityCallback, RemoveCallback };
    for (const verb of ["Save", "Load", "Has", "Remove"])
      mod[`${verb}Data`] = Isaac[`${verb}ModData`];
    Isaac.RegisterMod(mod, Name, version);
    return mod;
  };
  if (world.edition === "afterbirth+") globals.include = undefined;
  if (hasRepentogon(world.edition)) addRepentogon(sandbox, world, outputs);
}

/** A call that crashes once the game is gone. */
function alive(world: World, call: (...args: never[]) => unknown) {
  return (...args: never[]) => {
    world.checkAlive();
    return call(...args);
  };
}

function addRepentogon({ globals }: Sandbox, { edition }: World, { commands }: Outputs): void {
  Object.assign(globals.ModCallbacks as Fields, extraCallbacks(edition));
  if (edition === "repentogon") globals.REPENTANCE_PLUS = true;
  globals.REPENTOGON = { Version: edition === "repentogon" ? "1.1.2g" : "1.0.10a" };
  globals.AutocompleteType = { NONE: 0, CUSTOM: 18 };
  const registry: Methods = {
    RegisterCommand: (name: string, _description: string, help: string) => (commands[name] = help),
  };
  globals.Console = registry;
}

/** The game has these in Lua, so they outlast its destruction. */
function callbackFunctions({ callbacks }: World): Methods {
  return {
    AddCallback: (mod: object, id: number, handler: never, filter: unknown) =>
      callbacks.add(mod, id, 0, handler, filter),
    AddPriorityCallback: (
      mod: object,
      id: number,
      priority: number,
      handler: never,
      filter: unknown,
    ) => callbacks.add(mod, id, priority, handler, filter),
    RemoveCallback: (_mod: object, id: number, handler: never) => callbacks.remove(id, handler),
    GetCallbacks: (id: number) => callbacks.listOf(id),
    RunCallback: (id: number, ...args: unknown[]) => callbacks.run(id, undefined, ...args),
    RunCallbackWithParam: (id: number, subject: unknown, ...args: unknown[]) =>
      callbacks.run(id, subject, ...args),
  };
}

/** A mod's files are those of the folder that was loading when it was registered. */
function modFunctions(sandbox: Sandbox, world: World, disk: SaveDisk, outputs: Outputs): Methods {
  const folders = new LuaMap<object, string>();
  const folderOf = (mod: object) => folders.get(mod) ?? error("not a registered mod", 3);
  const slot = () => math.max(world.slot, 1);
  return {
    RegisterMod(mod: object) {
      const { folder } = sandbox.current!;
      folders.set(mod, folder);
      outputs.registeredMods.push({ folder, mod });
    },
    SaveModData: (mod: object, text: string) => disk.save(folderOf(mod), slot(), text),
    LoadModData: (mod: object) => disk.load(folderOf(mod), slot()),
    HasModData: (mod: object) => disk.get(folderOf(mod), slot()) !== undefined,
    RemoveModData: (mod: object) => disk.set(folderOf(mod), slot(), undefined),
  };
}
