export { writtenWith } from "./analysis/aliases.ts";
export { pragmasNaming, representationAspect, specifiedAspect } from "./declarations/aspects.ts";
export { firstDeclaration } from "./declarations/completions.ts";
export { typeConform } from "./declarations/conformance.ts";
export { tableOf } from "./declarations/declare.ts";
export { actualOf, formalsOf, genericUnitOf, instanceOf } from "./declarations/instances.ts";
export { profileOf } from "./declarations/profiles.ts";
export { renamedEntity } from "./declarations/renamings.ts";
export {
  bodyScope,
  componentScope,
  formalScope,
  privateScope,
  profileScope,
  showSpecification,
  specificationScope,
} from "./declarations/scopes.ts";
export { typeOf } from "./declarations/typing.ts";
export {
  isInInstance,
  nameInGeneric,
  nameOf,
  ownerOf,
  parentOf,
  parentTypes,
  type Place,
  placeOf,
  qualifiedName,
  typeName,
} from "./describe.ts";
export type { FileModel } from "./file-model.ts";
export { baseTarget, targetFileOf } from "./library/configured-target.ts";
export { programOf, readTree, switchesOfFile } from "./library/open.ts";
export { standardText, systemText } from "./library/predefined.ts";
export { isKnownTarget, parseTargetFile, type Target, targetNamed } from "./library/target.ts";
export { privateContext } from "./library/units.ts";
export type { Entity, EntityKind, Parameter, Profile } from "./model/entity.ts";
export type { Scope } from "./model/scope.ts";
export type { Category, Shape, Type } from "./model/type.ts";
export { Program, type ProgramOptions } from "./program.ts";
export type { Reference, ReferenceKind } from "./resolution/facts.ts";
export type { Form } from "./resolution/meaning.ts";
export { signatureOf } from "./signature.ts";
export type { Value } from "./static/arithmetic.ts";
export { type Bounds, extentOf } from "./static/bounds.ts";
export { evaluateIn, valueOfEntity } from "./static/evaluator.ts";
export { Rational } from "./static/rational.ts";
export { isTagged } from "./types/classes.ts";
export { type Implementation, implementationsIn } from "./types/implementations.ts";
export {
  allPrimitives,
  controllingType,
  inheritedBy,
  isVisibleFrom,
  overriddenBy,
  partsOfAncestors,
} from "./types/primitives.ts";
export { ancestorsOf, progenitorsOf, shapeOf, viewFrom, viewsOf } from "./types/views.ts";
export { itemSpecifying } from "./declarations/specifying.ts";
export { componentsOf } from "./types/components.ts";
export { lookUp } from "./visibility/lookup.ts";
export { entityNamed } from "./visibility/marks.ts";
