// The sources of a run, which with --simple-project are found by patterns and not by the naming scheme.
import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { type Context, type Input, UsageError } from "@adapipe/cli";
import { gatherInputs, inputOf } from "@adapipe/cli/semantics";
import { attributeOf } from "../project.ts";
import type { Given } from "./switches.ts";

const USUAL_PATTERNS = ["*.ada", "*.ads", "*.adb", "*.spc", "*.bdy"];

export async function inputsOf(context: Context<Given>): Promise<Input[]> {
  const { options, operands } = context;
  const tree = options.simpleProject && operands.length === 0 ? context.project() : undefined;
  if (!tree?.root) return (await gatherInputs(context)).inputs;
  const given = attributeOf(tree.root, "file_patterns");
  const patterns = (given.length > 0 ? given : USUAL_PATTERNS).map(expressionOf);
  const projects = options.wholeTree ? tree.projects.filter(({ externallyBuilt }) => !externallyBuilt) : [tree.root];
  const files = [...new Set(projects.flatMap((project) => project.sourceDirs()))].flatMap((folder) =>
    readdirSync(folder)
      .filter((name) => patterns.some((pattern) => pattern.test(name)))
      .sort()
      .map((name) => join(folder, name)),
  );
  return files
    .filter((file) => statSync(file, { throwIfNoEntry: false })?.isFile())
    .map((file) => inputOf(context, file));
}

/** `*`, `?` and `[...]`, in any letter case. */
function expressionOf(pattern: string): RegExp {
  const source = pattern.replace(/\[[^\]]+\]|\*+|\W/g, (piece) => {
    if (piece.startsWith("*") || piece === "?") return piece === "?" ? "." : ".*";
    return piece.length > 1 ? piece.replaceAll("\\", "\\\\") : `\\${piece}`;
  });
  try {
    return new RegExp(`^${source}$`, "i");
  } catch {
    throw new UsageError(`"${pattern}" in File_Patterns is no pattern`);
  }
}
