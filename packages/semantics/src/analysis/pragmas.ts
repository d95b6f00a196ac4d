// RM 2.8: the names in pragmas.
import type { Association, Node, Pragma } from "@adapipe/syntax";
import { tableOf } from "../declarations/declare.ts";
import type { Entity } from "../model/entity.ts";
import { atEndOf } from "../declarations/aspects.ts";
import { resolveCall, resolveWithoutContext } from "../resolution/calls.ts";
import { resolveCondition } from "../resolution/expressions.ts";
import type { Resolver } from "../resolution/resolver.ts";
import { aspectScope } from "./aspect-scopes.ts";
import { resolveCases, resolveNames, resolveQuietly } from "./aspects.ts";
import { resolveLocalName } from "./local-names.ts";
import { PRAGMA_RULES } from "./rule-tables.ts";

/** These stand after a subprogram's declaration, and see what its aspects would. */
const CONTRACTS = new Set([
  "precondition",
  "postcondition",
  "pre",
  "post",
  "pre_class",
  "post_class",
  "contract_cases",
  "global",
  "depends",
]);
/** Their first argument is a type, which the second names as the current instance. */
const ON_TYPES = new Set(["predicate", "invariant", "type_invariant"]);
/** A named argument has its place whatever its position. */
const NAMED_RULES = new Map([
  ["convention", "w"],
  ["entity", "n"],
  ["on", "n"],
  ["message", "e"],
  ["external_name", "e"],
  ["link_name", "e"],
  ["reason", "e"],
  ["parameter_types", "q"],
  ["result_type", "q"],
]);

export function analyzePragma(outer: Resolver, node: Pragma): void {
  const { key } = node.name;
  if (key === "debug") return analyzeDebug(outer, node.arguments);
  const rules = PRAGMA_RULES.get(key);
  if (rules === undefined) return;
  let r = CONTRACTS.has(key) ? contractResolver(outer, node) : outer;
  for (const [index, argument] of node.arguments.entries()) {
    const positional = rules[Math.min(index, rules.length - 1)] ?? "w";
    const [choice] = argument.choices;
    const named = choice?.kind === "identifier" && !"gk".includes(positional) ? NAMED_RULES.get(choice.key) : undefined;
    const rule = named === "n" && rules.includes("i") ? "i" : (named ?? positional);
    const entity = resolveArgument(r, rule, argument, node);
    if (entity && ON_TYPES.has(key)) r = r.in(aspectScope(entity));
  }
}

function resolveArgument(r: Resolver, rule: string, argument: Association, pragma: Pragma): Entity | undefined {
  const { value } = argument;
  if (rule === "n" || rule === "i")
    return namesSomething(value, pragma.name.key)
      ? resolveLocalName(r, value, rule === "i" ? "body" : "read", pragma).entity
      : undefined;
  if (rule === "c") resolveCondition(r, value);
  if (rule === "e") resolveWithoutContext(r, value);
  if (rule === "q") resolveQuietly(r, value);
  if (rule === "g") resolveNames(r, argument);
  if (rule === "k") resolveCases(r, value);
  return undefined;
}

/** A string is an operator's name, except where it is a message or a pattern. */
function namesSomething(value: Node, key: string): boolean {
  const takesText = key === "warnings" || key === "style_checks" || key === "obsolescent";
  if (value.kind === "identifier") return !takesText || (value.key !== "on" && value.key !== "off");
  return value.kind === "selected_component" || (value.kind === "string_literal" && !takesText);
}

function contractResolver(r: Resolver, pragma: Pragma): Resolver {
  const subject = tableOf(r.scope.part).entities.findLast(({ declaration }) => declaration.last < pragma.first);
  const isAfterSubprogram =
    subject && (subject.isOverloadable || subject.generic) && subject.declaration.kind !== "subprogram_body";
  return r.in(isAfterSubprogram ? aspectScope(subject) : atEndOf(r.scope));
}

/** `pragma Debug ([Condition,] Call)` */
function analyzeDebug(r: Resolver, associations: readonly Association[]): void {
  const call = associations.at(-1)?.value;
  if (associations.length > 1) resolveCondition(r, associations[0]?.value);
  if (call) resolveCall(r, call);
}
