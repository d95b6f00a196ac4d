// The lines for which a file itself sets SPARK_Mode on. A configuration file or a parent unit may do so too, unseen.
import type { Node } from "@adapipe/syntax";
import type { LineCounter } from "./lines.ts";
import type { UnitStructure } from "./structure.ts";

/** `around` holds the pragmas that stand before and after the library unit. */
export function sparkLines(unit: UnitStructure, around: readonly Node[], lines: LineCounter): number {
  return linesIn(unit, modeIn(around) ?? false, lines);
}

function linesIn({ node, nested }: UnitStructure, inherited: boolean, lines: LineCounter): number {
  const unit = node.kind === "generic_declaration" ? node.unit : node;
  const [firstPart, secondPart] = partsOf(unit);
  const isOn = modeIn("aspects" in unit ? unit.aspects : []) ?? modeIn(firstPart) ?? inherited;
  // The private part, or the statements of a package body, may switch it off again.
  const offFrom = isOn && modeIn(secondPart) === false ? (secondPart[0]?.first ?? Infinity) : Infinity;
  let count = isOn ? lines.of(node).code_lines : 0;
  if (offFrom <= node.last) count -= lines.of({ first: offFrom, last: node.last }).code_lines;
  for (const inner of nested) {
    const isAround = isOn && inner.node.first < offFrom;
    count += linesIn(inner, isAround, lines) - (isAround ? lines.of(inner.node).code_lines : 0);
  }
  return Math.max(count, 0);
}

function partsOf(unit: Node): [readonly Node[], readonly Node[]] {
  if ("visibleDeclarations" in unit) return [unit.visibleDeclarations, unit.privateDeclarations ?? []];
  const statements = unit.kind === "package_body" ? unit.handledStatements?.statements : undefined;
  return [("declarations" in unit && unit.declarations) || [], statements ?? []];
}

/** A pragma after a declaration belongs to that declaration, and so ends the search. */
function modeIn(items: readonly Node[]): boolean | undefined {
  for (const item of items) {
    if (item.kind === "aspect") {
      if (keyOf(item.mark) === "spark_mode") return isOn(item.definition);
    } else if (item.kind !== "pragma") return undefined;
    else if (item.name.key === "spark_mode") return isOn(item.arguments[0]?.value);
  }
  return undefined;
}

function isOn(value: Node | undefined): boolean {
  return value === undefined || keyOf(value) === "on";
}

function keyOf(node: Node): string | undefined {
  return node.kind === "identifier" ? node.key : undefined;
}
