import type { Player } from "./gameObjects";
import { PlayerRow, serialOf } from "./Ledger";

const FORGOTTEN = 16;
const SOUL = 17;
const TAINTED_LAZARUS = 29;
const DEAD_TAINTED_LAZARUS = 38;

export function isForgotten(character: number | undefined): boolean {
  return character === FORGOTTEN || character === SOUL;
}

export function isLazarus(character: number | undefined): boolean {
  return character === TAINTED_LAZARUS || character === DEAD_TAINTED_LAZARUS;
}

/** The two forms of Tainted Lazarus have the same seeds, and each its own data. */
export function isOtherForm(row: PlayerRow, character: number): boolean {
  return isLazarus(character) && isLazarus(row.character) && row.character !== character;
}

/** Only read: the RNG is the game's, and a draw would change the run. */
export function seedOf(player: Player, item = 1): number {
  return player.GetCollectibleRNG(item).GetSeed();
}

function hasSeedOf(row: PlayerRow, player: Player): boolean {
  // IsaacSaveManager knows the dead form by item 2.
  if (row.character === undefined && player.GetPlayerType() === DEAD_TAINTED_LAZARUS)
    return (row.secondSeed ?? row.seed) === seedOf(player, 2);
  return row.seed === seedOf(player);
}

/** A player that is looking for its row. */
export interface Seeker {
  readonly player: Player;
  readonly character: number;
  /** What it was taken for until now. */
  readonly formerId?: string;
  /** What Flip or Esau Jr. would bring back. */
  readonly partnerId?: string;
  /** Whether the game may have rebuilt it, as opposed to its having joined. */
  readonly mayBeRebuilt: boolean;
  /** Whether its seeds are right by now. */
  readonly hasSeeds: boolean;
  readonly isListed: boolean;
  /** Whether it is known to be a form that is swapped out. */
  readonly isHidden: boolean;
}

type Rule = (seeker: Seeker, id: string, row: PlayerRow, imported: number) => boolean;

/** From the surest to the least sure. */
const RULES: Rule[] = [
  ({ player, formerId }, id, row) => id === formerId && hasSeedOf(row, player),
  ({ player, character, isListed }, _id, row) =>
    row.character === character && isListed === (row.place !== undefined) && hasSeedOf(row, player),
  ({ player, character }, _id, row) => row.character === character && hasSeedOf(row, player),
  ({ player }, _id, row) => hasSeedOf(row, player),
  ({ formerId, hasSeeds }, id, row) => id === formerId && (!hasSeeds || !isImported(row)),
  ({ partnerId }, id) => id === partnerId,
  (seeker, _id, row) => seeker.isListed && row.place !== undefined && isNextInLine(seeker, row),
  (seeker, _id, row) => isNextInLine(seeker, row),
  // An imported file has no order, so only its last player can be guessed.
  ({ mayBeRebuilt, hasSeeds, character }, _id, row, imported) =>
    mayBeRebuilt && !hasSeeds && !isLazarus(character) && isImported(row) && imported === 1,
];

function isImported(row: PlayerRow): boolean {
  return row.character === undefined;
}

/** The hidden form of Tainted Lazarus has the seeds of the active one, and perhaps of Esau Jr. */
function isRuledOut(row: PlayerRow, character: number): boolean {
  const isHiddenLazarus = isLazarus(row.character) && row.place === undefined;
  return isHiddenLazarus ? row.character !== character : isOtherForm(row, character);
}

function isNextInLine({ character, isHidden, mayBeRebuilt }: Seeker, row: PlayerRow): boolean {
  if (!mayBeRebuilt || isImported(row) || (isForgotten(character) && !isForgotten(row.character)))
    return false;
  if (row.place !== undefined) return !isHidden;
  return (
    row.other !== undefined && row.character === character && (isHidden || isLazarus(character))
  );
}

/** Gives out each free row at most once, trying a rule on all of the seekers before the next. */
export function matchPlayers(
  seekers: Seeker[],
  free: string[],
  rows: LuaMap<string, PlayerRow>,
): LuaMap<Seeker, string> {
  // The game brings players back in the order of its list, and a hidden form after the active one.
  const turnOf = (id: string) => {
    const { place, other } = rows.get(id)!;
    return (place ?? (rows.get(other!)?.place ?? 100) + 0.5) * 2 ** 32 + serialOf(id);
  };
  table.sort(free, (a, b) => turnOf(a) < turnOf(b));

  // Esau Jr. may have the seeds of the one whom he replaces, and the active one comes back first.
  const isBehindPartner = ({ isListed, character }: Seeker, { place, other }: PlayerRow) =>
    isListed &&
    !isLazarus(character) &&
    place === undefined &&
    free.includes(other!) &&
    rows.get(other!)!.place !== undefined;

  const found = new LuaMap<Seeker, string>();
  for (const rule of RULES) {
    for (const seeker of seekers.filter((one) => !found.has(one))) {
      const imported = free.filter((id) => isImported(rows.get(id)!)).length;
      const at = free.findIndex((id) => {
        const row = rows.get(id)!;
        const isOpen = !isRuledOut(row, seeker.character) && !isBehindPartner(seeker, row);
        return (isOpen || id === seeker.formerId) && rule(seeker, id, row, imported);
      });
      if (at >= 0) found.set(seeker, table.remove(free, at + 1)!);
    }
  }
  return found;
}
