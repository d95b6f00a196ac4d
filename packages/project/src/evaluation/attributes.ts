import type { AttributeDeclaration, Expression } from "../gpr/nodes.ts";
import type { Context } from "./context.ts";
import { evaluate } from "./expressions.ts";
import { designate, type Designator, lacksIndex, resolvePrefix } from "./references.ts";
import { canonicalName, takesUnitPosition } from "./registry.ts";
import { type Computed, UNKNOWN } from "./values.ts";

const ONLY_IN_AGGREGATES = new Set(["project_files", "project_path", "external"]);
const NOT_IN_AGGREGATES = new Set([
  ...["languages", "source_dirs", "source_files", "source_list_file", "excluded_source_dirs", "excluded_source_files"],
  ...["excluded_source_list_file", "locally_removed_files", "inherit_source_path", "exec_dir", "main", "roots"],
  "externally_built",
]);
const ONLY_IN_LIBRARY_AGGREGATES = new Set(["library_name", "library_dir", "interfaces"]);

export function declareAttribute(context: Context, node: AttributeDeclaration): void {
  const { scope } = context;
  const designator = designate(context, scope.name, node);
  if (!designator) return;
  const { name, index } = designator;
  const refusal = scope.name === "" ? refusalOf(context, name) : undefined;
  if (refusal) return context.report("project-attribute", node.name, `${node.name.text} ${refusal}`);
  if (lacksIndex(designator) || isCopyOfIndexed(context, node, designator)) return copyIndexed(context, node, name);

  const value = checkKind(context, node, designator, evaluate(context, node.value));
  if (context.mode === "skipped") return;
  scope.set({ name, index, position: node.index?.position, value, spot: context.spot(node.name) });
}

function refusalOf({ project }: Context, name: string): string | undefined {
  if (name === "name" || name === "project_dir") return "is read-only";
  if (!project.isAggregate) return ONLY_IN_AGGREGATES.has(name) ? "belongs in an aggregate project" : undefined;
  const isRefused =
    NOT_IN_AGGREGATES.has(name) || (project.qualifier === "aggregate" && ONLY_IN_LIBRARY_AGGREGATES.has(name));
  return isRefused ? `is not allowed in an ${project.qualifier} project` : undefined;
}

function checkKind(
  context: Context,
  node: AttributeDeclaration,
  { name, rule }: Designator,
  value: Computed,
): Computed {
  const positioned = unitPositionIn(node.value);
  if (positioned && !takesUnitPosition(context.scope.name, name)) {
    context.report("project-declaration", positioned, `${node.name.text} takes no "at"`);
  }
  if (!rule || value.kind === "unknown" || value.kind === rule.kind) return value;
  const wanted = rule.kind === "list" ? "a list, in parentheses" : "a string, not a list";
  context.report("project-declaration", node.value, `${node.name.text} takes ${wanted}`);
  return UNKNOWN;
}

function unitPositionIn(value: Expression): Expression | undefined {
  return (value.kind === "string_list" ? value.items : [value]).find((item) => item.kind === "unit_position");
}

/** No rule says whether another tool's attribute is indexed, but the one that is copied does. */
function isCopyOfIndexed(context: Context, { value }: AttributeDeclaration, designator: Designator): boolean {
  if (designator.rule || designator.index !== undefined) return false;
  if (value.kind !== "attribute_reference" || value.index || value.name.key !== designator.name) return false;
  const settings = resolvePrefix(context, value.prefix.parts)?.scope.settings(designator.name);
  return settings?.some(({ index }) => index !== undefined) ?? false;
}

/** `for Switches use Other.Compiler'Switches;` replaces every index at once. */
function copyIndexed(context: Context, node: AttributeDeclaration, name: string): void {
  const { scope } = context;
  const { value } = node;
  if (value.kind === "error_expression") return;
  if (value.kind !== "attribute_reference" || value.index || canonicalName(scope.name, value.name.key) !== name) {
    return context.report("project-declaration", node.name, `${node.name.text} needs an index`);
  }
  const from = resolvePrefix(context, value.prefix.parts)?.scope;
  if (context.mode === "skipped") return;
  const settings = from?.settings(name) ?? [];
  scope.unset(name);
  for (const setting of settings) scope.set(setting);
  scope.incomplete ||= from?.incomplete ?? true;
}
