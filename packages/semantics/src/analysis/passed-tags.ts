// RM 3.9.2: a call also dispatches on a tag that another call passes to it. That is one which gives an operand, as `Op`
// does in `Op (Copy (Class_Wide))`, or one which takes its result, as `Make` does in `Merge (Class_Wide, Make)`.
import { type Node, walk } from "@adapipe/syntax";
import { profileOf } from "../declarations/profiles.ts";
import type { Type } from "../model/type.ts";
import { parameterIndex } from "../resolution/calls.ts";
import { branchesOf } from "../resolution/expressions.ts";
import type { Facts } from "../resolution/facts.ts";
import type { Meaning } from "../resolution/meaning.ts";
import { dereferenced } from "../types/classes.ts";
import { controlled, controllingType } from "../types/primitives.ts";

/** A call of a dispatching operation, or an expression such as `(X)` that has the tag of its parts. */
interface Carrier {
  /** That of the called name. */
  readonly token: number | undefined;
  /** The controlling ones. */
  readonly operands: readonly Node[];
  readonly givesTag: boolean;
}

export function markPassedTags(facts: Facts, root: Node): void {
  if (!facts.mayPassTags) return;
  const tokens = new Tags(facts).dispatchingIn(root);
  facts.references.forEach((reference, index, all) => {
    if (reference.kind === "call" && tokens.has(reference.token)) all[index] = { ...reference, kind: "dispatch" };
  });
}

class Tags {
  readonly #tokens = new Set<number>();
  readonly #dynamic = new Set<Node>();
  /** Those that have no dynamic tag of their own. In legal code, one that meets such a tag is tag indeterminate. */
  readonly #waiting = new Map<Node, Carrier>();

  constructor(private readonly facts: Facts) {}

  dispatchingIn(root: Node): ReadonlySet<number> {
    walk(
      root,
      () => true,
      (node) => this.#leave(node),
    );
    return this.#tokens;
  }

  #leave(node: Node): void {
    if (node.kind === "binary_operation") {
      let left: Node = node.left;
      for (const step of node.steps) {
        this.#note(step, operatorCall(this.facts.meanings.get(step), step.first, [left, step.right]));
        left = step;
      }
      this.#note(node, passingOn([left]));
    } else if (node.kind !== "assignment_statement") this.#note(node, carrierOf(node, this.facts.meanings.get(node)));
    else if (this.facts.typeOf(node.variable)?.specific) this.#impose([node.expression]);
  }

  #note(node: Node, carrier: Carrier | undefined): void {
    if (!carrier) return;
    if (carrier.operands.some((operand) => this.#isDynamic(operand))) {
      if (carrier.token !== undefined) this.#tokens.add(carrier.token);
      if (carrier.givesTag) this.#dynamic.add(node);
      this.#impose(carrier.operands);
    } else if (carrier.givesTag) this.#waiting.set(node, carrier);
  }

  #isDynamic(node: Node): boolean {
    const type = this.facts.meanings.get(node)?.type;
    return this.#dynamic.has(node) || (type !== undefined && dereferenced(type, undefined).specific !== undefined);
  }

  #impose(operands: readonly Node[]): void {
    const pending = [...operands];
    for (let node = pending.pop(); node; node = pending.pop()) {
      const carrier = this.#waiting.get(node);
      if (carrier?.token !== undefined) this.#tokens.add(carrier.token);
      for (const operand of carrier?.operands ?? []) pending.push(operand);
    }
  }
}

function carrierOf(node: Node, meaning: Meaning | undefined): Carrier | undefined {
  switch (node.kind) {
    case "parenthesized_expression":
      return passingOn([node.expression]);
    case "qualified_expression":
      return passingOn([node.operand]);
    case "if_expression":
    case "case_expression":
      return passingOn(branchesOf(node));
    case "unary_operation":
      return operatorCall(meaning, node.first, [node.operand]);
    case "application":
    case "identifier":
    case "selected_component":
      return meaning?.form === "call" || meaning?.form === "implicit_call" ? namedCall(node, meaning) : undefined;
    default:
      return undefined;
  }
}

function passingOn(operands: readonly Node[]): Carrier {
  return { token: undefined, operands, givesTag: true };
}

function operatorCall(meaning: Meaning | undefined, token: number, operands: readonly Node[]): Carrier | undefined {
  return meaning?.form === "operator" ? call(meaning, token, operands) : undefined;
}

function namedCall(node: Node, meaning: Meaning): Carrier | undefined {
  const { profile, prefix } = meaning;
  const name = node.kind === "application" ? node.prefix : node;
  const given: (Node | undefined)[] = [];
  for (const [position, association] of (node.kind === "application" ? node.arguments : []).entries()) {
    const index = profile ? parameterIndex(profile, association, position) : -1;
    if (index >= 0) given[index] = association.value;
  }
  const isPrefixed = prefix?.form === "prefixed" && name.kind === "selected_component";
  return call(meaning, name.last, isPrefixed ? [name.prefix, ...given] : given);
}

/** `given` is in the order of the parameters. */
function call({ entity }: Meaning, token: number, given: readonly (Node | undefined)[]): Carrier | undefined {
  const tagged = entity?.isOverloadable ? controllingType(entity) : undefined;
  if (!entity || !tagged) return undefined;
  const { parameters, result } = profileOf(entity);
  const controls = (type: Type | undefined): boolean => type !== undefined && controlled(type) === tagged;
  const operands = parameters.flatMap(({ type }, index) => (controls(type) ? (given[index] ?? []) : []));
  return { token, operands, givesTag: controls(result) };
}
