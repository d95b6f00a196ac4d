// Applies the comments and pragmas of the sources, and remembers which of them were of use.
import { recent, type Sources, TOOL } from "@adapipe/logs";
import type { CatalogRecord, MessageRecord } from "@adapipe/records";
import { covers, maySuppress, type SourceSuppression, suppressionsOf } from "@adapipe/suppressions";
import { messages } from "../messages.ts";
import type { Coverage } from "./coverage.ts";

const TOOLS_OF = {
  codepeer: ["codepeer", "qgen", "ada-analyze"],
  gnatprove: ["gnatprove"],
  gnatcheck: ["gnatcheck", "ada-check"],
};

export class InSource {
  readonly #of: (file: string) => readonly SourceSuppression[];
  /** Those of use, by their file, place and pattern. */
  readonly #used = new Set<string>();

  constructor(sources: Sources) {
    this.#of = recent(50_000, (file) => {
      const tree = maySuppress(sources.source(file)?.text ?? "") ? sources.tree(file) : undefined;
      return tree ? suppressionsOf(tree) : [];
    });
  }

  apply(message: MessageRecord): void {
    const { file, line } = message;
    // Code that does not compile is not something to look away from.
    if (
      file === undefined ||
      line === undefined ||
      (message.tool === "gnat" && message.severity === "error" && !message.id.startsWith("-"))
    )
      return;
    for (const suppression of this.#of(file)) {
      if (!covers(suppression, message)) continue;
      const { reason, status, at } = suppression;
      this.#used.add(keyOf(file, suppression));
      message.suppression = { reason, file, ...at };
      if (status) message.review = { status, comment: reason };
    }
  }

  /** A message for each suppression that silenced nothing, although its tool ran on its file. */
  *unused(
    files: Iterable<string>,
    coverage: Coverage,
    catalog: () => readonly CatalogRecord[],
  ): Generator<MessageRecord> {
    for (const file of files) {
      for (const suppression of this.#of(file)) {
        if (this.#used.has(keyOf(file, suppression))) continue;
        const { family, pattern, at } = suppression;
        if (!toolsOf(suppression, catalog()).some((tool) => coverage.covers(tool, file))) continue;
        // Tools drop what their own pragmas cover before we see it, so for those this is only a hint.
        const severity = family === "adapipe" ? "warning" : "info";
        const text = `the suppression of "${pattern}" matches no message`;
        yield { ...messages.create("unused-suppression", text, { severity, file, ...at }), tool: TOOL };
      }
    }
  }
}

function keyOf(file: string, { at, pattern }: SourceSuppression): string {
  return `${file}\0${at.line}\0${at.column}\0${pattern}`;
}

/** The tools whose messages it could be for. Undefined stands for any. */
function toolsOf(suppression: SourceSuppression, catalog: readonly CatalogRecord[]): readonly (string | undefined)[] {
  if (suppression.family !== "adapipe") return TOOLS_OF[suppression.family];
  const tools = catalog.filter((entry) => covers(suppression, entry)).map(({ tool }) => tool);
  return tools.length > 0 ? tools : [undefined];
}
