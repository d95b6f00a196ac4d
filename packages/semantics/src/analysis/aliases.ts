// RM 8.5.1 and 5.5.2: a renaming, or the parameter of `for E of X`, is another name for an object or for a part of one.
import type { SyntaxTree } from "@adapipe/syntax";
import { typeOf } from "../declarations/typing.ts";
import type { Entity } from "../model/entity.ts";
import { UNKNOWN } from "../model/type.ts";
import { resolveIterable } from "../resolution/inference.ts";
import { Facts, type Reference } from "../resolution/facts.ts";
import { Resolver } from "../resolution/resolver.ts";
import { shapeOf } from "../types/views.ts";

/** The names in its declaration that a write to an entity writes to: `X` and `F` for `Y renames X (I).F`. */
export function writtenWith(alias: Entity): readonly Reference[] {
  const { declaration, scope } = alias;
  if (declaration.kind !== "object_renaming_declaration" && declaration.kind !== "iterator_specification") return [];
  const facts = new Facts();
  const r = new Resolver(scope, facts);
  if (declaration.kind === "object_renaming_declaration") r.resolve(declaration.renamed, typeOf(alias), "write");
  else {
    const type = resolveIterable(new Resolver(scope, undefined), declaration.iterable);
    if (type !== UNKNOWN && shapeOf(type, scope).category !== "access") r.resolve(declaration.iterable, type, "write");
  }
  return facts.references.filter(({ kind }) => kind === "write");
}

/** As for GNAT, an object counts as written in the declaration of an alias that its file writes to. */
export function markWritesThroughAliases({ references }: Facts, tree: SyntaxTree): void {
  const written = new Set<Entity>();
  const tokens = new Set<number>();
  for (const { kind, entity } of references) if (kind === "write" && entity) written.add(entity);
  for (const alias of written) {
    for (const { token, entity } of alias.tree === tree ? writtenWith(alias) : []) {
      tokens.add(token);
      if (entity) written.add(entity);
    }
  }
  if (tokens.size === 0) return;
  references.forEach((reference, index) => {
    if (reference.kind === "read" && tokens.has(reference.token)) references[index] = { ...reference, kind: "write" };
  });
}
