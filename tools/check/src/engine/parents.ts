// A tree has no links upwards. Few of its nodes are asked for their parent, so each is looked for from the root.
import { forEachChild, type Node, walk } from "@adapipe/syntax";

export class Parents {
  readonly #parents = new Map<Node, Node>();
  readonly #children = new Map<Node, Node[]>();
  #isComplete = false;

  constructor(private readonly root: Node) {}

  /** Undefined for the root, and for a node of another tree. */
  of(node: Node): Node | undefined {
    if (!this.#isComplete && !this.#parents.has(node) && !this.#descendTo(node)) {
      // A node without tokens, which stands for something missing, cannot be found by its place.
      walk(this.root, (parent) => forEachChild(parent, (child) => this.#parents.set(child, parent)));
      this.#isComplete = true;
    }
    return this.#parents.get(node);
  }

  #descendTo(node: Node): boolean {
    for (let parent = this.root; parent !== node;) {
      const child = lastFrom(this.#childrenOf(parent), node.first);
      if (!child) return false;
      this.#parents.set(child, parent);
      parent = child;
    }
    return true;
  }

  #childrenOf(parent: Node): readonly Node[] {
    const known = this.#children.get(parent);
    if (known) return known;
    const children: Node[] = [];
    forEachChild(parent, (child) => children.push(child));
    this.#children.set(parent, children);
    return children;
  }
}

/** The last one that starts at or before a token. */
function lastFrom(nodes: readonly Node[], token: number): Node | undefined {
  let low = 0;
  for (let high = nodes.length; low < high;) {
    const middle = (low + high) >>> 1;
    if ((nodes[middle]?.first ?? 0) <= token) low = middle + 1;
    else high = middle;
  }
  return low > 0 ? nodes[low - 1] : undefined;
}
