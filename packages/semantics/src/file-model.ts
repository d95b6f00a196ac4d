import type { DefiningName, Node, SyntaxTree } from "@adapipe/syntax";
import { firstDeclaration } from "./declarations/completions.ts";
import { UNKNOWN_PROFILE } from "./declarations/profiles.ts";
import type { Entity, Profile } from "./model/entity.ts";
import type { Scope } from "./model/scope.ts";
import { NO_TYPE, type Type, UNKNOWN } from "./model/type.ts";
import type { Facts, Reference } from "./resolution/facts.ts";
import type { Form, Meaning } from "./resolution/meaning.ts";
import type { Value } from "./static/arithmetic.ts";
import { type Bounds, boundsOfRange } from "./static/bounds.ts";
import { Evaluator } from "./static/evaluator.ts";

/** A call of a subprogram or an entry, or through an access value. */
export interface Call {
  /** Absent for a call through an access value. */
  readonly entity: Entity | undefined;
  /** Without the parameter that the `X` of `X.Op` is given for. */
  readonly profile: Profile;
  readonly isPrefixed: boolean;
}

/** What the names and expressions of one file mean. Every answer is undefined where it is not known. */
export class FileModel {
  /** The entities that the file declares for the first time, in source order. */
  readonly entities: readonly Entity[];
  /** In source order. */
  readonly references: readonly Reference[];
  readonly #facts: Facts;
  readonly #evaluator: Evaluator | undefined;
  #declared: Map<number, Entity> | undefined;

  constructor(
    readonly tree: SyntaxTree,
    facts: Facts,
    /** Any scope in the file. */
    scope: Scope | undefined,
  ) {
    this.#facts = facts;
    this.#evaluator = scope && new Evaluator(facts, scope);
    this.entities = facts.entities.sort((a, b) => a.name.last - b.name.last);
    this.references = facts.references.sort((a, b) => a.token - b.token);
  }

  /** The use of a name at a token. */
  referenceAt(token: number): Reference | undefined {
    const after = this.indexFrom(token + 1);
    const reference = after > 0 ? this.references[after - 1] : undefined;
    return reference?.token === token ? reference : undefined;
  }

  /** The index of the first reference at or after a token. */
  indexFrom(token: number): number {
    const { references } = this;
    let low = 0;
    for (let high = references.length; low < high;) {
      const middle = (low + high) >>> 1;
      if ((references[middle]?.token ?? 0) < token) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** The entity that a defining name declares. For a body or a full view, that is not the first declaration. */
  declaredBy({ last }: Pick<DefiningName, "last">): Entity | undefined {
    this.#declared ??= new Map(this.entities.map((entity) => [entity.name.last, entity]));
    const reference = this.referenceAt(last);
    return this.#declared.get(last) ?? (reference?.node.kind === "defining_name" ? reference.entity : undefined);
  }

  /** The first declaration of what a name or an operator denotes. For a call, ask about its prefix. */
  denotation(name: Node): Entity | undefined {
    const isOperator = name.kind === "operation_step" || name.kind === "unary_operation";
    const isName = name.kind === "selected_component" || name.first === name.last;
    const entity = isOperator || isName ? this.referenceAt(isOperator ? name.first : name.last)?.entity : undefined;
    return entity && firstDeclaration(entity);
  }

  /** The type of an expression or a range, or the type that a subtype mark denotes. */
  typeOf(node: Node): Type | undefined {
    const type = this.#facts.typeOf(node);
    return type === UNKNOWN || type === NO_TYPE ? undefined : type;
  }

  /** How a name is read: it tells a call from an indexed component, a slice or a conversion. */
  formOf(node: Node): Form | undefined {
    const form = this.#facts.meanings.get(node)?.form;
    return form === "unknown" ? undefined : form;
  }

  /** @internal All that resolution chose for a node. */
  meaningOf(node: Node): Meaning | undefined {
    return this.#facts.meanings.get(node);
  }

  /** The call that a name makes, with arguments or without, or that a declared operator stands for. */
  callOf(node: Node): Call | undefined {
    const outer = this.#facts.meanings.get(node);
    const meaning = outer?.form === "implicit_dereference" ? outer.prefix : outer;
    if (!meaning?.profile || meaning.profile === UNKNOWN_PROFILE) return undefined;
    const { form, entity, profile, prefix } = meaning;
    const isCall = form === "call" || form === "implicit_call" || (form === "operator" && entity !== undefined);
    return isCall ? { entity, profile, isPrefixed: prefix?.form === "prefixed" } : undefined;
  }

  /** The exact value of a static expression. That of an enumeration type is its position. */
  staticValue(expression: Node): Value | undefined {
    return this.#evaluator?.value(expression);
  }

  /** The bounds of a static range or subtype. */
  staticBounds(range: Node): Bounds | undefined {
    return this.#evaluator && boundsOfRange(this.#evaluator, range);
  }

  /** Whether the object that a name denotes, or a part of it, is assigned there or passed to be written. */
  isWrite(name: Node): boolean {
    return this.referenceAt(name.last)?.kind === "write";
  }
}
