// Line and page breaks that options ask for whether or not the text fits.
import { type Compilation, type Node, walk } from "@adapipe/syntax";
import type { Printer } from "../printer.ts";
import { isNamed } from "./associations.ts";

export function addRequestedBreaks(p: Printer, root: Compilation): void {
  const { callThreshold, parameterThreshold, formFeedAfterPage } = p.options;
  if (callThreshold === 0 && parameterThreshold === 0 && !formFeedAfterPage) return;
  walk(root, (node) => {
    const token = thresholdBreak(node, callThreshold || Infinity, parameterThreshold || Infinity);
    if (token !== undefined) p.forceBreak(token);
    if (formFeedAfterPage && node.kind === "pragma" && node.name.key === "page") p.addPageBreak(node.last + 1);
  });
}

function thresholdBreak(node: Node, mostArguments: number, mostParameters: number): number | undefined {
  if (node.kind === "application" || node.kind === "generic_instantiation") {
    const items = node.kind === "application" ? node.arguments : node.actuals;
    return items.length > mostArguments && items.some(isNamed) ? items[1]?.first : undefined;
  }
  if (node.kind !== "subprogram_specification") return undefined;
  const count = node.parameters.length + Number(node.isFunction);
  return count > mostParameters ? node.parameters[0] && node.parameters[0].first - 1 : undefined;
}
