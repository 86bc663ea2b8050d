import { EntityMap, GridMap, PlayerMap, RoomMap, saveDataManager } from "savescope";
import { exactly } from "./exact";

declare const player: EntityPlayer;
declare const pickup: EntityPickup;
declare const rock: GridEntityRock;

const v = {
  run: {
    charges: new PlayerMap<number>(0),
    pets: new EntityMap(() => ({ level: 1, home: Vector(0, 0) })),
    prices: new EntityMap<number>(0, { endsOnReroll: true }),
    names: new PlayerMap((name: string) => [name]),
  },
  level: { visits: new RoomMap<number>(0), cracks: new GridMap<number>(0) },
  room: { targets: new PlayerMap<Entity | false>(false) },
};
saveDataManager("maps", v);

exactly<number | undefined>()(v.run.charges.get(player));
exactly<number>()(v.run.pets.getAndSetDefault(pickup).level);
exactly<string[]>()(v.run.names.getAndSetDefault(player, "Isaac"));
exactly<EntityPlayer[]>()(v.run.charges.keys());
for (const [entity, price] of v.run.prices) v.run.prices.set(entity, price + entity.SubType);
for (const [id, visits] of v.level.visits.records()) v.level.visits.set(id, visits + 1);
v.level.visits.set(Game().GetLevel().GetCurrentRoomDesc(), 1);
v.level.cracks.set(rock, 1);

// @ts-expect-error A pickup is no player.
v.run.charges.get(pickup);
// @ts-expect-error A room is not its descriptor.
v.level.visits.get(Game().GetRoom());
// @ts-expect-error A tile is not its index.
v.level.cracks.get(37);
// @ts-expect-error Only pickups are rerolled.
new PlayerMap<number>(0, { endsOnReroll: true });
// @ts-expect-error An entity cannot be saved as a value.
saveDataManager("targets", { run: v.room });
