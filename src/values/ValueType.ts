/** One of the plain values that a game's own type is made of. */
export type Part = number | string | boolean;

/** Teaches savescope to copy and save one of a game's own types, such as a vector. */
export interface ValueType<Value = unknown> {
  /** Names the type in the save file. Letters and digits, starting with a capital. */
  readonly name: string;
  /** How many parts a value has. */
  readonly size: number;
  /** True where the parts are 32-bit floats, which need fewer digits in the file. */
  readonly float32?: boolean;
  /** Asked once for each metatable, and once for each value whose metatable is protected. */
  matches(this: void, value: unknown): boolean;
  /** Puts the parts of `value` into `parts`, which is reused. */
  read(this: void, value: Value, parts: Part[]): void;
  /** Makes a value. The parts may come from an edited file: throw if they make no sense. */
  create(this: void, parts: readonly Part[]): Value;
}
