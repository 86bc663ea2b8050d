export { EDITIONS } from "./editions";
export { UNKNOWNS } from "./options";
export type {
  Edition,
  EntityOptions,
  FloorOptions,
  Globals,
  LaunchOptions,
  Members,
  ModSource,
  RoomOptions,
  RunOptions,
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
