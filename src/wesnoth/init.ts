import { fail } from "../collections/runtime";
import type { SaveDataMethods } from "../manager/api";
import { createSaveDataManager } from "../manager/createSaveDataManager";
import { ownField } from "../values/tables";
import { aroundEvents } from "./aroundEvents";
import { Campaign } from "./Campaign";
import { game } from "./game";
import { PersistentText } from "./PersistentText";
import { VALUE_TYPES } from "./valueTypes";

/**
 * The manager of an add-on. Call it in a top-level `[lua]` tag, or else in `preload`.
 *
 * @param namespace Keeps this add-on's data apart from that of others, such as `"My_Addon"`.
 */
export function initSaveDataManager(this: void, namespace: string): SaveDataMethods {
  if (typeof namespace !== "string" || string.find(namespace, "^[A-Za-z0-9_]+$")[0] === undefined) {
    fail(
      'initSaveDataManager needs a name of letters, digits and underscores, such as "My_Addon". ' +
        "In Lua, call it with a dot.",
    );
  }
  const { wesnoth } = game;
  // It names the add-on's WML variable, its WML action and its persistent tag.
  const name = `savescope_${namespace}`;
  const earlier = ownField(wesnoth.persistent_tags, name) as
    { manager: SaveDataMethods } | undefined;
  if (earlier !== undefined) return earlier.manager;

  const log = (line: string) => wesnoth.log("warning", `[${namespace}] ${line}`, false);
  const persistent = new PersistentText(namespace);
  const manager = createSaveDataManager({
    read: () => persistent.read(),
    write: (text) => persistent.write(text),
    log,
    valueTypes: VALUE_TYPES,
    hasSavegames: true,
    autosave: false,
  });
  const campaign = new Campaign(manager, persistent, name);
  wesnoth.persistent_tags[name] = { manager, read: () => undefined, write: () => campaign.save() };
  aroundEvents(name, campaign);

  const { synced_state, event_context } = wesnoth.current;
  if (synced_state !== "preload") {
    log(
      "savescope: initSaveDataManager was called in an event that does not run after a load, so " +
        "the data would be missing then. Call it in a top-level [lua] tag.",
    );
  }
  // A top-level [lua] tag runs before `preload`, by when the add-on has declared everything.
  if (synced_state !== "preload" || event_context.name !== "_from_lua") campaign.start();
  return manager;
}
