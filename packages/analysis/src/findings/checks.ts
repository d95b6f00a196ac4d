// The messages about checks that were not proved.
import { type Check, type CheckKind, type Procedure, textAt } from "@adapipe/flow";
import type { Trail } from "../domain/state.ts";
import { conditionText, nameOf } from "../interpret/names.ts";
import type { Evidence, Observations, Requirement, Verdict } from "../interpret/verdicts.ts";
import type { Finding, Note, Rank } from "./finding.ts";

const MAX_CHOICES = 4;
const MAX_REPEATED = 24;

const NAMES: Partial<Record<CheckKind, string>> = {
  "divide-by-zero": "divide by zero",
  "use-after-free": "use after free check",
};
const nameOfKind = (kind: CheckKind): string => NAMES[kind] ?? kind.replaceAll("-", " ");

/** All checks that a procedure's own text calls for, in order. */
export function checksOf({ blocks }: Procedure): Check[] {
  const checks = new Set<Check>();
  for (const { instructions } of blocks)
    for (const one of instructions)
      if ((one.kind === "check" || one.kind === "use") && one.check) checks.add(one.check);
  return [...checks];
}

function rankOf(
  { isExpected, isGhost, isOptional, overlooked }: Check,
  { mayPass, mayFail, isShown }: Verdict,
): Rank | undefined {
  if (!mayFail) return undefined;
  const isLikely = !isGhost && (isShown || overlooked !== undefined);
  return isExpected ? "low" : !mayPass && !isOptional ? "high" : isLikely ? "medium" : "low";
}

export function checkFindings(own: ReadonlySet<Check>, { verdicts }: Observations, wantsLow: boolean): Finding[] {
  const said = new Set<Check | string>();
  return [...verdicts].flatMap(([check, verdict]) => {
    const full = rankOf(check, verdict);
    // What a callee needs and a call cannot prove is reported once, at the check in the callee.
    if (!full || (!own.has(check) && (full === "low" || !verdict.evidence?.requirement))) return [];
    const rank = full === "medium" && isRepeated(said, check, verdict) ? "low" : full;
    return rank === "low" && !wantsLow
      ? []
      : findingFor(check, rank, full === "low" && !verdict.isShown ? undefined : verdict.evidence);
  });
}

/** One message says that a body can break some requirement, at however many places it does. */
function isRepeated(said: Set<Check | string>, check: Check, { evidence }: Verdict): boolean {
  const { requirement, values = "" } = evidence ?? {};
  const keys = requirement
    ? [requirement.check, `${conditionText(requirement.form, requirement.spans)} ${values}`]
    : [`${check.kind} ${check.requirement()}`];
  const isKnown = keys.some((key) => said.has(key));
  for (const key of keys) said.add(key);
  return isKnown;
}

export function findingFor(check: Check, rank: Rank, evidence: Evidence | undefined): Finding {
  const { kind, site, statedAt } = check;
  const {
    requirement,
    values = rank === "medium" ? check.overlooked : undefined,
    cause,
    trail,
    doubt,
  } = evidence ?? {};
  const name = requirement
    ? `precondition (${requirement.need === "return" ? "raise" : nameOfKind(requirement.check.kind)})`
    : nameOfKind(kind);
  const needed = requirement ? requirementText(requirement) : check.requirement();
  const brief = values && shortened(values, needed);
  const example = brief === undefined ? "" : rank === "high" ? `, but ${brief}` : `; it fails where ${brief}`;
  const related: Note[] = [
    ...(rank === "high" ? [] : choicesOn(trail)),
    ...(cause ? [{ site: cause, text: "it is freed here" }] : []),
    ...(doubt ? [{ site: doubt, text: "this test allows for that, but comes too late" }] : []),
    ...(statedAt ? [{ site: statedAt, text: "this is required here" }] : []),
    ...(requirement ? chainOf(requirement) : []),
  ];
  return {
    kind,
    rank,
    site,
    text: `${name} ${rank === "high" ? "fails" : "might fail"}: requires ${needed}${example}`,
    related,
  };
}

/** A long expression is not quoted twice. */
function shortened(values: string, needed: string): string {
  const subject = values.slice(0, Math.max(values.lastIndexOf(" is "), 0));
  return subject.length > MAX_REPEATED && needed.startsWith(subject) ? `that${values.slice(subject.length)}` : values;
}

export function requirementText({ form, spans, need, guards }: Requirement): string {
  const { atom } = form;
  const when = [...new Set(guards.toReversed().map((guard) => conditionText(guard.form, guard.spans)))].filter(
    (text) => text !== "True",
  );

  const own =
    need === "range" || need === "return" || !atom
      ? conditionText(form, spans)
      : need === "set"
        ? `${nameOf(atom)} to be initialized`
        : `${nameOf(atom)}.all not to be freed`;
  return when.length === 0 ? own : `${own} when ${when.join(" and ")}`;
}

function chainOf({ calls, check, need }: Requirement): Note[] {
  if (need === "return") return [{ site: check.site, text: `${check.requirement()} is raised here` }];
  return [
    ...calls.map(({ site, name }) => ({ site, text: `through this call of ${name}` })),
    { site: check.site, text: `${nameOfKind(check.kind)}: requires ${check.requirement()}` },
  ];
}

function choicesOn(trail: Trail | undefined): Note[] {
  const notes: Note[] = [];
  for (let link = trail; link && notes.length < MAX_CHOICES; link = link.earlier) {
    const { site, outcome, detail } = link;
    const what = typeof outcome === "boolean" ? `is ${outcome ? "True" : "False"}` : detail?.();
    if (what !== undefined && !notes.some((note) => note.site === site))
      notes.unshift({ site, text: `when ${textAt(site)} ${what}` });
  }
  return notes;
}
