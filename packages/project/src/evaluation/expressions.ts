import type { Concatenation, Expression, FunctionCall, StringList } from "../gpr/nodes.ts";
import type { External } from "../model.ts";
import { BUILTINS, type Signature, splitExternal } from "./builtins.ts";
import type { Context } from "./context.ts";
import { noteExternal } from "./externals.ts";
import { readAttribute, resolveVariable } from "./references.ts";
import { isKnownPackage } from "./registry.ts";
import { type Computed, list, placeOf, plain, type Text, text, UNKNOWN } from "./values.ts";

/** A few lines of `X := X & X;` would otherwise fill the memory. */
const MAX_CHARACTERS = 16 * 1024 * 1024;
const MAX_ITEMS = 1_000_000;

/** `type` is that of the variable which the expression sets, and so tells what values an external may have. */
export function evaluate(context: Context, node: Expression, type?: readonly string[]): Computed {
  switch (node.kind) {
    case "string_literal":
      return text(node.value, context.spot(node));
    case "string_list":
      return evaluateList(context, node);
    case "concatenation":
      return concatenate(context, node);
    case "name":
      return resolveVariable(context, node)?.value ?? UNKNOWN;
    case "attribute_reference":
      return readAttribute(context, node);
    case "function_call":
      return call(context, node, type);
    case "unit_position": {
      const file = evaluateString(context, node.file);
      return file ? { ...file, position: node.position } : UNKNOWN;
    }
    case "error_expression":
      return UNKNOWN;
  }
}

function evaluateString(context: Context, node: Expression): Text | undefined {
  const value = evaluate(context, node);
  if (value.kind === "list") context.report("project-declaration", node, "expected a string here, not a list");
  return value.kind === "string" ? value : undefined;
}

function evaluateList(context: Context, node: StringList): Computed {
  const items = node.items.flatMap((item) => evaluateString(context, item) ?? []);
  return list(items, items.length < node.items.length);
}

function concatenate(context: Context, node: Concatenation): Computed {
  const values = node.operands.map((operand) => evaluate(context, operand));
  const firstList = values.findIndex(({ kind }) => kind === "list");
  if (values[0]?.kind === "string" && firstList >= 0) {
    const text = "a list cannot be appended to a string; put the string in parentheses";
    context.report("project-declaration", node.operands[firstList] ?? node, text);
    return UNKNOWN;
  }
  if (firstList >= 0) {
    const count = values.reduce((sum, value) => sum + (value.kind === "list" ? value.items.length : 1), 0);
    if (count > MAX_ITEMS) return tooLarge(context, node, "a list is longer than the limit of 1,000,000 items");
    const items = values.flatMap((value) => (value.kind === "list" ? value.items : known(value)));
    return list(items, !values.every(isWhole));
  }
  if (!values.every(isWhole)) return UNKNOWN;
  const pieces = values.flatMap(known).map((value) => value.text);
  const length = pieces.reduce((sum, piece) => sum + piece.length, 0);
  if (length > MAX_CHARACTERS) return tooLarge(context, node, "a string is longer than the limit of 16 MiB");
  return text(pieces.join(""), context.spot(node));
}

function known(value: Computed): Text[] {
  return value.kind === "string" ? [value] : [];
}

function isWhole(value: Computed): boolean {
  return value.kind === "string" || (value.kind === "list" && !value.partial);
}

function tooLarge(context: Context, node: Expression, message: string): Computed {
  context.report("project-limit", node, message);
  return UNKNOWN;
}

const EXTERNAL: Signature = { parameters: ["string", "string"], required: 1 };
const EXTERNAL_AS_LIST: Signature = { parameters: ["string", "string"] };

function call(context: Context, node: FunctionCall, type: readonly string[] | undefined): Computed {
  if (node.name.key === "external") return external(context, node, type);
  if (node.name.key === "external_as_list") return externalAsList(context, node);
  const builtin = BUILTINS.get(node.name.key);
  if (!builtin) {
    context.report("project-unknown-name", node, `unknown function "${node.name.text}"`);
    return UNKNOWN;
  }
  const given = evaluateArguments(context, node, builtin);
  if (!given?.[0] || !given.every(isWhole)) return UNKNOWN;
  try {
    const result = builtin.apply(plain(given[0]) ?? "", stringOf(given[1]) ?? "", stringOf(given[2]));
    const spot = context.spot(node);
    return typeof result === "string" ? text(result, spot) : list(result.map((item) => text(item, spot)));
  } catch (error) {
    const reason = error instanceof Error ? error.message : String(error);
    if (context.mode === "taken") context.report("project-declaration", node, `${node.name.text}: ${reason}`);
    return UNKNOWN;
  }
}

function stringOf(value: Computed | undefined): string | undefined {
  return value?.kind === "string" ? value.text : undefined;
}

/** Undefined, with a message, where they do not fit the function. */
function evaluateArguments(context: Context, node: FunctionCall, signature: Signature): Computed[] | undefined {
  const { parameters, required = parameters.length } = signature;
  const given = node.arguments.map((argument) => evaluate(context, argument));
  const fits = ({ kind }: Computed, at: number): boolean =>
    at < parameters.length && (kind === "unknown" || parameters[at] === "any" || parameters[at] === kind);
  if (given.length >= required && given.every(fits)) return given;
  const wanted = parameters.map(
    (kind, at) => (at < required ? "a " : "an optional ") + (kind === "any" ? "string or list" : kind),
  );
  context.report("project-declaration", node, `${node.name.text} takes ${wanted.join(" and ")}`);
  return undefined;
}

function external(context: Context, node: FunctionCall, type: readonly string[] | undefined): Computed {
  const [nameValue, fallback] = evaluateArguments(context, node, EXTERNAL) ?? [];
  const name = stringOf(nameValue);
  if (name === undefined) return UNKNOWN;
  const { value, origin } = readExternal(context, node, name, stringOf(fallback), type);
  // An aggregate project may read an external that it has just set, before that is known to the whole tree.
  const given =
    origin === "none" || origin === "default" ? context.project.own.text("external", name)?.text : undefined;
  const found = given ?? value;
  if (found !== undefined) return text(found, context.spot(node));
  // gprbuild does not evaluate the packages that it does not know, so their externals may well be unset.
  if (!fallback && context.mode === "taken" && isKnownPackage(context.scope.name)) {
    context.report("external-undefined", node, `the external "${name}" has no value; set it with -X${name}=VALUE`);
  }
  return UNKNOWN;
}

function externalAsList(context: Context, node: FunctionCall): Computed {
  const [name, separator] = (evaluateArguments(context, node, EXTERNAL_AS_LIST) ?? []).map(stringOf);
  if (name === undefined || separator === undefined) return list([], true);
  const { value = "" } = readExternal(context, node, name, "", undefined);
  return list(splitExternal(value, separator).map((item) => text(item, context.spot(node))));
}

function readExternal(
  context: Context,
  node: FunctionCall,
  name: string,
  fallback: string | undefined,
  type: readonly string[] | undefined,
): External {
  const { externals } = context.surroundings;
  const reading: External = {
    name,
    ...(externals.lookUp(name) ?? { value: fallback, origin: fallback === undefined ? "none" : "default" }),
    default: fallback,
    values: type ?? externals.sources.alireChoices.get(name),
    place: placeOf(context.spot(node)),
  };
  if (context.mode !== "skipped") noteExternal(context.project.externals, reading);
  return reading;
}
