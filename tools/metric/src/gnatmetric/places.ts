// Where gnatmetric's files go.
import { basename, dirname, join, resolve } from "node:path";
import { type Context, startOf, UsageError } from "@adapipe/cli";
import { isAdaFileName } from "@adapipe/project";
import { recordPath } from "@adapipe/records";
import { messages } from "../messages.ts";
import type { Given } from "./options.ts";

export class Places {
  readonly xml: string;
  readonly schema: string;
  /** Undefined without a project. */
  readonly #projectFolder: string | undefined;
  /** What each file that was written reports on. */
  readonly #written = new Map<string, string>();

  constructor(private readonly context: Context<Given>) {
    const { objectsDir, subdirs = "", xmlFile, suffix } = context.options;
    if (suffix === "" || basename(suffix) !== suffix)
      throw new UsageError(`"${suffix}" cannot be the suffix of a file`);
    const root = context.project()?.root;
    this.#projectFolder = root && (objectsDir ? resolve(root.objectDir ?? root.directory, subdirs) : ".");
    this.xml = xmlFile ?? join(this.#projectFolder ?? ".", "metrix.xml");
    this.schema = `${this.xml.replace(/\.xml$/i, "")}.xsd`;
  }

  metrixOf(source: string): string {
    const { outputDir, suffix } = this.context.options;
    return join(outputDir ?? this.#projectFolder ?? dirname(source), basename(source) + suffix);
  }

  /** Replaces an old report, but never a source or another report of this run. */
  write(path: string, subject: string, text: string): void {
    const absolute = resolve(path);
    const earlier = this.#written.get(absolute);
    if (earlier !== undefined || isAdaFileName(path) || /\.gpr$/i.test(path)) {
      const reason = earlier === undefined ? "it is named like a source" : `it already holds that of ${earlier}`;
      const place = startOf(recordPath(path));
      return this.context.output.emit(
        messages.create("output-clash", `the report of ${subject} cannot go here: ${reason}`, place),
      );
    }
    this.#written.set(absolute, subject);
    this.context.writeFile(absolute, text, { overwrite: true });
  }
}
