// What there is to test in a unit: its visible subprograms, each once, or once for each of its test cases.
import { declaredIn, expandedPath, tokenText } from "@adapipe/generation";
import { type Entity, firstDeclaration, instanceOf, nameOf, specificationScope } from "@adapipe/semantics";
import type { ParameterSpecification } from "@adapipe/syntax";
import { type TestCase, testCasesOf } from "./test-cases.ts";

/** What a test records of its subprogram, to find it again after the source has changed. */
export interface Identity {
  /** From the library unit on, without that unit's name: `Inner.Put`. */
  readonly name: string;
  /** One item a parameter, then one for the result. */
  readonly profile: readonly string[];
  readonly testCase?: string | undefined;
}

export interface Subject extends Identity {
  readonly entity: Entity;
  readonly contract?: TestCase;
}

export function isPredefined(entity: Entity): boolean {
  return /^(?:ada|gnat|interfaces|system|unchecked_conversion|unchecked_deallocation)$/.test(
    expandedPath(entity)[0]?.key ?? "",
  );
}

/** An instance of the user's own generic unit. One of the language's is the compiler vendor's to test. */
function ownInstance(entity: Entity): Entity | undefined {
  const instance = entity.declaration.kind === "generic_instantiation" ? instanceOf(entity) : undefined;
  return instance?.template && !isPredefined(instance.template) ? instance : undefined;
}

/** A declaration, and all that can be named through it from outside. A generic unit is opened by its instances. */
export function visibleFrom(entity: Entity): Entity[] {
  const opened = entity.kind === "package" ? (ownInstance(entity) ?? entity) : entity;
  const { kind } = opened.declaration;
  const isOpen = !entity.generic && (kind === "package_declaration" || kind.includes("protected"));
  return [entity, ...(isOpen ? declaredIn(specificationScope(opened)).flatMap(visibleFrom) : [])];
}

export function subjectsAmong(entities: readonly Entity[], unit: Entity): Subject[] {
  return entities.filter(isTestable).flatMap((entity) => {
    const subject = { ...identityOf(entity, unit), entity };
    const cases = testCasesOf(ownInstance(entity) ?? entity);
    return cases.length > 0 ? cases.map((contract) => ({ ...subject, testCase: contract.name, contract })) : subject;
  });
}

function isTestable(entity: Entity): boolean {
  const { kind, declaration } = entity;
  if ((kind !== "procedure" && kind !== "function") || firstDeclaration(entity) !== entity) return false;
  if (declaration.kind === "generic_instantiation") return ownInstance(entity) !== undefined;
  return declaration.kind !== "abstract_subprogram_declaration";
}

export function relativeName(entity: Entity, unit: Entity): string {
  const names = expandedPath(entity).slice(expandedPath(unit).length).map(nameOf);
  return names.length > 0 ? names.join(".") : nameOf(entity);
}

export function identityOf(entity: Entity, unit: Entity): Identity {
  const { declaration, tree } = ownInstance(entity) ?? entity;
  const specification = "specification" in declaration ? declaration.specification : undefined;
  const parameters = declaration.kind === "entry_declaration" ? declaration.parameters : specification?.parameters;
  const described = ({ names, mode, subtype }: ParameterSpecification): string[] =>
    names.map(
      (name) => `${tree.nameText(name)} : ${mode && mode !== "in" ? `${mode} ` : ""}${tokenText(tree, subtype)}`,
    );
  const result = specification?.result ? [`return ${tokenText(tree, specification.result)}`] : [];
  return { name: relativeName(entity, unit), profile: [...(parameters ?? []).flatMap(described), ...result] };
}
