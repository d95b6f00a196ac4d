import { encode, encodeBrackets, Source, SourceError, type Storage, type Tokens } from "@adapipe/syntax";
import {
  DEFAULT_OPTIONS,
  type FormatOptions,
  type FormatProblem,
  type FormatRequest,
  type FormatResult,
  type LineRange,
} from "./options.ts";
import { Printer } from "./printer.ts";
import { readAda, type Reading, readProject } from "./reading.ts";
import { rewriteComments } from "./rewrite/comments.ts";
import { takeLines, type Taken } from "./rewrite/ranges.ts";
import { findRegions, restoreRegions, strayMarker } from "./rewrite/regions.ts";
import { type DeclarationOf, KEPT_NAMES, spell } from "./rewrite/spelling.ts";
import { compare } from "./verify.ts";

const MOST_PASSES = 4;
const NARROWEST = 20;

class Refusal extends Error {
  constructor(readonly problems: readonly FormatProblem[]) {
    super();
  }
}

/** Formats a file. The result has the input's tokens and comments, or there is no result. */
export function format(source: Source, request: FormatRequest = {}): FormatResult {
  const given = Object.entries(request.options ?? {}).filter(([, value]) => value !== undefined);
  const options: FormatOptions = { ...DEFAULT_OPTIONS, ...Object.fromEntries(given) };
  const isProject = (request.language ?? (/\.c?gpr$/i.test(source.file) ? "gpr" : "ada")) === "gpr";
  try {
    const formatting = new Formatting(source, options, isProject ? readProject : readAda);
    const text = formatting.result(request);
    return { ok: true, text, bytes: encode(text, storageOf(source.storage, options)), warnings: formatting.warnings() };
  } catch (error) {
    if (error instanceof Refusal) return { ok: false, problems: error.problems };
    if (!(error instanceof SourceError)) throw error;
    return { ok: false, problems: [{ id: error.id, text: error.message, line: 1, column: 1 }] };
  }
}

function storageOf(storage: Storage, { encoding }: FormatOptions): Storage {
  if (encoding === undefined) return storage;
  if (encoding === "utf-8-bom") return { ...storage, encoding: "utf-8", bom: true };
  return { ...storage, encoding: encoding === "brackets" ? "utf-8" : encoding, bom: encoding.startsWith("utf-16") };
}

class Formatting {
  readonly #input: Reading;
  /** The input's tokens as plain lexing gives them, which is how the output is read. */
  readonly #tokens: Tokens;

  constructor(
    private readonly source: Source,
    private readonly options: FormatOptions,
    private readonly read: (source: Source) => Reading,
  ) {
    this.#input = read(source);
    if (this.#input.problems.length > 0) throw new Refusal(this.#input.problems);
    this.#tokens = source.text.includes('["') ? this.#input.lex(source) : this.#input.tokens;
  }

  result({ lines, declarationAt }: FormatRequest): string {
    const { lineEnd, endNames } = this.options;
    const declarationOf = declarationAt && ((token: number) => declarationAt(this.#input.tokens.start(token)));
    let text = lines ? this.#part(lines, declarationOf) : this.#settle(this.options, declarationOf);
    if (lineEnd !== undefined) text = text.replace(/\r\n?|\n/g, lineEnd);
    if (text === this.source.text) return text;
    this.#check(this.#lex(text));
    // Only the parser can tell that an added name is the right one.
    if (endNames) this.#reread(text);
    return text;
  }

  warnings(): FormatProblem[] {
    const text = "this comment is ignored: give it a line of its own, or switch formatting on again after it";
    const offset = strayMarker(this.#tokens, this.options);
    return offset === undefined ? [] : [{ id: "ignored-marker", text, ...this.source.position(offset) }];
  }

  /** Lines that their neighbours push past the width are laid out again, on a page that is as much narrower. */
  #part(lines: readonly LineRange[], declarationOf: DeclarationOf | undefined): string {
    const take = (width: number): Taken => {
      const whole = this.#lex(this.#settle({ ...this.options, width }, declarationOf));
      return takeLines(this.#tokens, whole, this.#check(whole), lines, this.options);
    };
    const { text, shift } = take(this.options.width);
    return shift === 0 ? text : take(Math.max(NARROWEST, this.options.width - shift)).text;
  }

  /** Verbatim regions and rewritten comments move the columns that comments are placed by, so they take more passes. */
  #settle(options: FormatOptions, declarationOf: DeclarationOf | undefined): string {
    const { source } = this;
    const hasRegions = findRegions(this.#tokens, options).length > 0;
    const needsPasses = hasRegions || options.commentBeginning || options.fillComments;
    let reading = options.encoding === "brackets" ? this.#reread(encodeBrackets(source.text)) : this.#input;
    for (let pass = 1; ; pass++) {
      // Only the first pass has the input's token numbers, and it leaves no name to recase.
      const text = this.#pass(reading, hasRegions, pass === 1 ? options : { ...options, ...KEPT_NAMES }, declarationOf);
      if (!needsPasses || pass === MOST_PASSES || text === reading.tokens.source.text) return text;
      reading = this.#reread(text);
    }
  }

  #pass(
    { tokens, tree, describe }: Reading,
    hasRegions: boolean,
    options: FormatOptions,
    declarationOf: DeclarationOf | undefined,
  ): string {
    let text = tokens.source.text;
    if (!options.commentsOnly) {
      const printer = new Printer(tokens, spell(tokens, tree, options, declarationOf), options);
      text = printer.print(describe(printer));
    }
    if (options.commentBeginning || options.fillComments) text = rewriteComments(this.#lex(text), options);
    return hasRegions ? restoreRegions(tokens, this.#lex(text), options) : text;
  }

  #lex(text: string): Tokens {
    return this.#input.lex(new Source(this.source.file, text));
  }

  #reread(text: string): Reading {
    const reading = this.read(new Source(this.source.file, text));
    const [problem] = reading.problems;
    return problem ? this.#refuse(`the result would not parse (${problem.text})`, 0) : reading;
  }

  #check(output: Tokens): Uint32Array {
    const verdict = compare(this.#tokens, output, this.options);
    return "places" in verdict ? verdict.places : this.#refuse(verdict.fault, verdict.offset);
  }

  #refuse(fault: string, offset: number): never {
    const text = `formatting would change more than the layout: ${fault}`;
    throw new Refusal([{ id: "unsafe-format", text, ...this.source.position(offset) }]);
  }
}
