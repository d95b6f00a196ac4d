// RM 6.1.1 and 11.4.2: preconditions, postconditions and assertions. Each is checked on one side and assumed on the other.
import { type Entity, profileOf } from "@adapipe/semantics";
import { aspectScope, pragmasAfterUnit, readCondition } from "@adapipe/semantics/inspection";
import { type Node, type Pragma, walk } from "@adapipe/syntax";
import type { Check, Site } from "../form/control.ts";
import { textAt } from "../form/sites.ts";
import { constantOf, undecided } from "../form/terms.ts";
import { isPredefined } from "../subtypes/aspects.ts";
import { fragment } from "../subtypes/declared.ts";
import { type Fragment, onceEach } from "../subtypes/subtype.ts";
import { lowerTest } from "./conditions.ts";
import { lowerValue } from "./expressions.ts";
import { type Lowering, Reading, type Surroundings } from "./lowering.ts";
import { contentsOf, holding } from "./objects.ts";
import { assumeTest, requireTest } from "./tests.ts";

interface Clause extends Fragment {
  readonly site: Site;
}

export interface Contract {
  readonly parameters: readonly Entity[];
  readonly isOfLanguage: boolean;
  readonly pre: readonly Clause[];
  readonly post: readonly Clause[];
}

type Bindings = Surroundings["bindings"];

/** That of one declaration. A body may have one of its own besides. */
export const contractOf = onceEach((entity: Entity): Contract | undefined => {
  const [pre, post] = [clausesOf(entity, "pre"), clausesOf(entity, "post")];
  if (pre.length + post.length === 0) return undefined;
  return {
    parameters: profileOf(entity).parameters.flatMap((parameter) => parameter.entity ?? []),
    isOfLanguage: isPredefined(entity),
    pre,
    post,
  };
});

function clausesOf(entity: Entity, which: "pre" | "post"): Clause[] {
  const { declaration, tree } = entity;
  const isWanted = (key: string): boolean => key === which || key === `${which}condition`;
  const aspects = "aspects" in declaration ? declaration.aspects : [];
  const nodes = [
    ...aspects.map(({ mark, definition }) =>
      mark.kind === "identifier" && isWanted(mark.key) ? definition : undefined,
    ),
    ...pragmasOf(entity).map(({ name, arguments: [first] }) => (isWanted(name.key) ? first?.value : undefined)),
  ];
  return nodes.flatMap((node) =>
    node
      ? {
          ...fragment(node, () => readCondition(node, aspectScope(entity))),
          site: { tree, first: node.first, last: node.last },
        }
      : [],
  );
}

const positions = onceEach((items: readonly Node[]) => new Map(items.map((item, index) => [item, index])));

/** Those that follow a declaration, or that open a body's declarative part. */
function pragmasOf(entity: Entity): Pragma[] {
  const { declaration, scope, generic } = entity;
  const { role, items } = scope.part;
  const isBody = declaration.kind === "subprogram_body";
  const list = isBody ? declaration.declarations : role === "context" ? pragmasAfterUnit(entity) : items;
  const pragmas: Pragma[] = [];
  let at = list === items ? (positions(items).get(generic ?? declaration) ?? items.length) + 1 : 0;
  for (let item = list[at]; item?.kind === "pragma"; item = list[++at]) pragmas.push(item);
  return pragmas;
}

export function checkPre(l: Lowering, { pre, isOfLanguage }: Contract, bindings: Bindings, call: Node): void {
  // The predefined library raises an exception of its own where its Pre is false, and a handler may expect that.
  const handler = isOfLanguage ? l.around.handlers?.any : undefined;
  for (const { node, model, site } of pre) {
    const inner = l.foreign(model(), bindings);
    const checking = l.checking("precondition", call, () => textAt(site), {
      statedAt: site,
      ...(handler && { isExpected: true }),
    });
    if (inner) requireTest(inner, lowerTest(inner, node), { ...checking, onFailure: handler ?? checking.onFailure });
  }
}

export function assumePost(l: Lowering, { post }: Contract, bindings: Bindings): void {
  for (const { node, model } of post) {
    const inner = l.foreign(model(), bindings);
    if (inner) assumeTest(inner, lowerTest(inner, node), true);
  }
}

/** In the subprogram's own body, where the checks inside its contract count too. */
function own(l: Lowering, { model }: Clause): Lowering {
  return l.with({ reading: new Reading(model()), isContract: true, handlers: undefined });
}

export function assumePre(l: Lowering, { pre }: Contract): void {
  for (const clause of pre) assumeTest(own(l, clause), lowerTest(own(l, clause), clause.node), true);
}

/** For a subprogram that can be called without its name, so that no call is seen to establish its Pre. */
export function noteUncheckedPre(l: Lowering, { pre }: Contract, at?: Node): void {
  for (const { site } of pre) {
    const checking = l.checking(
      "precondition",
      at ?? site,
      () => `${textAt(site)} at each indirect call`,
      at ? { statedAt: site } : { site },
    );
    l.check(() => ({ ...checking, onFailure: undefined }), [undecided()]);
  }
}

export function checkPost(l: Lowering, { post }: Contract): void {
  for (const clause of post) {
    const inner = own(l, clause);
    requireTest(
      inner,
      lowerTest(inner, clause.node),
      inner.checking("postcondition", clause.node, () => textAt(clause.site), deliberate(inner, clause.node)),
    );
  }
}

/** Binds each `X'Old` to the value that X has now. */
export function evaluateOld(l: Lowering, { post }: Contract, bindings: Bindings): void {
  for (const { node, model } of post) {
    const inner = l.foreign(model(), bindings);
    walk(node, (part) => {
      if (!inner) return false;
      if (part.kind !== "attribute_reference" || part.designator.key !== "old") return true;
      const object = lowerValue(inner, part.prefix);
      bindings.set(part, holding(inner, contentsOf(object), object.subtype));
      return false;
    });
  }
}

const CONDITION_AT: Partial<Record<string, number>> = {
  assert: 0,
  assert_and_cut: 0,
  loop_invariant: 0,
  assume: 0,
  check: 1,
};

export function lowerAssertion(l: Lowering, { name, arguments: all }: Pragma): void {
  const position = Object.hasOwn(CONDITION_AT, name.key) ? CONDITION_AT[name.key] : undefined;
  const node = position === undefined ? undefined : all[position]?.value;
  if (!node) return;
  const inner = l.with({ isContract: true });
  if (name.key === "assume") return assumeTest(inner, lowerTest(inner, node), true);
  const checking = l.checking("assertion", node, () => l.text(node), deliberate(l, node));
  requireTest(inner, lowerTest(inner, node), checking);
}

/** To assert False, or a flag that was cleared just before, is a way to say that a place is never reached. */
function deliberate(l: Lowering, condition: Node): Partial<Check> {
  const last = l.out.current.instructions.findLast((one) => one.kind === "assign" && one.site !== undefined);
  const isCleared =
    last?.kind === "assign" &&
    constantOf(last.value) === 0n &&
    last.site?.last === condition.first - 4 &&
    l.text({ ...last.site, last: last.site.first }) === l.text(condition);
  return isCleared || l.model.staticValue(condition) === 0n ? { isExpected: true } : {};
}
