import { Classes } from "./Classes";
import { fillEntries, Layout, listEntries, valuesByKey } from "./layout";
import { Cells, fieldsOf, isTable, ownField, setOwnField, Table, withMetatable } from "./tables";
import { copyValue } from "./restore";
import { isContainer } from "./Shapes";
import { Snapshot } from "./Snapshot";

export const DEFAULT_FIELD = "defaultValue";
export const FACTORY_FIELD = "defaultValueFactory";

/** A loaded scope and its defaults. */
export interface Loaded {
  readonly root: Table;
  readonly defaults: unknown;
}

/** Whether a DefaultMap has neither a default nor a factory, as after a load. */
export function lacksDefault(map: object): boolean {
  return ownField(map, DEFAULT_FIELD) === undefined && ownField(map, FACTORY_FIELD) === undefined;
}

/** What the factory of a DefaultMap makes without arguments, and undefined where it throws. */
export function runFactory(map: Table): unknown {
  const [made, value] = pcall(() =>
    (map as never as { getDefaultValue(): unknown }).getDefaultValue(),
  );
  return made ? value : undefined;
}

/** Fills `map` with the entries of `stored`, and those of `model` for keys added in an update. */
export function mergeEntries(layout: Layout, map: Table, model: Table, stored: Table): void {
  // Where a key stands twice, its first place and its last value count.
  const cells: Cells = new LuaTable();
  const length = listEntries(layout, stored, cells, listEntries(layout, model, cells, 0));
  fillEntries(layout, map, cells, 1, length);
}

/**
 * A file cannot hold a function, so what only a factory knows is found again in a value that the
 * factory makes: the factories of inner DefaultMaps, classes, and the keys of a TotalMap.
 * Each factory runs once, and without arguments.
 */
export function consultFactories(scopes: readonly Loaded[], classes: Classes): void {
  const { shapes } = classes;
  const products = new LuaMap<AnyNotNil, { value?: unknown }>();
  const visited = new LuaSet<Table>();
  /** Made after the guard, which would undo them too. */
  const repairs: (() => void)[] = [];

  function productOf(map: Table): unknown {
    const factory = ownField(map, FACTORY_FIELD) as AnyNotNil | undefined;
    if (factory === undefined) return undefined;
    if (!products.has(factory)) {
      const value = runFactory(map);
      products.set(factory, { value });
      if (isTable(value) && isContainer(shapes.of(value)))
        repairs.push(() => classes.learn(new Snapshot(shapes).capture(value)));
    }
    return products.get(factory)!.value;
  }

  function visitMap(map: Table, model: Table | undefined): void {
    const shape = shapes.of(map);
    const modelShape = model && shapes.of(model);
    const inherits = modelShape?.isDefaultMap && shape.isDefaultMap && lacksDefault(map);
    if (inherits) {
      repairs.push(() => {
        // isaacscript-common's DefaultMap calls its factory in another way than ours.
        if (classes.isBuiltIn(shape)) withMetatable(map, modelShape.prototype);
        setOwnField(map, DEFAULT_FIELD, ownField(model!, DEFAULT_FIELD));
        setOwnField(map, FACTORY_FIELD, ownField(model!, FACTORY_FIELD));
      });
    }
    if (shape.isTotalMap && modelShape?.isTotalMap) {
      repairs.push(() => mergeEntries(shape.layout!, map, copyValue(model!, shapes), map));
    }
    const models = model && valuesByKey(modelShape!.layout!, model);
    for (const [key, entry] of valuesByKey(shape.layout!, map)) {
      if (!isTable(entry)) continue;
      visit(
        entry,
        models?.get(key) ?? productOf(inherits ? model! : map) ?? (models && next(models)[1]),
      );
    }
  }

  function visit(value: unknown, candidate: unknown): void {
    if (!isTable(value) || visited.has(value) || !isContainer(shapes.of(value))) return;
    visited.add(value);
    const shape = shapes.of(value);
    let model =
      isTable(candidate) && shapes.of(candidate).kind === shape.kind ? candidate : undefined;
    if (shape.name !== "table" && !classes.isBuiltIn(shape)) model ??= classes.sample(shape);
    if (shape.kind === "map") visitMap(value, model);
    for (const [key, field] of fieldsOf(value)) {
      if (shape.layout?.privateFields.has(key)) continue;
      // The first element of a default array stands for the elements added later.
      const sibling = typeof key === "number" ? 1 : key;
      visit(field, model && (ownField(model, key) ?? ownField(model, sibling)));
    }
  }

  classes.guard(() => {
    for (const { root, defaults } of scopes) visit(root, defaults);
  });
  for (const repair of repairs) repair();
}
