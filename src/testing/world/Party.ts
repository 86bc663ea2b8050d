import { CALLBACKS } from "../Dispatcher";
import type { Point } from "../options";
import { stateOf } from "../userdata";
import { derivedSeed, Engine } from "./Engine";
import type { Entities } from "./Entities";
import { PLAYER } from "./kinds";
import type { Link, PlayerRecord } from "./state";
import { newId, Thing, Things } from "./Things";

export interface Player extends Thing {
  _record: PlayerRecord;
  /** Until its first update, a player other than the first has the wrong seeds and no parent. */
  _isReady: boolean;
  _isInInit?: boolean;
}

const TAINTED_LAZARUS = 29;
const LINKS: readonly Link[] = ["twin", "sub", "flipped", "esauJr"];

/** The other player that a character comes with. */
const COMPANIONS: Record<number, { link: Link; character: number } | undefined> = {
  16: { link: "sub", character: 17 },
  17: { link: "sub", character: 16 },
  19: { link: "twin", character: 20 },
  35: { link: "twin", character: 40 },
  [TAINTED_LAZARUS]: { link: "flipped", character: 38 },
  38: { link: "flipped", character: TAINTED_LAZARUS },
};

/** Added to `seedBase`, they give seeds that no other player has. */
const RESEEDED = 7000;
const NOT_READY = 500;

export function reseeded(record: Readonly<PlayerRecord>): PlayerRecord {
  return { ...record, seedBase: record.seedBase + RESEEDED, seeds: {} };
}

export function bringsCompanion(character: number): boolean {
  return COMPANIONS[character] !== undefined;
}

/** The players, with their sub-players and the forms that are swapped out. */
export class Party {
  /** Those in the game's list. */
  active: Player[] = [];
  /** In the order of their inits on a continue. */
  all: Player[] = [];

  constructor(
    private readonly engine: Engine,
    private readonly things: Things,
    private readonly entities: Entities,
  ) {}

  find(id: number | undefined): Player | undefined {
    for (const player of this.all) if (player._id === id) return player;
    return undefined;
  }

  /** The character that each controller has chosen. */
  characters(): number[] {
    const controllers = this.active.map(({ _record }) => _record.controller);
    return this.active
      .filter((_, index) => controllers.indexOf(controllers[index]) === index)
      .map(({ _record }) => _record.character);
  }

  add(character: number, parent?: Player): Player {
    let controller = 0;
    while (this.all.some(({ _record }) => _record.controller === controller)) controller++;
    const record = this.newRecord(character, parent?._record.controller ?? controller);
    const player = this.create({ ...record, parent: parent?._id });
    const place = this.all.length;
    if (character === TAINTED_LAZARUS) this.addCompanion(player);
    this.admit(player, place);
    if (character !== TAINTED_LAZARUS) this.addCompanion(player);
    return player;
  }

  /** Whoever depends on the player goes too, and so do their familiars. */
  remove(player: Player): void {
    if (!this.all.includes(player)) return;
    this.all = this.all.filter((other) => other !== player);
    this.listActive();
    this.entities.removeWhere((thing) => thing._owner === player._id);
    if (player._record.isActive) this.entities.release(player);
    else this.things.free(player);
    for (const other of this.all) {
      const isLinked = LINKS.some((link) => player._record[link] === other._id);
      if (isLinked || other._record.parent === player._id) this.remove(other);
    }
  }

  changeCharacter(player: Player, character: number): void {
    const record = player._record;
    const before = COMPANIONS[record.character];
    const after = COMPANIONS[character];
    const companion = before && this.find(record[before.link]);
    setCharacter(player, character);
    if (companion !== undefined) {
      if (before!.link === after?.link) return setCharacter(companion, after.character);
      record[before!.link] = companion._record[before!.link] = undefined;
      this.remove(companion);
    }
    this.addCompanion(player);
  }

  /** Puts the player's other form in its place. Esau Jr. is made at his first use. */
  swap(player: Player, link: "flipped" | "esauJr"): Player {
    const other =
      this.find(player._record[link]) ??
      (link === "esauJr"
        ? this.addLinked(player, link, 0)
        : error("only Tainted Lazarus flips.", 0));
    const followers = this.entities.saveFollowers();
    this.entities.removeWhere((thing) => thing._owner === player._id);
    this.all = this.all.map((one) => (one === player ? other : one === other ? player : one));
    player._record.isActive = false;
    other._record.isActive = true;
    other.Position = this.engine.api.vector(player.Position.X, player.Position.Y);
    this.listActive();
    this.makeReady(other);
    this.entities.bringFollowers(followers, (id) => this.isActive(id));
    return other;
  }

  /** True also where there is no player to ask about, as for Dark Esau. */
  isActive(id: number | undefined): boolean {
    return id === undefined || this.find(id)?._record.isActive === true;
  }

  init(player: Player): void {
    if (player._record.isSub && !this.engine.options.subPlayerHasInit) return;
    player._isInInit = true;
    this.things.duringInit(player, () =>
      this.engine.callbacks.run(CALLBACKS.MC_POST_PLAYER_INIT, 0, this.things.objectOf(player)),
    );
    player._isInInit = false;
  }

  update(): void {
    const { callbacks } = this.engine;
    for (const player of this.all) if (!player._record.isActive) this.makeReady(player);
    for (const player of this.active) {
      this.makeReady(player);
      const { character } = player._record;
      callbacks.run(CALLBACKS.MC_POST_PEFFECT_UPDATE, character, this.things.objectOf(player));
      callbacks.run(CALLBACKS.MC_POST_PLAYER_UPDATE, 0, this.things.objectOf(player));
    }
  }

  render(offset: Point): void {
    const id = CALLBACKS.MC_POST_PLAYER_RENDER;
    for (const player of this.active)
      this.engine.callbacks.run(id, 0, this.things.objectOf(player), offset);
  }

  /** False where a mod has cancelled it. */
  useItem(player: Player | undefined, item: number, flags: number): boolean {
    const fire = (id: number) =>
      this.engine.callbacks.run(
        id,
        item,
        item,
        player && this.rngOf(player, item),
        this.things.objectOf(player),
        flags,
        0,
        0,
      );
    if (fire(CALLBACKS.MC_PRE_USE_ITEM) === true) return false;
    fire(CALLBACKS.MC_USE_ITEM);
    return true;
  }

  makeReady(player: Player): void {
    if (player._isReady) return;
    player._isReady = true;
    seedRngs(player);
  }

  rngOf(player: Player, purpose: number): object {
    return this.things.rngOf(player, purpose, seedOf(player, purpose));
  }

  save(): PlayerRecord[] {
    return this.all.map((player, index) => {
      const saved = { ...player._record, formerHash: player._hash };
      saved.initSeed = index === 0 ? player.InitSeed : undefined;
      if (player._isReady && player._rngs !== undefined) {
        const seeds = { ...saved.seeds };
        for (const [purpose, rng] of player._rngs) seeds[purpose] = stateOf(rng)._seed;
        saved.seeds = seeds;
      }
      return saved;
    });
  }

  /**
   * Before a restore. The game puts each listed player into the first free listed object of its
   * controller. So after a flip, the living Lazarus comes back in the object of the dead one.
   */
  fillListedObjects(records: readonly Readonly<PlayerRecord>[]): void {
    const free = [...this.active];
    for (const { id, controller, isActive } of records) {
      const at = isActive ? free.findIndex(({ _record }) => _record.controller === controller) : -1;
      if (at < 0) continue;
      const [target] = free.splice(at, 1);
      const former = this.find(id);
      if (former === target) continue;
      if (former !== undefined) this.things.reassign(former, target._id);
      this.things.reassign(target, id);
    }
  }

  /** Keeps the players that are still there, and gives the others an init unless `isSilent`. */
  restore(records: readonly Readonly<PlayerRecord>[], isSilent = false): void {
    const before = this.all;
    this.all = [];
    for (const record of records) {
      const kept = before.find((player) => player._id === record.id);
      if (kept === undefined && !isSilent) {
        this.admit(this.create(record));
        continue;
      }
      const player = kept ?? this.create(record);
      player._record = { ...record };
      player._isReady = true;
      player.SubType = record.character;
      seedRngs(player);
      this.all.push(player);
    }
    this.listActive();
    for (const player of before) if (!this.all.includes(player)) this.things.free(player);
  }

  /** Frees every player, without a callback. */
  drop(): void {
    this.restore([]);
  }

  private newRecord(character: number, controller: number, seedBase?: number): PlayerRecord {
    const run = this.engine.running();
    return {
      id: newId(),
      controller,
      character,
      isActive: true,
      seedBase: seedBase ?? run.seed + run.playersMade++,
      seeds: {},
      items: {},
      trinkets: [],
      health: { MaxHearts: 6, Hearts: 6 },
    };
  }

  private create(record: Readonly<PlayerRecord>): Player {
    const { id, formerHash, character: subType, initSeed: seed } = record;
    const player = this.things.create({ id, formerHash, options: { type: PLAYER, subType, seed } });
    return Object.assign(player, { _record: { ...record }, _isReady: false });
  }

  private admit(player: Player, place = this.all.length): void {
    table.insert(this.all, place + 1, player);
    this.listActive();
    // A new run's first init is of the dead Lazarus, and mods expect a player then.
    if (this.active.length === 0) this.active = [player];
    player._isReady = player._record.seedBase === this.all[0]._record.seedBase;
    this.init(player);
  }

  private addCompanion(player: Player): void {
    const companion = COMPANIONS[player._record.character];
    if (companion !== undefined) this.addLinked(player, companion.link, companion.character);
  }

  private addLinked({ _record: main }: Player, link: Link, character: number): Player {
    const sharesSeeds =
      link === "flipped" || (link === "esauJr" && this.engine.options.esauJrSharesSeeds);
    const record = this.newRecord(
      character,
      main.controller,
      sharesSeeds ? main.seedBase : undefined,
    );
    record.isActive = link === "twin";
    record.isSub = link === "sub";
    if (link !== "sub") record[link] = main.id;
    main[link] = record.id;
    const other = this.create(record);
    this.admit(other);
    return other;
  }

  private listActive(): void {
    this.active = this.all.filter((player) => player._record.isActive);
  }
}

function setCharacter(player: Player, character: number): void {
  player.SubType = player._record.character = character;
}

function seedOf({ _record, _isReady }: Player, purpose: number): number {
  if (!_isReady) return derivedSeed(_record.seedBase + NOT_READY, purpose);
  return _record.seeds[purpose] ?? derivedSeed(_record.seedBase, purpose);
}

/** The RNGs are parts of the player, so one that a mod holds changes too. */
function seedRngs(player: Player): void {
  for (const [purpose, rng] of player._rngs ?? new LuaMap<number, object>())
    stateOf(rng)._seed = seedOf(player, purpose);
}
