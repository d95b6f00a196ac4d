// Essential complexity: which of a body's if, case, loop and select statements a jump leaves.
import type { Node, NodeOf } from "@adapipe/syntax";
import { simpleKey } from "./units.ts";

interface Compound {
  readonly node: Node;
  readonly outer: Compound | undefined;
  /** The first and last token that any jump inside it leads to. */
  low: number;
  high: number;
}

const OUTSIDE = -1;

/** Is told of a body's statements in source order. */
export class Jumps {
  readonly #compounds: Compound[] = [];
  readonly #loops: NodeOf<"loop_statement">[] = [];
  readonly #gotos: [from: Compound | undefined, label: string][] = [];
  #labels: Map<string, number> | undefined;
  #current: Compound | undefined;

  enter(node: Node): void {
    this.#current = { node, outer: this.#current, low: node.first, high: node.last };
    this.#compounds.push(this.#current);
    if (node.kind === "loop_statement") this.#loops.push(node);
  }

  leave(): void {
    if (this.#current?.node.kind === "loop_statement") this.#loops.pop();
    this.#current = this.#current?.outer;
  }

  leaveBody(): void {
    reach(this.#current, OUTSIDE);
  }

  loopJump({ kind, loopName }: NodeOf<"exit_statement" | "continue_statement">): void {
    const key = loopName && simpleKey(loopName);
    const loop = this.#loops.findLast(({ name }) => key === undefined || name?.key === key);
    reach(this.#current, loop ? loop.last + Number(kind === "exit_statement") : OUTSIDE);
  }

  goto({ label }: NodeOf<"goto_statement">): void {
    this.#gotos.push([this.#current, simpleKey(label)]);
  }

  /** The labels of a body all differ (RM 5.1). */
  label({ name, first }: NodeOf<"label">): void {
    (this.#labels ??= new Map<string, number>()).set(name.key, first);
  }

  countUnstructured(): number {
    for (const [from, label] of this.#gotos) reach(from, this.#labels?.get(label) ?? OUTSIDE);
    let count = 0;
    for (const { node, outer, low, high } of this.#compounds.toReversed()) {
      if (low < node.first || high > node.last) count++;
      reach(outer, low);
      reach(outer, high);
    }
    return count;
  }
}

function reach(from: Compound | undefined, token: number): void {
  if (!from) return;
  from.low = Math.min(from.low, token);
  from.high = Math.max(from.high, token);
}
