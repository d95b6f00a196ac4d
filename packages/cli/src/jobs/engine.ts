// Settings of V8 that were measured to pay. Loading node:v8 takes some milliseconds, so a run on one small file sets none.
// They change while V8 compiles on other threads, which it does not survive for every flag: engine.test.ts tries each.

const FOR_TREES = [
  // The young heap starts too small for a tree.
  "--semi-space-growth-factor=16",
  // The same code makes trees that are kept and trees that are not. V8 would compile it anew to put all in the old heap.
  "--no-allocation-site-pretenuring",
];
/** Its loops run once or twice, so to optimize them gains nothing. */
const FOR_RESOLVER = ["--no-turbo-inline-array-builtins", "--no-turbo-loop-peeling", ...FOR_TREES];

export const TUNINGS = {
  /** Such a run ends before V8 can inline, which it would try at the cost of all other compiling. */
  "short run": ["--no-turbo-inlining"],
  "long run": [
    // Large functions that are inlined take longer to compile than they save.
    "--max-inlined-bytecode-size-cumulative=100",
    ...FOR_TREES,
  ],
  /** The resolver is many small functions that call each other. To inline them costs V8 more time than most runs gain. */
  resolving: ["--no-turbo-inlining", ...FOR_RESOLVER],
  /** Over many megabytes, the very smallest repay it. */
  "resolving much": ["--max-inlined-bytecode-size-cumulative=0", ...FOR_RESOLVER],
  /** V8 would let the heap grow to four times what is kept before it collects again. */
  "keeping results": ["--heap-growing-percent=50"],
};

/** Settings add up, and hold for all threads. */
export async function tuneEngine(purpose: keyof typeof TUNINGS): Promise<void> {
  (await import("node:v8")).setFlagsFromString(TUNINGS[purpose].join(" "));
}
