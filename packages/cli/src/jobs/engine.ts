// Settings of V8 that were measured to pay. Loading node:v8 takes some milliseconds, so a run on one small file sets none.
// They change while V8 compiles on other threads, which it does not survive for every flag: engine.test.ts tries each.

export const TUNINGS = {
  /** Such a run ends before V8 can inline, which it would try at the cost of all other compiling. */
  "short run": ["--no-turbo-inlining"],
  "long run": [
    // Large functions that are inlined take longer to compile than they save.
    "--max-inlined-bytecode-size-cumulative=100",
    // The young heap starts too small for a tree.
    "--semi-space-growth-factor=16",
    // The same code makes trees that are kept and trees that are not. V8 would compile it anew to put all in the old heap.
    "--no-allocation-site-pretenuring",
  ],
  /** The resolver is many small functions with short loops. To inline or unroll them costs V8 much time, and gains none. */
  resolving: [
    "--no-turbo-inlining",
    "--no-turbo-inline-array-builtins",
    "--no-turbo-loop-peeling",
    "--semi-space-growth-factor=16",
    "--no-allocation-site-pretenuring",
  ],
  /** V8 would let the heap grow to four times what is kept before it collects again. */
  "keeping results": ["--heap-growing-percent=50"],
};

/** Settings add up, and hold for all threads. */
export async function tuneEngine(purpose: keyof typeof TUNINGS): Promise<void> {
  (await import("node:v8")).setFlagsFromString(TUNINGS[purpose].join(" "));
}
