// The second half of the rules that are about all files together.
import type { Finding, Gathered, Instance } from "./finding.ts";

/** `gathered` is in the order of the files, and so is the result. */
export function conclusionsOf(instances: readonly Instance[], gathered: readonly Gathered[]): Finding[] {
  const chosen = instances.map(({ rule, values }, index) => {
    const facts = rule.conclude ? gathered.filter(({ instance }) => instance === index).map(({ fact }) => fact) : [];
    return new Set(rule.conclude?.(facts, values));
  });
  return gathered.flatMap(({ instance, fact, finding }) => (finding && chosen[instance]?.has(fact) ? finding : []));
}
