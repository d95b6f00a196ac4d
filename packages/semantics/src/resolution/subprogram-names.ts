// RM 8.6(26): a name that denotes a subprogram without calling it is resolved by the profile that is expected.
import type { Node } from "@adapipe/syntax";
import { hasUnknownType, typeConform } from "../declarations/conformance.ts";
import { UNKNOWN_PROFILE } from "../declarations/profiles.ts";
import type { Profile } from "../model/entity.ts";
import { NO_TYPE, UNKNOWN } from "../model/type.ts";
import { operatorOf } from "./applications.ts";
import { type Meaning, withDoubt } from "./meaning.ts";
import { preferred } from "./preference.ts";
import type { Resolver } from "./resolver.ts";

/** As a generic actual, an operator's name is written like a string. */
export function asName(r: Resolver, node: Node): Node {
  if (node.kind !== "string_literal") return node;
  const key = `"${r.scope.unit.tree.tokens.text(node.first).slice(1, -1).toLowerCase()}"`;
  return { kind: "operator_symbol", first: node.first, last: node.last, key };
}

export function resolveSubprogramName(r: Resolver, written: Node, expected: readonly Profile[]): void {
  const node = asName(r, written);
  const literal = node.kind === "selected_component" ? node.selector : node;
  if (literal.kind === "character_literal") return void r.resolve(node, expected[0]?.result);
  const meanings = r.meanings(node);
  const fitting = meanings.flatMap((one) => fit(one, expected) ?? []);
  if (operatorOf(node) !== undefined && !fitting.some(({ entity }) => entity)) {
    // The operator is a predefined one, which has no declaration.
    if (node.kind === "selected_component") r.resolveName(node.prefix);
    return;
  }
  r.commit(node, preferred(meanings.length === 1 ? meanings : fitting, NO_TYPE), UNKNOWN);
}

function fit(candidate: Meaning, expected: readonly Profile[]): Meaning | undefined {
  const { profile, role, form } = candidate;
  if (form === "unknown") return candidate;
  if (role !== "callable" || !profile) return undefined;
  const match = expected.find(
    (one) =>
      one === UNKNOWN_PROFILE ||
      profile === UNKNOWN_PROFILE ||
      typeConform(one, profile) ||
      typeConform(withoutClasses(one), profile),
  );
  return match && (hasUnknownType(match) || hasUnknownType(profile) ? withDoubt(candidate, 1) : candidate);
}

/** RM 12.6(8.5): where the actual type is class-wide, a primitive of the specific type will do. */
function withoutClasses({ parameters, result }: Profile): Profile {
  return {
    parameters: parameters.map((parameter) => ({ ...parameter, type: parameter.type.specific ?? parameter.type })),
    result: result?.specific ?? result,
  };
}
