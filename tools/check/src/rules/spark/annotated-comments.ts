import { commentsOf } from "../../helpers/comments.ts";
import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Annotated_Comments",
  category: "spark",
  description:
    "Flags a comment that starts with a given special character, directly after the dashes, and then a given " +
    "word. Letter case counts.",
  reason: "Such comments steer other tools, as `--# hide` does, so each needs a review.",
  parameters: {
    S: {
      type: "list",
      description:
        "Markers, each the special character and then the word. The character alone flags comments with no word.",
    },
  },
  needsParameters: true,
  example: {
    arguments: "#hide",
    bad: `
      --# hide Start;  -- flagged
      Start;`,
    good: `
      --  Start is proved with the rest.
      Start;`,
  },
  visits: ["compilation"],
  check(_, file, { S }) {
    for (const { text, offset } of commentsOf(file)) {
      const [word = ""] = text.slice(3).trim().split(/\s/, 1);
      const marker = text.charAt(2) + word;
      if (S.includes(marker)) file.report({ offset }, `annotated comment: ${marker}`);
    }
  },
});
