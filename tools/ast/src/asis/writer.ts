// Elements as text.
import type { SyntaxTree } from "@adapipe/syntax";
import { escape } from "../xml.ts";
import { ELEMENT_TYPES, type Query } from "./classes.ts";
import { type Element, extension, NOWHERE, type Part, type Span } from "./element.ts";

/** A chain of operators nests as deep as it is long, and its indentation would grow with the square of that. */
const DEEPEST_INDENT = 100;
const NIL: Element = { kind: "not_an_element", span: NOWHERE, parts: [] };

type Step = string | { readonly element: Element; readonly depth: number };

/** The lines of one document. A compact one has its slocs as attributes, and the source in comments. */
export function* documentLines(root: Element, tree: SyntaxTree, compact: boolean): Generator<string> {
  yield '<?xml version="1.0" encoding="UTF-8"?>\n';
  let nextLine = root.span.last < root.span.first ? Infinity : tree.tokens.line(root.span.first);
  const sourceLines = compact ? tree.source.text.split(/\r\n?|\n/) : [];
  const steps: Step[] = [{ element: root, depth: 0 }];
  for (let step = steps.pop(); step !== undefined; step = steps.pop()) {
    if (typeof step === "string") {
      yield step;
      continue;
    }
    const { element, depth } = step;
    const place = slocOf(element.span, tree);
    for (; compact && nextLine <= place[0]; nextLine++) yield comment(sourceLines[nextLine - 1] ?? "");
    for (const next of stepsOf(element, depth, place, compact).reverse()) steps.push(next);
  }
}

type Sloc = readonly [line: number, col: number, endline: number, endcol: number];

/** The end is the last character, not the one after it. */
function slocOf({ first, last }: Span, { tokens, source }: SyntaxTree): Sloc {
  if (last < first) return [1, 1, 0, 0];
  const [start, end] = [tokens.position(first), source.position(tokens.end(last))];
  return [start.line, start.column, end.line, end.column - 1];
}

function stepsOf({ kind, parts, attributes }: Element, depth: number, place: Sloc, compact: boolean): Step[] {
  const type = ELEMENT_TYPES.get(kind);
  if (!type || parts.length > type.queries.length) throw new Error(`there is no such element as this ${kind}`);
  const [outer, inner] = [indent(depth), indent(depth + 1)];
  const named = type.attributes.map((name) => ` ${name}="${escape(attributes?.[name] ?? "null")}"`).join("");
  const [line, col, endline, endcol] = place;
  const steps: Step[] = [
    compact
      ? `${outer}<${kind}${named} sloc="${line}:${col}..${endline}:${endcol}">\n`
      : `${outer}<${kind}${named}>\n${inner}<sloc line="${line}" col="${col}" endline="${endline}" endcol="${endcol}"/>\n`,
  ];
  for (const [index, query] of type.queries.entries()) {
    const children = childrenOf(query, parts[index]);
    if (compact && (children[0] ?? NIL) === NIL) continue;
    steps.push(`${inner}<${query.name}${children.length === 0 ? "/" : ""}>\n`);
    for (const element of children) steps.push({ element, depth: depth + 2 });
    if (children.length > 0) steps.push(`${inner}</${query.name}>\n`);
  }
  steps.push(`${outer}</${kind}>\n`);
  return steps;
}

/** The parser accepts more than the language does. What stands where it may not is wrapped, to keep the document valid. */
function childrenOf({ isList, holds, flag }: Query, part: Part): Element[] {
  if (!part) return isList ? [] : [NIL];
  const children = part === true ? [{ ...NIL, kind: flag ?? "" }] : "kind" in part ? [part] : part;
  return children.map((child) => (holds.kinds.has(child.kind) ? child : extension("misplaced", child.span, [child])));
}

function indent(depth: number): string {
  return " ".repeat(Math.min(depth, DEEPEST_INDENT));
}

/** A comment may not hold two hyphens in a row. */
function comment(line: string): string {
  // eslint-disable-next-line no-control-regex -- Nor may it hold control characters.
  return `<!-- ${line.replace(/[\x00-\x08\x0a-\x1f\ufffe\uffff]/g, " ").replace(/-(?=-)/g, "- ")} -->\n`;
}
