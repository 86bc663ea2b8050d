import { checkOptions, EntityOptions, Members } from "./options";
import { defineClass, Fields, Methods, stateOf } from "./userdata";

interface Point {
  X: number;
  Y: number;
}

export interface Entity {
  readonly Type: number;
  readonly Variant: number;
  readonly SubType: number;
  readonly InitSeed: number;
  Position: Point;
  Velocity: Point;
}

interface Classes {
  Vector(this: void, x: number, y: number): Point;
  RNG(this: void): { SetSeed(seed: number, shift: number): void };
}

const PLAYER = 1;
const ROOM_CENTRE = { X: 320, Y: 280 };

const makeEntity = defineClass("Entity", {});
const as = (first: number, last: number) => (entity: Entity) =>
  entity.Type >= first && entity.Type <= last ? entity : undefined;

const METHODS: Methods = {
  GetData: (entity: object) => stateOf<Fields>(entity)._data,
  Exists: (entity: object) => stateOf<Fields>(entity)._exists,
  ToPlayer: as(PLAYER, PLAYER),
  ToFamiliar: as(3, 3),
  ToPickup: as(5, 5),
  ToNPC: as(10, 999),
};

/** @param ids.seed Seeds a player's item RNGs. They are the same after a continue, as in the game. */
export function createEntity(
  options: EntityOptions,
  common: Members | undefined,
  ids: { serial: number; seed: number },
  classes: Fields,
): Entity {
  const {
    type,
    variant = 0,
    subType = 0,
    position = ROOM_CENTRE,
  } = checkOptions("entity", options);
  const { Vector, RNG } = classes as unknown as Classes;
  const fields: Fields = {
    Type: type,
    Variant: variant,
    SubType: subType,
    InitSeed: ids.serial,
    Position: Vector(position.X, position.Y),
    Velocity: Vector(0, 0),
    _data: {},
    _exists: true,
    _hash: ids.serial,
  };
  const rngs = new LuaMap<number, object>();
  const ofPlayer: Methods = {
    GetPlayerType: () => subType,
    GetCollectibleRNG(_player: object, item: number) {
      if (!rngs.has(item)) {
        const rng = RNG();
        rng.SetSeed(((ids.seed * 1009 + item) & 0xffffffff) | 0x80000000, 35);
        rngs.set(item, rng);
      }
      return rngs.get(item);
    },
  };
  const own = type === PLAYER ? ofPlayer : {};
  return makeEntity({ ...METHODS, ...own, ...fields, ...common, ...options.members }) as Entity;
}
