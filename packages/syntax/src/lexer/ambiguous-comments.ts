// U+0085, U+2028 and U+2029 end a line for GNAT with -gnatW8 (RM 2.2), but not without it, nor for most editors. They are
// taken as part of the comment, and never silently.
import { type Diagnostic, diagnostic } from "../diagnostics.ts";
import { type Tokens, Trivia } from "./tokens.ts";

const SEPARATOR = /[\x85\u2028\u2029]/;
const SEPARATOR_BEFORE_TEXT = /[\x85\u2028\u2029](?=\s*[^\s-])/;
const MOST_WARNINGS = 100;

export function ambiguousComments({ source, trivia }: Tokens): Diagnostic[] {
  // In an 8-bit file, 0x85 is the ellipsis of Windows-1252.
  if (source.storage.encoding === "latin1" || !SEPARATOR.test(source.text)) return [];
  const warnings: Diagnostic[] = [];
  for (let index = 0; index < trivia.count && warnings.length < MOST_WARNINGS; index++) {
    const match = trivia.kind(index) === Trivia.Comment ? SEPARATOR_BEFORE_TEXT.exec(trivia.text(index)) : null;
    if (!match) continue;
    const code = match[0].charCodeAt(0).toString(16).toUpperCase().padStart(4, "0");
    const text = `U+${code} ends this comment for a compiler in UTF-8 mode, but what follows it is read as comment here`;
    warnings.push(diagnostic("ambiguous-comment", trivia.start(index) + match.index, text));
  }
  return warnings;
}
