// A scalar value: a constant plus a sum of multiples of atoms.
import type { Atom } from "./atoms.ts";
import { abs } from "./ranges.ts";

export interface Term {
  readonly atom: Atom;
  readonly factor: bigint;
}

const NO_TERMS: readonly Term[] = [];

export class Form {
  /** A bit for each atom, so that most forms are seen at once to have none in common. */
  readonly mask: number;
  #key: string | undefined;

  constructor(
    readonly constant: bigint,
    /** In the order of their atoms' ids, and none with the factor zero. */
    readonly terms: readonly Term[] = NO_TERMS,
  ) {
    let mask = 0;
    for (const { atom } of terms) mask |= 1 << (atom.id % 30);
    this.mask = mask;
  }

  get key(): string {
    return (this.#key ??= this.terms.reduce(
      (text, { atom, factor }) => `${text}+${factor}*${atom.id}`,
      String(this.constant),
    ));
  }

  get isConstant(): boolean {
    return this.terms.length === 0;
  }

  /** The one atom that it is. */
  get atom(): Atom | undefined {
    const [term] = this.terms;
    return this.terms.length === 1 && this.constant === 0n && term?.factor === 1n ? term.atom : undefined;
  }

  get isInput(): boolean {
    return this.terms.every(({ atom }) => atom.isInput);
  }

  get age(): number {
    return this.terms.reduce((age, { atom }) => Math.max(age, atom.age), 0);
  }

  factorOf(wanted: Atom): bigint | undefined {
    for (const { atom, factor } of this.terms) if (atom === wanted) return factor;
    return undefined;
  }

  sharesAtomWith(other: Form): boolean {
    if ((this.mask & other.mask) !== 0) for (const { atom } of this.terms) if (other.factorOf(atom)) return true;
    return false;
  }

  equals(other: Form): boolean {
    return this === other || (this.constant === other.constant && this.hasTermsOf(other));
  }

  hasTermsOf({ terms }: Form): boolean {
    const own = this.terms;
    if (terms.length !== own.length) return false;
    for (let at = 0; at < terms.length; at++)
      if (terms[at]?.atom !== own[at]?.atom || terms[at]?.factor !== own[at]?.factor) return false;
    return true;
  }

  shifted(by: bigint): Form {
    return by === 0n ? this : new Form(this.constant + by, this.terms);
  }

  times(by: bigint): Form {
    if (by === 1n || by === 0n) return by === 1n ? this : ZERO;
    return new Form(
      this.constant * by,
      this.terms.map(({ atom, factor }) => ({ atom, factor: factor * by })),
    );
  }

  /** `this + other * by` */
  plus(other: Form, by = 1n): Form {
    const constant = other.constant === 0n ? this.constant : this.constant + other.constant * by;
    if (other.terms.length === 0) return new Form(constant, this.terms);
    // A list that grows by itself takes room for 17.
    const terms = new Array<Term>(this.terms.length + other.terms.length);
    let count = 0;
    let at = 0;
    for (const term of other.terms) {
      let own = this.terms[at];
      for (; own && own.atom.id < term.atom.id; own = this.terms[++at]) terms[count++] = own;
      const added = by === 1n ? term.factor : by === -1n ? -term.factor : term.factor * by;
      const factor = own?.atom === term.atom ? own.factor + added : added;
      if (own?.atom === term.atom) at++;
      if (factor !== 0n) terms[count++] = factor === term.factor ? term : { atom: term.atom, factor };
    }
    for (let own = this.terms[at]; own; own = this.terms[++at]) terms[count++] = own;
    return new Form(constant, count === terms.length ? terms : terms.slice(0, count));
  }

  minus(other: Form): Form {
    return this.plus(other, -1n);
  }

  /** With each atom replaced by what `replace` gives for it, if anything. */
  substituted(replace: (atom: Atom) => Form | undefined): Form {
    const { atom: only } = this;
    if (only) return replace(only) ?? this;
    return this.terms.reduce(
      (form, { atom, factor }) => form.plus(replace(atom) ?? atom.form, factor),
      new Form(this.constant),
    );
  }

  /** `this` is `constant + factor * form`, where the factors of `form` share no divisor and the first is positive. */
  normalized(): { form: Form; factor: bigint } {
    if (this.terms[0]?.factor === 1n)
      return { form: this.constant === 0n ? this : new Form(0n, this.terms), factor: 1n };
    let factor = 0n;
    for (const term of this.terms) {
      let other = abs(term.factor);
      while (other !== 0n) [factor, other] = [other, factor % other];
    }
    if ((this.terms[0]?.factor ?? 0n) < 0n) factor = -factor;
    const terms =
      factor === 1n ? this.terms : this.terms.map((term) => ({ atom: term.atom, factor: term.factor / factor }));
    return { form: new Form(0n, terms), factor };
  }
}

const ZERO = new Form(0n);
