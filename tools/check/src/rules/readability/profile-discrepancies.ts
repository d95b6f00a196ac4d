import { entityOf, placeOf } from "../../helpers/declarations.ts";
import { defineRule, type Span } from "../../rule.ts";
import type { Entity } from "../../semantics/model.ts";

export default defineRule({
  name: "Profile_Discrepancies",
  category: "readability",
  description:
    "Flags a body whose parameters or result are written otherwise than in its declaration, apart from layout " +
    "and letter case.",
  reason: "A reader should not have to work out that the two mean the same.",
  example: {
    bad: `
      procedure Move (X : Integer; Y : Integer);
      procedure Move (X, Y : in Integer) is  -- flagged
      begin
         Origin := (X, Y);
      end Move;`,
    good: `
      procedure Move (X, Y : Integer);
      procedure Move (X, Y : Integer) is
      begin
         Origin := (X, Y);
      end Move;`,
  },
  visits: ["subprogram_body", "subprogram_body_stub", "entry_body"],
  check(node, file) {
    const entity = entityOf(file, node);
    if (!entity || entity.first === entity || profileText(entity) === profileText(entity.first)) return;
    file.report(placeOf(node), `the profile of ${entity.name} is written otherwise than in its declaration`);
  },
});

function profileText({ declaration, tree: { tokens } }: Entity): string {
  const holder = "specification" in declaration ? declaration.specification : declaration;
  const parts = [
    ...("parameters" in holder ? holder.parameters : []),
    ...("result" in holder && holder.result ? [holder.result] : []),
  ];
  const words = ({ first, last }: Span): string =>
    Array.from({ length: last - first + 1 }, (_, at) => tokens.key(first + at) || tokens.text(first + at)).join(" ");
  return parts.map(words).join("; ");
}
