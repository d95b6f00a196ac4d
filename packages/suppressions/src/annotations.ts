// Pragma and aspect Annotate, as CodePeer, GNATprove and GNATcheck define them.
import { forEachChild, type Node, type Position, type SyntaxTree, Token, type Tokens, walk } from "@adapipe/syntax";
import type { Mark } from "./marks.ts";

export const FAMILIES = new Map<string, Mark["family"]>([
  ["codepeer", "codepeer"],
  ["gnatsas", "codepeer"],
  ["gnatprove", "gnatprove"],
  ["gnatcheck", "gnatcheck"],
]);

const ACTIONS = new Map<string, Pick<Mark, "kind" | "status">>([
  ["false_positive", { kind: "whole", status: "false-positive" }],
  ["intentional", { kind: "whole", status: "intentional" }],
  ["exempt_on", { kind: "open" }],
  ["exempt_off", { kind: "close" }],
]);

export function annotationMarks(tree: SyntaxTree): Mark[] {
  const { tokens } = tree;
  const marks: Mark[] = [];
  const extentOf = (first: number, last: number): { from: Position; to: Position } => {
    return { from: tokens.position(first), to: tokens.source.position(tokens.end(last) - 1) };
  };
  walk(tree.root, (parent) => {
    let previous: { node: Node; field: string } | undefined;
    forEachChild(parent, (node, field) => {
      const isPragma = node.kind === "pragma";
      const mark = isAnnotation(tokens, node) ? markOf(tokens, node) : undefined;
      if (mark && !isPragma) marks.push({ ...mark, kind: "whole", ...extentOf(parent.first, parent.last) });
      else if (mark?.kind === "whole") {
        // It is about the item before it. With none, it is about the construct that holds it, up to here.
        const item = previous && (previous.field === field || previous.field === "item") ? previous.node : undefined;
        marks.push({ ...mark, ...extentOf((item ?? parent).first, node.last) });
      } else if (mark) marks.push(mark);
      if (!isPragma || isCheck(node.name.key)) previous = { node, field };
    });
  });
  return marks;
}

export function isAnnotation(tokens: Tokens, node: Node): boolean {
  const name = node.kind === "pragma" ? node.name.key : node.kind === "aspect" ? tokens.key(node.first) : undefined;
  return name === "annotate" || name === "gnat_annotate";
}

/** Pragmas that tools give messages about, so that a justification may follow one. */
function isCheck(name: string): boolean {
  return /^(?:assert|assume|check|loop_|debug)/.test(name);
}

function markOf(tokens: Tokens, node: Node): Mark | undefined {
  const [tool = "", verb = "", pattern, reason] = argumentsOf(tokens, node);
  const [family, action] = [FAMILIES.get(tool), ACTIONS.get(verb)];
  if (!family || !action || !pattern || (family === "gnatcheck") === (action.kind === "whole")) return undefined;
  return { family, pattern, ...action, ...(reason && { reason }), at: tokens.position(node.first) };
}

/** Names in lower case, and strings by their value, with `&` worked out. */
export function argumentsOf(tokens: Tokens, { first, last }: Node): string[] {
  const values: string[] = [];
  let value: string | undefined;
  for (let token = first; token <= last; token++) {
    const kind = tokens.kind(token);
    if (kind === Token.LeftParen) value ??= "";
    else if (value === undefined) continue;
    else if (kind === Token.StringLiteral) value += tokens.text(token).slice(1, -1).replaceAll('""', '"');
    else if (kind === Token.Arrow) value = "";
    else if (kind === Token.Comma) {
      values.push(value);
      value = "";
    } else value += tokens.key(token);
  }
  return value === undefined ? values : [...values, value];
}
