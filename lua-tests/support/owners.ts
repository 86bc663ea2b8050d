import { EDITIONS, LaunchOptions, UNKNOWNS } from "savescope/testing";
import * as plain from "./boot";

/** Typed, because a call on `any` compiles to a dot. */
export interface AnyMap<Value = any> {
  readonly size: number;
  get(key: unknown): Value;
  getAndSetDefault(key: unknown, ...args: unknown[]): Value;
  getDefaultValue(): Value;
  set(key: unknown, value: Value): this;
  has(key: unknown): boolean;
  delete(key: unknown): boolean;
  clear(): void;
  keys(): GameObject[];
  values(): Value[];
  records(): [string, Value][];
  forEach(visit: (this: unknown, value: Value, key: unknown) => void): void;
}

type NewMap = <Value = any>(source?: unknown, options?: unknown) => AnyMap<Value>;

export type Lib = plain.Lib &
  Record<`new${"" | "Default" | "Player" | "Entity" | "Room" | "Grid"}Map`, NewMap> & {
    entries(this: void, map: AnyMap): LuaIterable<LuaMultiReturn<[unknown, any]>>;
  };

type Booted<V> = plain.Booted<V> & { lib: Lib };

export const boot = plain.boot as <V>(
  main: (mod: plain.Mod, lib: Lib) => V,
  options?: LaunchOptions,
) => Booted<V>;
export const bootFeature = plain.bootFeature as <V>(
  defaults: (lib: Lib, mod: plain.Mod) => V,
  options?: LaunchOptions,
) => Booted<V>;

export const inGame = (object: unknown) => object as GameObject;
export const itemRng = (player: unknown, item = 1) =>
  inGame(inGame(player).GetCollectibleRNG(item));
export const tile = (index: number) => Game().GetRoom().GetGridEntity(index);
export const currentRoom = () => Game().GetLevel().GetCurrentRoomDesc();

export const PLAYER_INIT = 9;
export const FAMILIAR_INIT = 7;
export const PICKUP_INIT = 34;
export const NEW_ROOM = 19;
export const ENTITY_REMOVE = 67;

export const at = (X: number, Y = 200) => ({ X, Y });
export const coin = (X = 100, seed?: number) => ({ type: 5, variant: 20, position: at(X), seed });
export const pedestal = (X = 100, seed?: number) => ({
  ...coin(X, seed),
  variant: 100,
  subType: 1,
});
export const familiar = (seed?: number) => ({ type: 3, variant: 1, seed });

/** A mod with one map of each kind, and an EntityMap that the hourglass leaves alone. */
export function bootMaps(
  options: LaunchOptions = {},
  listen?: (mod: plain.Mod, v: { run: Record<string, AnyMap> }) => void,
) {
  return bootFeature((lib, mod) => {
    const v = {
      run: {
        players: lib.newPlayerMap(0),
        entities: lib.newEntityMap(0),
        prices: lib.newEntityMap(0, { endsOnReroll: true }),
        rooms: lib.newRoomMap(0),
        tiles: lib.newGridMap(0),
      },
      level: {
        __ignoreGlowingHourGlass: true,
        seen: lib.newEntityMap(0),
        uses: lib.newPlayerMap(0),
      },
    };
    listen?.(mod, v);
    return v;
  }, options);
}

/** Gives the owners the values 1, 2, 3 and so on. */
export function numberAll(map: AnyMap, owners: unknown[]): void {
  owners.forEach((owner, index) => map.set(owner, index + 1));
}

export function valuesOf(map: AnyMap, owners: unknown[]): unknown[] {
  return owners.map((owner) => map.get(owner) ?? "none");
}

/** Runs `check` in each edition, with none of the switches and with all of them. */
export function inEveryEdition(
  check: (options: LaunchOptions) => void,
  editions = EDITIONS as readonly LaunchOptions["edition"][],
): void {
  for (const edition of editions) {
    for (const isOn of [false, true]) {
      const options: LaunchOptions = { edition, freshWrappers: isOn };
      for (const name of UNKNOWNS) options[name] = isOn;
      const [passed, thrown] = pcall(check, options);
      if (!passed) error(`${edition}${isOn ? " with every switch" : ""}: ${thrown}`, 0);
    }
  }
}

export function inRepentance(check: (options: LaunchOptions) => void): void {
  inEveryEdition(check, ["repentance", "repentogon"]);
}
