/** @noSelfInFile */
declare function RegisterMod(name: string, apiVersion: number): any;
declare function include(name: string): any;
declare function Vector(x: number, y: number): { X: number; Y: number };
declare function Color(...parts: number[]): {
  R: number;
  RO: number;
  SetColorize(...parts: number[]): void;
};
declare function KColor(...parts: number[]): { Red: number };
declare function BitSet128(low: number, high: number): { l: number; h: number };
declare function Sprite(): object;
declare function RNG(): {
  SetSeed(seed: number, shift: number): void;
  GetSeed(): number;
  Next(): number;
};
/** Any method of the game's may be called on it. */
declare interface GameObject {
  [member: string]: (this: GameObject, ...args: any[]) => any;
  GetLevel(this: GameObject): GameObject;
  GetRoom(this: GameObject): GameObject;
  GetSeeds(this: GameObject): GameObject;
  GetGridEntity(this: GameObject, index: number): GameObject;
}
declare function Game(): GameObject;
declare function GetPtrHash(object: any): number;
declare const Isaac: Record<string, (this: void, ...args: any[]) => any>;
