import { Where } from "../identity/entityKinds";
import { EntityType } from "../identity/gameObjects";
import type { Ledger } from "../identity/Ledger";
import { tileId } from "../identity/Rooms";
import type { OldOwner, OldRoom } from "./areas";

/** Gives each owner of an old file one row in the ledger, in however many areas it has data. */
export class OldIds {
  private readonly known = new LuaMap<string, string>();

  constructor(private readonly ledger: Ledger) {}

  of({ kind, numbers, room, type, x, y }: OldOwner): string {
    const { ledger } = this;
    const [seed, secondSeed] = numbers;
    if (kind === "rooms") return this.ofRoom(room!);
    if (kind === "tiles") return tileId(this.ofRoom(room!), numbers[0]);
    if (kind === "players")
      return this.once(`player ${seed}`, () => ledger.add("players", { seed, secondSeed }));

    let where: string = Where.Following;
    if (type !== EntityType.Familiar)
      where = room === undefined ? Where.Anywhere : this.ofRoom(room);
    return this.once(`${type} ${seed} ${where} ${x} ${y}`, () =>
      ledger.add("entities", { seed, type, where, x, y, hasData: true }),
    );
  }

  private ofRoom({ index, seed }: OldRoom): string {
    return this.once(`room ${index}`, () =>
      this.ledger.add("rooms", { index, importedSeed: seed }),
    );
  }

  private once(name: string, add: () => string): string {
    if (!this.known.has(name)) this.known.set(name, add());
    return this.known.get(name)!;
  }
}
