import { entityOf, placeOf, SUBPROGRAMS_AND_RENAMINGS } from "../../helpers/declarations.ts";
import { isLimited, isStandardBoolean } from "../../helpers/entities.ts";
import { defineRule } from "../../rule.ts";
import type { Entity, Type } from "../../semantics/model.ts";

export default defineRule({
  name: "Overriding_Marks",
  category: "readability",
  description:
    'Flags a subprogram that overrides an inherited one, or the predefined "=" of a type, and does not say ' +
    "`overriding`. Its body is flagged too. An operation of two untagged types is not.",
  reason: "With the word, the compiler notices when a changed profile no longer overrides anything.",
  fix: "Adds the word, where what is overridden is visible at the declaration.",
  example: {
    bad: `
      package Example is
         type Device is tagged null record;
         procedure Open (This : Device);
         type Valve is new Device with null record;
         procedure Open (This : Valve);  -- flagged
      end Example;`,
    good: `
      package Example is
         type Device is tagged null record;
         procedure Open (This : Device);
         type Valve is new Device with null record;
         overriding procedure Open (This : Valve);
      end Example;`,
  },
  visits: SUBPROGRAMS_AND_RENAMINGS,
  check(node, file) {
    const entity = node.specification.overriding ? undefined : entityOf(file, node)?.first;
    if (!entity || entity.kind.startsWith("generic") || file.parent(node)?.kind === "subunit") return;
    const types = [...entity.parameters.map(({ type }) => type), entity.result];
    const own = new Set(types.filter((type) => type?.entity && type.entity.parent === entity.parent));
    if ((entity.overrides.length === 0 && !isEquality(entity)) || (!entity.controllingType && own.size > 1)) return;
    const isOld = /pragma\s+ada_(?:83|95)/i.test(file.tree.source.text);
    const fix = !isOld && overridesVisibly(entity) ? [file.insertBefore(node.first, "overriding ")] : undefined;
    file.report(placeOf(node), `${entity.name} is not marked as overriding`, { fix });
  },
});

function isEquality({ name, parameters, result, parent, part }: Entity): boolean {
  const [left, right] = parameters.map(({ type }) => type);
  if (name !== '"="' || !left?.entity || left !== right || !isStandardBoolean(result)) return false;
  return (
    left.entity.parent === parent &&
    left.entity.part !== "formal" &&
    (part === "visible" || part === "private") &&
    !isLimited(left)
  );
}

/** RM 8.3.1: the word is legal only if the subprogram overrides at its own place, whatever a private part adds. */
function overridesVisibly({ controllingType, overrides }: Entity): boolean {
  return overrides.some(
    ({ part, controllingType: owner }) =>
      part === "visible" && owner !== undefined && isVisibleAncestor(owner, controllingType, 0),
  );
}

function isVisibleAncestor(ancestor: Type, type: Type | undefined, depth: number): boolean {
  const view = type?.views.find(({ declaration }) => declaration.kind !== "incomplete_type_declaration");
  const definition = view && "definition" in view.declaration ? view.declaration.definition : undefined;
  if (!view || !definition || !("interfaces" in definition) || depth > 50) return false;
  const names = [...("parent" in definition ? [definition.parent.subtypeMark] : []), ...definition.interfaces];
  return names
    .map((name) => view.resolve(name)?.type)
    .some((parent) => parent === ancestor || isVisibleAncestor(ancestor, parent, depth + 1));
}
