import type { Node } from "@adapipe/syntax";
import type { Meaning } from "./meaning.ts";

/** Most statements have no more nodes than this. To search them is faster than to give each a hash. */
const FEW = 16;

/** The meanings of the nodes of one statement or declaration. */
export class RecentMeanings {
  private readonly nodes: Node[] = [];
  private readonly meanings: (readonly Meaning[])[] = [];
  private count = 0;
  private more: Map<Node, readonly Meaning[]> | undefined = undefined;

  get(node: Node): readonly Meaning[] | undefined {
    const later = this.more?.get(node);
    if (later) return later;
    const { nodes } = this;
    for (let index = this.count - 1; index >= 0; index--) if (nodes[index] === node) return this.meanings[index];
    return undefined;
  }

  set(node: Node, meanings: readonly Meaning[]): void {
    if (this.count === FEW) (this.more ??= new Map()).set(node, meanings);
    else {
      this.nodes[this.count] = node;
      this.meanings[this.count++] = meanings;
    }
  }

  clear(): void {
    this.count = 0;
    this.more = undefined;
  }
}
