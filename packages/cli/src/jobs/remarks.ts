// What jobs find out about the run as a whole. The main thread gets each remark once, whichever threads made it.

const known = new Set<string>();
const sources: (() => Iterable<string>)[] = [];

/** `source` gives all of this thread's remarks so far. A worker asks it after each file. */
export function watchRemarks(source: () => Iterable<string>): void {
  sources.push(source);
}

/** Takes remarks in, and returns those that are new. */
export function addRemarks(remarks: Iterable<string>): string[] {
  return [...remarks].filter((remark) => !known.has(remark) && known.add(remark));
}

export function freshRemarks(): string[] {
  return sources.flatMap((source) => addRemarks(source()));
}

/** Sorted, since the order in which they came depends on the threads. */
export function allRemarks(): string[] {
  freshRemarks();
  return [...known].sort();
}
