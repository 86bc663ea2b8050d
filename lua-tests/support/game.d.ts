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
declare function Game(): {
  GetFrameCount(): number;
  GetLevel(): { GetStage(): number };
  GetSeeds(): { GetStartSeed(): number };
};
declare const Isaac: Record<string, (this: void, ...args: any[]) => any>;
