import { Game, globals, Level, RoomDescriptor } from "../game";

/** What the identity rules read of the game's objects, declared by their shape. */
export interface Point {
  readonly X: number;
  readonly Y: number;
}

export interface Entity {
  readonly Type: number;
  readonly Variant: number;
  readonly SubType: number;
  readonly InitSeed: number;
  readonly Position: Point;
  readonly TargetPosition?: Point;
  /** A familiar's. */
  readonly Player?: Player;
  ToFamiliar(): Entity | undefined;
  ToPlayer(): Player | undefined;
}

export interface Player extends Entity {
  GetPlayerType(): number;
  GetCollectibleRNG(item: number): { GetSeed(): number };
  GetSubPlayer(): Player | undefined;
  IsSubPlayer(): boolean;
  HasTrinket?(trinket: number): boolean;
}

export interface Descriptor extends RoomDescriptor {
  readonly Data?: { readonly Type: number; readonly Variant: number };
}

export interface Tile {
  GetGridIndex(): number;
}

interface RoomList {
  readonly Size: number;
  Get(index: number): Descriptor | undefined;
}

export interface WholeGame extends Game {
  GetNumPlayers(): number;
  GetLevel(): Level & { GetRooms?(): RoomList };
  GetRoom(): ReturnType<Game["GetRoom"]> & {
    GetGridSize(): number;
    GetGridEntity(index: number): Tile | undefined;
  };
}

export const api = globals as unknown as {
  GetPtrHash(this: void, entity: Entity): number;
  Isaac: {
    GetPlayer(this: void, index: number): Player | undefined;
  };
};

export const enum EntityType {
  Player = 1,
  Familiar = 3,
  Bomb = 4,
  Pickup = 5,
  Slot = 6,
  Shopkeeper = 17,
  Fireplace = 33,
  Pitfall = 291,
  MovableTnt = 292,
  DarkEsau = 866,
  Gideon = 907,
  Prop = 960,
  Minecart = 965,
  Effect = 1000,
}

/** One kind of thing that can own data. */
export interface Owners<Owner = never> {
  /** Names the owner for as long as it lasts. One that is known costs no allocation. */
  idOf(owner: Owner): string;
  /** Those that the game has now. */
  present(): object[];
}
