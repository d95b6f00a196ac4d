// An entity's ties to others, and the facts that only queries need.
import {
  actualOf,
  controllingType,
  type Entity,
  firstDeclaration,
  formalsOf,
  implementationsIn,
  instanceOf,
  overriddenBy,
  parentTypes,
  pragmasNaming,
  profileOf,
  progenitorsOf,
  type Program,
  specifiedAspect,
  type Type,
  typeOf,
} from "@adapipe/semantics";
import type { Node } from "@adapipe/syntax";
import { isExported } from "../link/interfacing.ts";
import { type Declaration, keyOf } from "../model.ts";
import { labelOf } from "./label.ts";
import { described } from "./named.ts";

const known = new WeakMap<Entity, Declaration>();

export function declarationOf(any: Entity, program: Program): Declaration {
  const entity = firstDeclaration(any);
  const earlier = known.get(entity);
  if (earlier) return earlier;
  const isCallable = entity.kind === "procedure" || entity.kind === "function";
  const isCalledFromOutside = isCallable && (isExported(entity) === true || handlesInterrupt(entity));
  const plain = described(entity, program);
  // A spread, or a field that is added later, would make each of these several times as large.
  const declaration: Declaration = {
    key: keyOf(plain),
    file: plain.file,
    line: plain.line,
    column: plain.column,
    name: plain.name,
    qualifiedName: plain.qualifiedName,
    kind: plain.kind,
    isBuiltIn: plain.isBuiltIn,
    signature: plain.signature,
    parentType: plain.parentType,
    interfaces: plain.interfaces,
    overrides: plain.overrides,
    linkName: plain.linkName,
    parents: [],
    runs: undefined,
    controlling: undefined,
    implementations: undefined,
    subtype: undefined,
    needsNoUse: isCalledFromOutside || needsNoUse(entity),
    defaultActuals: defaultActuals(entity),
    isCalledFromOutside,
    isFormal: entity.scope.part.role === "formals",
    isGlobal: isGlobal(entity),
    isOwnBody: entity.declaration.kind === "subprogram_body",
    label: labelOf(entity),
  };
  known.set(entity, declaration);
  const tie = (other: Entity | undefined): Declaration | undefined => other && declarationOf(other, program);
  const parents = isCallable ? overriddenBy(entity) : parentTypesOf(entity).map(entityOf);
  declaration.parents.push(...parents.flatMap((parent) => tie(parent) ?? []));
  declaration.subtype = tie(subtypeOf(entity, program));
  if (isCallable) {
    declaration.controlling = tie(controllingType(entity)?.entity);
    declaration.runs = tie(instanceOf(entity)?.template ?? renamedBy(entity, program));
  } else if (entity.kind === "type" || entity.kind === "task" || entity.kind === "protected") {
    declaration.implementations = implementationsIn(entity).map(({ operation, by }) => ({
      operation: declarationOf(operation, program),
      by: declarationOf(by, program),
    }));
  }
  return declaration;
}

/** A single task or protected object has a type of its own, which may have interfaces. */
function parentTypesOf(entity: Entity): readonly Type[] {
  return entity.kind === "task" || entity.kind === "protected" ? progenitorsOf(entity) : parentTypes(entity);
}

function entityOf(type: Type): Entity | undefined {
  return (type.specific ?? type).entity;
}

function denoted(name: Node, { tree }: Entity, program: Program): Entity | undefined {
  return program.analyze(tree, name.last).denotation(name);
}

export function renamedBy(entity: Entity, program: Program): Entity | undefined {
  const { declaration } = entity;
  return declaration.kind === "subprogram_renaming_declaration"
    ? denoted(declaration.renamed, entity, program)
    : undefined;
}

function subtypeOf(entity: Entity, program: Program): Entity | undefined {
  if (entity.kind === "type" || entity.kind === "task" || entity.kind === "protected") return undefined;
  const type = entity.kind === "function" ? profileOf(entity).result : typeOf(entity);
  const first = type && entityOf(type);
  return first && !program.isBuiltIn(first) ? first : undefined;
}

/** Those whose parameters no statement could name. */
const WITHOUT_STATEMENTS = new Set([
  "abstract_subprogram_declaration",
  "null_procedure_declaration",
  "subprogram_renaming_declaration",
  "formal_subprogram_declaration",
]);

function needsNoUse(entity: Entity): boolean {
  const { kind, scope } = entity;
  switch (kind) {
    case "loop":
    case "block":
    case "loop_parameter":
    case "task":
      return true;
    case "parameter": {
      // A dispatching operation has to take what the others of its family take.
      const owner = scope.part.owner;
      if (!owner || WITHOUT_STATEMENTS.has(owner.declaration.kind)) return true;
      return owner.kind !== "entry" && (isExported(owner) !== undefined || controllingType(owner) !== undefined);
    }
    case "procedure":
    case "function":
      return mayBeMain(entity);
    default:
      return (kind === "variable" || kind === "constant" || kind === "exception") && isExported(entity) === true;
  }
}

function handlesInterrupt(entity: Entity): boolean {
  const isGiven = (key: string): boolean =>
    specifiedAspect(entity, key) !== undefined || pragmasNaming(entity, key).length > 0;
  const isProtected = entity.scope.part.owner?.declaration.kind.includes("protected") === true;
  return isProtected && (isGiven("attach_handler") || isGiven("interrupt_handler"));
}

function mayBeMain(entity: Entity): boolean {
  return entity.scope.part.role === "context" && profileOf(entity).parameters.length === 0;
}

function defaultActuals(entity: Entity): string[] {
  const instance = entity.declaration.kind === "generic_instantiation" ? instanceOf(entity) : undefined;
  const hasBox = ({ declaration }: Entity): boolean =>
    declaration.kind === "formal_subprogram_declaration" && declaration.subprogramDefault?.kind === "box";
  return (instance ? formalsOf(instance) : []).flatMap((formal) =>
    hasBox(formal) && !actualOf(formal) ? formal.key : [],
  );
}

function isGlobal({ scope: { part } }: Entity): boolean {
  if (part.role === "context") return true;
  const isShown = part.role === "visible" || part.role === "components" || part.role === "discriminants";
  return isShown && part.owner !== undefined && isGlobal(firstDeclaration(part.owner));
}
