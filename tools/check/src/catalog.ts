import type { Catalog } from "@adapipe/records";
import { messages } from "./messages.ts";
import { catalogRecord } from "./reference/describe.ts";
import { RULES } from "./rules/index.ts";

/** What --list-messages gives: the tool's own messages, and one for each rule. */
export const catalog: Catalog = {
  ...messages,
  records: (tool) => [...messages.records(tool), ...RULES.map((rule) => catalogRecord(rule, tool))],
};
