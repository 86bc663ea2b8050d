import { Classes } from "../values/Classes";
import { consultFactories } from "../values/factories";
import { Shape } from "../values/Shapes";
import { Table } from "../values/tables";
import { writeChanges } from "./encoder/fields";
import { Base, concat, Encoded, out, put, state, Template } from "./encoder/output";
import { writeObject } from "./encoder/values";
import { sampleFactories } from "./growth";
import { numberSharedObjects } from "./sharing";
import { Tag } from "./tags";

export type { Base, Encoded, Template };

/** Writes a scope as JSON, straight from the live values. Runs none of the mod's code. */
export function encode(
  root: Table,
  template: Template | undefined,
  classes: Classes,
  base?: Base,
): Encoded {
  state.classes = classes;
  state.shapes = classes.shapes;
  state.template = template;
  begin(undefined);
  if (base === undefined) writeObject(root, template?.root, 0, false);
  else writeChanges(root, template!.root, base);
  if (state.metTwice) writeShared(root, template?.root);
  state.result.text = concat(out, "", 1, state.length);
  return state.result;
}

/**
 * As `encode`, after a first look at the constructors and factories that the text depends on. Each
 * class that a load would still not find becomes a note.
 */
export function encodeSampling(
  root: Table,
  template: Template | undefined,
  classes: Classes,
  base?: Base,
): Encoded {
  while (true) {
    const encoded = encode(root, template, classes, base);
    const { unsampled, unsampledMaps, unregistered } = encoded;
    let hasNewClass = false;
    if (unregistered !== undefined) {
      for (const [shape] of unregistered) {
        // Without this, metatables that are made anew for each table would slow every save.
        const name = shape.name === "table" ? shape.storedName! : shape;
        hasNewClass ||= !classes.searchedFor.has(name);
        classes.searchedFor.add(name);
      }
    }
    if (!hasNewClass && unsampled === undefined && unsampledMaps === undefined) {
      if (unregistered === undefined) return encoded;
      for (const [shape, place] of unregistered)
        (encoded.notes ??= []).push([place, whyNotFound(shape, classes)]);
      encoded.unregistered = undefined;
      return encoded;
    }
    if (unsampled !== undefined) {
      classes.guard(() => {
        for (const shape of unsampled) classes.sample(shape);
      });
    }
    if (unsampledMaps !== undefined) sampleFactories(unsampledMaps, classes);
    if (hasNewClass) consultFactories([{ root, defaults: template?.root }], classes);
  }
}

function whyNotFound({ name }: Shape, classes: Classes): string {
  if (name === "table")
    return "has a metatable that a load cannot give back. Set __name in it and register it.";
  return classes.has(name)
    ? `is of a second class called ${name}, and will load as the first. Rename one.`
    : `is of the class ${name}, which a load will not find. Call saveDataManagerRegisterClass(${name}).`;
}

function begin(ids: typeof state.ids): void {
  state.result = { text: "" };
  state.length = state.depth = 0;
  state.trailPrefix = "";
  state.written = new LuaSet();
  state.metTwice = state.inSample = state.isScopeReplaced = false;
  state.ids = ids;
}

/**
 * A shared object is written where it has a default, to be loaded into that default in place. Those
 * that have none follow the scope in a list, which keeps long chains shallow.
 */
function writeShared(root: Table, model: Table | undefined): void {
  begin(numberSharedObjects(root, state.shapes));
  state.postponed = [];
  put(`{"${Tag.Shared}":[`);
  state.depth = 2;
  writeObject(root, model, 0, false);
  for (const [value, path] of state.postponed) {
    if (state.written.has(value)) continue;
    state.trailPrefix = string.sub(path, -200);
    put(",");
    writeObject(value, undefined, 0, false);
  }
  put("]}");
}
