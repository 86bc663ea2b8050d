// The game's items, cards and the like, and the ids of those that mods add.
import { Fields, Methods, stateOf } from "../userdata";
import type { GameApi } from "./GameApi";
import { computedList } from "./lists";

/** The first id that is free in every edition, for each `Isaac.Get…` that looks up a name. */
const FIRST_FREE_IDS = {
  GetCardIdByName: 98,
  GetChallengeIdByName: 46,
  GetCostumeIdByPath: 134,
  GetCurseIdByName: 9,
  GetEntityTypeByName: 500,
  GetEntityVariantByName: 2000,
  GetItemIdByName: 733,
  GetMusicIdByName: 200,
  GetPillEffectByName: 50,
  GetPlayerTypeByName: 41,
  GetSoundIdByName: 2000,
  GetTrinketIdByName: 190,
};

type Lookup = keyof typeof FIRST_FREE_IDS;

/** Outlives a launch, so that a name keeps its id in whatever order it is asked for. */
const moddedNames = {} as Record<Lookup, string[]>;
const BY_NAME: Methods = {};
for (const [lookup, firstId] of pairs(FIRST_FREE_IDS)) {
  const names: string[] = (moddedNames[lookup] = []);
  const ids: Record<string, number | undefined> = {};
  BY_NAME[lookup] = (name: unknown, isTainted?: boolean) => {
    if (typeof name !== "string" && typeof name !== "number")
      error(`bad argument #1 to '${lookup}' (string expected, got ${type(name)})`, 2);
    const key = isTainted === true ? `${name}\0` : `${name}`;
    return (ids[key] ??= firstId + names.push(`${name}`) - 1);
  };
}

/** The game numbers these anew whenever the list of mods changes. */
const RENUMBERED: Lookup[] = [
  "GetItemIdByName",
  "GetTrinketIdByName",
  "GetCardIdByName",
  "GetPillEffectByName",
  "GetPlayerTypeByName",
];

const enum ItemType {
  Null = 0,
  Passive = 1,
  Trinket = 2,
}

interface Kind {
  readonly enumName: string;
  readonly lookup: Lookup;
  readonly firstId: number;
  readonly className: string;
  readonly listName: string;
  readonly itemType?: ItemType;
}

const ITEM = { className: "ItemConfigItem", listName: "ItemConfigList", firstId: 1 };

/** By the word in `GetCollectible` and `GetCollectibles`. */
const KINDS: Record<string, Kind> = {
  Collectible: {
    ...ITEM,
    enumName: "CollectibleType",
    lookup: "GetItemIdByName",
    itemType: ItemType.Passive,
  },
  Trinket: {
    ...ITEM,
    enumName: "TrinketType",
    lookup: "GetTrinketIdByName",
    itemType: ItemType.Trinket,
  },
  NullItem: {
    ...ITEM,
    enumName: "NullItemID",
    lookup: "GetCostumeIdByPath",
    firstId: 0,
    itemType: ItemType.Null,
  },
  Card: {
    enumName: "Card",
    lookup: "GetCardIdByName",
    firstId: 1,
    className: "ItemConfigCard",
    listName: "CardConfigList",
  },
  PillEffect: {
    enumName: "PillEffect",
    lookup: "GetPillEffectByName",
    firstId: 0,
    className: "ItemConfigPillEffect",
    listName: "PillConfigList",
  },
};

const GOLDEN_TRINKET = 0x8000;
const PILL_COLORS = 13;

const isOfType = (type: ItemType) => (item: object) => stateOf(item).Type === type;
const AVAILABLE: Methods = { IsAvailable: () => true };
const ITEM_METHODS: Methods = {
  ...AVAILABLE,
  IsCollectible: (item: object) =>
    !isOfType(ItemType.Null)(item) && !isOfType(ItemType.Trinket)(item),
  IsNull: isOfType(ItemType.Null),
  IsTrinket: isOfType(ItemType.Trinket),
};

function sizeOf({ lookup }: Kind, shift: number): number {
  return FIRST_FREE_IDS[lookup] + shift + moddedNames[lookup].length;
}

/** Gives the config of an id, or nil where there is no such thing. */
function configsOf(api: GameApi, kind: Kind, shift: number): (id: number) => object | undefined {
  const configs: Record<number, object | undefined> = {};
  const firstFree = FIRST_FREE_IDS[kind.lookup];
  return (given) => {
    const id = kind.itemType === ItemType.Trinket ? given & ~GOLDEN_TRINKET : given;
    if (id < kind.firstId) return undefined;
    if (configs[id] !== undefined) return configs[id];
    let Name: string | undefined = `An earlier mod's ${id}`;
    if (id < firstFree) Name = api.catalog.nameOf(kind.enumName, id);
    else if (id >= firstFree + shift) Name = moddedNames[kind.lookup][id - firstFree - shift];
    if (Name === undefined) return undefined;
    return (configs[id] = api.create(kind.className, { ID: id, Name, Type: kind.itemType }));
  };
}

/** @param idShift How many ids of each kind a mod has taken that loads before all others. */
export function addContent(api: GameApi, idShift: number): void {
  const config: Methods = {};
  const pool: Methods = {};
  let draws = 0;
  for (const [word, kind] of pairs(KINDS)) {
    const shift = RENUMBERED.includes(kind.lookup) ? idShift : 0;
    const configOf = configsOf(api, kind, shift);
    config[`Get${word}`] = (_: unknown, id: number) => configOf(id);
    config[`Get${word}s`] = () => computedList(api, kind.listName, sizeOf(kind, shift), configOf);
    if (word === "Collectible")
      config.IsValidCollectible = (id: unknown) =>
        typeof id === "number" && configOf(id) !== undefined;
    if (word === "NullItem" || word === "PillEffect") continue;
    // Mods draw until they get something that suits them, so a pool must vary.
    pool[`Get${word}`] = () => {
      let id: number;
      do id = (++draws * 7919) % FIRST_FREE_IDS[kind.lookup];
      while (configOf(id) === undefined);
      return id;
    };
  }
  pool.GetPill = () => (++draws % PILL_COLORS) + 1;

  api.model("ItemConfig", { methods: config });
  api.model("ItemPool", { methods: pool });
  api.model("ItemConfigItem", { methods: ITEM_METHODS });
  api.model("ItemConfigCard", { methods: AVAILABLE });
  api.model("ItemConfigPillEffect", { methods: AVAILABLE });
  (api.globals.ItemConfig as Fields).Config = api.expose("ItemConfig", {});
  let itemConfig: object | undefined;
  const lookups = { ...BY_NAME };
  for (const lookup of idShift === 0 ? [] : RENUMBERED)
    lookups[lookup] = (name, isTainted) => (BY_NAME[lookup](name, isTainted) as number) + idShift;
  api.provide("Isaac", {
    ...lookups,
    GetItemConfig: () => (itemConfig ??= api.create("ItemConfig")),
  });
}
