// The switches of all editions of gnatpp that concern the formatted text, and what each means here.
import type { SettingName } from "./layer.ts";

export type Texts = Readonly<Partial<Record<SettingName, string>>>;

export interface GnatppSwitch {
  /** With spaces between them. One with two dashes is accepted with one too. */
  readonly spellings: string;
  /** What help calls its value, if it takes one. */
  readonly value?: string;
  readonly describe: string;
  readonly means: (value: string) => Meaning;
}

export interface Meaning {
  readonly sets?: Texts;
  /** What it asks for that is not done. */
  readonly shortfall?: string;
  /** Why nothing is formatted with it. */
  readonly refusal?: string;
}

/** Where gnatpp's defaults differ from the formatter's. */
export const GNATPP_DEFAULTS: Texts = {
  keywordCase: "lower",
  attributeCase: "mixed",
  pragmaCase: "mixed",
  nameCase: "declared",
  alignModes: "true",
  operatorBreak: "after",
  endNames: "true",
};

function sets(spellings: string, describe: string, texts: Texts): GnatppSwitch {
  return { spellings, describe, means: () => ({ sets: texts }) };
}

function takes(spellings: string, value: string, describe: string, name: SettingName): GnatppSwitch {
  return { spellings, value, describe, means: (text) => ({ sets: { [name]: text } }) };
}

/** A switch and its `--no-` form. */
function pair(long: string, describe: string, on: Texts, off: Texts): GnatppSwitch[] {
  return [sets(`--${long}`, describe, on), sets(`--no-${long}`, "The opposite", off)];
}

function toggle(long: string, describe: string, name: SettingName): GnatppSwitch[] {
  return pair(long, describe, { [name]: "true" }, { [name]: "false" });
}

function lacking(spellings: string, shortfall: string): GnatppSwitch {
  return { spellings, describe: `Not honoured, with a warning: ${shortfall}`, means: () => ({ shortfall }) };
}

/** A layout that the formatter does not have, and its opposite, which it has. */
function lackingPair(spelling: string, shortfall: string): GnatppSwitch[] {
  const opposite = spelling.startsWith("no-") ? spelling.slice(3) : `no-${spelling}`;
  return [lacking(`--${spelling}`, shortfall), sets(`--${opposite}`, "Always so", {})];
}

function oneOf(spellings: string, value: string, describe: string, meanings: Record<string, Meaning>): GnatppSwitch {
  const known = new Map(Object.entries(meanings));
  const accepted = [...known].flatMap(([word, { refusal }]) => (refusal ? [] : word)).join(", ");
  const means = (text: string): Meaning =>
    known.get(text.toLowerCase()) ?? { refusal: `it takes one of ${accepted}, not "${text}"` };
  return { spellings, value, describe: `${describe}: ${accepted}`, means };
}

function casings(short: string, long: string, what: string, name: SettingName, letters = "LUMD"): GnatppSwitch[] {
  const rows = ["lower", "upper", "mixed"].map((casing) => {
    const spellings = `-${short}${casing.charAt(0).toUpperCase()} --${long}-${casing}-case`;
    return sets(spellings, `${what} in ${casing} case`, { [name]: casing });
  });
  const declared = sets(`-${short}D --${long}-case-as-declared`, `${what} as declared`, { [name]: "declared" });
  return [...rows, declared].filter(({ spellings }) => letters.includes(spellings.charAt(short.length + 1)));
}

const unwritable = (name: string): Meaning => ({
  refusal: `${name} is not an encoding that can be read or written here; convert the sources to UTF-8`,
});

const TALL_LAYOUT: Meaning = {
  sets: {
    thenPlacement: "separate",
    loopPlacement: "separate",
    useOnNewLine: "true",
    operatorBreak: "before",
    insertBlankLines: "true",
    commentBeginning: "true",
  },
  shortfall: "lists, case alternatives and records are only broken up where they do not fit",
};

const LAYOUTS: Record<string, Meaning> = {
  default: {},
  minimal: { sets: { keepLineBreaks: "true" } },
  compact: { sets: { align: "false", fillComments: "true", commentBeginning: "true" } },
  tall: TALL_LAYOUT,
};

const ONLY_WHEN_LONG = "these are only broken up where they do not fit";
const [LF, CRLF] = [{ sets: { lineEnd: "lf" } }, { sets: { lineEnd: "crlf" } }];

export const GNATPP_SWITCHES: readonly GnatppSwitch[] = [
  takes("-M --max-line-length", "N", "The longest line", "width"),
  takes("-i --indentation", "N", "Columns for each level", "indent"),
  takes("-cl --indent-continuation", "N", "Columns for the further lines of a statement", "continuation"),
  oneOf("--layout", "NAME", "A set of other switches", LAYOUTS),
  sets("-A0 --no-alignment", "No alignment", { align: "false" }),
  sets("-A1 --alignment", "Line up :, :=, => and at", { align: "true" }),
  {
    spellings: "-A2 -A3 -A4 -A5",
    describe: "Like -A1, with a warning",
    means: () => ({ sets: { align: "true" }, shortfall: "all kinds of alignment go together" }),
  },
  ...toggle("align-modes", "Line up the types after parameter modes", "alignModes"),
  sets("--RM-style-spacing --rm-style-spacing", "No space before ( and :, and no alignment", { rmSpacing: "true" }),

  ...casings("k", "keyword", "Reserved words", "keywordCase", "LU"),
  ...casings("a", "attribute", "Attributes", "attributeCase", "LUM"),
  ...casings("p", "pragma", "Pragmas", "pragmaCase", "LUM"),
  ...casings("n", "name", "Names", "nameCase"),
  ...casings("ne", "enum", "Enumeration literals", "literalCase"),
  ...casings("nt", "type", "Names of types", "typeCase"),
  ...casings("nn", "number", "Named numbers", "numberCase"),
  sets("-cN --constant-case-as-non-constant", "Constants like other names", {}),
  ...["-cD --constant-case-as-declared", "-cL --constant-lower-case", "-cU --constant-upper-case"]
    .concat("-cM --constant-mixed-case")
    .map((spellings) => lacking(spellings, "constants are cased like other names")),
  {
    spellings: "-D --dictionary",
    value: "FILE",
    describe: "Spell names as this file does; - recases predefined names too",
    means: (file) => ({ sets: file === "-" ? { predefinedCasing: "false" } : { dictionary: file } }),
  },

  sets("-c0 --comments-unchanged", "Leave comments as they are, whatever other switches say", {
    indentComments: "false",
    commentBeginning: "false",
    fillComments: "false",
  }),
  sets("-c1 -c2 --comments-gnat-indentation", "Indent comments with the code", { indentComments: "true" }),
  sets("-c3 --comments-gnat-beginning", "Two spaces after --", { commentBeginning: "true" }),
  sets("-c4 --comments-fill", "Refill paragraphs of comments", { fillComments: "true" }),
  sets("--no-comments-fill", "The opposite", { fillComments: "false" }),
  sets("-c5 --comments-special", "Leave --# and the like as they are", { keepSpecialComments: "true" }),
  sets("--comments-only", "Apply only -c3 and -c4", { commentsOnly: "true", indentComments: "false" }),

  ...pair("separate-is", "A line for is after a long header", { isPlacement: "auto" }, { isPlacement: "attached" }),
  ...pair("separate-then", "A line for then", { thenPlacement: "separate" }, { thenPlacement: "attached" }),
  ...pair("separate-loop", "A line for loop", { loopPlacement: "separate" }, { loopPlacement: "attached" }),
  ...pair(
    "separate-loop-then",
    "A line for loop and for then",
    { thenPlacement: "separate", loopPlacement: "separate" },
    { thenPlacement: "attached", loopPlacement: "attached" },
  ),
  ...toggle("use-on-new-line", "A line for each use clause", "useOnNewLine"),
  sets("--separate-stmt-name", "A line for the name of a loop or block", { nameOnOwnLine: "true" }),
  ...pair("split-line-before-op", "Break before operators", { operatorBreak: "before" }, { operatorBreak: "after" }),
  ...toggle("insert-blank-lines", "Add blank lines around bodies", "insertBlankLines"),
  ...pair("preserve-blank-lines", "Keep runs of blank lines", { maxBlankLines: "all" }, { maxBlankLines: "1" }),
  ...toggle("source-line-breaks", "Add and remove no line break", "keepLineBreaks"),
  ...toggle("preserve-line-breaks", "Like --source-line-breaks", "keepLineBreaks"),
  ...pair(
    "spaces-only",
    "Change nothing but spaces",
    {
      keepLineBreaks: "true",
      maxBlankLines: "all",
      endNames: "false",
      keywordCase: "keep",
      attributeCase: "keep",
      pragmaCase: "keep",
      nameCase: "keep",
    },
    {},
  ),
  takes("--call-threshold --call_threshold", "N", "One argument a line above N, if one is named", "callThreshold"),
  {
    spellings: "--par-threshold --par_threshold",
    value: "N",
    describe: "One parameter a line above N",
    // To gnatpp, 0 is a threshold like any other.
    means: (text) => ({ sets: { parameterThreshold: text === "0" ? "1" : text } }),
  },
  takes("--decimal-grouping", "N", "An underscore every N digits of a decimal literal", "decimalGrouping"),
  takes("--based-grouping", "N", "The same for based literals", "basedGrouping"),
  sets("--end-id", "Add the unit's name after end", { endNames: "true" }),
  sets("-e --no-end-id", "The opposite", { endNames: "false" }),
  sets("-ff --ff-after-pragma-page", "A form feed after pragma Page", { formFeedAfterPage: "true" }),
  takes("--pp-off", "TEXT", "A further comment that switches formatting off", "offMarker"),
  takes("--pp-on", "TEXT", "A further comment that switches it on", "onMarker"),

  oneOf("--eol", "END", "The line ends to write", { dos: CRLF, crlf: CRLF, unix: LF, lf: LF }),
  // It names the encoding of input and output alike, so it never converts.
  oneOf("-W --wide-character-encoding", "E", "The encoding of the sources, UTF-8 or brackets", {
    8: { sets: { charset: "utf8" } },
    b: {},
    h: unwritable("hex"),
    u: unwritable("upper half"),
    s: unwritable("Shift JIS"),
    e: unwritable("EUC"),
  }),
  takes("--ignore", "FILE", "Leave alone the sources that this file names", "ignore"),

  lacking("--compact --no-compact", "the kind of a list decides whether its items share lines"),
  sets("-l1", "Always so", {}),
  lacking("-l2 -l3", "there is one layout of records, loops and blocks"),
  ...lackingPair("no-separate-return", "return starts a line when the header takes several"),
  ...lackingPair("split-line-before-record", "record stays on the line of its type where it fits"),
  ...lackingPair("indent-named-statements", "a loop or block is indented like its name"),
  ...lackingPair("vertical-enum-types", ONLY_WHEN_LONG),
  ...lackingPair("vertical-array-types", ONLY_WHEN_LONG),
  ...lackingPair("vertical-named-aggregates", ONLY_WHEN_LONG),
  ...lackingPair("vertical-case-alternatives", ONLY_WHEN_LONG),
];
