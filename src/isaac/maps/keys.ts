import { fail } from "../../collections/runtime";
import { isTable, metatableOf, sortedKeys, Table, weakMap } from "../../values/tables";
import { classNameOf } from "../game";
import { isId } from "../identity/Ledger";
import { ModContext, mods } from "../mods";
import { Claim, claims, Keeper, MAP_NAMES } from "./Keeper";
import type { OwnerKind, Records } from "./records";

/** The game's own type where the mod has isaac-typescript-definitions, and any object otherwise. */
type FromIsaac<Name extends string> = typeof globalThis extends {
  Isaac: Record<Name, (...args: never[]) => infer Result>;
}
  ? Known<Result extends readonly (infer Member)[] ? Member : Result>
  : object;
type Known<Type> = unknown extends Type ? object : NonNullable<Type>;

export type GamePlayer = FromIsaac<"GetPlayer">;
export type GameEntity = FromIsaac<"GetRoomEntities">;
export type GameTile = FromIsaac<"GridSpawn">;
export type GameRoomDescriptor = typeof globalThis extends {
  Game(): { GetLevel(): { GetCurrentRoomDesc(): infer Descriptor } };
}
  ? Known<Descriptor>
  : object;

type KeyKind = Exclude<OwnerKind, "players">;

const KEY_KINDS: Record<OwnerKind, KeyKind> = {
  players: "entities",
  entities: "entities",
  rooms: "rooms",
  tiles: "tiles",
};

const REMEDIES: Record<OwnerKind, string> = {
  players: "a player, such as Isaac.GetPlayer(0)",
  entities: "an entity, such as a callback gets or an EntityPtr's Ref",
  rooms: "a room descriptor, such as Game():GetLevel():GetCurrentRoomDesc()",
  tiles: "a grid entity, such as Game():GetRoom():GetGridEntity(index)",
};

/** The classes whose names begin like those of entities and grid entities, but which are none. */
const LOOKALIKES = ["EntityPtr", "EntityRef", "EntityList", "GridEntityDesc"];

const getMetatable = metatableOf;
const kindsByMetatable = weakMap<object, KeyKind>();

export const keepers = weakMap<ModContext, Keeper>();

/** The id under which a map keeps the data of `key`. */
export function idOf(map: object, key: unknown): string {
  const claim = claims.get(map);
  if (claim !== undefined && kindsByMetatable.get(getMetatable(key)!) === KEY_KINDS[claim.kind])
    return claim.owners.idOf(key as object);

  const kind = checkColon(map).ownerKind();
  if (isId(key)) return key;
  if (kindOf(key) !== KEY_KINDS[kind]) {
    const given = classNameOf(key) ?? type(key);
    fail(
      `the key of ${MAP_NAMES[kind]} must be ${REMEDIES[kind]}, and this one's type is ${given}.`,
    );
  }
  return claimOf(map).owners.idOf(key as object);
}

export function checkColon(map: unknown): Records {
  if (isTable(map) && (map as Partial<Records>).ownerKind !== undefined) return map as never;
  return fail("call the methods of a map with a colon, as in charges:get(player).");
}

/** A map that no feature held at its registration or load is looked for at its first use. */
export function claimOf(map: object): Claim {
  const known = claims.get(map);
  if (known !== undefined) return known;
  const names = sortedKeys(mods);
  for (const name of names) {
    const keeper = keepers.get(mods.get(name)!)!;
    keeper.checkFeatures(fail);
    if (names.length === 1) keeper.claim(map as Records);
    else keeper.claimFeatures();
    if (!claims.has(map)) continue;
    keeper.review(map as Records);
    return claims.get(map)!;
  }
  return fail(
    `${MAP_NAMES[(map as Records).ownerKind()]} was used that belongs to no mod. ` +
      "Put it into a v, and register that with saveDataManager first.",
  );
}

function kindOf(key: unknown): KeyKind | undefined {
  const name = classNameOf(key);
  if (name === undefined)
    return isTable(key) || type(key) === "userdata" ? guessKind(key) : undefined;
  if (LOOKALIKES.includes(name)) return undefined;
  let kind: KeyKind | undefined;
  if (name === "RoomDescriptor") kind = "rooms";
  else if (name.startsWith("Entity")) kind = "entities";
  else if (name.startsWith("GridEntity")) kind = "tiles";
  kindsByMetatable.set(getMetatable(key)!, kind!);
  return kind;
}

/** An object without a class name, such as a test's stand-in, is known by its members. */
function guessKind(key: unknown): KeyKind | undefined {
  const has = (member: string) => {
    const [isReadable, value] = pcall(() => (key as Table).get(member));
    return isReadable && value !== undefined;
  };
  if (has("ListIndex")) return "rooms";
  if (has("InitSeed")) return "entities";
  return has("GetGridIndex") && !has("GetGridEntity") ? "tiles" : undefined;
}
