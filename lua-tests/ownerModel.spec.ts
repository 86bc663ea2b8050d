import {
  assertEqual,
  assertTrue,
  describe,
  EDITIONS,
  Entity,
  it,
  LaunchOptions,
  UNKNOWNS,
} from "savescope/testing";
import { problems } from "./support/boot";
import {
  AnyMap,
  at,
  boot,
  coin,
  familiar,
  FAMILIAR_INIT,
  inGame,
  itemRng,
  Lib,
  pedestal,
  PICKUP_INIT,
  PLAYER_INIT,
} from "./support/owners";
import { Random } from "./support/Random";

const SEQUENCES = 60;
const STEPS = 40;
const ROCKS = [37, 38];
const KEPT_KINDS = [{ type: 960 }, { type: 907, subType: 1 }, { type: 1000, variant: 120 }];

const characterOf = (player: Entity): number => inGame(player).GetPlayerType();

/**
 * Beside each map stands its model: a plain Map in the same scope, whose keys are the identities
 * that only the simulator knows. Whatever is saved, rewound or reset, the two must agree.
 */
function pairsOf(lib: Lib) {
  const pair = (map: AnyMap) => ({ map, model: lib.newMap() });
  return {
    players: pair(lib.newPlayerMap(0)),
    entities: pair(lib.newEntityMap(0)),
    prices: pair(lib.newEntityMap(0, { endsOnReroll: true })),
    rooms: pair(lib.newRoomMap(0)),
    tiles: pair(lib.newGridMap(0)),
  };
}

function randomOptions(random: Random): LaunchOptions {
  const options: LaunchOptions = {
    edition: random.pick(EDITIONS),
    freshWrappers: random.chance(2),
  };
  for (const name of UNKNOWNS) options[name] = random.chance(3);
  return options;
}

/** Returns how many values it has found where they belong. */
export function play(seed: number, trail: string[], skipped = new Set<number>()): number {
  let random = new Random(seed);
  const options = randomOptions(random);
  for (const [name, value] of pairs(options))
    if (value) trail.push(value === true ? name : `${value}`);
  const isRepentance = options.edition !== "afterbirth+";
  const swapped = new Set<unknown>();
  const wrongInInit: string[] = [];
  let [written, found, names] = [0, 0, 0];

  const t = boot((mod, lib) => {
    const v = { run: pairsOf(lib), level: pairsOf(lib) };
    const stays = { run: { __ignoreGlowingHourGlass: true, ...pairsOf(lib) } };
    // The model cannot tell when the hourglass has undone a reroll.
    delete stays.run.prices;
    mod.saveDataManager("f", v);
    mod.saveDataManager("stays", stays);
    for (const id of [PLAYER_INIT, FAMILIAR_INIT, PICKUP_INIT]) {
      mod.AddCallback(id, (_, entity: Entity) => {
        const { map, model } = v.run[id === PLAYER_INIT ? "players" : "entities"];
        // The Soul has no identity of its own, and a hidden Esau Jr. no known place in the order.
        const isListed = t.game.players().some((one) => GetPtrHash(one) === GetPtrHash(entity));
        const isKnown = id !== PLAYER_INIT || isListed || [29, 38].includes(characterOf(entity));
        if (isKnown && map.get(entity) !== model.get(t.game.idOf(entity)))
          wrongInInit.push(`callback ${id}`);
      });
    }
    return [v.run, v.level, stays.run];
  }, options);
  const { game } = t;

  /** Each owner that is there, with the kind of map that it is a key of, and its identity. */
  function owners(): [kind: string, key: unknown, identity: unknown][] {
    const room = `${game.roomName()} ${game.room().SpawnSeed}`;
    const all: [string, unknown, unknown][] = [["rooms", game.room(), room]];
    for (const player of game.players()) all.push(["players", player, game.idOf(player)]);
    for (const entity of game.entities()) {
      all.push(["entities", entity, game.idOf(entity)]);
      if (entity.Type === 5) all.push(["prices", entity, game.idOf(entity)]);
    }
    for (const index of ROCKS) {
      const tile = Game().GetRoom().GetGridEntity(index);
      if (tile !== undefined) all.push(["tiles", tile, `${room} ${index}`]);
    }
    return all;
  }

  // No two things come to lie on one spot, where only their order could tell copies apart.
  let spot = 0;
  const newRoom = () => ({
    name: `place ${++names}`,
    grid: ROCKS.map((index) => ({ index, type: 2 })),
    entities: [
      coin(++spot, 90007),
      pedestal(++spot),
      { type: 6, seed: 90008, position: at(++spot) },
      { ...random.pick(KEPT_KINDS), seed: 90009, position: at(++spot) },
    ].filter(() => random.chance(2)),
  });
  const otherRooms = () => {
    const all: string[] = [];
    for (const number of $range(1, names))
      if (pcall(() => game.room(`place ${number}`))[0]) all.push(`place ${number}`);
    return all.filter((name) => name !== game.roomName());
  };
  const withOne = <T>(all: T[], act: (one: T) => unknown) =>
    all.length > 0 && act(random.pick(all));
  const newCharacter = () => random.pick(isRepentance ? [0, 0, 16, 19, 29] : [0, 16]);

  const steps: Record<string, () => unknown> = {
    door: () => game.enterRoom(newRoom()),
    revisit: () => withOne(otherRooms(), (name) => game.enterRoom(name)),
    changeRoom: () =>
      withOne([...otherRooms(), game.roomName()], (name) =>
        Game().ChangeRoom(game.room(name).GridIndex),
      ),
    maze: () => otherRooms().length > 1 && game.swapRooms(otherRooms()[0], otherRooms()[1]),
    floor: () => game.nextFloor(newRoom()),
    hourglass: () => game.useHourglass(),
    rewind: () => {
      if (isRepentance && random.chance(2)) game.command("rewind");
      // Its player inits come before anything is rewound.
      wrongInInit.length = 0;
    },
    clear: () => game.clearRoom(),
    forget: () => random.chance(2) && game.useForgetMeNow(newRoom()),
    box: () => game.useMovingBox(),
    take: () => withOne(game.entities(5), (pickup) => game.take(pickup)),
    copy: () => withOne(game.entities(5), (pickup) => game.duplicate(pickup, at(++spot))),
    push: () => withOne(game.entities(5), (pickup) => game.push(pickup, at(++spot))),
    reroll: () =>
      withOne(game.entities(5), (pickup) => {
        for (const { prices } of t.v)
          if (prices) (prices.model as AnyMap).delete(game.idOf(pickup));
        game.reroll(pickup);
      }),
    familiar: () => game.spawn(familiar(random.pick([90005, 90006]))),
    kill: () => withOne(game.entities(3), (pet) => game.kill(pet)),
    join: () => game.players().length < 4 && game.addPlayer({ character: newCharacter() }),
    leave: () =>
      withOne(
        game
          .players()
          .slice(1)
          .filter((one) => characterOf(one) !== 20),
        (one) => game.removePlayer(one),
      ),
    draw: () => withOne(game.players(), (player) => itemRng(player).Next()),
    swap: () =>
      isRepentance &&
      withOne(game.players(), (player) => {
        if ([29, 38].includes(characterOf(player))) game.useFlip(player);
        else if (characterOf(player) === 0) swapped.add(game.idOf(game.useEsauJr(player)));
      }),
    genesis: () => isRepentance && random.chance(3) && game.useGenesis(),
    save: () => t.mod.saveDataManagerSave(),
    luamod: () => {
      if (!isRepentance || !random.chance(3)) return;
      game.reloadMod();
      // No snapshot survives it, so the hourglass needs new ones.
      for (let left = 2; left > 0; left--) game.enterRoom(newRoom());
    },
    quit: () => {
      game.quit();
      if (random.chance(2)) game.relaunch();
      game.continueRun();
    },
    crash: () => {
      game.crash();
      game.continueRun();
    },
  };
  const choices = [...Object.keys(steps).sort(), "door", "revisit", "revisit", "hourglass"];

  game.startRun({ ...newRoom(), characters: [newCharacter(), newCharacter()] });
  for (const turn of $range(1, STEPS)) {
    game.tick();
    // Each turn has its own numbers, so that skipping one does not change the others.
    random = new Random(seed * 1000 + turn);
    const step = random.pick(choices);
    const stepSeed = random.bits();
    for (const [kind, key, identity] of owners()) {
      t.v.forEach((scope, index) => {
        // To the simulator, an Esau Jr. who is undone and made again is another, even with one seed.
        if (scope[kind] === undefined || (index === 2 && swapped.has(identity))) return;
        const { map, model }: Record<string, AnyMap> = scope[kind];
        assertEqual(map.get(key), model.get(identity), `${kind} of scope ${index}`);
        if (model.has(identity)) found++;
        if (!random.chance(4)) return;
        map.set(key, ++written);
        model.set(identity, written);
      });
    }
    assertEqual([wrongInInit, problems(t)], [[], []]);
    if (skipped.has(turn)) continue;
    trail.push(step);
    random = new Random(stepSeed);
    steps[step]();
  }
  return found;
}

/** Leaves out each step without which the run still fails. */
export function shortestFailure(seed: number): string {
  const skipped = new Set<number>();
  for (const turn of $range(STEPS, 1, -1)) {
    skipped.add(turn);
    if (pcall(play, seed, [], skipped)[0]) skipped.delete(turn);
  }
  const trail: string[] = [];
  const [, failure] = pcall(play, seed, trail, skipped);
  return `seed ${seed}, ${trail.join(" ")}: ${failure}`;
}

describe("the model of the four maps", () => {
  it(`agrees with them through ${SEQUENCES} random runs`, () => {
    let found = 0;
    for (const seed of $range(1, SEQUENCES)) {
      const [passed, result] = pcall(play, seed, []);
      if (!passed) error(shortestFailure(seed), 0);
      found += result as number;
    }
    assertTrue(found > SEQUENCES * STEPS * 3, `only ${found} values were found again`);
  });
});
