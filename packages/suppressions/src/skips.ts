// `Annotate (CodePeer, Skip_Analysis)`, which takes a unit out of the analysis.
import { forEachChild, type Node, type Position, type SyntaxTree, walk } from "@adapipe/syntax";
import { argumentsOf, FAMILIES, isAnnotation } from "./annotations.ts";

export interface Skip {
  /** The declaration or body that it is about. */
  readonly unit: Node;
  readonly at: Position;
}

/** These have no inside for a pragma to stand in, so it follows them. */
const WITHOUT_INSIDE = /^(?:subprogram|expression_function|null_procedure|entry)_declaration$|_body_stub$/;

export function skipsOf({ source, root, tokens }: SyntaxTree): Skip[] {
  const skips: Skip[] = [];
  if (!/skip_analysis/i.test(source.text)) return skips;
  walk(root, (parent) => {
    const before: Node[] = [];
    forEachChild(parent, (node, field) => {
      const [tool = "", verb, name] = isAnnotation(tokens, node) ? argumentsOf(tokens, node) : [];
      if (FAMILIES.get(tool) === "codepeer" && verb === "skip_analysis") {
        const unit = node.kind === "aspect" ? parent : subjectOf(parent, field, before, name);
        if (unit) skips.push({ unit, at: tokens.position(node.first) });
      } else if (node.kind !== "pragma") before.push(node);
    });
  });
  return skips;
}

/** `name` is that of an `Entity` argument. Among statements, and in a block, the pragma is about nothing. */
function subjectOf(parent: Node, field: string, before: readonly Node[], name: string | undefined): Node | undefined {
  if (name !== undefined) return [parent, ...before].findLast((node) => keyOf(node) === name);
  const previous = before.at(-1);
  if (previous && WITHOUT_INSIDE.test(previous.kind)) return previous;
  const isUnit = parent.kind === "compilation_unit" || parent.kind.endsWith("_body") || keyOf(parent) !== undefined;
  return isUnit && field !== "statements" ? parent : undefined;
}

function keyOf(node: Node): string | undefined {
  if ("specification" in node && node.specification?.kind === "subprogram_specification") {
    return node.specification.name.key;
  }
  switch (node.kind) {
    case "package_declaration":
    case "package_body":
    case "task_body":
    case "protected_body":
    case "entry_declaration":
    case "entry_body":
      return node.name.key;
    default:
      return undefined;
  }
}
