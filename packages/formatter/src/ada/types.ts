// RM 3.2 to 3.10 and 13: types and their representation.
import {
  type AspectClause,
  type DerivedTypeDefinition,
  type DiscriminantPart,
  type Name,
  type NodeOf,
  type RecordDefinition,
  type SubtypeIndication,
  Token,
  type TypeDefinition,
} from "@adapipe/syntax";
import { type Doc, group, hang, line, type Span, span, wrap } from "../doc/doc.ts";
import { after, enclosing, list, spanOf, withPrevious } from "../lists.ts";
import type { Printer } from "../printer.ts";
import { aspectLines, withAspects } from "./aspects.ts";
import { actualPart, valueAfter } from "./associations.ts";
import { header } from "./headers.ts";
import { print } from "./print.ts";
import { sequence } from "./sequences.ts";
import { formalPart, profile } from "./subprograms.ts";

type TypeDeclaration = NodeOf<
  | "full_type_declaration"
  | "private_type_declaration"
  | "private_extension_declaration"
  | "incomplete_type_declaration"
  | "formal_type_declaration"
  | "subtype_declaration"
>;

export function declaration(p: Printer, node: TypeDeclaration): Doc {
  const definition =
    node.kind === "subtype_declaration" ? node.subtype : "definition" in node ? node.definition : undefined;
  const record = recordOf(definition);
  const lay = (head: Span): Doc =>
    hang(head, [
      node.kind === "subtype_declaration" ? undefined : discriminantPart(p, node.discriminantPart),
      definition && afterIs(p, definition, span(definition.first, record ? record.first - 1 : definition.last)),
    ]);
  if (!record) return group(node, () => withAspects(p, node, lay));
  return [
    header(span(node.first, record.first), "auto", () => lay(span(node.first, record.first - 1))),
    sequence(p, record.components, record.first + 1),
    line(spanOf(record.components).last + 1),
    node.aspects.length > 0 ? group(span(record.last, node.last), () => aspectLines(p, node.aspects)) : undefined,
  ];
}

/** The record of a definition, unless it is `null record`. */
export function recordOf(definition: TypeDefinition | SubtypeIndication | undefined): RecordDefinition | undefined {
  const record =
    definition?.kind === "record_type_definition"
      ? definition.record
      : definition?.kind === "derived_type_definition"
        ? definition.extension
        : undefined;
  return record && record.components.length > 0 ? record : undefined;
}

export function discriminantPart(p: Printer, part: DiscriminantPart | undefined): Doc {
  return part?.kind === "known_discriminant_part"
    ? group(withPrevious(part), () => formalPart(p, part.discriminants))
    : undefined;
}

/** `words` is the definition, less any record that takes lines of its own. */
function afterIs(p: Printer, node: TypeDefinition | SubtypeIndication, words: Span): Doc {
  if (words.last < words.first) return undefined;
  if (node.kind === "record_type_definition") return after(p, words, undefined);
  if (node.kind === "derived_type_definition")
    return after(
      p,
      words,
      group(words, () => derived(p, node, words)),
    );
  const hasFormals = node.kind === "access_to_subprogram_definition" && node.parameters.length > 0;
  const head = hasFormals ? span(node.first, enclosing(node.parameters).first - 1) : undefined;
  return after(p, words, print(p, node), (start) => head !== undefined && p.fits(start, head));
}

function derived(p: Printer, { parent, interfaces }: DerivedTypeDefinition, words: Span): Doc {
  const word = (interfaces.at(-1) ?? parent).last + 1;
  return hang(words, [
    print(p, parent),
    progenitors(p, interfaces),
    word < words.last ? wrap(span(word, words.last)) : undefined,
  ]);
}

type Definition = NodeOf<
  | "subtype_indication"
  | "access_to_subprogram_definition"
  | "array_type_definition"
  | "enumeration_type_definition"
  | "interface_type_definition"
  | "floating_point_definition"
  | "fixed_point_definition"
>;

export function definition(p: Printer, node: Definition): Doc {
  switch (node.kind) {
    case "subtype_indication": {
      const { constraint } = node;
      return hang(
        node,
        constraint?.kind === "composite_constraint" ? actualPart(p, constraint.associations) : clause(p, constraint),
      );
    }
    case "access_to_subprogram_definition":
      return hang(node, profile(p, node.parameters, node.result));
    case "array_type_definition": {
      const of = span(spanOf(node.indexes).last + 2, node.last);
      return hang(node, [list(p, node.indexes, (index) => print(p, index)), wrap(of, print(p, node.component))]);
    }
    case "enumeration_type_definition":
      return list(p, node.literals, () => undefined);
    case "interface_type_definition":
      return hang(node, progenitors(p, node.interfaces));
    case "floating_point_definition":
      return hang(node, [print(p, node.digits), clause(p, node.range)]);
    case "fixed_point_definition":
      return hang(node, [print(p, node.delta), print(p, node.digits), clause(p, node.range)]);
  }
}

function clause(
  p: Printer,
  node: NodeOf<"range_constraint" | "digits_constraint" | "delta_constraint"> | undefined,
): Doc {
  return node && wrap(node, print(p, node));
}

export function progenitors(p: Printer, interfaces: readonly Name[]): Doc {
  return interfaces.map((name) => (p.is(name.first - 1, Token.And) ? wrap(withPrevious(name)) : undefined));
}

export function representation(p: Printer, node: AspectClause): Doc {
  if (node.kind === "record_representation_clause") {
    const word = node.localName.last + 2;
    const head = header(span(node.first, word), "auto", () => undefined);
    return [head, sequence(p, node.clauses, word + 1), line((node.clauses.at(-1)?.last ?? word) + 1)];
  }
  const value =
    node.kind === "at_clause"
      ? node.address
      : node.kind === "attribute_definition_clause"
        ? node.expression
        : node.aggregate;
  return group(node, () => hang(node, valueAfter(p, value)));
}
