// Small programs for tests, given as text with any number of units in it.
import { foldName, parse, Source, unitsOf, walk } from "@adapipe/syntax";
import { expect } from "vitest";
import { firstDeclaration, placeOf, Program } from "../src/index.ts";

/** With no run-time library, so that nothing depends on what is installed. */
export function analyze(text, target?) {
  const tree = parse(new Source("/units.ada", text));
  const has = (name, part) =>
    unitsOf(tree).some((unit) => foldName(unit.name) === name && (unit.kind === "spec") === (part === "spec"));
  const finder = { find: (name, part) => (has(name, part) ? { file: tree.source.file } : undefined) };
  const program = new Program({ finder, load: () => tree, target });
  return { tree, program, model: program.analyze(tree) };
}

/** For each use of a name: its kind and the line of its declaration, or `?`. */
export function usesOf(text, key) {
  const { tree, model } = analyze(text);
  expect(tree.diagnostics).toEqual([]);
  return model.references
    .filter(({ token }) => tree.tokens.text(token).toLowerCase() === key)
    .map(({ kind, entity }) => `${kind} ${entity ? placeOf(firstDeclaration(entity)).line : "?"}`);
}

export function lastNode(tree, kind) {
  let last;
  walk(tree.root, (node) => void (last = node.kind === kind ? node : last));
  return last;
}
