/** An exact real number, in lowest terms and with a positive denominator. */
export class Rational {
  readonly numerator: bigint;
  readonly denominator: bigint;

  constructor(numerator: bigint, denominator = 1n) {
    const divisor = gcd(numerator, denominator) * (denominator < 0n ? -1n : 1n);
    this.numerator = numerator / divisor;
    this.denominator = denominator / divisor;
  }

  static of(value: bigint | Rational): Rational {
    return typeof value === "bigint" ? new Rational(value) : value;
  }

  plus({ numerator, denominator }: Rational): Rational {
    return new Rational(this.numerator * denominator + numerator * this.denominator, this.denominator * denominator);
  }

  negated(): Rational {
    return new Rational(-this.numerator, this.denominator);
  }

  times({ numerator, denominator }: Rational): Rational {
    return new Rational(this.numerator * numerator, this.denominator * denominator);
  }

  /** Undefined for zero. */
  inverse(): Rational | undefined {
    return this.numerator === 0n ? undefined : new Rational(this.denominator, this.numerator);
  }

  /** Negative, zero or positive. */
  compare(other: Rational): bigint {
    return this.numerator * other.denominator - other.numerator * this.denominator;
  }

  truncated(): bigint {
    return this.numerator / this.denominator;
  }

  floor(): bigint {
    return this.truncated() - BigInt(this.numerator < 0n && this.denominator !== 1n);
  }

  /** Halves go away from zero (RM 4.6). */
  rounded(): bigint {
    return this.plus(new Rational(this.numerator < 0n ? -1n : 1n, 2n)).truncated();
  }

  toString(): string {
    return this.denominator === 1n ? `${this.numerator}.0` : `${this.numerator}/${this.denominator}`;
  }
}

function gcd(left: bigint, right: bigint): bigint {
  let [a, b] = [left < 0n ? -left : left, right < 0n ? -right : right];
  while (b !== 0n) [a, b] = [b, a % b];
  return a;
}
