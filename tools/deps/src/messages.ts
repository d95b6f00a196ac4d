import { defineCatalog } from "@adapipe/records";

export const statusMessages = {
  "no-library-info": {
    severity: "error",
    category: "build",
    text: "An object has no .ali file, or one that cannot be read.",
    remedy: "Compile the unit, or name the object folder with -aO.",
  },
  "not-compiled": {
    severity: "warning",
    category: "build",
    text: "No object is found for a source, or none at all.",
    remedy: "Build, or name the object folder with -aO, or the build's scenario with -X.",
  },
} as const;

export const messages = defineCatalog({
  "illegal-cycle": {
    severity: "error",
    category: "dependencies",
    text: "Specs depend on each other, so none of them can be compiled.",
    remedy: "Make one with clause limited, or move it to the body.",
  },
  "dependency-cycle": {
    severity: "warning",
    category: "dependencies",
    text: "Library units depend on each other through their bodies.",
    remedy: "Move what both need into a unit of its own.",
  },
  "elaboration-circularity": {
    severity: "error",
    category: "dependencies",
    text: "No order of elaboration meets the with clauses and elaboration pragmas.",
    remedy: "Remove a with clause of the chain, or weaken a pragma: Elaborate asks for less than Elaborate_All.",
  },
  "no-dependency": { severity: "warning", category: "dependencies", text: "No chain leads to the unit of --why." },
  "affected-left-out": {
    severity: "info",
    category: "dependencies",
    text: "A changed source belongs to a project that only -U takes.",
  },
  "unwritable-name": {
    severity: "error",
    category: "output",
    text: "Make has no way to spell a file's name.",
    remedy: "Rename the file or its folder.",
  },
  "picture-limit": {
    severity: "error",
    category: "limit",
    text: "The graph is too large to draw.",
    remedy: "Draw a part of it, or give --format dot to Graphviz.",
  },
  ...statusMessages,
});
