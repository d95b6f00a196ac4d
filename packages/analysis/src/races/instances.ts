// RM 12.3: the instances of the generic packages that declare tasks. Each has tasks of its own.
import { type Entity, instanceOf, parentOf, type Program } from "@adapipe/semantics";
import { type SyntaxTree, walk } from "@adapipe/syntax";

export interface Instance {
  /** The copy of the generic unit. */
  readonly instance: Entity;
  /** The subprogram that it is declared in, if any. */
  readonly host: Entity | undefined;
}

/** Those of a generic package, other than in another generic unit. */
export function instancesOf(generic: Entity, trees: readonly SyntaxTree[], program: Program): Instance[] {
  const found: Instance[] = [];
  for (const tree of trees) {
    walk(tree.root, (node) => {
      if (node.kind !== "generic_instantiation") return !node.kind.endsWith("_expression");
      if (tree.tokens.key(node.generic.last) !== generic.key) return false;
      const entity = program.analyze(tree, node.name.last).declaredBy(node.name);
      const instance = entity && instanceOf(entity);
      if (!entity || instance?.template?.name !== generic.name) return false;
      let host = parentOf(entity);
      while (host?.kind === "package") host = parentOf(host);
      if (!host?.generic) found.push({ instance, host });
      return false;
    });
  }
  return found;
}
