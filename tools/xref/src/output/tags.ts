import { printable } from "@adapipe/cli";
import type { Place } from "@adapipe/records";
import { compareText, type Named, type Use } from "../model.ts";

/** A tags file for vi, which has to be sorted: each declaration, and after it any body or completion. */
export class Tags {
  readonly #tags: { readonly name: string; readonly rank: number; readonly line: string }[] = [];

  addEntity(entity: Named): void {
    this.#add(entity, entity, 0);
  }

  addUse(use: Use<Named>): void {
    if (use.target && (use.kind === "body" || use.kind === "completion")) this.#add(use.target, use, 1);
  }

  *lines(): Generator<string> {
    // Ada's names have no case. With 'ignorecase', vim can search a file that is sorted in this way.
    yield "!_TAG_FILE_FORMAT\t2\t/extended format/\n!_TAG_FILE_SORTED\t2\t/0=unsorted, 1=sorted, 2=foldcase/\n";
    this.#tags.sort((a, b) => compareText(a.name, b.name) || a.rank - b.rank);
    for (const { line } of this.#tags) yield line;
  }

  #add({ name, kind }: Named, { file, line }: Place, rank: number): void {
    const [tag, path] = [name, file].map((text) => printable(text).replaceAll("\t", "\\t"));
    const folded = name.replace(/[a-z]+/g, (letters) => letters.toUpperCase());
    this.#tags.push({ name: folded, rank, line: `${tag}\t${path}\t${line};"\tkind:${kind}\n` });
  }
}
