import { type Node, Token } from "@adapipe/syntax";
import { BODIES, isFirstDeclaration, nameText, placeOf, SUBPROGRAMS } from "../../helpers/declarations.ts";
import { ancestors, aspectKey, isKind, simpleKey } from "../../helpers/nodes.ts";
import { type CheckedFile, defineRule } from "../../rule.ts";

export default defineRule({
  name: "SPARK_Procedures_Without_Globals",
  category: "practice",
  description:
    "Flags the first declaration of a procedure without a Global aspect, where an aspect or a pragma in its " +
    "file turns SPARK_Mode on.",
  reason: "The contract should state which global data the procedure uses.",
  example: {
    bad: `
      package Example with SPARK_Mode is
         procedure Reset;  -- flagged
      end Example;`,
    good: `
      package Example with SPARK_Mode is
         procedure Reset with Global => null;
      end Example;`,
  },
  visits: SUBPROGRAMS,
  check(node, file) {
    if (node.specification.isFunction) return;
    const modes = [node, ...ancestors(file, node)].map((unit) => setting(file, unit, "spark_mode"));
    const mode = modes.find((one) => one !== undefined);
    if (
      mode === undefined ||
      mode === "off" ||
      setting(file, node, "global") !== undefined ||
      !isFirstDeclaration(file, node)
    )
      return;
    file.report(placeOf(node), `the SPARK procedure ${nameText(file, node)} has no Global aspect`);
  },
});

/** The word that an aspect of a unit gives, or a pragma at the unit's start or directly after its declaration. */
function setting(file: CheckedFile, unit: Node, key: string): string | undefined {
  const aspect = "aspects" in unit ? unit.aspects.find((one) => aspectKey(file, one) === key) : undefined;
  if (aspect) return simpleKey(aspect.definition);
  const pragma = pragmasOf(file, unit).find((one) => one.kind === "pragma" && one.name.key === key);
  return pragma?.kind === "pragma" ? simpleKey(pragma.arguments[0]?.value) : undefined;
}

function pragmasOf(file: CheckedFile, unit: Node): readonly Node[] {
  if (unit.kind === "compilation_unit") return unit.context;
  if (unit.kind === "package_declaration") return leadingPragmas(unit.visibleDeclarations, 0);
  if (isKind(unit, BODIES)) return leadingPragmas(unit.declarations, 0);
  const parent = file.parent(unit);
  if (unit.kind !== "subprogram_declaration" || file.tree.tokens.kind(unit.last + 1) !== Token.Pragma) return [];
  if (parent?.kind === "compilation_unit") return parent.pragmas;
  const items =
    parent?.kind === "package_declaration"
      ? [...parent.visibleDeclarations, ...(parent.privateDeclarations ?? [])]
      : isKind(parent, BODIES)
        ? parent.declarations
        : [];
  return leadingPragmas(items, items.indexOf(unit) + 1);
}

function leadingPragmas(items: readonly Node[], start: number): readonly Node[] {
  let end = start;
  while (items[end]?.kind === "pragma") end++;
  return items.slice(start, end);
}
