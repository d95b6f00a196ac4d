/** The largest source file that is read, in bytes. */
export const MAX_SOURCE_BYTES = 64 * 1024 * 1024;

/** The deepest nesting that is parsed. Constructs and expressions are counted apart, and each may go this deep. */
export const MAX_NESTING = 500;
