import { type Entity, type Program, type Value, valueOfEntity } from "@adapipe/semantics";
import type { Node } from "@adapipe/syntax";

/** The visible part of a package, without comments, and with a value in place of each constant that hides its own. */
export function withValues(unit: Entity, program: Program): string | undefined {
  const { declaration, tree } = unit;
  if (declaration.kind !== "package_declaration") return undefined;
  const model = program.analyze(tree);
  const textOf = (item: Node): string => {
    const text = tree
      .text(item)
      .replace(/\s*--.*/g, "")
      .replaceAll("\r", "");
    const isConstant = item.kind === "number_declaration" || item.kind === "object_declaration";
    const [name] = isConstant ? item.names : [];
    const expression = isConstant ? item.expression : undefined;
    const entity = name && model.declaredBy(name);
    const value = entity && valueOfEntity(entity);
    if (!expression || value === undefined || !/['_][A-Za-z]/.test(tree.text(expression))) return text;
    const shown = literalOf(value, model.typeOf(expression)?.entity);
    return shown === undefined ? text : `${text.slice(0, text.indexOf(":="))}:= ${shown};`;
  };
  const items = declaration.visibleDeclarations.map((item, index, all) => {
    const previous = all[index - 1];
    const isApart = previous && tree.tokens.line(item.first) > tree.tokens.line(previous.last) + 1;
    return `${isApart ? "\n" : ""}   ${textOf(item)}\n`;
  });
  return `package System is\n${items.join("")}private\n   --  Not specified by the language\nend System;\n`;
}

function literalOf(value: Value, type: Entity | undefined): string | undefined {
  if (typeof value === "string") return undefined;
  if (typeof value !== "bigint") {
    const power = powerOfTwo(value.denominator);
    return value.numerator === 1n && power !== undefined ? `2.0 ** (-${power})` : undefined;
  }
  const definition = type?.declaration.kind === "full_type_declaration" ? type.declaration.definition : undefined;
  const literal = definition?.kind === "enumeration_type_definition" ? definition.literals[Number(value)] : undefined;
  if (type && literal) return type.tree.text(literal);
  const [exact, below] = [powerOfTwo(value < 0n ? -value : value), powerOfTwo(value + 1n)];
  if (exact !== undefined && exact >= 16) return value < 0n ? `-(2 ** ${exact})` : `2 ** ${exact}`;
  return below !== undefined && below >= 16 ? `2 ** ${below} - 1` : String(value);
}

function powerOfTwo(value: bigint): number | undefined {
  return /^10*$/.test(value.toString(2)) ? value.toString(2).length - 1 : undefined;
}
