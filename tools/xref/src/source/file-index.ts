import {
  controllingType,
  type Entity,
  type FileModel,
  firstDeclaration,
  ownerOf,
  type Program,
  qualifiedName,
  type Reference,
  type Scope,
  writtenWith,
} from "@adapipe/semantics";
import { decodeBrackets } from "@adapipe/syntax";
import type { Described, FileIndex, Named, Use } from "../model.ts";
import { declarationOf, renamedBy } from "./declaration.ts";
import { described, named } from "./named.ts";

type Names = Pick<FileModel, "tree" | "entities" | "references">;
type Describe<Result> = (entity: Entity, program: Program) => Result;

/** What the records of a file need. */
export function plainIndex(model: Names, program: Program): FileIndex<Described, Named> {
  // One that lasts for all files would cost the garbage collector more than it saves.
  const known = new Map<Entity, Named>();
  const declarations = model.entities.map((entity) => {
    const declaration = described(entity, program);
    known.set(entity, declaration);
    return declaration;
  });
  const namedOnce = (entity: Entity): Named => {
    const first = firstDeclaration(entity);
    let found = known.get(first);
    if (!found) known.set(first, (found = named(first, program)));
    return found;
  };
  return { declarations, uses: usesOf(model, program, namedOnce) };
}

/** What queries need. */
export function fullIndex(model: Names, program: Program): FileIndex {
  const renamings = model.entities.filter(({ declaration }) => declaration.kind === "object_renaming_declaration");
  const aliases = new Map(renamings.flatMap((alias) => writtenWith(alias).map(({ token }) => [token, alias])));
  return {
    declarations: model.entities.map((entity) => declarationOf(entity, program)),
    uses: usesOf(model, program, declarationOf).map((plain, index) => {
      const reference = model.references[index];
      const use = withTies(plain, reference, program);
      const alias = reference?.kind === "read" ? aliases.get(reference.token) : undefined;
      return alias ? { ...use, alias: declarationOf(alias, program) } : use;
    }),
  };
}

function usesOf<Target extends Named>(model: Names, program: Program, describe: Describe<Target>): Use<Target>[] {
  const { tokens, source } = model.tree;
  let lastScope: Scope | undefined;
  let within: Target | undefined;
  return model.references.map(({ token, kind, entity, scope }) => {
    if (scope !== lastScope) {
      const owner = enclosing((lastScope = scope));
      within = owner && describe(owner, program);
    }
    const { line, column } = tokens.position(token);
    const name = decodeBrackets(tokens.text(token));
    const target = entity && describe(entity, program);
    return { file: source.file, line, column, name, kind, within, target, seenAs: undefined, dispatchType: undefined };
  });
}

function withTies(use: Use, reference: Reference | undefined, program: Program): Use {
  const entity = reference?.entity;
  if (!entity) return use;
  const renamed = use.kind === "body" ? renamedBy(entity, program) : undefined;
  if (renamed) return { ...use, renamed: declarationOf(renamed, program) };
  const seenAs = qualifiedName(entity);
  const type = use.kind === "dispatch" ? controllingType(entity)?.entity : undefined;
  if (!type && seenAs === use.target?.qualifiedName) return use;
  return { ...use, seenAs, dispatchType: type && declarationOf(type, program) };
}

/** The name of a loop or a block is no more than a label. */
export function enclosing(scope: Scope): Entity | undefined {
  const owner = ownerOf(scope);
  return owner?.kind === "loop" || owner?.kind === "block" ? enclosing(owner.scope) : owner;
}
