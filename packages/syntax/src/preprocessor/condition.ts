// The condition of a gnatprep `#if` or `#elsif`.
import { MAX_NESTING } from "../limits.ts";

export interface Symbols {
  value(symbol: string): string | undefined;
  /** Told of each undefined symbol that the result rests on. */
  assumeFalse(symbol: string, offset: number): void;
}

export class ConditionError extends Error {
  constructor(
    readonly offset: number,
    message: string,
  ) {
    super(message);
  }
}

/** Evaluates the rest of a directive's line, which may end in `then` and a comment. Throws a `ConditionError`. */
export function evaluateCondition(text: string, symbols: Symbols): boolean {
  return new Condition(text, symbols).evaluate();
}

const WORD = /\s*(--.*|"(?:[^"]|"")*"|\d[\w#]*|[\w\u0080-\uffff]+|[<>]=|\S|$)/sy;
const SYMBOL = /^(?!(?:and|or|not|then|else)$)[a-z\u0080-\uffff]/i;
const ORDERINGS = new Map<string, (left: bigint, right: bigint) => boolean>([
  ["=", (left, right) => left === right],
  ["<", (left, right) => left < right],
  ["<=", (left, right) => left <= right],
  [">", (left, right) => left > right],
  [">=", (left, right) => left >= right],
]);

/** Each method takes `needed`, which is false where a short circuit has already decided the result. */
class Condition {
  #word = "";
  #offset = 0;
  #depth = 0;

  constructor(
    private readonly text: string,
    private readonly symbols: Symbols,
  ) {
    this.#advance();
  }

  evaluate(): boolean {
    const result = this.#expression(true);
    this.#accept("then");
    if (this.#word !== "" && !this.#word.startsWith("--")) this.#fail(`unexpected "${this.#word}" in the condition`);
    return result;
  }

  #expression(needed: boolean): boolean {
    let result = this.#operand(needed);
    const operator = this.#word.toLowerCase();
    if (operator !== "and" && operator !== "or") return result;
    const decisive = operator === "or";
    while (this.#accept(operator)) {
      const shortCircuit = this.#accept(decisive ? "else" : "then");
      const right = this.#operand(needed && !(shortCircuit && result === decisive));
      if (right === decisive) result = decisive;
    }
    if (/^(and|or)$/i.test(this.#word)) this.#fail('mixing "and" and "or" needs parentheses');
    return result;
  }

  #operand(needed: boolean): boolean {
    if (++this.#depth > MAX_NESTING) this.#fail(`nested deeper than the limit of ${MAX_NESTING} levels`);
    const result = this.#accept("not") ? !this.#operand(needed) : this.#primary(needed);
    this.#depth--;
    return result;
  }

  #primary(needed: boolean): boolean {
    if (!this.#accept("(")) return this.#test(needed);
    const result = this.#expression(needed);
    if (!this.#accept(")")) this.#fail('missing ")"');
    return result;
  }

  #test(needed: boolean): boolean {
    const [symbol, offset] = [this.#word, this.#offset];
    if (!SYMBOL.test(symbol)) this.#fail("a symbol is expected here");
    this.#advance();
    if (this.#accept("'")) {
      if (!this.#accept("defined")) this.#fail('"Defined" is expected here');
      return this.symbols.value(symbol) !== undefined;
    }
    const value = this.#valueOf(symbol, offset, needed);
    if (ORDERINGS.has(this.#word)) return this.#comparison(value, needed);
    if (value !== undefined && value !== "true" && value !== "false") {
      throw new ConditionError(offset, `the value of ${symbol} is not True or False`);
    }
    return value === "true";
  }

  #comparison(left: string | undefined, needed: boolean): boolean {
    const operator = this.#advance();
    const offset = this.#offset;
    const right = this.#advance();
    const number = integerOf(right);
    if (number !== undefined) {
      const leftNumber = left === undefined ? undefined : integerOf(left);
      if (left !== undefined && leftNumber === undefined) throw new ConditionError(offset, `${left} is not an integer`);
      return leftNumber !== undefined && ORDERINGS.get(operator)?.(leftNumber, number) === true;
    }
    if (operator !== "=") throw new ConditionError(offset, "an integer is expected here");
    if (/^".*"$/s.test(right)) return left === unquoted(right).toLowerCase();
    if (!SYMBOL.test(right)) throw new ConditionError(offset, "a string, an integer or a symbol is expected here");
    const other = this.#valueOf(right, offset, needed);
    return left !== undefined && left === other;
  }

  #valueOf(symbol: string, offset: number, needed: boolean): string | undefined {
    if (!needed) return undefined;
    const value = this.symbols.value(symbol);
    if (value === undefined) this.symbols.assumeFalse(symbol, offset);
    return value?.toLowerCase();
  }

  #accept(word: string): boolean {
    const found = this.#word.toLowerCase() === word;
    if (found) this.#advance();
    return found;
  }

  /** Moves to the next word, and gives the one that it leaves. */
  #advance(): string {
    const left = this.#word;
    WORD.lastIndex = this.#offset + left.length;
    this.#word = WORD.exec(this.text)?.[1] ?? "";
    this.#offset = WORD.lastIndex - this.#word.length;
    return left;
  }

  #fail(message: string): never {
    throw new ConditionError(this.#offset, message);
  }
}

/** The characters of a string literal; any other text as it is. */
export function unquoted(text: string): string {
  return /^".*"$/s.test(text) ? text.slice(1, -1).replaceAll('""', '"') : text;
}

function integerOf(text: string): bigint | undefined {
  const [, first, based] = /^(\d+)(?:#([\da-f]+)#)?$/i.exec(text.replaceAll("_", "")) ?? [];
  if (first === undefined) return undefined;
  if (based === undefined) return BigInt(first);
  return Array.from(based).reduce((sum, digit) => sum * BigInt(first) + BigInt(parseInt(digit, 16)), 0n);
}
