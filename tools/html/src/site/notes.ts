import type { Finding, Spot } from "../facts/findings.ts";
import { type Link, type Note, SEVERITIES } from "../shared/data.ts";
import { compareText } from "../shared/lists.ts";

export function noteOf(finding: Finding, linkOf: (spot: Spot) => Link | undefined, remedy?: string): Note {
  const { severity, tool, id, text, isOpen, isRemoved, tags, remarks } = finding;
  const placeOf = (spot: Spot): Link | undefined => {
    const link = linkOf(spot);
    return link && isRemoved ? { label: link.label } : link;
  };
  const related = finding.related.map((step) => ({ text: step.text, place: placeOf(step) }));
  const place = placeOf(finding);
  return { severity, tool, id, text, place, isOpen, tags, remarks: remedy ? [...remarks, remedy] : remarks, related };
}

/** The open before the closed, the gravest first, and then by place. */
export function compareFindings(a: Finding, b: Finding): number {
  return (
    Number(b.isOpen) - Number(a.isOpen) ||
    SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity) ||
    b.rank - a.rank ||
    compareText(a.file ?? "", b.file ?? "") ||
    (a.line ?? 0) - (b.line ?? 0) ||
    (a.column ?? 0) - (b.column ?? 0)
  );
}
