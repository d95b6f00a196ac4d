// RM 4.9: the value of a static expression, from what resolution has recorded about it.
import type { BinaryOperation, Expression, Node, NodeOf } from "@adapipe/syntax";
import { actualOf } from "../declarations/instances.ts";
import { typeOf } from "../declarations/typing.ts";
import type { Entity } from "../model/entity.ts";
import { remembered } from "../model/lazy.ts";
import type { Scope } from "../model/scope.ts";
import { type Type, UNKNOWN } from "../model/type.ts";
import { Facts } from "../resolution/facts.ts";
import { Resolver } from "../resolution/resolver.ts";
import { isBoolean, isInStandard, isInteger, isReal, isScalar, isString } from "../types/classes.ts";
import { definitionOf, shapeOf } from "../types/views.ts";
import { binary, compare, numericLiteral, stringLiteral, type Value } from "./arithmetic.ts";
import { attributeValue } from "./attributes.ts";
import { type Bounds, boundsOfRange, modulusOf } from "./bounds.ts";
import { Rational } from "./rational.ts";

/** Resolves an expression that no analysis has seen, and evaluates it. */
export function evaluateIn(expression: Node, scope: Scope, expected: Type): Value | undefined {
  const facts = new Facts();
  new Resolver(scope, facts).resolve(expression, expected);
  return new Evaluator(facts, scope).value(expression);
}

/** The value of a named number, a static constant or an enumeration literal. */
export const valueOfEntity: (entity: Entity) => Value | undefined = remembered<Value | undefined>(
  undefined,
  (entity) => {
    const { declaration, scope, kind } = entity;
    if (declaration.kind === "number_declaration") return evaluateIn(declaration.expression, scope, UNKNOWN);
    if (kind === "literal") return positionOf(typeOf(entity), entity.key);
    if (declaration.kind === "object_renaming_declaration")
      return evaluateIn(declaration.renamed, scope, typeOf(entity));
    if (kind !== "constant" || !(isScalar(typeOf(entity), scope) || isString(typeOf(entity), scope))) return undefined;
    if (declaration.kind === "object_declaration")
      return declaration.expression && evaluateIn(declaration.expression, scope, typeOf(entity));
    const actual = actualOf(entity);
    if (actual) return evaluateIn(actual.node, actual.scope, typeOf(entity));
    const isDefaulted =
      declaration.kind === "formal_object_declaration" &&
      scope.part.owner?.instantiation?.declaration.kind === "generic_instantiation";
    return isDefaulted && declaration.defaultExpression
      ? evaluateIn(declaration.defaultExpression, scope, typeOf(entity))
      : undefined;
  },
);

const positionsOf = remembered(new Map<string, number>(), (root) => {
  const definition = definitionOf(root);
  return new Map(
    definition?.kind === "enumeration_type_definition"
      ? definition.literals.map(({ key }, position) => [key, position])
      : [],
  );
});

function positionOf(type: Type, key: string): bigint | undefined {
  const { root } = shapeOf(type, undefined);
  const isPredefined = key.startsWith("'") && (!root || isInStandard(root));
  const position = isPredefined ? key.codePointAt(1) : root && positionsOf(root).get(key);
  return position === undefined ? undefined : BigInt(position);
}

export class Evaluator {
  constructor(
    readonly facts: Facts,
    readonly scope: Scope,
  ) {}

  typeOf(node: Node): Type {
    return this.facts.typeOf(node) ?? UNKNOWN;
  }

  /** Undefined where the expression is not static. */
  value(node: Node): Value | undefined {
    const { tokens } = this.scope.unit.tree;
    const chosen = this.facts.meanings.get(node);
    switch (node.kind) {
      case "numeric_literal":
        return isScalar(this.typeOf(node), undefined) ? numericLiteral(tokens.text(node.first)) : undefined;
      case "string_literal":
        return chosen && !this.#hasUserLiterals(node) ? stringLiteral(tokens.text(node.first)) : undefined;
      case "character_literal":
        return positionOf(this.typeOf(node), node.key);
      case "identifier":
      case "selected_component":
        if (node.kind === "selected_component" && node.selector.kind === "character_literal")
          return positionOf(this.typeOf(node), node.selector.key);
        return chosen?.entity && chosen.form !== "selected" ? valueOfEntity(chosen.entity) : undefined;
      case "parenthesized_expression":
        return this.value(node.expression);
      case "qualified_expression":
        return this.#converted(this.value(node.operand), this.typeOf(node));
      case "application": {
        const operand = node.arguments[0]?.value;
        if (this.#isPredefined(node)) return this.#operatorCall(node);
        return chosen?.form === "conversion" && operand
          ? this.#converted(this.value(operand), chosen.type)
          : attributeValue(this, node);
      }
      case "attribute_reference":
        return attributeValue(this, node);
      case "unary_operation":
        return this.#unary(node);
      case "binary_operation":
        return this.#chain(node);
      case "membership_test":
        return this.#membership(node);
      case "if_expression":
      case "case_expression":
        return this.#conditional(node);
      default:
        return undefined;
    }
  }

  /** Whether a choice covers a value; undefined where the choice is not static. */
  covers(choice: Node, value: Value): boolean | undefined {
    if (choice.kind === "others_choice") return true;
    const role = this.facts.meanings.get(choice)?.role;
    const single = role === "value" ? this.value(choice) : undefined;
    const bounds: Bounds | undefined =
      role === "value"
        ? single === undefined
          ? undefined
          : { low: single, high: single }
        : boundsOfRange(this, choice);
    if (!bounds || bounds.hasPredicate) return undefined;
    return (compare(bounds.low, value) ?? 1) <= 0 && (compare(value, bounds.high) ?? 1) <= 0;
  }

  #hasUserLiterals(node: Node): boolean {
    return !this.typeOf(node).shape && !isString(this.typeOf(node), undefined);
  }

  #converted(value: Value | undefined, type: Type): Value | undefined {
    if (value === undefined || typeof value === "string") return value;
    if (isInteger(type, undefined)) return typeof value === "bigint" ? value : value.rounded();
    return isReal(type, undefined) ? Rational.of(value) : isScalar(type, undefined) ? value : undefined;
  }

  #isPredefined(node: Node): boolean {
    const chosen = this.facts.meanings.get(node);
    return chosen?.form === "operator" && (!chosen.entity || isInStandard(chosen.entity));
  }

  #wrapped(value: Value | undefined, type: Type): Value | undefined {
    if (typeof value !== "bigint" || shapeOf(type, undefined).category !== "modular") return value;
    const modulus = modulusOf(type);
    return modulus === undefined ? undefined : binary("mod", value, modulus);
  }

  #unary(node: NodeOf<"unary_operation">): Value | undefined {
    const operand = this.#isPredefined(node) ? this.value(node.operand) : undefined;
    const type = this.typeOf(node);
    if (operand === undefined || node.symbol === "+") return operand;
    if (node.symbol === "not")
      return isBoolean(type, undefined) ? binary("-", 1n, operand) : this.#wrapped(binary("-", -1n, operand), type);
    return this.#wrapped(
      node.symbol === "abs" && (compare(operand, 0n) ?? 0) >= 0 ? operand : binary("-", 0n, operand),
      type,
    );
  }

  /** `P."=" (A, B)` */
  #operatorCall(node: NodeOf<"application">): Value | undefined {
    const symbol = this.scope.unit.tree.tokens.text(node.prefix.last).slice(1, -1).toLowerCase();
    const [left, right] = node.arguments.map(({ choices, value }) =>
      choices.length === 0 ? this.value(value) : undefined,
    );
    if (left === undefined || right === undefined || symbol === "&") return undefined;
    return this.#wrapped(binary(symbol, left, right), this.typeOf(node));
  }

  #chain(node: BinaryOperation): Value | undefined {
    const type = this.typeOf(node);
    const operand = (part: Expression): Value | undefined => {
      const value = this.value(part);
      return node.steps[0]?.symbol === "&" && typeof value === "bigint"
        ? this.#character(value, this.typeOf(part))
        : value;
    };
    let result = operand(node.left);
    for (const step of node.steps) {
      const right = result !== undefined && this.#isPredefined(step) ? operand(step.right) : undefined;
      if (result === undefined || right === undefined) return undefined;
      result = this.#wrapped(binary(step.symbol, result, right), type);
    }
    return result;
  }

  #character(position: bigint, type: Type): string | undefined {
    const { root, category } = shapeOf(type, undefined);
    const isPredefined =
      category === "character" || (root !== undefined && isInStandard(root) && root.key.endsWith("character"));
    return isPredefined && position <= 0x10ffffn && position >= 0n ? String.fromCodePoint(Number(position)) : undefined;
  }

  #membership({ tested, negated, choices }: NodeOf<"membership_test">): Value | undefined {
    const value = this.value(tested);
    const answers = value === undefined ? [undefined] : choices.map((choice) => this.covers(choice, value));
    return answers.includes(undefined) ? undefined : BigInt(answers.includes(true) !== negated);
  }

  #conditional(node: NodeOf<"if_expression" | "case_expression">): Value | undefined {
    const selector = node.kind === "case_expression" ? this.value(node.selector) : undefined;
    for (const branch of node.kind === "case_expression" ? node.alternatives : node.branches) {
      const answers =
        branch.kind === "if_expression_branch"
          ? [this.#truth(branch.condition)]
          : branch.choices.map((choice) => (selector === undefined ? undefined : this.covers(choice, selector)));
      if (answers.includes(undefined)) return undefined;
      if (answers.includes(true)) return this.value(branch.expression);
    }
    return node.kind === "if_expression" ? (node.elseExpression ? this.value(node.elseExpression) : 1n) : undefined;
  }

  #truth(condition: Node): boolean | undefined {
    const value = this.value(condition);
    return value === undefined ? undefined : value === 1n;
  }
}
