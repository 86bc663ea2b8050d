import { fail } from "../collections/runtime";
import { errorText, sortedKeys } from "../values/tables";
import { printable } from "../values/text";
import type { Problem, SaveDataEvents } from "./api";

type EventName = keyof SaveDataEvents;
type Subscriber = (...args: unknown[]) => void;

const MAX_PROBLEMS = 100;

/** The log, the problems, and the mod's subscribers. */
export class Events {
  readonly problems: Problem[] = [];
  /** Set while the mod's code must not run. */
  muted = false;

  // A list is replaced, never changed, so a subscriber may unsubscribe while it is being called.
  private readonly subscribers: Record<EventName, readonly Subscriber[]> = {
    beforeSave: [],
    afterLoad: [],
    afterReset: [],
    afterRewind: [],
    problem: [],
  };
  private readonly reported = new LuaSet<string>();
  private undelivered: Problem[] = [];
  private isDelivering = false;

  constructor(private readonly writeLine: (this: void, line: string) => void) {}

  on(event: EventName, subscriber: Subscriber): () => void {
    if (this.subscribers[event] === undefined || typeof subscriber !== "function") {
      const names = sortedKeys(this.subscribers as never).join(", ");
      fail(`cannot subscribe to "${event}". Pass one of ${names}, and a function.`);
    }
    const own: Subscriber = (...args) => subscriber(...args);
    const subscribers = [...this.subscribers[event]];
    subscribers.push(own);
    this.subscribers[event] = subscribers;
    return () => {
      this.subscribers[event] = this.subscribers[event].filter((other) => other !== own);
    };
  }

  emit(event: EventName, first?: unknown, second?: unknown): void {
    if (this.muted) return;
    for (const subscriber of this.subscribers[event]) {
      const [succeeded, thrown] = pcall(
        subscriber as (a: unknown, b: unknown) => void,
        first,
        second,
      );
      if (!succeeded) this.reportOnce(`a subscriber to ${event} threw: ${errorText(thrown)}`);
    }
  }

  log(message: string): string {
    const line = printable(`savescope: ${message}`);
    pcall(this.writeLine, line);
    return line;
  }

  /** @param path Starts the message. It begins with the feature's key. */
  report(message: string, feature?: string, path = feature): void {
    const problem = {
      message: this.log(path === undefined ? message : `${path} ${message}`),
      feature,
      path,
    };
    if (this.problems.push(problem) > MAX_PROBLEMS) this.problems.shift();
    this.undelivered.push(problem);
  }

  reportOnce(message: string, feature?: string, path = feature): void {
    const identity = `${path} ${message}`;
    if (this.reported.has(identity)) return;
    this.reported.add(identity);
    this.report(message, feature, path);
  }

  /** Subscribers hear of problems only between operations, when the state is whole. */
  deliverProblems(): void {
    if (this.undelivered.length === 0 || this.isDelivering) return;
    const problems = this.undelivered;
    this.undelivered = [];
    this.isDelivering = true;
    for (const problem of problems) this.emit("problem", problem);
    this.isDelivering = false;
  }
}
