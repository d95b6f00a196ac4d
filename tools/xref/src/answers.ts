// Prints the answer to each query.
import type { Place } from "@adapipe/records";
import { messages } from "./messages.ts";
import type { Declaration } from "./model.ts";
import type { Question, XrefContext } from "./options.ts";
import { dotGraph } from "./output/dot.ts";
import { Printer } from "./output/printer.ts";
import { callTree, familyTree } from "./output/trees.ts";
import { CallGraph, type Direction } from "./queries/calls.ts";
import { familyOf } from "./queries/hierarchy.ts";
import type { Index } from "./queries/joined.ts";
import type { NamePattern } from "./queries/pattern.ts";
import { linkedAs } from "./queries/symbols.ts";
import { unfollowedIn, unfollowedTo } from "./queries/unfollowed.ts";
import { unusedIn } from "./queries/unused.ts";
import { entityRecord, refRecord } from "./records.ts";

interface Asked {
  readonly query: Question["query"];
  readonly index: Index;
  /** Undefined where the query is about everything. */
  readonly chosen: readonly Declaration[] | undefined;
  readonly pattern: NamePattern | undefined;
}

export function nothingFound({ output }: XrefContext, text: string, place?: Place): void {
  output.emit(messages.create("nothing-found", text, place));
  output.markFindings();
}

export function answer(context: XrefContext, asked: Asked): void {
  const { query } = asked;
  if (query === "callers" || query === "callees") return showCalls(context, asked, query);
  if (query === "hierarchy") return showFamily(context, asked);
  const printer = new Printer(context.output);
  if (query === "unused") showUnused(context, asked, printer);
  else if (query === "linkName") showSymbols(context, asked, printer);
  else showUses(asked, printer);
  printer.finish();
}

function showUses({ index, chosen = [], pattern }: Asked, printer: Printer): void {
  for (const entity of chosen) {
    printer.entity(entity);
    const isWhole = pattern?.matches(entity.name, entity.qualifiedName) ?? true;
    for (const use of index.usesOf(entity)) {
      if (isWhole || pattern?.matches(entity.name, use.seenAs ?? "")) printer.use(use);
    }
  }
  // One of these may be a use that the list lacks.
  const names = new Set(chosen.map(({ name }) => name.toLowerCase()));
  for (const use of index.uses) if (!use.target && names.has(use.name.toLowerCase())) printer.use(use);
}

function showUnused({ output }: XrefContext, { index, chosen }: Asked, printer: Printer): void {
  const keys = chosen && new Set(chosen.map(({ key }) => key));
  const unused = unusedIn(index).filter(({ key }) => keys?.has(key) ?? true);
  for (const entity of unused) printer.entity(entity);
  if (unused.length > 0) output.markFindings();
  else output.emit(messages.create("nothing-unused", "nothing is unused"));
}

function showSymbols(context: XrefContext, { index, pattern }: Asked, printer: Printer): void {
  const found = pattern ? linkedAs(index, pattern) : [];
  for (const entity of found) printer.entity(entity);
  if (found.length === 0)
    nothingFound(context, `${pattern?.text} is no symbol of the input, and names nothing that has one`);
}

function showCalls(context: XrefContext, { index, chosen }: Asked, direction: Direction): void {
  const { output, options } = context;
  const graph = new CallGraph(index);
  const roots = chosen ?? index.entities();
  const reached = graph.around(roots, direction, options.depth === 0 ? Infinity : (options.depth ?? 1));
  const found = reached.flatMap(({ entity, depth }) =>
    graph.callsOf(entity, direction).map((call) => ({ call, depth })),
  );
  const calls = found.map(({ call }) => call);
  if (output.format === "dot") {
    const edges = calls.map(({ caller, callee, use }) => ({
      from: caller,
      to: callee,
      isDashed: use.kind === "dispatch",
    }));
    const starts = (chosen ?? []).filter((entity) => graph.callsOf(entity, direction).length > 0);
    output.write(dotGraph("calls", "LR", starts, edges));
  } else if (output.format === "text")
    for (const line of callTree(roots, calls, direction, output.style)) output.write(line);
  else {
    for (const { call, depth } of found) {
      const { use, callee, through } = call;
      output.emit({
        ...refRecord({ ...use, target: callee }),
        ...(through && { through: through.qualifiedName }),
        depth,
      });
    }
  }
  const entities = reached.map(({ entity }) => entity);
  const unfollowed = direction === "callers" ? unfollowedTo(entities, index, graph) : unfollowedIn(entities, index);
  for (const { text, place } of unfollowed) {
    const { file, line, column } = place;
    output.emit(messages.create("unfollowed-call", text, { file, line, column }));
  }
  const subject = chosen?.length === 1 ? chosen[0]?.qualifiedName : chosen ? "those entities" : "anything";
  const call = unfollowed.length > 0 ? "direct call" : "call";
  if (found.length === 0)
    nothingFound(context, `the input has no ${call} ${direction === "callers" ? "to" : "in"} ${subject}`);
}

function showFamily(context: XrefContext, { index, chosen }: Asked): void {
  const { output, options } = context;
  const family = familyOf(index, chosen, options.depth || Infinity);
  const { members } = family;
  if (output.format === "dot") {
    const edges = members.flatMap(({ entity }) =>
      family.parentsOf(entity).map((parent) => ({ from: entity, to: parent, isDashed: parent.label === "interface" })),
    );
    const starts = chosen ? members.flatMap(({ entity, depth }) => (depth === 0 ? entity : [])) : [];
    output.write(dotGraph("hierarchy", "BT", starts, edges));
  } else if (output.format === "text") for (const line of familyTree(family, output.style)) output.write(line);
  else for (const { entity, depth } of members) if (!entity.isBuiltIn) output.emit({ ...entityRecord(entity), depth });
  if (members.length > 0) return;
  nothingFound(
    context,
    chosen ? "that is no type, and neither overrides nor is overridden" : "the input has no derived type",
  );
}
