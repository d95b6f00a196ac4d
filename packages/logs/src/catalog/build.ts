// The errors of the compiler, the project manager, the binder and the linker.
import { type Kind, kinds } from "./kinds.ts";

const DRIVERS = ["gnat", "gcc", "gprbuild", "gprbind", "gprconfig", "gnatmake", "gnatbind", "gnatlink", "ld"];

export const buildKinds = (): Kind[] => [
  ...kinds("gnat", "error", "syntax", [
    [
      "syntax-error",
      "A token is missing, misspelled or out of place.",
      "Correct it. ada-msg-fmt --fix repairs the simple cases.",
      /^(?:missing|extra|unexpected) "[^"]*"(?: ignored| for .*)?$|^\S+ should be \S+$|of keyword "|^"end\b.*" (?:expected|required)/i,
    ],
  ]),
  ...kinds("gnat", "error", "names", [
    [
      "undefined-name",
      "A name has no declaration that can be seen from here.",
      "Correct its spelling, or add a with or use clause.",
      /is undefined|not declared in|is not visible|^unrecognized attribute|^no selector/,
    ],
    ["ambiguous-name", "A name or call could mean several things.", "Qualify the name or an operand.", /^ambiguous /],
    [
      "missing-file",
      "The source of a unit cannot be found.",
      "Add its folder to Source_Dirs, or import its project.",
      /^file ".*" not found/,
    ],
  ]),
  ...kinds("gnat", "error", "types", [
    [
      "type-mismatch",
      "A value does not have the type that its place needs.",
      "Convert it, or correct the declaration.",
      /^expected (?:an? |private )?\w* ?type|^no candidate interpretations|^invalid (?:operand types|parameter list)/,
    ],
  ]),
  ...kinds("gnat", "error", "legality", [
    [
      "error",
      "The code breaks a rule of the language.",
      "Correct the first error first: later ones often follow from it.",
    ],
  ]),
  ...kinds("gprbuild", "error", "project", [
    ["error", "A project file is wrong.", "Correct it. ada-gpr-parse shows how it is evaluated."],
  ]),
  ...kinds("gprbuild", "warning", "project", [
    ["warning", "A project file is doubtful.", "Check the attribute that the message names."],
  ]),
  ...kinds("gnatbind", "error", "build", [
    [
      "elaboration-circularity",
      "Units need each other while they are elaborated, so no order works.",
      "Follow one of the binder's suggestions, or move the call out of elaboration.",
    ],
  ]),
  ...kinds("ld", "error", "build", [
    [
      "undefined-reference",
      "The program uses a symbol that no object or library defines.",
      "Correct the External_Name, or add the library to Linker_Options.",
      /undefined (?:references?|symbol)/,
    ],
    ["multiple-definition", "Two objects define one symbol.", "Export it only once.", /^multiple definition/],
    [
      "missing-library",
      "A library or object cannot be found.",
      "Install it, or give its folder with -L.",
      /^cannot find/,
    ],
    ["error", "The linker cannot make the program.", "Check the objects, libraries and linker script that it names."],
  ]),
  ...DRIVERS.flatMap((tool) => [
    ...kinds(tool, "error", "build", [
      ["build-failed", "A step of the build has failed.", "The cause is in this message or in those before it."],
    ]),
    ...kinds(tool, "info", "build", [["build-note", "A remark on the build.", "Nothing, unless it is unexpected."]]),
  ]),
];
