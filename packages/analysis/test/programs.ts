// Small programs for tests, given as text with any number of units in it.
import { FlowLibrary, positionOf } from "@adapipe/flow";
import { Program } from "@adapipe/semantics";
import { foldName, parse, Source, unitsOf } from "@adapipe/syntax";
import { Analyzer, LEVELS } from "../src/index.ts";

/** With no run-time library, so that nothing depends on what is installed. */
export function open(text: string, level = {}) {
  const tree = parse(new Source("all.ada", text));
  const find = (name, part) =>
    unitsOf(tree).some((unit) => foldName(unit.name) === name && unit.kind === part) ? { file: "/all.ada" } : undefined;
  const program = new Program({ finder: { find }, load: () => tree });
  const library = new FlowLibrary(program);
  return {
    tree,
    program,
    procedures: library.procedures(tree),
    analyzer: new Analyzer(library, { ...LEVELS[2], ...level }, true),
  };
}

export function reports(text: string, level = {}) {
  const { tree, procedures, analyzer } = open(text, level);
  if (tree.hasErrors) throw new Error(tree.diagnostics[0].text);
  return procedures.map((procedure) => analyzer.report(procedure));
}

/** `LINE RANK ID` for each finding, low ones only on request. */
export function found(text: string, withLow = false, level = {}) {
  return reports(text, level)
    .flatMap(({ findings }) => findings)
    .filter(({ rank }) => withLow || rank !== "low")
    .map(({ site, rank, kind }) => `${positionOf(site).line} ${rank} ${kind}`);
}
