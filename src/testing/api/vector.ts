import { float32, stateOf } from "../userdata";
import type { GameApi } from "./GameApi";

interface Point {
  X: number;
  Y: number;
}

const at = stateOf as (vector: object) => Point;
const dot = (a: object, b: object) => at(a).X * at(b).X + at(a).Y * at(b).Y;
const length = (vector: object) => math.sqrt(dot(vector, vector));
const distanceSquared = (a: object, b: object) =>
  (at(a).X - at(b).X) ** 2 + (at(a).Y - at(b).Y) ** 2;

/** The method that changes a vector, from the one that gives a changed copy. */
function inPlace(change: (vector: object, ...args: never[]) => object) {
  return (vector: object, ...args: never[]) => {
    Object.assign(at(vector), at(change(vector, ...args)));
  };
}

export function addVector(api: GameApi): void {
  const create = (x: number, y: number) => api.vector(x, y);
  const both = (side: object | number) =>
    typeof side === "number" ? { X: side, Y: side } : at(side);
  const combine = (apply: (a: number, b: number) => number) => (a: object, b: object) =>
    create(apply(both(a).X, both(b).X), apply(both(a).Y, both(b).Y));
  const fromAngle = (degrees: number) =>
    create(math.cos(math.rad(degrees)), math.sin(math.rad(degrees)));
  function resized(vector: object, size: number): object {
    const factor = length(vector) === 0 ? 0 : size / length(vector);
    return create(at(vector).X * factor, at(vector).Y * factor);
  }
  const normalized = (vector: object) => resized(vector, 1);
  const clamped = (vector: object, left: number, top: number, right: number, bottom: number) =>
    create(
      math.min(math.max(at(vector).X, left), right),
      math.min(math.max(at(vector).Y, top), bottom),
    );

  api.model("Vector", {
    convert: float32,
    standIn: () => create(0, 0),
    methods: {
      __add: combine((a, b) => a + b),
      __sub: combine((a, b) => a - b),
      __mul: combine((a, b) => a * b),
      __div: combine((a, b) => a / b),
      __unm: (vector: object) => create(-at(vector).X, -at(vector).Y),
      __tostring: (vector: object) => string.format("%g %g", at(vector).X, at(vector).Y),
      Clamp: inPlace(clamped),
      Clamped: clamped,
      Cross: (a: object, b: object) => at(a).X * at(b).Y - at(a).Y * at(b).X,
      Distance: (a: object, b: object) => math.sqrt(distanceSquared(a, b)),
      DistanceSquared: distanceSquared,
      Dot: dot,
      FromAngle: fromAngle,
      GetAngleDegrees: (vector: object) => math.deg(math.atan(at(vector).Y, at(vector).X)),
      Length: length,
      LengthSquared: (vector: object) => dot(vector, vector),
      Lerp: (from: object, to: object, part: number) =>
        combine((a, b) => a + (b - a) * part)(from, to),
      Normalize: inPlace(normalized),
      Normalized: normalized,
      Resize: inPlace(resized),
      Resized: resized,
      Rotated(vector: object, degrees: number) {
        const { X, Y } = at(vector);
        const turn = at(fromAngle(degrees));
        return create(X * turn.X - Y * turn.Y, X * turn.Y + Y * turn.X);
      },
    },
  });
  api.globals.Vector = api.expose("Vector", { Zero: create(0, 0), One: create(1, 1) }, create);
  api.globals.RandomVector = () => fromAngle(math.random() * 360);
}
