import type { Output } from "@adapipe/cli";
import type { Described, Named, Use } from "../model.ts";
import { entityRecord, refRecord } from "../records.ts";
import { SourceLines } from "./lines.ts";
import { Tags } from "./tags.ts";
import { TextWriter } from "./text.ts";

/** Prints entities and uses as records, text or tags. */
export class Printer {
  readonly #text: TextWriter;
  readonly #tags: Tags | undefined;

  constructor(private readonly output: Output) {
    const lines = new SourceLines();
    this.#text = new TextWriter(output.style, (file, line) => lines.at(file, line));
    this.#tags = output.format === "tags" ? new Tags() : undefined;
  }

  entity(entity: Described): void {
    if (entity.isBuiltIn) return;
    if (this.#tags) this.#tags.addEntity(entity);
    else if (this.output.format === "text") this.output.write(this.#text.entity(entity));
    else this.output.emit(entityRecord(entity));
  }

  use(use: Use<Named>): void {
    if (this.#tags) this.#tags.addUse(use);
    else if (this.output.format === "text") this.output.write(this.#text.use(use));
    else this.output.emit(refRecord(use));
  }

  finish(): void {
    for (const line of this.#tags?.lines() ?? []) this.output.write(line);
  }
}
