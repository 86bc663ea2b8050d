/** The classes that a feature is made of, all from the runtime that the library under test needs. */
export interface Kit {
  Map: MapConstructor;
  Set: SetConstructor;
  DefaultMap: new (fallback: number) => Map<number, number>;
  vector(this: void, x: number, y: number): any;
  rng(this: void, seed: number): { Next(): number; GetSeed(): number };
}

export interface Workload<V = any> {
  features: number;
  defaults(this: void, kit: Kit): V;
  fill(this: void, v: V, kit: Kit, feature: number): void;
  fillLevel?(this: void, v: V, kit: Kit, feature: number): void;
  /** Changes a field of each scope that has one. */
  touch(this: void, v: V): void;
  changePersistent(this: void, v: V, round: number): void;
  /** Changes every collection of the other scopes. */
  changeRun(this: void, v: V, round: number): void;
  /** The saved state as text that does not depend on order, with floats to the peer's precision. */
  digest(this: void, v: V): string;
}

function sorted(parts: string[]): string {
  table.sort(parts);
  return parts.join();
}

function entriesOf<V>(
  collection: Map<any, V> | Set<V>,
  show: (value: V) => string = tostring,
): string {
  const parts: string[] = [];
  (collection as Map<any, V>).forEach((value, key) => parts.push(`${key}=${show(value)}`));
  return sorted(parts);
}

const rounded = (value: number) => string.format("%.6g", value);

/** Moves the oldest member to the end, under another name. */
function rotate(set: Set<number>, round: number): void {
  set.delete(set.keys().next().value);
  set.add(100000 + round);
}

export function standard(features: number, entries: number): Workload {
  const defaults = ({ Map, Set, DefaultMap, vector, rng }: Kit) => ({
    persistent: { unlocks: new Set<number>(), count: 0 },
    run: {
      flag: false,
      count: 0,
      rng: rng(1),
      weights: new DefaultMap(0),
      records: new Map<number, any>(),
      list: [] as number[],
    },
    level: { visited: new Set<number>(), at: vector(0, 0) },
    room: { flag: false, seen: new Map<number, number>() },
  });
  const keyOf = (index: number) => 1000 + index * 37;
  const workload: Workload<ReturnType<typeof defaults>> = {
    features,
    defaults,
    fill({ persistent, run }, { vector }, feature) {
      for (const index of $range(1, entries)) {
        persistent.unlocks.add(index * 7);
        run.weights.set(keyOf(index), (feature * entries + index) / 7);
        const last = index % 4 === 0 ? vector(index * 1.5, feature / 3) : index * 3;
        run.records.set(keyOf(index), {
          hp: index,
          name: `enemy${index}`,
          alive: index % 2 === 0,
          last,
        });
        run.list.push(feature + index);
      }
    },
    fillLevel({ level }, { vector }, feature) {
      for (const index of $range(1, entries)) level.visited.add(80 + index);
      level.at = vector(320, feature * 2.5);
    },
    touch({ persistent, run, level }) {
      persistent.count++;
      run.count++;
      level.at.X++;
    },
    changePersistent({ persistent }, round) {
      persistent.count++;
      rotate(persistent.unlocks, round);
    },
    changeRun({ run, level, room }, round) {
      run.flag = !run.flag;
      run.count++;
      run.rng.Next();
      for (const index of $range(1, entries))
        run.weights.set(keyOf(index), run.weights.get(keyOf(index)) + 1 / 3);
      const oldest = run.records.keys().next().value;
      run.records.set(100000 + round, { ...run.records.get(oldest), hp: round });
      run.records.delete(oldest);
      run.list[0] = round;
      rotate(level.visited, round);
      level.at.X = round;
      room.flag = true;
      room.seen.set(round, 1);
    },
    digest: ({ persistent, run, level }) =>
      [
        entriesOf(persistent.unlocks),
        `${persistent.count} ${run.flag} ${run.count} ${run.rng.GetSeed()} ${run.list.join()}`,
        entriesOf(run.weights, rounded),
        entriesOf(
          run.records,
          ({ hp, name, alive, last }) =>
            `${hp} ${name} ${alive} ${type(last) === "number" ? last : rounded(last.Y)}`,
        ),
        entriesOf(level.visited),
        rounded(level.at.X),
      ].join("|"),
  };
  return workload;
}

export class Quest {
  title = "";
  text = "";
  steps = 0;
}

/** Long strings, classes and deep nesting. */
export function story(): Workload {
  const defaults = ({ Map }: Kit) => ({
    persistent: { diary: "" },
    run: { first: new Quest(), quests: new Map<string, Quest>(), tree: {} as any },
    room: { flag: false },
  });
  const bottom = (node: any): any => (node.child === undefined ? node : bottom(node.child));
  const workload: Workload<ReturnType<typeof defaults>> = {
    features: 20,
    defaults,
    fill({ persistent, run }, _, feature) {
      persistent.diary = string.rep(
        `Day ${feature}: "the cellar" was dark, and nothing came of it.\n`,
        40,
      );
      for (const index of $range(1, 10)) {
        const text = string.rep(`Find the key of room ${index}. `, 12);
        run.quests.set(
          `quest${index}`,
          Object.assign(new Quest(), { title: `Quest ${index}`, text }),
        );
      }
      let node = run.tree;
      for (const depth of $range(1, 30)) {
        node.child = { depth, tags: ["a", "b"] };
        node = node.child;
      }
    },
    touch({ run }) {
      run.first.steps++;
    },
    changePersistent({ persistent }, round) {
      persistent.diary = `${round}${string.sub(persistent.diary, 3)}`;
    },
    changeRun({ run, room }, round) {
      run.quests.get("quest1").steps = round;
      bottom(run.tree).depth = round;
      room.flag = true;
    },
    digest: ({ persistent, run }) =>
      `${persistent.diary} ${bottom(run.tree).depth} ` +
      entriesOf(
        run.quests,
        (quest) => `${quest instanceof Quest} ${quest.title} ${quest.text} ${quest.steps}`,
      ),
  };
  return workload;
}
