// Some code runs far from where it is written: a default, a contract, a bound. These resolve one such piece alone.
import type { Node } from "@adapipe/syntax";
import { markPassedTags } from "../analysis/passed-tags.ts";
import { FileModel } from "../file-model.ts";
import type { Profile } from "../model/entity.ts";
import type { Scope } from "../model/scope.ts";
import type { Type } from "../model/type.ts";
import { resolveCondition } from "../resolution/expressions.ts";
import { Facts } from "../resolution/facts.ts";
import { resolveChoice } from "../resolution/ranges.ts";
import { Resolver } from "../resolution/resolver.ts";
import { resolveSubprogramName } from "../resolution/subprogram-names.ts";

function read(node: Node, scope: Scope, resolve: (r: Resolver) => unknown): FileModel {
  const facts = new Facts();
  resolve(new Resolver(scope, facts));
  markPassedTags(facts, node);
  return new FileModel(scope.unit.tree, facts, scope);
}

export function readExpression(node: Node, scope: Scope, expected: Type): FileModel {
  return read(node, scope, (r) => r.resolve(node, expected));
}

export function readCondition(node: Node, scope: Scope): FileModel {
  return read(node, scope, (r) => resolveCondition(r, node));
}

/** A value, a range or a subtype. */
export function readChoice(node: Node, scope: Scope, expected: Type): FileModel {
  return read(node, scope, (r) => resolveChoice(r, node, expected));
}

export function readSubprogramName(node: Node, scope: Scope, expected: Profile): FileModel {
  return read(node, scope, (r) => resolveSubprogramName(r, node, [expected]));
}
