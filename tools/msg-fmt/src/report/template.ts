// A line of the user's own for each message: `{file}:{line}: {text}`.
import { didYouMean, printable, UsageError } from "@adapipe/cli";
import { cwesOf } from "@adapipe/logs";
import type { MessageRecord } from "@adapipe/records";
import type { Format, ReportSetting } from "./report.ts";
import { noteText } from "./words.ts";

type Field = (message: MessageRecord, setting: ReportSetting) => string | number | undefined;

const OWN = [
  "tool",
  "id",
  "severity",
  "text",
  "file",
  "line",
  "column",
  "category",
  "rank",
  "history",
  "fingerprint",
  "within",
  "block",
] as const;

const FIELDS = new Map<string, Field>([
  ...OWN.map((name): [string, Field] => [name, (message) => message[name]]),
  ["cwe", (message) => cwesOf(message).join(",")],
  ["related", ({ related = [] }) => related.map(noteText).join("; ")],
  ["status", ({ review }) => review?.status],
  ["reviewer", ({ review }) => review?.reviewer],
  ["comment", ({ review, suppression }) => review?.comment ?? suppression?.reason],
  [
    "source",
    ({ file, line }, { sources }) =>
      file === undefined || line === undefined ? undefined : sources.lineText(file, line),
  ],
]);

const ESCAPES: Readonly<Record<string, string>> = { "{{": "{", "}}": "}", "\\n": "\n", "\\t": "\t", "\\\\": "\\" };

export function templateFormat(template: string): Format {
  const pieces = template.split(/(\{\{|\}\}|\\[nt\\]|\{\w+\})/).map((piece, index) => {
    if (index % 2 === 0) return piece;
    const name = piece.slice(1, -1);
    const meaning = ESCAPES[piece] ?? FIELDS.get(name);
    if (meaning === undefined)
      throw new UsageError(`--template has no field {${name}}${didYouMean(name, FIELDS.keys())}`);
    return meaning;
  });
  return {
    needsFingerprints: /\{(?:fingerprint|within)\}/.test(template),
    open: (setting) => ({
      message(message) {
        const texts = pieces.map((piece) =>
          typeof piece === "string" ? piece : printable(String(piece(message, setting) ?? "")),
        );
        setting.output.write(`${texts.join("")}\n`);
      },
    }),
  };
}
