// The records that ada-xref would print, as far as the site needs them.
import type { Input } from "@adapipe/cli";
import { analyzeInput, type ProgramSetting } from "@adapipe/cli/semantics";
import type { RawRecord } from "@adapipe/records";
import {
  type Entity,
  firstDeclaration,
  nameInGeneric,
  nameOf,
  overriddenBy,
  ownerOf,
  parentOf,
  parentTypes,
  placeOf,
  qualifiedName,
  signatureOf,
  typeName,
} from "@adapipe/semantics";

export interface ResolveSettings {
  readonly setting: ProgramSetting;
  readonly linksLocals: boolean;
}

const ENCLOSURES = new Set([
  "procedure",
  "function",
  "generic_procedure",
  "generic_function",
  "entry",
  "loop",
  "block",
]);

export function resolvedRecords(input: Input, { setting, linksLocals }: ResolveSettings): RawRecord[] {
  const { program, model } = analyzeInput(input, setting);
  if (!model) return [];
  const isWanted = (entity: Entity | undefined): boolean => linksLocals || !entity || !isLocal(entity);
  const refs = model.references
    .filter(({ entity }) => isWanted(entity))
    .map(({ token, kind, entity, scope }) => {
      const { line, column } = model.tree.tokens.position(token);
      const target = entity && firstDeclaration(entity);
      return {
        type: "ref",
        file: input.file,
        line,
        column,
        name: model.tree.tokens.text(token),
        kind,
        within: enclosingName(ownerOf(scope)),
        qualifiedName: target && nameInGeneric(target),
        decl: target && !program.isBuiltIn(target) ? placeOf(target) : undefined,
      };
    });
  return [...model.entities.filter(isWanted).map(entityRecord), ...refs];
}

function entityRecord(entity: Entity): RawRecord {
  const [parent] = entity.kind === "type" ? parentTypes(entity).map(typeName) : [];
  const [overridden] = entity.isOverloadable ? overriddenBy(entity) : [];
  return {
    type: "entity",
    ...placeOf(firstDeclaration(entity)),
    name: nameOf(entity),
    qualifiedName: qualifiedName(entity),
    kind: entity.kind,
    signature: signatureOf(entity),
    parentType: parent === "unknown" ? undefined : parent,
    overrides: overridden && qualifiedName(overridden),
  };
}

/** The name of a loop or a block is no more than a label. */
function enclosingName(owner: Entity | undefined): string | undefined {
  if (owner?.kind === "loop" || owner?.kind === "block") return enclosingName(ownerOf(owner.scope));
  return owner && nameInGeneric(firstDeclaration(owner));
}

function isLocal(entity: Entity): boolean {
  if (entity.kind === "parameter" || entity.kind === "loop_parameter") return true;
  const parent = parentOf(entity);
  if (parent?.kind === "task" && entity.kind !== "entry") return true;
  return parent !== undefined && (ENCLOSURES.has(parent.kind) || isLocal(parent));
}
