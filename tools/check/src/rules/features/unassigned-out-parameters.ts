import type { Node } from "@adapipe/syntax";
import { nameText, placeOf } from "../../helpers/declarations.ts";
import { isLimited } from "../../helpers/entities.ts";
import { contains, descendants, enclosing, isKind, withoutArguments } from "../../helpers/nodes.ts";
import { alwaysReaches, calleeOf, isRaising } from "../../helpers/statements.ts";
import { type CheckedFile, defineRule } from "../../rule.ts";
import type { Entity, Reference } from "../../semantics/model.ts";

export default defineRule({
  name: "Unassigned_OUT_Parameters",
  category: "features",
  severity: "warning",
  description:
    "Flags a subprogram that never assigns an `out` parameter or passes it to be written, and a handler that " +
    "neither does so nor raises.",
  reason: "The caller gets a value that nobody has set.",
  parameters: {
    Ignore_Component_Assignments: {
      type: "boolean",
      description: "Do not count an assignment to a part of the parameter.",
    },
    Likely_Mistakes: {
      type: "boolean",
      description:
        "Not in GNATcheck. Leave out handlers, bodies that always raise, parameters that a pragma names, and " +
        "those of tagged or limited types, which bring a value in.",
    },
  },
  example: {
    bad: `
      procedure Read (Value : out Integer; Is_Valid : out Boolean) is  -- flagged
      begin
         Value := Count;
      end Read;`,
    good: `
      procedure Read (Value : out Integer; Is_Valid : out Boolean) is
      begin
         Value := Count;
         Is_Valid := Ready;
      end Read;`,
  },
  visits: ["subprogram_body"],
  check(node, file, { Ignore_Component_Assignments, Likely_Mistakes }) {
    const names = node.specification.parameters.flatMap((parameter) =>
      parameter.mode === "out" ? parameter.names : [],
    );
    const { statements = [], handlers = [] } = node.handledStatements ?? {};
    if (names.length === 0 || !file.isWhole || descendants(node.declarations, ["subprogram_body_stub"]).length > 0)
      return;
    if (Likely_Mistakes && alwaysReaches(statements, (one) => neverReturns(file, one))) return;
    for (const name of names) {
      const entity = file.semantics.declaredBy(name);
      if (!entity || (Likely_Mistakes && isExcused(file, node, entity))) continue;
      const uses = file.semantics.referencesTo(entity).filter((use) => contains(node, use.node));
      const writes = uses.filter((use) => mayAssign(file, use, Ignore_Component_Assignments)).map((use) => use.node);
      const isAssigned = writes.some(({ first }) => first < (handlers[0]?.first ?? Infinity));
      if (!isAssigned)
        file.report(placeOf(node), `${nameText(file, node)} never assigns its out parameter ${entity.name}`);
      for (const handler of Likely_Mistakes ? [] : handlers) {
        const ends = descendants([handler], ["raise_statement", "procedure_call_statement"]).some((one) =>
          neverReturns(file, one),
        );
        if (!ends && !writes.some((write) => contains(handler, write)))
          file.report(handler, `this handler does not assign the out parameter ${entity.name}`);
      }
    }
  },
});

function neverReturns(file: CheckedFile, statement: Node): boolean {
  return isRaising(file, statement) || calleeOf(file, statement)?.aspect("no_return") !== undefined;
}

function mayAssign(file: CheckedFile, { kind, node }: Reference, ignoresParts: boolean): boolean {
  let name = node;
  for (let outer = file.parent(name); isKind(outer, ["selected_component", "application"]); outer = file.parent(name))
    name = outer;
  const parent = file.parent(name);
  if (parent?.kind === "object_renaming_declaration") return true;
  if (parent?.kind === "iterator_specification") return !ignoresParts;
  if (kind === "write") return !ignoresParts || name === node;
  const call = parent?.kind === "association" ? file.parent(parent) : name === node ? undefined : name;
  // Nothing is known of the modes of an unknown subprogram.
  return call !== undefined && file.semantics.referencesIn(withoutArguments(call)).some(({ entity }) => !entity);
}

function isExcused(file: CheckedFile, body: Node, parameter: Entity): boolean {
  const { type } = parameter;
  const bringsValue = type?.category === undefined || type.isTagged || isLimited(type);
  return (
    bringsValue ||
    parameter.aspect("unreferenced", "unmodified", "unused", "warnings") !== undefined ||
    file.semantics
      .referencesTo(parameter)
      .some(({ node }) => contains(body, node) && enclosing(file, node, ["pragma"]) !== undefined)
  );
}
