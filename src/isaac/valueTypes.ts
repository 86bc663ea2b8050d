import type { Part, ValueType } from "../values/ValueType";
import { classNameOf, hasRepentogon, isRepentance } from "./game";
import { createRng, readRng } from "./rng";

type Fields = Record<string, number>;
type Constructor = (this: void, ...numbers: number[]) => Fields;

declare const Vector: Constructor;
declare const Color: Constructor;
declare const KColor: Constructor;
declare const BitSet128: Constructor;

/** The first `count` parts, which an edited file may have made anything. */
function numbers(parts: readonly Part[], count: number): LuaMultiReturn<number[]> {
  for (const index of $range(0, count - 1)) assert(typeof parts[index] === "number");
  return table.unpack(parts as number[], 1, count);
}

/** isaacscript-common writes a large half as a float, which may have been rounded up to 2^63. */
function toInteger(value: number): number {
  return math.tointeger(value) ?? (value >= 2 ** 63 ? math.maxinteger : math.mininteger);
}

function readColor(color: Fields, parts: Part[]): void {
  parts[0] = color.R;
  parts[1] = color.G;
  parts[2] = color.B;
  parts[3] = color.A;
  parts[4] = color.RO;
  parts[5] = color.GO;
  parts[6] = color.BO;
  if (!hasRepentogon()) return;
  // Documented as `{R, G, B, A}`, which may mean names or places.
  const colorize = (color as unknown as { GetColorize(): Fields & number[] }).GetColorize();
  parts[7] = colorize.R ?? colorize[0];
  parts[8] = colorize.G ?? colorize[1];
  parts[9] = colorize.B ?? colorize[2];
  parts[10] = colorize.A ?? colorize[3];
}

function createColor(parts: readonly Part[]): Fields {
  if (isRepentance())
    return Color(...numbers(parts, hasRepentogon() && parts.length >= 11 ? 11 : 7));
  // Afterbirth+ takes the offsets as whole numbers, which would round them.
  const [red, green, blue, alpha, redOffset, greenOffset, blueOffset] = numbers(parts, 7);
  const color = Color(red, green, blue, alpha, 0, 0, 0);
  color.RO = redOffset;
  color.GO = greenOffset;
  color.BO = blueOffset;
  return color;
}

/** The game's types that can be copied and saved. A new one is one more entry. */
export function isaacValueTypes(): ValueType[] {
  const types: Omit<ValueType, "matches">[] = [
    {
      name: "Vector",
      size: 2,
      float32: true,
      read: (vector: Fields, parts: Part[]) => {
        parts[0] = vector.X;
        parts[1] = vector.Y;
      },
      create: (parts) => Vector(...numbers(parts, 2)),
    },
    {
      name: "Color",
      size: 7,
      float32: true,
      read: readColor,
      create: createColor,
    },
    {
      name: "KColor",
      size: 4,
      float32: true,
      read: (color: Fields, parts: Part[]) => {
        parts[0] = color.Red;
        parts[1] = color.Green;
        parts[2] = color.Blue;
        parts[3] = color.Alpha;
      },
      create: (parts) => KColor(...numbers(parts, 4)),
    },
    {
      name: "BitSet128",
      size: 2,
      read: (bits: Fields, parts: Part[]) => {
        parts[0] = bits.l;
        parts[1] = bits.h;
      },
      create: (parts) => {
        const [low, high] = numbers(parts, 2);
        return BitSet128(toInteger(low), toInteger(high));
      },
    },
    { name: "RNG", size: 2, read: readRng, create: createRng },
  ];
  return types.map((entry) => {
    const valueType = {
      ...entry,
      matches: (value: unknown) => {
        const isOfClass = type(value) === "userdata" && classNameOf(value) === entry.name;
        // Not before a Color turns up, as another game may forbid reading an unknown global.
        if (entry.name === "Color" && isOfClass && hasRepentogon()) valueType.size = 11;
        return isOfClass;
      },
    };
    return valueType as ValueType;
  });
}
