import type { Input, Printed } from "@adapipe/cli";
import { analyzeInput, type ProgramSetting } from "@adapipe/cli/semantics";
import type { Node } from "@adapipe/syntax";
import { pieces, type PrintSettings } from "../print.ts";
import { Names } from "./names.ts";

export function printResolved(input: Input, settings: PrintSettings & { setting: ProgramSetting }): Iterable<Printed> {
  const analyzed = analyzeInput(input, settings.setting);
  const names = analyzed.model && new Names(analyzed.program, analyzed.model);
  return pieces(analyzed, { ...settings, moreProperties: names && ((node) => propertiesOf(node, names)) });
}

function propertiesOf(node: Node, names: Names): Record<string, string> | undefined {
  const all = {
    def: node.kind === "defining_name" ? names.def(node) : undefined,
    ref: names.ref(node),
    // An operator with its right operand is no expression.
    type: node.kind === "operation_step" ? undefined : names.type(node),
    form: node.kind === "application" ? names.reading(node) : undefined,
  };
  const known = Object.entries(all).filter((entry): entry is [string, string] => entry[1] !== undefined);
  return known.length > 0 ? Object.fromEntries(known) : undefined;
}
