import { assertEqual, it, LaunchOptions } from "savescope/testing";
import { Booted, bootFeature, Mod, problems, underEverySetting } from "./boot";

export const counters = () => ({
  persistent: { n: 0 },
  run: { n: 0 },
  level: { n: 0 },
  room: { n: 0 },
});
export type Counters = ReturnType<typeof counters>;
export type Test = Booted<Counters>;

export function set({ v }: Test, n: number) {
  v.persistent.n = v.run.n = v.level.n = v.room.n = n;
}

export function expect({ v }: Test, counts: number[], context?: string) {
  assertEqual([v.persistent.n, v.run.n, v.level.n, v.room.n], counts, context);
}

/** A spec that runs under every setting, in a run that has just started. */
export function always(
  name: string,
  check: (t: Test) => void,
  handlers?: (v: Counters, mod: Mod) => void,
) {
  it(name, () =>
    underEverySetting((options) => {
      const t = start(options, handlers);
      check(t);
      assertEqual(t.game.spawnCount(), 0);
      assertEqual(problems(t), []);
    }),
  );
}

export function start(options: LaunchOptions, handlers?: (v: Counters, mod: Mod) => void): Test {
  const t = bootFeature((_, mod) => {
    const v = counters();
    handlers?.(v, mod);
    return v;
  }, options);
  t.game.startRun();
  return t;
}
