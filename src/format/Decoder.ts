import { Classes } from "../values/Classes";
import { Shapes } from "../values/Shapes";
import { isTable, Table } from "../values/tables";
import { isPlainData, readArray, readContainer } from "./decoder/containers";
import { CONTAINER_TAGS, Decoding, KEEP, trail } from "./decoder/Decoding";
import { readParts, readTagged } from "./decoder/tagged";
import { EMPTY_ARRAY, Json, JsonTable, NULL } from "./json";
import { isReplaced } from "./marks";
import { nameToKey, Tag } from "./tags";

const typeOf = type;
const nextField = next as (
  node: JsonTable,
  after?: string,
) => LuaMultiReturn<[string | undefined, Json]>;
const firstByte = string.byte;
const DOLLAR = 36;

/** Loads one parsed record into a scope that holds its defaults. */
export class Decoder extends Decoding {
  readonly shapes: Shapes;

  constructor(
    private readonly record: Json,
    readonly classes: Classes,
    readonly loose: boolean,
    readonly beforeConstructor?: (this: void) => void,
  ) {
    super();
    this.shapes = classes.shapes;
  }

  /**
   * Returns the loaded value, which is `scope` itself unless the mod had replaced that.
   *
   * @param isForeign Tells the tables of other scopes, which are never loaded into.
   */
  decode(
    scope: Table | undefined,
    isForeign?: (this: void, table: Table) => boolean,
  ): Table | undefined {
    this.hasDefaults = scope !== undefined;
    this.isForeign = isForeign;
    this.rejections = this.outlined = undefined;
    this.filled = new LuaSet();
    this.replaced = isReplaced(this.record) ? scope : undefined;
    const value = this.read(this.record, scope, undefined, 0);
    if (isTable(value) && this.shapes.of(value).kind !== "opaque") return value;
    if (value !== KEEP) this.reject(this.record, 0, "is not a table");
    return scope;
  }

  read(node: Json, current: unknown, key: unknown, level: number): unknown {
    trail.set(level, key);
    if (typeOf(node) !== "table") return this.accept(node, node, current, level);
    const object = node as JsonTable;
    if (object === NULL) return undefined;
    if (current === undefined && isPlainData(object)) return object;
    if (object === EMPTY_ARRAY || object.has(1)) return readArray(this, object, current, level);
    if (object.has(Tag.Map)) return readContainer(this, object, "map", current, level);
    if (object.has(Tag.Set)) return readContainer(this, object, "set", current, level);

    const [name, content] = nextField(object);
    if (name !== undefined && firstByte(name) === DOLLAR && !nextField(object, name)[0]) {
      const valueType = this.shapes.valueTypes.get(string.sub(name, 2));
      if (valueType !== undefined)
        return readParts(this, object, content, valueType, current, level);
      if (!CONTAINER_TAGS.has(name) && nameToKey(name) === undefined)
        return readTagged(this, object, name, content, current, level);
    }
    return readContainer(this, object, "object", current, level);
  }
}
