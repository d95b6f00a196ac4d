// RM 7.3.2: a type invariant holds whenever control leaves its package through a visible subprogram.
import { type Entity, firstDeclaration } from "@adapipe/semantics";
import type { Node, SyntaxTree } from "@adapipe/syntax";
import type { Site } from "../form/control.ts";
import { textAt } from "../form/sites.ts";
import { invariantsOf } from "../subtypes/declared.ts";
import { onceEach, type Predicate } from "../subtypes/subtype.ts";
import type { Lowering, Named } from "./lowering.ts";
import { predicateTests } from "./predicates.ts";
import { assumeTest, requireTest } from "./tests.ts";

/** Those of an object's type that a subprogram answers for. */
function invariantsFor(subprogram: Entity, { subtype }: Named): readonly Predicate[] {
  const { entity: type } = subtype.type;
  const { role, owner } = firstDeclaration(subprogram).scope.part;
  return type && role === "visible" && owner === firstDeclaration(type).scope.part.owner ? invariantsOf(type) : [];
}

/** The identifiers of a file, except where they only begin or end a subprogram or name its result. */
const namesUsedIn = onceEach(({ tokens }: SyntaxTree): ReadonlySet<string> => {
  const names = new Set<string>();
  const word = (token: number): string => (token < tokens.count ? tokens.text(token).toLowerCase() : "");
  for (let token = 1; token < tokens.count; token++) {
    const isResult = word(token + 1) === "'" && word(token + 2) === "result";
    if (!isResult && !/^(?:function|procedure|end)$/.test(word(token - 1))) names.add(tokens.key(token));
  }
  return names;
});

/** Inside the package an invariant may be broken for a while, so it is known only where nothing there makes the call. */
export function assumeInvariants(l: Lowering, subprogram: Entity, object: Named): void {
  const invariants = invariantsFor(subprogram, object);
  const trees = [subprogram.tree, firstDeclaration(subprogram).tree];
  const isOperator = subprogram.key.startsWith('"');
  if (invariants.length === 0 || isOperator || trees.some((tree) => namesUsedIn(tree).has(subprogram.key))) return;
  const inner = l.with({ isContract: true });
  assumeTest(inner, { kind: "all", parts: predicateTests(l, object, invariants, false) }, true);
}

/** `at` is the name of the body. */
export function checkInvariants(
  l: Lowering,
  subprogram: Entity,
  object: Named,
  at: Pick<Node, "first" | "last">,
): void {
  for (const invariant of invariantsFor(subprogram, object)) {
    const statedAt: Site = { tree: invariant.owner.tree, first: invariant.node.first, last: invariant.node.last };
    const requirement = (): string => `the invariant ${textAt(statedAt)} of ${object.place.variable.name}`;
    const test = { kind: "all", parts: predicateTests(l, object, [invariant], false) } as const;
    requireTest(l.with({ isContract: true }), test, l.checking("assertion", at, requirement, { statedAt }));
  }
}
