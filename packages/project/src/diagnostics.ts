import type { Place } from "./model.ts";

type Severity = "error" | "warning" | "info";

/** Every message that this package can give. */
export const PROJECT_CATALOG = {
  "project-unreadable": { severity: "error", text: "A project file, or a file or folder it names, cannot be read." },
  "project-syntax": { severity: "error", text: "The text is not a valid project file." },
  "project-limit": { severity: "error", text: "A project is nested too deeply, or one of its values is too large." },
  "project-not-found": { severity: "error", text: "A project that is imported, extended or aggregated is not found." },
  "project-cycle": { severity: "error", text: "Projects depend on each other in a circle, without a limited with." },
  "project-duplicate": { severity: "error", text: "Two projects of one tree have the same name." },
  "project-relation": { severity: "error", text: "A project may not import, extend or aggregate this one." },
  "project-unknown-name": { severity: "error", text: "A variable, type, package or attribute is not declared." },
  "project-declaration": { severity: "error", text: "A declaration is repeated, misplaced or of the wrong kind." },
  "project-attribute": { severity: "error", text: "An attribute is missing, not allowed here, or has a bad value." },
  "external-undefined": { severity: "error", text: "An external has neither a value nor a default." },
  "scenario-value": { severity: "error", text: "A typed variable is given a value that its type does not have." },
  "source-dir-not-found": { severity: "error", text: "A source folder does not exist." },
  "source-not-found": { severity: "error", text: "A file that a project lists is not one of its sources." },
  "source-duplicate": { severity: "error", text: "Two files claim to be the same unit or source." },
  "source-ambiguous": { severity: "warning", text: "A naming exception fits two files, and the first is taken." },
  "project-file-name": { severity: "warning", text: "A project's file is not named after it." },
  "project-case": { severity: "warning", text: "A case construction does not cover every value." },
  "project-ignored": { severity: "warning", text: "An attribute has no effect, because another overrides it." },
  "project-no-sources": { severity: "warning", text: "A project has no sources in one of its languages." },
  "project-warning": { severity: "warning", text: "The project's own Warning_Message." },
  "alire-manifest": { severity: "warning", text: "An Alire manifest or lock file cannot be read." },
  "alire-config": { severity: "info", text: "A project that Alire has yet to generate was taken from alire.toml." },
  "sources-left-out": { severity: "info", text: "The root project uses sources that only -U lists." },
} as const satisfies Record<string, { severity: Severity; text: string }>;

export type ProjectDiagnosticId = keyof typeof PROJECT_CATALOG;

export interface ProjectDiagnostic extends Place {
  readonly id: ProjectDiagnosticId;
  readonly severity: Severity;
  readonly text: string;
}

/** Collects diagnostics in order, each once: a project can be reached by several ways. */
export class Diagnostics {
  readonly #byKey = new Map<string, ProjectDiagnostic>();

  report(id: ProjectDiagnosticId, { file, line, column }: Place, text: string): void {
    this.add([{ id, severity: PROJECT_CATALOG[id].severity, text, file, line, column }]);
  }

  add(diagnostics: Iterable<ProjectDiagnostic>): void {
    for (const each of diagnostics) this.#byKey.set([each.file, each.line, each.column, each.text].join("\0"), each);
  }

  list(): ProjectDiagnostic[] {
    return [...this.#byKey.values()];
  }
}

export function startOf(file: string): Place {
  return { file, line: 1, column: 1 };
}

/** `"a", "b" or "c"`, for messages. */
export function choices(values: readonly string[]): string {
  const quoted = values.map((value) => `"${value}"`);
  return quoted.length > 1 ? `${quoted.slice(0, -1).join(", ")} or ${quoted.at(-1)}` : quoted.join("");
}
