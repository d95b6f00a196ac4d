import { Source } from "@adapipe/syntax";
import { lineText } from "../columns.ts";

const KEPT_FILES = 256;

/** The lines of the files that results point into. */
export class SourceLines {
  readonly #sources = new Map<string, Source | undefined>();

  /** Empty where the file cannot be read. */
  at(file: string, line: number): string {
    if (!this.#sources.has(file)) {
      if (this.#sources.size >= KEPT_FILES) this.#sources.clear();
      this.#sources.set(file, tryRead(file));
    }
    const source = this.#sources.get(file);
    return source ? lineText(source, line) : "";
  }
}

function tryRead(file: string): Source | undefined {
  try {
    return Source.read(file);
  } catch {
    return undefined;
  }
}
