import { commentsOf } from "../../helpers/comments.ts";
import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "End_Of_Line_Comments",
  category: "readability",
  description: "Flags a comment on a line that has code.",
  reason: "Such comments get cramped, and are easily left behind when the code changes.",
  example: {
    bad: `Start;  --  Warm up first.  -- flagged`,
    good: `
      --  Warm up first.
      Start;`,
  },
  visits: ["compilation"],
  check(_, file) {
    for (const { offset, startsLine } of commentsOf(file))
      if (!startsLine) file.report({ offset }, "comment after code on the same line");
  },
});
