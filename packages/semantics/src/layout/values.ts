// Static values that a layout may rest on. The evaluator does not round real values to their types, and its `'Size` does
// not follow every rule of GNAT's, so a value that depends on either is used only where it can be confirmed.
import { type Node, walk } from "@adapipe/syntax";
import { actualOf } from "../declarations/instances.ts";
import { typeOf } from "../declarations/typing.ts";
import type { Entity } from "../model/entity.ts";
import type { Scope } from "../model/scope.ts";
import { type Type, UNKNOWN } from "../model/type.ts";
import { readChoice } from "../inspection/fragments.ts";
import { rangeType } from "../resolution/inference.ts";
import type { Value } from "../static/arithmetic.ts";
import { extentOf } from "../static/bounds.ts";
import { evaluateIn } from "../static/evaluator.ts";
import { Rational } from "../static/rational.ts";
import { isDiscrete, isInStandard } from "../types/classes.ts";
import { shapeOf } from "../types/views.ts";
import { entityNamed, isSubtype } from "../visibility/marks.ts";
import { type Range } from "../static/sizes.ts";
import { BYTE, type Layout } from "./layout.ts";

export class Values {
  readonly #sound = new WeakMap<Entity, boolean>();

  constructor(private readonly layoutOf: (subtype: Entity) => Layout | undefined) {}

  of(node: Node, scope: Scope, expected: Type = UNKNOWN): Value | undefined {
    const value = evaluateIn(node, scope, expected);
    return value !== undefined && this.#isSound(node, scope) ? value : undefined;
  }

  integer(node: Node, scope: Scope): bigint | undefined {
    const value = this.of(node, scope);
    return typeof value === "bigint" ? value : undefined;
  }

  /** An integer that is small enough to count bits with. */
  count(node: Node, scope: Scope): number | undefined {
    const value = Number(this.integer(node, scope));
    return Math.abs(value) < 2 ** 48 ? value : undefined;
  }

  real(node: Node, scope: Scope, expected?: Type): Rational | undefined {
    const value = this.of(node, scope, expected);
    return value instanceof Rational ? value : undefined;
  }

  /** Of a range or a subtype. */
  range(node: Node, scope: Scope, expected: Type = rangeType(node, scope)): Range | undefined {
    const { low, high } = readChoice(node, scope, expected).staticBounds(node) ?? {};
    return typeof low === "bigint" && typeof high === "bigint" && this.#isSound(node, scope)
      ? { low, high }
      : undefined;
  }

  /** In bits. GNAT takes a scalar subtype's `'Alignment` for static, though the language does not. */
  alignment(node: Node, scope: Scope): number | undefined {
    if (node.kind === "attribute_reference" && node.designator.key === "alignment")
      return this.#layoutNamed(node.prefix, scope)?.alignment;
    const units = this.count(node, scope) ?? 0;
    return units > 0 ? units * BYTE : undefined;
  }

  #layoutNamed(name: Node, scope: Scope): Layout | undefined {
    const entity = entityNamed(name, scope);
    return entity && isSubtype(entity) ? this.layoutOf(entity) : undefined;
  }

  #isSound(root: Node, scope: Scope): boolean {
    let isSound = true;
    walk(root, (node) => {
      if (node.kind === "attribute_reference" && node.designator.key === "size") {
        const size = this.#layoutNamed(node.prefix, scope)?.size;
        isSound &&= size !== undefined && evaluateIn(node, scope, UNKNOWN) === BigInt(size);
        return false;
      }
      if (node.kind !== "identifier" && node.kind !== "selected_component") return node.kind !== "aspect";
      const entity = entityNamed(node, scope);
      isSound &&= !entity || this.#isSoundEntity(entity);
      return false;
    });
    return isSound;
  }

  #isSoundEntity(entity: Entity): boolean {
    if (isInStandard(entity)) return true;
    if (!this.#sound.has(entity)) {
      // A declaration can name what it declares.
      this.#sound.set(entity, true);
      this.#sound.set(entity, this.#hasSoundDeclaration(entity));
    }
    return this.#sound.get(entity) ?? false;
  }

  #hasSoundDeclaration(entity: Entity): boolean {
    const { kind, declaration, scope } = entity;
    if (kind === "number") return this.#isSound(declaration, scope);
    if (kind !== "constant" && kind !== "variable" && !isSubtype(entity)) return true;
    const type = typeOf(entity);
    const { category } = shapeOf(type, undefined);
    if (category === "fixed" || (category === "float" && !isSubtype(entity))) return false;
    // RM 4.9(24): a constant of a subtype that is not static is not static either.
    if (declaration.kind === "object_declaration" && isDiscrete(type, undefined) && !extentOf(entity)[0]) return false;
    const actual = actualOf(entity);
    return actual ? this.#isSound(actual.node, actual.scope) : this.#isSound(declaration, scope);
  }
}
