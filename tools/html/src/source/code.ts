// A source's text as HTML, a line at a time. A large project has millions of tokens, so this joins plain strings.
import { canBeIdentifier, decodeBrackets, isReservedWord, Token, type Tokens, Trivia } from "@adapipe/syntax";
import type { Position } from "../facts/fields.ts";
import { escaped } from "../shared/markup.ts";

/** A name that a record tells of. */
export interface Anchor extends Position {
  /** As the record has it, to tell whether the file has changed since. Undefined where only uses point here. */
  readonly name: string | undefined;
  /** Those of its link, after the id. Undefined where it is unresolved. */
  readonly attributes: string | undefined;
}

export interface CodeSettings {
  /** Both in source order. */
  readonly anchors: readonly Anchor[];
  readonly underlined: readonly Position[];
  readonly onlyAda83: boolean;
}

const TRIVIA_TAGS: Readonly<Record<Trivia, Tags>> = {
  [Trivia.Comment]: ["<i>", "</i>"],
  [Trivia.Directive]: span("directive"),
  [Trivia.Skipped]: span("skipped"),
  [Trivia.Invalid]: span("invalid"),
};
const KEYWORD: Tags = ["<b>", "</b>"];
const [STRING, NUMBER, ATTRIBUTE] = [span("s"), span("n"), span("t")];
const UNRESOLVED: Tags = ['<span class="unresolved" title="Unresolved">', "</span>"];
const PLAIN: Tags = ["", ""];

type Tags = readonly [open: string, close: string];

function span(name: string): Tags {
  return [`<span class="${name}">`, "</span>"];
}

export class CodeWriter {
  /** How many anchors have met no token of their name. */
  #misses = 0;
  #token = 0;
  #trivia = 0;
  #anchor = 0;
  #underline = 0;

  constructor(
    private readonly tokens: Tokens,
    private readonly settings: CodeSettings,
  ) {}

  /** After the last line: whether the anchors were made from another text than this. */
  get isStale(): boolean {
    return this.#misses > 0 || this.settings.anchors.slice(this.#anchor).some(({ name }) => name !== undefined);
  }

  /** To be called for each line in turn. */
  line(line: number): string {
    const { tokens } = this;
    const { source, trivia } = tokens;
    const start = source.lineStart(line);
    const end = start + lineText(tokens, line).length;
    let html = "";
    for (let at = start; at < end;) {
      // All the tokens of a preprocessor symbol's value have the symbol's range, and skipped text runs over many lines.
      while (this.#token < tokens.count && tokens.end(this.#token) <= at) this.#token++;
      while (this.#trivia < trivia.count && trivia.end(this.#trivia) <= at) this.#trivia++;
      const tokenStart = this.#token < tokens.count ? tokens.start(this.#token) : end;
      const triviaStart = this.#trivia < trivia.count ? trivia.start(this.#trivia) : end;
      const from = Math.max(at, Math.min(tokenStart, triviaStart, end));
      html += escaped(source.text.slice(at, from));
      if (from === end) break;
      const isToken = tokenStart < triviaStart;
      at = Math.min(end, isToken ? tokens.end(this.#token) : trivia.end(this.#trivia));
      const [open, close] = isToken ? this.#tokenTags(line) : TRIVIA_TAGS[trivia.kind(this.#trivia)];
      html += open + escaped(source.text.slice(from, at)) + close;
    }
    return html;
  }

  #tokenTags(line: number): Tags {
    const { anchors, underlined } = this.settings;
    const mayBeMarked = (anchors[this.#anchor]?.line ?? Infinity) <= line;
    const mayBeUnderlined = (underlined[this.#underline]?.line ?? Infinity) <= line;
    if (!mayBeMarked && !mayBeUnderlined) return this.#colourTags();
    const position = this.tokens.position(this.#token);
    const tags = this.#anchorTags(position) ?? this.#colourTags();
    return this.#isUnderlined(position) ? [`<u>${tags[0]}`, `${tags[1]}</u>`] : tags;
  }

  #anchorTags({ line, column }: Position): Tags | undefined {
    let found: Anchor | undefined;
    for (let anchor; (anchor = this.settings.anchors[this.#anchor]); this.#anchor++) {
      const order = anchor.line - line || anchor.column - column;
      if (order > 0) break;
      if (order === 0 && this.#isNamed(anchor.name)) found ??= anchor;
      else if (anchor.name !== undefined) this.#misses++;
    }
    if (found?.attributes === undefined) return found && UNRESOLVED;
    return [`<a id="${line}:${column}" ${found.attributes}>`, "</a>"];
  }

  /** An operator is declared in quotes and used without. */
  #isNamed(name: string | undefined): boolean {
    const text = this.tokens.text(this.#token);
    if (name === undefined || name === text || this.tokens.substitutions.has(this.#token)) return true;
    const plain = (word: string): string => decodeBrackets(word).replaceAll('"', "").toLowerCase();
    return plain(name) === plain(text);
  }

  /** A message's column may be anywhere in the token. */
  #isUnderlined({ line, column }: Position): boolean {
    const end = column + this.tokens.end(this.#token) - this.tokens.start(this.#token);
    let isFound = false;
    for (let spot; (spot = this.settings.underlined[this.#underline]); this.#underline++) {
      if ((spot.line - line || spot.column - end) >= 0) break;
      isFound ||= spot.line === line && spot.column >= column;
    }
    return isFound;
  }

  #colourTags(): Tags {
    const { tokens } = this;
    const kind = tokens.kind(this.#token);
    if (kind === Token.NumericLiteral) return NUMBER;
    if (kind >= Token.CharacterLiteral && kind <= Token.InterpolatedString) return STRING;
    if (kind !== Token.Identifier && !isReservedWord(kind)) return PLAIN;
    if (this.#token > 0 && tokens.kind(this.#token - 1) === Token.Tick) return ATTRIBUTE;
    return kind === Token.Identifier || (this.settings.onlyAda83 && canBeIdentifier(kind)) ? PLAIN : KEYWORD;
  }
}

/** Without its line end. */
export function lineText({ source }: Tokens, line: number): string {
  const start = source.lineStart(line);
  let end = source.lineStart(line + 1);
  while (end > start && "\r\n".includes(source.text.charAt(end - 1))) end--;
  return source.text.slice(start, end);
}
