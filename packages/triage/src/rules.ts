// Rules that re-rank or suppress messages.
import { UsageError } from "@adapipe/cli";
import { among, type Rank, RANKS, SEVERITIES } from "@adapipe/logs";
import type { MessageRecord, Severity } from "@adapipe/records";
import { choose, compileCriteria, parseCriteria, type Test } from "./criteria.ts";

export interface Rule {
  readonly applies: Test;
  readonly severity?: Severity | undefined;
  readonly rank?: Rank | undefined;
  /** The reason for which it suppresses the message, or false to undo an earlier rule's suppression. */
  readonly suppress?: string | false | undefined;
}

/** Every rule sees the message as it came. Where several set the same thing, the last wins. */
export function applyRules(rules: readonly Rule[], message: MessageRecord): void {
  if (rules.length === 0) return;
  const own = message.suppression;
  for (const { severity, rank, suppress } of rules.filter(({ applies }) => applies(message))) {
    if (severity) message.severity = severity;
    if (rank) message.rank = rank;
    if (suppress !== undefined) message.suppression = suppress === false ? own : { reason: suppress };
  }
}

/** From `--rerank id=-gnatwu:error`. */
export async function rerankRule(text: string): Promise<Rule> {
  const at = text.lastIndexOf(":");
  if (at < 1) throw new UsageError(`--rerank takes CRITERIA:LEVEL, such as id=gnatwu:error, not "${text}"`);
  const level = choose("the level of --rerank", [...SEVERITIES, ...RANKS], text.slice(at + 1));
  const applies = await compileCriteria(parseCriteria(text.slice(0, at)));
  return { applies, severity: among(SEVERITIES, level), rank: among(RANKS, level) };
}

export async function ignoreRule(text: string): Promise<Rule> {
  return { applies: await compileCriteria(parseCriteria(text)), suppress: `--ignore ${text}` };
}
