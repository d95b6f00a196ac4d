// RM 8.6: overload resolution, in two passes. `meanings` lists what a node could be, from the leaves up. `resolve`
// picks the one that fits the context, and `commit` hands the choice down to the node's parts and records it.
import type { Node } from "@adapipe/syntax";
import { UNKNOWN_PROFILE } from "../declarations/profiles.ts";
import type { Entity } from "../model/entity.ts";
import type { Scope } from "../model/scope.ts";
import { type Type, UNKNOWN } from "../model/type.ts";
import { accepts } from "../types/compatibility.ts";
import { referencedType } from "../types/containers.ts";
import { commitNode, interpretNode } from "./dispatch.ts";
import type { Facts, ReferenceKind } from "./facts.ts";
import { callResult, type Meaning, meaning, UNKNOWN_MEANING, UNKNOWN_MEANINGS } from "./meaning.ts";
import { isCurrentInstance } from "./names.ts";
import { preferred } from "./preference.ts";
import { RecentMeanings } from "./recent-meanings.ts";

export class Resolver {
  /** The type of `@`. */
  target: Type = UNKNOWN;
  /** Made on demand: most resolvers see nothing but subtype marks. */
  private recent: RecentMeanings | undefined = undefined;
  private inner: Map<Node, Resolver> | undefined = undefined;

  constructor(
    readonly scope: Scope,
    /** Absent where only the answer is wanted. */
    readonly facts: Facts | undefined,
  ) {}

  /** Never empty: what cannot be read at all has the unknown meaning. */
  meanings(node: Node): readonly Meaning[] {
    let meanings = this.recent?.get(node);
    if (!meanings) {
      meanings = interpretNode(this, node);
      this.remember(node, meanings.length > 0 ? meanings : (meanings = UNKNOWN_MEANINGS));
    }
    return meanings;
  }

  remember(node: Node, meanings: readonly Meaning[]): void {
    (this.recent ??= new RecentMeanings()).set(node, meanings);
  }

  /** The meanings of a node as an expression: a function that needs no argument is called, and a reference followed. */
  values(node: Node): readonly Meaning[] {
    const meanings = this.meanings(node);
    const only = meanings[0];
    if (meanings.length === 1 && only?.role === "value" && !referencedType(only.type)) return meanings;
    const values: Meaning[] = [];
    for (const one of meanings) {
      const value = this.asValue(one);
      if (!value) continue;
      values.push(value);
      const referenced = referencedType(value.type);
      if (referenced)
        values.push(meaning("implicit_dereference", "value", referenced, value, value.entity, value.profile));
    }
    return values.length > 0 ? values : UNKNOWN_MEANINGS;
  }

  /** Resolves an expression, and gives its type. */
  resolve(node: Node, expected: Type = UNKNOWN, kind: ReferenceKind = "read"): Type {
    return this.commit(node, this.choose(this.values(node), expected), expected, kind);
  }

  /** Resolves an expression that may have any type of some class. */
  resolveWhere(node: Node, isWanted: (type: Type) => boolean): Type {
    const values = this.values(node);
    const wanted = values.length > 1 ? values.filter(({ type }) => type === UNKNOWN || isWanted(type)) : values;
    return this.commit(node, preferred(wanted, UNKNOWN));
  }

  /** Resolves a name that need not be an expression, such as a subtype mark or the prefix of an attribute. */
  resolveName(node: Node, kind: ReferenceKind = "read"): Meaning {
    const chosen = preferred(this.meanings(node), UNKNOWN);
    this.commit(node, chosen, UNKNOWN, kind);
    return chosen;
  }

  /** The one meaning that fits. A sole candidate is taken even if it does not: the name still denotes it. */
  choose(values: readonly Meaning[], expected: Type): Meaning {
    return values.length === 1 ? (values[0] ?? UNKNOWN_MEANING) : preferred(this.fitting(values, expected), expected);
  }

  commit(node: Node, chosen: Meaning, expected: Type = UNKNOWN, kind: ReferenceKind = "read"): Type {
    const takesExpected = chosen.type.shape !== undefined && chosen.type !== UNKNOWN && !expected.shape;
    const type =
      takesExpected || (chosen.type.shape?.category === "aggregate" && expected !== UNKNOWN) ? expected : chosen.type;
    if (!this.facts) return type;
    commitNode(this, node, chosen, type, kind);
    this.facts.meanings.set(node, chosen);
    if (type !== chosen.type) this.facts.types.set(node, type);
    return type;
  }

  record(node: Node, token: number, entity: Entity | undefined, kind: ReferenceKind): void {
    this.facts?.references.push({ node, token, kind, entity, scope: this.scope });
  }

  in(scope: Scope): Resolver {
    return new Resolver(scope, this.facts);
  }

  /** The resolver for what an expression such as `for all …` declares. Both passes must use the same one. */
  inside(node: Node, declarations: readonly Node[]): Resolver {
    let inner = this.inner?.get(node);
    if (!inner) {
      inner = this.in(this.scope.open(node.first, undefined, "statement", declarations));
      inner.target = this.target;
      (this.inner ??= new Map()).set(node, inner);
    }
    return inner;
  }

  /** Drops what was worked out for the last statement or declaration. */
  forget(): void {
    this.recent?.clear();
    this.inner = undefined;
  }

  private fitting(values: readonly Meaning[], expected: Type): Meaning[] {
    return values.filter(({ type }) => accepts(expected, type, this.scope));
  }

  private asValue(one: Meaning): Meaning | undefined {
    const { role, profile, entity } = one;
    if (role === "value") return one;
    if (role === "subtype")
      return entity && isCurrentInstance(entity, this.scope) ? { ...one, role: "value" } : undefined;
    if (role !== "callable" || !profile?.result || !profile.parameters.every(({ hasDefault }) => hasDefault))
      return undefined;
    return callResult("implicit_call", one, entity, profile, Number(profile === UNKNOWN_PROFILE));
  }
}
