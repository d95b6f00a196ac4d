// RM 4.4: the value of an expression.
import type { Node, NodeOf } from "@adapipe/syntax";
import { POINTER } from "../form/data.ts";
import { compare, constant, ONE, unknown, valueOf, whole, ZERO } from "../form/terms.ts";
import { encode } from "../subtypes/scalars.ts";
import { baseOf, isReal, isScalar, type Subtype, UNIVERSAL } from "../subtypes/subtype.ts";
import { lowerAggregate, lowerString } from "./aggregates.ts";
import { lowerAllocator } from "./allocators.ts";
import { lowerAttribute } from "./attributes.ts";
import { lowerCase, lowerIf } from "./choices.ts";
import { isTest, lowerTest } from "./conditions.ts";
import { lowerConversion, lowerQualified, valueFor } from "./conversions.ts";
import { lowerDeclarations } from "./declarations.ts";
import { lowerRaise } from "./exceptions.ts";
import type { Constraint, Lowering, Named, Operand } from "./lowering.ts";
import { lowerName } from "./names.ts";
import { holding, load } from "./objects.ts";
import { lowerOperation } from "./operators.ts";
import { branchOn } from "./tests.ts";
import { unresolved } from "./unresolved.ts";

/** The value of an expression of a scalar or access type. `fallback` is for one whose own type is universal or unknown. */
export function scalar(l: Lowering, node: Node, fallback: Subtype = UNIVERSAL): Operand {
  const known = staticOperand(l, node, fallback);
  if (known) return known;
  if (node.kind === "parenthesized_expression") return scalar(l, node.expression, fallback);
  const object = lowerName(l, node);
  return object.subtype.span ? load(l, object, node) : l.operand(unknown(fallback), fallback);
}

/** A conversion keeps its check, since its operand may be a constant that only looks static. */
function staticOperand(l: Lowering, node: Node, fallback: Subtype): Operand | undefined {
  if (node.kind === "null_literal") return { value: ZERO, subtype: { ...l.subtypeOf(node), ...POINTER } };
  const form = l.meaning(node)?.form;
  if (form === "conversion" || node.kind === "qualified_expression") return undefined;
  const value = l.model.staticValue(node);
  if (value === undefined || typeof value === "string") return undefined;
  const own = l.subtypeOf(node);
  const subtype = isScalar(own) ? own : baseOf(fallback);
  const code = encode(value, subtype);
  if (code !== undefined) return { value: constant(code), subtype };
  if (!isReal(subtype)) return undefined;
  const operand = l.operand(unknown(subtype), subtype);
  const isNegative = (typeof value === "bigint" ? value : value.numerator) < 0n;
  l.assume(compare(operand.value, isNegative ? "<" : ">", ZERO));
  return operand;
}

/** The value of any expression, as an object. `applicable` is the constraint that an aggregate takes its bounds from. */
export function lowerValue(l: Lowering, node: Node, applicable?: Constraint): Named {
  if (node.kind === "parenthesized_expression") return lowerValue(l, node.expression, applicable);
  const takesConstraint =
    node.kind.endsWith("aggregate") || /^(?:string_literal|if_expression|case_expression)$/.test(node.kind);
  return takesConstraint ? evaluate(l, node, applicable) : lowerName(l, node);
}

export function objectOf(l: Lowering, { value, subtype }: Operand): Named {
  const place = value.kind === "read" && value.place.variable.name === "" ? value.place : undefined;
  return place?.steps.length === 0 ? { place, subtype, isSet: true } : holding(l, value, subtype);
}

/** For an expression that is no name of an object. */
export function evaluate(l: Lowering, node: Node, applicable: Constraint = {}): Named {
  const known = staticOperand(l, node, UNIVERSAL);
  if (known) return objectOf(l, known);
  if (isTest(l, node)) return booleanValue(l, node);
  const form = l.meaning(node)?.form;
  switch (node.kind) {
    case "string_literal":
      return lowerString(l, node, applicable);
    case "aggregate":
    case "extension_aggregate":
    case "delta_aggregate":
      return lowerAggregate(l, node, applicable);
    case "binary_operation":
    case "unary_operation":
      return lowerOperation(l, node);
    case "attribute_reference":
      return lowerAttribute(l, node, node);
    case "application":
      if (node.prefix.kind === "attribute_reference" && form === "attribute")
        return lowerAttribute(l, node, node.prefix);
      return form === "conversion"
        ? lowerConversion(l, node)
        : form === "operator"
          ? lowerOperation(l, node)
          : unresolved(l, node);
    case "qualified_expression":
      return lowerQualified(l, node);
    case "allocator":
      return lowerAllocator(l, node);
    case "if_expression":
    case "case_expression":
      return conditional(l, node, applicable);
    case "declare_expression":
      lowerDeclarations(l, node.declarations);
      return lowerValue(l, node.expression, applicable);
    case "raise_expression":
      lowerRaise(l, node);
      return anyValue(l, l.subtypeOf(node));
    case "numeric_literal":
    case "character_literal":
    case "interpolated_string_literal":
      return anyValue(l, l.subtypeOf(node));
    default:
      return l.meaning(node)?.entity ? anyValue(l, l.subtypeOf(node)) : unresolved(l, node);
  }
}

export function anyValue(l: Lowering, subtype: Subtype): Named {
  return holding(l, unknown(subtype), subtype);
}

/** Each outcome gets a path of its own, so that a later test of the value knows what it stands for. */
function booleanValue(l: Lowering, node: Node): Named {
  const own = l.subtypeOf(node);
  const subtype = own.span ? own : UNIVERSAL;
  const result = l.temporary(subtype);
  const [yes, no, done] = [l.out.block(), l.out.block(), l.out.block()];
  branchOn(l, lowerTest(l, node), yes, no);
  for (const [block, value] of [[yes, ONE] as const, [no, ZERO] as const]) {
    l.out.start(block);
    l.assign(whole(result), value);
    l.out.jump(done);
  }
  l.out.start(done);
  return objectOf(l, { value: valueOf(result), subtype });
}

export function conditional(
  l: Lowering,
  node: NodeOf<"if_expression" | "case_expression">,
  applicable: Constraint,
  subtype = l.subtypeOf(node),
): Named {
  const place = whole(l.temporary(subtype));
  const arm = (value: Node | undefined) => (): void => {
    const isAggregate = value?.kind === "aggregate";
    l.assign(place, value ? valueFor(l, value, subtype, isAggregate ? applicable : {}) : ONE);
  };
  if (node.kind === "case_expression")
    lowerCase(
      l,
      node.selector,
      node.alternatives.map(({ choices, expression }) => ({ choices, lower: arm(expression) })),
    );
  else
    lowerIf(
      l,
      node.branches.map(({ condition, expression }) => ({ condition, lower: arm(expression) })),
      { lower: arm(node.elseExpression) },
    );
  return { place, subtype, isSet: true };
}
