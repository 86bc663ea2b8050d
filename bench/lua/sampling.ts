import { Contender } from "./Contender";

/** Something that both libraries do, and that is timed. */
export interface Moment {
  name: string;
  prepare(this: void, contender: Contender): void;
  action(this: void, contender: Contender): void;
}

function median(values: number[]): number {
  table.sort(values);
  return values[values.length >>> 1];
}

/**
 * The median time of each contender, with the collector running as it does in the game. They take
 * turns, so that each finds the processor's caches as another program has left them.
 */
export function millisecondsOf(
  { prepare, action }: Moment,
  contenders: Contender[],
  turns: number,
): number[] {
  const samples = contenders.map((): number[] => []);
  for (let left = turns; left > 0; left--) {
    contenders.forEach((contender, index) => {
      prepare(contender);
      const start = os.clock();
      action(contender);
      samples[index].push((os.clock() - start) * 1000);
    });
  }
  return samples.map((times) => median(times));
}

export function garbageKbOf({ prepare, action }: Moment, contender: Contender): number {
  prepare(contender);
  collectgarbage("stop");
  const before = collectgarbage("count");
  action(contender);
  const kb = collectgarbage("count") - before;
  collectgarbage("restart");
  return kb;
}

export function heapKb(): number {
  // Twice, as weak tables let go of their values one cycle late.
  collectgarbage("collect");
  collectgarbage("collect");
  return collectgarbage("count");
}
