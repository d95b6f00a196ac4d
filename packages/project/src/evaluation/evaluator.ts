/** Runs the declarations of a project file, in order. */
import { choices } from "../diagnostics.ts";
import type * as gpr from "../gpr/nodes.ts";
import { declareAttribute } from "./attributes.ts";
import type { Context } from "./context.ts";
import { evaluate } from "./expressions.ts";
import { resolvePrefix, resolveType, resolveVariable, visibleVariable } from "./references.ts";
import { Scope, type Variable } from "./scope.ts";
import { type Computed, UNKNOWN } from "./values.ts";

export function evaluateDeclarations(context: Context, declarations: readonly gpr.Declaration[]): void {
  for (const declaration of declarations) declare(context, declaration);
}

function declare(context: Context, node: gpr.Declaration): void {
  switch (node.kind) {
    case "type_declaration":
      return declareType(context, node);
    case "variable_declaration":
      return declareVariable(context, node);
    case "attribute_declaration":
      return declareAttribute(context, node);
    case "package_declaration":
      return declarePackage(context, node);
    case "case_construction":
      return evaluateCase(context, node);
    case "null_declaration":
      return;
  }
}

/** Types and packages stand directly in a project, and each name once. */
function mayDeclare(
  context: Context,
  what: string,
  name: gpr.Identifier,
  declared: ReadonlyMap<string, unknown>,
): boolean {
  if (context.inCase || context.scope !== context.project.own) {
    const where = context.inCase ? "a case construction" : "a package";
    context.report("project-declaration", name, `a ${what} cannot be declared inside ${where}`);
    return false;
  }
  if (declared.has(name.key)) context.report("project-declaration", name, `${what} ${name.text} is declared twice`);
  return !declared.has(name.key);
}

function declareType(context: Context, { name, values }: gpr.TypeDeclaration): void {
  const { types } = context.project;
  if (mayDeclare(context, "type", name, types)) types.set(name.key, [...distinct(context, values)]);
}

function distinct(context: Context, literals: readonly gpr.StringLiteral[]): Set<string> {
  const seen = new Set<string>();
  for (const literal of literals) {
    if (seen.has(literal.value)) context.report("project-declaration", literal, `"${literal.value}" is given twice`);
    seen.add(literal.value);
  }
  return seen;
}

function declareVariable(context: Context, node: gpr.VariableDeclaration): void {
  const { name } = node;
  const earlier = context.scope.variables.get(name.key);
  const type = node.type && resolveType(context, node.type);
  let value = evaluate(context, node.value, type);
  if (type) value = checkTyped(context, node, type, value);

  if (context.inCase && !visibleVariable(context, name.key)) {
    context.reportUnknown(name, `variable ${name.text} must be declared before the case construction`);
    context.scope.variables.set(name.key, { name: name.text, value: UNKNOWN, type });
  }
  const kind = earlier?.value.kind ?? "unknown";
  if (kind !== "unknown" && value.kind !== "unknown" && value.kind !== kind) {
    context.report("project-declaration", node.value, `variable ${name.text} holds a ${kind}, not a ${value.kind}`);
  } else if (context.mode !== "skipped") {
    context.scope.variables.set(name.key, { name: earlier?.name ?? name.text, value, type: type ?? earlier?.type });
  }
}

function checkTyped(
  context: Context,
  node: gpr.VariableDeclaration,
  type: readonly string[],
  value: Computed,
): Computed {
  if (value.kind === "list") context.report("project-declaration", node.value, "a typed variable holds one string");
  if (value.kind !== "string") return UNKNOWN;
  if (type.includes(value.text)) return value;
  if (context.mode === "taken") {
    const text = `"${value.text}" is not a value of ${node.name.text}, which can be ${choices(type)}`;
    context.report("scenario-value", node.name, text);
  }
  return UNKNOWN;
}

function declarePackage(context: Context, node: gpr.PackageDeclaration): void {
  const { project } = context;
  const { name } = node;
  if (!mayDeclare(context, "package", name, project.packages)) return;
  const forbidden = ["naming", "compiler", ...(project.qualifier === "aggregate" ? ["install"] : ["linker"])];
  if (project.isAggregate && forbidden.includes(name.key)) {
    context.report("project-declaration", name, `an ${project.qualifier} project cannot have package ${name.text}`);
  }
  const original = node.renames ?? node.extends;
  const scope = original ? copyPackage(context, name, original) : new Scope(name.key);
  project.packages.set(name.key, scope);
  context.scope = scope;
  evaluateDeclarations(context, node.declarations);
  context.scope = project.own;
}

function copyPackage(context: Context, name: gpr.Identifier, original: gpr.Name): Scope {
  const isNamesake = original.parts.length > 1 && original.parts.at(-1)?.key === name.key;
  if (!isNamesake) context.report("project-declaration", original, `expected another project's package ${name.text}`);
  const found = isNamesake ? resolvePrefix(context, original.parts)?.scope : undefined;
  if (found?.name === name.key) return found.copy();
  const unknown = new Scope(name.key);
  unknown.incomplete = true;
  return unknown;
}

function evaluateCase(context: Context, node: gpr.CaseConstruction): void {
  const variable = node.selector.kind === "name" ? resolveVariable(context, node.selector) : undefined;
  if (variable) checkChoices(context, node, variable);
  const { mode, inCase } = context;
  context.inCase = true;
  if (variable?.value.kind === "string" || mode === "skipped") {
    const value = variable?.value.kind === "string" ? variable.value.text : undefined;
    const taken = node.arms.find((arm) => arm.choices.some((each) => each.kind === "others" || each.value === value));
    for (const arm of node.arms) {
      context.mode = arm === taken ? mode : "skipped";
      evaluateDeclarations(context, arm.declarations);
    }
  } else {
    context.mode = "perhaps";
    evaluateEveryArm(context, node, variable !== undefined && uncovered(node, variable)?.length === 0);
  }
  Object.assign(context, { mode, inCase });
}

/** With an unknown selector, keeps what holds whichever alternative is taken. */
function evaluateEveryArm(context: Context, node: gpr.CaseConstruction, isCovered: boolean): void {
  const { scope } = context;
  const before = scope.copy();
  let certain = isCovered || hasOthers(node) ? undefined : before.copy();
  for (const arm of node.arms) {
    scope.become(before);
    evaluateDeclarations(context, arm.declarations);
    certain ??= scope.copy();
    certain.merge(scope);
  }
  scope.become(certain ?? before);
}

function literalsOf(node: gpr.CaseConstruction): gpr.StringLiteral[] {
  return node.arms.flatMap((arm) => arm.choices.filter((choice) => choice.kind === "string_literal"));
}

function hasOthers(node: gpr.CaseConstruction): boolean {
  return node.arms.some((arm) => arm.choices.some((choice) => choice.kind === "others"));
}

/** The values of a typed variable that no alternative names. */
function uncovered(node: gpr.CaseConstruction, { type }: Variable): string[] | undefined {
  const named = new Set(literalsOf(node).map((literal) => literal.value));
  return type?.filter((value) => !named.has(value));
}

function checkChoices(context: Context, node: gpr.CaseConstruction, variable: Variable): void {
  const { name, type, value } = variable;
  if (value.kind === "list") context.report("project-declaration", node.selector, `${name} is a list, not a string`);
  if (!type) return;
  const literals = literalsOf(node);
  const allowed = new Set(type);
  distinct(context, literals);
  const strangers = literals.filter((literal) => !allowed.has(literal.value));
  for (const literal of strangers) {
    const text = `"${literal.value}" is not a value of ${name}, which can be ${choices(type)}`;
    context.report("project-declaration", literal, text);
  }
  const missing = hasOthers(node) ? [] : (uncovered(node, variable) ?? []);
  if (missing.length > 0 && strangers.length === 0 && !context.project.own.incomplete) {
    context.report("project-case", node, `no alternative covers ${choices(missing)}`);
  }
}
