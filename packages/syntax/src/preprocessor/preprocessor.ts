// Follows gnatprep's conditional directives for the lexer. The text is never rewritten, so positions stay true.
import { type Diagnostic, diagnostic } from "../diagnostics.ts";
import { ConditionError, evaluateCondition } from "./condition.ts";

export interface Definition {
  /** What a `$symbol` is replaced by. */
  readonly text: string;
  /** What a condition compares. GNAT drops the quotes of a string here, except for one from `-gnateD`. */
  readonly value: string;
}

export interface PreprocessorOptions {
  /** By the symbol's name in lower case. */
  readonly definitions?: ReadonlyMap<string, Definition>;
  /** gnatprep's `-u`: an undefined symbol in a condition is False, with no warning. */
  readonly undefinedIsFalse?: boolean;
  /**
   * Which branches of an `#if` become tokens: the one that the definitions select (the default), or, for tools that
   * must not depend on definitions, the first or all of them. With those two, each `$symbol` stands as a name.
   */
  readonly branches?: "selected" | "first" | "all";
}

interface Range {
  readonly start: number;
  readonly end: number;
}

interface Conditional {
  readonly offset: number;
  /** Whether the lines at hand are read. */
  active: boolean;
  /** Whether no later branch can be taken. */
  settled: boolean;
  seenElse: boolean;
}

const DIRECTIVE = /^#\s*(?:(if|elsif)\b|(else)\s*(?:--.*)?$|(end)\s+if\s*;\s*(?:--.*)?$)/is;
const NEXT_DIRECTIVE = /[\n-\r][ \t]*#/g;
const NOT_BLANK = /[^\t-\r ]/g;

export class Preprocessor {
  readonly #open: Conditional[] = [];
  readonly #warned = new Set<string>();

  constructor(
    private readonly text: string,
    private readonly options: PreprocessorOptions,
    private readonly diagnostics: Diagnostic[],
  ) {}

  /** Takes in the directive at `start .. end`, and gives the text to skip after it, if any. */
  directive(start: number, end: number): Range | undefined {
    const match = DIRECTIVE.exec(this.text.slice(start, end));
    const word = (match?.[1] ?? match?.[2] ?? match?.[3])?.toLowerCase();
    const condition = { start: start + (match?.[0].length ?? 0), end };
    if (word === undefined) this.#error(start, 'expected "#if", "#elsif", "#else" or "#end if;"');
    else if (word === "if") this.#begin(start, condition);
    else this.#continue(word, start, condition);
    return this.#isActive() ? undefined : this.#untilNextDirective(end);
  }

  /** The value of the `$symbol` at `start .. end`. */
  substitute(start: number, end: number): string | undefined {
    if (!this.#evaluates()) return undefined;
    const symbol = this.text.slice(start + 1, end);
    const value = this.options.definitions?.get(symbol.toLowerCase())?.text;
    if (value === undefined) this.#warnUndefined(symbol, start, "it stands as a name");
    return value;
  }

  finish(): void {
    for (const { offset } of this.#open) this.#error(offset, 'this "#if" has no "#end if;"');
  }

  #begin(offset: number, condition: Range): void {
    const conditional = { offset, active: false, settled: !this.#isActive(), seenElse: false };
    this.#open.push(conditional);
    this.#enterBranch(conditional, condition);
  }

  #continue(word: string, offset: number, condition: Range): void {
    const conditional = this.#open.at(-1);
    if (!conditional) this.#error(offset, `"#${word}" without "#if"`);
    else if (word === "end") this.#open.pop();
    else {
      if (conditional.seenElse) this.#error(offset, `"#${word}" after "#else"`);
      conditional.seenElse ||= word === "else";
      this.#enterBranch(conditional, word === "else" ? undefined : condition);
    }
  }

  #enterBranch(conditional: Conditional, condition: Range | undefined): void {
    conditional.active = !conditional.settled && (!condition || !this.#evaluates() || this.#holds(condition));
    conditional.settled ||= conditional.active && this.options.branches !== "all";
  }

  #holds({ start, end }: Range): boolean {
    try {
      return evaluateCondition(this.text.slice(start, end), {
        value: (symbol) => this.options.definitions?.get(symbol.toLowerCase())?.value,
        assumeFalse: (symbol, at) => {
          if (!this.options.undefinedIsFalse) this.#warnUndefined(symbol, start + at, "it is taken as False");
        },
      });
    } catch (error) {
      if (!(error instanceof ConditionError)) throw error;
      this.#error(start + error.offset, error.message);
      return false;
    }
  }

  #untilNextDirective(from: number): Range | undefined {
    NEXT_DIRECTIVE.lastIndex = NOT_BLANK.lastIndex = from;
    let end = NEXT_DIRECTIVE.exec(this.text)?.index ?? this.text.length;
    const start = NOT_BLANK.exec(this.text)?.index ?? end;
    while (end > start && /[\t-\r ]/.test(this.text.charAt(end - 1))) end--;
    return start < end ? { start, end } : undefined;
  }

  #isActive(): boolean {
    return this.#open.at(-1)?.active ?? true;
  }

  #evaluates(): boolean {
    return (this.options.branches ?? "selected") === "selected";
  }

  #warnUndefined(symbol: string, offset: number, consequence: string): void {
    if (this.#warned.has(symbol.toLowerCase())) return;
    this.#warned.add(symbol.toLowerCase());
    const text = `preprocessor symbol ${symbol} is not defined, so ${consequence}; define it with -gnateD${symbol}=VALUE`;
    this.diagnostics.push(diagnostic("undefined-symbol", offset, text));
  }

  #error(offset: number, text: string): void {
    this.diagnostics.push(diagnostic("preprocessor-error", offset, text));
  }
}
