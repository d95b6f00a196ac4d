// SARIF 2.1.0, with a run for each tool. Results are written as they come for the first tool, and held for the others.
import { pathToFileURL } from "node:url";
import { type Catalog, cwesOf, FINGERPRINT_KEY, isDismissed, TOOL } from "@adapipe/logs";
import type { MessageRecord, Place, Severity } from "@adapipe/records";
import type { Report, ReportSetting } from "./report.ts";
import { verdictText } from "./words.ts";

const HEAD = '{"$schema":"https://json.schemastore.org/sarif-2.1.0.json","version":"2.1.0","runs":[\n';
const LEVELS: Readonly<Record<Severity, string>> = { error: "error", warning: "warning", style: "note", info: "note" };
const STATES = { added: "new", unchanged: "unchanged", removed: "absent" };

interface Run {
  readonly rules: Map<string, { index: number; rule: object }>;
  /** JSON that has not been written yet. */
  readonly held: string[];
  count: number;
}

export function sarifReport({ output, catalog }: ReportSetting): Report {
  const runs = new Map<string, Run>();
  const runOf = (tool: string): Run => {
    const run: Run = runs.get(tool) ?? {
      rules: new Map(),
      held: [`${runs.size > 0 ? ",\n" : HEAD}{"results":[`],
      count: 0,
    };
    runs.set(tool, run);
    return run;
  };
  const release = ({ held }: Run): void => held.splice(0).forEach((text) => output.write(text));
  return {
    message(message) {
      const run = runOf(message.tool);
      const known = run.rules.get(message.id) ?? { index: run.rules.size, rule: ruleOf(message, catalog) };
      run.rules.set(message.id, known);
      run.held.push(`${run.count++ > 0 ? "," : ""}\n${JSON.stringify(resultOf(message, known.index))}`);
      if (runs.keys().next().value === message.tool) release(run);
    },
    end() {
      // A log without a run would say that nothing was analyzed, and not that nothing was found.
      if (runs.size === 0) runOf(TOOL);
      for (const [name, run] of runs) {
        const tool = { driver: { name, rules: [...run.rules.values()].map(({ rule }) => rule) } };
        release(run);
        output.write(`\n],"columnKind":"unicodeCodePoints","tool":${JSON.stringify(tool)}}`);
      }
      output.write("\n]}\n");
    },
  };
}

function ruleOf(message: MessageRecord, catalog: Catalog): object {
  const entry = catalog.find(message.tool, message.id);
  const { category, severity } = entry ?? message;
  const tags = new Set([
    ...(category ? [category] : []),
    ...cwesOf(entry ?? message).map((cwe) => `external/cwe/cwe-${cwe}`),
  ]);
  return {
    id: message.id,
    shortDescription: { text: entry?.text || message.id },
    help: entry?.remedy && { text: entry.remedy },
    defaultConfiguration: { level: LEVELS[severity] },
    properties: { tags: [...tags] },
  };
}

function resultOf(message: MessageRecord, ruleIndex: number): object {
  const {
    id,
    severity,
    text,
    category,
    rank,
    cwe,
    history,
    review,
    suppression,
    fingerprint,
    within,
    block,
    related = [],
  } = message;
  const notes = related.map((note) => ({ ...locationOf(note), message: { text: note.text } }));
  const steps = [...notes.filter((note) => "physicalLocation" in note), locationOf(message)].map((location) => ({
    location,
  }));
  const justification = review?.comment ?? suppression?.reason ?? verdictText(message);
  return {
    ruleId: id,
    ruleIndex,
    level: LEVELS[severity],
    message: { text },
    locations:
      message.file === undefined
        ? undefined
        : [{ ...locationOf(message), logicalLocations: within && [{ fullyQualifiedName: within }] }],
    relatedLocations: notes.length > 0 ? notes.map((note, index) => ({ id: index, ...note })) : undefined,
    codeFlows: steps.length > 1 && message.file !== undefined ? [{ threadFlows: [{ locations: steps }] }] : undefined,
    partialFingerprints: fingerprint && { [FINGERPRINT_KEY]: fingerprint },
    baselineState: history && STATES[history],
    suppressions: isDismissed(message)
      ? [{ kind: suppression?.file ? "inSource" : "external", justification }]
      : undefined,
    properties: { severity, category, rank, cwe, review, block },
  };
}

function locationOf({ file, line, column }: Partial<Place>): { physicalLocation?: object } {
  if (file === undefined) return {};
  const region = line === undefined ? undefined : { startLine: line, startColumn: column };
  return { physicalLocation: { artifactLocation: { uri: uriOf(file) }, region } };
}

function uriOf(file: string): string {
  if (file.startsWith("/")) return pathToFileURL(file).href;
  const encoded = Buffer.from(file).toString().split("/").map(encodeURIComponent).join("/");
  return /^[A-Za-z]:\//.test(file) ? `file:///${encoded.replace("%3A", ":")}` : encoded;
}
