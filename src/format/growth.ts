// Gives the records in a DefaultMap the keys that an update has added to its factory. The file holds
// an outline of what the factory made: a table's keys, a list's length, and 0 for anything else.
import { Classes } from "../values/Classes";
import { FACTORY_FIELD, runFactory } from "../values/factories";
import { valuesByKey } from "../values/layout";
import { copyValue } from "../values/restore";
import { Shapes } from "../values/Shapes";
import { Snapshot } from "../values/Snapshot";
import { fieldsOf, isInteger, isTable, ownField, sequenceLength } from "../values/tables";
import { setOwnField, Table, weakMap } from "../values/tables";
import { isObject, Json, JsonTable, stringify } from "./json";
import { Mark } from "./marks";
import { keyToName } from "./tags";

/** A loaded DefaultMap with a factory, and the outline that was stored with it. */
export type Outlined = [map: Table, outline: Json | undefined];

/** A factory may make a DefaultMap with itself as the factory. */
const MAX_FACTORIES = 3;
const MAX_LEVELS = 8;
const outlineTexts = weakMap<Table, string>();

function factoryOf(map: object): object {
  return ownField(map, FACTORY_FIELD) as object;
}

/** Runs each new factory once. It sees the defaults in `v`, so that only an update changes its keys. */
export function sampleFactories(maps: readonly Table[], classes: Classes): void {
  const { products, shapes } = classes;
  function sample(map: Table, factories: number): void {
    if (factoryOf(map) === undefined || products.has(factoryOf(map))) return;
    const made = runFactory(map);
    const product = isTable(made) && shapes.of(made).kind !== "value" && copyValue(made, shapes);
    products.set(factoryOf(map), product);
    if (!product || factories === MAX_FACTORIES || shapes.of(product).kind === "opaque") return;
    const { objects, count } = new Snapshot(shapes).capture(product);
    for (const index of $range(1, count)) {
      const inner = objects.get(index) as Table;
      if (shapes.of(inner).isDefaultMap) sample(inner, factories + 1);
    }
  }
  if (maps.every((map) => products.has(factoryOf(map)))) return;
  classes.revision++;
  classes.guard(() => classes.withDefaults(() => maps.forEach((map) => sample(map, 1))));
}

/** Whether a value has fields, and no constructor that gives it the new ones. */
function isRecord(value: unknown, shapes: Shapes): value is Table {
  const shape = isTable(value) ? shapes.of(value) : undefined;
  return shape?.kind === "object" && (shape.isLua === true || shape.name === "table");
}

function isDefaultMap(value: unknown, shapes: Shapes): value is Table {
  return isTable(value) && shapes.of(value).isDefaultMap === true;
}

/** The outline for a DefaultMap. Undefined until its factory is sampled, and empty if that failed. */
export function outlineText(map: Table, { products, shapes }: Classes): string | undefined {
  const path = new LuaSet<Table>();
  function outline(value: unknown, level: number): Json {
    if (!isTable(value) || level > MAX_LEVELS || path.has(value)) return 0;
    const node: JsonTable = new LuaTable();
    path.add(value);
    if (isDefaultMap(value, shapes)) {
      const product = products.get(factoryOf(value));
      if (product) node.set(Mark.Made, outline(product, level + 1));
    } else if (isRecord(value, shapes) && sequenceLength(value) === 0) {
      for (const [key, field] of fieldsOf(value)) {
        if (keyToName(key) !== undefined) node.set(keyToName(key)!, outline(field, level + 1));
      }
    }
    path.delete(value);
    return next(node)[0] === undefined ? sequenceLength(value) : node;
  }

  const product = products.get(factoryOf(map));
  if (!product) return product === false ? "" : undefined;
  if (!outlineTexts.has(product)) outlineTexts.set(product, stringify(outline(product, 1)));
  return outlineTexts.get(product);
}

export function growRecords(maps: readonly Outlined[], classes: Classes): void {
  const { products, shapes } = classes;
  const path = new LuaSet<Table>();

  /** @param values What stands at the place of `model` in each entry. */
  function grow(values: unknown[], model: unknown, old: Json | undefined, level: number): void {
    if (!isTable(model) || level > MAX_LEVELS || values.length === 0 || path.has(model)) return;
    path.add(model);
    if (isDefaultMap(model, shapes)) {
      const entries: unknown[] = [];
      for (const map of values) {
        if (!isTable(map) || shapes.of(map).kind !== "map") continue;
        for (const [, entry] of valuesByKey(shapes.of(map).layout!, map)) entries.push(entry);
      }
      const outline = isObject(old) ? old.get(Mark.Made) : undefined;
      grow(entries, products.get(factoryOf(model)), outline, level + 1);
    } else if (isRecord(model, shapes) && (sequenceLength(model) === 0 || isObject(old))) {
      const records = values.filter((value) => isRecord(value, shapes));
      for (const [key, field] of fieldsOf(model)) growField(records, key, field, old, level);
    }
    path.delete(model);
  }

  function growField(
    records: Table[],
    key: AnyNotNil,
    model: unknown,
    old: Json | undefined,
    level: number,
  ): void {
    const name = keyToName(key);
    // A function may be a closure over the sample.
    if (name === undefined || typeof model === "function") return;
    const stored: unknown[] = [];
    for (const record of records) {
      if (ownField(record, key) !== undefined) stored.push(ownField(record, key));
    }
    const oldField = isObject(old) ? old.get(name) : undefined;
    // With no outline, as in an older file, a key counts as new where no record has it.
    let isNew = isObject(old) ? oldField === undefined : stored.length === 0;
    if (typeof old === "number") isNew = !(isInteger(key) && key >= 1 && key <= old);

    grow(stored, model, oldField ?? (typeof old === "number" && isNew ? 0 : undefined), level + 1);
    for (const record of isNew ? records : []) {
      if (ownField(record, key) === undefined) setOwnField(record, key, copyValue(model, shapes));
    }
  }

  sampleFactories(
    maps.map(([map]) => map),
    classes,
  );
  for (const [map, outline] of maps) grow([map], map, { [Mark.Made]: outline } as never, 0);
}
