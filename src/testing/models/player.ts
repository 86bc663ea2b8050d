import { CALLBACKS } from "../Dispatcher";
import { Methods, stateOf } from "../userdata";
import { HEART, PEDESTAL, TRINKET } from "../world/kinds";
import { bringsCompanion, Player } from "../world/Party";
import type { Link } from "../world/state";
import { DROP_RNG, Thing } from "../world/Things";
import type { World } from "../world/World";
import { allowsDamage } from "./entity";

const DEAD_LAZARUS = 38;
const HEART_LIMIT = 24;
const POCKET_LIMIT = 99;
const LAST_CACHE_FLAG = 1024;

/** What is added to an id, so that each kind has RNGs of its own. */
const RNG_KINDS = { Collectible: 0, Card: 0x1000000, Pill: 0x2000000, Trinket: 0x3000000 };

/** Each stat before any item, and the cache flag that takes it back to that. */
const STATS: Record<string, { base: number; flag: number }> = {
  Damage: { base: 3.5, flag: 1 },
  MaxFireDelay: { base: 10 / 1, flag: 2 },
  ShotSpeed: { base: 1 / 1, flag: 4 },
  TearRange: { base: 260 / 1, flag: 8 },
  MoveSpeed: { base: 1 / 1, flag: 16 },
  Luck: { base: 0 / 1, flag: 1024 },
};

type Pocket = "coins" | "keys" | "bombs";

/** What all players share, by the variant of its pickup. */
const POCKETS: Record<number, { word: string; field: Pocket } | undefined> = {
  20: { word: "Coins", field: "coins" },
  30: { word: "Keys", field: "keys" },
  40: { word: "Bombs", field: "bombs" },
};

const playerOf = stateOf as (player: object) => Player;
const recordOf = (player: object) => playerOf(player)._record;
const itemCount = (self: object, item: number) => recordOf(self).items[item] ?? 0;
const trinketCount = (self: object, id: number) =>
  recordOf(self).trinkets.filter((held) => held === id).length;
const healthOf = (self: object, kind: string) => recordOf(self).health[kind] ?? 0;
const between = (value: number, highest: number) => math.max(0, math.min(value, highest));

function addItem(self: object, item: number, count: number): void {
  const record = recordOf(self);
  record.items = { ...record.items, [item]: math.max(itemCount(self, item) + count, 0) };
}

function addHealth(self: object, kind: string, halves: number): void {
  const record = recordOf(self);
  const health = { ...record.health, [kind]: between(healthOf(self, kind) + halves, HEART_LIMIT) };
  health.Hearts = math.min(health.Hearts!, health.MaxHearts!);
  record.health = health;
}

function addTrinket(self: object, id: number): void {
  recordOf(self).trinkets = [id, ...recordOf(self).trinkets];
}

function addToPocket(world: World, field: Pocket, count: number): void {
  world.now()[field] = between(world.now()[field] + count, POCKET_LIMIT);
}

const METHODS: Methods = {
  GetPlayerType: (self: object) => recordOf(self).character,
  IsSubPlayer(self: object) {
    const { isSub, isActive, character } = recordOf(self);
    return (
      isSub === true ||
      (playerOf(self)._isInInit === true && !isActive && character === DEAD_LAZARUS)
    );
  },

  AddCollectible: (self: object, item: number) => addItem(self, item, 1),
  RemoveCollectible: (self: object, item: number) => addItem(self, item, -1),
  HasCollectible: (self: object, item: number) => itemCount(self, item) > 0,
  GetCollectibleNum: itemCount,
  GetCollectibleCount(self: object) {
    let total = 0;
    for (const [, count] of pairs(recordOf(self).items)) total += count;
    return total;
  },
  AddTrinket: addTrinket,
  TryRemoveTrinket(self: object, id: number) {
    const record = recordOf(self);
    const slot = record.trinkets.indexOf(id);
    record.trinkets = record.trinkets.filter((_, other) => other !== slot);
    return slot >= 0;
  },
  GetTrinket: (self: object, slot: number) => recordOf(self).trinkets[slot] ?? 0,
  HasTrinket: (self: object, id: number) => trinketCount(self, id) > 0,
  GetTrinketMultiplier: trinketCount,

  GetHeartLimit: () => HEART_LIMIT,
  GetEffectiveMaxHearts: (self: object) => healthOf(self, "MaxHearts"),
  HasFullHearts: (self: object) => healthOf(self, "Hearts") >= healthOf(self, "MaxHearts"),
  SetFullHearts: (self: object) => addHealth(self, "Hearts", HEART_LIMIT),
  AddBlackHearts: (self: object, halves: number) => addHealth(self, "SoulHearts", halves),

  AddCacheFlags(self: object, flags: number) {
    stateOf(self)._cacheFlags = (stateOf(self)._cacheFlags ?? 0) | flags;
  },
};
for (const word of ["", "Max", "Soul", "Bone", "Eternal", "Golden", "Rotten", "Broken"]) {
  const kind = `${word}Hearts`;
  METHODS[`Get${kind}`] = (self: object) => healthOf(self, kind);
  METHODS[`Add${kind}`] = (self: object, halves: number) => addHealth(self, kind, halves);
}

const FIELDS: Methods = {
  ControllerIndex: (self: object) => recordOf(self).controller,
  ControlsEnabled: (self: object) => playerOf(self).ControlsEnabled ?? true,
};
for (const [name, { base }] of pairs(STATS))
  FIELDS[name] = (self: object) => playerOf(self)[name] ?? base;

/** Gives a player what a pickup holds. Of the small ones, each counts as the plainest of its kind. */
export function collect(
  world: World,
  { _object: self }: Player,
  { Variant, SubType }: Thing,
): void {
  const pocket = POCKETS[Variant];
  if (pocket !== undefined) addToPocket(world, pocket.field, 1);
  else if (Variant === HEART) addHealth(self, "Hearts", 2);
  else if (Variant === PEDESTAL && SubType !== 0) addItem(self, SubType, 1);
  else if (Variant === TRINKET) addTrinket(self, SubType);
}

export function modelPlayer(world: World): void {
  const { api, party, things, callbacks } = world;
  const linked = (self: object, link: Link | "parent") =>
    things.objectOf(party.find(recordOf(self)[link]));

  const methods: Methods = {
    ...METHODS,
    GetDropRNG: (self: object) => party.rngOf(playerOf(self), DROP_RNG),
    GetSubPlayer: (self: object) => linked(self, "sub"),
    GetOtherTwin: (self: object) => linked(self, "twin"),
    GetMainTwin: (self: object) =>
      bringsCompanion(recordOf(self).character) ? self : (linked(self, "twin") ?? self),
    ChangePlayerType: (self: object, character: number) =>
      party.changeCharacter(playerOf(self), character),
    UseActiveItem: (self: object, item: number, flags: unknown) =>
      void party.useItem(playerOf(self), item, typeof flags === "number" ? flags : 0),
    TakeDamage(self: object, halves: number, ...details: unknown[]) {
      if (!allowsDamage(world, self, halves, ...details)) return false;
      const ofSoul = math.min(math.floor(halves), healthOf(self, "SoulHearts"));
      addHealth(self, "SoulHearts", -ofSoul);
      addHealth(self, "Hearts", ofSoul - math.floor(halves));
      return true;
    },
    EvaluateItems(self: object) {
      const state = stateOf(self);
      const flags = state._cacheFlags ?? 0;
      state._cacheFlags = 0;
      for (const [name, { base, flag }] of pairs(STATS))
        if ((flags & flag) !== 0) state[name] = base;
      for (let flag = 1; flag <= LAST_CACHE_FLAG; flag <<= 1)
        if ((flags & flag) !== 0) callbacks.run(CALLBACKS.MC_EVALUATE_CACHE, flag, self, flag);
    },
  };
  for (const [kind, offset] of pairs(RNG_KINDS))
    methods[`Get${kind}RNG`] = (self: object, id: number) =>
      party.rngOf(playerOf(self), offset + id);
  for (const [, { word, field }] of pairs(POCKETS)) {
    methods[`GetNum${word}`] = () => world.now()[field];
    methods[`Add${word}`] = (_: unknown, count: number) => addToPocket(world, field, count);
  }

  const parentOf = (self: object) =>
    playerOf(self).Parent ?? (playerOf(self)._isReady ? linked(self, "parent") : undefined);
  api.model("EntityPlayer", { methods, get: { ...FIELDS, Parent: parentOf } });
}
