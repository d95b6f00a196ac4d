// GNAT's pragmas such as Export_Procedure tell overloaded subprograms apart by their types.
import type { Node, Pragma } from "@adapipe/syntax";
import type { Entity } from "../model/entity.ts";
import type { Scope } from "../model/scope.ts";
import { type Type, UNKNOWN } from "../model/type.ts";
import { markedType } from "../visibility/marks.ts";
import { profileOf } from "./profiles.ts";

const WITH_PROFILE = /^(?:im|ex)port_(?:function|(?:valued_)?procedure)$/;

/** False where a pragma gives the types of another subprogram than this. */
export function fitsPragma(entity: Entity, pragma: Pragma, scope: Scope): boolean {
  if (!entity.isOverloadable || !WITH_PROFILE.test(pragma.name.key)) return true;
  const { parameters, result } = profileOf(entity);
  const resultMark = pragma.name.key.endsWith("function") ? argumentOf(pragma, "result_type", 3) : undefined;
  if (resultMark && !denotes(resultMark, result, scope)) return false;
  const list = argumentOf(pragma, "parameter_types", 2);
  const marks = list && marksIn(list);
  return (
    !marks ||
    (marks.length === parameters.length && marks.every((mark, index) => denotes(mark, parameters[index]?.type, scope)))
  );
}

function argumentOf({ arguments: all }: Pragma, key: string, position: number): Node | undefined {
  return all.find(({ choices: [choice] }, index) =>
    choice ? choice.kind === "identifier" && choice.key === key : index === position,
  )?.value;
}

function marksIn(list: Node): Node[] {
  if (list.kind === "aggregate") return list.associations.map(({ value }) => value);
  return list.kind === "null_literal" ? [] : [list.kind === "parenthesized_expression" ? list.expression : list];
}

/** `T'Access` stands for an access parameter. */
function denotes(mark: Node, type: Type | undefined, scope: Scope): boolean {
  const isAccess = mark.kind === "attribute_reference" && mark.designator.key === "access";
  const named = markedType(isAccess ? mark.prefix : mark, scope);
  return named === UNKNOWN || type === UNKNOWN || type === (isAccess ? named.access : named);
}
