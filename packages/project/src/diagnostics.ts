import type { Place } from "./model.ts";

/** Every message that this package can give. */
export const PROJECT_CATALOG = {
  "project-not-found": { severity: "error", text: "A project file cannot be found or read." },
} as const satisfies Record<string, { severity: "error" | "warning"; text: string }>;

export type ProjectDiagnosticId = keyof typeof PROJECT_CATALOG;

export interface ProjectDiagnostic extends Place {
  readonly id: ProjectDiagnosticId;
  readonly severity: "error" | "warning";
  readonly text: string;
}
