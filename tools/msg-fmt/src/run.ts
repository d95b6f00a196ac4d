// Builds the stages that the command line asks for, and sends the logs through them.
import ownMessages from "adapipe:messages";
import { checkCombinations, didYouMean, errorText, readFailure, UsageError } from "@adapipe/cli";
import {
  Catalog,
  compilePattern,
  openWorkspace,
  PATTERN_FIELDS,
  readLog,
  type ReadSettings,
  type Workspace,
} from "@adapipe/logs";
import { diffFormOf } from "@adapipe/patch";
import { adaFilesBelow } from "@adapipe/project";
import { type AnyRecord, type MessageRecord, recordPath } from "@adapipe/records";
import { openInput, pathTest } from "@adapipe/triage";
import { Fingerprints } from "./baseline/fingerprint.ts";
import { openKeeper } from "./baseline/keeper.ts";
import { Root } from "./baseline/root.ts";
import { importedRecords, listCatalog, saveCatalog } from "./catalog/modes.ts";
import { Fixer } from "./fix/fixer.ts";
import { Relatives } from "./fix/relatives.ts";
import { COMBINATIONS, type Run } from "./options.ts";
import { Pipeline, type Stages } from "./pipeline.ts";
import { formatOf, Printer } from "./printer.ts";
import { Coverage } from "./triage/coverage.ts";
import { failureTest, leavesUnchecked } from "./triage/failure.ts";
import { InSource } from "./triage/in-source.ts";
import { filterOf, projectRules, rulesOf } from "./triage/settings.ts";

export async function run(context: Run): Promise<void> {
  const { options, operands } = context;
  checkCombinations(options, COMBINATIONS);
  await checkEncoding(options.inputEncoding);
  const catalog = new Catalog(ownMessages);
  const imported = await importedRecords(context);
  for (const record of imported) catalog.add(record);
  const lacksLog = operands.length === 0 && (context.isInteractive || options.importCatalog.includes("-"));
  if (options.saveCatalog !== undefined) return saveCatalog(context, options.saveCatalog, imported);
  if (options.catalog || options.explain !== undefined || (lacksLog && imported.length > 0))
    return listCatalog(context, catalog);
  if (lacksLog && (options.baseline === undefined || options.updateBaseline)) {
    throw new UsageError("there is no input: name a log, or pipe one in, as in gprbuild 2>&1 | ada-msg-fmt");
  }
  if (lacksLog && options.review !== undefined && !options.stored && options.fingerprint.length === 0) {
    throw new UsageError("--review needs a log, --fingerprint or --stored, to tell which messages it is for");
  }
  if (options.stored && operands.length > 0) throw new UsageError("--stored does not go with a log");
  await formatMessages(context, catalog, options.stored || lacksLog);
}

async function formatMessages(context: Run, catalog: Catalog, takesStored: boolean): Promise<void> {
  const { options, loadOptions } = context;
  const project = options.project === undefined ? undefined : context.project();
  const workspace = openWorkspace({
    project,
    loadOptions,
    searchPath: options.searchPath,
    switches: options.compilerSwitch,
  });
  const patterns = options.pattern.map(checkedPattern);
  const stages = await stagesOf(context, workspace, catalog);
  const { coverage, inSource, keeper, fixer, printer, fingerprints } = stages;
  const pipeline = new Pipeline(stages);
  if (takesStored) for (const message of keeper?.stored() ?? []) pipeline.deliver(message);
  else {
    // Where a message's identity counts, the timing of the input must not decide where it ends.
    const isLive = !fingerprints && !fixer;
    const settings = { ...options, encoding: options.inputEncoding, patterns, workspace, catalog, isLive };
    await readLogs(context.operands, settings, pipeline);
    const files = new Set([...coverage.files(), ...(options.covers.length > 0 ? allSources(workspace) : [])]);
    for (const message of inSource.unused(files, coverage, () => catalog.records())) pipeline.judge(message);
    for (const message of keeper?.rest(coverage) ?? []) pipeline.deliver(message);
    for (const message of keeper?.warnings(fingerprints) ?? []) printer.own(message);
  }
  for (const message of fixer?.finish() ?? []) printer.message(message);
  await keeper?.save(printer);
  printer.end();
}

async function stagesOf(context: Run, workspace: Workspace, catalog: Catalog): Promise<Stages> {
  const { options, output } = context;
  const { baseline, updateBaseline, review, failOn } = options;
  const { sources } = workspace;
  const format = formatOf(options, output);
  const isFailure = failureTest(failOn, baseline !== undefined);
  // What has just been accepted or reviewed is no longer news.
  const fails =
    updateBaseline || review !== undefined
      ? (message: MessageRecord) => leavesUnchecked(message) && isFailure(message)
      : isFailure;
  const printer = new Printer(options, output, await format.open({ output, sources, catalog, fails }), fails);
  const project = options.project === undefined ? undefined : workspace.project();
  const root = new Root(baseline);
  const needsFingerprints = baseline !== undefined || format.needsFingerprints || options.fingerprint.length > 0;
  return {
    coverage: new Coverage(await pathTest(options.covers), options.ran),
    dedupe: options.dedupe,
    fingerprints: needsFingerprints ? new Fingerprints(sources, root) : undefined,
    rules: [...(await projectRules(project, (message) => printer.own(message))), ...(await rulesOf(options))],
    inSource: new InSource(sources),
    keeper: baseline === undefined ? undefined : await openKeeper(baseline, options, root),
    filter: await filterOf(options),
    fixer: options.fix || options.diff ? fixerOf(context, workspace, printer) : undefined,
    printer,
    pass: (record) => (options.pass ? output.emit(record as unknown as AnyRecord) : undefined),
  };
}

function fixerOf(context: Run, { sources, project }: Workspace, printer: Printer): Fixer {
  const { options, output } = context;
  return new Fixer({
    output,
    sources,
    relatives: new Relatives(sources, project),
    diff: options.diff ? diffFormOf(context) : undefined,
    write: (file, bytes, expected) => context.writeFile(file, bytes, { overwrite: true, expected }) !== undefined,
    announce: (change, words) => printer.announce(change, words),
    say: (message) => printer.own(message),
  });
}

async function readLogs(operands: readonly string[], settings: ReadSettings, pipeline: Pipeline): Promise<void> {
  for (const file of operands.length > 0 ? operands : ["-"]) {
    const name = file === "-" ? "<stdin>" : recordPath(file);
    if (/\.(?:ad[sb]|gpr)$/i.test(file))
      throw new UsageError(`${file} is no log: pipe a tool's output in, and name a project with -P`);
    try {
      const batches = readLog(name, openInput(file), settings, pipeline);
      while (!(await batches.next()).done);
    } catch (error) {
      pipeline.problem(readFailure(name, error));
    }
  }
}

function allSources({ project }: Workspace): string[] {
  const files =
    project()
      ?.sources("tree")
      .sources.map(({ file }) => file) ?? adaFilesBelow(process.cwd());
  return files.map((file) => recordPath(file));
}

function checkedPattern(text: string): RegExp {
  let pattern: RegExp;
  try {
    pattern = compilePattern(text);
  } catch (error) {
    throw new UsageError(`--pattern: ${errorText(error)}`);
  }
  const groups = [...pattern.source.matchAll(/\(\?<(\w+)>/g)].map(([, name = ""]) => name);
  for (const name of groups) {
    if (!Object.hasOwn(PATTERN_FIELDS, name))
      throw new UsageError(`--pattern has no field ${name}${didYouMean(name, Object.keys(PATTERN_FIELDS))}`);
  }
  if (!groups.includes("text")) throw new UsageError("--pattern needs {text}, or a group (?<text>...)");
  return pattern;
}

async function checkEncoding(name: string | undefined): Promise<void> {
  if (name === undefined) return;
  const { default: iconv } = await import("iconv-lite");
  const isKnown: boolean = iconv.encodingExists(name);
  if (!isKnown)
    throw new UsageError(`--input-encoding ${name} is not known; names are like cp850, windows-1251 or shift_jis`);
}
