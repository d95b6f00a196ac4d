import type { Position } from "@adapipe/syntax";
import type { Site } from "./control.ts";

const MAX_QUOTED_TOKENS = 40;

/** Its source on one line, without comments, and cut short where it is long. */
export function textAt({ tree: { tokens }, first, last }: Site): string {
  let text = "";
  const end = Math.min(last, first + MAX_QUOTED_TOKENS - 1);
  for (let token = first; token <= end; token++)
    text += (token > first && tokens.start(token) > tokens.end(token - 1) ? " " : "") + tokens.text(token);
  return end < last ? `${text} ...` : text;
}

export function positionOf({ tree, first }: Site): Position & { readonly file: string } {
  return { file: tree.source.file, ...tree.tokens.position(first) };
}
