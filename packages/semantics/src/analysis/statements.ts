// Goes through statements, resolving every name in them.
import {
  type BlockStatement,
  type DefiningName,
  type HandledSequenceOfStatements,
  type LoopStatement,
  type Node,
  NODE_KINDS,
  type NodeOf,
  type ParallelSpecification,
  type SequenceItem,
  walk,
} from "@adapipe/syntax";
import { entityIn } from "../declarations/declare.ts";
import { profileOf } from "../declarations/profiles.ts";
import type { Entity } from "../model/entity.ts";
import type { Scope } from "../model/scope.ts";
import { type Type, UNKNOWN } from "../model/type.ts";
import { doubtOfFit, resolveCall, resolveWithoutContext } from "../resolution/calls.ts";
import { resolveCondition, resolveIterator, resolveRaise, resolveSelector } from "../resolution/expressions.ts";
import { preferred } from "../resolution/preference.ts";
import { resolveChoice, resolveMark } from "../resolution/ranges.ts";
import type { Resolver } from "../resolution/resolver.ts";
import { analyzeAspects } from "./aspects.ts";
import { analyzeDeclaration, noteDeclared } from "./declarations.ts";
import { analyzeTasking } from "./tasking.ts";
import { analyzeBody, noteEnd } from "./units.ts";

export function analyzeHandled(
  r: Resolver,
  { statements, handlers, finalStatements }: HandledSequenceOfStatements,
): void {
  analyzeStatements(r, statements);
  for (const handler of handlers) {
    for (const choice of handler.choices) if (choice.kind !== "others_choice") resolveMark(r, choice);
    const { choiceParameter } = handler;
    const inner = choiceParameter ? r.in(r.scope.open(handler.first, undefined, "statement", [handler])) : r;
    if (choiceParameter) noteDeclared(inner, choiceParameter);
    analyzeStatements(inner, handler.statements);
  }
  analyzeStatements(r, finalStatements);
}

export function analyzeStatements(outer: Resolver, statements: readonly SequenceItem[] | undefined): void {
  if (!statements) return;
  // GNAT's extensions allow declarations among the statements.
  const declares = statements.some(isDeclaration);
  const r = declares
    ? outer.in(outer.scope.open(statements[0]?.first ?? 0, undefined, "statement", statements))
    : outer;
  for (const statement of statements) {
    if (r.facts?.isWanted(statement)) analyzeStatement(r, statement);
    r.forget();
  }
}

const DECLARATIONS = new Set(NODE_KINDS.filter((kind) => /_(declaration|body|instantiation|clause)$/.test(kind)));

function isDeclaration({ kind }: SequenceItem): boolean {
  return DECLARATIONS.has(kind);
}

function analyzeStatement(r: Resolver, node: SequenceItem): void {
  switch (node.kind) {
    case "assignment_statement":
      return analyzeAssignment(r, node);
    case "procedure_call_statement":
      return resolveCall(r, node.call);
    case "if_statement":
      for (const { condition, statements } of node.branches) {
        if (r.facts?.isWanted(condition)) resolveCondition(r, condition);
        analyzeStatements(r, statements);
      }
      return analyzeStatements(r, node.elseStatements);
    case "case_statement":
      return analyzeCase(r, node);
    case "loop_statement":
      return analyzeLoop(r, node);
    case "block_statement":
      return analyzeBlock(r, node);
    case "parallel_block_statement": {
      const inner = analyzeParallel(r, node.parallel);
      for (const arm of node.arms) analyzeHandled(inner, arm);
      return;
    }
    case "simple_return_statement":
      if (node.expression) r.resolve(node.expression, resultType(r.scope));
      return resolveCondition(r, node.condition);
    case "extended_return_statement": {
      const inner = r.in(r.scope.open(node.first, undefined, "statement", [node.object]));
      analyzeDeclaration(inner, node.object);
      return node.handledStatements && analyzeHandled(inner, node.handledStatements);
    }
    case "exit_statement":
    case "continue_statement":
    case "goto_statement": {
      const target = node.kind === "goto_statement" ? node.label : node.loopName;
      if (target) resolveMark(r, target);
      return resolveCondition(r, node.condition);
    }
    case "raise_statement":
      resolveRaise(r, node);
      return resolveCondition(r, node.condition);
    case "label":
      return void noteStatementName(r, node.name);
    case "code_statement":
      return void r.resolve(node.expression);
    case "accept_statement":
    case "requeue_statement":
    case "delay_until_statement":
    case "delay_relative_statement":
    case "abort_statement":
    case "selective_accept":
    case "timed_entry_call":
    case "conditional_entry_call":
    case "asynchronous_select":
      return analyzeTasking(r, node);
    default:
      return analyzeDeclaration(r, node);
  }
}

/** RM 5.2: the two sides are resolved together. */
function analyzeAssignment(r: Resolver, { variable, expression }: NodeOf<"assignment_statement">): void {
  const targets = r.values(variable);
  r.target = targets.find(({ form }) => form === "implicit_dereference")?.type ?? targets[0]?.type ?? UNKNOWN;
  const fitting =
    targets.length > 1
      ? targets.filter(({ type }) => doubtOfFit(r, type, r.values(expression)) !== undefined)
      : targets;
  // An aggregate or a literal fits a reference type no better than what it refers to, which is what gets assigned.
  const referenced = fitting.filter(({ form }) => form === "implicit_dereference");
  const type = r.commit(variable, preferred(referenced.length > 0 ? referenced : fitting, UNKNOWN), UNKNOWN, "write");
  const assigned = r.resolve(expression, type);
  if (r.facts && type.specific && !assigned.specific) r.facts.mayPassTags = true;
}

function resultType(from: Scope): Type {
  for (let scope: Scope | undefined = from; scope; scope = scope.parent) {
    const { owner, role } = scope.part;
    if (role === "body" && owner?.isOverloadable) return profileOf(owner).result ?? UNKNOWN;
  }
  return UNKNOWN;
}

function analyzeCase(r: Resolver, { selector, alternatives }: NodeOf<"case_statement">): void {
  const type = resolveSelector(r, selector);
  for (const { first, choices, statements } of alternatives) {
    const bindings = choices.flatMap(bindingsIn);
    const inner = bindings.length > 0 ? r.in(r.scope.open(first, undefined, "statement", bindings)) : r;
    for (const choice of choices) resolveChoice(r, choice, type);
    for (const { name } of bindings) noteDeclared(inner, name);
    analyzeStatements(inner, statements);
  }
}

function bindingsIn(choice: Node): NodeOf<"pattern_binding">[] {
  const bindings: NodeOf<"pattern_binding">[] = [];
  if (choice.kind === "aggregate")
    walk(choice, (node) => void (node.kind === "pattern_binding" && bindings.push(node)));
  return bindings;
}

/** A label or the name of a loop or block, which the nearest body or block declares. */
function noteStatementName(r: Resolver, name: DefiningName | undefined): Entity | undefined {
  for (let scope: Scope | undefined = r.scope; name && scope; scope = scope.parent) {
    if (entityIn(scope.part, name)) return noteDeclared(r.in(scope), name);
  }
  return undefined;
}

function analyzeParallel(r: Resolver, parallel: ParallelSpecification | undefined): Resolver {
  if (!parallel) return r;
  if (parallel.chunks) resolveWithoutContext(r, parallel.chunks);
  analyzeAspects(r, parallel.aspects, undefined);
  const inner = r.in(r.scope.open(parallel.first, undefined, "statement", [parallel]));
  if (parallel.chunkParameter) noteDeclared(inner, parallel.chunkParameter);
  return inner;
}

function analyzeLoop(outer: Resolver, node: LoopStatement): void {
  const { scheme } = node;
  const entity = noteStatementName(outer, node.name);
  const r = analyzeParallel(outer, node.parallel);
  const declares = scheme !== undefined && scheme.kind !== "while_scheme";
  const inner = declares || entity ? r.in(r.scope.open(node.first, entity, "statement", declares ? [scheme] : [])) : r;
  if (scheme?.kind === "while_scheme") resolveCondition(r, scheme.condition);
  else if (scheme?.kind === "procedural_iterator") analyzeProcedural(r, inner, scheme);
  else if (scheme) resolveIterator(r, node, scheme, UNKNOWN, inner);
  analyzeStatements(inner, node.statements);
  noteEnd(r, node.endName, entity);
}

/** RM 5.5.3. Where no `<>` stands for the loop's body, the call has one argument less than its procedure. */
function analyzeProcedural(
  r: Resolver,
  inner: Resolver,
  { parameters, call, filter }: NodeOf<"procedural_iterator">,
): void {
  const hasBox = call.kind === "application" && call.arguments.some(({ value }) => value.kind === "box");
  const box = { kind: "box", first: call.last, last: call.last } as const;
  const given = call.kind === "application" ? call.arguments : [];
  const completed: Node = {
    kind: "application",
    first: call.first,
    last: call.last,
    prefix: call.kind === "application" ? call.prefix : call,
    arguments: [...given, { ...box, kind: "association", choices: [], value: box }],
  };
  resolveCall(r, hasBox ? call : completed);
  for (const parameter of parameters) {
    if (parameter.kind === "defining_name") noteDeclared(inner, parameter);
    else analyzeDeclaration(inner, parameter);
  }
  resolveCondition(inner, filter);
}

function analyzeBlock(r: Resolver, node: BlockStatement): void {
  const { first, name, declarations = [], handledStatements, endName } = node;
  const entity = noteStatementName(r, name);
  const inner = r.in(r.scope.open(first, entity, "statement", [...declarations, handledStatements]));
  analyzeBody(inner, { declarations, handledStatements, endName }, entity);
}
