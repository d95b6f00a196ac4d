// The layout of project files.
import type { gpr } from "@adapipe/project";
import { Token } from "@adapipe/syntax";
import { sideOf } from "./ada/expressions.ts";
import { align, block, type Doc, group, hang, line, type Row, span, table, wrap } from "./doc/doc.ts";
import { after, enclosing, filled, filledIfShort, inside, spanOf } from "./lists.ts";
import type { Printer } from "./printer.ts";

export function projectFile(p: Printer, { imports, project }: gpr.ProjectFile): Doc {
  const withs = imports.map(({ first, paths }) => [line(first), align(spanOf(paths), filled(paths))]);
  return [withs, project && [line(project.first), unit(p, project)]];
}

function unit(p: Printer, node: gpr.ProjectDeclaration | gpr.PackageDeclaration): Doc {
  const { first, name, declarations, endName } = node;
  if (!endName) return hang(node, wrap(span(name.last + 1, node.last)));
  const word = p.find(Token.Is, name.last);
  const parent = word > name.last + 1 ? hang(span(first, word), wrap(span(name.last + 1, word))) : undefined;
  return [parent, sequence(p, declarations, word + 1), line(endName.first - 1)];
}

function sequence(p: Printer, items: readonly gpr.Declaration[], start: number): Doc {
  const docs = items.map((item) => [line(item.first), declaration(p, item)]);
  return block(span(start, items.at(-1)?.last ?? start - 1), [p.aligns ? variableTables(p, items) : undefined, docs]);
}

function variableTables(p: Printer, items: readonly gpr.Declaration[]): Doc {
  const runs: Row[][] = [];
  for (const [index, item] of items.entries()) {
    if (item.kind !== "variable_declaration" || (p.options.keepLineBreaks && !p.mustStartLine(item.first))) continue;
    const before = items[index - 1];
    const continues =
      before?.kind === "variable_declaration" && !before.type === !item.type && !p.followsBlank(item.first);
    if (!continues || runs.length === 0) runs.push([]);
    const assign = item.value.first - 1;
    runs.at(-1)?.push({
      first: item.first,
      last: item.last,
      stops: item.type ? [item.first + 1, assign] : [assign],
      firstLineEnd: assign,
    });
  }
  return runs.map(table);
}

function declaration(p: Printer, node: gpr.Declaration): Doc {
  switch (node.kind) {
    case "type_declaration":
      return hang(node, parenthesized(p, node.values));
    case "variable_declaration":
    case "attribute_declaration":
      return hang(node, after(p, node.value, expression(p, node.value)));
    case "package_declaration":
      return unit(p, node);
    case "case_construction":
      return [
        block(
          span(node.selector.last + 2, node.last - 3),
          node.arms.map((arm) => caseArm(p, arm)),
        ),
        line(node.last - 2),
      ];
    case "null_declaration":
      return undefined;
  }
}

function caseArm(p: Printer, { first, choices, declarations }: gpr.CaseArm): Doc {
  const all = spanOf(choices);
  return [line(first), align(all, filled(choices)), sequence(p, declarations, all.last + 2)];
}

function expression(p: Printer, node: gpr.Expression): Doc {
  return group(node, () => {
    if (node.kind === "string_list") return node.items.length > 0 ? items(p, node.items) : undefined;
    if (node.kind === "function_call")
      return node.arguments.length > 0 ? hang(node, parenthesized(p, node.arguments)) : undefined;
    if (node.kind !== "concatenation") return undefined;
    return node.operands.map((operand, index) => {
      const doc = expression(p, operand);
      return index === 0 ? doc : wrap(span(sideOf(p, operand.first - 1, operand.first, true), operand.last), doc);
    });
  });
}

function parenthesized(p: Printer, list: readonly gpr.Expression[]): Doc {
  return after(
    p,
    enclosing(list),
    group(enclosing(list), () => items(p, list)),
  );
}

function items(p: Printer, list: readonly gpr.Expression[]): Doc {
  return inside(
    p,
    enclosing(list),
    filledIfShort(p, list, (item) => expression(p, item)),
  );
}
