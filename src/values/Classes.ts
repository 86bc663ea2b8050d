import { DefaultMap } from "../collections/DefaultMap";
import { GuardedMap } from "../collections/GuardedMap";
import { MetadataMap } from "../collections/MetadataMap";
import { fail } from "../collections/runtime";
import { TotalMap } from "../collections/TotalMap";
import { declaredName, fitsSignature } from "./luaClasses";
import { fieldsOf, isTable, ownField, setOwnField, Table, weakMap, withMetatable } from "./tables";
import {
  blankOf,
  CLASS_OBJECT,
  isClass,
  Kind,
  metatableOfInstances,
  Shape,
  Shapes,
} from "./Shapes";
import { Snapshot } from "./Snapshot";

const BUILT_IN: readonly unknown[] = [Map, Set, DefaultMap, GuardedMap, TotalMap, MetadataMap];

/** Holds the fields of a class that is not known yet, and saves them under the same name. */
interface StandIn {
  readonly shape: Shape;
  readonly instances: LuaMap<Table, true>;
}

/** The classes that a save file may name, and samples of what the mod's code makes. */
export class Classes {
  /** What each constructor makes: the defaults of instances that have no place in a feature's. */
  readonly samples = new LuaMap<Shape, Table>();
  /** What each factory of a DefaultMap makes. False where that is no table. */
  readonly products = weakMap<object, Table | false>();
  /** Classes that were looked for among what the factories make. */
  readonly searchedFor = new LuaSet<Shape | string>();
  /** Rises when the same values may come to be written differently. */
  revision = 0;
  /** Runs an action while every `v` shows a copy of its defaults. */
  withDefaults = (action: () => void) => action();

  private readonly byName = new LuaMap<string, Shape>();
  /** Signatures that two classes have. A save can name neither. */
  private readonly ambiguous = new LuaSet<string>();
  private readonly builtIn = new LuaMap<string, Kind>();
  private readonly standIns = new LuaMap<string, StandIn>();

  /** @param guard Runs the mod's constructors or factories, and undoes what they did to any scope. */
  constructor(
    readonly shapes: Shapes,
    readonly guard = (action: () => void) => action(),
  ) {
    for (const builtIn of BUILT_IN) {
      const shape = this.shapeOf(builtIn)!;
      this.byName.set(shape.name, shape);
      this.builtIn.set(shape.name, shape.kind);
    }
  }

  /** The shape of the instances of a class that the mod registers. */
  shapeOf(candidate: unknown): Shape | undefined {
    const shape = isTable(candidate) ? this.shapes.ofClass(candidate) : undefined;
    if (shape?.name === "table" && this.isTaken(shape)) {
      fail(
        `two classes have no name and the same methods, ${shape.storedName!}. Set __name in each.`,
      );
    }
    return shape;
  }

  /** False where another class has that name. */
  add(shape: Shape): boolean {
    const { storedName: name } = shape;
    if (name === undefined) return true;
    if (this.isTaken(shape)) {
      if (shape.name !== "table") return false;
      if (this.byName.delete(name)) this.revision++;
      this.ambiguous.add(name);
      return true;
    }
    const known = this.byName.get(name);
    const standIn = this.standIns.get(name);
    if (rawequal(known?.prototype, shape.prototype) || standIn?.shape === shape) return true;

    this.byName.set(name, shape);
    this.revision++;
    // An instance of 30log refers to the parent of its class too.
    if (shape.allocate !== undefined) this.addValue(ownField(shape.owner!, "super"));
    if (standIn?.shape.kind === shape.kind) {
      this.standIns.delete(name);
      this.replaceStandIns(standIn, shape);
    }
    return true;
  }

  private isTaken(shape: Shape): boolean {
    const known = this.byName.get(shape.storedName!);
    if (known === undefined) return this.ambiguous.has(shape.storedName!);
    // A mod's own copy of Map replaces ours, since only that one works in the mod's `for...of`.
    return !this.isBuiltIn(shape) && !rawequal(known.prototype, shape.prototype);
  }

  /** Each keeps its identity and its stored fields, and gets the others from the constructor. */
  private replaceStandIns({ instances }: StandIn, shape: Shape): void {
    const added: [instance: Table, key: AnyNotNil, value: unknown][] = [];
    this.guard(() => {
      for (const [instance] of instances) {
        const stored = { ...instance } as Table;
        for (const [key] of fieldsOf(stored)) instance.set(key, undefined);
        runConstructor(withMetatable(instance, metatableOfInstances(shape)), shape);
        for (const [key, value] of fieldsOf(instance)) {
          if (!stored.has(key) && !shape.layout?.privateFields.has(key))
            added.push([instance, key, value]);
          instance.set(key, undefined);
        }
        // The guard must find the instance as it was, and a Map whole.
        for (const [key, value] of fieldsOf(stored)) {
          setOwnField(instance, key, value);
          const known = isClass(value) ? this.byName.get(value.name!) : undefined;
          if (known !== undefined) added.push([instance, key, known.owner]);
        }
      }
    });
    for (const [instance, key, value] of added) setOwnField(instance, key, value);
  }

  /** Whether instances were loaded under this name before their class was known. */
  hasStandIns(name: string): boolean {
    return this.standIns.has(name);
  }

  /** Adds every class in the snapshot. Returns the name of one that clashes, if any. */
  learn(snapshot: Snapshot): string | undefined {
    let clash: string | undefined;
    snapshot.each((object, shape) => {
      if (!this.add(shape)) clash = shape.name;
      if (shape.kind === "object") for (const [, value] of fieldsOf(object)) this.addValue(value);
    });
    return clash;
  }

  /** Adds a value that is itself a class. */
  private addValue(value: unknown): void {
    const isClassValue = isTable(value) && this.shapes.of(value) === CLASS_OBJECT;
    const shape = isClassValue ? this.shapes.ofClass(value) : undefined;
    if (shape !== undefined && !this.isBuiltIn(shape)) this.add(shape);
  }

  isKnown(shape: Shape): boolean {
    const known = this.byName.get(shape.storedName!);
    return this.isBuiltIn(shape) || (known !== undefined && !this.isTaken(shape));
  }

  /** Whether loading an instance runs the mod's own code. */
  isBuiltIn({ name, kind }: Shape): boolean {
    return this.builtIn.get(name) === kind;
  }

  has(name: string): boolean {
    return this.find(name) !== undefined;
  }

  find(name: string, kind?: Kind): Shape | undefined {
    const shape = this.byName.get(name) ?? this.findBySignature(name);
    return kind === undefined || shape?.kind === kind ? shape : undefined;
  }

  /** The one class without a name that an update may have made of the stored one. */
  private findBySignature(signature: string): Shape | undefined {
    if (this.ambiguous.has(signature)) return undefined;
    const found: Shape[] = [];
    for (const [, shape] of this.byName) {
      const owner = shape.name === "table" ? (shape.owner as Table) : undefined;
      // Format 1 called a subclass of classic by the name that it had inherited.
      if (owner && (fitsSignature(owner, signature) || declaredName(owner) === signature))
        found.push(shape);
    }
    return found.length === 1 ? found[0] : undefined;
  }

  /** A new instance, from a constructor that is given no arguments. */
  create(shape: Shape): Table {
    const instance = blankOf(shape);
    if (shape.layout === undefined || !this.isBuiltIn(shape)) runConstructor(instance, shape);
    return instance;
  }

  /** Runs the mod's constructor, so it belongs inside `guard`. */
  sample(shape: Shape): Table {
    if (!this.samples.has(shape)) {
      this.samples.set(shape, this.create(shape));
      this.revision++;
    }
    return this.samples.get(shape)!;
  }

  /** The shape that stands in for a class that is not known. */
  standInFor(name: string, kind: Kind): Shape {
    if (this.standIns.get(name)?.shape.kind !== kind) {
      const base = kind === "object" ? undefined : this.byName.get(kind === "map" ? "Map" : "Set");
      const prototype = withMetatable({}, base?.prototype);
      prototype.set("__index", prototype);
      prototype.set("constructor", { name, prototype, ____super: base?.owner });
      const shape = this.shapes.of(withMetatable({}, prototype));
      this.standIns.set(name, { shape, instances: weakMap() });
    }
    return this.standIns.get(name)!.shape;
  }

  createStandIn(name: string, kind: Kind): Table {
    const instance = blankOf(this.standInFor(name, kind));
    this.standIns.get(name)!.instances.set(instance, true);
    return instance;
  }
}

/** One that needs arguments may throw part way. The stored fields then supply the rest. */
function runConstructor(instance: Table, { isLua }: Shape): void {
  if (!isLua) pcall(() => (instance as unknown as { ____constructor(): void }).____constructor());
}
