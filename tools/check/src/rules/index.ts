import type { Rule } from "../rule.ts";
import * as registry from "./registry.ts";

const CATEGORIES = [
  ...["mistakes", "practice", "readability", "naming", "portability", "structure", "object-orientation", "tasking"],
  ...["features", "metrics", "spark"],
];

const rankOf = ({ category = "" }: Rule): number => CATEGORIES.indexOf(category);

/** By category, then by name. */
export const RULES: readonly Rule[] = (Object.values(registry) as unknown as Rule[]).sort(
  (a, b) => rankOf(a) - rankOf(b) || (a.name.toLowerCase() < b.name.toLowerCase() ? -1 : 1),
);
