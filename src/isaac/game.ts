import type { RunPosition } from "../manager/api";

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

export type Handler = (this: void, mod: unknown, first: never, second: never) => void;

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
    GetRoomEntities?(this: void): { Type: number }[];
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

export function floorOf(game: Game): string {
  const level = game.GetLevel();
  return `${level.GetStage()}/${level.GetStageType()}`;
}

export function seedOf(game: Game): number {
  return game.GetSeeds().GetStartSeed();
}

export function positionOf(game: Game): RunPosition {
  return { run: seedOf(game), floor: floorOf(game), frame: game.GetFrameCount() };
}
