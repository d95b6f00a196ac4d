import { printable } from "@adapipe/cli";
import type { Declaration } from "../model.ts";

export interface Edge {
  readonly from: Declaration;
  readonly to: Declaration;
  readonly isDashed: boolean;
}

/** Overloads share a name, so a node goes by its place. `chosen` are drawn in bold. */
export function dotGraph(
  name: string,
  direction: "LR" | "BT",
  chosen: readonly Declaration[],
  edges: readonly Edge[],
): string {
  const bold = new Set(chosen.map(({ key }) => key));
  const nodes = new Map([...chosen, ...edges.flatMap(({ from, to }) => [from, to])].map((node) => [node.key, node]));
  const lines = new Set([
    `rankdir=${direction};`,
    "node [shape=box];",
    ...Array.from(nodes.values(), ({ key, qualifiedName }) => {
      return `${quoted(key)} [label=${quoted(qualifiedName)}${bold.has(key) ? ", style=bold" : ""}];`;
    }),
    ...edges.map(
      ({ from, to, isDashed }) => `${quoted(from.key)} -> ${quoted(to.key)}${isDashed ? " [style=dashed]" : ""};`,
    ),
  ]);
  return `digraph ${name} {\n${Array.from(lines, (line) => `  ${line}\n`).join("")}}\n`;
}

function quoted(text: string): string {
  return `"${printable(text).replace(/["\\]/g, "\\$&")}"`;
}
