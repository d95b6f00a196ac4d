import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Printable_ASCII",
  category: "portability",
  description:
    "Flags each character other than the printable ones of ASCII, line feed and carriage return. A tab is " +
    "flagged too.",
  reason: "Other characters depend on the encoding and on the editor.",
  example: {
    bad: `Log ("20 °C");  -- flagged`,
    good: `Log ("20 degrees C");`,
  },
  visits: ["compilation"],
  check(_, file) {
    for (const { 0: character, index } of file.tree.source.text.matchAll(/[^\n\r -~]/gu)) {
      const code = (character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0");
      file.report({ offset: index }, `the character U+${code} is not printable ASCII`);
    }
  },
});
