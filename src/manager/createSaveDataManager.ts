import { fail } from "../collections/runtime";
import { fieldsOf, isTable, ownField, Table } from "../values/tables";
import { adapterTools } from "./adapterTools";
import type { Host, SaveDataManager } from "./api";
import { Autosave } from "./Autosave";
import { gameEvents } from "./gameEvents";
import { Lifecycle } from "./Lifecycle";
import { modMethods } from "./modMethods";
import { Reload } from "./Reload";
import { Session } from "./Session";

/** A manager for any game: `host` supplies the storage, and its adapter reports what happens. */
export function createSaveDataManager(this: void, host: Host): SaveDataManager {
  for (const name of ["read", "write", "log"] as const) {
    if (!isTable(host as unknown) || typeof host[name] !== "function") {
      fail(`createSaveDataManager needs a host with a ${name} function.`);
    }
  }
  const session = new Session(host);
  const lifecycle = new Lifecycle(session);
  const reload = new Reload(session, lifecycle);

  const manager: Table = new LuaTable();
  function offer(methods: object, provesGameIsThere: boolean): void {
    for (const [name, value] of fieldsOf(methods)) {
      const method = value as (...args: unknown[]) => unknown;
      manager.set(name, (first: unknown, ...rest: unknown[]) => {
        if (provesGameIsThere) session.halt(false);
        const result = isArgument(first, select("#", ...rest) === 0, name as string, session)
          ? method(undefined, first, ...rest)
          : method(undefined, ...rest);
        if (!session.isBusy()) session.events.deliverProblems();
        return result;
      });
    }
  }
  offer(modMethods(session, reload), false);
  offer(gameEvents(session, lifecycle, reload, new Autosave(session, host)), true);
  offer(adapterTools(session), false);
  return manager as unknown as SaveDataManager;
}

/** Whether this names a call of a mod's, and not one of an adapter's. */
export function isMethodName(name: unknown): boolean {
  return typeof name === "string" && string.sub(name, 1, 15) === "saveDataManager";
}

/** Whether what stands in the place of `self` is the first argument of a call with a dot. */
function isArgument(
  first: unknown,
  hasNoMore: boolean,
  method: string,
  { classes }: Session,
): boolean {
  if (!isTable(first)) return first !== undefined;
  if (ownField(first, method) !== undefined || rawequal<unknown>(first, _G)) return false;
  if (method === "saveDataManagerRegisterClass")
    return hasNoMore || classes.shapeOf(first) !== undefined;
  // The mod may keep a method in any table of its own. Only an adapter's calls take a table first.
  return !isMethodName(method);
}
