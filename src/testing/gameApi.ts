import { CALLBACKS, extraCallbacks } from "./Dispatcher";
import { hasRepentogon } from "./editions";
import type { Edition, Globals } from "./options";
import { Sandbox } from "./sandbox";
import { SaveDisk } from "./SaveDisk";
import { Fields, inert, Methods, stateOf } from "./userdata";
import { World } from "./World";

/** Where the API leaves what a test looks at. */
export interface Outputs {
  readonly log: string[];
  readonly console: string[];
  readonly commands: Record<string, string | undefined>;
  readonly registeredMods: { folder: string; mod: object }[];
}

const WALL = 15;
const LAST_AFTERBIRTH_FLAG = 14;

/** Gives the sandbox the part of the game's API that save data depends on. */
export function addGameApi(
  sandbox: Sandbox,
  world: World,
  disk: SaveDisk,
  edition: Edition,
  outputs: Outputs,
): void {
  const { globals } = sandbox;
  const game = createGame(world);
  const Isaac = createIsaac(world, outputs);
  Object.assign(globals, world.classes, {
    Isaac,
    Game: alive(world, () => game),
    RegisterMod: addModApi(Isaac, sandbox, world, disk, edition, outputs),
    ModCallbacks: { ...CALLBACKS, ...extraCallbacks(edition) },
    Sprite: inert("Sprite"),
    Font: inert("Font"),
    SFXManager: inert("SFXManager"),
    MusicManager: inert("MusicManager"),
  });
  globals.GetPtrHash = (entity: object) => stateOf(entity)._hash;
  globals.EntityPtr = inert("EntityPtr");
  globals.Random = () => math.random(1, 0xffffffff);
  globals.print = alive(world, (...values: unknown[]) => {
    outputs.console.push(values.map((value) => tostring(value)).join("\t"));
  });
  addEditionApi(globals, edition, outputs);
}

function addEditionApi(globals: Globals, edition: Edition, { commands }: Outputs): void {
  if (edition === "afterbirth+") {
    globals.include = undefined;
    return;
  }
  globals.REPENTANCE = true;
  globals.CallbackPriority = { IMPORTANT: -200, EARLY: -100, DEFAULT: 0, LATE: 100 };
  if (edition === "repentance+" || edition === "repentogon") globals.REPENTANCE_PLUS = true;
  if (!hasRepentogon(edition)) return;
  globals.REPENTOGON = { Version: edition === "repentogon" ? "1.1.2g" : "1.0.10a" };
  globals.AutocompleteType = { NONE: 0, CUSTOM: 18 };
  const registry: Methods = {
    RegisterCommand: (name: string, _description: string, help: string) => (commands[name] = help),
  };
  globals.Console = registry;
}

/** A call that crashes once the game is gone. */
function alive(world: World, call: (...args: never[]) => unknown) {
  return (...args: never[]) =>
    world.isDestroyed ? world.crash("it was called after it was destroyed") : call(...args);
}

function allAlive(world: World, methods: Methods): Methods {
  for (const [name, method] of pairs(methods)) methods[name] = alive(world, method);
  return methods;
}

/** Gives one object for as long as the floor lasts. What a spec adds to one, all of them have. */
function forEachFloor(world: World, name: string, methods: Methods): () => object {
  let current: object;
  let floor: number | undefined;
  const metatable = {
    __index(this: object, key: string) {
      if (this !== current || floor !== world.floorsBuilt)
        world.crash(`a ${name} was kept from an earlier floor. Fetch it each time`);
      return methods[key];
    },
    __newindex: methods,
  };
  return () => {
    if (floor !== world.floorsBuilt) current = setmetatable({}, metatable as never);
    floor = world.floorsBuilt;
    return current;
  };
}

function createGame(world: World): object {
  const object = (methods: Methods) => allAlive(world, methods);
  const descriptor: Fields = {};
  const devilRngs: Record<number, object | undefined> = {};
  const room = object({
    GetFrameCount: () => (world.run === undefined ? 0 : world.run.frame - world.run.roomStartFrame),
    IsClear: () => world.run?.isClear ?? false,
    IsFirstVisit: () => !world.run?.wasEnteredClear,
    GetSpawnSeed: () => world.run?.roomSeed ?? 0,
    GetType: () => 1,
    GetRoomShape: () => 1,
    GetGridWidth: () => 15,
    GetGridSize: () => 135,
    GetGridPosition: (_: unknown, index: number) => index,
    GetGridEntity: (_: unknown, index: number) =>
      world.hasWalls ? world.wallAt(index) : world.walls[index],
  });
  const getRoom = forEachFloor(world, "Room", room);
  const level = object({
    GetStage: () => world.run?.stage ?? 0,
    GetStageType: () => world.run?.stageType ?? 0,
    SetStage(_: unknown, stage: number, stageType: number) {
      if (world.run !== undefined) Object.assign(world.run, { stage, stageType });
    },
    GetDungeonPlacementSeed: () => world.run?.floorSeed ?? 0,
    GetStartingRoomIndex: () => world.run?.startingRoomIndex ?? 0,
    GetDevilAngelRoomRNG() {
      const floor = world.floorsBuilt;
      return (devilRngs[floor] ??= world.ownedRng(
        world.run?.floorSeed ?? 0,
        () => floor !== world.floorsBuilt,
      ));
    },
    GetStateFlag(_: unknown, flag: number) {
      if (world.edition === "afterbirth+" && flag > LAST_AFTERBIRTH_FLAG)
        world.crash(`Afterbirth+ has no level state flag ${flag}`);
      return flag === 19 && world.run?.hasFloorStarted === true;
    },
    GetCurrentRoomIndex: () => world.run?.roomIndex ?? 0,
    GetCurrentRoom: getRoom,
    GetCurrentRoomDesc() {
      descriptor.ListIndex = descriptor.GridIndex = descriptor.SafeGridIndex = world.run?.roomIndex;
      descriptor.SpawnSeed = world.run?.roomSeed;
      descriptor.Clear = world.run?.isClear;
      return descriptor;
    },
  });
  const seeds = object({ GetStartSeed: () => world.run?.seed ?? 0 });
  const game = object({
    GetFrameCount: () => world.run?.frame ?? 0,
    GetVictoryLap: () => world.run?.victoryLaps ?? 0,
    GetNumPlayers: () => world.players.length,
    GetStateFlag: () => false,
    IsPaused: () => world.isPaused,
    GetRoom: getRoom,
    GetLevel: forEachFloor(world, "Level", level),
    GetSeeds: () => seeds,
  });
  const readField = (_: unknown, key: string) =>
    key === "TimeCounter" ? (world.run?.time ?? 0) : undefined;
  return setmetatable(game, { __index: alive(world, readField) } as never);
}

function createIsaac(world: World, outputs: Outputs): Methods {
  const { callbacks } = world;
  const itemConfig = inert("ItemConfig")();
  const inGame = allAlive(world, {
    DebugString: (line: string) => void outputs.log.push(line),
    ConsoleOutput: (text: string) => void outputs.console.push(string.gsub(text, "\n$", "")[0]),
    RenderText: () => undefined,
    ExecuteCommand: () => "",
    GetTime: () => world.screenFrame * 16,
    GetFrameCount: () => world.screenFrame,
    GetItemConfig: () => itemConfig,
    GetPlayer: (index: number = 0) => world.players[index],
    GetRoomEntities: () => [...world.players, ...world.entities],
    FindByType: (type: number) => world.entities.filter(({ Type }) => Type === type),
    Spawn: (type: number, variant: number, subType: number, position: never) => {
      world.spawnedByMods++;
      return world.spawn({ type, variant, subType, position });
    },
    GridSpawn: (type: number, _variant: number, index: number) => {
      world.spawnedByMods++;
      return type === WALL ? world.wallAt(index) : undefined;
    },
  });
  return {
    ...inGame,
    AddCallback: (mod: object, id: number, handler: never, filter: unknown) =>
      callbacks.add(mod, id, 0, handler, filter),
    RemoveCallback: (_mod: object, id: number, handler: never) => callbacks.remove(id, handler),
    RunCallback: (id: number, ...args: unknown[]) => callbacks.run(id, undefined, ...args),
  };
}

/** Adds to `Isaac` what takes a mod, and returns `RegisterMod`. */
function addModApi(
  Isaac: Methods,
  sandbox: Sandbox,
  world: World,
  disk: SaveDisk,
  edition: Edition,
  outputs: Outputs,
) {
  const folders = new LuaMap<object, string>();
  const folderOf = (mod: object) => folders.get(mod) ?? error("not a registered mod", 3);
  const slot = () => math.max(world.slot, 1);
  const fileCalls = allAlive(world, {
    SaveModData: (mod: object, text: string) => disk.save(folderOf(mod), slot(), text),
    LoadModData: (mod: object) => disk.load(folderOf(mod), slot()),
    HasModData: (mod: object) => disk.get(folderOf(mod), slot()) !== undefined,
    RemoveModData: (mod: object) => disk.set(folderOf(mod), slot(), undefined),
  });
  Object.assign(Isaac, fileCalls);
  if (edition !== "afterbirth+") {
    Isaac.AddPriorityCallback = (
      mod: object,
      id: number,
      priority: number,
      handler: never,
      filter: unknown,
    ) => world.callbacks.add(mod, id, priority, handler, filter);
  }

  return (Name: string) => {
    const { AddCallback, AddPriorityCallback, RemoveCallback } = Isaac;
    const mod: Fields = { Name, AddCallback, AddPriorityCallback, RemoveCallback };
    for (const verb of ["Save", "Load", "Has", "Remove"])
      mod[`${verb}Data`] = Isaac[`${verb}ModData`];
    const { folder } = sandbox.current!;
    folders.set(mod, folder);
    outputs.registeredMods.push({ folder, mod });
    return mod;
  };
}
