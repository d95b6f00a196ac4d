// RM 13.1.1: aspect specifications.
import { type Aspect, type GlobalAspectDefinition, type GlobalAspectElement, Token } from "@adapipe/syntax";
import { align, broken, type Doc, group, hang, line, shift, type Span, span } from "../doc/doc.ts";
import { filled, list, onePerLine, spanOf, tables, withPrevious } from "../lists.ts";
import type { Printer } from "../printer.ts";
import { valueAfter } from "./associations.ts";
import { print } from "./print.ts";

/** A declaration that does not fit on one line. `lay` is given the part before its aspects, which may still fit. */
export function withAspects(
  p: Printer,
  node: Span & { readonly aspects: readonly Aspect[] },
  lay: (head: Span) => Doc,
): Doc {
  if (node.aspects.length === 0) return lay(node);
  const head = span(node.first, spanOf(node.aspects).first - 2);
  return [group(head, () => lay(head)), aspectLines(p, node.aspects)];
}

/** One short aspect shares a continuation line with its `with`. Otherwise `with` stands alone, and each takes a line. */
export function aspectLines(p: Printer, aspects: readonly Aspect[]): Doc {
  if (aspects.length === 0) return undefined;
  const all = spanOf(aspects);
  const whole = withPrevious(all);
  return broken(withPrevious(whole), ({ indent, tail }) => {
    const rows = aspects.flatMap(({ first, last, definition }) =>
      definition ? { first, last, stops: [definition.first - 1] } : [],
    );
    const each = [
      tables(p, rows),
      onePerLine(aspects, (aspect) => hang(aspect, aspect.definition && valueAfter(p, aspect.definition))),
    ];
    const sharesLine = p.options.keepLineBreaks
      ? !p.mustStartLine(all.first)
      : aspects.length === 1 && p.fits(indent + p.continuation, whole, tail);
    if (sharesLine) return shift(whole, [line(whole.first), align(all, each)], p.continuation);
    return [line(whole.first), shift(all, [line(all.first), each], p.continuation)];
  });
}

export function globalAspect(p: Printer, node: GlobalAspectDefinition): Doc {
  const element = ({ names }: GlobalAspectElement): Doc =>
    align(
      spanOf(names),
      filled(names, (name) => print(p, name)),
    );
  return p.is(node.first, Token.LeftParen) ? list(p, node.elements, element) : undefined;
}
