// What happens to the entities and the grid when the player comes into a room.
import { CALLBACKS, REPENTOGON_CALLBACKS } from "../Dispatcher";
import { hasRepentogon } from "../editions";
import { unplaced } from "./Entities";
import { DARK_ESAU, follows, PICKUP, returns } from "./kinds";
import type { RoomState, SavedEntity } from "./state";
import { isPersistent, Thing } from "./Things";
import type { World } from "./World";

const MYOSOTIS_PICKUPS = 4;

/** How the building of a room differs from that behind a plain door. */
export interface Arrival {
  /** The familiars that will be there, where they may not be those that are there now. */
  readonly followers?: readonly SavedEntity[];
  readonly respawnsFollowers?: boolean;
  /** Whether it comes without a transition, so that the game does not pause. */
  readonly isDirect?: boolean;
  readonly beforeNewRoom?: (this: void) => void;
}

const BY_DOOR: Arrival = {};

/** Myosotis takes pickups out of the room that is left. */
export function takeAlong(world: World): SavedEntity[] {
  const { floor } = world;
  const room = floor.current();
  const taken = room.entities
    .filter(({ options }) => options.type === PICKUP)
    .slice(0, MYOSOTIS_PICKUPS);
  floor.change(room, { entities: room.entities.filter((saved) => !taken.includes(saved)) });
  return taken.map((saved) => unplaced(saved));
}

/** The enemies of a cleared room do not come back. */
export function revisit(world: World, room: RoomState): RoomState {
  if (!room.isClear) return room;
  const entities = room.entities.filter(({ options }) => returns(options));
  return world.floor.change(room, { entities });
}

export function buildRoom(world: World, arrival = BY_DOOR): void {
  const { entities, party, grid, floor } = world;
  const room = floor.current();
  if (!arrival.isDirect) world.isPaused = true;
  grid.clear();
  if (hasRepentogon(world.edition))
    world.fire(
      REPENTOGON_CALLBACKS.MC_PRE_NEW_ROOM,
      world.objectOf("Room"),
      world.descriptorAt(room.listIndex),
    );
  entities.removeWhere((thing) => !comesAlong(world, thing, arrival));
  if (arrival.followers) entities.bringFollowers(arrival.followers, (id) => party.isActive(id));
  for (const tile of room.tiles) grid.spawn(tile);
  for (const saved of room.entities) world.spawn(saved);
  grid.hasWalls = true;
  floor.change(floor.current(), { visits: room.visits + 1 });
  party.update();
  entities.update();
  arrival.beforeNewRoom?.();
  world.fire(CALLBACKS.MC_POST_NEW_ROOM);
}

function comesAlong(
  world: World,
  thing: Thing,
  { followers, respawnsFollowers }: Arrival,
): boolean {
  if (!follows(thing.Type)) return followers === undefined && isPersistent(thing);
  if (respawnsFollowers) return false;
  const isSame = ({ id, options }: SavedEntity) =>
    id === thing._id && options.seed === thing.InitSeed;
  return (
    followers === undefined ||
    (!thing._isDoomed &&
      world.party.isActive(thing._owner) &&
      followers.some((saved) => isSame(saved)))
  );
}

/** Dark Esau has a new seed on each floor. */
export function onNextFloor(saved: SavedEntity): SavedEntity {
  if (saved.options.type !== DARK_ESAU) return saved;
  const options = { ...saved.options };
  options.seed = undefined;
  return { ...saved, options };
}
