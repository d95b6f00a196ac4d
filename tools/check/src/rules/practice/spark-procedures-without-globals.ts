import type { Node } from "@adapipe/syntax";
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
    if (node.specification.isFunction || node.aspects.some((aspect) => aspectKey(file, aspect) === "global")) return;
    const mode = [node, ...ancestors(file, node)].map((unit) => modeOf(file, unit)).find((one) => one !== undefined);
    if (mode && isFirstDeclaration(file, node))
      file.report(placeOf(node), `the SPARK procedure ${nameText(file, node)} has no Global aspect`);
  },
});

function modeOf(file: CheckedFile, unit: Node): boolean | undefined {
  const aspect = "aspects" in unit ? unit.aspects.find((one) => aspectKey(file, one) === "spark_mode") : undefined;
  if (aspect) return simpleKey(aspect.definition) !== "off";
  const items =
    unit.kind === "compilation_unit"
      ? unit.context
      : unit.kind === "package_declaration"
        ? unit.visibleDeclarations.slice(0, 5)
        : isKind(unit, BODIES)
          ? unit.declarations.slice(0, 1)
          : [];
  const pragma = items.find((item) => item.kind === "pragma" && item.name.key === "spark_mode");
  return pragma?.kind === "pragma" ? simpleKey(pragma.arguments[0]?.value) !== "off" : undefined;
}
