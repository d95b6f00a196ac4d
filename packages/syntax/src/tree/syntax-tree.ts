import type { Diagnostic } from "../diagnostics.ts";
import { decodeBrackets } from "../lexer/brackets.ts";
import type { Tokens } from "../lexer/tokens.ts";
import type { Position, Source } from "../text/source.ts";
import type { Syntax } from "./base.ts";
import type { Compilation } from "./units.ts";

/** A parsed file. It never changes, and holds no semantics. */
export class SyntaxTree {
  constructor(
    readonly tokens: Tokens,
    readonly root: Compilation,
    /** In source order. */
    readonly diagnostics: readonly Diagnostic[],
  ) {}

  get source(): Source {
    return this.tokens.source;
  }

  get hasErrors(): boolean {
    return this.diagnostics.some(({ severity }) => severity === "error");
  }

  /** Hands an exhausted stack on to a caller that can try again on a thread with a larger one. */
  throwIfStackExhausted(): void {
    const [first] = this.diagnostics;
    if (first?.id === "stack-exhausted") throw new RangeError("Maximum call stack size exceeded");
  }

  /** Where a node's first token starts. */
  position(node: Syntax<string>): Position {
    return this.tokens.position(node.first);
  }

  /** A node's text as it was written, with any comments inside it. */
  text({ first, last }: Syntax<string>): string {
    return last < first ? "" : this.source.text.slice(this.tokens.start(first), this.tokens.end(last));
  }

  /** A name for people to read, such as `Ada.Text_IO`: its tokens joined, with brackets notation decoded. */
  nameText({ first, last }: Syntax<string>): string {
    let text = "";
    for (let index = first; index <= last; index++) text += this.tokens.text(index);
    return decodeBrackets(text);
  }
}
