// Finds the table that a node is loaded into: its default, a copy of that, or a new one.
import { fillEntries, listEntries } from "../../values/layout";
import { copyValue } from "../../values/restore";
import {
  blankLike,
  blankOf,
  isContainer,
  Kind,
  metatableOfInstances,
  PLAIN,
  Shape,
} from "../../values/Shapes";
import { Snapshot } from "../../values/Snapshot";
import { Cells, fieldsOf, isTable, setOwnField, Table, withMetatable } from "../../values/tables";
import { pathOf } from "../../values/text";
import { isArray, Json, JsonTable, NULL } from "../json";
import { contentOf } from "../marks";
import { keyToName, nameToKey, Tag } from "../tags";
import { classOf, CONTAINER_TAGS, Decoding, trail } from "./Decoding";

const typeOf = type;

/** The table to load into, `KEEP` where the default is of another kind, or nothing. */
export function claim(
  decoding: Decoding,
  node: JsonTable,
  kind: Kind,
  current: unknown,
  level: number,
): Table | undefined {
  const shape = typeOf(current) === "table" ? decoding.shapes.of(current) : undefined;
  if (shape === undefined || shape.kind !== kind) {
    if (decoding.yields(current)) return undefined;
    const stored = kind === "map" ? "Map" : kind === "set" ? "Set" : "table";
    return decoding.mismatch(node, stored, current, level) as Table;
  }
  const { filled, replaced, constants, isForeign } = decoding;
  const table = current as Table;
  decoding.replaced = undefined;
  const isTaken = filled.has(table) || (isForeign !== undefined && isForeign(table));
  // Two defaults may be one table where the stored values are two.
  if (isTaken) return shape.name === "table" ? blankLike(table, shape) : undefined;
  if (rawequal(table, replaced) || (constants !== undefined && constants.has(table)))
    return copyOfDefault(decoding, node, table, shape);
  filled.add(table);
  if (shape === PLAIN && node.has(Tag.Class)) {
    // Lua can give a default table a class at any time.
    const stored = decoding.classes.find(classOf(node) ?? "", kind);
    if (stored?.isLua) withMetatable(table, metatableOfInstances(stored));
  }
  return table;
}

function mentions(node: JsonTable, key: AnyNotNil): boolean {
  return node.has((isArray(node) ? key : keyToName(key)) as string);
}

/** Shares with the default only what the node will decide on, since that may still be live. */
function copyOfDefault({ shapes }: Decoding, node: JsonTable, model: Table, shape: Shape) {
  if (shape.isTotalMap) return copyValue(model, shapes);
  const { layout } = shape;
  const copy = blankLike(model, shape);
  for (const [key, value] of fieldsOf(model)) {
    if (layout !== undefined && layout.privateFields.has(key)) continue;
    // A function in an instance may be bound to it, so only the constructor can make another.
    const isBound = typeof value === "function" && !shape.isLua && !shape.isDefaultMap;
    if (isBound && classOf(node) === shape.name) return undefined;
    setOwnField(copy, key, mentions(node, key) ? value : copyValue(value, shapes));
  }
  if (layout?.width === 2) {
    const cells: Cells = new LuaTable();
    fillEntries(layout, copy, cells, 1, listEntries(layout, model, cells, 0));
  }
  return copy;
}

/** A new instance or collection. Leaves in `constants` what its constructor has only borrowed. */
export function create(decoding: Decoding, node: JsonTable, kind: Kind, level: number): Table {
  const { classes } = decoding;
  const name = classOf(node) ?? (kind === "map" ? "Map" : "Set");
  const shape = classes.find(name, kind);
  if (shape?.layout !== undefined && classes.isBuiltIn(shape)) return blankOf(shape);

  const runsModCode = shape !== undefined && !shape.isLua && !classes.isBuiltIn(shape);
  const instances = (decoding.instances ??= new LuaMap());
  if (!instances.has(node)) {
    if (shape === undefined) noteUnknown(decoding, name, level);
    if (runsModCode) {
      decoding.beforeConstructor?.();
      decoding.needsSecondPass = true;
    }
    instances.set(node, shape ? classes.create(shape) : classes.createStandIn(name, kind));
  }
  const instance = instances.get(node)!;
  if (runsModCode) decoding.constants = constantsOf(decoding, shape, instance);
  return instance;
}

export function noteUnknown(decoding: Decoding, name: string, level: number): void {
  (decoding.unknownClasses ??= new LuaMap()).set(name, pathOf(trail, level));
  decoding.needsFactories = true;
}

/** What a second instance holds too was not made for this one. */
function constantsOf(decoding: Decoding, shape: Shape, instance: Table): LuaSet<object> {
  const { classes, shapes } = decoding;
  let constants = decoding.constantsByClass?.get(shape);
  if (constants !== undefined) return constants;
  constants = new LuaSet();
  (decoding.constantsByClass ??= new LuaMap()).set(shape, constants);
  if (new Snapshot(shapes).capture(instance).count === 1) return constants;
  // It is not kept as the sample, since it may link to a table that is only half loaded.
  const twin = classes.samples.get(shape) ?? classes.create(shape);
  const { objects, count } = new Snapshot(shapes).capture(twin);
  for (const index of $range(1, count)) constants.add(objects.get(index)!);
  return constants;
}

/** Gives the default that an element's node is loaded into, if any. */
export type ElementModels = (this: void, node: Json, element: unknown) => Table | undefined;

/** Only tables count as the defaults of elements. The writer has marked those that had moved. */
export function elementModels({ shapes, loose }: Decoding, defaults: Table): ElementModels {
  const isModel = (element: unknown): element is Table =>
    isTable(element) && isContainer(shapes.of(element));
  if (!loose) return (_, element) => (isModel(element) ? element : undefined);

  // With no marks it may be another element, so it takes only the keys that they all have.
  const uses = new LuaMap<AnyNotNil, number>();
  let count = 0;
  for (const [, element] of fieldsOf(defaults)) {
    if (!isModel(element) || shapes.of(element).kind !== "object") continue;
    count++;
    for (const [key] of fieldsOf(element)) uses.set(key, (uses.get(key) ?? 0) + 1);
  }
  return (wrapped, element) => {
    const node = (contentOf(wrapped, Tag.Id).get(2) ?? wrapped) as JsonTable;
    if (!isModel(element) || !isOfShape(node, shapes.of(element))) return undefined;
    if (shapes.of(element).name !== "table") return element;
    for (const [key, value] of fieldsOf(element)) {
      if ((uses.get(key) ?? 0) < count && typeof value !== "function" && !mentions(node, key))
        setOwnField(element, key, undefined);
    }
    return element;
  };
}

function isOfShape(node: JsonTable, { kind, storedName }: Shape): boolean {
  if (typeOf(node) !== "table" || node === NULL) return false;
  const [name] = next(node);
  if (typeof name === "string" && !CONTAINER_TAGS.has(name) && nameToKey(name) === undefined)
    return false;
  const stored = node.has(Tag.Map) ? "map" : node.has(Tag.Set) ? "set" : "object";
  return stored === kind && (classOf(node) ?? storedName) === storedName;
}
