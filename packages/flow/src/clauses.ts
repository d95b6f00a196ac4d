// RM 6.1.1: what the declaration of a subprogram, and those that it overrides, state about its calls.
import { controllingType, type Entity, overriddenBy, profileOf } from "@adapipe/semantics";
import { aspectScope, pragmasAfterUnit, readCondition } from "@adapipe/semantics/inspection";
import type { Association, Node, Pragma } from "@adapipe/syntax";
import type { Site } from "./form/control.ts";
import { isPredefined } from "./subtypes/aspects.ts";
import { fragment } from "./subtypes/declared.ts";
import { type Fragment, onceEach } from "./subtypes/subtype.ts";

export interface Clause extends Fragment {
  readonly site: Site;
}

/** One of Contract_Cases. `others` has no guard. */
export interface Case {
  readonly guard: Clause | undefined;
  readonly consequence: Clause;
}

export interface Contract {
  /** The declaration that states it. Its clauses name that one's parameters. */
  readonly owner: Entity;
  readonly parameters: readonly Entity[];
  readonly isOfLanguage: boolean;
  readonly pre: readonly Clause[];
  readonly post: readonly Clause[];
  readonly cases: readonly Case[];
}

/** That of one declaration. A body may have one of its own besides. */
export const contractOf = onceEach((entity: Entity): Contract | undefined => {
  const pre = clausesOf(entity, "pre", "precondition");
  const post = clausesOf(entity, "post", "postcondition", "refined_post");
  return contract(entity, pre, post, casesOf(entity));
});

/**
 * The Pre'Class and Post'Class that apply to a primitive operation. Any one Pre'Class of several is enough for a call,
 * so only a single one, which all others override, counts here.
 */
export const classContractsOf = onceEach((entity: Entity): readonly Contract[] => {
  if (!controllingType(entity)) return [];
  const line = [entity, ...overriddenBy(entity)];
  const roots = line.filter((one) => overriddenBy(one).length === 0);
  const stating = line.filter((one) => clausesOf(one, "pre'class").length > 0);
  const source = roots.length === 1 && stating.length === 1 && roots[0] === stating[0] ? roots[0] : undefined;
  return line.flatMap(
    (one) => contract(one, one === source ? clausesOf(one, "pre'class") : [], clausesOf(one, "post'class"), []) ?? [],
  );
});

function contract(owner: Entity, pre: Clause[], post: Clause[], cases: Case[]): Contract | undefined {
  if (pre.length + post.length + cases.length === 0) return undefined;
  const parameters = profileOf(owner).parameters.flatMap((parameter) => parameter.entity ?? []);
  return { owner, parameters, isOfLanguage: isPredefined(owner), pre, post, cases };
}

function clauseAt(entity: Entity, node: Node): Clause {
  const site = { tree: entity.tree, first: node.first, last: node.last };
  return { ...fragment(node, () => readCondition(node, aspectScope(entity))), site };
}

function clausesOf(entity: Entity, ...keys: readonly string[]): Clause[] {
  return definitionsOf(entity, keys).map((node) => clauseAt(entity, node));
}

function casesOf(entity: Entity): Case[] {
  const [list] = definitionsOf(entity, ["contract_cases"]);
  const items = list?.kind === "aggregate" ? list.associations : [];
  const isCase = (item: Node): item is Association => item.kind === "association" && item.choices.length === 1;
  return (items.every(isCase) ? items : []).map(({ choices: [guard], value }) => ({
    guard: guard && guard.kind !== "others_choice" ? clauseAt(entity, guard) : undefined,
    consequence: clauseAt(entity, value),
  }));
}

/** The keys are case-folded, as in "pre" or "pre'class". */
function definitionsOf(entity: Entity, keys: readonly string[]): Node[] {
  const { declaration, tree } = entity;
  const keyOf = (mark: Node): string =>
    mark.kind === "identifier" ? mark.key : `${tree.tokens.key(mark.first)}'class`;
  const aspects = "aspects" in declaration ? declaration.aspects : [];
  return [
    ...aspects.flatMap(({ mark, definition }) => (definition && keys.includes(keyOf(mark)) ? definition : [])),
    ...pragmasOf(entity).flatMap(({ name, arguments: [first] }) =>
      first && keys.includes(name.key.replace(/_class$/, "'class")) ? first.value : [],
    ),
  ];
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
