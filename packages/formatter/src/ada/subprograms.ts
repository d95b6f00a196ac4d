// RM 6 and 9.5.2: subprograms, entries and their profiles.
import type {
  AcceptStatement,
  DiscriminantSpecification,
  EntryBody,
  EntryDeclaration,
  NodeOf,
  ObjectSubtype,
  ParameterSpecification,
  SubprogramBody,
  SubprogramSpecification,
} from "@adapipe/syntax";
import { align, type Doc, group, hang, line, shift, span, wrap } from "../doc/doc.ts";
import { enclosing, inside, onePerLine, tables, withPrevious } from "../lists.ts";
import type { Printer } from "../printer.ts";
import { aspectLines, withAspects } from "./aspects.ts";
import { header } from "./headers.ts";
import { print } from "./print.ts";
import { colonRow } from "./rows.ts";
import { handled } from "./statements.ts";
import { bodyPart } from "./units.ts";

type Parameter = ParameterSpecification | DiscriminantSpecification;

/** For a profile that does not fit behind its name: a line for each parameter. */
export function formalPart(p: Printer, parameters: readonly Parameter[]): Doc {
  if (parameters.length === 0) return undefined;
  const whole = enclosing(parameters);
  const rows = parameters.flatMap((parameter) => colonRow(p, parameter) ?? []);
  return [
    line(whole.first),
    inside(p, whole, [tables(p, rows), onePerLine(parameters, (parameter) => print(p, parameter))]),
  ];
}

/** A `return` that does not fit behind the last parameter lines up with the parameters. */
export function profile(p: Printer, parameters: readonly Parameter[], result: ObjectSubtype | undefined): Doc {
  if (!result) return formalPart(p, parameters);
  const returned = withPrevious(result);
  return [formalPart(p, parameters), shift(returned, wrap(returned, print(p, result)), parameters.length > 0 ? 1 : 0)];
}

function specification(p: Printer, node: SubprogramSpecification): Doc {
  const { first, name, overriding, parameters, result } = node;
  const indicator = overriding && group(span(first, name.last), () => line(name.first - 1));
  return [indicator, hang(span(name.first - 1, node.last), profile(p, parameters, result))];
}

type Declaration = NodeOf<
  | "subprogram_declaration"
  | "abstract_subprogram_declaration"
  | "null_procedure_declaration"
  | "expression_function_declaration"
  | "subprogram_body_stub"
  | "subprogram_renaming_declaration"
  | "formal_subprogram_declaration"
>;

export function declaration(p: Printer, node: Declaration): Doc {
  const spec = node.specification;
  return group(node, () =>
    withAspects(p, node, () => [group(spec, () => specification(p, spec)), completion(p, node)]),
  );
}

/** A renaming or an expression that follows a profile of several lines starts a line of its own. */
function completion(p: Printer, node: Declaration): Doc {
  const value =
    node.kind === "expression_function_declaration"
      ? node.expression
      : node.kind === "subprogram_renaming_declaration"
        ? node.renamed
        : undefined;
  if (!value) return undefined;
  const startsWithWord =
    node.kind === "subprogram_renaming_declaration" ? !p.mustStartLine(value.first) : p.mustStartLine(value.first - 1);
  const rest = startsWithWord ? withPrevious(value) : value;
  return shift(rest, [line(rest.first), print(p, value)], p.continuation);
}

export function body(p: Printer, node: SubprogramBody): Doc {
  const { first, specification: spec, aspects } = node;
  const word = (aspects.at(-1) ?? spec).last + 1;
  const lay = (): Doc =>
    aspects.length > 0 ? [group(spec, () => specification(p, spec)), aspectLines(p, aspects)] : specification(p, spec);
  return [header(span(first, word), p.options.isPlacement, lay), bodyPart(p, node, word)];
}

export function entryDeclaration(p: Printer, node: EntryDeclaration): Doc {
  return group(node, () =>
    withAspects(p, node, (head) => hang(head, [print(p, node.family), formalPart(p, node.parameters)])),
  );
}

export function entryBody(p: Printer, node: EntryBody): Doc {
  const { first, index, parameters, aspects, barrier } = node;
  const guard = withPrevious(barrier);
  const start = span(first, (aspects[0] ?? barrier).first - 2);
  const lay = (): Doc => [
    group(start, () => hang(start, [print(p, index), formalPart(p, parameters)])),
    aspectLines(p, aspects),
    shift(guard, [line(guard.first), hang(guard, print(p, barrier))], p.continuation),
  ];
  return [header(span(first, guard.last + 1), p.options.isPlacement, lay), bodyPart(p, node, guard.last + 1)];
}

export function accept(p: Printer, node: AcceptStatement): Doc {
  const { first, last, index, parameters, handledStatements } = node;
  const end = handledStatements ? handledStatements.first - 1 : last;
  const lay = (): Doc =>
    hang(span(first, end - 1), [index && align(index, print(p, index)), formalPart(p, parameters)]);
  return handledStatements ? [header(span(first, end), "auto", lay), handled(p, handledStatements)] : group(node, lay);
}
