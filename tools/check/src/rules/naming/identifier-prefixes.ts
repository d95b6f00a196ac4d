import { isNamed } from "../../helpers/entities.ts";
import { declarationOf, identifierOf, nameClassOf } from "../../helpers/naming.ts";
import { isKind } from "../../helpers/nodes.ts";
import { defineRule } from "../../rule.ts";
import type { Entity } from "../../semantics/model.ts";

const CLASSES = [
  "Type",
  "Concurrent",
  "Access",
  "Class_Access",
  "Subprogram_Access",
  "Constant",
  "Enum",
  "Exception",
] as const;

export default defineRule({
  name: "Identifier_Prefixes",
  category: "naming",
  description:
    "Flags a defining identifier without the prefix of its class of name, or with that of another class. " +
    "Completions and incomplete types are not checked. Letter case counts. An exemption may name single " +
    "parameters.",
  reason: "The prefix tells what a name is wherever it is used.",
  parameters: {
    Type: { type: "string", description: "For types and subtypes." },
    Concurrent: { type: "string", description: "For task and protected types, instead." },
    Access: { type: "string", description: "For access types, instead." },
    Class_Access: { type: "string", description: "For access types that designate a class-wide type, instead." },
    Subprogram_Access: { type: "string", description: "For access-to-subprogram types, instead." },
    Derived: {
      type: "list",
      pattern: /^[\w.]+:\w+$/,
      description: "Items Full.Type.Name:prefix, for the types derived directly from that type.",
    },
    Constant: { type: "string", description: "For constants and named numbers." },
    Enum: { type: "string", description: "For enumeration literals." },
    Exception: { type: "string", description: "For exceptions." },
    Exclusive: { type: "boolean", default: true, description: "Also flag a name with another class's prefix." },
  },
  needsParameters: true,
  example: {
    arguments: "Type=T_",
    bad: `
      type Knots is range 0 .. 600;  -- flagged
      T_Speed : Knots;  -- flagged`,
    good: `
      type T_Knots is range 0 .. 600;
      Speed : T_Knots;`,
  },
  visits: ["defining_name"],
  check(node, file, parameters) {
    const [name, declaration] = [identifierOf(file, node), declarationOf(file, node)];
    const entity = name === undefined ? undefined : file.semantics.declaredBy(node);
    if (
      name === undefined ||
      !entity ||
      isKind(declaration, ["incomplete_type_declaration", "single_task_declaration", "single_protected_declaration"])
    )
      return;
    if (
      entity.first !== entity &&
      (entity.first.declaration.kind !== "incomplete_type_declaration" || entity.type?.views[1] !== entity)
    )
      return;
    const nameClass = nameClassOf(file, node);
    const derived = parameters.Derived.map((item) => item.split(":"));
    const parent =
      entity.kind === "type" &&
      "definition" in declaration &&
      declaration.definition?.kind === "derived_type_definition"
        ? entity.type?.parents[0]
        : undefined;
    const inherited = derived.find(([type = ""]) => isNamed(parent?.entity, [type]))?.[1];
    const classes = nameClass === "Type" ? typeClasses(entity) : nameClass === "Others" ? [] : nameClass && [nameClass];
    if (!classes) return;
    const own = classes.find((one) => parameters[one] !== undefined);
    const prefix = inherited ?? (own && parameters[own]);
    if (prefix !== undefined) {
      if (!name.startsWith(prefix))
        file.report(node.last, `${name} does not start with ${prefix}`, { parameter: inherited ? "Derived" : own });
      return;
    }
    const prefixes = parameters.Exclusive
      ? [...CLASSES.map((one) => parameters[one]), ...derived.map(([, text]) => text)]
      : [];
    const foreign = prefixes.find((one) => one !== undefined && name.startsWith(one));
    if (foreign)
      file.report(node.last, `${name} starts with ${foreign}, the prefix of another class of name`, {
        parameter: "Exclusive",
      });
  },
});

/** The most specific first. Undefined where the type is unknown. */
function typeClasses({ type, declaration }: Entity): (typeof CLASSES)[number][] | undefined {
  if (
    type?.entity?.declaration.kind === "private_type_declaration" ||
    declaration.kind === "private_extension_declaration"
  )
    return ["Type"];
  switch (type?.category) {
    case undefined:
      return undefined;
    case "task":
    case "protected":
      return ["Concurrent", "Type"];
    case "subprogram_access":
      return ["Subprogram_Access", "Access", "Type"];
    case "access":
      return type.element?.specific ? ["Class_Access", "Access", "Type"] : ["Access", "Type"];
    default:
      return ["Type"];
  }
}
