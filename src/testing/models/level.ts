import { weakMap } from "../../values/tables";
import { listOf } from "../api";
import { Methods, stateOf } from "../userdata";
import { derivedSeed } from "../world/Engine";
import { BACKWARDS_PATH, NOWHERE, nthListIndex } from "../world/Floor";
import { GRID_HEIGHT, GRID_WIDTH } from "../world/Grid";
import type { RoomConfig, RoomState } from "../world/state";
import type { World } from "../world/World";

const LAST_AFTERBIRTH_FLAG = 14;
const LEVEL_START_TRIGGERED = 19;

/** The seeds of a room, by the names that both its descriptor and `Room` have for them. */
export const ROOM_SEEDS: Record<string, (room: RoomState) => number> = {
  SpawnSeed: ({ spawnSeed }) => spawnSeed,
  DecorationSeed: ({ spawnSeed }) => derivedSeed(spawnSeed, 1),
  AwardSeed: ({ spawnSeed }) => derivedSeed(spawnSeed, 2),
};

/** Makes it a hazard to use a `Level` or `Room` of an earlier floor. */
export function floorGuard(world: World, className: string): (self: object) => void {
  return (self) => {
    world.checkAlive();
    const floor = stateOf<{ _floor?: number } | undefined>(self)?._floor;
    if (floor !== undefined && floor !== world.floorsBuilt)
      world.crash(`a ${className} was kept from an earlier floor. Fetch it each time`);
  };
}

export function modelLevel(world: World): void {
  const { api, floor } = world;
  const descriptorOf = ({ listIndex }: RoomState) => world.descriptorAt(listIndex);
  function checkFlag(flag: number): void {
    if (world.edition === "afterbirth+" && flag > LAST_AFTERBIRTH_FLAG)
      world.crash(`Afterbirth+ has no level state flag ${flag}`);
  }

  api.model("Level", {
    guard: floorGuard(world, "Level"),
    methods: {
      GetStage: () => world.now().stage,
      GetAbsoluteStage: () => world.now().stage,
      GetStageType: () => world.now().stageType,
      SetStage(_: unknown, stage: number, stageType: number) {
        Object.assign(world.now(), { stage, stageType });
      },
      IsAscent: () => world.now().gameFlags[BACKWARDS_PATH] === true,
      GetDungeonPlacementSeed: () => world.now().floorSeed,
      GetDevilAngelRoomRNG(level: object) {
        const state = stateOf<{ _floor: number; _rng?: object }>(level);
        const seed = derivedSeed(world.now().floorSeed, 0);
        return (state._rng ??= world.ownedRng(seed, () => state._floor !== world.floorsBuilt));
      },
      GetStateFlag(_: unknown, flag: number) {
        checkFlag(flag);
        const run = world.now();
        return flag === LEVEL_START_TRIGGERED ? run.hasFloorStarted : run.levelFlags[flag] === true;
      },
      SetStateFlag(_: unknown, flag: number, isSet: boolean) {
        checkFlag(flag);
        const run = world.now();
        if (flag === LEVEL_START_TRIGGERED) run.hasFloorStarted = isSet;
        else run.levelFlags = { ...run.levelFlags, [flag]: isSet };
      },
      GetCurses: () => world.now().curses,
      AddCurse: (_: unknown, curses: number) => void (world.now().curses |= curses),
      RemoveCurses: (_: unknown, curses: number = -1) => void (world.now().curses &= ~curses),

      GetCurrentRoom: () => world.objectOf("Room"),
      GetCurrentRoomDesc: () => descriptorOf(floor.current()),
      GetCurrentRoomIndex: () => (world.run === undefined ? 0 : floor.current().gridIndex),
      GetLastRoomDesc: () => world.descriptorAt(world.now().previousListIndex),
      GetPreviousRoomIndex: () => floor.at(world.now().previousListIndex).gridIndex,
      GetStartingRoomIndex: () => world.now().startingRoomIndex,
      GetRoomCount: () => world.now().roomCount,
      GetRoomByIdx: (_: unknown, index: number, dimension: number = -1) =>
        descriptorOf(floor.onGrid(index, dimension < 0 ? floor.current().dimension : dimension)),
      GetRooms() {
        const rooms: object[] = [];
        for (const nth of $range(0, world.now().roomCount - 1))
          rooms.push(world.descriptorAt(nthListIndex(nth)));
        return listOf(api, "RoomDescriptorList", rooms);
      },
    },
  });
  modelDescriptor(world);
}

function modelDescriptor(world: World): void {
  const { api, floor } = world;
  const roomOf = (descriptor: object) => floor.at(stateOf(descriptor)._listIndex);
  const configs = weakMap<RoomConfig, object>();
  function dataOf(config: RoomConfig): object {
    if (!configs.has(config)) {
      const { name: Name, type: Type, variant: Variant } = config;
      const size = { Shape: 1, Width: GRID_WIDTH - 2, Height: GRID_HEIGHT - 2 };
      configs.set(config, api.create("RoomConfigRoom", { Name, Type, Variant, ...size }));
    }
    return configs.get(config)!;
  }

  const get: Methods = {
    ListIndex: (self: object) => roomOf(self).listIndex,
    GridIndex: (self: object) => roomOf(self).gridIndex,
    SafeGridIndex: (self: object) => roomOf(self).gridIndex,
    VisitedCount: (self: object) => roomOf(self).visits,
    Clear: (self: object) => roomOf(self).isClear,
    Data: (self: object) => (roomOf(self) === NOWHERE ? undefined : dataOf(roomOf(self).config)),
  };
  for (const [name, seedOf] of pairs(ROOM_SEEDS))
    get[name] = (self: object) => seedOf(roomOf(self));
  api.model("RoomDescriptor", {
    guard: () => world.checkAlive(),
    get,
    set: {
      VisitedCount: (self: object, visits: number) => floor.change(roomOf(self), { visits }),
      Clear: (self: object, isClear: boolean) => floor.change(roomOf(self), { isClear }),
      Data(self: object, data: object) {
        const { Type: type, Variant: variant } = stateOf(data);
        floor.change(roomOf(self), { config: { ...roomOf(self).config, type, variant } });
      },
    },
  });
}
