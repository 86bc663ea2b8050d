import type { RunPosition } from "../manager/api";
import { isTable, metatableOf, ownField } from "../values/tables";

/** The few things of the game that savescope uses, declared by their shape. */
export interface RoomDescriptor {
  readonly ListIndex: number;
  readonly SpawnSeed: number;
}

export interface Room {
  GetFrameCount(): number;
}

export interface Level {
  GetStage(): number;
  GetStageType(): number;
  GetDungeonPlacementSeed?(): number;
  GetStateFlag(flag: number): boolean;
  GetCurrentRoomDesc(): RoomDescriptor;
}

export interface Game {
  readonly TimeCounter: number;
  GetFrameCount(): number;
  IsPaused(): boolean;
  GetRoom(): Room;
  GetLevel(): Level;
  GetSeeds(): { GetStartSeed(): number };
}

export type Handler = (this: void, mod: unknown, ...args: never[]) => void;

/** The table that `RegisterMod` returns. */
export interface GameMod {
  Name: string;
  AddCallback(id: number, handler: Handler, filter?: number): void;
  AddPriorityCallback?(id: number, priority: number, handler: Handler, filter?: number): void;
  HasData(): boolean;
  LoadData(): string;
  SaveData(text: string): void;
  RemoveData(): void;
}

interface Globals {
  Game(this: void): Game;
  Isaac: {
    DebugString(this: void, line: string): void;
    ConsoleOutput(this: void, text: string): void;
    GetFrameCount(this: void): number;
    GetRoomEntities?(this: void): ({ Type: number } | number)[];
  };
  Console?: {
    RegisterCommand(
      this: void,
      name: string,
      about: string,
      help: string,
      inMenu: boolean,
      completion: number,
    ): void;
  };
  ModCallbacks?: Record<string, number | undefined>;
  REPENTANCE?: boolean;
  REPENTOGON?: object;
  BitSet128?: unknown;
}

export const globals = _G as unknown as Globals;

export function isRepentance(): boolean {
  return globals.REPENTANCE === true || globals.BitSet128 !== undefined;
}

export function hasRepentogon(): boolean {
  return globals.REPENTOGON !== undefined;
}

/** Its hourglass callbacks came in two releases, and are of use only together. */
export function announcesGameStates(): boolean {
  const known = (hasRepentogon() && globals.ModCallbacks) || {};
  return (
    known.MC_PRE_GLOWING_HOURGLASS_SAVE !== undefined &&
    known.MC_POST_GLOWING_HOURGLASS_SAVE !== undefined &&
    known.MC_PRE_GLOWING_HOURGLASS_LOAD !== undefined &&
    known.MC_POST_GLOWING_HOURGLASS_LOAD !== undefined
  );
}

export type Floor = Pick<RunPosition, "floor" | "layout">;

export function floorOf(game: Game): Floor {
  const level = game.GetLevel();
  const seed = level.GetDungeonPlacementSeed?.();
  return {
    floor: `${level.GetStage()}/${level.GetStageType()}`,
    layout: seed === 0 ? undefined : seed,
  };
}

/** Read from the metatable, because asking the object itself can crash the game. */
export function classNameOf(value: unknown): string | undefined {
  const metatable = metatableOf(value);
  const name =
    isTable(metatable) && (ownField(metatable, "__type") ?? ownField(metatable, "__name"));
  return typeof name === "string" ? string.gsub(name, "^const ", "")[0] : undefined;
}

/** The game's lists of entities can hold a number among them. */
export function roomEntities<Entity extends { Type: number }>(): Entity[] {
  const listed = globals.Isaac.GetRoomEntities?.() ?? [];
  return listed.filter((one) => typeof one !== "number") as Entity[];
}

export function seedOf(game: Game): number {
  return game.GetSeeds().GetStartSeed();
}

export function positionOf(game: Game): RunPosition {
  return { run: seedOf(game), ...floorOf(game), frame: game.GetFrameCount() };
}
