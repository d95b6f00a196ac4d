import type { MessageRecord, Place } from "@adapipe/records";
import type { ColumnUnit } from "../read/reader.ts";
import type { Paths } from "./paths.ts";
import type { Sources } from "./sources.ts";

export function hasPlace<Thing extends Partial<Place>>(thing: Thing): thing is Thing & Place {
  return thing.file !== undefined && thing.line !== undefined && thing.column !== undefined;
}

/** Turns the paths and columns of a message, as its tool wrote them, into those of records. */
export function settlePlaces(message: MessageRecord, unit: ColumnUnit, paths: Paths, sources: Sources): void {
  settle(message, unit, paths, sources);
  if (message.related) for (const note of message.related) settle(note, unit, paths, sources);
}

function settle(place: Partial<Place>, unit: ColumnUnit, paths: Paths, sources: Sources): void {
  if (place.file === undefined) return;
  place.file = paths.locate(place.file);
  if (hasPlace(place)) place.column = sources.column(place, unit);
}
