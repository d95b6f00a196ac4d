import type { ProjectTree } from "@adapipe/project";
import { type Message, recordPath } from "@adapipe/records";
import { closest } from "../arguments/suggest.ts";
import { shellMessages } from "../messages.ts";

/**
 * A mistyped -X would pass for the default scenario. Makefiles give the same -X to many projects, though, so one that
 * nothing reads is only remarked on where it resembles an external that was given no value.
 */
export function mistypedExternals(
  { externals }: ProjectTree,
  given: Readonly<Record<string, unknown>> = {},
): Message[] {
  const unset = externals.filter(({ origin }) => origin === "default").map(({ name }) => name);
  return Object.keys(given).flatMap((typed) => {
    const meant = externals.some(({ name }) => name === typed) ? undefined : closest(typed, unset);
    const place = externals.find(({ name }) => name === meant)?.place;
    if (!place) return [];
    const text = `-X${typed} has no effect, since no project reads it; did you mean ${meant}?`;
    return shellMessages.create("unused-external", text, { ...place, file: recordPath(place.file) });
  });
}
