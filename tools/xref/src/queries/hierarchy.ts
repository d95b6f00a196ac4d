// Which types derive from which, and which subprograms override which.
import type { Declaration } from "../model.ts";
import { childrenByParent, type Index, reach } from "./joined.ts";

export interface Family {
  /** Ancestors come first. Their depths are below zero, and those of descendants above. */
  readonly members: readonly { readonly entity: Declaration; readonly depth: number }[];
  /** Only those among the members. */
  parentsOf(entity: Declaration): Declaration[];
  childrenOf(entity: Declaration): Declaration[];
}

/** Without roots, every type that has a parent or a child. */
export function familyOf(index: Index, chosen: readonly Declaration[] | undefined, limit: number): Family {
  const children = childrenByParent(index);
  const below = ({ key }: Declaration): Declaration[] => children.get(key) ?? [];
  const above = ({ parents }: Declaration): Declaration[] => parents.map((parent) => index.canonical(parent));
  const isRelated = (entity: Declaration): boolean => entity.parents.length > 0 || children.has(entity.key);
  const roots = chosen
    ? chosen.filter((entity) => entity.kind === "type" || isRelated(entity))
    : oldestOf(
        index.declared.filter((entity) => entity.kind === "type" && isRelated(entity)),
        above,
      );
  const ancestors = [...reach(roots, above, limit).values()].filter(({ depth }) => depth > 0).reverse();
  const all = [
    ...ancestors.map(({ entity, depth }) => ({ entity, depth: -depth })),
    ...reach(roots, below, limit).values(),
  ];
  const members = new Map(all.map((member) => [member.entity.key, member]));
  const isMember = ({ key }: Declaration): boolean => members.has(key);
  return {
    members: [...members.values()],
    parentsOf: (entity) => above(entity).filter(isMember),
    childrenOf: (entity) => below(entity).filter(isMember),
  };
}

function oldestOf(types: readonly Declaration[], above: (entity: Declaration) => Declaration[]): Declaration[] {
  return Array.from(reach(types, above).values(), ({ entity }) => entity).filter(({ parents }) => parents.length === 0);
}
