// GNAT's style checks. Before version 13 their messages have no tags, so each is known by its wording.
import { type Kind, kinds, type Row } from "./kinds.ts";

const checks = (category: string, rows: readonly Row[]): Kind[] => kinds("gnat", "style", category, rows);
const FIX = "ada-msg-fmt --fix or ada-pp corrects it.";

export const gnatStyle = (): Kind[] => [
  ...checks("casing", [
    ["-gnatyk", "A reserved word is not in lower case.", FIX, /^reserved words must be/],
    [
      "-gnatyn",
      "A name from package Standard is not cased as the Reference Manual has it.",
      FIX,
      /^bad casing of .* in Standard/,
    ],
    ["-gnatyr", "A name is not cased as in its declaration.", FIX, /^bad casing of/],
    [
      "-gnatya",
      "An attribute is not in Mixed_Case. Before GNAT 13, this covers pragmas too.",
      FIX,
      /^bad capitalization/,
    ],
    ["-gnatyp", "A pragma's name is not in Mixed_Case.", FIX],
    ["-gnatyD", "A declared name is not in Mixed_Case.", "Rename it."],
  ]),
  ...checks("layout", [
    [
      "-gnaty0",
      "A line is not indented by a multiple of the step that -gnaty1 to -gnaty9 set.",
      "Run ada-pp.",
      /^bad (?:indentation|column)/,
    ],
    ["-gnatyb", "A line ends in blanks.", FIX, /^trailing spaces/],
    ["-gnatyc", "A comment does not have two spaces after its dashes.", FIX, /^two spaces required/],
    ["-gnatyC", "A comment does not have a space after its dashes.", FIX],
    [
      "-gnatyd",
      "A line does not end in a line feed alone.",
      "Convert the file's line ends.",
      /^incorrect line terminator/,
    ],
    ["-gnatyf", "The source holds a form feed or a vertical tab.", "Remove it.", /^(?:form feed|vertical tab)/],
    ["-gnatyh", "The source holds a tab.", FIX, /^horizontal tab/],
    [
      "-gnatyi",
      "`then` is neither on the line of its condition's end nor on a line of its own.",
      "Run ada-pp.",
      /^misplaced "then"/i,
    ],
    [
      "-gnatyl",
      "A keyword is not aligned as the Reference Manual lays it out.",
      "Run ada-pp.",
      /^incorrect layout|in wrong column/,
    ],
    [
      "-gnatym",
      "A line is longer than 79 characters, or before GNAT 13 than any limit that is set.",
      "Break it, or run ada-pp.",
      /line is too long/,
    ],
    ["-gnatyM", "A line is longer than the limit that -gnatyM sets.", "Break it, or run ada-pp."],
    ["-gnatyS", "A statement is on the same line as `then` or `else`.", "Run ada-pp.", /^no statements may follow/],
    [
      "-gnatyt",
      "A space is missing or unwanted beside a token. Before GNAT 13, this covers some comments too.",
      FIX,
      /^space (?:required|not allowed)/,
    ],
    ["-gnatyu", "There are several blank lines in a row, or one at the end of the file.", FIX, /blank line/],
  ]),
  ...checks("convention", [
    [
      "-gnatyA",
      "An array attribute has a dimension where there is only one, or lacks it where there are more.",
      "Add or remove the dimension.",
      /index number/,
    ],
    [
      "-gnatyB",
      "`and` or `or` is used on Booleans.",
      "Write `and then` or `or else`.",
      /^"(?:and then|or else)" required/i,
    ],
    [
      "-gnatye",
      "An `end` or `exit` does not repeat the name of what it ends.",
      "Add the name.",
      /^"(?:end|exit) .*" required/i,
    ],
    [
      "-gnatyI",
      "A parameter has the default mode `in` written out.",
      "Remove it; ada-msg-fmt --fix does.",
      /^"in" should be omitted/i,
    ],
    [
      "-gnatyL",
      "Constructs are nested more deeply than -gnatyL allows.",
      "Move the inner part into a subprogram.",
      /^maximum nesting level/,
      1124,
    ],
    ["-gnatyo", "Subprogram bodies are not in alphabetical order.", "Move the body.", /alphabetical order/],
    [
      "-gnatyO",
      "A subprogram overrides another without saying so.",
      "Write `overriding` before it.",
      /^missing "?overriding/i,
    ],
    ["-gnatys", "A subprogram body has no declaration before it.", "Declare the subprogram first.", /no previous spec/],
    ["-gnatyx", "A condition stands in parentheses that it does not need.", "Remove them.", /^redundant parentheses/],
    ["-gnatyz", "An operand stands in parentheses that precedence makes needless.", "Remove them."],
    ["style", "A style check has failed.", "Follow the message."],
  ]),
];
