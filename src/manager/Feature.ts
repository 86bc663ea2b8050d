import { fail } from "../collections/runtime";
import type { SaveFile } from "../format/SaveFile";
import { IGNORE_FLAG, REWIND_FLAG } from "../format/tags";
import { fieldsOf, isTable, ownField, Table } from "../values/tables";
import { isContainer, Shapes } from "../values/Shapes";
import type { Visits } from "../values/Tracker";
import type { FeatureOptions, Migration, SaveCondition } from "./api";
import { Events } from "./Events";
import type { ScopeName } from "./SaveData";
import { Scope } from "./Scope";

/** From the longest-lived to the shortest. */
export const SCOPE_NAMES: readonly ScopeName[] = ["persistent", "run", "level", "room"];
export const SCOPE_LIST = "The scopes are persistent, run, level and room.";

const IS_SCOPE: Record<ScopeName, boolean> = {
  persistent: true,
  run: true,
  level: true,
  room: true,
};
const OPTION_NAMES = ["save", "autosave", "migrations", "formerKeys"];

export type Scopes = Partial<Record<ScopeName, Scope>>;

export interface Feature {
  readonly key: string;
  readonly v: Table;
  readonly scopes: Scopes;
  readonly save: SaveCondition | boolean;
  readonly autosave: boolean;
  readonly migrations: readonly Migration[];
  readonly formerKeys: readonly string[];
  /** Its stored data could not be brought to this version, and must not be written over. */
  isBlocked: boolean;
  /** Its save function said false when it was last asked. */
  wasRefused?: boolean;
}

/** The key that a file has the feature's data under, if it has any. */
export function storedKeyOf({ key, formerKeys }: Feature, file: SaveFile): string | undefined {
  return file.has(key) ? key : formerKeys.find((former) => file.has(former));
}

/** Those of the named scopes that the features have. */
export function scopesOf(features: readonly Feature[], names: readonly ScopeName[]): Scope[] {
  const found: Scope[] = [];
  for (const { scopes } of features) {
    for (const name of names) if (scopes[name] !== undefined) found.push(scopes[name]);
  }
  return found;
}

/** A string, or the class name of an instance. */
export function toKey(key: unknown, shapes: Shapes): string {
  const name = isTable(key) ? shapes.of(key).name : key;
  if (typeof name !== "string" || name === "" || (isTable(key) && name === "table")) {
    fail(
      `a feature's key must be a string or an instance of a named class, and this is a ${type(key)}. ` +
        'The key comes first. In Lua, call a method with a colon and a free function with a dot: mod:saveDataManager("coins", v).',
    );
  }
  return name;
}

export function toOptions(key: string, given: unknown): Required<FeatureOptions> {
  const options = (isTable(given) ? given : { save: given }) as FeatureOptions;
  for (const [name] of fieldsOf(options)) {
    if (!OPTION_NAMES.includes(name as string)) {
      fail(
        `"${key}" has the unknown option "${name}". The options are save, autosave, migrations and formerKeys.`,
      );
    }
  }
  const { save = true, autosave = true, migrations = [], formerKeys = [] } = options;
  if (typeof save !== "boolean" && typeof save !== "function") {
    fail(`"${key}" has a ${type(save)} for save. Pass a function, false, or nothing.`);
  }
  if (typeof autosave !== "boolean") {
    fail(`"${key}" has a ${type(autosave)} for autosave. Pass false, or nothing.`);
  }
  if (type(migrations) !== "table" || !migrations.every((step) => typeof step === "function")) {
    fail(`the migrations of "${key}" must be a list of functions.`);
  }
  if (
    type(formerKeys) !== "table" ||
    !formerKeys.every((former) => typeof former === "string" && former !== key)
  ) {
    fail(`the formerKeys of "${key}" must be a list of other strings.`);
  }
  return { save, autosave, migrations: [...migrations], formerKeys: [...formerKeys] };
}

/** Reports the fields of `v` that are no scopes, and the misspelt flags of the named scopes. */
export function checkNames(
  key: string,
  v: Table,
  names: readonly ScopeName[],
  events: Events,
): void {
  for (const [field] of fieldsOf(v)) {
    if (IS_SCOPE[field as ScopeName]) continue;
    const message = `is no scope, so it is neither reset nor saved. ${SCOPE_LIST}`;
    events.reportOnce(message, key, `${key}.${field}`);
  }
  for (const name of names) {
    const scope = ownField(v, name);
    if (isTable(scope)) checkFlags(key, name, scope, events);
  }
}

/** Why a value cannot be a scope. Undefined where it can. */
export function whyNoScope(value: unknown, shapes: Shapes): string | undefined {
  if (isTable(value) && isContainer(shapes.of(value))) return undefined;
  return `is a ${shapes.nameOf(value)}. Make the scope a table, and this a field of it.`;
}

export function createScopes(key: string, v: unknown, shapes: Shapes, outsideRoom: Visits): Scopes {
  if (!isTable(v)) fail(`the v of "${key}" is a ${type(v)}. Pass a table of scopes. ${SCOPE_LIST}`);
  const scopes: Scopes = {};
  for (const name of SCOPE_NAMES) {
    const value = ownField(v, name);
    if (value === undefined) continue;
    const mistake = whyNoScope(value, shapes);
    if (mistake !== undefined) fail(`${key}.${name} ${mistake}`);
    scopes[name] = new Scope(name, v, shapes, outsideRoom);
  }
  return scopes;
}

/** The game spells "Hourglass" as one word, and the flags do not. */
function checkFlags(key: string, name: ScopeName, scope: Table, events: Events): void {
  for (const [field] of fieldsOf(scope)) {
    if (typeof field !== "string" || string.sub(field, 1, 2) !== "__") continue;
    if (field === IGNORE_FLAG || field === REWIND_FLAG) continue;
    if (!string.lower(field).includes("hourglass")) continue;
    const message = `is no flag. The flags are ${IGNORE_FLAG} and ${REWIND_FLAG}.`;
    events.reportOnce(message, key, `${key}.${name}.${field}`);
  }
}
