import { isReservedWord, Token } from "@adapipe/syntax";
import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Lowercase_Keywords",
  category: "readability",
  description: "Flags a reserved word with a capital letter in it.",
  reason: "Words in lower case stand back, and let the names be seen.",
  fix: "Writes the word in lower case.",
  example: {
    bad: `
      IF Ready Then  -- flagged 2 times
         Start;
      end if;`,
    good: `
      if Ready then
         Start;
      end if;`,
  },
  visits: ["compilation"],
  check(_, file) {
    const { tokens } = file.tree;
    for (let token = 0; token < tokens.count; token++) {
      if (!isReservedWord(tokens.kind(token)) || tokens.kind(token - 1) === Token.Tick) continue;
      const [text, key] = [tokens.text(token), tokens.key(token)];
      if (text !== key)
        file.report(token, `${text} should be in lower case`, {
          fix: [file.replace({ first: token, last: token }, key)],
        });
    }
  },
});
