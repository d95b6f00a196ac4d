// -fdiagnostics-format=json, from GNAT and from gcc's other front ends.
import type { RelatedPlace } from "@adapipe/records";
import { type Fields, isObject, object, objects, ordinal, string } from "../shapes.ts";
import { severityOf } from "../vocabulary.ts";
import { Draft } from "./draft.ts";
import type { Intake } from "./reader.ts";
import { labelled } from "./wording.ts";

export function isGccDiagnostic(value: unknown): value is Fields {
  return isObject(value) && typeof value.kind === "string" && typeof value.message === "string";
}

export function readGccDiagnostics(diagnostics: readonly Fields[], intake: Intake): void {
  let draft: Draft | undefined;
  for (const diagnostic of diagnostics) {
    const caret = caretOf(diagnostic);
    const { label, text } = labelled(String(diagnostic.message));
    // GNAT 12 calls a style message an error, and an info a warning. Only their text tells.
    const line = { ...placeOf(caret), label: label ?? severityOf(diagnostic.kind) ?? "error", text };
    const option = string(diagnostic.option);
    const tagged = option ? { ...line, text: `${text} [${option}]` } : line;
    if (!draft?.join(tagged)) {
      draft?.deliver(intake);
      draft = new Draft(tagged, undefined, "byte-column" in caret ? "bytes" : undefined);
    }
    for (const child of objects(diagnostic.children))
      draft.add(labelled(string(child.message) ?? "").text, placeOf(caretOf(child)));
    for (const event of objects(diagnostic.path))
      draft.add(string(event.description) ?? "", placeOf(object(event.location)));
  }
  draft?.deliver(intake);
}

function caretOf(diagnostic: Fields): Fields {
  return object(objects(diagnostic.locations)[0]?.caret);
}

function placeOf(caret: Fields): Omit<RelatedPlace, "text"> {
  return { file: string(caret.file), line: ordinal(caret.line), column: ordinal(caret["byte-column"] ?? caret.column) };
}
