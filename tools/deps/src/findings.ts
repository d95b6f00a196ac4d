// Cycles and circularities as messages, each link of the chain a related place.
import { type Message, type Place, recordPath } from "@adapipe/records";
import type { Dependency } from "@adapipe/units";
import type { Cycle } from "./graph/chains.ts";
import type { Step } from "./graph/elaboration.ts";
import { headOf, labelOf } from "./graph/parts.ts";
import { messages } from "./messages.ts";

const NAMES_SHOWN = 8;

export function placeOf({ from, line, column }: Dependency): Place {
  return { file: recordPath(from.file), line, column };
}

/** Such as "Motor (body) withs Log". */
export function sentenceOf({ from, kind, name, to, isLimited, isPrivate }: Dependency): string {
  const other = to?.name ?? name;
  const clause = `${isLimited ? "limited " : ""}${isPrivate ? "private " : ""}`;
  const predicates = {
    with: clause === "" ? `withs ${other}` : `has a ${clause}with of ${other}`,
    parent: `is a ${from.kind === "separate" ? "subunit" : "child"} of ${other}`,
    spec: "needs its spec",
    body: "has a body",
    subunit: `has the subunit ${other}`,
  };
  return `${labelOf(from)} ${predicates[kind]}`;
}

export function cycleMessage({ isIllegal, members, chain }: Cycle): Message {
  const names = chain.map(({ from }) => headOf(from).name);
  const others = members.map(({ name }) => name).filter((name) => !names.includes(name));
  const more = others.length > 0 ? `; the cycle also takes in ${listed(others, ", ")}` : "";
  const text = `${isIllegal ? "illegal " : ""}circular dependency: ${listed(names, " -> ")} -> ${names[0]}${more}`;
  const related = chain.map((dependency) => ({ ...placeOf(dependency), text: sentenceOf(dependency) }));
  return messages.create(isIllegal ? "illegal-cycle" : "dependency-cycle", text, {
    ...(chain[0] && placeOf(chain[0])),
    related,
  });
}

function listed(names: readonly string[], separator: string): string {
  const shown =
    names.length > NAMES_SHOWN + 1 ? [...names.slice(0, NAMES_SHOWN), `${names.length - NAMES_SHOWN} more`] : names;
  return shown.join(separator);
}

export function circularityMessage(steps: readonly Step[]): Message {
  const first = steps[0]?.dependency;
  const text = `elaboration circularity: ${first ? labelOf(first.from) : "a unit"} would have to be elaborated before itself`;
  const related = steps.map((step) => ({ ...placeOf(step.dependency), text: stepText(step) }));
  return messages.create("elaboration-circularity", text, { ...(first && placeOf(first)), related });
}

function stepText({ dependency, reason }: Step): string {
  const from = labelOf(dependency.from);
  const to = dependency.to?.name ?? dependency.name;
  switch (reason) {
    case "needs":
      return sentenceOf(dependency);
    case "covers":
      return `${sentenceOf(dependency)}, which Elaborate_All covers`;
    case "elaborate":
      return `${from} has pragma Elaborate (${to}), so that body comes first`;
    case "elaborate_all":
      return `${from} has pragma Elaborate_All (${to}), so all that ${to} needs comes first`;
    case "elaborate_body":
      return `${from} has Elaborate_Body, so all that its body needs comes first`;
  }
}
