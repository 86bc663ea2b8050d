import { isRestored } from "../values/restore";
import { Snapshot } from "../values/Snapshot";
import { weakMap } from "../values/tables";
import { Feature, scopesOf } from "./Feature";
import type { ScopeName } from "./SaveData";
import { Scope } from "./Scope";

/** Tells which scopes have changed since it was last asked. It holds nothing until then. */
export class ChangeWatch {
  private readonly seen = weakMap<Scope, Snapshot>();

  changedScopes(features: readonly Feature[], among: readonly ScopeName[]): ScopeName[] {
    return among.filter((name) => {
      let hasChanged = false;
      for (const scope of scopesOf(features, [name])) {
        const [live, snapshot] = [scope.live(), this.seen.get(scope)];
        if (live === undefined || (snapshot !== undefined && isRestored(snapshot, live))) continue;
        this.seen.set(scope, (snapshot ?? new Snapshot(scope.defaults.known)).capture(live));
        hasChanged = true;
      }
      return hasChanged;
    });
  }
}
