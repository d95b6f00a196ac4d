// `pragma Annotate (GNATcheck, Exempt_On, …)` and the comments that do the same.
import type { Message } from "@adapipe/records";
import { covers, type SourceSuppression, suppressionsOf } from "@adapipe/suppressions";
import type { SyntaxTree } from "@adapipe/syntax";
import { messages } from "../messages.ts";
import type { Finding, Instance } from "./finding.ts";

/** Gives each exempted finding its `suppression`, and says what is wrong with the exemptions. */
export function applyExemptions(
  tree: SyntaxTree,
  instances: readonly Instance[],
  known: readonly string[],
  findings: readonly Finding[],
): Message[] {
  const { file } = tree.source;
  return suppressionsOf(tree).flatMap((suppression) => {
    const { at, reason, family } = suppression;
    const exempted = findings.filter((finding) => exempts(suppression, finding, instances[finding.instance]?.synonym));
    for (const { message } of exempted) message.suppression ??= { ...(reason && { reason }), file, ...at };
    const text = family === "gnatcheck" ? problemOf(suppression, instances, known, exempted.length) : undefined;
    return text === undefined ? [] : messages.create("bad-exemption", text, { file, ...at });
  });
}

function exempts(suppression: SourceSuppression, { message, parameter }: Finding, synonym?: string): boolean {
  const { line = 0 } = message;
  if (line < suppression.from.line || line > suppression.to.line) return false;
  const subject = { ...message, tool: "ada-check" };
  if (!covers(suppression, subject) && !(synonym && covers(suppression, { ...subject, id: synonym }))) return false;
  const [, ...parameters] = suppression.family === "gnatcheck" ? wordsOf(suppression) : [];
  return parameters.length === 0 || parameters.includes(parameter?.toLowerCase() ?? "");
}

function wordsOf({ pattern }: SourceSuppression): string[] {
  return pattern.toLowerCase().match(/[^\s:,]+/g) ?? [];
}

function problemOf(
  suppression: SourceSuppression,
  instances: readonly Instance[],
  known: readonly string[],
  count: number,
): string | undefined {
  const [name = ""] = wordsOf(suppression);
  const isNamed = (word: string | undefined): boolean => word?.toLowerCase() === name;
  const instance = instances.find(({ rule, synonym }) => isNamed(rule.name) || isNamed(synonym));
  if (!instance) return known.some(isNamed) ? undefined : `there is no rule ${suppression.pattern} to exempt`;
  if (suppression.to.line === Infinity) return `the exemption from ${suppression.pattern} lasts to the end of the file`;
  return count === 0 ? `nothing here needs the exemption from ${suppression.pattern}` : undefined;
}
