// The words that gnatxref has for the kinds of entity.
import { ancestorsOf, type Category, type Entity, shapeOf, type Type, typeOf } from "@adapipe/semantics";

const CATEGORIES: Partial<Record<Category, string>> = {
  signed: "integer",
  discrete: "enumeration",
  subprogram_access: "access",
  unknown: "private",
  none: "private",
};

export function labelOf(entity: Entity): string {
  const { kind, declaration } = entity;
  switch (kind) {
    case "type":
    case "subtype":
      return typeLabel(entity);
    case "procedure":
    case "function":
      return declaration.kind === "abstract_subprogram_declaration" ? `abstract ${kind}` : kind;
    case "parameter":
      return `${isOfCallable(entity) ? "parameter " : ""}${objectLabel(entity)}`;
    case "variable":
    case "constant":
    case "component":
    case "discriminant":
    case "loop_parameter":
    case "task":
    case "protected":
      return objectLabel(entity);
    case "number":
      return "named number";
    case "literal":
      return "enumeration literal";
    case "state":
      return "abstract state";
    default:
      return kind.replace("_", " ");
  }
}

function isOfCallable({ scope }: Entity): boolean {
  return scope.part.owner?.declaration.kind !== "formal_subprogram_declaration";
}

function typeLabel(entity: Entity): string {
  const { declaration } = entity;
  const definition = declaration.kind !== "aspect" && "definition" in declaration ? declaration.definition : undefined;
  if (definition?.kind === "interface_type_definition") return "interface";
  if (definition && "abstract" in definition && definition.abstract) return "abstract type";
  return `${classOf(typeOf(entity))} type`;
}

function objectLabel(entity: Entity): string {
  const word = classOf(typeOf(entity));
  return word === "private" ? "private variable" : `${word} object`;
}

/** That of the full view, as GNAT has it. */
function classOf(type: Type): string {
  if (type.specific) return "class-wide";
  const { category, root } = shapeOf(type, undefined);
  const oldest = (ancestorsOf(type).at(-1) ?? type).entity;
  if (oldest?.key === "boolean" && oldest.scope.part.owner?.unitName === "") return "boolean";
  return category === "fixed" && root && isDecimal(root) ? "decimal" : (CATEGORIES[category] ?? category);
}

function isDecimal({ declaration }: Entity): boolean {
  const definition = declaration.kind !== "aspect" && "definition" in declaration ? declaration.definition : undefined;
  if (definition?.kind === "formal_scalar_definition") return definition.category === "decimal_fixed";
  return definition?.kind === "fixed_point_definition" && definition.digits !== undefined;
}
