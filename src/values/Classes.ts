import { DefaultMap } from "../collections/DefaultMap";
import { GuardedMap } from "../collections/GuardedMap";
import { MetadataMap } from "../collections/MetadataMap";
import { TotalMap } from "../collections/TotalMap";
import { fieldsOf, isTable, setOwnField, Table, weakMap, withMetatable } from "./tables";
import { blankOf, isClass, Kind, LuaClass, Shape, Shapes } from "./Shapes";
import { Snapshot } from "./Snapshot";

const BUILT_IN: readonly unknown[] = [Map, Set, DefaultMap, GuardedMap, TotalMap, MetadataMap];

/** Holds the fields of a class that is not known yet, and saves them under the same name. */
interface StandIn {
  readonly shape: Shape;
  readonly instances: LuaMap<Table, true>;
}

/** The classes that a save file may name. */
export class Classes {
  /** What each constructor makes: the defaults of instances that have no place in a feature's. */
  readonly samples = new LuaMap<Shape, Table>();
  private readonly byName = new LuaMap<string, Shape>();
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

  /** The shape of a class's instances. A class in plain Lua is a metatable with a `__name`. */
  shapeOf(candidate: unknown): Shape | undefined {
    if (!isTable(candidate)) return undefined;
    const prototype = isClass(candidate) ? candidate.prototype : candidate;
    const shape = this.shapes.of(withMetatable({}, prototype));
    return shape.name === "table" || shape.prototype === undefined ? undefined : shape;
  }

  /** False where another class has that name. */
  add(shape: Shape): boolean {
    const { name, prototype } = shape;
    if (prototype === undefined || name === "table") return true;
    const known = this.byName.get(name);
    // A mod's own copy of Map replaces ours, since only that one works in the mod's `for...of`.
    if (known !== undefined && !this.isBuiltIn(shape)) return known.prototype === prototype;
    const standIn = this.standIns.get(name);
    if (standIn?.shape === shape) return true;

    this.byName.set(name, shape);
    if (standIn?.shape.kind === shape.kind) {
      this.standIns.delete(name);
      this.replaceStandIns(standIn, shape);
    }
    return true;
  }

  /** Each keeps its identity and its stored fields, and gets the others from the constructor. */
  private replaceStandIns({ instances }: StandIn, shape: Shape): void {
    const added: [instance: Table, key: AnyNotNil, value: unknown][] = [];
    this.guard(() => {
      for (const [instance] of instances) {
        const stored = { ...instance } as Table;
        for (const [key] of fieldsOf(stored)) instance.set(key, undefined);
        runConstructor(withMetatable(instance, shape.prototype));
        for (const [key, value] of fieldsOf(instance)) {
          if (!stored.has(key) && !shape.layout?.privateFields.has(key))
            added.push([instance, key, value]);
          instance.set(key, undefined);
        }
        // The guard must find the instance as it was, and a Map whole.
        for (const [key, value] of fieldsOf(stored)) setOwnField(instance, key, value);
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
    snapshot.each((_object, shape) => {
      if (!this.add(shape)) clash = shape.name;
    });
    return clash;
  }

  isKnown(shape: Shape): boolean {
    return this.isBuiltIn(shape) || this.byName.get(shape.name)?.prototype === shape.prototype;
  }

  /** Whether loading an instance runs the mod's own code. */
  isBuiltIn({ name, kind }: Shape): boolean {
    return this.builtIn.get(name) === kind;
  }

  has(name: string): boolean {
    return this.byName.has(name);
  }

  find(name: string, kind: Kind): Shape | undefined {
    const shape = this.byName.get(name);
    return shape?.kind === kind ? shape : undefined;
  }

  /** A new instance, from a constructor that is given no arguments. */
  create(shape: Shape): Table {
    const instance = blankOf(shape);
    if (shape.layout === undefined || !this.isBuiltIn(shape)) runConstructor(instance);
    return instance;
  }

  createStandIn(name: string, kind: Kind): Table {
    let standIn = this.standIns.get(name);
    if (standIn?.shape.kind !== kind) {
      const base = kind === "object" ? undefined : this.byName.get(kind === "map" ? "Map" : "Set");
      const prototype = withMetatable({}, base?.prototype);
      const luaClass = { name, prototype, ____super: base?.prototype?.get("constructor") };
      prototype.set("__index", prototype);
      prototype.set("constructor", luaClass as LuaClass);
      standIn = { shape: this.shapes.of(withMetatable({}, prototype)), instances: weakMap() };
      this.standIns.set(name, standIn);
    }
    const instance = blankOf(standIn.shape);
    standIn.instances.set(instance, true);
    return instance;
  }
}

/** One that needs arguments may throw part way. The stored fields then supply the rest. */
function runConstructor(instance: Table): void {
  pcall(() => (instance as unknown as { ____constructor(): void }).____constructor());
}
