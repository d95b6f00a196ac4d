// Takes the inputs through their settings and the formatter.
import { type Context, type Input, UsageError } from "@adapipe/cli";
import { type FileSettings, type Layer, settingsResolver } from "@adapipe/format-settings";
import type { FormatOptions, NameCasing } from "@adapipe/formatter";
import type { DiffForm } from "@adapipe/patch";
import type { Message } from "@adapipe/records";
import { type Formatted, formatJob, type Outcome, resolvingJob, type Scope, type Task } from "./task.ts";

export interface Work {
  /** The default is the shell's, as they arrive. */
  readonly inputs?: readonly Input[] | undefined;
  readonly scopeOf?: ((input: Input) => Scope) | undefined;
  readonly diff?: DiffForm | undefined;
  readonly diffBase?: Task["diffBase"];
  /** Stands for what the one input holds. */
  readonly content?: Uint8Array | undefined;
  /** The casings of names that take name resolution. The default is `declared` alone. */
  readonly resolving?: readonly NameCasing[] | undefined;
}

export class Formatting {
  private readonly context: Context;
  private readonly resolve: ReturnType<typeof settingsResolver>;
  private readonly said = new Set<string>();

  /** Throws a `UsageError` where the command line's own settings are wrong. */
  constructor(context: Context, overrides: Layer, isolated: boolean) {
    this.context = context;
    const { messages } = settingsResolver({ overrides, isolated: true })(".");
    const [error] = messages.filter(({ severity }) => severity === "error");
    if (error)
      throw new UsageError(error.file ? `${error.file}:${error.line}:${error.column}: ${error.text}` : error.text);
    this.resolve = settingsResolver({ overrides, isolated, loadOptions: context.loadOptions });
  }

  settingsOf(input: Input): FileSettings {
    const { context } = this;
    const tree = context.projectOf(input) ?? (context.options.project === undefined ? undefined : context.project());
    return this.resolve(input.path, tree);
  }

  /** What is wrong with a setting is said once, however many files it applies to. */
  say(messages: readonly Message[]): void {
    for (const message of messages) {
      const key = JSON.stringify(message);
      if (!this.said.has(key)) this.context.output.emit(message);
      this.said.add(key);
    }
  }

  /** Each input in its order, with its formatted text, or with nothing once it has been said why. */
  async *results({
    inputs,
    scopeOf,
    diff,
    diffBase,
    content,
    resolving = ["declared"],
  }: Work): AsyncGenerator<[Input, Formatted | undefined]> {
    const pending = new Map<string, readonly Message[]>();
    const taskOf = (input: Input): Task => {
      const { options, charset, isIgnored, messages } = this.settingsOf(input);
      pending.set(input.path, messages);
      const isUsable = messages.every(({ severity }) => severity !== "error");
      const scope = isIgnored ? { lines: [] } : scopeOf?.(input);
      return { options: isUsable ? options : undefined, charset, scope, diff, diffBase, content };
    };
    for await (const [input, { messages, formatted }] of this.outcomes(taskOf, resolving, inputs)) {
      this.say(pending.get(input.path) ?? []);
      pending.delete(input.path);
      for (const message of messages) this.context.output.emit(message);
      yield [input, formatted];
    }
  }

  /** A file may name a unit in any other, so from the first that needs names resolved, all wait for the input's end. */
  private async *outcomes(
    taskOf: (input: Input) => Task,
    resolving: readonly NameCasing[],
    inputs: Work["inputs"],
  ): AsyncGenerator<[Input, Outcome]> {
    const { context } = this;
    const all: Input[] = [];
    const waiting = new Map<string, Task>();
    const nowOrLater = (input: Input): Task => {
      const task = taskOf(input);
      const resolves = task.options !== undefined && nameCasings(task.options).some((one) => resolving.includes(one));
      all.push(input);
      if (!resolves && waiting.size === 0) return task;
      waiting.set(input.path, { ...task, resolves });
      return { ...task, options: undefined };
    };
    for await (const done of context.mapEach(formatJob, nowOrLater, inputs)) if (!waiting.has(done[0].path)) yield done;
    if (waiting.size === 0) return;

    const { programSetting, reportGaps } = await import("@adapipe/cli/semantics");
    const rest = all
      .filter(({ path }) => waiting.has(path))
      .map((input) => Object.assign(input, { settings: undefined }));
    yield* context.map(resolvingJob, { tasks: waiting, setting: programSetting(context, all) }, rest);
    reportGaps(context.output, all);
  }
}

function nameCasings({ nameCase, typeCase, literalCase, numberCase }: FormatOptions): NameCasing[] {
  return [nameCase, typeCase, literalCase, numberCase].map((casing) => casing ?? nameCase);
}
