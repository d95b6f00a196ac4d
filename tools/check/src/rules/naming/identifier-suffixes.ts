import { isAccess } from "../../helpers/entities.ts";
import { identifierOf } from "../../helpers/naming.ts";
import { type CheckedFile, defineRule } from "../../rule.ts";
import type { Entity } from "../../semantics/model.ts";

const DEFAULTS: Partial<Record<string, string>> = { Type: "_T", Access: "_A", Constant: "_C", Renaming: "_R" };

type SuffixClass =
  "Type" | "Access" | "Class_Access" | "Class_Subtype" | "Constant" | "Renaming" | "Access_Obj" | "Interrupt";

export default defineRule({
  name: "Identifier_Suffixes",
  category: "naming",
  description:
    "Flags a type, constant, package renaming, access object or interrupt handler whose name lacks the suffix " +
    "of its class. Completions, incomplete and formal types are not checked. An exemption may name single " +
    "parameters, without `_Suffix`.",
  reason: "The suffix tells what a name is wherever it is used.",
  parameters: {
    Default: {
      type: "boolean",
      description: "Ask for `_T` on types, `_A` on access types, `_C` on constants and `_R` on package renamings.",
    },
    Type_Suffix: { type: "string", description: "For types." },
    Access_Suffix: {
      type: "string",
      description: "For access types, instead. With `_A(_P)`, one that designates an access type ends in `_A_P`.",
    },
    Class_Access_Suffix: { type: "string", description: "For access types that designate a class-wide type, instead." },
    Class_Subtype_Suffix: { type: "string", description: "For subtypes of a class-wide type." },
    Constant_Suffix: { type: "string", description: "For constants." },
    Renaming_Suffix: { type: "string", description: "For package renamings." },
    Access_Obj_Suffix: {
      type: "string",
      description: "For objects, components and parameters of an access type, constants too.",
    },
    Interrupt_Suffix: { type: "string", description: "For protected procedures that handle interrupts." },
  },
  needsParameters: true,
  example: {
    arguments: "Default",
    bad: `
      type Knots is range 0 .. 600;  -- flagged
      Stall : constant Knots := 60;  -- flagged`,
    good: `
      type Knots_T is range 0 .. 600;
      Stall_C : constant Knots_T := 60;`,
  },
  visits: ["defining_name"],
  check(node, file, parameters) {
    const name = identifierOf(file, node);
    const entity = name === undefined ? undefined : file.semantics.declaredBy(node);
    if (
      name === undefined ||
      !entity ||
      (entity.first !== entity && entity.first.declaration.kind !== "incomplete_type_declaration")
    )
      return;
    for (const parameter of classesOf(file, entity)) {
      const given = parameters[`${parameter}_Suffix`] ?? (parameters.Default ? DEFAULTS[parameter] : undefined);
      if (given === undefined) continue;
      const suffix = given.replace(/\((.*)\)$/, isAccess(entity.type?.element) ? "$1" : "");
      return name.endsWith(suffix)
        ? undefined
        : file.report(node.last, `${name} does not end with ${suffix}`, { parameter });
    }
  },
});

/** The most specific first. */
function classesOf(file: CheckedFile, entity: Entity): SuffixClass[] {
  const { declaration, type } = entity;
  const ofAccess: SuffixClass[] =
    isAccess(type) && type?.entity?.declaration.kind !== "private_type_declaration" ? ["Access_Obj"] : [];
  switch (declaration.kind) {
    case "private_type_declaration":
    case "private_extension_declaration":
    case "task_type_declaration":
    case "protected_type_declaration":
      return entity.kind === "type" ? ["Type"] : [];
    case "full_type_declaration":
      if (entity.kind !== "type" || type?.category === undefined) return [];
      return isAccess(type)
        ? [...(type.element?.specific ? (["Class_Access"] as const) : []), "Access", "Type"]
        : ["Type"];
    case "subtype_declaration":
      return type?.specific ? ["Class_Subtype"] : [];
    case "object_declaration":
      return declaration.constant && file.parent(declaration)?.kind !== "extended_return_statement"
        ? [...ofAccess, "Constant"]
        : ofAccess;
    case "component_declaration":
    case "discriminant_specification":
    case "parameter_specification":
    case "formal_object_declaration":
      return ofAccess;
    case "package_renaming_declaration":
      return ["Renaming"];
    case "subprogram_declaration":
      return entity.aspect("interrupt_handler", "attach_handler") ? ["Interrupt"] : [];
    default:
      return [];
  }
}
