export { EDITIONS } from "./editions";
export { UNKNOWNS } from "./options";
export type {
  Edition,
  Entity,
  EntityOptions,
  FloorOptions,
  Globals,
  LaunchOptions,
  Members,
  ModSource,
  PlayerOptions,
  RoomDescriptor,
  RoomOptions,
  RunOptions,
  TileOptions,
  Unknowns,
} from "./options";
export { launch, Simulator } from "./Simulator";
export {
  assertContains,
  assertEqual,
  assertThrows,
  assertTrue,
  builtMod,
  describe,
  it,
} from "./spec";
