// What is known on one path, or on several that were merged.
import type { Effects, Site, Span } from "@adapipe/flow";
import { type Atom, type Atoms, Unset } from "./atoms.ts";
import type { Form } from "./forms.ts";
import type { Range } from "./ranges.ts";
import type { Value } from "./values.ts";

/** The range of a form. One in a state has several atoms, and is normalized. */
export interface Fact {
  readonly form: Form;
  readonly range: Range;
}

/** A condition on the inputs that the path depends on. The newest comes first. */
export interface Guard {
  readonly form: Form;
  readonly spans: readonly Span[];
  /** The block at which the other outcome joins this one again. */
  readonly until: number;
  readonly earlier: Guard | undefined;
}

/** The choices in the source that the path has made, for the reader of a message. The newest comes first. */
export interface Trail {
  readonly site: Site;
  /** A condition's value, or which of its ways a call has returned by. */
  readonly outcome: boolean | number;
  /** For a call, what sets that way apart. */
  readonly detail?: (() => string) | undefined;
  readonly earlier: Trail | undefined;
}

export interface Freed {
  readonly pointer: Atom;
  readonly site: Site;
  readonly isCertain: boolean;
}

/** Once the list is this long, any object may be among those that it has dropped. */
export const MAX_FREED = 8;

const MAX_RANGES = 128;
const NONE: readonly never[] = [];
const NO_MERGES: ReadonlyMap<Atom, number> = new Map();

export class State {
  /** Where they are narrower than the atoms' own. */
  readonly ranges = new Map<Atom, Range>();
  facts: readonly Fact[] = NONE;
  /** The maximums of which it is still open which operand they are. */
  choices: readonly Atom[] = NONE;
  /** The unset values that have had their message. */
  reported: readonly Atom[] = NONE;
  freed: readonly Freed[] = NONE;
  /** The most that unknown code has done since the entry. */
  effects: Effects = "none";
  guards: Guard | undefined = undefined;
  trail: Trail | undefined = undefined;
  /** Before this block, being here depends on more than the inputs, so no precondition follows from a check. */
  opaqueUntil = 0;
  /** Before this block, the path is in a case that nothing in the source says can occur. */
  guessedUntil = 0;
  /** Whether the guards have ever been less than all that the path depends on. */
  isInexact = false;
  /** Whether it stands for several paths, of its own or of a callee. */
  isBlended = false;
  /** Whether its last choice, outside any loop, was that something which unknown code gave is null. */
  hasMetNull = false;
  /** Whether the path may well be impossible, so that it is no evidence of a fault. */
  isDoubtful = false;
  /** Older atoms whose ranges a merge has widened, with that merge. */
  merges = NO_MERGES;
  /** The merged atoms that the path has branched on. */
  consulted: readonly Atom[] = NONE;
  /** Where it has just come from. Paths that differ in this are merged last. */
  origin = 0;

  constructor(
    readonly atoms: Atoms,
    /** By the slots of the variables. */
    readonly values: (Value | undefined)[],
  ) {}

  copy(): State {
    if (this.ranges.size > MAX_RANGES) this.#forgetRanges();
    const copy = new State(this.atoms, this.values.slice());
    this.atoms.spend(1 + ((this.values.length + 8 * this.ranges.size) >> 8));
    this.ranges.forEach((values, atom) => copy.ranges.set(atom, values));
    copy.facts = this.facts;
    copy.choices = this.choices;
    copy.reported = this.reported;
    copy.freed = this.freed;
    copy.effects = this.effects;
    copy.guards = this.guards;
    copy.trail = this.trail;
    copy.opaqueUntil = this.opaqueUntil;
    copy.guessedUntil = this.guessedUntil;
    copy.isInexact = this.isInexact;
    copy.isBlended = this.isBlended;
    copy.hasMetNull = this.hasMetNull;
    copy.isDoubtful = this.isDoubtful;
    copy.merges = this.merges;
    copy.consulted = this.consulted;
    copy.origin = this.origin;
    return copy;
  }

  /** Most of the older ones are of values that nothing holds any more. */
  #forgetRanges(): void {
    const held = new Set(this.values.map((value) => value?.atom));
    let excess = this.ranges.size - MAX_RANGES / 2;
    for (const atom of this.ranges.keys()) if (excess-- > 0 && !held.has(atom)) this.ranges.delete(atom);
  }

  free(freed: Freed): void {
    this.freed = [...this.freed.filter(({ pointer }) => pointer !== freed.pointer).slice(1 - MAX_FREED), freed];
  }

  rangeOf(atom: Atom): Range {
    return this.ranges.get(atom) ?? atom.range;
  }

  mergeOf(atom: Atom): number {
    return this.merges.get(atom) ?? atom.merge;
  }

  unsetOf({ atom }: Form): Unset {
    return !atom || atom.unset === Unset.No || this.reported.includes(atom) ? Unset.No : atom.unset;
  }
}
