import type { NodeOf } from "@adapipe/syntax";
import type { CheckedFile } from "../rule.ts";
import { commentFix, trailingComment } from "./comments.ts";
import { type BODIES, nameText } from "./declarations.ts";

/** Reports the `begin` of a body with declarations, unless the body's name follows it in a comment. */
export function checkBegin(body: NodeOf<(typeof BODIES)[number]>, file: CheckedFile): void {
  if (!body.handledStatements || body.declarations.length === 0) return;
  const [begin, name] = [body.handledStatements.first - 1, nameText(file, body)];
  if (trailingComment(file, begin) === name) return;
  file.report(begin, `"begin" lacks the comment "-- ${name}"`, { fix: commentFix(file, begin, name) });
}
