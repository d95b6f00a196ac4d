// A type may have dozens of ancestors, and nearly all names that are looked up near it are declared beside none of them.
import type { Part } from "../model/scope.ts";

/** A name that more parts declare is not tracked any further. */
const MOST_PARTS = 8;

/** For each name of a subprogram or a literal, the numbers of the parts that declare it. Numbers keep no body in memory. */
export class Overloadables {
  private readonly parts = new Map<string, readonly number[]>();

  add(key: string, { number }: Part): void {
    const known = this.parts.get(key);
    if (!known) this.parts.set(key, [number]);
    else if (known.length <= MOST_PARTS && known[known.length - 1] !== number)
      this.parts.set(key, known.concat(number));
  }

  /** False only if none of the parts with these numbers declares a subprogram or a literal of the name. */
  mayBeIn(key: string, numbers: ReadonlySet<number>): boolean {
    const known = this.parts.get(key);
    if (!known) return false;
    if (known.length > MOST_PARTS) return true;
    for (let index = 0; index < known.length; index++) if (numbers.has(known[index] ?? -1)) return true;
    return false;
  }
}
