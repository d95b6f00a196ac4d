// The bodies that are not analyzed, whatever the budget.
import type { Procedure, Site } from "@adapipe/flow";
import { type Entity, ownerOf, type Program } from "@adapipe/semantics";
import { type Skip, skipsOf } from "@adapipe/suppressions";
import { foldName, type SyntaxTree } from "@adapipe/syntax";

/** The parser's repairs may have changed what the body does. */
export function isBroken({ extent: { tree, first, last } }: Procedure): boolean {
  const { tokens, diagnostics } = tree;
  const end = last + 1 < tokens.count ? tokens.start(last + 1) : Infinity;
  return diagnostics.some(
    ({ severity, offset }) => severity === "error" && offset >= tokens.start(first) && offset <= end,
  );
}

type Found = Skip & { readonly tree: SyntaxTree };

const skips = new WeakMap<SyntaxTree, readonly Found[]>();

/** The Skip_Analysis of a body, of its declaration, or of a unit around either. A child unit is not inside its parent. */
export function skipOf({ extent, entity }: Procedure, program: Program): Found | undefined {
  const sites = [extent];
  for (let one: Entity | undefined = entity; one; one = ownerOf(one.scope)) sites.unshift(siteOf(one));
  const parents = new Set<Entity>();
  for (let body = parentBody(extent, program); body && !parents.has(body); body = parentBody(siteOf(body), program)) {
    parents.add(body);
    sites.unshift(siteOf(body));
  }
  return sites.flatMap((site) => skipAround(site) ?? [])[0];
}

function siteOf({ tree, declaration: { first, last } }: Entity): Site {
  return { tree, first, last };
}

/** For a place in a subunit, the body that has its stub. */
function parentBody({ tree, first }: Site, program: Program): Entity | undefined {
  const item = tree.root.units.find(({ last }) => first <= last)?.item;
  return item?.kind === "subunit" ? program.body(foldName(tree.nameText(item.parentUnit))) : undefined;
}

/** The outermost. */
function skipAround({ tree, first }: Site): Found | undefined {
  const all = skips.get(tree) ?? skipsOf(tree).map((skip) => ({ ...skip, tree }));
  skips.set(tree, all);
  return all.find(({ unit }) => unit.first <= first && first <= unit.last);
}
