// Halstead's measures, from tokens. Names and literals are operands; reserved words and delimiters are operators.
import { foldName, type SyntaxTree, Token, TokenSet } from "@adapipe/syntax";

export interface HalsteadMetrics {
  halstead_operators: number;
  halstead_operands: number;
  halstead_distinct_operators: number;
  halstead_distinct_operands: number;
  halstead_volume: number;
  halstead_difficulty: number;
  halstead_effort: number;
}

/** A run of tokens, with those runs inside it that are to be measured too, in source order. */
export interface Region {
  readonly node: { readonly first: number; readonly last: number };
  readonly nested: readonly Region[];
}

/** A pair of brackets is one operator. */
const CLOSING = new TokenSet(Token.RightParen, Token.RightBracket, Token.RightLabel);

/** Measures a region and all those inside it, looking at each token once. */
export function halsteadOf(tree: SyntaxTree, root: Region): ReadonlyMap<Region, HalsteadMetrics> {
  const counter = new Counter(tree);
  counter.measure(root);
  return counter.results;
}

/** The maintainability index of Oman and Hagemeister, on its usual scale from 0 (worst) to 100. */
export function maintainabilityIndex(volume: number, complexity: number, codeLines: number): number {
  const index = 171 - 5.2 * Math.log(Math.max(volume, 1)) - 0.23 * complexity - 16.2 * Math.log(Math.max(codeLines, 1));
  return Math.round(Math.max(0, (100 * index) / 171));
}

interface OpenRegion {
  readonly first: number;
  operators: number;
  operands: number;
  distinctOperators: number;
  distinctOperands: number;
}

/**
 * A word is new to the open regions that started after its last use. Counts pass from a region to the one around it, so
 * it is added to the innermost and taken off the first that has seen it. No region needs a set of its own.
 */
class Counter {
  readonly results = new Map<Region, HalsteadMetrics>();
  readonly #open: OpenRegion[] = [];
  readonly #lastOperators = new Int32Array(256).fill(-1);
  readonly #lastOperands = new Map<number | string, number>();

  constructor(private readonly tree: SyntaxTree) {}

  measure(region: Region): OpenRegion {
    const { first, last } = region.node;
    const counts = { first, operators: 0, operands: 0, distinctOperators: 0, distinctOperands: 0 };
    this.#open.push(counts);
    let next = first;
    for (const nested of region.nested) {
      this.#count(counts, next, nested.node.first - 1);
      const inner = this.measure(nested);
      counts.operators += inner.operators;
      counts.operands += inner.operands;
      counts.distinctOperators += inner.distinctOperators;
      counts.distinctOperands += inner.distinctOperands;
      next = nested.node.last + 1;
    }
    this.#count(counts, next, last);
    this.#open.pop();
    this.results.set(region, derive(counts));
    return counts;
  }

  #count(counts: OpenRegion, first: number, last: number): void {
    const { tokens } = this.tree;
    for (let index = first; index <= last; index++) {
      const kind = tokens.kind(index);
      if (kind <= Token.InterpolatedString) this.#operand(counts, index, kind);
      else if (!CLOSING.has(kind)) this.#operator(counts, index, kind);
    }
  }

  #operator(counts: OpenRegion, index: number, kind: Token): void {
    const lastUse = this.#lastOperators[kind] ?? -1;
    this.#lastOperators[kind] = index;
    counts.operators++;
    if (lastUse >= counts.first) return;
    counts.distinctOperators++;
    const outer = this.#innermostHolding(lastUse);
    if (outer) outer.distinctOperators--;
  }

  #operand(counts: OpenRegion, index: number, kind: Token): void {
    const { tokens } = this.tree;
    const key = kind === Token.Identifier ? tokens.nameNumber(index) : literalKey(tokens.text(index), kind);
    const lastUse = this.#lastOperands.get(key) ?? -1;
    counts.operands++;
    // Any use inside a region stands for the later ones there: regions that open later start after them all.
    if (lastUse >= counts.first) return;
    this.#lastOperands.set(key, index);
    counts.distinctOperands++;
    const outer = this.#innermostHolding(lastUse);
    if (outer) outer.distinctOperands--;
  }

  #innermostHolding(token: number): OpenRegion | undefined {
    let low = 0;
    let high = this.#open.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((this.#open[middle]?.first ?? 0) <= token) low = middle + 1;
      else high = middle;
    }
    return low === 0 ? undefined : this.#open[low - 1];
  }
}

/** Literals are the same operand whatever their letter case, brackets notation, underscores and replacement characters. */
function literalKey(text: string, kind: Token): string {
  if (kind === Token.NumericLiteral)
    return /^\d+$/.test(text) ? text : text.replaceAll("_", "").replaceAll(":", "#").toLowerCase();
  const quoted = text.startsWith("%") ? `"${text.slice(1, -1).replaceAll("%%", "%")}"` : text;
  return /^[ -Z\\-~]*$/.test(quoted) ? quoted.toLowerCase() : foldName(quoted);
}

function derive({ operators, operands, distinctOperators, distinctOperands }: OpenRegion): HalsteadMetrics {
  const volume = (operators + operands) * Math.log2(Math.max(distinctOperators + distinctOperands, 1));
  const difficulty = distinctOperands === 0 ? 0 : (distinctOperators / 2) * (operands / distinctOperands);
  return {
    halstead_operators: operators,
    halstead_operands: operands,
    halstead_distinct_operators: distinctOperators,
    halstead_distinct_operands: distinctOperands,
    halstead_volume: Math.round(100 * volume) / 100,
    halstead_difficulty: Math.round(100 * difficulty) / 100,
    halstead_effort: Math.round(volume * difficulty),
  };
}
