import { type Arrow, FILLS, type Picture } from "@adapipe/picture";

const ARROWS: Readonly<Record<Arrow["look"], readonly string[]>> = {
  parent: ["arrowhead=empty"],
  spec: [],
  body: ["style=dashed"],
  limited: ["style=dotted"],
};

export function dotText({ boxes, arrows }: Picture): string {
  const nodes = boxes.map(({ id, label, file, look }) => {
    const attributes = [`fillcolor="${FILLS[look]}"`, ...attribute("label", id === label ? undefined : label)];
    return statement(quoted(id), [...attributes, ...attribute("tooltip", file)]);
  });
  const edges = arrows.map(({ from, to, look, label }) =>
    statement(`${quoted(from.id)} -> ${quoted(to.id)}`, [...ARROWS[look], ...attribute("label", label)]),
  );
  const defaults = '  rankdir=LR;\n  node [shape=box, style="rounded,filled", fontname="sans-serif"];\n';
  return `digraph units {\n${defaults}${nodes.join("")}${edges.join("")}}\n`;
}

function statement(subject: string, attributes: readonly string[]): string {
  return `  ${subject}${attributes.length > 0 ? ` [${attributes.join(", ")}]` : ""};\n`;
}

function attribute(name: string, value: string | undefined): string[] {
  return value === undefined ? [] : [`${name}=${quoted(value)}`];
}

function quoted(text: string): string {
  return `"${text.replace(/["\\]/g, "\\$&").replace(/\r\n?|\n/g, "\\n")}"`;
}
