// The lines that GNAT, gcc and AdaCore's analyzers share, `file:line:column: label: text [tag]`, and whose they are.
import type { Place } from "@adapipe/records";

export interface Line extends Partial<Place> {
  /** In lower case: "error", "style", "note", "medium", "high warning", "check". */
  readonly label: string | undefined;
  readonly text: string;
}

const PLACE =
  /^((?:[A-Za-z]:(?=[\\/]))?[^:\s][^:]*):(\d{1,9})(?::(\d{1,9}))?(?:-[\d.]+)?((?: instance at \S+?:\d+(?::\d+)?)*):(?: +|$)/;
const LABEL =
  /^(?:\((style)\):?|(style|(?:fatal |internal compiler )?error|warning|info|note|(?:high|medium|low)(?: warning)?|suppressed|check|rule violation|sorry, unimplemented):) */i;
const EXTENSION = /\.[A-Za-z][\w+]*$/;
const FOREIGN = /\.(?:[chsmi]|cc|cpp|cxx|c\+\+|hh|hpp|hxx|ii|mm|inc|tcc|f|f90|f95|ld)$/i;

/** Takes a line apart, if it is a message with a place. */
export function parseLine(whole: string): Line | undefined {
  const match = PLACE.exec(whole);
  if (!match) return undefined;
  const [head, file = "", line, column, instances] = match;
  const { label, text } = labelled(whole.slice(head.length));
  // Without a label, only a full place tells a message from a time of day or from the output of grep.
  if (label === undefined && (column === undefined || !EXTENSION.test(file) || text === "")) return undefined;
  if (file.startsWith("In file included from ")) return undefined;
  const chain = instances ? ` [${instances.trim()}]` : "";
  return { file, line: Number(line) || undefined, column: Number(column) || undefined, label, text: text + chain };
}

export function labelled(words: string): Pick<Line, "label" | "text"> {
  const match = LABEL.exec(words);
  if (!match) return { label: undefined, text: words.trimEnd() };
  const [label, text] = [(match[1] ?? match[2])?.toLowerCase(), words.slice(match[0].length).trimEnd()];
  // A style message may come labelled twice: as a warning or error, and as what it is.
  return text.startsWith("(style)") ? { label: "style", text: text.slice(7).trimStart() } : { label, text };
}

/** Whether a file is in one of gcc's other languages. */
export function isForeign(file: string | undefined): boolean {
  return file !== undefined && FOREIGN.test(file);
}

const CODEPEER =
  /: requires |\bfails here\b|\((?:Inspector|Infer|LAL Checkers?|GNAT|GNATcheck)\)|^(?:validity|conditional) check|^precondition \(|\bon call to |^un(?:protected|used)|^mismatched protected/;
const GNATPROVE = /\bproved\b(?: \(.*\))?$|\bjustified\b|^analyzing |\bis not allowed in SPARK\b/;
const RULE_NAME = /\[[A-Za-z]\w+(?:[|:][^\]]*)?\]$/;

/** The tool that a line is from. `known` is what the log or the user has said, which wording can overrule. */
export function toolOf({ file, label, text }: Line, known: string | undefined): string {
  if (label === "check" || label === "rule violation") return "gnatcheck";
  if (label !== undefined && /^(?:high|medium|low|suppressed)/.test(label)) {
    if (label.length > 6 || CODEPEER.test(text)) return "codepeer";
    return known === undefined || known === "gnatcheck" ? "gnatprove" : known;
  }
  if (label === "style" || text.includes("[-gnat")) return "gnat";
  if (isForeign(file)) return "gcc";
  if (file?.endsWith("gpr")) return "gprbuild";
  if (known !== undefined) return known;
  if (label === "info" && GNATPROVE.test(text)) return "gnatprove";
  return label === undefined && RULE_NAME.test(text) ? "gnatcheck" : "gnat";
}

const TAG =
  / ?\[(-gnat[^\]\s]*|-[Wf][^\]\s]*|enabled by default|warning-as-error|restriction warning|CWE[- ][^\]]*)\]/g;

export interface Tagged {
  readonly text: string;
  /** The switch that turns the message on. */
  readonly tag: string | undefined;
  readonly cwe: number[] | undefined;
  /** Whether a warning has been made an error. */
  readonly isPromoted: boolean;
}

export function withoutTags(tagged: string): Tagged {
  let [tag, cwe, isPromoted]: [string?, number[]?, boolean?] = [];
  const take = (_: string, word: string): string => {
    if (word.startsWith("CWE")) cwe = word.match(/\d+/g)?.map(Number);
    else if (word === "warning-as-error") isPromoted = true;
    else tag = word === "enabled by default" ? "warning" : word.replace("-Werror=", "-W").replace(" ", "-");
    return "";
  };
  const text = tagged.includes("[") ? tagged.replace(TAG, take) : tagged;
  return { text, tag, cwe, isPromoted: isPromoted ?? false };
}

/** GNATcheck's `text [rule]` or `text [instance|rule:parameter]`. */
export function withoutRuleName(text: string): { text: string; rule: string | undefined } {
  const match = / ?\[(?:[\w ]+\|)?([A-Za-z]\w*)(?::[^\]]*)?\]$/.exec(text);
  return { text: match ? text.slice(0, match.index) : text, rule: match?.[1]?.toLowerCase() };
}
