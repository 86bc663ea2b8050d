import { fail } from "../../collections/runtime";
import type { Importer } from "../../manager/api";
import { copyValue } from "../../values/restore";
import type { Shapes } from "../../values/Shapes";
import {
  fieldsOf,
  isTable,
  ownField,
  sequenceLength,
  sortedKeys,
  Table,
} from "../../values/tables";
import { importDeadSeaScrolls } from "../deadSeaScrolls";
import "../maps";
import { MAP_NAMES } from "../maps/Keeper";
import { keepers } from "../maps/keys";
import { byId, isOwnerMap, Records } from "../maps/records";
import { mods } from "../mods";
import type { SaveDataMod } from "../types";
import { Area, AREAS, isIsaacSaveManagerFile, OldOwner, readArea, valueAt } from "./areas";
import { OldIds } from "./OldIds";

/** By the path of a field in `v`: the area that fills it, or a field of an area, as "run.coins". */
export type IsaacSaveManagerPlan = Record<string, Area | `${Area}.${string}`>;

/** One line of a plan. */
interface Step {
  readonly target: string[];
  readonly area: Area;
  readonly fields: string[];
}

/**
 * Takes over a save file of IsaacSaveManager, of any version. Call it once `v` is registered.
 *
 * @param v A feature's `v`, or a table of several.
 */
export function importIsaacSaveManager(
  this: void,
  mod: SaveDataMod,
  v: object,
  plan: IsaacSaveManagerPlan,
): void;
/** @param after Runs afterwards, and for a file in any other format. */
export function importIsaacSaveManager(
  this: void,
  mod: SaveDataMod,
  v: object,
  plan: IsaacSaveManagerPlan,
  after: Importer,
): void;
export function importIsaacSaveManager(
  this: void,
  mod: SaveDataMod,
  v: object,
  plan: IsaacSaveManagerPlan,
  after?: Importer,
): void {
  const context = isTable(mod as unknown) ? mods.get(mod.Name) : undefined;
  if (context === undefined || !isTable(v) || !isTable(plan as unknown)) {
    fail(
      "importIsaacSaveManager needs the mod that initSaveDataManager returns, a v, and a plan such " +
        'as { run = "run" }. In Lua, call it with a dot.',
    );
  }
  const { shapes } = context;
  const keeper = keepers.get(context)!;
  // In the order of their paths, so that the line for a field goes after the line for its table.
  const steps = sortedKeys(plan as never).map((path) => toStep(v, path, plan[path], shapes));
  // The ledger is imported too, so it must be a feature by then.
  keeper.claimFeatures();

  mod.saveDataManagerImport((text, file) => {
    if (isIsaacSaveManagerFile(file)) {
      let ids: OldIds | undefined;
      const idOf = (owner: OldOwner) => (ids ??= new OldIds(keeper.identity().ledger)).of(owner);
      importDeadSeaScrolls(mod, readArea(file, "deadSeaScrolls")[0].data);
      for (const step of steps) {
        const isNamed = (name: unknown) => `${step.target.join(".")}.${name}` in plan;
        new Transfer(readArea(file, step.area), idOf, shapes).run(v, step, isNamed);
      }
    } else if (after === undefined) {
      error("it is no file of IsaacSaveManager's.", 0);
    }
    after?.(text, file);
  });
}

function toStep(v: object, path: string, source: unknown, shapes: Shapes): Step {
  const refuse = (why: string) => fail(`importIsaacSaveManager cannot fill ${path}: ${why}`);
  const names = tostring(source).split(".");
  const areaLength = names[0] === "noHourglass" ? 2 : 1;
  const area = names.slice(0, areaLength).join(".") as Area;
  const kinds =
    AREAS[area] ??
    refuse(`"${source}" names no area. The areas are ${sortedKeys(AREAS as never).join(", ")}.`);
  const target = tostring(path).split(".");
  const current = valueAt(v, target);
  if (!isTable(target.length === 1 ? current : valueAt(v, target.slice(0, -1))))
    refuse('v has no such table. Give a path from v, such as "run" or "run.coins".');
  if (isOwnerMap(current, shapes)) {
    if (!kinds.includes(current.ownerKind()))
      refuse(`"${area}" has nothing for ${MAP_NAMES[current.ownerKind()]}. Name another area.`);
  } else if (!isTable(current) && !kinds.includes("global")) {
    refuse(
      `all that "${area}" holds has an owner. Make the field a RoomMap, EntityMap or GridMap.`,
    );
  }
  return { target, area, fields: names.slice(areaLength) };
}

/** Copies from one area into `v`. */
class Transfer {
  constructor(
    private readonly owners: OldOwner[],
    private readonly idOf: (this: void, owner: OldOwner) => string,
    private readonly shapes: Shapes,
  ) {}

  /** @param isNamed Whether a field of the target has a line of its own in the plan. */
  run(v: object, { target, fields }: Step, isNamed: (this: void, name: unknown) => boolean): void {
    const current = valueAt(v, target);
    if (isOwnerMap(current, this.shapes)) return this.fillMap(current, fields);
    const global = this.owners.find(({ kind }) => kind === "global");
    const holder = valueAt(v, target.slice(0, -1)) as Table;
    holder.set(target[target.length - 1], this.merged(current, valueAt(global?.data, fields)));
    // A map in a table that is filled whole gets the field of its own name from each owner.
    for (const [name, field] of fieldsOf(isTable(current) ? current : {})) {
      if (isOwnerMap(field, this.shapes) && !isNamed(name))
        this.fillMap(field, fields.concat(tostring(name)));
    }
  }

  private fillMap(map: Records, fields: string[]): void {
    for (const owner of this.owners) {
      const old = owner.kind === map.ownerKind() ? valueAt(owner.data, fields) : undefined;
      if (old === undefined || (fields.length === 0 && next(owner.data)[0] === undefined)) continue;
      byId.set(map, this.idOf(owner), this.merged(isTable(old) ? productOf(map) : undefined, old));
    }
  }

  /** A default table is filled in place, so that it keeps its class and the fields that are newer. */
  private merged(current: unknown, old: unknown): unknown {
    if (old === undefined || isOwnerMap(current, this.shapes)) return current;
    if (!isTable(current)) return copyValue(old, this.shapes);
    if (!isTable(old)) return current;
    const { kind, isDefaultMap } = this.shapes.of(current);
    const isList = sequenceLength(old) > 0;
    if (kind === "object")
      for (const index of $range(1, sequenceLength(current))) current.delete(index);
    for (const [key, value] of fieldsOf(old)) {
      if (kind === "set") {
        if (value) (current as unknown as Set<unknown>).add(isList ? value : key);
      } else if (kind === "map") {
        const map = current as unknown as Map<unknown, unknown>;
        const model = map.get(key) ?? (isDefaultMap ? productOf(map as never) : undefined);
        map.set(key, this.merged(model, value));
      } else {
        current.set(key, this.merged(ownField(current, key), value));
      }
    }
    return current;
  }
}

/** A factory that needs arguments has no default to give. */
function productOf(map: Pick<Records, "getDefaultValue">): unknown {
  const [isMade, value] = pcall(() => map.getDefaultValue());
  return isMade ? value : undefined;
}
