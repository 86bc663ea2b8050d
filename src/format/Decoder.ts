import { Classes } from "../values/Classes";
import { DEFAULT_FIELD, lacksDefault, mergeEntries } from "../values/factories";
import { fillEntries, valuesByKey } from "../values/layout";
import {
  Cells,
  fieldsOf,
  isTable,
  ownField,
  sequenceLength,
  setOwnField,
  Table,
} from "../values/tables";
import { blankOf, isContainer, Kind, Shape, Shapes } from "../values/Shapes";
import { pathOf } from "../values/text";
import type { Part, ValueType } from "../values/ValueType";
import { EMPTY_ARRAY, isArray, Json, JsonTable, NULL } from "./json";
import { fromScalarText, IGNORE_FLAG, nameToKey, REWIND_FLAG, Tag } from "./tags";

/** A stored value that could not be loaded. */
export interface Rejection {
  readonly path: string;
  readonly node: Json;
  readonly why: string;
}

/** Returned in place of a value when the default should stay. */
const KEEP = {};
const typeOf = type;
const nextField = next as (
  node: JsonTable,
  after?: string,
) => LuaMultiReturn<[string | undefined, Json]>;
const firstByte = string.byte;
const DOLLAR = 36;
const CONTAINER_TAGS = new LuaSet();
for (const tag of [Tag.Class, Tag.Map, Tag.Set, Tag.Default]) CONTAINER_TAGS.add(tag);
/** The keys from the scope down to here. They become a path only when there is a rejection. */
const trail: Cells = new LuaTable();

/** Names that are known to be no tags. */
const plainNames = new LuaSet();
const MAX_PLAIN_NAMES = 1024;
let plainNameCount = 0;

/** Whether a node can be the loaded value as it is, which most small records and arrays can. */
function isPlainData(node: JsonTable): boolean {
  for (const [name, child] of fieldsOf(node)) {
    if (typeOf(child) === "table") return false;
    if (plainNames.has(name)) continue;
    if (typeOf(name) !== "string") return hasOnlyScalars(node);
    if (firstByte(name as string) === DOLLAR) return false;
    if (++plainNameCount <= MAX_PLAIN_NAMES) plainNames.add(name);
  }
  return node !== EMPTY_ARRAY;
}

function hasOnlyScalars(list: JsonTable): boolean {
  for (const at of $range(1, list.length())) if (typeOf(list.get(at)) === "table") return false;
  return true;
}

/** An edit may have left anything in the place of the name. */
function classOf(node: JsonTable): string | undefined {
  const name = node.get(Tag.Class);
  return typeof name === "string" && name !== "" ? name : undefined;
}

/** Loads one parsed record into a scope that holds its defaults. */
export class Decoder {
  // There is a decoder for each record, so what few of them need is made on demand.
  rejections?: Rejection[];
  /** The paths of instances whose class is not known, by class name. */
  unknownClasses?: LuaMap<string, string>;
  /** Whether something was loaded that only a factory can complete. */
  needsFactories?: true;
  /**
   * Whether `decode` must run once more, on fresh defaults: a reference came before its target, or
   * a constructor ran and may have changed what was loaded. The second run has neither.
   */
  needsSecondPass?: true;

  private readonly shapes: Shapes;
  private instances?: LuaMap<JsonTable, Table>;
  private shared?: LuaMap<AnyNotNil, unknown>;
  private isForeign?: (this: void, table: Table) => boolean;
  private filled!: LuaSet<Table>;

  /** @param loose The record was written without a look at the defaults, so it has no marks. */
  constructor(
    private readonly record: Json,
    private readonly classes: Classes,
    private readonly loose: boolean,
    private readonly beforeConstructor?: (this: void) => void,
  ) {
    this.shapes = classes.shapes;
  }

  /**
   * Returns the loaded value, which is `scope` itself unless the mod had replaced that.
   *
   * @param isForeign Tells the tables of other scopes. A constructor may point at one, and it is
   * never loaded into.
   */
  decode(
    scope: Table | undefined,
    isForeign?: (this: void, table: Table) => boolean,
  ): Table | undefined {
    this.isForeign = isForeign;
    this.rejections = undefined;
    this.filled = new LuaSet();
    const value = this.read(this.record, scope, undefined, 0);
    if (value !== KEEP && !isTable(value)) this.reject(this.record, 0, "is not a table");
    return value !== KEEP && isTable(value) ? value : scope;
  }

  private reject(node: Json, level: number, why: string): unknown {
    (this.rejections ??= []).push({ path: pathOf(trail, level), node, why });
    return KEEP;
  }

  private mismatch(node: Json, stored: string, current: unknown, level: number): unknown {
    return this.reject(
      node,
      level,
      `was saved as ${stored} and is now ${this.shapes.nameOf(current)}`,
    );
  }

  private read(node: Json, current: unknown, key: unknown, level: number): unknown {
    trail.set(level, key);
    if (typeOf(node) !== "table") return this.accept(node, node, current, level);
    const object = node as JsonTable;
    if (object === NULL) return undefined;
    if (current === undefined && isPlainData(object)) return object;
    if (object === EMPTY_ARRAY || object.has(1)) return this.readArray(object, current, level);
    if (object.has(Tag.Map)) return this.readContainer(object, "map", current, level);
    if (object.has(Tag.Set)) return this.readContainer(object, "set", current, level);

    const [name, content] = nextField(object);
    if (name !== undefined && firstByte(name) === DOLLAR && !nextField(object, name)[0]) {
      const valueType = this.shapes.valueTypes.get(string.sub(name, 2));
      if (valueType !== undefined)
        return this.readParts(object, content, valueType, current, level);
      if (name !== Tag.Class && name !== Tag.Pairs && nameToKey(name) === undefined)
        return this.readWrapper(object, name, content, current, level);
    }
    return this.readContainer(object, "object", current, level);
  }

  /** Lets a finished value in where it is of the same kind as the default. */
  private accept(value: unknown, node: Json, current: unknown, level: number): unknown {
    if (current === undefined || this.kindOf(value) === this.kindOf(current)) return value;
    if (this.loose && typeOf(current) !== "table" && typeOf(current) !== "userdata") return value;
    return this.mismatch(node, this.shapes.nameOf(value), current, level);
  }

  private kindOf(value: unknown): string {
    const luaType = typeOf(value);
    if (luaType !== "table" && luaType !== "userdata") return luaType;
    const { kind, name } = this.shapes.of(value);
    return kind === "value" ? name : kind;
  }

  private readWrapper(
    node: JsonTable,
    tag: string,
    content: Json,
    current: unknown,
    level: number,
  ) {
    const key = trail.get(level);
    const list = isArray(content) ? content : EMPTY_ARRAY;
    if (tag === Tag.Number && typeof content === "string") {
      const value = fromScalarText(content);
      if (typeof value === "number") return this.accept(value, node, current, level);
    } else if (tag === Tag.Instead && list.has(2)) {
      const value = this.read(list.get(2)!, undefined, key, level);
      const sameDefault = list.get(1) === this.shapes.nameOf(current);
      return value === KEEP || sameDefault ? value : this.accept(value, node, current, level);
    } else if (tag === Tag.Link && list.has(1)) {
      const stays = isTable(current) && (this.isForeign?.(current) ?? true);
      // Read either way, as something else may refer to it.
      const value = this.read(list.get(1)!, stays ? undefined : current, key, level);
      return stays ? KEEP : value;
    } else if (tag === Tag.Id && list.has(2)) {
      const known = this.shared?.get(list.get(1)!);
      if (known !== undefined && !isContainer(this.shapes.of(known))) return known;
      const value = this.read(list.get(2)!, known ?? current, key, level);
      if (value !== KEEP) (this.shared ??= new LuaMap()).set(list.get(1)!, value);
      return value;
    } else if (tag === Tag.Ref) {
      const value = this.shared?.get(content);
      if (value !== undefined) return this.accept(value, node, current, level);
      this.needsSecondPass = true;
      return this.reject(node, level, "refers to a value that could not be loaded");
    } else if (tag === Tag.Shared && list.has(1)) {
      for (const at of $range(2, list.length())) {
        this.read(list.get(at)!, undefined, "(shared)", level + 1);
      }
      return this.read(list.get(1)!, current, key, level);
    }
    return this.reject(node, level, `has a ${tag} that cannot be read`);
  }

  private readParts(
    node: JsonTable,
    content: Json,
    valueType: ValueType,
    current: unknown,
    level: number,
  ): unknown {
    const list = isArray(content) ? content : EMPTY_ARRAY;
    const parts: Part[] = [];
    for (const at of $range(1, list.length())) {
      let part: unknown = list.get(at);
      if (typeOf(part) === "table") part = this.read(part as Json, undefined, at, level + 1);
      parts[at - 1] = part as Part;
    }
    const [created, value] = pcall(valueType.create, parts);
    if (!created) return this.reject(node, level, `is not a valid ${valueType.name}`);
    return this.accept(value, node, current, level);
  }

  /** The default to load into, `KEEP` where it is of another kind, or nothing. */
  private claim(node: JsonTable, kind: Kind, current: unknown, level: number): Table | undefined {
    if (current === undefined) return undefined;
    const luaType = typeOf(current);
    if (luaType !== "table" || this.shapes.of(current).kind !== kind) {
      if (this.loose && luaType !== "table" && luaType !== "userdata") return undefined;
      const stored = kind === "map" ? "Map" : kind === "set" ? "Set" : "table";
      return this.mismatch(node, stored, current, level) as Table;
    }
    if (this.isForeign?.(current as Table)) return undefined;
    // Two defaults may be one table where the stored values are two.
    if (this.filled.has(current as Table)) return undefined;
    this.filled.add(current as Table);
    return current as Table;
  }

  private readArray(node: JsonTable, current: unknown, level: number): unknown {
    const count = node.length();
    const target = this.claim(node, "object", current, level);
    if (target === KEEP) return KEEP;
    const oldCount = target === undefined ? 0 : sequenceLength(target);

    const array: Table = target ?? new LuaTable();
    for (const index of $range(1, count)) {
      let value: unknown = node.get(index);
      const element = index <= oldCount ? this.asModel(array.get(index)) : undefined;
      if (element !== undefined || typeOf(value) === "table") {
        value = this.read(value as Json, element, index, level + 1);
        if (value === KEEP) value = element;
      }
      setOwnField(array, index, value);
    }
    for (const index of $range(count + 1, oldCount)) array.set(index, undefined);
    return array;
  }

  /** Only tables count as the defaults of elements, and only where the writer saw them in place. */
  private asModel(element: unknown): unknown {
    if (this.loose || typeOf(element) !== "table") return undefined;
    return isContainer(this.shapes.of(element)) ? element : undefined;
  }

  private readContainer(node: JsonTable, kind: Kind, current: unknown, level: number): unknown {
    const entries = kind === "object" ? undefined : node.get(kind === "map" ? Tag.Map : Tag.Set);
    if (entries !== undefined && !isArray(entries)) {
      return this.reject(node, level, "has entries that are not a list");
    }
    let target = this.claim(node, kind, current, level);
    if (target === KEEP) return KEEP;
    const isNew = target === undefined;
    if (target === undefined) {
      target =
        kind === "object" && classOf(node) === undefined
          ? new LuaTable()
          : this.create(node, kind, level);
    } else {
      for (const index of $range(1, sequenceLength(target))) target.set(index, undefined);
    }

    if (entries === undefined) {
      this.readFields(node, target, undefined, level + 1);
      return target;
    }
    const shape = this.shapes.of(target);
    this.readEntries(entries, target, shape, level + 1);
    if (isNew && shape.isSubclass) {
      const fallback = node.get(Tag.Default);
      const value =
        fallback === undefined ? KEEP : this.read(fallback, undefined, DEFAULT_FIELD, level + 1);
      if (typeOf(value) !== "table" && value !== undefined)
        setOwnField(target, DEFAULT_FIELD, value);
      if (shape.isTotalMap || (shape.isDefaultMap && lacksDefault(target)))
        this.needsFactories = true;
    }
    if (shape.isSubclass) this.readFields(node, target, shape, level + 1);
    return target;
  }

  private create(node: JsonTable, kind: Kind, level: number): Table {
    const { classes } = this;
    const name = classOf(node) ?? (kind === "map" ? "Map" : "Set");
    const shape = classes.find(name, kind);
    if (shape?.layout !== undefined && classes.isBuiltIn(shape)) return blankOf(shape);

    this.instances ??= new LuaMap();
    let instance = this.instances.get(node);
    if (instance !== undefined) return instance;
    if (shape === undefined) {
      instance = classes.createStandIn(name, kind);
      (this.unknownClasses ??= new LuaMap()).set(name, pathOf(trail, level));
      this.needsFactories = true;
    } else {
      if (!classes.isBuiltIn(shape)) {
        this.beforeConstructor?.();
        this.needsSecondPass = true;
      }
      instance = classes.create(shape);
    }
    this.instances.set(node, instance);
    return instance;
  }

  private readEntries(list: JsonTable, target: Table, shape: Shape, level: number): void {
    const layout = shape.layout!;
    const hasDefaults = layout.width === 2 && (target as unknown as Set<unknown>).size > 0;
    const models = hasDefaults ? valuesByKey(layout, target) : undefined;
    const isReady = models === undefined && hasOnlyScalars(list);
    const cells = (isReady ? list : new LuaTable()) as Cells;
    const count = isReady ? list.length() : this.readList(list, layout.width, models, cells, level);
    if (!shape.isTotalMap) {
      fillEntries(layout, target, cells, 1, count);
      return;
    }
    const stored = blankOf(shape);
    fillEntries(layout, stored, cells, 1, count);
    mergeEntries(layout, target, target, stored);
  }

  /** Reads keys, or keys and values in turn, into `cells`. Returns how many cells it filled. */
  private readList(
    list: JsonTable,
    width: number,
    models: Table | undefined,
    cells: Cells,
    level: number,
  ) {
    let count = 0;
    for (const at of $range(1, list.length(), width)) {
      let key: unknown = list.get(at);
      if (typeOf(key) === "table") {
        key = this.read(key as Json, undefined, at, level);
        if (key === undefined || key !== key)
          key = this.reject(list.get(at)!, level, "is not a valid key");
      }
      let value: unknown = width === 2 ? list.get(at + 1) : undefined;
      if (key === KEEP) {
        if (value !== undefined) this.reject(value as Json, level, "has lost its key");
        continue;
      }
      if (value !== undefined) {
        const model = models && this.asModel(models.get(key as AnyNotNil));
        if (model !== undefined || typeOf(value) === "table") {
          value = this.read(value as Json, model, key, level);
          if (value === KEEP && model === undefined) continue;
          if (value === KEEP) value = model;
        }
      }
      cells.set(count + 1, key);
      if (width === 2) cells.set(count + 2, value);
      count += width;
    }
    return count;
  }

  private readFields(node: JsonTable, target: Table, collection: Shape | undefined, level: number) {
    for (const [name, child] of fieldsOf(node)) {
      if (CONTAINER_TAGS.has(name)) continue;
      let key: AnyNotNil | undefined = name;
      if (!plainNames.has(name) && firstByte(name as string) === DOLLAR) {
        key = nameToKey(name as string);
        if (key === undefined) {
          this.readTag(name as string, child as Json, target, level);
          continue;
        }
      }
      if (level === 1 && (key === IGNORE_FLAG || key === REWIND_FLAG)) continue;
      if (collection !== undefined && collection.layout!.privateFields.has(key)) continue;

      const current = ownField(target, key);
      const luaType = typeOf(child);
      const isSimple =
        luaType !== "table" && (current === undefined || typeOf(current) === luaType);
      const value = isSimple ? child : this.read(child as Json, current, key, level);
      if (value !== KEEP) setOwnField(target, key, value);
    }
  }

  private readTag(tag: string, content: Json, target: Table, level: number): void {
    if (tag === Tag.Pairs && isArray(content)) {
      // An object that is a key is a new one after a load, so the default's keys would double.
      for (const [key] of fieldsOf(target)) {
        const isObjectKey = typeOf(key) === "table" || typeOf(key) === "userdata";
        if (isObjectKey && this.shapes.of(key).kind !== "opaque") target.set(key, undefined);
      }
      const cells: Cells = new LuaTable();
      for (const at of $range(1, this.readList(content, 2, undefined, cells, level), 2)) {
        setOwnField(target, cells.get(at), cells.get(at + 1));
      }
    } else {
      trail.set(level, tag);
      this.reject(content, level, "is not a tag of the format");
    }
  }
}
