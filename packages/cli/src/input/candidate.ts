import type { ProjectTree } from "@adapipe/project";
import type { Message, RawRecord, SourceRecord } from "@adapipe/records";

/** What the ways of naming input have in common, before exclusions and repeats are taken out. */
export type Candidate =
  | SourceCandidate
  | { readonly kind: "message"; readonly message: Message }
  | { readonly kind: "record"; readonly record: RawRecord; readonly json: string };

export interface SourceCandidate {
  readonly kind: "source";
  readonly record: SourceRecord;
  readonly tree: ProjectTree | undefined;
  /** How it was spelled, if it came as a record. */
  readonly json?: string;
}

export function says(message: Message): Candidate {
  return { kind: "message", message };
}
