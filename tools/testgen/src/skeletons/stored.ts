// A file of tests as it is on disk.
import type { Message } from "@adapipe/records";
import {
  type CompilationUnit,
  type PackageBody,
  parse,
  type Source,
  type SubprogramBody,
  type SyntaxTree,
} from "@adapipe/syntax";
import { messages } from "../messages.ts";
import type { Identity } from "../model/subjects.ts";
import { FORMAT, identityIn, markAmong, routineName } from "./markers.ts";

export interface StoredTest {
  readonly routine: string;
  readonly body: SubprogramBody;
  /** Absent for a test that was added by hand, and is about no subprogram in particular. */
  readonly identity: Identity | undefined;
}

export interface Stored {
  readonly tree: SyntaxTree;
  readonly unit: CompilationUnit;
  readonly body: PackageBody;
  /** The name of the unit under test. */
  readonly tested: string;
  readonly tests: readonly StoredTest[];
}

/** A message says why the file must be left alone. */
export function readStored(source: Source): Stored | Message {
  const tree = parse(source);
  const refusal = (text: string, offset = 0): Message =>
    messages.create("unusable-tests", text, { file: source.file, ...source.position(offset) });
  const error = tree.diagnostics.find(({ severity }) => severity === "error");
  if (error) return refusal(`the tests are left alone: ${error.text}`, error.offset);
  const [unit] = tree.root.units;
  const body = unit?.item;
  const format = body?.kind === "package_body" ? markAmong(tree, body.declarations, "format")?.values[0] : undefined;
  if (!unit || body?.kind !== "package_body" || format === undefined) {
    return refusal("ada-testgen did not write this file, and leaves it alone");
  }
  if (format !== String(FORMAT)) return refusal(`these tests have format ${format}, which needs a later ada-testgen`);
  const tests = body.declarations.flatMap((item): StoredTest[] => {
    if (item.kind !== "subprogram_body") return [];
    const identity = identityIn(tree, item.declarations);
    return identity || isExtraTest(tree, item, body)
      ? [{ routine: routineName(tree, item), body: item, identity }]
      : [];
  });
  return { tree, unit, body, tests, tested: markAmong(tree, body.declarations, "unit")?.values[0] ?? "" };
}

/** One with a declaration of its own in the body is a helper. */
function isExtraTest(tree: SyntaxTree, { specification }: SubprogramBody, { declarations }: PackageBody): boolean {
  const { name, parameters, isFunction } = specification;
  const isDeclared = declarations.some(
    (item) => item.kind === "subprogram_declaration" && item.specification.name.key === name.key,
  );
  const profile = parameters.map((parameter) => tree.text(parameter)).join(";");
  return (
    !isFunction &&
    !isDeclared &&
    name.key.startsWith("test_") &&
    /^\w+\s*:\s*in\s+out\s+test\s*'\s*class$/i.test(profile)
  );
}
