import { fail } from "../../collections/runtime";
import { api, Owners, Player, WholeGame } from "./gameObjects";
import { Ledger, OwnerEvents, PlayerRow } from "./Ledger";
import { isForgotten, isLazarus, isOtherForm, matchPlayers, Seeker, seedOf } from "./matchPlayers";

/** Ties a living player to its row. */
interface Binding {
  readonly id: string;
  readonly visit: number;
  readonly initSeed: number;
  /** Whether its seed is to be compared once more, at its next update. */
  isUnconfirmed: boolean;
}

/** A use of Flip or Esau Jr., until the other form has taken the user's place. */
interface Swap {
  readonly id: string;
  readonly address: number;
  readonly frame: number;
  isRemoved?: true;
}

/** Esau Jr. comes only a frame after the use. A use that takes longer has failed. */
const SWAP_FRAMES = 2;

/**
 * While a player lives it is known by its address. Once the game has rebuilt it, it is found by the
 * seed of an item's RNG. That is not right before its first update, so until then its turn counts.
 */
export class Players implements Owners<Player> {
  private byAddress = new LuaMap<number, Binding>();
  private subPlayers = new LuaMap<number, string>();
  private visit = 0;
  private settledVisit = 0;
  /** From a load, a rewind or a door to the next update. A player who joins at other times is new. */
  private mayBeRebuilt = true;
  /** Whether the game's list has been seen to hold a player during that player's init. */
  private listsEarly = false;
  /** Whether a player has joined or swapped in this frame. */
  private isChanged = false;
  private swapping?: Swap;

  constructor(
    private readonly game: WholeGame,
    private readonly ledger: Ledger,
    private readonly events: OwnerEvents,
  ) {}

  /** @param entity May be a plain `Entity`, as damage callbacks get. */
  idOf(entity: Player): string {
    const address = api.GetPtrHash(entity);
    const id = this.bindingOf(entity, address)?.id ?? this.subPlayers.get(address);
    if (id !== undefined) return id;
    const player =
      entity.ToPlayer() ??
      fail("the key of a PlayerMap must be a player. For other entities, use an EntityMap.");
    const main = this.mainOf(player);
    if (main !== undefined) {
      const shared = this.idOf(main);
      this.subPlayers.set(address, shared);
      return shared;
    }
    this.bind(player);
    return this.byAddress.get(address)!.id;
  }

  present(): Player[] {
    const players: Player[] = [];
    for (const index of $range(0, this.game.GetNumPlayers() - 1))
      players.push(api.Isaac.GetPlayer(index)!);
    return players;
  }

  onInit(player: Player): void {
    const address = api.GetPtrHash(player);
    const { swapping } = this;
    if (swapping?.isRemoved && swapping.address === address) {
      swapping.isRemoved = undefined;
      this.byAddress.delete(address);
    }
    const old = this.bindingOf(player);
    if (old !== undefined) {
      // Genesis has an init for players that it has not rebuilt.
      if (old.initSeed === player.InitSeed || this.rowOf(old.id).seed === seedOf(player)) return;
      this.onRemoved(player, true);
    }
    this.listsEarly ||= this.addresses().has(address);
    if (this.mainOf(player) === undefined) this.bind(player);
  }

  /** Runs for each player in each frame. */
  onUpdate(player: Player): void {
    const address = api.GetPtrHash(player);
    if (this.bindingOf(player, address)?.isUnconfirmed) this.confirm(address);
  }

  onRemoved(player: Player, isForGood: boolean): void {
    const address = api.GetPtrHash(player);
    const binding = this.byAddress.get(address);
    this.subPlayers = new LuaMap();
    if (this.swapping?.address === address) {
      // The mod's handler for the item is yet to get this player.
      this.swapping.isRemoved = true;
    } else if (binding !== undefined) {
      this.byAddress.delete(address);
      if (isForGood) this.retire(binding.id);
    }
  }

  beginSwap(player: Player): void {
    this.endFrame();
    this.describeAll();
    this.isChanged = true;
    const id = this.idOf(player);
    this.rowOf(id).other ??= id;
    this.swapping = { id, address: api.GetPtrHash(player), frame: this.game.GetFrameCount() };
    // Nothing says in which order hidden Esau Jrs. come back, so their turn was only a guess.
    for (const [address, binding] of this.byAddress) {
      const { place, seed, character } = this.rowOf(binding.id);
      const isGuess = binding.isUnconfirmed && place === undefined && seed !== undefined;
      if (isGuess && !isLazarus(character)) this.byAddress.delete(address);
    }
  }

  awaitsSwap(): boolean {
    const { swapping } = this;
    if (swapping === undefined || this.game.GetFrameCount() >= swapping.frame + SWAP_FRAMES)
      return false;
    const isUser = (player: Player) => this.bindingOf(player)?.id === swapping.id;
    return this.present().some((player) => isUser(player));
  }

  endFrame(): void {
    if (!this.isChanged) return;
    this.describeAll();
    this.isChanged = false;
    if (this.swapping?.isRemoved) this.byAddress.delete(this.swapping.address);
    this.swapping = undefined;
  }

  onRoom(): void {
    this.visit++;
    this.mayBeRebuilt = true;
    this.subPlayers = new LuaMap();
  }

  /** A rewind restores the players, in their order, into whichever objects are listed now. */
  onRowsReplaced(isRewind: boolean): void {
    const kept = new LuaMap<number, Binding>();
    for (const [place, player] of ipairs(isRewind ? this.present() : [])) {
      const address = api.GetPtrHash(player);
      const binding = this.byAddress.get(address);
      // The rewind may be noticed after the players that it has rebuilt.
      const isOlder = binding !== undefined && binding.visit <= this.settledVisit;
      if (!isOlder || this.rowOf(binding.id).place !== place) continue;
      binding.isUnconfirmed = true;
      kept.set(address, binding);
    }
    this.byAddress = kept;
    this.swapping = undefined;
    this.onRoom();
  }

  /** Every player that the game has rebuilt is there by now, and has its seeds. */
  settle(): void {
    this.confirm("all");
    this.mayBeRebuilt = false;
    this.settledVisit = this.visit;
    this.describeAll();
  }

  /** Any mod's draw changes a seed, so it is read anew each time. */
  describeAll(): void {
    const listed = new LuaSet<string>();
    for (const [place, player] of ipairs(this.present())) {
      const id = this.mayBeRebuilt ? this.bindingOf(player)?.id : this.idOf(player);
      if (id === undefined) continue;
      const row = this.rowOf(id);
      listed.add(id);
      row.place = place;
      if (this.bindingOf(player)?.isUnconfirmed) continue;
      row.seed = seedOf(player);
      row.character = player.GetPlayerType();
    }
    if (this.mayBeRebuilt) return;
    for (const [address, { id }] of this.byAddress) {
      const hasLeft = !listed.has(id) && this.rowOf(id).place !== undefined;
      if (hasLeft && this.retire(id)) this.byAddress.delete(address);
    }
    for (const [id, row] of this.ledger.v.run.players) if (!listed.has(id)) row.place = undefined;
  }

  private rowOf(id: string): PlayerRow {
    return this.ledger.v.run.players.get(id) ?? {};
  }

  /** A rebuilt player may have got the address of another, whose binding then ends. */
  private bindingOf(player: Player, address = api.GetPtrHash(player)): Binding | undefined {
    const binding = this.byAddress.get(address);
    if (!this.mayBeRebuilt || binding === undefined) return binding;
    if (binding.visit === this.visit || binding.initSeed === player.InitSeed) return binding;
    this.byAddress.delete(address);
    return undefined;
  }

  private addresses(): LuaSet<number> {
    const addresses = new LuaSet<number>();
    for (const player of this.present()) addresses.add(api.GetPtrHash(player));
    return addresses;
  }

  /** The Forgotten and the Soul are one player. The dead Lazarus may call himself a sub-player too. */
  private mainOf(player: Player): Player | undefined {
    const address = api.GetPtrHash(player);
    if (!isForgotten(player.GetPlayerType()) || this.addresses().has(address)) return undefined;
    const mains = this.present().filter((one) => isForgotten(one.GetPlayerType()));
    const linked = mains.find((one) => api.GetPtrHash(subPlayerOf(one) ?? one) === address);
    // In its init it may not be linked yet.
    return linked ?? (player.IsSubPlayer() ? mains[mains.length - 1] : undefined);
  }

  /** Those in the list go first, so that no player takes the row of one whose turn was earlier. */
  private bind(player: Player): void {
    this.match(this.present().filter((one) => this.bindingOf(one) === undefined));
    if (!this.byAddress.has(api.GetPtrHash(player))) this.match([player]);
  }

  /** @param updated The address whose seeds are right by now. */
  private confirm(updated: number | "all"): void {
    const isSeeking = (player: Player) => this.bindingOf(player)?.isUnconfirmed ?? true;
    this.match(
      this.present().filter((one) => isSeeking(one)),
      updated,
    );
    const binding = this.byAddress.get(updated as number);
    if (binding !== undefined) binding.isUnconfirmed = false;
  }

  private match(players: Player[], updated?: number | "all"): void {
    if (players.length === 0) return;
    this.isChanged = true;
    this.subPlayers = new LuaMap();
    const listed = this.addresses();
    const first = this.present()[0] ?? players[0];
    const partnerId = this.swapping && this.rowOf(this.swapping.id).other;
    const seekers = players.map((player): Seeker => {
      const address = api.GetPtrHash(player);
      return {
        player,
        character: player.GetPlayerType(),
        formerId: this.unbind(player),
        partnerId,
        mayBeRebuilt: this.mayBeRebuilt,
        hasSeeds: updated === "all" || updated === address || api.GetPtrHash(first) === address,
        isListed: listed.has(address),
        isHidden: this.listsEarly && !listed.has(address),
      };
    });
    const { players: rows } = this.ledger.v.run;
    const free = this.freeRows(listed, partnerId, updated !== undefined);
    const found = matchPlayers(seekers, free, rows);
    for (const seeker of seekers) {
      const { player, character, formerId } = seeker;
      const id = found.get(seeker) ?? this.addRow(character);
      const isUnconfirmed = this.mayBeRebuilt && updated !== "all";
      const binding = { id, visit: this.visit, initSeed: player.InitSeed, isUnconfirmed };
      this.byAddress.set(api.GetPtrHash(player), binding);
      if (isLazarus(character)) this.rowOf(id).other ??= id;
      if (this.swapping !== undefined && formerId === undefined) this.link(id, this.swapping.id);
    }
    // A row that was made for a player who has now found its own.
    for (const id of free) {
      const wasMade = this.rowOf(id).seed === undefined;
      if (wasMade && seekers.some(({ formerId }) => formerId === id)) this.retire(id);
    }
  }

  /** Returns the id that the player had. The Soul may have taken the Forgotten's place in the list. */
  private unbind(player: Player): string | undefined {
    const bound = this.bindingOf(player) ? player : subPlayerOf(player);
    const binding = bound && this.bindingOf(bound);
    if (binding !== undefined) this.byAddress.delete(api.GetPtrHash(bound!));
    return binding?.id;
  }

  /** Nothing says that a player was replaced, so one that is not in the list may lose its row. */
  private freeRows(listed: LuaSet<number>, partnerId?: string, isConfirming?: boolean): string[] {
    // Asking ends the bindings whose address has gone to another.
    for (const player of this.present()) this.bindingOf(player);
    const taken = new LuaSet<string>();
    if (this.swapping !== undefined) taken.add(this.swapping.id);
    for (const [address, { id, visit, isUnconfirmed }] of this.byAddress) {
      const wasMistaken = isConfirming && isUnconfirmed && this.rowOf(id).place !== undefined;
      const mayLose = wasMistaken || id === partnerId || (this.mayBeRebuilt && visit < this.visit);
      if (mayLose && !listed.has(address) && !taken.has(id)) this.byAddress.delete(address);
      else taken.add(id);
    }
    const free: string[] = [];
    for (const [id] of this.ledger.v.run.players) if (!taken.has(id)) free.push(id);
    return free;
  }

  private addRow(character: number): string {
    const row: PlayerRow = { character };
    const id = this.ledger.add("players", row);
    const isSwappedIn = this.swapping !== undefined;
    // A snapshot without this player has all the others, so this one is hidden or its turn comes last.
    this.ledger.outlastRewinds("players", id, () => {
      const copy = { ...row };
      copy.place = isSwappedIn ? undefined : row.place && row.place + 1000;
      return copy;
    });
    for (const [otherId, other] of this.ledger.v.run.players) {
      if (other.other === otherId && isOtherForm(other, character)) this.link(id, otherId);
    }
    return id;
  }

  private link(first: string, second: string): void {
    this.rowOf(first).other = second;
    this.rowOf(second).other = first;
  }

  /** False for a form that a swap may bring back. */
  private retire(id: string): boolean {
    const row = this.rowOf(id);
    if (row.other !== undefined) {
      row.place = undefined;
      return false;
    }
    this.ledger.v.run.players.delete(id);
    this.events.onGone(id);
    return true;
  }
}

function subPlayerOf(player: Player): Player | undefined {
  return isForgotten(player.GetPlayerType()) ? player.GetSubPlayer() : undefined;
}
