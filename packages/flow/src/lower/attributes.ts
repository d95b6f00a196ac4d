// RM K.2: attributes.
import type { AttributeReference, Node } from "@adapipe/syntax";
import { finalCallee } from "../callees.ts";
import { classContractsOf, contractOf } from "../clauses.ts";
import { type Expression, POINTER } from "../form/data.ts";
import { compare, constant, minus, ONE, operation, undecided, unknown, ZERO } from "../form/terms.ts";
import { nullExcluded } from "../subtypes/declared.ts";
import { baseOf, type Subtype, UNIVERSAL, UNKNOWN_SUBTYPE } from "../subtypes/subtype.ts";
import { successor, wrapped } from "./arithmetic.ts";
import { noteUncheckedPre } from "./contracts.ts";
import { anyValue, lowerValue, objectOf, scalar } from "./expressions.ts";
import type { Lowering, Named, Operand } from "./lowering.ts";
import { isObject, lowerName, prefixObject } from "./names.ts";
import { boundsOf, constraintOf, contentsOf, described, forget, holding, lengthOf } from "./objects.ts";
import { checkInSubtype, markedSubtype, type Range, rangeOf } from "./ranges.ts";
import { unresolved } from "./unresolved.ts";

/** The range that 'First, 'Last, 'Length and 'Range are about. `node` has the dimension, where one is given. */
export function arrayBounds(l: Lowering, node: Node, { prefix }: AttributeReference): Range {
  const argument = node.kind === "application" ? node.arguments[0]?.value : undefined;
  const dimension = argument ? Number(l.model.staticValue(argument) ?? 0) - 1 : 0;
  const marked = l.meaning(prefix)?.role === "subtype" ? markedSubtype(l, prefix) : undefined;
  if (marked?.range) return rangeOf(l, { ...marked, predicates: [] });
  const object = marked ? undefined : prefixObject(l, prefix);
  const index = (marked ?? object?.subtype)?.indexes?.[dimension];
  const bounds = (object ? boundsOf(object) : marked && constraintOf(marked).bounds)?.[dimension];
  if (!index || !bounds) return rangeOf(l, UNKNOWN_SUBTYPE);
  const keep = (value: Expression): Expression => l.operand(value, baseOf(index)).value;
  return { first: keep(bounds.first), last: keep(bounds.last), subtype: { ...index, predicates: [] } };
}

/** `node` is the attribute, or the application that gives it its arguments. */
export function lowerAttribute(l: Lowering, node: Node, attribute: AttributeReference): Named {
  const { key } = attribute.designator;
  switch (key) {
    case "first":
    case "last": {
      const range = arrayBounds(l, node, attribute);
      return objectOf(l, { value: range[key], subtype: baseOf(range.subtype) });
    }
    case "length":
    case "range_length":
      return objectOf(l, length(l, arrayBounds(l, node, attribute)));
    case "result":
      return l.around.bindings.get("result") ?? anyValue(l, l.subtypeOf(node));
    case "access":
    case "unchecked_access":
    case "unrestricted_access":
    case "address":
      return reference(l, node, attribute);
    case "old":
    case "loop_entry":
      // Those that were evaluated in time are bound. Nothing is known of any other.
      l.noteGap(node);
      return anyValue(l, l.subtypeOf(node));
    case "update":
    case "reduce":
      return unresolved(l, node);
    default:
      return node.kind === "application"
        ? applied(
            l,
            node,
            attribute,
            node.arguments.map(({ value }) => value),
          )
        : property(l, attribute);
  }
}

function length(l: Lowering, range: Range): Operand {
  const { low, high } = range.subtype.span ?? { low: 0n, high: -1n };
  const subtype =
    high < low || range.subtype.span === UNIVERSAL.span
      ? UNIVERSAL
      : { ...UNIVERSAL, span: { low: 0n, high: high - low + 1n } };
  const operand = l.operand(lengthOf(range), subtype);
  if (subtype !== UNIVERSAL) l.assume(compare(operand.value, "<=", constant(high - low + 1n)));
  return operand;
}

/** From here on the object can be reached without its name. */
function reference(l: Lowering, node: Node, { prefix, designator: { key } }: AttributeReference): Named {
  const { role, entity, form } = l.meaning(prefix) ?? {};
  const subtype = l.subtypeOf(node);
  if (role === "value" && (form !== "entity" || (entity && isObject(entity)))) {
    const object = lowerName(l, prefix);
    const { variable } = object.place;
    l.out.sharing[key === "address" || key === "unrestricted_access" ? "exposed" : "aliased"].add(variable);
    l.out.sharing.read.add(variable);
    // It may get its first value through the reference.
    if (object.subtype.kind !== "access" && variable.name !== "") forgetUnset(l, object);
  }
  const callee = role === "callable" && entity ? finalCallee(entity) : undefined;
  for (const contract of callee ? [contractOf(callee), ...classContractsOf(callee)] : [])
    if (contract) noteUncheckedPre(l, contract, node);
  if (key === "address") return anyValue(l, subtype);
  return anyValue(l, nullExcluded({ ...subtype, ...POINTER }, true));
}

function forgetUnset(l: Lowering, object: Named): void {
  if (!object.subtype.span || object.place.variable.startsUnset || object.place.steps.length > 0) forget(l, object);
}

const NATURAL: Subtype = { ...UNIVERSAL, span: { low: 0n, high: (1n << 31n) - 1n } };
const COUNTS = new Set([
  "alignment",
  "component_size",
  "count",
  "width",
  "position",
  "first_bit",
  "object_size",
  "value_size",
]);

function property(l: Lowering, node: AttributeReference): Named {
  const {
    prefix,
    designator: { key },
  } = node;
  const isOfValue = l.meaning(prefix)?.role === "value";
  if (key.endsWith("image") || key === "img") return image(l, node, isOfValue ? prefix : undefined);
  // The prefix of 'Valid and 'Size is evaluated, but its value is not read.
  const isOfTask = key === "callable" || key === "terminated" || key === "identity";
  const object = isOfValue ? (isOfTask ? prefixObject : lowerName)(l, prefix) : undefined;
  if (object) l.keep(contentsOf(object), object.subtype);
  if (object && key.startsWith("valid")) {
    forgetUnset(l, object);
    const entity = l.model.referenceAt(prefix.last)?.entity;
    if (entity) l.out.distrusted.add(entity);
  }
  return anyValue(l, COUNTS.has(key) ? NATURAL : l.subtypeOf(node));
}

function image(l: Lowering, node: Node, operand: Node | undefined): Named {
  const own = operand && l.subtypeOf(operand);
  const given = operand && own?.span ? scalar(l, operand) : void (operand && lowerValue(l, operand));
  const subtype = l.subtypeOf(node);
  const last = l.operand(imageLength(given), UNIVERSAL).value;
  const bounds = [{ first: ONE, last }];
  return holding(l, described(unknown(subtype), subtype, { bounds }), subtype, { bounds });
}

function imageLength(operand: Operand | undefined): Expression {
  const kind = operand?.subtype.kind;
  if (operand && (kind === "integer" || kind === "modular")) return operation("width", operand.value, ZERO);
  // A number has a sign or a space before its digits.
  return unknown({ ...NATURAL, span: { low: kind && kind !== "enumeration" ? 2n : 1n, high: 1n << 16n } });
}

function applied(
  l: Lowering,
  node: Node,
  { prefix, designator: { key } }: AttributeReference,
  operands: readonly Node[],
): Named {
  const [first, second] = operands;
  const subtype = baseOf(markedSubtype(l, prefix));
  if (key.endsWith("image")) return image(l, node, first);
  const result = first && subtype.span ? scalarFunction(l, node, key, subtype, first, second) : undefined;
  if (result) return objectOf(l, result);
  for (const operand of operands) {
    const object = lowerValue(l, operand);
    l.keep(contentsOf(object), object.subtype);
  }
  if ((key.endsWith("value") && key !== "valid_value") || key === "enum_val")
    l.check(
      () => l.checking("range-check", node, () => `${l.text(first ?? node)} to stand for a value of ${l.text(prefix)}`),
      [undecided()],
    );
  return anyValue(l, l.subtypeOf(node));
}

function scalarFunction(
  l: Lowering,
  node: Node,
  key: string,
  subtype: Subtype,
  first: Node,
  second: Node | undefined,
): Operand | undefined {
  switch (key) {
    case "pos": {
      const { value, subtype: own } = scalar(l, first);
      return { value, subtype: { ...UNIVERSAL, span: own.span } };
    }
    case "val": {
      const operand = scalar(l, first);
      // Its argument is a position, and so are the bounds that it is compared with.
      checkInSubtype(l, first, operand, { ...subtype, image: undefined });
      return { value: operand.value, subtype };
    }
    case "mod":
      return wrapped(l, scalar(l, first).value, subtype);
    case "succ":
    case "pred":
      return successor(l, { ...scalar(l, first), node: first }, key === "succ" ? 1n : -1n, subtype, node);
    case "min":
    case "max": {
      const [left, right] = [scalar(l, first, subtype).value, scalar(l, second ?? first, subtype).value];
      const least = minus(ZERO, operation("max", minus(ZERO, left), minus(ZERO, right)));
      return l.operand(key === "max" ? operation("max", left, right) : least, subtype);
    }
    default:
      return undefined;
  }
}
