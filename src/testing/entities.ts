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
  world: { classes: Fields; ownedRng(seed: number, isGone: () => boolean): object },
): Entity {
  const {
    type,
    variant = 0,
    subType = 0,
    position = ROOM_CENTRE,
  } = checkOptions("entity", options);
  const { Vector } = world.classes as unknown as Classes;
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
  const rngs: Record<number, object | undefined> = {};
  const rngOf = (owner: object, offset: number) =>
    (rngs[offset] ??= world.ownedRng(
      ids.seed * 1009 + offset,
      () => !stateOf<Fields>(owner)._exists,
    ));
  const ofPlayer: Methods = {
    GetPlayerType: () => subType,
    GetCollectibleRNG: rngOf,
    GetCardRNG: (player: object, card: number) => rngOf(player, 0x1000000 + card),
    GetPillRNG: (player: object, pill: number) => rngOf(player, 0x2000000 + pill),
    GetTrinketRNG: (player: object, trinket: number) => rngOf(player, 0x3000000 + trinket),
  };
  fields.GetDropRNG = (entity: object) => rngOf(entity, 0x4000000);
  const own = type === PLAYER ? ofPlayer : {};
  return makeEntity({ ...METHODS, ...own, ...fields, ...common, ...options.members }) as Entity;
}
