// SARIF 2.1.0, from any tool.
import type { MessageRecord, Place, RelatedPlace, Severity } from "@adapipe/records";
import { type Fields, object, objects, ordinal, string } from "../shapes.ts";
import { among, RANKS, SEVERITIES } from "../vocabulary.ts";
import type { Intake } from "./reader.ts";
import { messageOf } from "./records.ts";

export const FINGERPRINT_KEY = "adapipe/v1";

const LEVELS: Readonly<Record<string, Severity>> = { error: "error", warning: "warning", note: "info", none: "info" };
const STATES: Readonly<Record<string, string>> = {
  new: "added",
  unchanged: "unchanged",
  updated: "unchanged",
  absent: "removed",
};

export function readSarif(log: Fields, intake: Intake): void {
  if (!string(log.version)?.startsWith("2.")) {
    return intake.problem(
      "bad-log",
      `the SARIF log has version ${string(log.version) ?? "none"}, and only 2.1.0 is read`,
    );
  }
  for (const run of objects(log.runs)) new Run(run, intake).read();
}

class Run {
  readonly #run: Fields;
  readonly #intake: Intake;
  readonly #tool: string;
  readonly #artifacts: Fields[];
  /** The rules of the driver, and then those of each extension. */
  readonly #rules: Fields[][];
  readonly #rulesById: Map<unknown, Fields>;

  constructor(run: Fields, intake: Intake) {
    const { driver, extensions } = object(run.tool);
    this.#run = run;
    this.#intake = intake;
    this.#tool = string(object(driver).name) ?? "unknown";
    this.#artifacts = objects(run.artifacts);
    this.#rules = [object(driver), ...objects(extensions)].map((component) => objects(component.rules));
    this.#rulesById = new Map(this.#rules.flat().map((rule) => [rule.id, rule]));
  }

  read(): void {
    const columns = this.#run.columnKind === "unicodeCodePoints" ? "characters" : "utf-16";
    const invocations = objects(this.#run.invocations);
    const notices = invocations.flatMap((one) => [
      ...objects(one.toolConfigurationNotifications),
      ...objects(one.toolExecutionNotifications),
    ]);
    for (const result of [...objects(this.#run.results), ...notices])
      this.#intake.message(this.#message(result), columns);
    if (invocations.some((invocation) => invocation.executionSuccessful === false)) {
      const text = "the SARIF log says that the tool did not run to its end";
      this.#intake.message(
        { type: "message", tool: this.#tool, id: "build-failed", severity: "error", text, category: "build" },
        columns,
      );
    }
  }

  #message(result: Fields): MessageRecord {
    const rule = this.#rule(result);
    const properties = { ...object(rule.properties), ...object(result.properties) };
    const isFinding = result.kind === undefined || result.kind === "fail";
    const level = string(result.level) ?? (isFinding ? string(object(rule.defaultConfiguration).level) : "none");
    const steps = objects(result.codeFlows)
      .flatMap((flow) => objects(flow.threadFlows))
      .flatMap((thread) => objects(thread.locations));
    const frames = objects(result.stacks).flatMap((stack) => objects(stack.frames));
    const [first, ...others] = objects(result.locations);
    const trace = [...steps, ...frames].map((step) => object(step.location));
    const related = this.#distinct([...others, ...objects(result.relatedLocations), ...trace], first);
    const suppression = objects(result.suppressions).find(
      ({ status }) => status === undefined || status === "accepted",
    );
    const cwe = JSON.stringify([properties.tags, rule.relationships, result.taxa]).match(/(?<=cwe[-/ ]0*)[1-9]\d*/gi);
    return messageOf({
      type: "message",
      tool: this.#tool,
      id: string(result.ruleId) ?? string(rule.id) ?? string(object(result.rule ?? result.descriptor).id),
      severity: among(SEVERITIES, object(result.properties).severity) ?? LEVELS[level ?? ""] ?? "warning",
      text: textOf(object(result.message), rule),
      ...this.#place(first),
      category: properties.category,
      rank: among(RANKS, properties.rank),
      cwe: properties.cwe ?? (cwe && [...new Set(cwe)]),
      history: STATES[String(result.baselineState)],
      review: properties.review,
      suppression: suppression &&
        (suppression.kind === "inSource" || !properties.review) && { reason: suppression.justification },
      fingerprint: object(result.partialFingerprints)[FINGERPRINT_KEY],
      within: objects(first?.logicalLocations)[0]?.fullyQualifiedName,
      block: properties.block,
      ...(related.length > 0 && { related }),
    }) as MessageRecord;
  }

  #rule(result: Fields): Fields {
    const reference = object(result.rule);
    const component = Number(object(reference.toolComponent).index ?? -1) + 1;
    const byIndex = this.#rules[component]?.[Number(result.ruleIndex ?? reference.index)];
    return byIndex ?? this.#rulesById.get(result.ruleId ?? reference.id) ?? {};
  }

  /** Tools list the same places as related and as a flow, and end a flow at the result itself. */
  #distinct(locations: readonly Fields[], own: Fields | undefined): RelatedPlace[] {
    const notes = locations.map((location) => ({
      text: textOf(object(location.message), {}),
      ...this.#place(location),
    }));
    const distinct = new Map(notes.map((note) => [JSON.stringify(note), note]));
    distinct.delete(JSON.stringify({ text: "", ...this.#place(own) }));
    return [...distinct.values()];
  }

  #place(location: Fields | undefined): Partial<Place> {
    const { artifactLocation, region } = object(location?.physicalLocation);
    const given = object(artifactLocation);
    const artifact = given.uri === undefined ? object(this.#artifacts[Number(given.index)]?.location) : given;
    const uri = this.#absolute(artifact, 0);
    return {
      file: uri && pathOf(uri),
      line: ordinal(object(region).startLine),
      column: ordinal(object(region).startColumn),
    };
  }

  #absolute({ uri, uriBaseId }: Fields, depth: number): string | undefined {
    const own = string(uri);
    if (own === undefined || /^[a-z][\w+.-]*:|^\//i.test(own) || typeof uriBaseId !== "string" || depth > 8) return own;
    const base = this.#absolute(object(object(this.#run.originalUriBaseIds)[uriBaseId]), depth + 1);
    return (base?.replace(/\/?$/, "/") ?? "") + own;
  }
}

function pathOf(uri: string): string {
  const path = uri.replace(/^file:(?:\/\/(?:localhost)?(?=\/))?/i, "").replace(/^\/(?=[A-Za-z](?::|%3A))/i, "");
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}

/** A message may name one of its rule's strings, and have `{0}` for an argument. */
function textOf(message: Fields, rule: Fields): string {
  const stored = object(object(rule.messageStrings)[String(message.id)]).text;
  const text =
    string(message.text) ??
    string(stored) ??
    string(message.markdown) ??
    string(object(rule.shortDescription).text) ??
    "";
  const values: unknown = message.arguments;
  if (!Array.isArray(values)) return text;
  return text.replace(/\{(\d+)\}|\{\{|\}\}/g, (piece, index?: string) =>
    index === undefined ? piece.charAt(0) : String(values[Number(index)] ?? piece),
  );
}
