// RM 6.1.1: preconditions and postconditions. Each is checked on one side of a call and assumed on the other.
import { controllingType, type Entity, firstDeclaration } from "@adapipe/semantics";
import { type Node, walk } from "@adapipe/syntax";
import { finalCallee } from "../callees.ts";
import { classContractsOf, type Clause, type Contract, contractOf } from "../clauses.ts";
import { textAt } from "../form/sites.ts";
import { undecided } from "../form/terms.ts";
import { deliberate } from "./assertions.ts";
import { lowerTest } from "./conditions.ts";
import { checkCovered, chooseCases, inCase } from "./contract-cases.ts";
import { lowerValue } from "./expressions.ts";
import { type Lowering, type Named, Reading, type Surroundings } from "./lowering.ts";
import { contentsOf, holding } from "./objects.ts";
import { assumeTest, requireTest } from "./tests.ts";

/** A contract as it applies to one call, or to one body. */
export interface Applied {
  readonly contract: Contract;
  /** What its parameters stand for. The values from before the call are added. */
  readonly bindings: Surroundings["bindings"];
  /** Whether it is stated for an ancestor type, so that the operations which it calls may be overridden. */
  readonly isInherited: boolean;
  /** Whether the body that is being lowered answers for the checks inside it. */
  readonly isOwn: boolean;
}

function bound({ parameters }: Contract, formals: readonly Named[]): [Entity, Named][] {
  return parameters.flatMap((entity, at): [Entity, Named][] =>
    formals[at] ? [[firstDeclaration(entity), formals[at]]] : [],
  );
}

/** Checks what a call requires. Gives what assumes its promises, once it has returned. */
export function beginContracts(
  l: Lowering,
  named: Entity,
  formals: readonly Named[],
  call: Node,
  isDispatching: boolean,
): (after: readonly Named[], result: Named) => void {
  const contracts = contractsAtCall(finalCallee(named), formals, isDispatching, named.inheritedFrom !== undefined);
  for (const applied of contracts) checkPre(l, applied, call);
  for (const applied of contracts) evaluateOld(l, applied);
  return (after, result) => {
    for (const applied of contracts) {
      const bindings: Applied["bindings"] = new Map([
        ...applied.bindings,
        ...bound(applied.contract, after),
        ["result", result],
      ]);
      assumePost(l, { ...applied, bindings });
    }
  };
}

/** A dispatching call runs a body whose own Pre and Post are not known. */
function contractsAtCall(
  callee: Entity,
  formals: readonly Named[],
  isDispatching: boolean,
  isInherited: boolean,
): Applied[] {
  const specific = isDispatching ? undefined : contractOf(callee);
  const apply = (contract: Contract, isInherited: boolean): Applied => ({
    // The cases of the predefined library are long, and say little that its Post does not.
    contract: contract.isOfLanguage ? { ...contract, cases: [] } : contract,
    bindings: new Map(bound(contract, formals)),
    isInherited,
    isOwn: false,
  });
  return [
    ...(specific ? [apply(specific, false)] : []),
    ...classContractsOf(callee).map((one) => apply(one, isDispatching || isInherited || one.owner !== callee)),
  ];
}

/** `own` is the entity that the body itself declares. */
export function contractsOfBody(l: Lowering, own: Entity, formals: readonly Named[]): Applied[] {
  const entity = firstDeclaration(own);
  const specific = [...new Set([entity, own])].flatMap((one) => contractOf(one) ?? []);
  return [...specific, ...classContractsOf(entity)].map((contract) => {
    const isOwn = firstDeclaration(contract.owner) === entity;
    return {
      contract,
      bindings: isOwn ? l.around.bindings : new Map(bound(contract, formals)),
      isInherited: !isOwn,
      isOwn,
    };
  });
}

/** Undefined where contracts are nested too deep. */
export function inside(
  l: Lowering,
  { bindings, isInherited, isOwn }: Applied,
  { model }: Clause,
): Lowering | undefined {
  if (isOwn) return l.with({ reading: new Reading(model()), isContract: true, handlers: undefined });
  return l.foreign(model(), bindings)?.with({ redispatches: isInherited });
}

function checkPre(l: Lowering, applied: Applied, call: Node): void {
  const { pre, isOfLanguage } = applied.contract;
  // The predefined library raises an exception of its own where its Pre is false, and a handler may expect that.
  const handler = isOfLanguage ? l.around.handlers?.any : undefined;
  for (const clause of pre) {
    const inner = inside(l, applied, clause);
    const checking = l.checking("precondition", call, () => textAt(clause.site), {
      statedAt: clause.site,
      ...(handler && { isExpected: true }),
    });
    if (inner)
      requireTest(inner, lowerTest(inner, clause.node), { ...checking, onFailure: handler ?? checking.onFailure });
  }
}

function assume(l: Lowering, applied: Applied, clause: Clause): void {
  const inner = inside(l, applied, clause);
  if (inner) assumeTest(inner, lowerTest(inner, clause.node), true);
}

function assumePost(l: Lowering, applied: Applied): void {
  const { post, cases } = applied.contract;
  for (const clause of post) assume(l, applied, clause);
  for (const one of cases) inCase(l, applied, one, () => assume(l, applied, one.consequence));
}

export function assumePre(l: Lowering, applied: Applied): void {
  const { contract } = applied;
  const isSpecific = contract === contractOf(contract.owner);
  if (isSpecific && controllingType(firstDeclaration(contract.owner))) noteUncheckedPre(l, contract);
  for (const clause of contract.pre) assume(l, applied, clause);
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

/** `name` is that of the body, where the failure of an inherited clause is reported. */
export function checkPost(l: Lowering, applied: Applied, name: Pick<Node, "first" | "last">): void {
  const check = (clause: Clause): void => {
    const inner = inside(l, applied, clause);
    if (!inner) return;
    const requirement = (): string => textAt(clause.site);
    const checking = applied.isOwn
      ? inner.checking("postcondition", clause.node, requirement, deliberate(inner, clause.node))
      : l.checking("postcondition", name, requirement, { statedAt: clause.site });
    requireTest(inner, lowerTest(inner, clause.node), checking);
  };
  applied.contract.post.forEach(check);
  for (const one of applied.contract.cases) inCase(l, applied, one, () => check(one.consequence));
}

/** Evaluates what the conditions after the call need from before it: which case applies, and each `X'Old`. */
export function evaluateOld(l: Lowering, applied: Applied): void {
  const { post, cases } = applied.contract;
  const keep = (clause: Clause): void => {
    const inner = inside(l, { ...applied, isOwn: false }, clause);
    walk(clause.node, (part) => {
      if (!inner) return false;
      if (part.kind !== "attribute_reference" || part.designator.key !== "old") return true;
      const object = lowerValue(inner, part.prefix);
      applied.bindings.set(part, holding(inner, contentsOf(object), object.subtype));
      return false;
    });
  };
  post.forEach(keep);
  if (cases.length === 0) return;
  checkCovered(l, applied, chooseCases(l, applied));
  for (const one of cases) inCase(l, applied, one, () => keep(one.consequence));
}
