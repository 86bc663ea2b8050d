export { DefaultMap } from "./DefaultMap";
export type { FactoryFunction } from "./DefaultMap";
export { GuardedMap } from "./GuardedMap";
export { MetadataMap } from "./MetadataMap";
export type { MetadataEntry } from "./MetadataMap";
export { TotalMap } from "./TotalMap";
