// RM 7, 9.1, 9.4, 10 and 12: compilation units, packages, tasks, protected units and generics.
import {
  type BodyFields,
  type Compilation,
  type CompilationUnit,
  type ConcurrentDeclaration,
  type GenericDeclaration,
  type NodeOf,
  type PackageDeclaration,
  type Subunit,
  Token,
} from "@adapipe/syntax";
import { type Doc, group, hang, line, span, wrap } from "../doc/doc.ts";
import { spanOf } from "../lists.ts";
import type { Printer } from "../printer.ts";
import { aspectLines } from "./aspects.ts";
import { printItem } from "./print.ts";
import { addRequestedBreaks } from "./requested-breaks.ts";
import { lines, sequence } from "./sequences.ts";
import { handled } from "./statements.ts";
import { discriminantPart, progenitors } from "./types.ts";

export function compilation(p: Printer, root: Compilation): Doc {
  addRequestedBreaks(p, root);
  return root.units.map((unit) => compilationUnit(p, unit));
}

function compilationUnit(p: Printer, unit: CompilationUnit): Doc {
  const { context, item, pragmas } = unit;
  const isApart = p.options.insertBlankLines && context.length > 0;
  return [
    lines(p, context),
    item && [
      line(item.first - Number(unit.private), isApart),
      unit.private && p.mustStartLine(item.first) ? line(item.first) : undefined,
      printItem(p, item),
    ],
    lines(p, pragmas),
  ];
}

export function subunit(p: Printer, { body }: Subunit): Doc {
  return [line(body.first), printItem(p, body)];
}

export function generic(p: Printer, { first, formals, unit }: GenericDeclaration): Doc {
  return [sequence(p, formals, first + 1), line(unit.first), printItem(p, unit)];
}

export function specification(p: Printer, node: PackageDeclaration | ConcurrentDeclaration): Doc {
  const { first, name, visibleDeclarations, privateDeclarations } = node;
  const concurrent = node.kind === "package_declaration" ? undefined : node;
  const headEnd = (concurrent?.discriminantPart ?? name).last;
  const word = (node.aspects.at(-1)?.last ?? headEnd) + 1;
  const head = group(span(first, word), () => [
    hang(span(first, headEnd), discriminantPart(p, concurrent?.discriminantPart)),
    aspectLines(p, node.aspects),
    p.is(word, Token.Is) && word > name.last + 1 ? line(word) : undefined,
  ]);
  if (!p.is(word, Token.Is)) return head;
  const interfaces = concurrent?.interfaces ?? [];
  const start = interfaces.length > 0 ? spanOf(interfaces).last + 2 : word + 1;
  const parents =
    interfaces.length > 0
      ? hang(span(word, start - 1), wrap(span(word + 1, start - 1), progenitors(p, interfaces)))
      : undefined;
  const next = (visibleDeclarations.at(-1)?.last ?? start - 1) + 1;
  const privatePart = privateDeclarations && [
    sequence(p, privateDeclarations, next + 1),
    line((privateDeclarations.at(-1)?.last ?? next) + 1),
  ];
  return [head, parents, sequence(p, visibleDeclarations, start), line(next), privatePart];
}

export function body(p: Printer, node: NodeOf<"package_body" | "task_body" | "protected_body">): Doc {
  const word = (node.aspects.at(-1) ?? node.name).last + 1;
  const head =
    node.aspects.length > 0
      ? group(span(node.first, word), () => [aspectLines(p, node.aspects), line(word)])
      : undefined;
  const handledStatements = node.kind === "protected_body" ? undefined : node.handledStatements;
  return [head, bodyPart(p, { declarations: node.declarations, handledStatements }, word)];
}

/** What follows the `is` of a body, which is the token `word`. */
export function bodyPart(
  p: Printer,
  { declarations, handledStatements }: Omit<BodyFields, "endName">,
  word: number,
): Doc {
  const next = (declarations.at(-1)?.last ?? word) + 1;
  return [sequence(p, declarations, word + 1), line(next), handledStatements && handled(p, handledStatements)];
}
