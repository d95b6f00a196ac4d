import type { LoadOptions } from "@adapipe/project";
import type { ExecutableRecord, MessageRecord, OutputRecord, ProgressRecord } from "@adapipe/records";
import { build as run } from "./builder.ts";
import { buildCommands } from "./plan.ts";
import { planOf } from "./settle.ts";

export interface BuildOptions extends Pick<LoadOptions, "externals" | "projectPath" | "target" | "runtime"> {
  /** The default is the working folder's one project, if it has one. */
  readonly project?: string;
  readonly mains?: readonly string[];
  readonly mode?: string;
  /** For the builder, with any `-cargs`, `-bargs` and `-largs`. */
  readonly switches?: readonly string[];
  /** Hears each record as it comes. */
  readonly onRecord?: (record: MessageRecord | ProgressRecord | OutputRecord | ExecutableRecord) => void;
}

/** Builds, and tells whether that succeeded. Throws where the project or the builder cannot be found. */
export async function build(options: BuildOptions = {}): Promise<boolean> {
  const { project, mains = [], mode, switches = [], onRecord, ...load } = options;
  const plan = await planOf({ project, mains, mode, switches, load });
  return run(plan, buildCommands(plan), true, (record) =>
    onRecord?.(record.type === "message" ? { tool: "ada-build", ...record } : record),
  );
}
