/** Text that could not be loaded, and travels on in the save file so that it is not lost. */
export interface KeptText {
  /**
   * `foreign`: a whole file in another format. `damaged`: a part of a file that made no sense.
   * `set-aside`: a value, as JSON, that no longer fits its field.
   */
  readonly reason: "foreign" | "damaged" | "set-aside";
  /** Where a value that was set aside stood, such as `coins.run.total`. */
  readonly path?: string;
  readonly text: string;
  /** True where this is only the start of the text. */
  readonly cut?: boolean;
}
