// Runs the steps of a workflow, without a shell.
import { closeSync, openSync, rmSync } from "node:fs";
import type { Options, ResultPromise } from "execa";
import { scriptOf } from "../definition.ts";
import { CannotRun, errorText } from "../errors.ts";
import { makeFolder } from "../output/folders.ts";
import { forwardingSignals } from "./signals.ts";
import { outputFolders, type Stage, type Step } from "./step.ts";

export interface Failure {
  readonly status: number;
  /** Names the stage or step. */
  readonly text: string;
}

/**
 * Gives the steps that failed, and goes on after each. A stage that could not do its work at all ends the run, which
 * then leaves no output that could pass for its result.
 */
export async function runSteps(steps: readonly Step[], onEmptyPipe?: () => void): Promise<Failure[]> {
  // A missing program must end the run before anything has started.
  for (const { program } of steps.flatMap(({ stages }) => stages)) scriptOf(program);
  const outputs = steps.flatMap(({ output }) => output ?? []);
  for (const folder of outputFolders(steps)) writing(folder, () => makeFolder(folder));
  for (const file of outputs) writing(file, () => rmSync(file, { force: true }));
  const failures: Failure[] = [];
  for (const step of steps) {
    const failure = await runStep(step);
    if (step.assumesPipe && process.stdin.readableEnded && process.stdin.bytesRead === 0) onEmptyPipe?.();
    if (failure && !(step.isSummary && failures.length > 0)) failures.push(failure);
  }
  return failures;
}

function writing<T>(path: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw new CannotRun(`cannot write ${path}: ${errorText(error)}`);
  }
}

async function runStep({ stages, output, title, assumesPipe }: Step): Promise<Failure | undefined> {
  const { execa } = await import("execa");
  const descriptor = output === undefined ? 1 : writing(output, () => openSync(output, "w"));
  const children = stages.map((stage, index) => {
    const [isFirst, isLast] = [index === 0, index === stages.length - 1];
    const stdio = [
      isFirst && !assumesPipe ? 0 : "pipe",
      isLast ? descriptor : "pipe",
      2,
      ...(stage.getsInput ? [0] : []),
    ];
    // execa's types know only the descriptors up to 9.
    const options: Options = { stdio: stdio as unknown as Options["stdio"], buffer: false, reject: false };
    return execa(process.execPath, [scriptOf(stage.program), ...stage.words], options);
  });
  if (output !== undefined) closeSync(descriptor);
  if (assumesPipe && children[0]?.stdin) process.stdin.pipe(children[0].stdin);
  const pipeline = new Pipeline(stages, children);
  const finished = pipeline.finish().finally(() => {
    if (output !== undefined && pipeline.isStopped) rmSync(output, { force: true });
  });
  const statuses = await forwardingSignals(finished, (signal) => pipeline.stop(signal));
  if (pipeline.breakdown !== undefined) throw new CannotRun(pipeline.breakdown);
  const index = stages.findIndex(({ isJudgedLater }, index) => statuses[index] !== 0 && !isJudgedLater);
  const status = statuses[index];
  if (status === undefined) return undefined;
  return { status, text: title ? `${title} failed` : `${stages[index]?.program} failed with status ${status}` };
}

class Pipeline {
  /** Says which stage was the first that could not do its work. */
  breakdown: string | undefined;
  isStopped = false;

  constructor(
    private readonly stages: readonly Stage[],
    private readonly children: readonly ResultPromise[],
  ) {}

  /** The status of each stage. */
  finish(): Promise<number[]> {
    return Promise.all(this.children.map((child, index) => this.watch(child, index)));
  }

  stop(signal: NodeJS.Signals): void {
    this.isStopped = true;
    for (const child of this.children) child.kill(signal);
  }

  /**
   * A stage sees the end of its input only when the one before it has ended well. Through a plain pipe it would take
   * the output of a killed stage for all there is, and could report success or empty a baseline.
   */
  private async watch(child: ResultPromise, index: number): Promise<number> {
    const next = this.children[index + 1]?.stdin;
    if (next) {
      child.stdout?.pipe(next, { end: false });
      // As in a shell, a stage that has seen enough closes the pipe.
      next.on("close", () => child.stdout?.destroy());
    }
    const { exitCode, signal, originalMessage } = await child;
    const { program, hasProgramStatus } = this.stages[index] ?? {};
    if (this.isStopped) return 2;
    if (exitCode !== undefined && (exitCode < 2 || hasProgramStatus)) {
      next?.end();
      return exitCode;
    }
    const how = exitCode === undefined ? `cannot be started: ${originalMessage}` : `failed with status ${exitCode}`;
    this.breakdown = `${program} ${signal ? `was ended by ${signal}` : how}`;
    this.stop("SIGTERM");
    return 2;
  }
}
