// RM 3.11: what elaborating a declaration does.
import { actualOf, type Entity, type FileModel, firstDeclaration, formalsOf, instanceOf } from "@adapipe/semantics";
import { recordOf } from "@adapipe/semantics/inspection";
import type { Node, NodeOf, ObjectDeclaration } from "@adapipe/syntax";
import type { Expression } from "../form/data.ts";
import { unknown, whole } from "../form/terms.ts";
import { isPredefined } from "../subtypes/aspects.ts";
import { componentsIn } from "../subtypes/components.ts";
import { subtypeOf } from "../subtypes/declared.ts";
import { variableOf } from "../variables.ts";
import { hasOwnControl } from "./assignments.ts";
import { lowerAssertion } from "./assertions.ts";
import { valueFor } from "./conversions.ts";
import { defaultValue, foreignValue } from "./defaults.ts";
import { lowerHandled } from "./exceptions.ts";
import { elaborate } from "./indications.ts";
import type { Lowering, Named } from "./lowering.ts";
import { activate } from "./masters.ts";
import { isFixedName, lowerName } from "./names.ts";
import { constraintOf, described, forget, holding, objectAt } from "./objects.ts";
import { defaultOf } from "./parameters.ts";
import { lowerDebug } from "./statements.ts";
import { forgetAllNamed, noteUnmodelled, runUnknownCode, unresolved } from "./unresolved.ts";

export function lowerDeclarations(l: Lowering, declarations: readonly Node[] | undefined): void {
  for (const declaration of declarations ?? []) lowerDeclaration(l, declaration);
}

export function lowerDeclaration(l: Lowering, node: Node): void {
  if (!l.around.isForeign) l.out.statement = l.site(node);
  noteUnmodelled(l, node);
  switch (node.kind) {
    case "object_declaration":
      return void lowerObjects(l, node);
    case "single_task_declaration":
    case "single_protected_declaration": {
      const entity = l.model.declaredBy(node.name);
      lowerDeclarations(l, node.privateDeclarations);
      return void (entity && declareLocal(l, entity, unknown(subtypeOf(entity))));
    }
    case "protected_type_declaration":
      // These run for each object. Here they are only seen to be safe or not, for any discriminants.
      return aside(l, () => lowerDeclarations(l, node.privateDeclarations));
    case "component_declaration":
      return lowerProtectedComponent(l, node);
    case "object_renaming_declaration":
      return lowerRenaming(l, node);
    case "subtype_declaration":
    case "full_type_declaration":
      return lowerType(l, node);
    case "package_declaration":
      return lowerDeclarations(l, [...node.visibleDeclarations, ...(node.privateDeclarations ?? [])]);
    case "package_body":
      return isOfGeneric(l.model, node) ? undefined : lowerPackageBody(l, node);
    case "generic_instantiation":
      return lowerInstantiation(l, node);
    case "package_body_stub":
      return runUnknownCode(l, node);
    case "attribute_definition_clause":
      return lowerAddress(l, node.attribute.designator.key, node.expression);
    case "at_clause":
      return lowerAddress(l, "address", node.address);
    case "pragma":
      return node.name.key === "debug" ? lowerDebug(l, node) : lowerAssertion(l, node);
    case "error":
      return void unresolved(l, node);
    default:
      return undefined;
  }
}

export function isOfGeneric(model: FileModel, { name }: NodeOf<"package_body" | "package_declaration">): boolean {
  const entity = model.declaredBy(name);
  return entity !== undefined && firstDeclaration(entity).generic !== undefined;
}

function lowerPackageBody(l: Lowering, node: NodeOf<"package_body">): void {
  lowerDeclarations(l, node.declarations);
  const entity = l.model.declaredBy(node.name);
  const specification = entity && firstDeclaration(entity);
  activate(
    l,
    [...(specification?.tree === l.model.tree ? [specification.declaration] : []), ...node.declarations],
    node,
  );
  lowerHandled(l, node.handledStatements);
}

/** Gives an object its first value. In code that is lowered at several places, each gets a variable of its own. */
export function declareLocal(l: Lowering, entity: Entity, value: Expression): Named {
  const subtype = subtypeOf(entity);
  if (l.around.isForeign) {
    const object = holding(l, value, subtype);
    l.around.bindings.set(firstDeclaration(entity), object);
    return object;
  }
  const variable = variableOf(entity);
  l.out.locals.add(variable);
  l.assign(whole(variable), value);
  return objectAt(whole(variable), subtype);
}

export function lowerObjects(l: Lowering, node: ObjectDeclaration): Named | undefined {
  let last: Named | undefined;
  for (const entity of node.names.flatMap((name) => l.model.declaredBy(name) ?? [])) {
    const subtype = subtypeOf(entity);
    elaborate(l, node.subtype);
    const constraint = constraintOf(subtype);
    const hasValueAlready = node.constant || (variableOf(entity).isVolatile ?? false);
    const implicit = (): Expression =>
      hasValueAlready ? described(unknown(subtype), subtype, constraint) : defaultValue(l, subtype, constraint);
    last = declareLocal(l, entity, node.expression ? valueFor(l, node.expression, subtype, constraint) : implicit());
    for (const { mark, definition } of node.aspects)
      if (definition) lowerAddress(l, l.text(mark).toLowerCase(), definition);
    if (!hasOwnControl(subtype)) continue;
    runUnknownCode(l, node);
    forget(l, last);
  }
  return last;
}

function lowerProtectedComponent(l: Lowering, node: NodeOf<"component_declaration">): void {
  const entity = node.names[0] && l.model.declaredBy(node.names[0]);
  const subtype = entity && subtypeOf(entity);
  elaborate(l, node.subtype);
  if (subtype && node.defaultExpression)
    l.keep(valueFor(l, node.defaultExpression, subtype, constraintOf(subtype)), subtype);
}

/** Lowers code that need not run. */
function aside(l: Lowering, lower: () => void): void {
  const [own, rest] = [l.out.block(), l.out.block()];
  l.out.end({ kind: "fork", targets: [own, rest] });
  l.out.start(own);
  lower();
  l.out.jump(rest);
  l.out.start(rest);
}

/** The expression of an address clause exposes the object whose address it takes. */
function lowerAddress(l: Lowering, aspect: string, expression: Node): void {
  if (aspect === "address") lowerName(l, expression);
}

function lowerRenaming(l: Lowering, { name, renamed }: NodeOf<"object_renaming_declaration">): void {
  const entity = l.model.declaredBy(name);
  const object = lowerName(l, renamed);
  if (entity) bindName(l, entity, object, isFixedName(l.model, renamed));
}

/** Another body that uses the name sees it as an access value's object, unless it can work out the same place. */
export function bindName(l: Lowering, entity: Entity, object: Named, isFixed: boolean): void {
  l.around.bindings.set(entity, object);
  if (!isFixed) l.out.renamings.made.set(entity, object.place.variable);
}

function lowerType(l: Lowering, node: NodeOf<"subtype_declaration" | "full_type_declaration">): void {
  const entity = l.model.declaredBy(node.name);
  const subtype = entity && subtypeOf(entity);
  if (node.kind === "subtype_declaration") return elaborate(l, node.subtype);
  if (subtype?.kind === "access") subtype.element?.();
  // A constraint that names a discriminant is evaluated for each object.
  if (!entity || !subtype || node.discriminantPart) return;
  elaborate(l, node.definition);
  if (subtype.kind === "record") componentsIn(subtype);
  for (const item of recordOf(entity)?.components ?? [])
    if (item.kind === "component_declaration") elaborate(l, item.subtype);
}

/** Its formal objects read their actuals, or stand for them, and a package's body runs. */
function lowerInstantiation(l: Lowering, node: NodeOf<"generic_instantiation">): void {
  const entity = l.model.declaredBy(node.name);
  const instance = entity && instanceOf(entity);
  const formals = instance ? formalsOf(instance) : [];
  for (const { value } of node.actuals) {
    const formal = formals.find((one) => actualOf(one)?.node === value);
    if (formal?.kind === "constant")
      l.keep(valueFor(l, value, subtypeOf(formal), constraintOf(subtypeOf(formal))), subtypeOf(formal));
    else if (formal?.kind === "variable") l.out.sharing.exposed.add(lowerName(l, value).place.variable);
    else if (!formal) forgetAllNamed(l, value);
  }
  for (const formal of formals.filter((one) => one.kind === "constant" && !actualOf(one))) {
    const initial = defaultOf(formal);
    if (initial)
      l.keep(foreignValue(l, initial, subtypeOf(formal), constraintOf(subtypeOf(formal))), subtypeOf(formal));
  }
  if (node.keyword === "package" && !(instance && isPredefined(instance))) runUnknownCode(l, node);
}
