import type { SaveFile } from "../format/SaveFile";
import { scalarText } from "../format/scalars";
import { carryOver } from "../values/carryOver";
import { isSame } from "../values/compare";
import { restore } from "../values/restore";
import { Shape, Shapes } from "../values/Shapes";
import { Snapshot } from "../values/Snapshot";
import { fieldsOf, isTable, ownField, sequenceLength, setOwnField, Table } from "../values/tables";
import { pathStep } from "../values/text";
import { Feature, SCOPE_NAMES, scopesOf } from "./Feature";
import { Features } from "./Features";
import type { ScopeName } from "./SaveData";

/**
 * What is known of the changes so far. "declared": the mod has only just finished loading. "unsure":
 * a menu may have run since. "saved": the mod asks to save them, so it takes them for data.
 */
export type Changes = "declared" | "unsure" | "saved";

/** The defaults that were set after a registration, by path. */
export type Declared = LuaMap<string, unknown>;

/** A field of `v`, or of one of its default tables, that is not what it was at the registration. */
interface Field {
  readonly scope: ScopeName;
  readonly path: string;
  readonly table: Table;
  readonly key: AnyNotNil;
  readonly isNew: boolean;
  /** The default that it may get, and what it is to hold after that. */
  value: unknown;
  live: unknown;
}

/** The fields of each default table as a load left them. */
type Given = LuaMap<object, Table>;

/** A mod's files may add to a `v` after its registration. Until it has loaded, that makes defaults. */
export class Declarations {
  readonly declared: Declared = new LuaMap();
  /** Those of the code before a reload, which tell a declaration from the data that it overwrote. */
  private former?: Declared;
  /** The features so far, while the mod is loading. */
  private open?: LuaMap<Feature, { given?: Given; file?: SaveFile }> = new LuaMap();

  /** @param loadScope Gives its stored data to a scope that a loaded feature has gained. */
  constructor(
    private readonly features: Features,
    private readonly shapes: Shapes,
    private readonly loadScope: (this: void, feature: Feature, name: ScopeName) => void,
  ) {}

  inherit(former: Declared | undefined): void {
    this.former = former;
  }

  add(feature: Feature): void {
    this.open?.set(feature, {});
  }

  /** The feature holds stored data now, which must not pass for declarations. */
  noteGiven(feature: Feature, file?: SaveFile): void {
    const entry = this.open?.get(feature);
    if (entry === undefined) return;
    const given: Given = new LuaMap();
    given.set(feature.v, shallowCopy(feature.v));
    const note = (object: object, shape: Shape) => {
      if (shape.kind === "object") given.set(object, shallowCopy(object));
    };
    for (const name of SCOPE_NAMES) feature.scopes[name]?.defaults.each(note);
    entry.given = given;
    entry.file = file ?? entry.file;
  }

  /**
   * After an early load, a declaration that equals the stored value leaves no trace. So the file
   * remembers the declarations for the next launch.
   */
  writeTo(file: SaveFile): void {
    for (const [path, value] of this.declared) file.declared.set(entryOf(path, value), true);
  }

  /**
   * Takes up the declarations so far. It comes before every load and save. Returns true where it has
   * found every feature to hold just its defaults.
   */
  settle(changes: Changes, isLast = false): boolean {
    const { open, features } = this;
    if (open === undefined) return false;
    if (isLast) this.open = undefined;
    let asDefined = 0;
    for (const feature of [...features.list]) {
      const entry = open.get(feature);
      if (entry === undefined) continue;
      if (entry.given !== undefined)
        this.settleLoaded(feature, entry.given, entry.file?.declared, changes, isLast);
      else if (features.isAsDefined(feature)) asDefined++;
      else this.settleDefaults(feature, changes === "declared");
    }
    return asDefined === features.list.length;
  }

  /** A menu overwrites settings in `persistent`. It adds no fields or entries, and has no run to change. */
  private settleDefaults(feature: Feature, isAllDeclared: boolean): void {
    const isSetting = ({ scope, isNew, value }: Field) =>
      scope === "persistent" && !isNew && !isTable(value);
    const fields = this.changedFields(feature).filter(
      (field) => isAllDeclared || !isSetting(field),
    );
    const hasMenuChanges = !isAllDeclared && feature.scopes.persistent?.holdsDefaults() === false;
    this.declare(feature, fields, hasMenuChanges ? ["persistent"] : []);
  }

  private settleLoaded(
    feature: Feature,
    given: Given,
    remembered: SaveFile["declared"] | undefined,
    changes: Changes,
    isLast: boolean,
  ): void {
    const { former } = this;
    const fields = this.changedFields(feature).filter((field) => {
      const { scope, path, table, key, isNew, value } = field;
      const stored = ownField(given.get(table) ?? table, key);
      const isWritten = !isSame(stored, value);
      const known = former?.get(path);
      if (known !== undefined && !isTable(known) && (isWritten || isLast)) {
        field.value = known;
        if (isSame(known, value)) field.live = stored ?? value;
        return true;
      }
      field.live = stored ?? value;
      const isRemembered = remembered?.has(entryOf(path, value)) === true;
      if (!isWritten) return isLast && isRemembered && !isTable(value);
      if (known !== undefined || isRemembered) return true;
      // Elements come and go in a list.
      if (typeof key === "number" && sequenceLength(table) > 0) return false;
      // After a reload, the earlier code would have declared a stored field too.
      if (stored !== undefined)
        return (
          former === undefined && (changes === "declared" || (isNew && scope !== "persistent"))
        );
      if (!isNew || changes !== "saved" || scope !== "persistent" || table === feature.v)
        return isNew;
      // It is data for now. If the next launch sets it to the same again, it was a declaration.
      this.declared.set(path, value);
      return false;
    });
    if (fields.length > 0) this.declare(feature, fields, SCOPE_NAMES);
    for (const { table, scope, live, value } of fields) {
      if (table === feature.v && rawequal(live, value)) this.loadScope(feature, scope);
    }
    if (fields.length > 0 || changes === "saved") this.noteGiven(feature);
  }

  /** @param holdingData Of these scopes only `fields` become defaults. The others do as they are. */
  private declare(feature: Feature, fields: Field[], holdingData: readonly ScopeName[]): void {
    const { features, shapes } = this;
    const scopes = scopesOf([feature], holdingData);
    const roots = scopes.map((scope) => scope.live() ?? false);
    const data = new Snapshot(shapes).capture({ roots, stored: fields.map(({ live }) => live) });
    const defaults = new Snapshot(shapes).capture(fields.map(({ value }) => value));
    for (const scope of scopes) scope.reset();
    restore(defaults);
    for (const { table, key, value, path } of fields) {
      setOwnField(table, key, value);
      this.declared.set(path, value);
    }
    features.redefine(feature);
    if (scopes.length === 0) return;

    restore(data);
    scopes.forEach((scope, index) => scope.setLive(roots[index] || undefined));
    for (const { table, key, value, live } of fields) {
      // The mod may hold the declared table, so the stored data moves into that.
      const isRefilled = isTable(value) && isTable(live) && !rawequal(value, live);
      if (isRefilled) carryOver(live, value, new LuaMap(), shapes);
      setOwnField(table, key, isRefilled ? value : live);
    }
    features.catchUpSnapshots(feature);
  }

  private changedFields({ key: featureKey, v, scopes }: Feature): Field[] {
    const fields: Field[] = [];
    for (const scope of SCOPE_NAMES) {
      if (scopes[scope]?.holdsDefaults()) continue;
      const { root, copies } = scopes[scope]?.template() ?? { root: undefined, copies: undefined };
      const seen = new LuaSet<object>();
      const visit = (table: Table, key: AnyNotNil, preset: unknown, outer: string): void => {
        const value = ownField(table, key) as Table | undefined;
        if (value === undefined || isSame(value, preset) || seen.has(value)) return;
        const path = outer + pathStep(key);
        const isOwn = preset !== undefined && rawequal(copies?.get(value), preset);
        const hasGrown =
          isOwn && this.shapes.of(value).layout !== undefined && sizeOf(value) > sizeOf(preset);
        if (!isOwn || hasGrown) {
          fields.push({ scope, path, table, key, isNew: preset === undefined, value, live: value });
        } else if (this.shapes.of(value).kind === "object") {
          seen.add(value);
          for (const [inner] of fieldsOf(value))
            visit(value, inner, ownField(preset as Table, inner), path);
        }
      };
      visit(v, scope, root, featureKey);
    }
    return fields;
  }
}

function sizeOf(collection: unknown): number {
  return (collection as Set<unknown>).size;
}

function entryOf(path: string, value: unknown): string {
  return `${path}=${scalarText(value) ?? "{}"}`;
}

function shallowCopy(table: object): Table {
  const copy: Table = new LuaTable();
  for (const [key, value] of fieldsOf(table)) copy.set(key, value);
  return copy;
}
