import { type Node, type NodeOf, Token } from "@adapipe/syntax";
import { trailingComment } from "../../helpers/comments.ts";
import { entityOf, withedNames } from "../../helpers/declarations.ts";
import { original } from "../../helpers/entities.ts";
import { descendants, enclosing, isKind, simpleKey } from "../../helpers/nodes.ts";
import { operandsOf } from "../../helpers/operations.ts";
import { type CheckedFile, defineRule } from "../../rule.ts";
import type { Entity, Reference } from "../../semantics/model.ts";

export default defineRule({
  name: "Unused_With_Clauses",
  category: "mistakes",
  severity: "warning",
  description:
    "Flags a unit in a with clause that the compilation unit makes no use of. Nothing is flagged in a body with " +
    "subunits, under pragma Warnings, or where a name cannot be resolved. Nor is a package that declares " +
    "nothing, which can only be named for its elaboration.",
  reason: "The dependence is false: it slows builds, links code that is never called and misleads the reader.",
  parameters: {
    Likely_Mistakes: {
      type: "boolean",
      description: "Leave out a clause with a comment on its line, which is taken to explain it.",
    },
  },
  fix:
    "Removes the clause from a body, if it names one child of Ada or Interfaces, whose elaboration does nothing " +
    "that can be seen, and no use clause names that.",
  example: {
    bad: `
      with Ada.Calendar;  -- flagged
      Start;`,
    good: `Start;`,
  },
  visits: ["compilation_unit"],
  check(node, file, { Likely_Mistakes }) {
    const { item, context } = node;
    if (!item || !file.isWhole || context.some((one) => one.kind === "pragma" && one.name.key === "warnings")) return;
    const spelled = spelledKeys(file, node);
    const suspects = withedNames(node).filter((name) => !spelled.has(simpleKey(name)));
    if (
      suspects.length === 0 ||
      spelled.has("separate") ||
      file.semantics.referencesIn(node).some((one) => !one.entity && !enclosing(file, one.node, ["pragma", "aspect"]))
    )
      return;
    const named = namedUnits(file, node);
    let implied: Set<Entity | undefined> | undefined;
    const isUsed = (unit: Entity): boolean => named.has(unit) || (implied ??= impliedUnits(file, node)).has(unit);
    const isBody = isKind(item, ["package_body", "subprogram_body", "subunit"]);
    for (const name of suspects) {
      const [unit, clause] = [file.semantics.denotation(name), file.parent(name)];
      if (!unit || clause?.kind !== "with_clause" || declaresNothing(original(unit))) continue;
      const isInUseClause = file.semantics.referencesTo(unit).some(({ kind }) => kind !== "with");
      if (
        (isInUseClause && isUsed(original(unit))) ||
        (Likely_Mistakes && trailingComment(file, clause.last) !== undefined)
      )
        continue;
      const isRemovable = isBody && !isInUseClause && clause.names.length === 1 && isInert(file, node, name, spelled);
      const advice = isBody ? "" : " in this specification";
      file.report(name, `${file.tree.nameText(name)} is not used${advice}`, {
        fix: isRemovable ? [file.remove(clause)] : undefined,
      });
    }
  },
});

/** The words of a unit, other than the names that its with and use clauses end in, and the `separate` of a subunit. */
function spelledKeys(file: CheckedFile, unit: NodeOf<"compilation_unit">): Set<string> {
  const clauses = unit.context.flatMap((item) =>
    item.kind === "with_clause" || item.kind === "use_package_clause" ? [item] : [],
  );
  const leftOut = new Set(clauses.flatMap(({ names }) => names.map(({ last }) => last)));
  if (unit.item?.kind === "subunit") leftOut.add(unit.item.first);
  const keys = new Set<string>();
  for (let token = unit.first; token <= unit.last; token++) {
    if (!leftOut.has(token)) keys.add(file.tree.tokens.key(token));
  }
  return keys;
}

/** The packages whose contents are named directly, as a use clause allows. */
function namedUnits(file: CheckedFile, unit: NodeOf<"compilation_unit">): Set<Entity | undefined> {
  const isDirect = ({ node }: Reference): boolean => file.tree.tokens.kind(node.first - 1) !== Token.Dot;
  const entities = new Set(
    file.semantics
      .referencesIn(unit)
      .filter(isDirect)
      .map(({ entity }) => entity),
  );
  return new Set(Array.from(entities, (entity) => entity?.parent));
}

/** Those that may be used with no reference to show it: for operators, literals and default subprograms. */
function impliedUnits(file: CheckedFile, unit: NodeOf<"compilation_unit">): Set<Entity | undefined> {
  const used = new Set<Entity | undefined>();
  const kinds = [
    "binary_operation",
    "unary_operation",
    "character_literal",
    "generic_instantiation",
    "operator_symbol",
  ] as const;
  for (const node of descendants(unit.item ? [unit.item] : [], kinds)) {
    const operands = node.kind === "binary_operation" ? [node, ...operandsOf(node)] : [node];
    for (const operand of operands) used.add(file.semantics.typeOf(operand)?.entity?.parent);
    // A formal subprogram with `is <>` takes what is visible at the instantiation.
    const defaults = node.kind === "generic_instantiation" ? (entityOf(file, node)?.formals ?? []) : [];
    for (const { declaration, name } of defaults) {
      if (declaration.kind !== "formal_subprogram_declaration" || declaration.subprogramDefault?.kind !== "box")
        continue;
      for (const visible of file.semantics.visibleAt(node, name.toLowerCase()) ?? []) used.add(visible.parent);
    }
    const actuals = node.kind === "generic_instantiation" ? node.actuals : [];
    for (const { value } of actuals) used.add(file.semantics.denotation(value)?.type?.entity?.parent);
  }
  return used;
}

function declaresNothing({ declaration }: Entity): boolean {
  return (
    declaration.kind === "package_declaration" && declaration.visibleDeclarations.every(({ kind }) => kind === "pragma")
  );
}

/** Whether nothing can depend on the clause: not on the unit's elaboration, nor on the parents that it makes visible. */
function isInert(
  file: CheckedFile,
  unit: NodeOf<"compilation_unit">,
  name: Node,
  spelled: ReadonlySet<string>,
): boolean {
  const [root = "", ...rest] = file.tree.nameText(name).toLowerCase().split(".");
  if ((root !== "ada" && root !== "interfaces") || rest.length !== 1) return false;
  const isRootUsed =
    spelled.has(root) &&
    file.semantics
      .referencesIn(unit)
      .some(({ node }) => simpleKey(node) === root && !enclosing(file, node, ["with_clause"]));
  return (
    !isRootUsed &&
    !unit.context.some(
      (item) => item.kind === "use_package_clause" && item.names.some((one) => simpleKey(one) === root),
    )
  );
}
