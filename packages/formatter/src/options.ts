import type { Encoding, LineEnd } from "@adapipe/syntax";

/** `mixed` is `Like_This`. */
export type Casing = "keep" | "lower" | "upper" | "mixed";

/** `declared` is the spelling of a name's first declaration. It takes `FormatRequest.declarationAt`. */
export type NameCasing = Casing | "declared";

/** Where a word that ends a header goes: on its own line when the header takes several, always, or never. */
export type Placement = "auto" | "separate" | "attached";

export interface FormatOptions {
  /** The longest line, in display columns. */
  readonly width: number;
  readonly indent: number;
  /** For the further lines of one statement. The default is one less than `indent`, and at least 1. */
  readonly continuation: number | undefined;
  /** Writes a tab for each level of `indent`. */
  readonly useTabs: boolean;
  /** Lines up `:`, `:=`, `=>` and `at` in neighbouring lines. */
  readonly align: boolean;
  /** With `align`, also lines up the types that follow `in`, `out` and `in out`. */
  readonly alignModes: boolean;
  /** Changes indentation and spacing, and no line break. */
  readonly keepLineBreaks: boolean;

  readonly keywordCase: Casing;
  readonly attributeCase: Casing;
  /** Of pragma names and aspect marks. */
  readonly pragmaCase: Casing;
  readonly nameCase: NameCasing;
  /** These three take `nameCase` where they are undefined. */
  readonly typeCase: NameCasing | undefined;
  readonly literalCase: NameCasing | undefined;
  readonly numberCase: NameCasing | undefined;
  /** Spellings that overrule the name casings: `Text_IO` for a whole name, `*IO*` for a part. Later ones win. */
  readonly dictionary: readonly string[];
  /** Whether predefined names such as `Text_IO` keep their usual spelling when `nameCase` changes names. */
  readonly predefinedCasing: boolean;

  /** Indents whole-line comments with the code. */
  readonly indentComments: boolean;
  /** Puts at least two spaces after the `--` of a whole-line comment. */
  readonly commentBeginning: boolean;
  /** Refills paragraphs of whole-line comments to the width. */
  readonly fillComments: boolean;
  /** Exempts comments such as `--#` and `--!` from the two options above. */
  readonly keepSpecialComments: boolean;
  /** Applies the comment options, and leaves the code as it is. */
  readonly commentsOnly: boolean;

  /** The `is` of a subprogram body. */
  readonly isPlacement: Placement;
  readonly thenPlacement: Placement;
  readonly loopPlacement: Placement;
  /** Gives `use P;` a line of its own after `with P;`. */
  readonly useOnNewLine: boolean;
  /** Gives the name of a loop or block a line of its own. */
  readonly nameOnOwnLine: boolean;
  /** Longer runs of blank lines are cut to this. It may be `Infinity`. */
  readonly maxBlankLines: number;
  /** Adds a blank line around bodies and other large constructs. */
  readonly insertBlankLines: boolean;
  /** Adds a form feed after `pragma Page`. */
  readonly formFeedAfterPage: boolean;
  /** Puts an underscore every so many digits in a literal that has none; 0 for never. */
  readonly decimalGrouping: number;
  readonly basedGrouping: number;
  /** Which side of an operator a line ends on. With `auto`, logical operators and `&` start the next line. */
  readonly operatorBreak: "auto" | "before" | "after";
  /** As the Reference Manual prints Ada: no space before `(` and `:`. It turns `align` off. */
  readonly rmSpacing: boolean;
  /** One argument a line in a call that has more than this many, one of them named; 0 for no limit. */
  readonly callThreshold: number;
  /** One parameter a line in a procedure that has more than this many, or a function that has as many; 0 for no limit. */
  readonly parameterThreshold: number;
  /** Adds the unit's name after a bare `end`. */
  readonly endNames: boolean;

  /** Undefined keeps the input's. */
  readonly lineEnd: LineEnd | undefined;
  /** Undefined keeps the input's encoding and byte-order mark. `brackets` is ASCII, with GNAT's `["03C0"]` for the rest. */
  readonly encoding: Encoding | "utf-8-bom" | "brackets" | undefined;
  /** The text after `--` of a further pair of comments that switch formatting off and on. */
  readonly offMarker: string | undefined;
  readonly onMarker: string | undefined;
}

export const DEFAULT_OPTIONS: FormatOptions = {
  width: 79,
  indent: 3,
  continuation: undefined,
  useTabs: false,
  align: true,
  alignModes: false,
  keepLineBreaks: false,
  keywordCase: "keep",
  attributeCase: "keep",
  pragmaCase: "keep",
  nameCase: "keep",
  typeCase: undefined,
  literalCase: undefined,
  numberCase: undefined,
  dictionary: [],
  predefinedCasing: true,
  indentComments: true,
  commentBeginning: false,
  fillComments: false,
  keepSpecialComments: true,
  commentsOnly: false,
  isPlacement: "auto",
  thenPlacement: "auto",
  loopPlacement: "auto",
  useOnNewLine: false,
  nameOnOwnLine: false,
  maxBlankLines: 1,
  insertBlankLines: false,
  formFeedAfterPage: false,
  decimalGrouping: 0,
  basedGrouping: 0,
  operatorBreak: "auto",
  rmSpacing: false,
  callThreshold: 0,
  parameterThreshold: 0,
  endNames: false,
  lineEnd: undefined,
  encoding: undefined,
  offMarker: undefined,
  onMarker: undefined,
};

/** The first and last line of a range, from 1. */
export type LineRange = readonly [number, number];

export interface FormatRequest {
  readonly options?: Partial<FormatOptions>;
  /** The default is "gpr" for a file named `.gpr`, and else "ada". */
  readonly language?: "ada" | "gpr";
  /** Formats only the statements and declarations that these lines touch. */
  readonly lines?: readonly LineRange[];
  /** What the identifier that starts at an offset of the text denotes or declares, if that is known. */
  readonly declarationAt?: (offset: number) => NameDeclaration | undefined;
}

/** The first declaration of a name, as far as casing depends on it. */
export interface NameDeclaration {
  readonly spelling: string;
  /** Which casing option applies. */
  readonly kind: "type" | "literal" | "number" | "name";
  /** Whether it is in package Standard or in a unit of the language or of GNAT's library. */
  readonly isPredefined: boolean;
}

/** Why a file was left alone. */
export interface FormatProblem {
  /** An id of the parser, `unsafe-format` where the output failed its check against the input, or `ignored-marker`. */
  readonly id: string;
  readonly text: string;
  readonly line: number;
  readonly column: number;
}

export type FormatResult =
  | {
      readonly ok: true;
      readonly text: string;
      readonly bytes: Uint8Array;
      readonly warnings: readonly FormatProblem[];
    }
  | { readonly ok: false; readonly problems: readonly FormatProblem[] };
