/** Everything that the front end can say about a file. */
export const syntaxMessages = {
  "syntax-error": { severity: "error", text: "The text is not valid Ada." },
  "nesting-limit": { severity: "error", text: "Constructs or expressions are nested more than 500 levels deep." },
  "stack-exhausted": { severity: "error", text: "Nesting within the limit needs a larger stack than the thread has." },
  "size-limit": { severity: "error", text: "The file is larger than 64 MiB." },
  "bad-encoding": { severity: "error", text: "The file is not text in UTF-8, Latin-1, or UTF-16 with a BOM." },
  "preprocessor-error": { severity: "error", text: "A gnatprep directive or definition is malformed." },
  "ambiguous-comment": {
    severity: "warning",
    text: "A comment holds a Unicode line separator, after which a compiler may read code.",
  },
  "undefined-symbol": { severity: "warning", text: "A gnatprep symbol has no definition, so its value was assumed." },
} as const;

export type SyntaxMessageId = keyof typeof syntaxMessages;

export interface Diagnostic {
  readonly id: SyntaxMessageId;
  readonly severity: "error" | "warning";
  readonly text: string;
  /** Where in the source's text; `Source.position` gives the line and column. */
  readonly offset: number;
}

export function diagnostic(id: SyntaxMessageId, offset: number, text: string): Diagnostic {
  return { id, severity: syntaxMessages[id].severity, text, offset };
}

/** A file that cannot be taken as text at all. */
export class SourceError extends Error {
  constructor(
    readonly id: "size-limit" | "bad-encoding",
    message: string,
  ) {
    super(message);
  }
}
