import { writeSync } from "node:fs";
import { isMainThread, Worker, workerData } from "node:worker_threads";

const QUIET_MS = 1000;
const PERIOD_MS = 250;
const STDERR = 2;
const CLEAR_LINE = "\r\x1b[K";

/** The places in the memory that the two threads share. */
const enum Cell {
  State,
  Done,
  Total,
}

const enum State {
  Quiet,
  Writing,
  Shown,
  Over,
}

export type ReportProgress = (done: number, total: number) => void;

/**
 * Runs some work, and shows on a terminal how far it is once it has taken a second. Lua holds this
 * thread for seconds at a time, so another one does the showing.
 */
export function withProgress<Result>(work: (report: ReportProgress) => Result): Result {
  if (!process.stderr.isTTY) return work(() => undefined);
  const cells = new Int32Array(new SharedArrayBuffer(3 * Int32Array.BYTES_PER_ELEMENT));
  new Worker(__filename, { workerData: { cells, start: Date.now() } }).unref();
  try {
    return work((done, total) => cells.set([done, total], Cell.Done));
  } finally {
    const last = Atomics.exchange(cells, Cell.State, State.Over);
    // The other thread answers when its line is out, so that the line cannot outlive this one.
    if (last === State.Writing) Atomics.wait(cells, Cell.State, State.Over, QUIET_MS);
    if (last !== State.Quiet) writeSync(STDERR, CLEAR_LINE);
  }
}

function keepShowing({ cells, start }: { cells: Int32Array; start: number }): void {
  let state = State.Quiet;
  Atomics.wait(cells, Cell.State, state, start + QUIET_MS - Date.now());
  while (Atomics.compareExchange(cells, Cell.State, state, State.Writing) === state) {
    const total = cells[Cell.Total];
    const step = total === 0 ? "Reading the file" : `Record ${cells[Cell.Done] + 1} of ${total}`;
    writeSync(STDERR, `${CLEAR_LINE}${step}, ${Math.floor((Date.now() - start) / 1000)} s`);
    state = State.Shown;
    if (Atomics.exchange(cells, Cell.State, state) === State.Over) {
      Atomics.notify(cells, Cell.State);
      return;
    }
    Atomics.wait(cells, Cell.State, state, PERIOD_MS);
  }
}

if (!isMainThread && require.main === module) keepShowing(workerData as never);
