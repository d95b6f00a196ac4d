// Which tools have looked at which files in this run. Only there does the lack of a message mean anything.
import type { MessageRecord } from "@adapipe/records";
import { isBreakdown, leavesUnchecked } from "./failure.ts";

export class Coverage {
  /** The files that each tool has given messages about. */
  readonly #byTool = new Map<string, Set<string>>();
  /** The files that the log says each tool has started on. */
  readonly #started = new Map<string, Set<string>>();
  /** Files that were the input of whatever tools ran. */
  readonly #named = new Set<string>();
  /** Files on which a tool stopped early, so that it said less than it would have. */
  readonly #broken = new Map<string, Set<string>>();
  /** The user's word that every tool ran on a file. */
  readonly #isDeclared: (file: string) => boolean;
  #hasFailed = false;
  #isDamaged = false;

  constructor(isDeclared: (file: string) => boolean, silentTools: readonly string[] = []) {
    this.#isDeclared = isDeclared;
    for (const tool of silentTools) this.#started.set(tool, new Set());
  }

  /** Without a tool, the file was only listed. */
  add(tool: string | undefined, file: string): void {
    if (tool === undefined) this.#named.add(file);
    else addTo(this.#started, tool, file);
  }

  /** Call it before any rule has changed the message. */
  observe(message: MessageRecord): void {
    const { tool, file, severity, category, history } = message;
    if (history === "removed") return;
    if (isBreakdown(message)) this.#hasFailed = true;
    // Without a part of its project, a tool says less about any file.
    if (category === "project" && leavesUnchecked(message)) this.markDamaged();
    if (file === undefined) return;
    addTo(this.#byTool, tool, file);
    const stopsAnyTool = severity === "error" && /^(?:syntax|input|limit|tool|legality)$/.test(category ?? "");
    if (leavesUnchecked(message) || (tool !== "gnat" && stopsAnyTool)) addTo(this.#broken, tool, file);
  }

  /** Some input was lost, so silence proves nothing. */
  markDamaged(): void {
    this.#isDamaged = true;
  }

  /** Whether a tool would have given all its messages about a file. Without a tool, whether any would. */
  covers(tool: string | undefined, file: string): boolean {
    if (this.#isDamaged) return false;
    if (tool === undefined)
      return ["", ...this.#byTool.keys(), ...this.#started.keys()].some((one) => this.covers(one, file));
    if (this.#broken.get(tool)?.has(file)) return false;
    if (this.#byTool.get(tool)?.has(file)) return true;
    // A build that failed has not got through every file.
    if (this.#hasFailed) return false;
    return (
      this.#isDeclared(file) ||
      this.#started.get(tool)?.has(file) === true ||
      (this.hasRun(tool) && this.#named.has(file))
    );
  }

  hasRun(tool: string): boolean {
    return (this.#byTool.has(tool) || this.#started.has(tool)) && !this.#isDamaged;
  }

  /** Whether the user has said that the run is of everything, which includes the messages that have no file. */
  coversAll(): boolean {
    return !this.#isDamaged && !this.#hasFailed && this.#isDeclared("");
  }

  files(): Set<string> {
    return new Set([
      ...this.#named,
      ...[...this.#byTool.values(), ...this.#started.values()].flatMap((files) => [...files]),
    ]);
  }
}

function addTo(sets: Map<string, Set<string>>, tool: string, file: string): void {
  const files = sets.get(tool);
  if (files) files.add(file);
  else sets.set(tool, new Set([file]));
}
