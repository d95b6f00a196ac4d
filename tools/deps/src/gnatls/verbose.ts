// The layout of gnatls -v.
import type { SourceStatus } from "@adapipe/records";
import { isPredefinedFile } from "../status/objects.ts";
import type { JudgedSource } from "../status/sources.ts";
import type { Entry, Shown } from "./entries.ts";

const STATUSES: Readonly<Record<SourceStatus, string>> = {
  OK: "unchanged",
  MOK: "slightly modified",
  DIF: "modified",
  "???": "file not found",
  HID: "unchanged version not first on PATH",
};

/** No .ali file has a code for this. */
const PREDEFINED = "predefined";

/** In gnatls's order and spelling. It names three of them twice. */
const FLAGS = [
  ["PR", "Preelaborable"],
  ["NE", "No_Elab_Code"],
  ["PU", "Pure"],
  ["DE", "Dynamic_Elab"],
  ["RA", "Has_RACW"],
  ["RT", "Remote_Types"],
  ["SP", "Shared_Passive"],
  ["RC", "RCI"],
  [PREDEFINED, "Predefined Internal"],
  ["GE", "Is_Generic"],
  ["IS", "Init_Scalars"],
  ["BN", "Body_Needed_For_SAL"],
  ["EB", "Elaborate Body"],
  ["RT", "Remote_Types"],
  ["SP", "Shared_Passive"],
  [PREDEFINED, "Predefined"],
] as const;

export function verboseText({ object, units, restrictions, dependencies }: Entry, shown: Shown): string {
  const lines = shown.objects ? [object] : [];
  for (const [index, unit] of units.entries()) {
    // Where only some parts are shown, gnatls sets a spec off from its body in another way.
    const isSetOff = index > 0 && !shown.status;
    if (isSetOff && shown.units && shown.sources) lines.push("");
    if (shown.units)
      lines.push(
        `${shown.objects && !isSetOff ? "   " : ""}Unit =>`,
        ...unitLines(unit),
        ...restrictionLines(restrictions),
      );
    if (shown.sources && !dependencies) lines.push(`${lines.length > 0 ? "     " : "  "}${sourceText(unit.source)}`);
  }
  if (shown.sources && dependencies) {
    lines.push(
      `${lines.length > 0 ? "   " : ""}depends upon`,
      ...dependencies.map((source) => `        ${sourceText(source)}`),
    );
  }
  return `${lines.join("\n")}\n${shown.sources ? "\n" : ""}`;
}

function sourceText({ file, status }: JudgedSource): string {
  return `Source => ${file} ${STATUSES[status]}`;
}

function unitLines({ name, kind, file, flags }: Entry["units"][number]): string[] {
  const codes = isPredefinedFile(file) ? [...flags, PREDEFINED] : flags;
  const names = FLAGS.flatMap(([code, flag]) => (codes.includes(code) ? flag : []));
  return [
    `     Name   => ${name}`,
    `     Kind   => ${flags.includes("PK") ? "package" : "subprogram"} ${kind}`,
    ...(names.length > 0 ? [`     Flags  => ${names.join(" ")}`] : []),
  ];
}

function restrictionLines({ set, violated }: Entry["restrictions"]): string[] {
  const section = (title: string, names: readonly string[]): string[] =>
    names.length > 0 ? [`     ${title} =>`, ...names.map((name) => `       ${restrictionText(name)}`)] : [];
  return [...section("pragma Restrictions ", set), ...section("Restrictions violated", violated)];
}

/** From NO_IO and MAX_TASKS=4+ to "No_Io" and "Max_Tasks => at least 4". */
function restrictionText(restriction: string): string {
  return restriction
    .replace(/(?<=[A-Z])[A-Z]+/g, (rest) => rest.toLowerCase())
    .replace(/=(\d+)(\+?)/, (_, count: string, more) => ` => ${more ? "at least " : ""}${count}`);
}
