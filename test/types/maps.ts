import { GuardedMap, MetadataMap, TotalMap } from "savescope/collections";
import { exactly } from "./exact";

enum Stat {
  Speed,
  Luck,
}
declare const map: GuardedMap<string, number>;
declare const byStat: GuardedMap<Stat, string>;
declare const byId: GuardedMap<number, string | undefined>;
declare const text: string, id: number, either: "foo" | "bar", stat: Stat, seed: Seed;

if (map.has("foo")) {
  exactly<number>()(map.get("foo"));
  exactly<number | undefined>()(map.get("bar"));
  exactly<number | undefined>()(map.get(text));
  exactly<number | undefined>()(map.get(either));
  if (map.has("bar")) exactly<number>()(map.get("foo") + map.get("bar"));
  else exactly<number>()(map.get("foo"));
  if (!map.has("foo")) exactly<number>()(map.size);
} else {
  exactly<GuardedMap<string, number>>()(map);
}
if (map.has(text)) exactly<number | undefined>()(map.get(text));
else exactly<GuardedMap<string, number>>()(map);
if (map.has(either)) exactly<number | undefined>()(map.get("foo"));
if (!byId.has(1)) exactly<GuardedMap<number, string | undefined>>()(byId);
if (byId.has(id) || byId.has(seed)) exactly<GuardedMap<number, string | undefined>>()(byId);
if (byStat.has(Stat.Luck)) {
  exactly<string>()(byStat.get(Stat.Luck));
  exactly<string | undefined>()(byStat.get(Stat.Speed));
  exactly<string | undefined>()(byStat.get(id));
}
if (byStat.has(stat)) exactly<string | undefined>()(byStat.get(Stat.Luck));
exactly<number>()(map.getOrThrow("a"));
exactly<number | string>()(map.getOrElse("a", () => text));
// @ts-expect-error The wrong type of key.
map.has(1);

const total = new TotalMap<Stat, number>({ [Stat.Speed]: 1, [Stat.Luck]: 2 });
exactly<number>()(total.get(stat));
// @ts-expect-error An enum member is left out.
new TotalMap<Stat, number>({ [Stat.Speed]: 1 });
// @ts-expect-error A union member is left out.
new TotalMap<"a" | "b", number>({ a: 1 });
// @ts-expect-error A numeric string would be a number on Node.
new TotalMap<"1", number>({ "1": 1 });
// @ts-expect-error No key can go.
total.clear();

const drops = new MetadataMap([["bomb", id, { weight: 1, label: "a" }]]);
const timed = new MetadataMap<string, number, { timeToLive: number }>();
exactly<number | undefined>()(drops.get("bomb"));
exactly<string | undefined>()(drops.get("bomb", "label"));
exactly<number | undefined>()(drops.pickWeighted(0.5)?.[1]);
exactly<string>()(timed.advance(2)[0][0]);
// @ts-expect-error No such field.
drops.get("bomb", "colour");
// @ts-expect-error The metadata is incomplete.
drops.set("bomb", 1, { weight: 1 });
// @ts-expect-error There is no timeToLive.
drops.advance();
// @ts-expect-error There is no weight.
timed.pickWeighted(0.5);
