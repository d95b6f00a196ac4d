// RM 3.2.4: subtype predicates.
import { firstDeclaration } from "@adapipe/semantics";
import type { Node } from "@adapipe/syntax";
import type { Site } from "../form/control.ts";
import { textAt } from "../form/sites.ts";
import { read, undecided } from "../form/terms.ts";
import { componentsIn } from "../subtypes/components.ts";
import { spansOfSubtype } from "../subtypes/static-choices.ts";
import { baseOf, type Predicate, type Subtype } from "../subtypes/subtype.ts";
import { lowerTest } from "./conditions.ts";
import type { Lowering, Named, Surroundings } from "./lowering.ts";
import { selectComponent } from "./names.ts";
import { assumeTest, requireTest, simple, type Test } from "./tests.ts";

export function predicateTests(
  l: Lowering,
  object: Named,
  predicates: readonly Predicate[],
  isEvaluated = true,
): (() => Test)[] {
  return predicates.map(({ owner, node, model }) => () => {
    // Inside its own predicate, the value is not known to satisfy it.
    const value = {
      ...object,
      subtype: object.subtype.span ? baseOf(object.subtype) : { ...object.subtype, predicates: [] },
    };
    const bindings: Surroundings["bindings"] = new Map([[firstDeclaration(owner), value]]);
    for (const { entity } of value.subtype.kind === "record" ? componentsIn(value.subtype) : [])
      bindings.set(firstDeclaration(entity), selectComponent(l, value, entity));
    const inner = isEvaluated ? l.borrowed(model(), bindings) : l.foreign(model(), bindings);
    return inner ? lowerTest(inner, node) : simple(undecided());
  });
}

/** A scalar satisfies those of its own subtype. A composite object may not, since its parts are assigned unchecked. */
export function checkPredicates(l: Lowering, object: Named, target: Subtype, node: Pick<Node, "first" | "last">): void {
  const met = object.subtype.span || object.isSet ? object.subtype.predicates : undefined;
  const predicates = (target.predicates ?? []).filter((predicate) => !met?.includes(predicate));
  const last = predicates.at(-1);
  if (!last || l.around.isForeign) return;
  const siteOf = ({ owner, node: { first, last } }: Predicate): Site => ({ tree: owner.tree, first, last });
  const requirement = (): string =>
    `${l.text(node)} to satisfy the predicate ${predicates.map((predicate) => textAt(siteOf(predicate))).join(" and ")}`;
  const spans = spansOfSubtype(target);
  const subject = { value: read(object.place), sort: target, text: () => l.text(node) };
  const test: Test = spans
    ? { kind: "simple", condition: { value: subject.value, spans }, subject }
    : { kind: "all", parts: predicateTests(l, object, predicates) };
  requireTest(l, test, l.checking("assertion", node, requirement, { statedAt: siteOf(last) }));
}

/** A dynamic predicate of a scalar may name variables, which can change. It is presumed to go on holding. */
export function assumePredicates(l: Lowering, object: Named): void {
  const { predicates = [] } = object.subtype;
  const spans = spansOfSubtype(object.subtype);
  if (spans) l.assume({ value: read(object.place), spans });
  else if (predicates.length > 0 && !l.around.isForeign)
    assumeTest(l, { kind: "all", parts: predicateTests(l, object, predicates, false) }, false);
}
