// The names in subprograms and entries.
import type { NodeOf } from "@adapipe/syntax";
import { profileOf } from "../declarations/profiles.ts";
import { bodyScope, profileScope } from "../declarations/scopes.ts";
import { UNKNOWN } from "../model/type.ts";
import { resolveCondition } from "../resolution/expressions.ts";
import { resolveRange } from "../resolution/ranges.ts";
import type { Resolver } from "../resolution/resolver.ts";
import { resolveSubprogramName } from "../resolution/subprogram-names.ts";
import { analyzeAspects } from "./aspects.ts";
import { analyzeDeclarations, noteDeclared } from "./declarations.ts";
import { resolveObjectSubtype } from "./types.ts";
import { analyzeBody, analyzeFormals } from "./units.ts";

type Callable = NodeOf<
  | "subprogram_declaration"
  | "abstract_subprogram_declaration"
  | "null_procedure_declaration"
  | "expression_function_declaration"
  | "subprogram_body"
  | "subprogram_body_stub"
  | "subprogram_renaming_declaration"
  | "formal_subprogram_declaration"
  | "entry_declaration"
  | "entry_body"
>;

export function analyzeSubprogram(r: Resolver, node: Callable): void {
  const heading = "specification" in node ? node.specification : node;
  const entity = noteDeclared(r, heading.name);
  if (!entity) return;
  analyzeFormals(r, entity);
  const inner = r.in(profileScope(entity));
  analyzeDeclarations(inner, heading.parameters);
  if ("result" in heading && heading.result && r.facts?.isWanted(heading.result))
    resolveObjectSubtype(inner, heading.result);
  analyzeAspects(r, node.aspects, entity);
  switch (node.kind) {
    case "expression_function_declaration":
      return void inner.resolve(node.expression, profileOf(entity).result);
    case "subprogram_renaming_declaration":
      return resolveSubprogramName(r, node.renamed, [profileOf(entity)]);
    case "formal_subprogram_declaration": {
      const given = node.subprogramDefault;
      if (given?.kind === "parenthesized_expression") inner.resolve(given, profileOf(entity).result);
      else if (given && given.kind !== "box" && given.kind !== "null_literal")
        resolveSubprogramName(r, given, [profileOf(entity)]);
      return;
    }
    case "entry_declaration":
      return void (node.family && resolveRange(r, node.family, UNKNOWN));
    case "entry_body":
      if (node.index) resolveRange(r, node.index.family, UNKNOWN);
      if (node.index) noteDeclared(inner, node.index.name);
      resolveCondition(inner, node.barrier);
      return analyzeBody(r.in(bodyScope(entity)), node, entity);
    case "subprogram_body":
      return analyzeBody(r.in(bodyScope(entity)), node, entity);
    default:
      return undefined;
  }
}
