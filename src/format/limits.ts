/** The longest file that is read or written, in bytes. */
export const MAX_BYTES = 32 * 1024 * 1024;

/** How deep a saved value may nest, in levels of JSON. */
export const MAX_DEPTH = 512;

/** The reader allows a little more, for the tags around the deepest value. */
export const MAX_READ_DEPTH = MAX_DEPTH + 16;

/** The room in the file for one kept text, and for all of them, in bytes. */
export const MAX_KEPT_TEXT = 256 * 1024;
export const MAX_KEPT_TOTAL = 512 * 1024;
