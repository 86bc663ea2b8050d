export const EDITIONS = [
  "repentance",
  "repentogon",
  "afterbirth+",
  "repentance+",
  "old-repentogon",
] as const;

/** "old-repentogon" is REPENTOGON 1.0.10a, and "repentance+" has no REPENTOGON. */
export type Edition = (typeof EDITIONS)[number];

export function hasRepentogon(edition: Edition): boolean {
  return edition === "repentogon" || edition === "old-repentogon";
}
