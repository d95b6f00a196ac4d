// What the configuration pragmas and the compiler's switches say to the analysis.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { type Hint, hintsIn } from "@adapipe/analysis";
import { configuredOverflowModes, type OverflowModes } from "@adapipe/flow";
import type { ProjectTree } from "@adapipe/project";
import { type Message, recordPath } from "@adapipe/records";
import { parse, Source } from "@adapipe/syntax";
import { messages } from "./messages.ts";

export interface Configuration {
  readonly hints: readonly Hint[];
  readonly overflowModes: OverflowModes;
}

/** The pragmas are those of gnat.adc, and of the files that `-gnatec` names among the switches. */
export function configurationOf(
  switches: readonly string[],
  project: ProjectTree | undefined,
  warn: (message: Message) => void,
): Configuration {
  const named = [...new Set(switches)].flatMap((word) => /^-gnatec=?(.+)/s.exec(word)?.[1] ?? []);
  const usual = [".", project?.root?.directory ?? "."].map((folder) => join(folder, "gnat.adc")).filter(existsSync);
  const trees = [...new Set([...usual, ...named].map((file) => recordPath(file)))].flatMap((file) => {
    try {
      return parse(Source.read(file));
    } catch {
      warn(
        messages.create(
          "setting-ignored",
          `cannot read ${file}, so its entry points, mutexes and overflow mode are unknown`,
        ),
      );
      return [];
    }
  });
  return { hints: trees.flatMap(hintsIn), overflowModes: configuredOverflowModes(switches, trees) };
}
