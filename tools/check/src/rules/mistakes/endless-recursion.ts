import type { Node, NodeOf } from "@adapipe/syntax";
import { BODIES, entityOf, nameText, placeOf, SUBPROGRAMS } from "../../helpers/declarations.ts";
import { ancestors, contains, isKind } from "../../helpers/nodes.ts";
import { alwaysReaches, holdsRaising, SELECTS } from "../../helpers/statements.ts";
import { type CheckedFile, defineRule } from "../../rule.ts";

export default defineRule({
  name: "Endless_Recursion",
  category: "mistakes",
  severity: "warning",
  description: "Flags a subprogram that calls itself on every way through it. Dispatching calls are not counted.",
  reason: "It can only end by running out of stack. Mostly another subprogram of the same name was meant.",
  example: {
    bad: `
      procedure Reset (Item : in out Point) is  -- flagged
      begin
         Reset (Item);
      end Reset;`,
    good: `
      procedure Reset (Item : in out Point) is
      begin
         Item := (0, 0);
      end Reset;`,
  },
  visits: ["subprogram_body", "expression_function_declaration"],
  check(node, file) {
    const self = file.isWhole && namesItself(file, node) ? entityOf(file, node)?.first : undefined;
    const calls = self
      ? file.semantics
          .referencesTo(self)
          .filter(
            (one) =>
              one.kind === "call" &&
              contains(node, one.node) &&
              one.entity?.parent === self.parent &&
              one.entity?.parameters[0]?.type === self.parameters[0]?.type,
          )
      : [];
    const sure = calls.map((call) => call.node).filter((call) => isUnconditional(file, call, node));
    if (sure.length === 0) return;
    const isCalling = (part: Node): boolean => !isKind(part, SELECTS) && sure.some((call) => contains(part, call));
    const handled = node.kind === "subprogram_body" ? node.handledStatements : undefined;
    // A raise statement may be the way out.
    const isEndless = handled
      ? !holdsRaising(file, [handled]) && alwaysReaches(handled.statements, isCalling)
      : node.kind !== "subprogram_body";
    if (isEndless) file.report(placeOf(node), `${nameText(file, node)} always calls itself`);
  },
});

/** Whether a call is made whenever its statement is reached. */
function isUnconditional(file: CheckedFile, call: Node, body: Node): boolean {
  const around = ancestors(file, call);
  return around.slice(0, around.indexOf(body)).every((outer) => {
    if (outer.kind === "operation_step") return outer.symbol !== "and then" && outer.symbol !== "or else";
    return !isKind(outer, [
      ...BODIES,
      ...SUBPROGRAMS,
      "if_expression",
      "case_expression",
      "quantified_expression",
      "iterated_association",
      "pragma",
      "aspect",
      "extended_return_statement",
      "accept_statement",
    ]);
  });
}

/** A quick look at the tokens, which spares most bodies the rest. */
function namesItself(
  { tree: { tokens } }: CheckedFile,
  body: NodeOf<"subprogram_body" | "expression_function_declaration">,
): boolean {
  const { key } = body.specification.name;
  const { first, last } = body.kind === "subprogram_body" ? (body.handledStatements ?? body) : body.expression;
  for (let token = first; token <= last; token++) if (tokens.key(token) === key) return true;
  return key.startsWith('"');
}
