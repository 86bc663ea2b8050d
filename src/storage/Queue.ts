import { isTable } from "../values/tables";

type Settle = (this: unknown, outcome: unknown) => void;

/** Runs a back end's operations one after another, so that a read sees the writes before it. */
export class Queue {
  private readonly tasks = new LuaMap<number, () => void>();
  private first = 1;
  private last = 0;
  private isWaiting = false;
  private isDraining = false;

  /**
   * `operation` may return a value or a promise, or throw. `onValue` or `onFailure` runs before the
   * next operation starts.
   */
  add<T>(
    operation: () => unknown,
    onValue: (value: unknown) => T,
    onFailure?: (reason: unknown) => void,
  ): Promise<T> {
    return new Promise<T>((resolve, reject) => {
      const finish = (succeeded: boolean, outcome: unknown) => {
        if (succeeded) [succeeded, outcome] = pcall(onValue, outcome);
        else onFailure?.(outcome);
        this.isWaiting = false;
        if (succeeded) resolve(outcome as T);
        else reject(outcome);
        this.drain();
      };
      this.tasks.set(++this.last, () => {
        const [returned, result] = pcall(operation);
        if (!returned || !isPromise(result)) return finish(returned, result);
        result.then(
          (value) => finish(true, value),
          (reason) => finish(false, reason),
        );
      });
      this.drain();
    });
  }

  /** A loop, since promises in Lua settle at once and a long queue would overflow the stack. */
  private drain(): void {
    if (this.isDraining) return;
    this.isDraining = true;
    while (!this.isWaiting && this.first <= this.last) {
      const task = this.tasks.get(this.first)!;
      this.tasks.delete(this.first++);
      this.isWaiting = true;
      task();
    }
    this.isDraining = false;
  }
}

/** By shape, as the back end may have another copy of `Promise`. */
export function isPromise(value: unknown): value is { then(done: Settle, failed: Settle): void } {
  return isTable(value) && typeof value.get("then") === "function";
}
