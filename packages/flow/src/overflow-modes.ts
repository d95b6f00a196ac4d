// GNAT's pragma Overflow_Mode, which lets the intermediate results of an expression leave their base type.
import { forEachChild, type Node, type Pragma, type SyntaxTree, walk } from "@adapipe/syntax";
import { mentions } from "./mentions.ts";
import { onceEach } from "./subtypes/subtype.ts";

/** In the order of the digits of `-gnato`. */
const MODES = ["strict", "minimized", "eliminated"] as const;

export type OverflowMode = (typeof MODES)[number];

export interface OverflowModes {
  readonly general: OverflowMode;
  readonly assertions: OverflowMode;
}

export const STRICT: OverflowModes = { general: "strict", assertions: "strict" };

function modesOf({ name, arguments: all }: Pragma): OverflowModes | undefined {
  if (name.key !== "overflow_mode") return undefined;
  const [general, assertions] = all.map(({ value }) =>
    MODES.find((mode) => value.kind === "identifier" && value.key === mode),
  );
  return general && { general, assertions: assertions ?? general };
}

/** Each pragma holds from its place to the end of what it stands in. The innermost comes last. */
const regionsOf = onceEach((tree: SyntaxTree) => {
  const regions: (Pick<Node, "first" | "last"> & { modes: OverflowModes })[] = [];
  const search = (parent: Node): void =>
    forEachChild(parent, (child) => {
      const modes = child.kind === "pragma" ? modesOf(child) : undefined;
      if (modes) regions.push({ first: child.first, last: parent.last, modes });
    });
  if (mentions(tree, "overflow_mode")) walk(tree.root, search);
  return regions;
});

export function overflowModesAt(tree: SyntaxTree, token: number): OverflowModes | undefined {
  return regionsOf(tree).findLast(({ first, last }) => first <= token && token <= last)?.modes;
}

/** What the compiler's switches say, unless a file of configuration pragmas says otherwise. */
export function configuredOverflowModes(switches: readonly string[], files: readonly SyntaxTree[]): OverflowModes {
  const [, first, second = first] =
    switches.map((word) => /^-gnato([123])([123])?$/.exec(word)).findLast(Boolean) ?? [];
  const [general = "strict", assertions = "strict"] = [first, second].map((digit) => MODES[Number(digit) - 1]);
  return files.flatMap(regionsOf).at(-1)?.modes ?? { general, assertions };
}
