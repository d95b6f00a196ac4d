// `file:line:column: severity: text [id]`, with the compiler's columns, for editors.
import { printable } from "@adapipe/cli";
import { hasPlace, type Sources } from "@adapipe/logs";
import type { Place } from "@adapipe/records";
import type { Report, ReportSetting } from "./report.ts";
import { placeText, verdictText } from "./words.ts";

/** A place as GNAT would give it. */
export function compilerPlace(place: Partial<Place>, sources: Sources): Partial<Place> {
  return hasPlace(place) ? { file: place.file, line: place.line, column: sources.compilerColumn(place) } : place;
}

export function gnuReport({ output, sources }: ReportSetting): Report {
  const write = (line: string): void => output.write(`${printable(line)}\n`);
  return {
    message(message) {
      const { tool, id, severity, text, history, related = [] } = message;
      // An editor has nowhere to go for a message that is gone.
      if (history === "removed") return;
      const place = placeText(compilerPlace(message, sources)) || tool;
      const verdict = verdictText(message);
      write(
        `${place}: ${severity}: ${text}${verdict === undefined ? "" : ` (${verdict})`}${id === severity ? "" : ` [${id}]`}`,
      );
      for (const note of related) write(`${placeText(compilerPlace(note, sources)) || place}: note: ${note.text}`);
    },
    text: write,
  };
}
