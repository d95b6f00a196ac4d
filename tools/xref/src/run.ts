// Reads as much of the input as a question needs, and picks the entities that it is about.
import { didYouMean, type Input, tuneEngine } from "@adapipe/cli";
import { gatherInputs, programSetting, reportGaps } from "@adapipe/cli/semantics";
import { recordPath } from "@adapipe/records";
import { answer, nothingFound } from "./answers.ts";
import { indexAll, type Request } from "./collect.ts";
import { listAll } from "./listing.ts";
import type { Declaration, FileIndex } from "./model.ts";
import { type Question, questionOf, type XrefContext } from "./options.ts";
import { Printer } from "./output/printer.ts";
import { atJob, inputAt, narrowTo, parseSpot, type Spot } from "./queries/at.ts";
import type { Index } from "./queries/joined.ts";
import { type NamePattern, namePattern } from "./queries/pattern.ts";

export async function run(context: XrefContext): Promise<void> {
  const { options } = context;
  const question = questionOf(context);
  const pattern = question.pattern === undefined ? undefined : namePattern(question.pattern, options.regex);
  const objectDirs = options.from === "ali" ? options.objectDir : undefined;
  if (question.at !== undefined) return runAt(context, question, parseSpot(question.at), objectDirs);
  const { inputs, setting } = await gatherInputs(context);
  const { query } = question;
  if (query === "list") await listAll(context, inputs, { setting, objectDirs });
  else {
    const names = query === "find" && pattern?.simpleName !== undefined ? [pattern.simpleName] : undefined;
    const index = await indexAll(context, inputs, { setting, objectDirs, names, withInstances: query === "linkName" });
    const chosen = pattern && query !== "linkName" ? matching(index, pattern) : undefined;
    if (pattern && chosen?.length === 0)
      nothingFound(context, `no entity matches ${pattern.text}${hint(index, pattern)}`);
    else answer(context, { query, index, chosen, pattern });
  }
  reportGaps(context.output, inputs);
}

function matching(index: Index, pattern: NamePattern): Declaration[] {
  return index.entities().filter((entity) => {
    const { name, qualifiedName } = entity;
    return (
      pattern.matches(name, qualifiedName) ||
      index.usesOf(entity).some(({ seenAs }) => seenAs !== undefined && pattern.matches(name, seenAs))
    );
  });
}

function hint(index: Index, { text, simpleName }: NamePattern): string {
  const isQualified = text.includes(".");
  const entities = simpleName === undefined ? [] : index.entities();
  return didYouMean(
    text,
    entities.map(({ name, qualifiedName }) => (isQualified ? qualifiedName : name)),
  );
}

async function runAt(
  context: XrefContext,
  { query }: Question,
  spot: Spot,
  objectDirs: Request["objectDirs"],
): Promise<void> {
  const { options, operands, output } = context;
  const needsAll = query !== "find" || options.references;
  // A project says where every unit is. Other input has to be read for that.
  const skipsInput = !needsAll && operands.length === 0 && context.project() !== undefined;
  const given = skipsInput ? [] : (await gatherInputs(context)).inputs;
  const input = inputAt(context, spot, given);
  const inputs = given.includes(input) ? given : [...given, input];
  const request = { setting: programSetting(context, inputs), objectDirs };
  const there = await lookAt(context, input, spot, request, needsAll);
  const chosen = there ? [...there.declarations, ...there.uses.flatMap(({ target }) => target ?? [])] : [];
  const unique = [...new Map(chosen.map((entity) => [entity.key, entity])).values()];
  if (needsAll && unique.length > 0) {
    const names = query === "find" ? unique.map(({ name }) => name) : undefined;
    const index = await indexAll(context, inputs, { ...request, names });
    answer(context, { query, index, chosen: unique.map((entity) => index.canonical(entity)), pattern: undefined });
  } else if (there) {
    const printer = new Printer(output);
    for (const entity of unique) printer.entity(entity);
    for (const use of there.uses) printer.use(use);
    printer.finish();
    const text = there.uses[0]
      ? `cannot resolve ${there.uses[0].name}`
      : "there is no name here that denotes an entity";
    if (unique.length === 0)
      nothingFound(context, text, { file: recordPath(input.path), line: spot.line, column: spot.column ?? 1 });
  }
  reportGaps(output, inputs);
}

/** With `isReadAgain`, what is wrong with the file is left for then. */
async function lookAt(
  context: XrefContext,
  input: Input,
  spot: Spot,
  request: Request,
  isReadAgain: boolean,
): Promise<FileIndex | undefined> {
  if (request.objectDirs) {
    const { declared, uses } = await indexAll(context, [input], request);
    return narrowTo(spot, { declarations: declared, uses });
  }
  await tuneEngine("resolving");
  for await (const [, { index, messages }] of context.map(atJob, { setting: request.setting, spot }, [input])) {
    if (!isReadAgain || !index) for (const message of messages) context.output.emit(message);
    return index;
  }
  return undefined;
}
