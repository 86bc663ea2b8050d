import { CALLBACKS } from "../Dispatcher";
import type { Entity } from "../options";
import { Methods, stateOf } from "../userdata";
import { derivedSeed } from "../world/Engine";
import { EFFECT, isScenery, kindOf, KINDS, NPC, PLAYER, SLOT } from "../world/kinds";
import { DROP_RNG, Thing, thingOf } from "../world/Things";
import type { World } from "../world/World";

export function roomEntities(world: World, matches?: (thing: Thing) => boolean): Entity[] {
  const all = [...world.party.active, ...world.entities.live];
  const found = matches === undefined ? all : all.filter((thing) => matches(thing));
  return found.map((thing) => world.things.objectOf(thing));
}

export function isEnemy({ Type, _isDoomed, _isGone }: Thing): boolean {
  return kindOf(Type) === NPC && !isScenery(Type) && !_isDoomed && !_isGone;
}

/** False where a mod has prevented the damage. */
export function allowsDamage(world: World, self: object, ...details: unknown[]): boolean {
  const id = CALLBACKS.MC_ENTITY_TAKE_DMG;
  return world.callbacks.run(id, thingOf(self).Type, self, ...details) !== false;
}

function doom(self: object, dies: boolean): void {
  const thing = thingOf(self);
  if (thing.Type === PLAYER || thing._isDoomed) return;
  thing._isDoomed = true;
  thing._isDead = dies;
}

const flagsOf = (self: object) => stateOf(self)._flags ?? 0;

const METHODS: Methods = {
  GetData: (self: object) => (thingOf(self)._data ??= {}),
  Exists(self: object) {
    const { _isGone, _isDoomed, _isDead } = thingOf(self);
    return !_isGone && (!_isDoomed || _isDead === true);
  },
  IsDead: (self: object) => thingOf(self)._isDead === true,
  IsVisible: (self: object) => thingOf(self).Visible,
  IsEnemy: (self: object) => kindOf(thingOf(self).Type) === NPC,
  IsActiveEnemy: (self: object) => isEnemy(thingOf(self)),
  IsVulnerableEnemy: (self: object) => isEnemy(thingOf(self)),
  Remove: (self: object) => doom(self, false),
  Kill: (self: object) => doom(self, true),
  Die: (self: object) => doom(self, true),
  GetEntityFlags: flagsOf,
  HasEntityFlags: (self: object, flags: number) => (flagsOf(self) & flags) !== 0,
  AddEntityFlags: (self: object, flags: number) =>
    void (stateOf(self)._flags = flagsOf(self) | flags),
  ClearEntityFlags: (self: object, flags: number) =>
    void (stateOf(self)._flags = flagsOf(self) & ~flags),
};

/** An entity type of each class. */
const TYPES: Record<string, number | undefined> = { EntityNPC: 10 };
for (const [type, kind] of pairs(KINDS)) if (type !== SLOT) TYPES[kind.className] = type;

export function modelEntity(world: World): void {
  const { api, things, party, entities } = world;
  const casts: Methods = {};
  for (const [className] of pairs(TYPES)) {
    casts[`To${string.sub(className, "Entity".length + 1)}`] = (self: object) => {
      const thing = thingOf(self);
      return kindOf(thing.Type).className === className ? things.objectOf(thing) : undefined;
    };
  }
  api.model("Entity", {
    guard: () => world.checkAlive(),
    // What an unmodelled member makes is not in the room, and has no callbacks.
    standIn(className) {
      const type = TYPES[className] ?? EFFECT;
      return things.objectOf(
        type === PLAYER ? party.active[0] : things.create({ options: { type } }),
      );
    },
    get: {
      FrameCount: (self: object) => math.max(world.now().frame - thingOf(self)._bornAt, 0),
      DropSeed: (self: object) => derivedSeed(thingOf(self).InitSeed, DROP_RNG),
    },
    methods: {
      ...METHODS,
      ...casts,
      GetDropRNG: (self: object) => things.rngOf(thingOf(self), DROP_RNG),
      TakeDamage(self: object, amount: number, ...details: unknown[]) {
        const thing = thingOf(self);
        if (!allowsDamage(world, self, amount, ...details)) return false;
        thing.HitPoints = ((thing.HitPoints as number | undefined) ?? 0) - amount;
        if (isEnemy(thing) && (thing.HitPoints as number) <= 0) doom(self, true);
        return true;
      },
    },
  });
  api.model("EntityFamiliar", {
    get: {
      Player: (self: object) =>
        things.objectOf(party.find(thingOf(self)._owner) ?? party.active[0]),
    },
    set: { Player: (self: object, player: object) => (thingOf(self)._owner = thingOf(player)._id) },
  });
  api.model("EntityPickup", {
    methods: {
      IsShopItem: (self: object) => (thingOf(self).Price ?? 0) !== 0,
      Morph(
        self: object,
        _type: number,
        variant: number,
        subType: number,
        keepsPrice?: boolean,
        keepsSeed?: boolean,
      ) {
        const thing = thingOf(self);
        if (!keepsPrice) thing.Price = 0;
        entities.reroll(thing, variant, subType, keepsSeed ? thing.InitSeed : undefined);
      },
    },
  });
}
