import type { SharedOptions } from "@adapipe/cli";
import { SOURCES } from "../workflows/input.ts";

/** The shared options that mean nothing to a command which reads no source and prints only text. */
export const NOT_FOR_TEXT = [...SOURCES, "format", "pass", "jobs", "quiet", "listMessages"] as (keyof SharedOptions)[];
