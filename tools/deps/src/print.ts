// An answer in the format that was asked for.
import { CannotRun, distinctSources, printable, startOf } from "@adapipe/cli";
import { reduced, svgText } from "@adapipe/picture";
import { recordPath } from "@adapipe/records";
import { headOf } from "./graph/parts.ts";
import { messages } from "./messages.ts";
import type { Run } from "./options.ts";
import type { Answer } from "./queries.ts";
import { dependencyRecord, unitRecord } from "./records.ts";
import { dotText } from "./views/dot.ts";
import { isWritable, makeRule, ruleText } from "./views/make.ts";
import { pictureOf } from "./views/picture.ts";
import { linkText, unitText } from "./views/text.ts";

/** The time that a layout takes grows much faster than the graph. */
const MAX_ARROWS = 1000;

export async function printAnswer(context: Run, answer: Answer): Promise<void> {
  const { output } = context;
  if (output.format === "ndjson") printRecords(context, answer);
  else if (output.format === "text") printText(context, answer);
  else if (output.format === "files")
    output.write(
      filesOf(answer)
        .map((file) => `${file}\n`)
        .join(""),
    );
  else if (output.format === "make") printRules(context, answer);
  else await printPicture(context, answer);
  const { shows, reader, searched, messages: own = [] } = answer;
  for (const message of [...reader.messages(searched), ...own]) output.emit(message);
  if (shows === "findings" && own.length > 0) output.markFindings();
}

function filesOf({ units }: Answer): string[] {
  return [...new Set(units.map(({ file }) => recordPath(file)))];
}

function printRecords(context: Run, { shows, units, dependencies, reader }: Answer): void {
  const { output } = context;
  if (shows === "chain") for (const dependency of dependencies) output.emit(dependencyRecord(dependency));
  for (const unit of shows === "sources" ? distinctSources(units) : units) {
    if (shows === "sources") output.emit(reader.recordOf(unit, context.sourceContext(reader.treeOf(unit))));
    if (shows !== "graph") continue;
    output.emit(unitRecord(unit));
    for (const dependency of unit.dependencies()) output.emit(dependencyRecord(dependency));
  }
}

function printText({ output, options }: Run, answer: Answer): void {
  const { shows, units, dependencies } = answer;
  if (shows === "graph") for (const unit of units) output.write(unitText(unit, output.style));
  else if (shows === "chain") for (const dependency of dependencies) output.write(linkText(dependency, output.style));
  else if (shows === "sources") for (const file of filesOf(answer)) output.write(`${printable(file)}\n`);
  if (options.affected && units.length === 0) output.note("no source is affected");
  if (shows === "findings" && !answer.messages?.length) {
    if (options.cycles) output.note("no cycle is found");
    if (options.elaboration) output.note("no elaboration circularity is found");
  }
}

function printRules({ output, options }: Run, { units, reader }: Answer): void {
  const [refused, rules] = [new Set<string>(), new Set<string>()];
  for (const head of new Set(units.map(headOf))) {
    // A subunit whose parent is missing has no object.
    if (head.kind === "separate") continue;
    const rule = makeRule(head, { tree: reader.memberOf(head), objectDir: options.objectDir[0] });
    const bad = [rule.target, ...rule.prerequisites].filter((name) => !isWritable(name));
    if (bad.length === 0) rules.add(ruleText(rule));
    for (const name of bad) refused.add(name);
  }
  for (const text of rules) output.write(text);
  for (const file of refused) {
    const text = "Make cannot spell this name, so the rules that need it are left out";
    output.emit(messages.create("unwritable-name", text, startOf(file)));
  }
}

async function printPicture({ output, options }: Run, { shows, units, dependencies }: Answer): Promise<void> {
  // Nearly every unit withs something predefined, and those arrows would drown the rest.
  const drawn = dependencies.filter(({ status }) => status !== "predefined" || options.predefined || shows === "chain");
  const whole = pictureOf(units, drawn);
  const picture = options.reduce ? reduced(whole) : whole;
  if (output.format === "dot") return output.write(dotText(picture));
  if (picture.arrows.length > MAX_ARROWS) {
    const advice = `${options.reduce ? "" : "add --reduce, "}draw fewer units, or use --format dot`;
    const text = `${picture.arrows.length} arrows are more than the limit of ${MAX_ARROWS}; ${advice}`;
    throw new CannotRun(messages.create("picture-limit", text));
  }
  output.write(await svgText(picture));
}
