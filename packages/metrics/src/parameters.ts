import type { Mode, Node, ParameterSpecification } from "@adapipe/syntax";

export interface ParameterMetrics {
  all_parameters: number;
  in_parameters: number;
  out_parameters: number;
  in_out_parameters: number;
}

/** Undefined for a unit that is neither a subprogram nor an entry. */
export function parametersOf(unit: Node): ParameterMetrics | undefined {
  const parameters = formalPart(unit);
  if (!parameters) return undefined;
  const counts: Record<Mode, number> = { in: 0, out: 0, "in out": 0 };
  for (const { mode = "in", names } of parameters) counts[mode] += names.length;
  return {
    all_parameters: counts.in + counts.out + counts["in out"],
    in_parameters: counts.in,
    out_parameters: counts.out,
    in_out_parameters: counts["in out"],
  };
}

function formalPart(unit: Node): readonly ParameterSpecification[] | undefined {
  if (unit.kind === "entry_body" || unit.kind === "entry_declaration") return unit.parameters;
  return "specification" in unit ? unit.specification.parameters : undefined;
}
