// RM 9.1, 9.4 and 9.5.2: tasks, protected units and entries.
import { Token } from "../lexer/token.ts";
import type {
  ConcurrentDeclaration,
  Declaration,
  DiscreteRange,
  EntryIndexSpecification,
  Name,
  NodeKind,
  Overriding,
  SpecificationFields,
} from "../tree/nodes.ts";
import { parseAspects } from "./aspects.ts";
import { parseBodyFields, parseSpecificationFields, parseStubTail } from "./bodies.ts";
import { closeConstruct, NO_FOLLOWERS, openConstruct, parseItems } from "./constructs.ts";
import { parseKeywordDeclaration, reportMisplaced } from "./declarations.ts";
import { parseExpression } from "./expressions.ts";
import { parseDefiningIdentifier, parseSubtypeMark } from "./names.ts";
import { parseComponentDeclaration } from "./objects.ts";
import { NONE, type Parser } from "./parser.ts";
import { atFormalPart, parseDiscriminantPart, parseFormalPart } from "./profiles.ts";
import { parseDiscreteRange } from "./ranges.ts";
import { close, endHeader, endItem, unexpected } from "./recovery.ts";

const ANYWHERE: NodeKind[] = [
  "error",
  "pragma",
  "attribute_definition_clause",
  "at_clause",
  "enumeration_representation_clause",
  "record_representation_clause",
];
const OPERATIONS: NodeKind[] = [
  "subprogram_declaration",
  "null_procedure_declaration",
  "expression_function_declaration",
];
const parseTaskItem = itemParser("a task specification", ["entry_declaration"]);
const parseProtectedItem = itemParser("a protected specification", [
  ...OPERATIONS,
  "entry_declaration",
  "component_declaration",
]);
const parseProtectedBodyItem = itemParser("a protected body", [...OPERATIONS, "subprogram_body", "entry_body"]);
const NO_DEFINITION: SpecificationFields = {
  visibleDeclarations: NONE,
  privateDeclarations: undefined,
  endName: undefined,
};

function itemParser(place: string, kinds: readonly NodeKind[]): (p: Parser) => Declaration {
  const allowed = new Set([...ANYWHERE, ...kinds]);
  return (p) => {
    const item =
      parseKeywordDeclaration(p) ?? (p.atIdentifier() ? parseComponentDeclaration(p) : unexpected(p, "a declaration"));
    if (!allowed.has(item.kind)) reportMisplaced(p, item, `this declaration cannot stand in ${place}`);
    return item;
  };
}

export function parseTask(p: Parser): Declaration {
  const first = p.take();
  if (!p.accept(Token.Body)) {
    const kind = p.accept(Token.Type) ? "task_type_declaration" : "single_task_declaration";
    return parseConcurrentDeclaration(p, first, kind, parseTaskItem);
  }
  const name = parseDefiningIdentifier(p);
  const stubAspects = parseStubTail(p);
  if (stubAspects) return { kind: "task_body_stub", first, last: p.previous, name, aspects: stubAspects };
  const aspects = parseAspects(p);
  endHeader(p, Token.Is);
  const fields = parseBodyFields(p, first, name);
  return { kind: "task_body", first, last: p.previous, name, aspects, ...fields };
}

export function parseProtected(p: Parser): Declaration {
  const first = p.take();
  if (!p.accept(Token.Body)) {
    const kind = p.accept(Token.Type) ? "protected_type_declaration" : "single_protected_declaration";
    return parseConcurrentDeclaration(p, first, kind, parseProtectedItem);
  }
  const name = parseDefiningIdentifier(p);
  const stubAspects = parseStubTail(p);
  if (stubAspects) return { kind: "protected_body_stub", first, last: p.previous, name, aspects: stubAspects };
  const aspects = parseAspects(p);
  endHeader(p, Token.Is);
  const construct = openConstruct(p, first, undefined, name);
  const declarations = parseItems(p, construct, NO_FOLLOWERS, parseProtectedBodyItem);
  const endName = closeConstruct(p, construct);
  endItem(p);
  return { kind: "protected_body", first, last: p.previous, name, aspects, declarations, endName };
}

function parseConcurrentDeclaration(
  p: Parser,
  first: number,
  kind: ConcurrentDeclaration["kind"],
  parseItem: (p: Parser) => Declaration,
): Declaration {
  const name = parseDefiningIdentifier(p);
  if (kind.startsWith("single") && p.at(Token.LeftParen)) p.error('only a "type" can have discriminants');
  const discriminantPart = parseDiscriminantPart(p);
  const aspects = parseAspects(p);
  const isBare = parseItem === parseTaskItem && p.at(Token.Semicolon);
  if (isBare) endItem(p);
  else endHeader(p, Token.Is);
  const interfaces = isBare ? NONE : parseInterfaces(p);
  const fields = isBare ? NO_DEFINITION : parseSpecificationFields(p, first, name, parseItem);
  return { kind, first, last: p.previous, name, discriminantPart, aspects, interfaces, ...fields };
}

function parseInterfaces(p: Parser): readonly Name[] {
  if (!p.accept(Token.New)) return NONE;
  const interfaces = p.separated(Token.And, parseSubtypeMark);
  endHeader(p, Token.With);
  return interfaces;
}

export function parseEntry(p: Parser, first: number, overriding: Overriding | undefined): Declaration {
  p.take();
  const name = parseDefiningIdentifier(p);
  const index = p.at(Token.LeftParen) && p.peek(1) === Token.For ? parseEntryIndex(p) : undefined;
  const family = !index && p.at(Token.LeftParen) && !atFormalPart(p) ? parseFamily(p) : undefined;
  const parameters = parseFormalPart(p);
  const aspects = parseAspects(p);
  if (family || overriding || (!index && !p.at(Token.When) && !p.at(Token.Is))) {
    endItem(p);
    return { kind: "entry_declaration", first, last: p.previous, overriding, name, family, parameters, aspects };
  }
  p.expect(Token.When);
  const barrier = parseExpression(p);
  endHeader(p, Token.Is);
  const fields = parseBodyFields(p, first, name);
  return { kind: "entry_body", first, last: p.previous, name, index, parameters, aspects, barrier, ...fields };
}

function parseFamily(p: Parser): DiscreteRange {
  p.take();
  const family = parseDiscreteRange(p);
  close(p, Token.RightParen);
  return family;
}

function parseEntryIndex(p: Parser): EntryIndexSpecification {
  p.take();
  const first = p.take();
  const name = parseDefiningIdentifier(p);
  p.expect(Token.In);
  const family = parseDiscreteRange(p);
  const aspects = parseAspects(p);
  const last = p.previous;
  close(p, Token.RightParen);
  return { kind: "entry_index_specification", first, last, name, family, aspects };
}
