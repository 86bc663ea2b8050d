// A migration gets plain data, which does not show how each value stood to its default. These
// functions take the marks that say so from the stored record to the migrated one.
import { valuesByKey } from "../values/layout";
import { isContainer, Shapes } from "../values/Shapes";
import { fieldsOf, isTable, ownField } from "../values/tables";
import { EMPTY_ARRAY, isArray, isObject, Json, JsonTable, NULL } from "./json";
import { contentOf, isReplaced, Mark } from "./marks";
import { keyToName, nameToKey, Tag } from "./tags";

/** Where a node stands. A numbered slot is an element of a list or a value of a Map. */
interface Place {
  readonly holder: JsonTable;
  readonly slot: string | number;
}
type Places = LuaMap<AnyNotNil, Place>;

/** For each decoded table, the place that it came from. A migration may move it. */
export type Origins = LuaMap<object, Place>;

function nodeAt(place: Place | undefined): Json | undefined {
  return place?.holder.get(place.slot);
}

function rootOf(tree: Json): Place {
  const listed = contentOf(tree, Tag.Shared);
  return { holder: listed.has(1) ? listed : ([tree] as never), slot: 1 };
}

function withoutReplaced(node: Json | undefined): Json | undefined {
  return contentOf(node, Mark.Replaced).get(1) ?? node;
}

function unwrap(node: Json | undefined): Json | undefined {
  const inner = contentOf(node, Tag.Instead).get(2) ?? withoutReplaced(node);
  return contentOf(inner, Tag.Id).get(2) ?? inner;
}

/** The places of a node's fields or elements by key, and those of its entries. */
function placesIn(node: Json | undefined): [fields: Places, entries: Places] {
  const [fields, entries]: Places[] = [new LuaMap(), new LuaMap()];
  for (const [slot] of fieldsOf(isTable(node) ? node : EMPTY_ARRAY)) {
    const key = typeof slot === "string" ? nameToKey(slot) : slot;
    if (key !== undefined) fields.set(key, { holder: node as JsonTable, slot: slot as string });
  }
  const holder = contentOf(node, Tag.Map);
  for (const slot of $range(2, holder.length(), 2))
    entries.set(holder.get(slot - 1)!, { holder, slot });
  return [fields, entries];
}

/** Calls `visit` for each child of a node, with what `value` holds there. */
function eachChild(
  node: Json | undefined,
  value: object,
  shapes: Shapes,
  visit: (place: Place, child: unknown, key: AnyNotNil, group: number) => void,
): void {
  const [fields, entries] = placesIn(node);
  for (const [key, place] of fields) visit(place, ownField(value, key), key, 0);
  const { layout } = shapes.of(value);
  if (layout?.width !== 2) return;
  const values = valuesByKey(layout, value);
  for (const [key, place] of entries) visit(place, values.get(key), key, 1);
}

/** Whether a table is written out at this node, and not just referred to. */
function standsAt(node: Json | undefined, value: unknown, shapes: Shapes): value is object {
  const isReference = isObject(node) && (node.has(Tag.Ref) || node.has(Tag.Link));
  return isTable(node) && !isReference && isTable(value) && isContainer(shapes.of(value));
}

/** To be called before a migration changes `data`. */
export function noteOrigins(tree: Json, data: unknown, shapes: Shapes, origins: Origins): void {
  function visit(place: Place, value: unknown): void {
    const node = unwrap(nodeAt(place));
    if (!standsAt(node, value, shapes)) return;
    origins.set(value, place);
    eachChild(node, value, shapes, visit);
  }
  visit(rootOf(tree), data);
}

/** Returns the tree of the migrated `data` with the marks of the stored one. */
export function carryMarks(
  stored: Json | undefined,
  migrated: Json,
  data: unknown,
  shapes: Shapes,
  origins: Origins,
): Json {
  const listed = contentOf(migrated, Tag.Shared);
  const slotsById = new LuaMap<Json, number>();
  for (const at of $range(2, listed.length()))
    slotsById.set(contentOf(listed.get(at), Tag.Id).get(1)!, at);

  /** A migration writes every shared object in the list. This moves one to its default's place. */
  function bringHome({ holder, slot }: Place): void {
    const node = holder.get(slot);
    const id = isObject(node) ? node.get(Tag.Ref)! : undefined;
    const at = slotsById.get(id!);
    if (at === undefined) return;
    slotsById.delete(id!);
    holder.set(slot, listed.get(at));
    listed.set(at, NULL);
  }

  /** @param isInReplaced The defaults here are those of a table that a load must leave alone. */
  function carry(old: Place | undefined, place: Place, value: unknown, isInReplaced: boolean) {
    const oldNode = nodeAt(old);
    // A constructor of the new release has no say in whether a stored field differs on purpose.
    const marked = contentOf(nodeAt(place), Tag.Instead).get(2);
    const isField = typeof place.slot === "string";
    if (isField && old !== undefined && marked !== undefined && marked !== NULL)
      place.holder.set(place.slot, marked);
    if (contentOf(withoutReplaced(oldNode), Tag.Id).has(2)) bringHome(place);
    const node = nodeAt(place)!;
    let kind = contentOf(oldNode, Tag.Instead).get(1);

    if (standsAt(unwrap(node), value, shapes)) {
      const origin = origins.get(value);
      const source = nodeAt(origin) ?? oldNode;
      const hasMoved = source !== oldNode;
      const needsCopy =
        isReplaced(oldNode) ||
        isReplaced(source) ||
        (hasMoved && contentOf(source, Tag.Instead).has(1)) ||
        (isInReplaced && (hasMoved || oldNode === undefined));
      carryInto(unwrap(source), unwrap(node) as JsonTable, value, needsCopy);

      const isElement = place !== root && !isField;
      if (isElement && (needsCopy || (hasMoved && typeof origin!.slot === "number")))
        kind ??= shapes.nameOf(value);
      if (needsCopy && kind === undefined)
        place.holder.set(place.slot, { [Mark.Replaced]: [node] } as never);
    }
    if (kind !== undefined) place.holder.set(place.slot, { [Tag.Instead]: [kind, node] } as never);
  }

  function carryInto(old: Json | undefined, node: JsonTable, value: object, needsCopy: boolean) {
    const oldPlaces = placesIn(old);
    eachChild(node, value, shapes, (place, child, key, group) =>
      carry(oldPlaces[group].get(key), place, child, needsCopy),
    );
    if (node.has(Tag.Map)) node.set(Mark.Made, isObject(old) ? old.get(Mark.Made) : undefined);
    if (isObject(old) && old.get(Mark.Listed) === 0) nameElements(node).set(Mark.Listed, 0);
    if (isArray(old) && isArray(node)) {
      const isShort = old.get(old.length()) === NULL;
      for (const index of $range(node.length() + 1, isShort ? old.length() : 0))
        node.set(index, NULL);
      return;
    }
    for (const [key, place] of oldPlaces[0]) {
      if (unwrap(nodeAt(place)) === NULL && ownField(value, key) === undefined)
        nameElements(node).set(keyToName(key)!, nodeAt(place));
    }
  }

  const root = rootOf(migrated);
  carry(stored === undefined ? undefined : rootOf(stored), root, data, false);
  return listed.has(1) ? migrated : nodeAt(root)!;
}

/** Makes an object of a list, which has no place for a mark. */
function nameElements(node: JsonTable): JsonTable {
  for (const index of $range(node.length(), 1, -1)) {
    node.set(`$${index}`, node.get(index));
    node.delete(index);
  }
  return node;
}
